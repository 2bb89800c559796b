"""XLSX files. openpyxl's streaming parser is used directly: its read-only mode hides merged cells and formulas that
were never calculated, and both would read as empty.
"""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from functools import partial
from itertools import islice
from operator import itemgetter
from typing import IO, Any
from xml.etree.ElementTree import Element

from django.utils.translation import gettext as _
from openpyxl.cell.rich_text import CellRichText
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.xml.constants import ARC_SHARED_STRINGS
from openpyxl.xml.functions import fromstring

from catalogue.messages import Message
from catalogue.sheets.annotations import annotations_of
from catalogue.sheets.cells import NOT_CALCULATED, UNCALCULATED_SUM, Cell, Labelled, Unreadable, is_figure, text_cell
from catalogue.sheets.delimited import Record
from catalogue.sheets.formats import number_format
from catalogue.sheets.formulas import Address, Checker, Formula
from catalogue.sheets.grids import Grid
from catalogue.sheets.limits import (
    HEADER_DEPTH,
    MAX_COLUMNS,
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    MEGABYTE,
    SheetError,
    too_many_rows,
)
from catalogue.sheets.remarks import MOST_REMARKS

A_DATE = Unreadable(
    Message("The spreadsheet has turned this cell into a date. Format the column as text and type it again.")
)
A_CHANGING_FORMAT = Unreadable(
    Message("Conditional formatting may show this number with a unit or currency. Remove the rule, and name the unit.")
)
STRUCK_OUT = Unreadable(Message("The cell is struck out. Empty it, or remove the line through it."))

_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE_END = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_SHEET_TO_RECALCULATE = re.compile(rb"sheetCalcPr[^>]{0,80}fullCalcOnLoad=.(?:1|true)")
_SUM = re.compile(r"=?(?:SUM|SUBTOTAL)\(\s*(?:\d+,\s*)?(\$?[A-Z]+)\$?\d+:\1\$?\d+\)", re.IGNORECASE)
_MARKED_TEXT = re.compile(rb"<(?:\w+:)?strike|superscript")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_TRUE, _FALSE = ("1", "true"), ("0", "false")


def read_workbook(data: bytes, max_rows: int) -> list[tuple[str, list[Record]]]:
    """The title and filled rows of each visible worksheet. `read_grids` also tells which rows are hidden."""
    return [(grid.title, grid.records) for grid in read_grids(data, max_rows) if not grid.hidden]


