"""One cell of prices: its currency, its rounding, or the words for having no price."""

import re
from decimal import ROUND_HALF_UP, Decimal

from django.utils.translation import gettext as _

from catalogue.currencies import currencies_named, decimals_of
from catalogue.sheets import Cell, CellError, Labelled, header_key, number_of
from catalogue.sheets.cells import Rounded

MOST_DECIMALS = 3
_ON_REQUEST = re.compile(
    "(price|preis|prezzo|prix|precio)?((up)?onrequest|onapplication|onenquiry|oninquiry|aufanfr(age)?|(su|a)richiesta"
    "|surdemande|(nous|a)?consult(er|ar)|opaanvraag|poa|por|aa|tba|tbd|na|ask|call|callfor(price|quote))"
)
_DASHES = frozenset("-–—−")
_AMOUNT = re.compile(r"(?P<before>[^\d\-−+]*?)\s*(?P<number>[-−+]?[.,]?\d(?:.*\d)?)(?:[.,][-–—]+)?\s*(?P<after>\D*)")
_PER_PIECE = re.compile(r"\s*(/\s*(pc|pcs|piece|unit|ea|st|stk|stück|pz)|each)\.?$", re.IGNORECASE)


def is_dash(cell: Cell) -> bool:
    return isinstance(cell, str) and cell != "" and _DASHES.issuperset(cell)


def is_on_request(cell: Cell) -> bool:
    return isinstance(cell, str) and (is_dash(cell) or bool(_ON_REQUEST.fullmatch(header_key(cell))))


def currency_fault(label: str, currency: str) -> str:
    """Why a price with this label cannot go into a list in `currency`; empty if it can."""
    codes = currencies_named(_PER_PIECE.sub("", label))
    if not label or currency in codes:
        return ""
    names = {"shown": label[:30], "list": currency}
    if not codes:
        return _("“%(shown)s” is not a currency, and the list takes plain amounts in %(list)s.") % names
    if "USD" in codes:
        return _("This is in dollars (%(shown)s), but the list is in %(list)s.") % names
    return _("This is in %(shown)s, but the list is in %(list)s.") % names


def read_amount(cell: Cell, currency: str, decimal_mark: str | None) -> tuple[Decimal, Decimal]:
    """The price, and the figure that it was rounded from. Raises `CellError`."""
    shown = cell.decimals if isinstance(cell, Labelled | Rounded) else None
    labels: tuple[str, ...] = ()
    if isinstance(cell, Labelled):
        if cell.number != cell.stored and cell.after != "%":
            raise CellError(_("The cell's format shows “%(shown)s”. Format it as a plain amount.") % {"shown": cell})
        labels, cell = (cell.before, cell.after), cell.number
    elif isinstance(cell, str) and (parts := _AMOUNT.fullmatch(cell[:80])):
        labels, cell = (parts["before"], parts["after"]), parts["number"]
    for label in labels:
        if fault := currency_fault(label, currency):
            raise CellError(fault)
    exact = number_of(cell, decimal_mark) or Decimal(0)
    usual = decimals_of(currency)
    # An amount that can be paid is never changed, even where the format hides its cents.
    if exact == round(exact, usual) or (shown is None and exact == round(exact, MOST_DECIMALS)):
        return exact, exact
    decimals = shown if shown is not None and shown <= MOST_DECIMALS else usual
    return exact.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP), exact
