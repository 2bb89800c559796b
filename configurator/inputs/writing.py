"""An application written back: to JSON, to a link, or for reading. Only the fields that were given."""

from dataclasses import asdict
from functools import lru_cache
from typing import Any
from urllib.parse import urlencode

from configurator.inputs.fields import FIELDS
from configurator.inputs.quantities import METRIC
from configurator.sizing.application import Application


def given_values(application: Application) -> dict[str, Any]:
    values = {name: getattr(application, name) for name in FIELDS if name in application.given}
    if application.machine.overruled and application.machine_class in (application.load_class, "consult"):
        # As stated, or the machine's class would outlive a change of machine.
        values["load_class"] = application.machine.overruled
    return values


def as_json(application: Application) -> dict[str, Any]:
    """The API's request body. `read_application` gives the same application back."""
    values = given_values(application)
    if "cycle" in values:
        values["cycle"] = [asdict(phase) for phase in application.cycle]
    if "families" in values:
        values["families"] = list(application.families)
    return values


@lru_cache(maxsize=8)  # A page asks for it several times.
def as_query(application: Application, system: str = METRIC) -> str:
    """The query string of a page. Its numbers are always metric; `units` says only how the page shows them."""
    pairs = [(name, FIELDS[name].text(value)) for name, value in given_values(application).items()]
    return urlencode(pairs + ([("units", system)] if system != METRIC else []), safe=":,")


def described(application: Application, system: str = METRIC) -> list[tuple[str, str, str]]:
    """Name, label and value with its unit, for each field given, as it is used."""
    values = ((name, getattr(application, name)) for name in given_values(application))
    return [(name, FIELDS[name].label, FIELDS[name].display(value, system)) for name, value in values]
