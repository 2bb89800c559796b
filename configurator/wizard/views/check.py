"""Check my unit: a nameplate against an application."""

from dataclasses import replace
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalogue.live import catalogues_for
from catalogue.snapshot import grouped
from configurator.inputs.quantities import plain, significant
from configurator.presentation.form import Input, wizard_input
from configurator.presentation.prices import price_book_for
from configurator.presentation.report import check_line
from configurator.presentation.rows import Listing, Row
from configurator.presentation.state import State
from configurator.presentation.wording import paragraph, worded
from configurator.sizing.application import SERVO, Application
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.nameplate import Nameplate, UnreadableDesignation, assess_nameplate, read_nameplate
from configurator.sizing.results import Candidate, Selection
from configurator.sizing.selection import select
from configurator.wizard.views.results import summary
from configurator.wizard.views.unit import headroom_summary

ASKED = (
    "output_torque_nm",
    "output_speed_rpm",
    "input_speed_rpm",
    "load_class",
    "hours_per_day",
    "starts_per_hour",
    "ambient_c",
)
PER_FAMILY = 2
SAMPLES = {"rossi-a04": ("R V 100 UO2A/20", "MR V 80 UO3A - 90L 4 230.400 B5/56"), "bonfiglioli-ran": ("RAN 38 S A 2",)}


@require_safe
def check(request: HttpRequest) -> HttpResponse:
    designation, plate, refusal = request.GET.get("designation", "").strip(), None, ""
    try:
        plate = read_nameplate(designation, catalogues_for(request)) if designation else None
    except UnreadableDesignation as fault:
        refusal = str(fault)
    query = request.GET.copy()
    if plate:
        query["drive"] = plate.drive
        if plate.input_speed_rpm and not query.get("input_speed_rpm", "").strip():
            query["input_speed_rpm"] = plain(plate.input_speed_rpm)
        if plate.drive != SERVO and not query.get("output_speed_rpm", "").strip():
            query["output_speed_rpm"] = _own_speed(plate, State(request, query))
    state = State(request, query)
    errors = state.errors if plate else {name: text for name, text in state.errors.items() if name in state.raw}
    shown = [name for name in ASKED if not (plate and plate.drive == SERVO)]
    context: dict[str, Any] = {
        "state": state,
        "units": state.system,
        "designation": designation,
        "samples": [sample for c in state.catalogues if c.listed for sample in SAMPLES.get(c.slug, ())],
        "inputs": [_as_typed(wizard_input(state, name, errors), request) for name in shown],
        "kept": state.kept_as_typed(*shown, "drive"),
        "other_errors": [paragraph(messages) for name, messages in errors.items() if name not in shown],
    }
    if plate and state.application:
        try:
            context |= _answer(request, state, assess_nameplate(plate, state.application, state.catalogues))
        except InvalidOptions as fault:
            refusal = str(fault)
    return render(request, "wizard/check.html", context | {"refusal": worded(refusal)})


def _as_typed(shown: Input, request: HttpRequest) -> Input:
    """A speed that we filled in stays a hint, or it would cling to the next designation typed."""
    filled_in = shown.text and not request.GET.get(shown.field.name, "").strip()
    return replace(shown, text="", placeholder=shown.text) if filled_in else shown


def _own_speed(plate: Nameplate, state: State) -> str:
    """With no speed typed, the unit runs at its own."""
    inputs = Application(
        **{name: state.values[name] for name in ("input_speed_rpm", "frequency_hz") if name in state.values}
    )
    unit = plate.unit
    speed = unit.rated_output_rpm * inputs.frequency_hz / 50 if unit.motor else inputs.reducer_input_rpm / unit.ratio
    return plain(significant(speed, 4))


def _answer(request: HttpRequest, state: State, candidate: Candidate) -> dict[str, Any]:
    selection = select(candidate.application, state.catalogues)
    listing = Listing(candidate.application, state.system, price_book_for(request))
    return {
        **summary(state, selection),
        "listing": listing,
        "row": Row(candidate, listing),
        "checks": [check_line(check, candidate.catalogue.source, state.system) for check in candidate.checks.values()],
        "headroom": headroom_summary(candidate, state.system),
        "alternatives": listing.rows(_alternatives(selection, candidate)),
        "other_families": any(other.catalogue is not candidate.catalogue for other in selection.usable),
    }


def _alternatives(selection: Selection, own: Candidate) -> list[Candidate]:
    """The best of each family, the other families first."""
    others = grouped((c for c in selection.usable if c.unit is not own.unit), lambda c: c.catalogue.slug)
    families = sorted(others, key=lambda slug: slug == own.catalogue.slug)
    return [candidate for slug in families for candidate in others[slug][:PER_FAMILY]]
