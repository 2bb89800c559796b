"""A file's cells as they stand, before anything is known of their meaning."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import PurePath
from statistics import mode

from django.utils.translation import gettext as _
from openpyxl.utils import get_column_letter

from catalogue.layouts.figures import figure_in, is_dash
from catalogue.sheets import MAX_ROWS, Cell, check_size, number_text, workbook
from catalogue.sheets.cells import Unreadable
from catalogue.sheets.delimited import Record, decode, records
from catalogue.sheets.grids import Grid as Worksheet
from catalogue.sheets.limits import HEADER_DEPTH, too_many_rows
from catalogue.sheets.remarks import MOST_REMARKS, Remark

MAX_CELLS = 250_000
LONGEST_TEXT = 400
DITTO = "〃"
_LONE_QUOTE = re.compile(r'(?<![^\t;|\n])"(?![^\t;|\r\n])')
_SPACED_FIGURES = re.compile(r"\d[\d.,]* +\d[\d.,]* +\d")
_WORD_AND_UNIT = re.compile(r"\S+(?: [\[(][^\])]*[\])])?")


@dataclass(frozen=True, slots=True)
class Line:
    number: int
    """As a spreadsheet shows it."""
    cells: tuple[Cell, ...]
    texts: tuple[str, ...]


@dataclass(frozen=True)
class Grid:
    name: str
    """For messages: the file's name, with the worksheet's."""
    title: str
    """The file's stem, with the worksheet's title."""
    lines: list[Line]
    width: int
    cell_count: int
    """Above `MAX_CELLS`, `lines` has only the top of the sheet, which is enough to tell a plain file by."""
    margin: int = 0
    """How many empty columns stand to the left."""
    notice: str = ""
    hidden_rows: frozenset[int] = frozenset()
    struck_rows: frozenset[int] = frozenset()
    """They count among the hidden ones."""
    annotations: tuple[Remark, ...] = ()

    def letter(self, place: int) -> str:
        return get_column_letter(self.margin + place + 1)


def read_grids(file_name: str, data: bytes) -> list[Grid]:
    """A text file's one grid, or those of a workbook's filled sheets. Raises `SheetError`."""
    check_size(len(data))
    stem = PurePath(file_name).stem
    if data.startswith(b"PK\x03\x04"):
        return _worksheets(file_name, stem, workbook.read_grids(data, MAX_ROWS))
    text, notice = decode(data)
    found = list(islice(_split(text), MAX_ROWS + HEADER_DEPTH + 1))
    if len(found) > MAX_ROWS + HEADER_DEPTH:
        raise too_many_rows(MAX_ROWS)
    return [_grid(file_name, stem, found, notice)] if found else []


def _worksheets(file_name: str, stem: str, sheets: list[Worksheet]) -> list[Grid]:
    filled = [sheet for sheet in sheets if sheet.records]
    hidden_sheets = ", ".join(sheet.title for sheet in sheets if sheet.hidden)
    grids: list[Grid] = []
    for sheet in filled:
        notices = [
            sheet.hidden_columns and _("Hidden columns are read like the others."),
            hidden_sheets and not grids and _("Hidden sheets were skipped: %(titles)s.") % {"titles": hidden_sheets},
        ]
        for number, cells in sheet.records:
            _spread(cells, sheet.spans.get(number, []))
        title = f"{stem} {sheet.title}" if len(filled) == 1 else sheet.title
        notice = " ".join(text for text in notices if isinstance(text, str) and text)
        grid = _grid(f"{file_name}, sheet {sheet.title}", title, sheet.records, notice)
        hidden, struck = frozenset(sheet.hidden_rows), frozenset(sheet.struck_rows)
        annotations = tuple(sheet.annotations[:MOST_REMARKS])
        grids.append(replace(grid, hidden_rows=hidden, struck_rows=struck, annotations=annotations))
    return grids


def _spread(cells: list[Cell], spans: list[range]) -> None:
    """A figure merged across several columns holds for each. Words so merged are a title or a group's name."""
    others = sum(cell != "" for cell in cells) - 1
    for span in spans if others else ():
        cell = cells[span.start] if span.start < len(cells) else ""
        figure = figure_in(_text(cell))
        if span.start and (is_dash(_text(cell)) or (figure and (others > 1 or not figure.unit))):
            cells.extend([""] * (span.stop - len(cells)))
            cells[span.start : span.stop] = [cell] * len(span)


def _split(text: str) -> Iterator[Record]:
    start = [line for line in text[:50_000].splitlines() if line.strip()][:200]
    counts = {delimiter: sum(delimiter in line for line in start) for delimiter in "\t;|,"}
    # Commas may be decimal, so they part cells only where nothing else does.
    delimiter = max("\t;|", key=counts.__getitem__)
    if 2 * counts[delimiter] < counts[","] or not counts[delimiter]:
        delimiter = ","
        if 2 * sum(bool(_SPACED_FIGURES.search(line)) for line in start) > counts[","]:
            text, delimiter = "\n".join(_tabbed(text.splitlines())), "\t"
    # A quotation mark alone in a cell says "as above".
    if text.count('"') == len(_LONE_QUOTE.findall(text)):
        text = text.replace('"', DITTO)
    return records(text, delimiter)


def _tabbed(lines: list[str]) -> Iterator[str]:
    """Lines copied from a PDF, whose cells are parted by spaces. One with fewer words than the rest is a title."""
    rows = [re.split(" {2,}", line.strip()) if "  " in line.strip() else _WORD_AND_UNIT.findall(line) for line in lines]
    usual = mode(len(cells) for cells in rows if cells)
    return (
        "\t".join(cells) if len(cells) >= usual or line[:1].isdigit() else line
        for line, cells in zip(lines, rows, strict=True)
    )


def _grid(name: str, title: str, found: list[Record], notice: str = "") -> Grid:
    filled = {place for _number, cells in found for place, cell in enumerate(cells) if cell != ""}
    margin, end = min(filled), max(filled) + 1
    lines = []
    count = len(found) * (end - margin)
    for number, cells in found if count <= MAX_CELLS else found[:HEADER_DEPTH]:
        padded = (*cells[margin:end], *[""] * (end - max(len(cells), margin)))
        lines.append(Line(number, padded, tuple(map(_text, padded))))
    return Grid(name, title, lines, end - margin, count, margin, notice)


def _text(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        return "#"
    return " ".join(cell[:LONGEST_TEXT].split()) if isinstance(cell, str) else number_text(cell)
