"""From a file's bytes to rows under known headers."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PurePath
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from catalogue.numbers import decimal_mark_of
from catalogue.sheets.cells import Cell
from catalogue.sheets.delimited import Record, decode, find_delimiter, records
from catalogue.sheets.limits import HEADER_DEPTH, MAX_ROWS, SheetError, check_size, too_many_rows
from catalogue.sheets.workbook import read_workbook

_OLD_OR_ENCRYPTED_EXCEL = b"\xd0\xcf\x11\xe0"
_DOUBTS_THE_POINT = re.compile(r",|\..*\.|^[+-]?[1-9]\d{0,2}\.\d\d0$")


class SheetRow(NamedTuple):
    number: int
    """As a spreadsheet shows it."""
    cells: tuple[Cell, ...]
    """One for each header."""
    problem: str = ""
    """Set where the cells do not line up with the headers. Such a row must not be used."""


@dataclass
class Sheet:
    name: str
    """For messages: the file's name, with the worksheet's."""
    title: str
    """The worksheet's title, or the CSV file's stem."""
    headers: list[str] = field(default_factory=list)
    """Known headers in the caller's spelling, others as typed. Empty if no header row was found."""
    unknown_headers: list[str] = field(default_factory=list)
    header_row: int = 0
    rows: list[SheetRow] = field(default_factory=list)
    delimiter: str = ""
    notice: str = ""
    """Something assumed, which the user should be told."""

    def decimal_mark(self, numeric_headers: Iterable[str]) -> str | None:
        """The mark that these columns show, which settles `1,450`. None if they do not tell."""
        wanted = set(numeric_headers)
        places = [place for place, header in enumerate(self.headers) if header in wanted]
        texts = {cell for row in self.rows for place in places if isinstance(cell := row.cells[place], str)}
        if mark := decimal_mark_of(texts):
            return mark
        # Commas between cells imply decimal points, though not so surely that 1.400 may be read as 1.4.
        return "." if self.delimiter == "," and not any(map(_DOUBTS_THE_POINT.search, texts)) else None

    def drop(self, header: str) -> None:
        place = self.headers.index(header)
        del self.headers[place]
        self.rows = [row._replace(cells=row.cells[:place] + row.cells[place + 1 :]) for row in self.rows]


def header_key(header: str) -> str:
    """A header without case, accents, spaces or punctuation: `Torque (N·m)` and `torque_nm` are the same."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", header).casefold()))


def read_sheets(file_name: str, data: bytes, known_headers: Iterable[str], max_rows: int = MAX_ROWS) -> list[Sheet]:
    """A CSV file's one sheet, or a workbook's visible ones; the content tells which. Raises `SheetError`."""
    check_size(len(data))
    known = {header_key(header): header for header in known_headers}
    if data.startswith(_OLD_OR_ENCRYPTED_EXCEL):
        raise SheetError("This is an old XLS workbook, or one with a password. Save it as a plain XLSX or CSV file.")
    if data.startswith(b"PK\x03\x04"):
        sheets = [
            _fill(Sheet(f"{file_name}, sheet {title}", title), found, known)
            for title, found in read_workbook(data, max_rows)
        ]
    else:
        text, notice = decode(data)
        delimiter = find_delimiter(text, lambda cells: _header_score(cells, known))
        _check_row_count(text, delimiter, max_rows)
        found = list(records(text, delimiter))
        if not found:
            raise SheetError("The file is empty.")
        sheets = [_fill(Sheet(file_name, PurePath(file_name).stem, delimiter=delimiter, notice=notice), found, known)]
    if not any(sheet.headers for sheet in sheets):
        examples = ", ".join(islice(known.values(), 3))
        raise SheetError(f"No header row was found. A row near the top must name the columns, such as {examples}.")
    if sum(len(sheet.rows) for sheet in sheets) > max_rows:
        raise too_many_rows(max_rows)
    return sheets


def _check_row_count(text: str, delimiter: str, max_rows: int) -> None:
    """Refuse an oversized file without holding its rows."""
    limit = max_rows + HEADER_DEPTH
    if max(text.count("\n"), text.count("\r")) > limit and next(islice(records(text, delimiter), limit, None), None):
        raise too_many_rows(max_rows)


def _header_score(cells: list[Cell], known: dict[str, str]) -> int:
    return len({header_key(cell) for cell in cells if isinstance(cell, str)} & known.keys())


def _fill(sheet: Sheet, found: list[Record], known: dict[str, str]) -> Sheet:
    scores = [_header_score(cells, known) for _, cells in found[:HEADER_DEPTH]]
    if not any(scores):
        return sheet
    start = scores.index(max(scores))
    sheet.header_row, header_cells = found[start]
    places = [place for place, cell in enumerate(header_cells) if cell != ""]
    for place in places:
        typed = str(header_cells[place])
        header = known.get(header_key(typed))
        if header in sheet.headers:
            raise SheetError(f"Row {sheet.header_row} of {sheet.title} has the column {header} twice.")
        sheet.headers.append(header or typed)
        if header is None:
            sheet.unknown_headers.append(typed)

    body = [(number, cells) for number, cells in found[start + 1 :] if cells != header_cells]
    # Where every row ends in a spare delimiter, that is the file's style and no sign of a split cell.
    width = max(len(header_cells), min((len(cells) for _, cells in body), default=0))
    headless = sorted(set(range(max((len(cells) for _, cells in body), default=0))) - set(places))
    for number, cells in body:
        stray = next((place for place in headless if place < len(cells) and cells[place] != ""), None)
        problem = ""
        if sheet.delimiter and (len(cells) > width or (stray or 0) >= len(header_cells)):
            problem = f"The row has more cells than the header. Put a cell that holds “{sheet.delimiter}” in quotes."
        elif stray is not None:
            problem = f"Column {get_column_letter(stray + 1)} has a value but no header."
        cells.extend([""] * (len(header_cells) - len(cells)))
        sheet.rows.append(SheetRow(number, tuple([cells[place] for place in places]), problem))
    return sheet