def read_grids(data: bytes, max_rows: int) -> list[Grid]:
    """Every worksheet. Raises `SheetError`."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _read(data, max_rows)
    except SheetError:
        raise
    except Exception as error:  # A damaged archive fails in zipfile, the XML parser or openpyxl, each in its own way.
        raise SheetError(_("The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.")) from error


def _read(data: bytes, max_rows: int) -> list[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise SheetError(
                _("The workbook unpacks to more than {most} MB. Split it.").format(most=MAX_UNPACKED_BYTES // MEGABYTE)
            )
    reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    sheets = [(sheet, link) for sheet, link in reader.parser.find_sheets() if "chartsheet" not in link.Type]
    paths = {sheet.name: link.target for sheet, link in sheets if sheet.state == "visible"}
    if len(paths) > MAX_SHEETS:
        raise SheetError(
            _("The workbook has more than {max_sheets} sheets, which is the limit.").format(max_sheets=MAX_SHEETS)
        )
    surveys = {name: _survey(reader.archive.open(path)) for name, path in paths.items()}
    if sum(max(0, count - HEADER_DEPTH) for count, *_other in surveys.values()) > max_rows:
        raise too_many_rows(max_rows)
    # Reading text run by run is slower, and is needed only where a part is struck out or raised.
    has_strings = ARC_SHARED_STRINGS in reader.valid_files
    reader.rich_text = has_strings and _survey(reader.archive.open(ARC_SHARED_STRINGS))[2]
    reader.read_strings()
    apply_stylesheet(reader.archive, reader.wb)
    # Read from the XML, because openpyxl supplies fullCalcOnLoad where the file has none.
    settings = fromstring(reader.archive.read(reader.parser.workbook_part_name)).find("{*}calcPr")
    grids = [Grid(_unescaped(sheet.name), hidden=sheet.name not in paths) for sheet, _other in sheets]
    parsers = []
    for grid, (sheet, link) in zip(grids, sheets, strict=True):
        if not grid.hidden:
            stale, marked = surveys[sheet.name][1:]
            stale = stale or (settings is not None and _awaits_calculation(settings))
            parser = _Parser(reader.archive.open(link.target), reader, grid, stale, settings is None, marked)
            parser.fill()
            grid.annotations = list(islice(annotations_of(reader.archive, link.target, parser), MOST_REMARKS))
            parsers.append(parser)
    _check_formulas(parsers)
    for parser in parsers:
        parser.finish()
    return grids


def _check_formulas(parsers: list["_Parser"]) -> None:
    formulas = {address: formula for parser in parsers for address, formula in parser.formulas.items()}
    if not formulas:
        return
    rows = {parser.grid.title: dict(parser.grid.records) for parser in parsers}
    flags = {address: flag for parser in parsers for address, flag in parser.flags.items()}
    checker = Checker(formulas, partial(_stored, rows, flags))
    verdicts = {address: checker.holds(address) for address in formulas}
    for (title, number, column), formula in formulas.items():
        if not verdicts[title, number, column]:
            rows[title][number][column - 1] = UNCALCULATED_SUM if _SUM.fullmatch(formula.text) else NOT_CALCULATED
        elif formula.result == "":
            rows[title][number][column - 1] = ""
    for parser in parsers:
        parser.grid.records = [record for record in parser.grid.records if any(cell != "" for cell in record[1])]


def _stored(rows: dict[str, dict[int, list[Cell]]], flags: dict[Address, bool], address: Address) -> object:
    if address in flags:
        return flags[address]
    title, number, column = address
    cells = rows[title].get(number, [])
    cell = cells[column - 1] if column <= len(cells) else ""
    if isinstance(cell, Unreadable):
        raise LookupError(address)
    return cell.stored if isinstance(cell, Labelled) else None if cell == "" else cell


def _survey(source: IO[bytes]) -> tuple[int, bool, bool]:
    """The filled rows, counted without parsing so that an oversized sheet is refused at once; whether the sheet asks
    to be recalculated; and whether parts of texts are struck out or raised.
    """
    count, stale, marked = 0, False, False
    while chunk := source.read(MEGABYTE):
        count += sum(1 for row in _ROW_END.split(chunk)[:-1] if _VALUE_END.search(row))
        stale = stale or bool(_SHEET_TO_RECALCULATE.search(chunk))
        marked = marked or bool(_MARKED_TEXT.search(chunk))
    return count, stale, marked


def _awaits_calculation(settings: Element) -> bool:
    """Programs that cannot calculate store 0 or an old result for each formula, and leave this request."""
    by_hand = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in _FALSE
    return by_hand or settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcCompleted") in _FALSE


def _unescaped(text: str) -> str:
    """An emoji is escaped as two halves, `_xD83D__xDE00_`, which must be joined. A lone half cannot be stored."""
    return unescape(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace") if "_x" in text else text


def _as_shown(runs: CellRichText) -> str:
    """Without the parts that are struck out, and with a footnote's raised digit kept apart from the figure's own."""
    shown = ""
    for run in runs:
        font = getattr(run, "font", None)
        if not (font and font.strike):
            raised = font and font.vertAlign == "superscript" and shown[-1:].isdigit()
            shown += str(run).translate(_RAISED) if raised else str(run)
    return shown


def _is_hidden(dimensions: dict[str, str], extent: str) -> bool:
    return dimensions.get("hidden") in _TRUE or float(dimensions.get(extent) or 1) == 0


class _Parser(WorkSheetParser):
    def __init__(
        self, source: IO[bytes], reader: Any, grid: Grid, stale: bool, never_calculated: bool, rich_text: bool
    ) -> None:
        book = reader.wb
        super().__init__(
            source, reader.shared_strings, data_only=True, date_formats=book._date_formats, rich_text=rich_text
        )
        codes = {**BUILTIN_FORMATS, **dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))}
        self.formats = {
            index: number_format(codes.get(style.numFmtId) or "") for index, style in enumerate(book._cell_styles)
        }
        self.labelling_styles = {
            index
            for index, style in enumerate(book._differential_styles.styles)
            if style.numFmt and (shown := number_format(style.numFmt.formatCode)) and shown.adds_text
        }
        self.striking_styles = {
            index for index, style in enumerate(book._cell_styles) if book._fonts[style.fontId].strike
        }
        self.grid, self.stale, self.never_calculated = grid, stale, never_calculated
        self.formulas: dict[Address, Formula] = {}
        """Those whose results are to be checked."""
        self.flags: dict[Address, bool] = {}
        self.shared: dict[str | None, tuple[str, int, int]] = {}
        self.struck: dict[int, list[int]] = {}

    def parse_cell(self, element: Element) -> Any:
        parsed: Any = super().parse_cell(element)
        value, shown = parsed["value"], self.formats.get(parsed["style_id"])
        formula = element.find(FORMULA_TAG)
        struck = parsed["style_id"] in self.striking_styles
        if isinstance(value, CellRichText):
            remaining = _as_shown(value)
            value, struck = (remaining, False) if remaining.strip() else (str(value), True)
        cell: Cell
        if value is None:
            cell = NOT_CALCULATED if formula is not None and (self.stale or parsed["data_type"] == "n") else ""
        elif isinstance(value, str):
            cell = text_cell(shown.text(_unescaped(value)) if shown else _unescaped(value))
        elif isinstance(value, bool):
            cell = "yes" if value else "no"
            self.flags[self.grid.title, parsed["row"], parsed["column"]] = value
        elif isinstance(value, int | float):
            cell = shown.number(float(value)) if shown else float(value)
        else:
            cell = A_DATE
        if formula is not None:
            self._note_formula(formula, parsed, cell)
        if struck and cell != "":
            self.struck.setdefault(parsed["row"], []).append(parsed["column"] - 1)
        return parsed["column"], cell

    def _note_formula(self, formula: Element, parsed: dict[str, Any], cell: Cell) -> None:
        """Programs that cannot calculate store 0, so that result is checked in any workbook."""
        row, column, result = parsed["row"], parsed["column"], parsed["value"]
        text, first_row, first_column = written = (formula.text or "", row, column)
        if formula.get("t") == "shared":
            text, first_row, first_column = self.shared.setdefault(formula.get("si"), written)
        if _SUM.fullmatch(text):
            self.grid.summing_rows.add(row)
        if cell != "" and (self.stale or result == 0 or cell is NOT_CALCULATED):
            in_doubt = self.stale or self.never_calculated or result is None
            shift = (row - first_row, column - first_column)
            stored = "" if result is None and parsed["data_type"] == "str" else result
            self.formulas[self.grid.title, row, column] = Formula(text, stored, in_doubt, shift)

    def fill(self) -> None:
        grid = self.grid
        parsed: Any
        dimensions: Any
        for number, parsed in self.parse():
            if filled := {column: cell for column, cell in parsed if cell != ""}:
                if max(filled) > MAX_COLUMNS:
                    raise SheetError(
                        _("Row {number} has more than {max_columns} columns, which is the limit.").format(
                            number=number, max_columns=MAX_COLUMNS
                        )
                    )
                grid.records.append((number, [filled.get(column, "") for column in range(1, max(filled) + 1)]))
                if (dimensions := self.row_dimensions.get(str(number))) and _is_hidden(dimensions, "ht"):
                    grid.hidden_rows.add(number)
            self.row_dimensions.clear()
        for dimensions in self.column_dimensions.values():
            if _is_hidden(dimensions, "width"):
                last = min(int(dimensions.get("max", dimensions["min"])), MAX_COLUMNS)
                grid.hidden_columns.update(range(int(dimensions["min"]) - 1, last))

    def finish(self) -> None:
        self._strike_out(self.grid)
        self._doubt_conditional_formats(self.grid)
        self._fill_merged(self.grid)

    def _strike_out(self, grid: Grid) -> None:
        """A whole row is withdrawn. One cell may be withdrawn or only questioned, so it is an error."""
        for number, cells in grid.records if self.struck else ():
            places = self.struck.get(number, [])
            if len(places) == sum(cell != "" for cell in cells) > 1 and any(map(is_figure, cells)):
                grid.struck_rows.add(number)
            else:
                for place in places:
                    cells[place] = STRUCK_OUT
        grid.hidden_rows |= grid.struck_rows

    def _doubt_conditional_formats(self, grid: Grid) -> None:
        """Which unit such a cell shows depends on a formula, and formulas are not calculated here."""
        for formatting in self.formatting:
            if any(rule.dxfId in self.labelling_styles for rule in formatting.rules):
                for area in formatting.sqref.ranges:
                    start = bisect_left(grid.records, area.min_row, key=itemgetter(0))
                    for _other, cells in grid.records[
                        start : bisect_right(grid.records, area.max_row, key=itemgetter(0))
                    ]:
                        for place in range(area.min_col - 1, min(area.max_col, len(cells))):
                            if isinstance(cells[place], float | Labelled):
                                cells[place] = A_CHANGING_FORMAT

    def _fill_merged(self, grid: Grid) -> None:
        """A cell merged down several rows holds for each of them."""
        found = grid.records
        numbers = [number for number, _other in found]
        merged: Any = self.merged_cells
        for area in merged.mergeCell if merged else ():
            if area.min_col < area.max_col <= MAX_COLUMNS:
                grid.spans.setdefault(area.min_row, []).append(range(area.min_col - 1, area.max_col))
            rows = found[bisect_left(numbers, area.min_row) : bisect_right(numbers, area.max_row)]
            if rows and rows[0][0] == area.min_row and area.min_col <= len(rows[0][1]):
                for _other, cells in rows[1:]:
                    cells.extend([""] * (area.min_col - len(cells)))
                    cells[area.min_col - 1] = rows[0][1][area.min_col - 1]
