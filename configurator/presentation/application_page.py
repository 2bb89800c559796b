"""The application's form with its live shortlist, which any page shows when its application cannot be read."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django_htmx.http import replace_url

from catalogue.live import PREVIEW_COOKIE
from configurator.inputs.cycle import MAX_PHASES
from configurator.inputs.fields import FIELDS
from configurator.inputs.reading import machine_label
from configurator.presentation.charts.series import cycle_charts
from configurator.presentation.examples import EXAMPLES
from configurator.presentation.form import phase_rows, step_inputs
from configurator.presentation.prices import price_book_for
from configurator.presentation.rows import Listing
from configurator.presentation.state import CARRIED, State
from configurator.presentation.steps import STEP_OF, STEPS
from configurator.presentation.wording import paragraph, worded
from configurator.sizing.advice import nearest_of
from configurator.sizing.application import SERVO
from configurator.sizing.checks import FAIL
from configurator.sizing.search import Search
from configurator.sizing.selection import procedures_for

SHORTLIST_LENGTH = 4


@dataclass(frozen=True)
class Fault:
    name: str
    label: str
    message: str
    step: int
    missing: bool
    """Nothing is typed yet, so it is a prompt rather than an error."""


def wizard_page(request: HttpRequest, state: State, insist: bool = False) -> HttpResponse:
    """With `insist`, the visitor has asked for results: mark empty required fields too, and open the first fault."""
    faults = _faults(state)
    marked = {fault.name: [fault.message] for fault in faults if insist or not fault.missing}
    step = min(fault.step for fault in faults) if insist else _step(state)
    context = {
        **_shortlist(request, state),
        "step": step,
        "steps": [
            {
                "number": number,
                "step": spec,
                "groups": groups,
                "faulty": any(STEP_OF[name] == number for name in marked),
            }
            for number, (spec, groups) in enumerate(zip(STEPS, step_inputs(state, marked), strict=True), 1)
        ],
        "phases": phase_rows(state),
        "most_phases": MAX_PHASES,
        "carried": [(key, state.query[key]) for key in CARRIED if state.query.get(key)],
        "machines": sorted({machine_label(machine) for c in state.catalogues for machine in c.machines}),
        "examples": EXAMPLES,
    }
    return render(request, "wizard/wizard.html", context)


def shortlist_fragment(request: HttpRequest, state: State) -> HttpResponse:
    context = {**_shortlist(request, state), "fragment": True}
    response = render(request, "wizard/shortlist.html", context)
    return replace_url(response, wizard_url(state)) if state.submitted else response


def _shortlist(request: HttpRequest, state: State) -> dict[str, Any]:
    trying = any(catalogue.draft for catalogue in state.catalogues)
    context: dict[str, Any] = {
        "state": state,
        "units": state.system,
        "faults": _faults(state),
        "trial_ended": PREVIEW_COOKIE in request.COOKIES and not trying and not request.user.is_authenticated,
    }
    if application := state.application:
        search = Search(procedures_for(application, state.catalogues))
        usable = [candidate for candidate in search.ranked(SHORTLIST_LENGTH) if candidate.verdict != FAIL]
        listing = Listing(application, state.system, price_book_for(request))
        context |= {
            "application": application,
            "listing": listing,
            "rows": [row.glance() for row in listing.rows(usable or nearest_of(search.ranked())[:1])],
            "verdict": usable[0].verdict if usable else FAIL,
            "count": search.count,
            "cycle_charts": cycle_charts(application, state.system) if application.drive == SERVO else [],
        }
    return context


def _faults(state: State) -> list[Fault]:
    return [
        Fault(name, worded(FIELDS[name].label), paragraph(messages), STEP_OF[name], name not in state.raw)
        for name, messages in state.errors.items()
    ]


def _step(state: State) -> int:
    """`step` is where the form was, and `go` the step button pressed in it."""
    asked = state.query.get("go") or state.query.get("step")
    return next((number for number in range(1, len(STEPS) + 1) if str(number) == asked), 1)


def wizard_url(state: State) -> str:
    step = _step(state)
    return f"{reverse('wizard')}?{state.link(step=step if step > 1 else '')}"
