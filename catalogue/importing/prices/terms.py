"""What a supplier's titles, notes and comments say of the prices: their currency, scale, quantity and tax."""

import re
from collections.abc import Iterator

from django.utils.translation import gettext as _

from catalogue.currencies import currencies_mentioned, currencies_named
from catalogue.importing.prices.amounts import currency_fault
from catalogue.importing.prices.headers import CURRENCY, column_named, currencies_in, speaks_of_a_price
from catalogue.sheets import Sheet, SheetError
from catalogue.sheets.cells import is_figure
from catalogue.sheets.headers import has_figures
from catalogue.sheets.remarks import Remark, in_row, states_a_factor

_A_SCALED_CURRENCY = re.compile(r"(?<!\w)(?:[kKT]|Tsd\.? ?|Mio\.? ?)([A-Z]{3}\b|[€$£])")
_NOT_FOR_ONE_BEFORE_TAX = re.compile(
    r"\b(?:in[ck]l\w*\.?|inc\.?) (?:of )?(?:[\d.,]+ ?% |gesetzl\w*\.? |der )*(?:vat|mwst|ust|iva|tva|gst|tax)"
    r"|\b(?:vat|iva|tva|tax) (?:[\d.,]+ ?% )?(?:inclu|compres)|\bttc\b"
    r"|\b(?:prices?|preise?|prezz[oi]|prix)\b[^.;]{0,20}\b(?:per|pro|je|par) (?:10+|50)(?![.,/-]\d)\b"
    r"|\bin (?:euro ?)?cents?\b",
    re.IGNORECASE,
)
_DENIED = re.compile(r"\b(?:not|nicht|non|no)\b|n't", re.IGNORECASE)
_OTHER_FIGURES = re.compile(
    r"(?:net |approx\.? )?(?:weights?|mass(?:es)?|gewichte?|pes[oi]|poids|stock|lead times?|lieferzeit(?:en)?)\b",
    re.IGNORECASE,
)


def stated_currencies(sheet: Sheet, header: str) -> Iterator[tuple[int, str]]:
    """The currencies that a column's header and row of units give, by row."""
    yield from ((sheet.header_row, label) for label in currencies_in(sheet.typed[header]))
    if header in sheet.units and not column_named(header):
        yield sheet.units[header]


def check_terms(sheet: Sheet, price_headers: list[str], currency: str) -> None:
    """Raises `SheetError` unless the figures may be plain prices in `currency`."""
    stated = [in_row(*found) for header in price_headers for found in stated_currencies(sheet, header)]
    names_its_currency = bool(stated) or CURRENCY in sheet.headers
    for remark in _remarks(sheet, [header for header in price_headers if not column_named(header)]):
        if _changes_the_amount(remark.text):
            message = _(
                "{source} says “{text}”, but the list takes the plain price of one piece before tax."
                " Convert the prices if need be, and remove the remark."
            )
            raise SheetError(message.format(source=remark.source, text=remark.text[:80]))
        # A title gives way to columns that name their currency: it may only quote a rate of exchange.
        if remark.row > sheet.header_row or remark.place is not None or not names_its_currency:
            stated += [remark._replace(text=label) for label in currencies_mentioned(remark.text)]
    for remark in stated:
        if fault := currency_fault(remark.text, currency):
            raise SheetError(f"{remark.source}: {fault}")


def refuse_other_figures(matrix: Sheet) -> None:
    """Nothing in a matrix's header says that it holds prices, and suppliers lay out weights in the same way."""
    titles = [remark for remark in matrix.remarks if remark.row and remark.place is None]
    headings = [] if any(speaks_of_a_price(title.text) for title in titles) else [*titles, _name(matrix)]
    for row, following in zip(matrix.rows, matrix.rows[1:], strict=False):
        if not has_figures(row.cells) and has_figures(following.cells):
            headings += [in_row(row.number, cell) for cell in row.cells if isinstance(cell, str)]
    for heading in headings:
        text = heading.text
        if _OTHER_FIGURES.match(text) and not speaks_of_a_price(text):
            message = _("The figures under “{text}” may not be prices. Remove them, or the heading if they are.")
            raise SheetError(message.format(text=text[:60]))


def _name(sheet: Sheet) -> Remark:
    return Remark(sheet.title, _("By its name, “{title}”").format(title=sheet.title))


def _remarks(sheet: Sheet, price_headers: list[str]) -> Iterator[Remark]:
    """Notes on another sheet or in a column of remarks count only if they speak of prices."""
    for remark in sheet.remarks:
        is_attached = remark.place is not None and any(sheet.is_about(remark, header) for header in price_headers)
        if is_attached or speaks_of_a_price(remark.text) or (remark.place is None and not remark.elsewhere):
            yield remark
    yield _name(sheet)
    places = [sheet.headers.index(header) for header in price_headers]
    others = [place for place, header in enumerate(sheet.headers) if header in sheet.unknown_headers]
    for row in sheet.rows:
        if not has_figures(row.cells) or all(row.cells[place] == "" for place in places):
            yield from (
                in_row(row.number, cell) for cell in row.cells if isinstance(cell, str) and cell and not row.problem
            )
            continue
        for cell in (row.cells[place] for place in others if place not in places):
            if isinstance(cell, str) and cell and not is_figure(cell) and _is_about_its_price(cell):
                yield in_row(row.number, cell)


def _is_about_its_price(text: str) -> bool:
    """“USD” or “price in USD”, but not “old price 900 USD”."""
    plain = not re.search(r"\d\s*(?:[A-Z]{3}|[€$£])|(?:[A-Z]{3}|[€$£])\s*\d", text)
    return bool(currencies_named(text) and text.upper() == text) or (plain and speaks_of_a_price(text))


def _changes_the_amount(text: str) -> bool:
    scaled = any(map(currencies_named, _A_SCALED_CURRENCY.findall(text)))
    found = _NOT_FOR_ONE_BEFORE_TAX.search(text[:300])
    denied = found and _DENIED.search(text[max(0, found.start() - 12) : found.end()])
    return scaled or states_a_factor(text) or bool(found and not denied)
