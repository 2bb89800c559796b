"""A supplier's sheet with its columns renamed, its currency checked and what it leaves unsaid filled in."""

from collections.abc import Callable
from functools import partial

from django.utils.translation import gettext as _

from catalogue.currencies import currencies_named
from catalogue.hints import keeps_unit
from catalogue.importing.columns import columns_of
from catalogue.importing.prices.amounts import currency_fault
from catalogue.importing.prices.headers import (
    CURRENCY,
    column_named,
    is_price,
    speaks_of_a_price,
    without_currency,
)
from catalogue.importing.prices.implied import add_family, add_kind, add_series, split_unit_names
from catalogue.importing.prices.matrix import as_list, is_matrix_header, with_matrix_headers
from catalogue.importing.prices.offer import Offer, Pricing
from catalogue.importing.prices.terms import check_terms, refuse_other_figures, stated_currencies
from catalogue.importing.recognise import resembled
from catalogue.models import Price
from catalogue.models.prices import NAMED_BY
from catalogue.sheets import Cell, Sheet, SheetError, header_key, read_sheets
from catalogue.sheets.cells import Unreadable
from catalogue.sheets.headers import has_figures
from catalogue.sheets.sheet import row_list

_PRICED_PER = frozenset({"per", "priceper", "priceunit", "pricingunit", "pe", "preiseinheit"})


def read_price_sheets(file_name: str, content: bytes, pricing: Pricing) -> list[Sheet]:
    """Raises `SheetError`."""
    prepare = partial(with_matrix_headers, offer=pricing.offer)
    is_header = partial(_is_header, offer=pricing.offer)
    sheets = read_sheets(file_name, content, columns_of(Price), is_header=is_header, unit_rows=True, prepare=prepare)
    found = []
    for sheet in sheets:
        try:
            found.append(_as_prices(sheet, pricing) if sheet.rows and len(sheet.headers) > 1 else sheet)
        except SheetError as error:
            raise SheetError(f"{sheet.title}: {error}" if len(sheets) > 1 else str(error)) from None
    return found


def _is_header(text: str, offer: Offer) -> bool:
    """A series counts so that the delimiter of a matrix is found."""
    named = is_matrix_header(text) or column_named(text) or offer.knows("series", without_currency(text))
    return bool(named or (is_price(text) and not currencies_named(text)))


def _as_prices(sheet: Sheet, pricing: Pricing) -> Sheet:
    if any(map(is_matrix_header, sheet.headers)):
        priced = [header for header in sheet.headers if is_matrix_header(header) or column_named(header)]
        check_terms(sheet, priced, pricing.currency)
        refuse_other_figures(sheet)
        sheet = as_list(sheet, pricing.offer)
    else:
        _name_columns(sheet, pricing.currency)
        split_unit_names(sheet, pricing.offer)
        if "price" not in sheet.headers:
            return sheet
        check_terms(sheet, ["price"], pricing.currency)
        sheet.units.clear()
        sheet.typed["price"] = "price"
    _check_currency_column(sheet, pricing.currency)
    _skip_other_columns(sheet)
    _skip_rows_without_a_price(sheet)
    add_kind(sheet)
    add_family(sheet, pricing.offer)
    add_series(sheet, pricing.offer)
    return sheet


def _name_columns(sheet: Sheet, currency: str) -> None:
    for header in list(sheet.unknown_headers):
        name = column_named(header) or _column_holding(sheet.column(header))
        if name and name not in sheet.headers:
            sheet.rename(header, name)
    candidates = [header for header in sheet.headers if is_price(sheet.typed[header])]
    preferences: list[Callable[[str], object]] = [
        lambda header: not any(currency_fault(label, currency) for _row, label in stated_currencies(sheet, header)),
        lambda header: header not in sheet.hidden_headers,
        lambda header: header == "price" or "list" in header_key(header),
    ]
    for prefer in preferences:
        candidates = list(filter(prefer, candidates)) or candidates
    if len(candidates) > 1:
        message = _("The columns “%(first)s” and “%(second)s” both hold prices. Keep one of them.")
        raise SheetError(message % {"first": sheet.typed[candidates[0]], "second": sheet.typed[candidates[1]]})
    if candidates and candidates != ["price"]:
        if "price" in sheet.headers:
            sheet.unknown_headers.append(other := f"{sheet.typed['price']} ")
            sheet.rename("price", other)
        sheet.rename(candidates[0], "price")
    elif not candidates and (odd := next(filter(speaks_of_a_price, sheet.headers), None)):
        message = _(
            "The column “%(name)s” may not hold the plain price of one piece before tax."
            " Convert it if need be, and name it “price”."
        )
        raise SheetError(message % {"name": odd[:60]})


def _column_holding(cells: list[Cell]) -> str | None:
    """Currencies and kinds change what a price means, so they are heeded under any header."""
    texts = {str(cell).casefold() for cell in cells} - {""}
    if texts and all(map(currencies_named, texts)):
        return CURRENCY
    return "kind" if texts and texts <= NAMED_BY.keys() else None


def _check_currency_column(sheet: Sheet, currency: str) -> None:
    """A row in another currency gets an error on its price."""
    if CURRENCY not in sheet.headers:
        return
    place = sheet.headers.index("price")
    for index, (row, cell) in enumerate(zip(sheet.rows, sheet.column(CURRENCY), strict=True)):
        fault = cell.reason if isinstance(cell, Unreadable) else currency_fault(str(cell), currency)
        if fault and row.cells[place] != "":
            sheet.rows[index] = row._replace(cells=(*row.cells[:place], Unreadable(fault), *row.cells[place + 1 :]))
    sheet.drop(CURRENCY)


def _skip_other_columns(sheet: Sheet) -> None:
    """Unlike a rating, a price loses nothing by a weight or a stock figure. A slip for a real column stays an error."""
    skipped = []
    for header in [header for header in sheet.headers if header not in columns_of(Price)]:
        if header_key(header) in _PRICED_PER and any(
            has_figures([cell]) and cell not in (1, "1") for cell in sheet.column(header)
        ):
            message = _(
                "The column “%(name)s” says that some prices are not for one piece. Convert them, and remove it."
            )
            raise SheetError(message % {"name": header})
        if not ((close := resembled(header, sheet, Price, "N")) and keeps_unit(header, close)):
            skipped.append(header)
    if skipped:
        sheet.drop_all(skipped)
        message = _("These columns are not part of a price list, so they were skipped: %(names)s.")
        sheet.omissions.append(message % {"names": ", ".join(f"“{header[:60].strip()}”" for header in skipped)})


def _skip_rows_without_a_price(sheet: Sheet) -> None:
    place = sheet.headers.index("price")
    if empty := {row.number for row in sheet.rows if row.cells[place] == "" and not row.problem}:
        sheet.rows = [row for row in sheet.rows if row.number not in empty]
        sheet.omissions.append(_("Rows with no price were skipped: %(rows)s.") % {"rows": row_list(empty)})
