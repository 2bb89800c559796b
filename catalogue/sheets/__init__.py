"""Tables in CSV and XLSX files, read as people save them and written so that they read back the same. No Django."""

from catalogue.sheets.cells import Cell, CellError, flag_of, number_of, number_text, text_of
from catalogue.sheets.limits import MAX_BYTES, MAX_ROWS, SheetError, check_size
from catalogue.sheets.reader import Sheet, SheetRow, header_key, read_sheets
from catalogue.sheets.writer import XLSX_TYPE, Table, write_csv, write_xlsx

__all__ = [
    "MAX_BYTES",
    "MAX_ROWS",
    "XLSX_TYPE",
    "Cell",
    "CellError",
    "Sheet",
    "SheetError",
    "SheetRow",
    "Table",
    "check_size",
    "flag_of",
    "header_key",
    "number_of",
    "number_text",
    "read_sheets",
    "text_of",
    "write_csv",
    "write_xlsx",
]
