"""Tables in CSV and XLSX files, read as people save them and written so that they read back the same. No Django.

    for sheet in read_sheets(file_name, content, ["tag", "torque_nm"], max_rows=1000):  # Raises SheetError.
        mark = sheet.decimal_mark(["torque_nm"])
        for row in sheet.rows:  # Skip and report a row that has a `problem`.
            cells = dict(zip(sheet.headers, row.cells))
            text_of(cells["tag"]), number_of(cells["torque_nm"], mark)  # Each raises CellError.

    write_xlsx([Table("Results", ["tag", "torque_nm"], [["=A1", 300]])])

A workbook's cell whose format shows a unit, a currency or a percentage arrives as `Labelled` text, such as "30 daNm".
A second header starts a second sheet. Hidden rows and totals are left out: tell the user `sheet.omissions`.
"""

from catalogue.sheets.cells import Cell, CellError, Labelled, flag_of, number_of, number_text, text_of
from catalogue.sheets.limits import MAX_BYTES, MAX_ROWS, SheetError, check_size
from catalogue.sheets.reader import Sheet, SheetRow, header_key, read_sheets
from catalogue.sheets.writer import XLSX_TYPE, Table, write_csv, write_xlsx

__all__ = [
    "MAX_BYTES",
    "MAX_ROWS",
    "XLSX_TYPE",
    "Cell",
    "CellError",
    "Labelled",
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
