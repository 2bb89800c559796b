"""Links to a unit, with or without the application that it is checked for."""

from collections.abc import Iterable
from urllib.parse import quote, quote_plus

from django.urls import get_script_prefix

from configurator.inputs import as_query
from configurator.inputs.quantities import METRIC
from configurator.sizing.results import Candidate


def unit_path(candidate: Candidate, prefix: str = "") -> str:
    # Written out, since reversing the route for each of some hundred candidates costs more than selecting them.
    key = candidate.unit.key
    return f"{prefix or get_script_prefix()}units/{candidate.catalogue.slug}/{key if key.isascii() else quote(key)}/"


def option_query(codes: Iterable[str]) -> str:
    return "&".join(f"option={quote_plus(code)}" for code in codes)


def unit_query(candidate: Candidate, system: str = METRIC) -> str:
    """The application, and the options chosen for this unit."""
    parts = (as_query(candidate.application, system), option_query(candidate.configuration.codes))
    return "&".join(filter(None, parts))


def unit_url(candidate: Candidate, system: str = METRIC) -> str:
    return f"{unit_path(candidate)}?{unit_query(candidate, system)}"
