"""The application and the unit that a link names."""

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest

from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.results import Candidate
from configurator.sizing.selection import UnknownUnit, assess
from configurator.wizard.state import State

OWN_KEYS = ("paper", "family", "key", "download")


def read_state(request: HttpRequest) -> State:
    query = request.GET.copy()
    for key in OWN_KEYS:
        query.pop(key, None)
    return State(request, query)


def linked_unit(state: State, family: str, key: str) -> Candidate:
    """Unlike the unit page, it never falls back to the standard options: nobody would notice."""
    if state.application is None:
        raise BadRequest("The link holds no valid application.")
    try:
        return assess(
            state.application, state.catalogues, family, key, list(filter(None, state.query.getlist("option")))
        )
    except (InvalidOptions, UnknownUnit) as fault:
        raise Http404(str(fault)) from None
