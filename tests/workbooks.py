"""Workbooks with formats, hidden parts and formulas, as spreadsheets and programs write them."""

import io
import re
import zipfile

import openpyxl


def workbook(*rows, hidden_rows=(), hidden_columns="", merged=(), hidden_sheet=None):
    """A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    sheet = book.active
    for number, row in enumerate(rows, 1):
        for column, given in enumerate(row, 1):
            value, code = given if isinstance(given, tuple) else (given, "General")
            sheet.cell(number, column, value).number_format = code
    for number in hidden_rows:
        sheet.row_dimensions[number].hidden = True
    for letter in hidden_columns:
        sheet.column_dimensions[letter].hidden = True
    for area in merged:
        sheet.merge_cells(area)
    if hidden_sheet:
        other = book.copy_worksheet(sheet)
        other.title, other.sheet_state = hidden_sheet, "hidden"
    book.save(file := io.BytesIO())
    return file.getvalue()


def with_results(content, result, settings='<calcPr calcId="191029"/>'):
    """Stores one result for every formula, with the workbook's calculation settings."""
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
        for name in source.namelist():
            xml = re.sub(r"</f><v ?(/>|></v>)", f"</f><v>{result}</v>", source.read(name).decode())
            copy.writestr(name, re.sub(r"<calcPr[^>]*/>", settings, xml))
    return file.getvalue()


def edited(content, change):
    """`change` is given the first worksheet."""
    book = openpyxl.load_workbook(io.BytesIO(content))
    change(book.active)
    book.save(file := io.BytesIO())
    return file.getvalue()
