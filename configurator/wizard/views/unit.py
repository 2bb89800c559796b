from decimal import ROUND_DOWN, Context
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from configurator.inputs.quantities import TORQUE
from configurator.presentation.application_page import wizard_page
from configurator.presentation.links import unit_query
from configurator.presentation.prices import price_book_for
from configurator.presentation.report import unit_report
from configurator.presentation.rows import Listing, Row
from configurator.presentation.state import State
from configurator.presentation.wording import worded
from configurator.sizing.adapters import fitting_adapters
from configurator.sizing.checks import PASS, SEVERITY
from configurator.sizing.configuration import BEARINGS, InvalidOptions, offered_options
from configurator.sizing.headroom import headroom
from configurator.sizing.results import Candidate
from configurator.sizing.selection import UnknownUnit, assess
from configurator.wizard.options import option_groups


@require_safe
@vary_on_headers("HX-Request")
def unit(request: HttpRequest, family: str, key: str) -> HttpResponse:
    state = State(request)
    if state.application is None:
        return wizard_page(request, state, insist=True)
    codes, refused = list(filter(None, state.query.getlist("option"))), ""
    try:
        try:
            candidate = assess(state.application, state.catalogues, family, key, codes)
        except InvalidOptions as fault:
            candidate, refused = assess(state.application, state.catalogues, family, key), str(fault)
    except UnknownUnit as fault:
        raise Http404(worded(str(fault))) from None
    listing = Listing(state.application, state.system, price_book_for(request))
    context = {
        "state": state,
        "units": state.system,
        "listing": listing,
        "row": Row(candidate, listing),
        "candidate": candidate,
        "unit_query": unit_query(candidate, state.system),
        "report": unit_report(candidate, state.system),
        "headroom": headroom_summary(candidate, state.system),
        "option_groups": option_groups(candidate),
        "options_refused": worded(refused),
        "better_bearings": _better_bearings(candidate, listing),
        "adapters": fitting_adapters(candidate.catalogue, candidate.unit.size, state.application),
    }
    return render(request, "wizard/unit.html", context)


def headroom_summary(candidate: Candidate, system: str) -> dict[str, Any]:
    found, load = headroom(candidate), candidate.application.torque_nm
    if not found.torque_nm or candidate.tightest.name == "output_speed":
        return {"binding": found.binding if not found.torque_nm else candidate.tightest}
    # Rounded down, so that the figure shown itself passes.
    torque = Context(prec=3, rounding=ROUND_DOWN).create_decimal(TORQUE.shown(found.torque_nm * (1 + 1e-6), system))
    return {
        "torque": f"{torque.normalize():f}\u00a0{TORQUE.symbol(system)}",
        "percent": int(100 * found.torque_nm / load + 1e-3),
        "binding": found.binding,
    }


def _better_bearings(candidate: Candidate, listing: Listing) -> Row | None:
    """The same unit with other bearings, where those improve its verdict."""
    if candidate.verdict == PASS or not candidate.application.output_loads.loaded:
        return None
    others = [option.code for option in candidate.configuration.options if option.group != BEARINGS]
    for option in offered_options(candidate.catalogue, candidate.unit).get(BEARINGS, []):
        try:
            variant = assess(
                candidate.application,
                candidate.procedure.others,
                candidate.catalogue.slug,
                candidate.unit.key,
                [*others, option.code],
            )
        except InvalidOptions:
            continue
        if SEVERITY[variant.verdict] < SEVERITY[candidate.verdict]:
            return Row(variant, listing)
    return None
