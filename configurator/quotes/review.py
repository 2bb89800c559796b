"""A draft as it would be issued now: its units checked on the live catalogues, and its lines priced."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from django.utils.translation import gettext as _

from catalogue.live import live_catalogues
from catalogue.prices import PriceBook, current_price_list
from configurator.presentation.prices import price_of
from configurator.quotes.models import MAX_LINES, Company, Quote, QuoteLine
from configurator.quotes.models.tokens import digest
from configurator.quotes.money import Totals, line_net, totals
from configurator.quotes.units import CheckedUnit, check_unit
from configurator.sizing.checks import FAIL, REVIEW


@dataclass(frozen=True)
class Blocker:
    field: str
    message: str
    line: "ReviewedLine | None" = None

    def __str__(self) -> str:
        return f"{self.line.name}: {self.message}" if self.line else self.message


@dataclass(frozen=True)
class ReviewedLine:
    number: int
    line: QuoteLine
    unit: CheckedUnit | None
    list_price: Decimal | None
    currency: str

    @property
    def name(self) -> str:
        return (
            _("Line {number} ({designation})").format(number=self.number, designation=self.unit.designation)
            if self.unit
            else _("Line {number}").format(number=self.number)
        )

    @property
    def price(self) -> Decimal | None:
        return self.list_price if self.line.unit_price is None else self.line.unit_price

    @property
    def listed(self) -> bool:
        return self.line.unit_price is None and self.list_price is not None

    @property
    def net(self) -> Decimal | None:
        if self.price is None:
            return None
        return line_net(self.line.quantity, self.price, self.line.discount_pct, self.currency)

    @property
    def needs_review(self) -> bool:
        return self.unit is not None and self.unit.verdict == REVIEW

    @property
    def signed(self) -> bool:
        return bool(self.unit and self.needs_review and self.unit.is_answered_by(self.line.signed_doubts))

    @property
    def blockers(self) -> list[Blocker]:
        found = []
        if self.unit and self.unit.verdict == FAIL:
            found.append(
                Blocker(
                    "designation",
                    _("This unit cannot be quoted. {reasons}").format(reasons=" ".join(self.unit.reasons)),
                    self,
                )
            )
        elif self.unit and self.needs_review and not self.signed:
            lapsed = _("Its checks have changed since it was signed off, so it needs a new sign-off.")
            need = lapsed if self.line.sign_off else _("This unit needs an engineer's sign-off.")
            found.append(Blocker("sign_off", f"{need} {' '.join(self.unit.reasons)}", self))
        if self.price is None:
            need = (
                _("It has no list price in {currency}: give one.").format(currency=self.currency)
                if self.unit
                else _("It has no price: give one.")
            )
            found.append(Blocker("unit_price", need, self))
        return found


@dataclass(frozen=True)
class Review:
    quote: Quote
    lines: list[ReviewedLine]
    book: PriceBook | None
    company: Company

    @cached_property
    def totals(self) -> Totals:
        nets = (net for line in self.lines if (net := line.net) is not None)
        return totals(nets, self.quote.tax_pct, self.quote.currency)

    @property
    def unpriced(self) -> int:
        return sum(line.price is None for line in self.lines)

    @property
    def example_prices(self) -> bool:
        return bool(self.book and self.book.example and any(line.listed for line in self.lines))

    @cached_property
    def blockers(self) -> list[Blocker]:
        if not 0 < len(self.lines) <= MAX_LINES:
            return [
                Blocker(
                    "lines",
                    _("A quote needs from 1 to {most} lines; this has {count}.").format(
                        most=MAX_LINES, count=len(self.lines)
                    ),
                )
            ]
        return [blocker for line in self.lines for blocker in line.blockers]

    @property
    def fingerprint(self) -> str:
        """Differs if anything does that the person who pressed Issue has just read."""
        lines = ((line.price, line.unit and (line.unit.designation, line.unit.verdict)) for line in self.lines)
        return digest(self.quote.stamp, self.quote.customer.details(), self.company.letterhead(), *lines)


def review(quote: Quote, lines: Iterable[QuoteLine] | None = None) -> Review:
    """Pass `lines` for a quote that is not stored yet."""
    catalogues, book = live_catalogues(staff=True), current_price_list(quote.currency)
    reviewed = []
    for number, line in enumerate(quote.lines.all() if lines is None else lines, 1):
        unit = check_unit(line, catalogues, quote.units) if line.is_unit else None
        price = price_of(book, unit.candidate) if book and unit and unit.candidate else None
        reviewed.append(ReviewedLine(number, line, unit, price, quote.currency))
    return Review(quote, reviewed, book, Company.current())
