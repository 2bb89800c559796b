"""XLSX files. openpyxl's streaming parser is used directly: its read-only mode hides merged cells and formulas that
were never calculated, and both would read as empty.
"""

import io
import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from typing import IO, Any
from xml.etree.ElementTree import Element

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from catalogue.sheets.cells import Cell, Unreadable, text_cell, unambiguous_text
from catalogue.sheets.delimited import Record
from catalogue.sheets.limits import (
    HEADER_DEPTH,
    MAX_COLUMNS,
    MAX_SHEETS,
    MAX_UNPACKED_BYTES,
    MEGABYTE,
    SheetError,
    too_many_rows,
)

A_DATE = Unreadable("The spreadsheet has turned this cell into a date. Format the column as text and type it again.")
NOT_CALCULATED = Unreadable("The cell's formula has no result. Open the file in a spreadsheet and save it again.")

_ROW_END = re.compile(rb"</(?:\w+:)?row>")
_VALUE_END = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_LITERALS = re.compile(r'"[^"]*"|\\.')


def read_workbook(data: bytes, max_rows: int) -> list[tuple[str, list[Record]]]:
    """The title and filled rows of each visible worksheet."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _read(data, max_rows)
    except SheetError:
        raise
    except Exception as error:  # A damaged archive fails in zipfile, the XML parser or openpyxl, each in its own way.
        raise SheetError("The file is damaged, or is not an XLSX workbook. Save it again as XLSX or CSV.") from error


def _read(data: bytes, max_rows: int) -> list[tuple[str, list[Record]]]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise SheetError(f"The workbook unpacks to more than {MAX_UNPACKED_BYTES // MEGABYTE} MB. Split it.")
    reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    paths = {
        sheet.name: link.target
        for sheet, link in reader.parser.find_sheets()
        if sheet.state == "visible" and "chartsheet" not in link.Type
    }
    if len(paths) > MAX_SHEETS:
        raise SheetError(f"The workbook has more than {MAX_SHEETS} sheets, which is the limit.")
    if sum(max(0, _count_rows(reader.archive.open(path)) - HEADER_DEPTH) for path in paths.values()) > max_rows:
        raise too_many_rows(max_rows)
    reader.read_strings()
    apply_stylesheet(reader.archive, reader.wb)
    return [(title, _Parser(reader.archive.open(path), reader).records()) for title, path in paths.items()]


def _count_rows(source: IO[bytes]) -> int:
    """Filled rows, counted without parsing so that an oversized sheet is refused at once."""
    count = 0
    while chunk := source.read(MEGABYTE):
        count += sum(1 for row in _ROW_END.split(chunk)[:-1] if _VALUE_END.search(row))
    return count


class _Parser(WorkSheetParser):
    def __init__(self, source: IO[bytes], reader: Any) -> None:
        book = reader.wb
        super().__init__(source, reader.shared_strings, data_only=True, date_formats=book._date_formats)
        formats = {**BUILTIN_FORMATS, **dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))}
        self.percent_styles = {
            index
            for index, style in enumerate(book._cell_styles)
            if "%" in _LITERALS.sub("", formats.get(style.numFmtId, ""))
        }

    def parse_cell(self, element: Element) -> Any:
        parsed: Any = super().parse_cell(element)
        value = parsed["value"]
        cell: Cell
        if value is None:
            cell = NOT_CALCULATED if parsed["data_type"] == "n" and element.find(FORMULA_TAG) is not None else ""
        elif isinstance(value, str):
            cell = text_cell(unescape(value))
        elif isinstance(value, bool):
            cell = "yes" if value else "no"
        elif isinstance(value, int | float):
            cell = f"{unambiguous_text(value * 100)}%" if parsed["style_id"] in self.percent_styles else float(value)
        else:
            cell = A_DATE
        return parsed["column"], cell

    def records(self) -> list[Record]:
        found: list[Record] = []
        parsed: Any
        for number, parsed in self.parse():
            self.row_dimensions.clear()
            if filled := {column: cell for column, cell in parsed if cell != ""}:
                if max(filled) > MAX_COLUMNS:
                    raise SheetError(f"Row {number} has more than {MAX_COLUMNS} columns, which is the limit.")
                found.append((number, [filled.get(column, "") for column in range(1, max(filled) + 1)]))
        self._fill_merged(found)
        return found

    def _fill_merged(self, found: list[Record]) -> None:
        """A cell merged down several rows holds for each of them."""
        numbers = [number for number, _ in found]
        merged: Any = self.merged_cells
        for area in merged.mergeCell if merged else ():
            rows = found[bisect_left(numbers, area.min_row) : bisect_right(numbers, area.max_row)]
            if rows and rows[0][0] == area.min_row and area.min_col <= len(rows[0][1]):
                for _, cells in rows[1:]:
                    cells.extend([""] * (area.min_col - len(cells)))
                    cells[area.min_col - 1] = rows[0][1][area.min_col - 1]
