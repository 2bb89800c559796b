"""Prices printed as a matrix of size by series, either way round."""

import re
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from catalogue.importing.prices.amounts import is_dash
from catalogue.importing.prices.headers import column_named, currencies_in, is_price, without_currency
from catalogue.importing.prices.offer import Offer
from catalogue.sheets import Cell, Sheet, SheetRow, text_of
from catalogue.sheets.cells import Unreadable, is_figure
from catalogue.sheets.grids import Grid
from catalogue.sheets.limits import MAX_ROWS, too_many_rows

_OTHER_AXIS = {"series": "size", "size": "series"}
_MARKED = re.compile(r"(series|size): (.+)")
_BETWEEN_NAMES = re.compile(r"\s*[/|]\s*|, +| +- +")


@dataclass
class MatrixSheet(Sheet):
    across: str = "series"
    """What the file's columns are named by."""


def is_matrix_header(text: str) -> bool:
    return bool(_MARKED.fullmatch(text))


def with_matrix_headers(grid: Grid, offer: Offer) -> Grid:
    """Writes `size`, `series: MR V`, `series: R V` over a matrix, so that it is read like any other table."""
    records = list(grid.records)
    in_a_list = False
    for place, (number, cells) in enumerate(grid.records):
        wordy = not any(map(is_figure, cells))
        if wordy and _heads_a_list(cells, offer):
            in_a_list = True
        elif not in_a_list or (wordy and any(column_named(str(cell)) == "size" for cell in cells)):
            below = [row for _number, row in grid.records[place + 1 : place + 4]]
            if marked := (wordy and _marked(cells, below, "series", offer)) or _marked(cells, below, "size", offer):
                records[place], in_a_list = (number, marked), False
    return replace(grid, records=records)


def _heads_a_list(cells: list[Cell], offer: Offer) -> bool:
    texts = [cell for cell in cells if isinstance(cell, str) and cell]
    named = any(map(column_named, texts)) and any(map(is_price, texts))
    return named and not any(_names(text, "series", offer) for text in texts)


def _marked(cells: list[Cell], below: list[list[Cell]], across: str, offer: Offer) -> list[Cell] | None:
    down = _OTHER_AXIS[across]
    named = [place for place, cell in enumerate(cells) if isinstance(cell, str) and column_named(cell) == down]
    places = [place for place, cell in enumerate(cells) if (place or named) and _names(cell, across, offer)]
    if not places or any(_names(cell, down, offer) for cell in cells[: places[0]]):
        return None
    holding_names = (
        place
        for place in (*named, *range(places[0]))
        if any(_names(row[place], down, offer) for row in below if place < len(row))
    )
    if (corner := next(holding_names, None)) is None:
        return None
    marked = list(cells)
    marked[corner] = " ".join([down, *currencies_in(str(cells[corner]))])
    for place, cell in enumerate(cells):
        if place in places or (place > corner and is_figure(cell)):
            marked[place] = f"{across}: {text_of(cell)}"
    return marked


def _names(cell: Cell, column: str, offer: Offer) -> list[str]:
    """The known series or sizes in a cell. Sizes at one price share a cell: `63/64`."""
    if cell == "" or isinstance(cell, Unreadable):
        return []
    text = without_currency(text_of(cell))
    parts = [text] if offer.knows(column, text) else _BETWEEN_NAMES.split(text)
    return parts if all(offer.knows(column, part) for part in parts) else []


def as_list(sheet: Sheet, offer: Offer) -> MatrixSheet:
    """A row for each price. An empty cell or a dash is a unit that is not made."""
    marked = {place: found for place, header in enumerate(sheet.headers) if (found := _MARKED.fullmatch(header))}
    across = next(iter(marked.values()))[1]
    down = _OTHER_AXIS[across]
    kept = {
        name: place for place, header in enumerate(sheet.headers) if (name := column_named(header)) and name != across
    }
    others = [header for place, header in enumerate(sheet.headers) if place not in (*marked, *kept.values())]
    hidden = [place for place in marked if sheet.headers[place] in sheet.hidden_headers]
    columns = {place: _names(found[2], across, offer) or [found[2]] for place, found in marked.items()}
    rows: list[SheetRow] = []
    for row in sheet.rows:
        shared = {name: row.cells[place] for name, place in kept.items()}
        if row.problem or down not in shared:
            rows.append(SheetRow(row.number, (*shared.values(), "", ""), row.problem))
            continue
        firsts: list[Cell] = [*_names(shared[down], down, offer)]
        for first in firsts or [shared[down]]:
            names = (shared | {down: first}).values()
            for place, seconds in columns.items():
                if place not in hidden and (price := row.cells[place]) != "" and not is_dash(price):
                    rows += [SheetRow(row.number, (*names, second, price)) for second in seconds]
        if len(rows) > MAX_ROWS:
            raise too_many_rows(MAX_ROWS)
    omissions = list(sheet.omissions)
    if hidden:
        names_of_hidden = ", ".join(marked[place][2] for place in hidden)
        omissions.append(_("Hidden columns were skipped: %(names)s.") % {"names": names_of_hidden})
    if others:
        message = _("These columns match no series or size, so they were skipped: %(names)s.")
        omissions.append(message % {"names": ", ".join(f"“{header[:60]}”" for header in others)})
    return MatrixSheet(
        *(sheet.name, sheet.title, [*kept, across, "price"], [], sheet.header_row, rows, sheet.delimiter, sheet.notice),
        omissions=omissions,
        remarks=sheet.remarks,
        hidden_rows=[SheetRow(row.number, ()) for row in sheet.hidden_rows],
        across=across,
    )
