"""From a grid to its tables: one for each header, and for each change of units under it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache

from django.utils.translation import gettext as _
from openpyxl.utils import get_column_letter

from catalogue.messages import Message, Wording
from catalogue.sheets.cells import Cell, Unreadable, header_key, is_figure, text_of
from catalogue.sheets.delimited import Record
from catalogue.sheets.grids import Grid
from catalogue.sheets.headers import Headers, has_figures
from catalogue.sheets.limits import MAX_TABLES, SheetError
from catalogue.sheets.remarks import in_row, texts_in
from catalogue.sheets.sheet import Sheet, SheetRow, row_list
from catalogue.sheets.totals import total_rows
from catalogue.sheets.unit_rows import is_unit, units_in, with_multiples_marked
from catalogue.unit_names import bare_unit, unit_named

MOST_ROWS_QUOTED = 5

Units = dict[int, tuple[int, str]]
"""By place, the number of the row of units and what it says."""

_TWO_UNITS = Wording("Column {column} is in “{first}” by row {first_row} and in “{second}” by row {row}. Keep one.")


@dataclass
class _Block:
    header: Record
    body: list[Record] = field(default_factory=list)
    units: Units = field(default_factory=dict)


def tables_in(grid: Grid, headers: Headers, new_sheet: Callable[[], Sheet], unit_rows: bool) -> list[Sheet]:
    """Hidden headers and units count, since a filter hides them with the rest. Hidden rows of figures do not."""
    start = headers.first_in(grid.records)
    if start is None:
        return [new_sheet()]
    above = grid.records[:start]
    blocks = _split_at_headers(grid.records[start:], headers)
    if unit_rows:
        blocks = _split_at_units(blocks, above, grid)
    totals = {number for block in blocks for number in total_rows(block.body, grid.hidden_rows, grid.summing_rows)}
    hidden = {number for block in blocks for number, _other in block.body if number in grid.hidden_rows}
    left_out = totals | grid.struck_rows
    remarks = [*(in_row(*found) for found in texts_in(above)), *grid.annotations]
    sheets = []
    for block in [block for block in blocks if block.body] or blocks[:1]:
        block.body = [record for record in block.body if record[0] not in left_out]
        sheets.append(sheet := _filled(new_sheet(), block, headers, grid))
        sheet.remarks = list(remarks)
        sheet.above = above
        if hidden:
            sheet.hidden_rows = [row for row in sheet.rows if row.number in hidden]
            sheet.rows = [row for row in sheet.rows if row.number not in hidden]
    unread = [number for number, cells in above if _may_be_data(cells, headers)]
    sheets[0].omissions += _omissions(grid, hidden, totals - hidden, unread)
    return sheets


def _split_at_headers(records: list[Record], headers: Headers) -> list[_Block]:
    blocks = [_Block(records[0])]
    for record in records[1:]:
        block, cells = blocks[-1], record[1]
        if headers.starts_a_table(cells, block.header[1]) and (block.body or not _only_adds_units(cells, block)):
            if cells != block.header[1]:
                if not block.body and record[0] == block.header[0] + 1:
                    raise SheetError(
                        Message(
                            "Rows {first} and {second} both name the columns. Keep one of them.",
                            first=block.header[0],
                            second=record[0],
                        )
                    )
                blocks.append(_Block(record))
                _check_count(blocks)
        else:
            block.body.append(record)
    return blocks


def _only_adds_units(cells: list[Cell], block: _Block) -> bool:
    """Under a header whose other cells are merged down, a row of units repeats those."""
    new = [cell for cell, name in zip(cells, block.header[1], strict=False) if cell not in ("", name)]
    return any(isinstance(cell, str) and is_unit(cell) for cell in new)


def _split_at_units(blocks: list[_Block], above: list[Record], grid: Grid) -> list[_Block]:
    readers = [_units_reader(block, grid) for block in blocks]
    for distance, record in enumerate(above, -len(above)):
        _add_units(blocks[0].units, readers[0](record, distance))
    for earlier, block, read in zip(blocks, blocks[1:], readers[1:], strict=False):
        if earlier.body and (units := read(earlier.body[-1], -1)):
            block.units = units
            earlier.body.pop()
    parts: list[_Block] = []
    for block, read in zip(blocks, readers, strict=True):
        parts.append(part := _Block(block.header, [], block.units))
        for distance, record in enumerate(block.body, 1):
            if not (units := read(record, distance)):
                part.body.append(record)
            elif not part.body:
                _add_units(part.units, units)
            elif any(part.units.get(place, (0, ""))[1] != unit for place, (_other, unit) in units.items()):
                parts.append(part := _Block(block.header, [], part.units | units))
                _check_count(parts)
        if block.body and not part.body and len(parts) > 1 and parts[-2].header is block.header:
            raise SheetError(
                Message(
                    "Row {row} holds units, but no figures follow it. Move it to just under the header.",
                    row=block.body[-1][0],
                )
            )
    return parts


def _units_reader(block: _Block, grid: Grid) -> Callable[[Record, int], Units]:
    @cache
    def holds_figures(place: int) -> bool:
        return any(place < len(cells) and is_figure(cells[place]) for _other, cells in block.body)

    def read(record: Record, distance: int) -> Units:
        number, cells = record
        if has_figures(cells := with_multiples_marked(cells, distance)):
            return {}
        for span in grid.spans.get(number, ()):
            if span.start < len(cells) and isinstance(first := cells[span.start], str) and is_unit(first):
                cells = [*cells[: span.start], *[first] * len(span), *cells[span.stop :]]
        units = units_in(cells, block.header[1], holds_figures, distance)
        return {place: (number, bare_unit(unit)) for place, unit in units.items()}

    return read


def _add_units(units: Units, more: Units) -> None:
    for place, (row, unit) in more.items():
        other_row, other = units.setdefault(place, (row, unit))
        if (unit_named(other) or other) != (unit_named(unit) or unit):
            raise SheetError(_TWO_UNITS(get_column_letter(place + 1), other, other_row, unit, row))


def _check_count(blocks: list[_Block]) -> None:
    if len(blocks) > MAX_TABLES:
        raise SheetError(Message("A sheet has more than {count} tables, which is the limit.", count=MAX_TABLES))


def _may_be_data(cells: list[Cell], headers: Headers) -> bool:
    figures = sum(map(is_figure, cells))
    return figures > 1 or (figures == 1 and headers.score(cells) > 0)


def _named(grid: Grid, numbers: set[int]) -> str:
    """A few rows with their first text, and many by number alone."""
    if len(numbers) > MOST_ROWS_QUOTED:
        return row_list(numbers)
    texts = {
        number: next((cell for cell in cells if isinstance(cell, str) and cell and not is_figure(cell)), "")
        for number, cells in grid.records
        if number in numbers
    }
    return ", ".join(f"{number} (“{text[:40]}”)" if text else str(number) for number, text in texts.items())


def _omissions(grid: Grid, hidden: set[int], totals: set[int], above: list[int]) -> Iterator[str]:
    if above:
        yield Message("Rows above the column names were not read: {rows}.", rows=row_list(above))
    if struck := hidden & grid.struck_rows:
        yield Message("Rows that are struck out were skipped: {rows}.", rows=_named(grid, struck))
    if hidden := hidden - struck:
        yield Message("Hidden or filtered rows were skipped: {rows}. Show them to use them.", rows=_named(grid, hidden))
    if totals:
        yield Message("Rows of totals were skipped: {rows}.", rows=_named(grid, totals))


def _filled(sheet: Sheet, block: _Block, headers: Headers, grid: Grid) -> Sheet:
    sheet.header_row, header_cells = block.header
    places = [place for place, cell in enumerate(header_cells) if cell != ""]
    for place in places:
        cell = header_cells[place]
        typed = f"{get_column_letter(place + 1)}{sheet.header_row}" if isinstance(cell, Unreadable) else text_of(cell)
        known = headers.known.get(header_key(typed))
        if known in sheet.headers:
            raise SheetError(
                _("Row {header_row} of {title} has the column {known} twice.").format(
                    header_row=sheet.header_row, title=sheet.title, known=known
                )
            )
        sheet.headers.append(header := known or typed)
        sheet.typed[header] = sheet.places[place] = typed
        if known is None:
            sheet.unknown_headers.append(typed)
        if place in block.units:
            sheet.units[header] = block.units[place]
        if place in grid.hidden_columns:
            sheet.hidden_headers.append(header)

    body = block.body
    # Where every row ends in a spare delimiter, that is the file's style and no sign of a split cell.
    width = max(len(header_cells), min((len(cells) for _other, cells in body), default=0))
    headless = sorted(set(range(max((len(cells) for _other, cells in body), default=0))) - set(places))
    for number, cells in body:
        stray = next((place for place in headless if place < len(cells) and cells[place] != ""), None)
        problem = ""
        if sheet.delimiter and (len(cells) > width or (stray or 0) >= len(header_cells)):
            problem = _(
                "The row has more cells than the header. Put a cell that holds “{delimiter}” in quotes."
            ).format(delimiter=sheet.delimiter)
        elif stray in grid.hidden_columns:
            problem = Message("The hidden column {name} has a value but no header.", name=get_column_letter(stray + 1))
        elif stray is not None:
            problem = _("Column {column} has a value but no header.").format(column=get_column_letter(stray + 1))
        cells.extend([""] * (len(header_cells) - len(cells)))
        sheet.rows.append(SheetRow(number, tuple([cells[place] for place in places]), problem))
    return sheet
