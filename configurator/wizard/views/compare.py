"""Up to four units side by side."""

from dataclasses import dataclass
from math import ceil

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_safe

from catalogue.translation import gettext_lazy
from configurator.presentation.application_page import wizard_page
from configurator.presentation.prices import price_book_for
from configurator.presentation.report import CheckLine, check_line, measure
from configurator.presentation.rows import Listing, Row
from configurator.presentation.state import TARIFF_FIELDS, State
from configurator.presentation.wording import worded
from configurator.sizing.checks import NOT_APPLICABLE, TITLES
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.figures import figure
from configurator.sizing.ownership import input_power_kw
from configurator.sizing.selection import UnknownUnit, assess
from configurator.sizing.specification import mass_kg
from configurator.wizard.views.results import tariff_inputs

MOST_UNITS = 4
PRICE, OWNERSHIP = gettext_lazy("Price"), gettext_lazy("Cost of ownership")


@dataclass(frozen=True)
class Measure:
    label: str
    cells: list[tuple[str, bool]]
    """Each unit's value, and whether it is the best."""

    @property
    def priced(self) -> bool:
        return self.label in (PRICE, OWNERSHIP)


@require_safe
def compare(request: HttpRequest) -> HttpResponse:
    state = State(request)
    if state.application is None:
        return wizard_page(request, state, insist=True)
    listing = Listing(state.application, state.system, price_book_for(request), state.tariff[0])
    references, rows, problems = list(dict.fromkeys(state.query.getlist("unit"))), [], []
    if len(references) > MOST_UNITS:
        problems.append(
            _("Only {most} units fit side by side, so these are the first {most} of your {count}.").format(
                most=MOST_UNITS, count=len(references)
            )
        )
    for reference in references[:MOST_UNITS]:
        family, key, *options = [*reference.split("~"), ""]
        try:
            rows.append(
                Row(assess(state.application, state.catalogues, family, key, list(filter(None, options))), listing)
            )
        except (UnknownUnit, InvalidOptions) as fault:
            problems.append(f"{key[:60]}: {worded(str(fault))}")
    context = {
        "state": state,
        "units": state.system,
        "listing": listing,
        "rows": rows,
        "problems": problems,
        "figures": _figures(rows, listing),
        "margins": _margins(rows, listing),
        "costs": _costs(rows, listing),
        "tariff_inputs": tariff_inputs(state),
        "tariff_pairs": state.pairs(*(field.name for field in TARIFF_FIELDS))
        + [("unit", row.reference) for row in rows],
    }
    return render(request, "wizard/compare.html", context)


def _measure(label: str, values: list[float | None], texts: list[str], best: int = 0) -> Measure:
    """`best` is 1 where the highest value wins and -1 where the lowest does."""
    known = {value * best for value in values if value is not None}
    winner = max(known) if len(known) > 1 else None
    return Measure(
        label,
        [
            (text or "–", value is not None and value * best == winner)
            for value, text in zip(values, texts, strict=True)
        ],
    )


def _figures(rows: list[Row], listing: Listing) -> list[Measure]:
    candidates = [row.candidate for row in rows]
    table: list[tuple[str, list[float | None], str, int]] = [
        (_("Output speed"), [c.point.output_speed for c in candidates], "rpm", 0),
        (_("Motor"), [c.unit.motor.power_kw if c.unit.motor else None for c in candidates], "kW", 0),
        (_("Service factor required"), [c.required_factor for c in candidates], "", 0),
        (_("Service factor available"), [c.available_factor for c in candidates], "", 0),
        (_("Efficiency"), [c.efficiency and 100 * c.efficiency for c in candidates], "%", 1),
        (_("Mean input power"), [input_power_kw(c) for c in candidates], "kW", -1),
        (_("Mass"), [mass_kg(c) for c in candidates], "kg", -1),
    ]
    return [
        _measure(label, values, [measure(value, unit, listing.system, 3) for value in values], best)
        for label, values, unit, best in table
        if any(values)
    ]


def _margins(rows: list[Row], listing: Listing) -> list[tuple[str, list[CheckLine | None]]]:
    made = [
        {name: check for name, check in row.candidate.checks.items() if check.status != NOT_APPLICABLE} for row in rows
    ]
    return [
        (worded(title), [check_line(checks[name], "", listing.system) if name in checks else None for checks in made])
        for name, title in TITLES.items()
        if any(name in checks for checks in made)
    ]


def _costs(rows: list[Row], listing: Listing) -> list[Measure]:
    years, count = figure(listing.tariff.years), ceil(listing.tariff.years) if listing.tariff.years >= 1 else 0
    energy = ["" if row.energy_kwh is None else f"{row.energy_kwh:,.0f} kWh".replace(",", "\u202f") for row in rows]
    cost = ["" if row.energy_cost is None else listing.money(row.energy_cost) for row in rows]
    lines = [
        _measure(
            ngettext("Energy over {years} year", "Energy over {years} years", count).format(years=years),
            [row.energy_kwh for row in rows],
            energy,
            -1,
        ),
        _measure(
            ngettext("Energy cost over {years} year", "Energy cost over {years} years", count).format(years=years),
            [row.energy_cost for row in rows],
            cost,
            -1,
        ),
    ]
    if listing.book:
        prices = [None if row.price is None else float(row.price) for row in rows]
        lines.insert(0, _measure(PRICE, prices, [row.price_text for row in rows], -1))
        lines.append(_measure(OWNERSHIP, [row.ownership for row in rows], [row.ownership_text for row in rows], -1))
    return lines
