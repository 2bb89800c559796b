"""The application and the unit that a link names."""

from dataclasses import dataclass

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest
from django.urls import reverse

from configurator.inputs import as_query
from configurator.presentation.links import unit_url
from configurator.presentation.state import State
from configurator.presentation.wording import worded
from configurator.quotes.documents.application_sheet import application_sheet
from configurator.quotes.documents.parts import Data
from configurator.sizing.application import Application
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.results import Candidate, Referral
from configurator.sizing.selection import UnknownUnit, assess, select

OWN_KEYS = ("paper", "family", "key")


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
        raise Http404(worded(str(fault))) from None


@dataclass(frozen=True)
class Question:
    """What engineering is asked about: an application, with a unit to review or the makers' referrals."""

    application: Application
    system: str
    candidate: Candidate | None
    referrals: list[Referral]

    @property
    def query(self) -> str:
        return as_query(self.application, self.system)

    @property
    def back(self) -> str:
        return unit_url(self.candidate, self.system) if self.candidate else f"{reverse('results')}?{self.query}"

    def sheet(self, sender: object = None) -> Data:
        return application_sheet(self.application, self.system, self.referrals, self.candidate, sender)


def read_question(request: HttpRequest, state: State) -> Question:
    """`family` narrows the referrals to one; with `key` it names a unit."""
    assert state.application
    family, key = request.GET.get("family", ""), request.GET.get("key", "")
    if key:
        return Question(state.application, state.system, linked_unit(state, family, key), [])
    referrals = select(state.application, state.catalogues, limit=1).referrals
    return Question(state.application, state.system, None, [r for r in referrals if family in ("", r.catalogue.slug)])
