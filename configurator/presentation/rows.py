"""A candidate as one row of a list, and the orders that rows can be put in."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from math import inf

from catalogue.prices import PriceBook
from catalogue.translation import gettext_lazy as _
from configurator.inputs import as_query
from configurator.presentation.links import option_query, unit_path
from configurator.presentation.prices import price_of, price_text
from configurator.presentation.report import CheckLine, Usage, check_line, measure, percent_used
from configurator.presentation.wording import worded
from configurator.sizing.application import Application
from configurator.sizing.checks import SEVERITY
from configurator.sizing.configuration import standard_configuration
from configurator.sizing.ownership import Tariff, energy_kwh
from configurator.sizing.results import Candidate


@dataclass(frozen=True)
class Listing:
    """What the rows of one page share."""

    application: Application
    system: str
    book: PriceBook | None
    tariff: Tariff = field(default_factory=Tariff)

    @cached_property
    def query(self) -> str:
        return as_query(self.application, self.system)

    def rows(self, candidates: Iterable[Candidate]) -> list["Row"]:
        return [Row(candidate, self) for candidate in candidates]

    def money(self, amount: Decimal | float | None) -> str:
        return price_text(amount, self.book.currency if self.book else "").strip()


@dataclass(frozen=True)
class Row:
    candidate: Candidate
    listing: Listing

    @property
    def chosen_options(self) -> list[str]:
        """Those that the application does not already imply."""
        usual = standard_configuration(self.candidate.catalogue, self.candidate.unit, self.listing.application.mounting)
        if self.candidate.configuration is usual:
            return []
        return [code for code in self.candidate.configuration.codes if code not in usual.codes]

    @property
    def reference(self) -> str:
        """Names the unit and its options among those to compare."""
        return "~".join([self.candidate.catalogue.slug, self.candidate.unit.key, *self.chosen_options])

    @property
    def url(self) -> str:
        options = option_query(self.chosen_options)
        return f"{unit_path(self.candidate)}?{self.listing.query}{'&' if options else ''}{options}"

    @cached_property
    def tightest(self) -> CheckLine:
        return check_line(self.candidate.tightest, self.candidate.catalogue.source, self.listing.system)

    def glance(self) -> dict[str, object]:
        """The live shortlist's line. A template reads a dict several times faster than an object."""
        candidate, book = self.candidate, self.listing.book
        tightest = candidate.tightest
        return {
            "url": self.url,
            "designation": candidate.designation,
            "verdict": candidate.verdict,
            "summary": self.summary,
            "price": book and self.price_text + "*" * bool(book.example and self.price),
            "check": worded(tightest.title),
            "usage": Usage(tightest.status, percent_used(tightest)),
        }

    @property
    def summary(self) -> str:
        candidate, system = self.candidate, self.listing.system
        motor = candidate.unit.motor
        parts = [
            f"{candidate.catalogue.name} {candidate.catalogue.kind.lower()}",
            measure(candidate.point.output_speed, "rpm", system, 3),
            measure(motor.power_kw, "kW", system, 3) if motor else f"i\u00a0=\u00a0{candidate.unit.ratio:g}",
        ]
        return " · ".join(parts)

    @property
    def efficiency(self) -> str:
        return f"{self.candidate.efficiency * 100:.0f}\u00a0%" if self.candidate.efficiency else "–"

    @cached_property
    def price(self) -> Decimal | None:
        return price_of(self.listing.book, self.candidate) if self.listing.book else None

    @cached_property
    def energy_kwh(self) -> float | None:
        return energy_kwh(self.candidate, self.listing.tariff)

    @property
    def energy_cost(self) -> int | None:
        return None if self.energy_kwh is None else round(self.energy_kwh * self.listing.tariff.price_per_kwh)

    @property
    def ownership(self) -> int | None:
        return None if self.price is None or self.energy_cost is None else round(self.price) + self.energy_cost

    @property
    def price_text(self) -> str:
        return self.listing.money(self.price)

    @property
    def ownership_text(self) -> str:
        return "–" if self.ownership is None else self.listing.money(self.ownership)


ORDERS: dict[str, tuple[str, Callable[[Row], float]]] = {
    "size": (_("Size"), lambda row: 0),
    "price": (_("Price"), lambda row: inf if row.price is None else float(row.price)),
    "efficiency": (_("Efficiency"), lambda row: -(row.candidate.efficiency or 0)),
    "ownership": (_("Cost of ownership"), lambda row: inf if row.ownership is None else row.ownership),
}
NEED_PRICES = ("price", "ownership")


def in_order(rows: list[Row], order: str) -> list[Row]:
    """A better verdict always comes first; ties keep the ranking by size."""
    return sorted(rows, key=lambda row: (SEVERITY[row.candidate.verdict], ORDERS[order][1](row)))


def leading(rows: list[Row], count: int) -> tuple[list[Row], list[Row]]:
    """The first rows and the best of every other family, so that no maker is hidden; then the rest."""
    best = {row.candidate.catalogue.slug: index for index, row in reversed(list(enumerate(rows)))}
    shown = {*range(count), *best.values()}
    return [row for i, row in enumerate(rows) if i in shown], [row for i, row in enumerate(rows) if i not in shown]
