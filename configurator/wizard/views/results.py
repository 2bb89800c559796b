from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers

from configurator.inputs import as_query
from configurator.inputs.fields import FIELDS
from configurator.presentation.application_page import shortlist_fragment, wizard_page
from configurator.presentation.form import Input, field_input
from configurator.presentation.prices import price_book_for
from configurator.presentation.report import check_line, facts, measure
from configurator.presentation.rows import NEED_PRICES, ORDERS, Listing, in_order, leading
from configurator.presentation.state import TARIFF_FIELDS, State, wants_fragment
from configurator.presentation.wording import all_worded, worded, worded_inputs
from configurator.sizing.advice import Change, changes_that_work, nearest_misses
from configurator.sizing.checks import PASS
from configurator.sizing.results import Referral, Selection
from configurator.sizing.selection import select

ROWS_OPEN = 7


@require_safe
@vary_on_headers("HX-Request")
def results(request: HttpRequest) -> HttpResponse:
    state = State(request)
    if wants_fragment(request):
        return shortlist_fragment(request, state)
    if state.application is None:
        return wizard_page(request, state, insist=True)
    if state.submitted:
        return redirect(f"{reverse('check' if state.query.get('designation') else 'results')}?{state.link()}")

    selection = select(state.application, state.catalogues)
    listing = Listing(state.application, state.system, price_book_for(request), state.tariff[0])
    orders = [name for name in ORDERS if listing.book or name not in NEED_PRICES]
    order = state.query.get("sort", "") if state.query.get("sort") in orders else orders[0]
    rows = in_order(listing.rows(selection.usable), order)
    shown, further = leading(rows, ROWS_OPEN)
    context = {
        **summary(state, selection),
        "listing": listing,
        "best": rows[0] if rows else None,
        "facts": facts(rows[0].candidate, state.system) if rows else [],
        "alternatives": shown[1:],
        "further": further,
        "rejected": listing.rows(selection.rejected),
        "order": order,
        "orders": [(name, ORDERS[name][0], state.link(sort=name)) for name in orders],
        "tariff_inputs": tariff_inputs(state),
        "tariff_pairs": state.pairs(*(field.name for field in TARIFF_FIELDS)),
        "notices": {c.catalogue.name: c.catalogue.notice for c in selection.candidates if c.catalogue.notice},
        "referrals": [_referral(referral, state.system) for referral in selection.referrals],
    }
    if not rows or rows[0].candidate.verdict != PASS:
        context["nearest"] = next(iter(listing.rows(nearest_misses(selection))), None)
        context["changes"] = [
            _change(change, state.system) for change in changes_that_work(selection, state.catalogues)
        ]
    return render(request, "wizard/results.html", context)


def summary(state: State, selection: Selection) -> dict[str, Any]:
    """What `wizard/summary.html` shows: the application, what is only recorded, and what is assumed."""
    inputs, recorded = worded_inputs(selection.application, state.system), selection.recorded
    return {
        "state": state,
        "units": state.system,
        "selection": selection,
        "summary": {
            "application": [(label, value) for name, label, value in inputs if name not in recorded],
            "recorded": [(label, value) for name, label, value in inputs if name in recorded],
            "assumptions": all_worded(selection.assumptions, state.system),
        },
    }


def tariff_inputs(state: State) -> list[Input]:
    tariff, errors = state.tariff
    return [
        field_input(
            field,
            state.query.get(field.name, ""),
            state.style,
            state.system,
            errors.get(field.name, ""),
            getattr(tariff, field.name),
        )
        for field in TARIFF_FIELDS
    ]


def _referral(referral: Referral, system: str) -> dict[str, Any]:
    return {
        "catalogue": referral.catalogue,
        "reason": worded(referral.reason, system),
        "requirement": [(worded(label), measure(value, unit, system)) for label, value, unit in referral.requirement],
        "checks": [check_line(check, referral.catalogue.source, system) for check in referral.checks],
    }


def _change(change: Change, system: str) -> dict[str, str]:
    field, application = FIELDS[change.field], change.application
    if change.field == "families":
        wording = _("Search all catalogues")
    elif change.field == "cycle":
        wording = _("Cycle torques scaled to at most {torque}").format(
            torque=measure(application.torque_nm, "Nm", system)
        )
    else:
        wording = f"{worded(field.label)}: {worded(field.display(getattr(application, change.field), system))}"
    return {"wording": wording, "query": as_query(application, system), "designation": change.candidate.designation}
