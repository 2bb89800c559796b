"""XLSX files. openpyxl's streaming parser is used directly: its read-only mode hides merged cells and formulas that
were never calculated, and both would read as empty.
"""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from operator import itemgetter
from typing import IO, Any
from xml.etree.ElementTree import Element

from django.utils.translation import gettext as _
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.xml.functions import fromstring

from catalogue.messages import Message
from catalogue.sheets.cells import NOT_CALCULATED, UNCALCULATED_SUM, Cell, Labelled, Unreadable, text_cell
from catalogue.sheets.delimited import Record
from catalogue.sheets.formats import number_format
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

A_DATE = Unreadable(
    Message("The spreadsheet has turned this cell into a date. Format the column as text and type it again.")
)
A_CHANGING_FORMAT = Unreadable(
    Message("Conditional formatting may show this number with a unit or currency. Remove the rule, and name the unit.")
)

_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE_END = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_SHEET_TO_RECALCULATE = re.compile(rb"sheetCalcPr[^>]{0,80}fullCalcOnLoad=.(?:1|true)")
_SUM = re.compile(r"=?(?:SUM|SUBTOTAL)\(\s*(?:\d+,\s*)?(\$?[A-Z]+)\$?\d+:\1\$?\d+\)", re.IGNORECASE)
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
    if sum(max(0, count - HEADER_DEPTH) for count, _other in surveys.values()) > max_rows:
        raise too_many_rows(max_rows)
    reader.read_strings()
    apply_stylesheet(reader.archive, reader.wb)
    # Read from the XML, because openpyxl supplies fullCalcOnLoad where the file has none.
    settings = fromstring(reader.archive.read(reader.parser.workbook_part_name)).find("{*}calcPr")
    grids = [Grid(_unescaped(sheet.name), hidden=sheet.name not in paths) for sheet, _other in sheets]
    for grid, (sheet, link) in zip(grids, sheets, strict=True):
        if not grid.hidden:
            stale = surveys[sheet.name][1] or (settings is not None and _awaits_calculation(settings))
            _Parser(reader.archive.open(link.target), reader, stale, never_calculated=settings is None).fill(grid)
    return grids


def _survey(source: IO[bytes]) -> tuple[int, bool]:
    """The filled rows, counted without parsing so that an oversized sheet is refused at once, and whether the sheet
    asks to be recalculated.
    """
    count, stale = 0, False
    while chunk := source.read(MEGABYTE):
        count += sum(1 for row in _ROW_END.split(chunk)[:-1] if _VALUE_END.search(row))
        stale = stale or bool(_SHEET_TO_RECALCULATE.search(chunk))
    return count, stale


def _awaits_calculation(settings: Element) -> bool:
    """Programs that cannot calculate store 0 or an old result for each formula, and leave this request."""
    by_hand = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in _FALSE
    return by_hand or settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcCompleted") in _FALSE


def _unescaped(text: str) -> str:
    """An emoji is escaped as two halves, `_xD83D__xDE00_`, which must be joined. A lone half cannot be stored."""
    return unescape(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace") if "_x" in text else text


def _is_hidden(dimensions: dict[str, str], extent: str) -> bool:
    return dimensions.get("hidden") in _TRUE or float(dimensions.get(extent) or 1) == 0


class _Parser(WorkSheetParser):
    def __init__(self, source: IO[bytes], reader: Any, stale: bool, never_calculated: bool) -> None:
        book = reader.wb
        super().__init__(source, reader.shared_strings, data_only=True, date_formats=book._date_formats)
        codes = {**BUILTIN_FORMATS, **dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))}
        self.formats = {
            index: number_format(codes.get(style.numFmtId) or "") for index, style in enumerate(book._cell_styles)
        }
        self.labelling_styles = {
            index
            for index, style in enumerate(book._differential_styles.styles)
            if style.numFmt and (shown := number_format(style.numFmt.formatCode)) and shown.adds_text
        }
        self.stale, self.never_calculated = stale, never_calculated

    def parse_cell(self, element: Element) -> Any:
        parsed: Any = super().parse_cell(element)
        value, shown = parsed["value"], self.formats.get(parsed["style_id"])
        formula = element.find(FORMULA_TAG)
        cell: Cell
        if formula is not None and (
            self.stale or (value is None and parsed["data_type"] == "n") or (self.never_calculated and value == 0)
        ):
            cell = UNCALCULATED_SUM if _SUM.fullmatch(formula.text or "") else NOT_CALCULATED
        elif value is None:
            cell = ""
        elif isinstance(value, str):
            cell = text_cell(shown.text(_unescaped(value)) if shown else _unescaped(value))
        elif isinstance(value, bool):
            cell = "yes" if value else "no"
        elif isinstance(value, int | float):
            cell = shown.number(float(value)) if shown else float(value)
        else:
            cell = A_DATE
        return parsed["column"], cell

    def fill(self, grid: Grid) -> None:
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
        self._doubt_conditional_formats(grid)
        self._fill_merged(grid)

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
