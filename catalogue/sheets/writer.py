"""Files that open correctly in a spreadsheet, where text never runs as a formula."""

import csv
import io
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from catalogue.sheets.cells import tidy, unambiguous_text
from catalogue.sheets.delimited import FORMULA_START

XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
TEXT_FORMAT = "@"

Value = str | float | Decimal | bool | None


@dataclass(frozen=True)
class Table:
    title: str
    headers: Sequence[str]
    rows: Sequence[Sequence[Value]]
    text_headers: Collection[str] = ()
    """Columns that a workbook formats as text, so that a typed 09 stays 09."""


def write_csv(table: Table) -> bytes:
    """UTF-8 with a byte-order mark, without which Excel garbles ° and Ø."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(_csv_field, row) for row in (table.headers, *table.rows))
    return text.getvalue().encode("utf-8-sig")


def _csv_field(value: Value) -> str:
    if value is None or isinstance(value, bool):
        return "yes" if value else ""
    if isinstance(value, str):
        text = tidy(value).replace("\r", "\n")
        return f"'{text}" if FORMULA_START.match(text) else text
    return unambiguous_text(value)


def write_xlsx(tables: Iterable[Table]) -> bytes:
    book = Workbook(write_only=True)
    for table in tables:
        sheet = book.create_sheet(table.title)
        sheet.freeze_panes = "A2"
        for place, header in enumerate(table.headers):
            column = sheet.column_dimensions[get_column_letter(place + 1)]
            longest = max((len(str(row[place] or "")) for row in table.rows[:200]), default=0)
            column.width = min(60, max(8, len(header), longest) + 3)
            if header in table.text_headers:
                column.number_format = TEXT_FORMAT
        headings = [_xlsx_cell(sheet, header) for header in table.headers]
        for heading in headings:
            heading.font = Font(bold=True)
        sheet.append(headings)
        for row in table.rows:
            sheet.append([_xlsx_cell(sheet, value) for value in row])
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _xlsx_cell(sheet: Any, value: Value) -> Any:
    if isinstance(value, bool):
        value = "yes" if value else None
    if not isinstance(value, str):
        return value
    cell = WriteOnlyCell(sheet, tidy(value) or None)
    cell.data_type = "s"
    cell.number_format = TEXT_FORMAT
    return cell
