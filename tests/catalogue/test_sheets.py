import io
import zipfile
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.sheets import (
    MAX_BYTES,
    CellError,
    SheetError,
    Table,
    number_of,
    read_sheets,
    text_of,
    write_csv,
    write_xlsx,
)
from catalogue.sheets.cells import SPREADSHEET_ERRORS, tidy

HEADERS = ["name", "torque_nm"]
CLEAN = "name,torque_nm\nØ 40 at 20 °C,13.75\nSecond,1355.9\n"
ROWS = [("Ø 40 at 20 °C", Decimal("13.75")), ("Second", Decimal("1355.9"))]


def understood(data, **limits):
    (sheet,) = read_sheets("file", data, HEADERS, **limits)
    mark = sheet.decimal_mark(["torque_nm"])
    assert not any(row.problem for row in sheet.rows)
    rows = (dict(zip(sheet.headers, row.cells, strict=True)) for row in sheet.rows)
    return [(text_of(row["name"]), number_of(row["torque_nm"], mark)) for row in rows]


def workbook(rows, adjust=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    adjust(book.active)
    book.save(file := io.BytesIO())
    return file.getvalue()


SAVED_AS = {
    **{name: CLEAN.encode(name) for name in ("utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-le", "utf-16-be")},
    "semicolons": "name;torque_nm\r\nØ 40 at 20 °C;13,75\r\nSecond;1.355,90\r\n".encode(),
    "tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "old Mac line ends": CLEAN.replace("\n", "\r").encode(),
    "a title": f"sep=,\nRatings; 2027; name\n\n{CLEAN}".encode(),
    "empty rows": CLEAN.replace("\n", "\n\n,\n").encode(),
    "a spare delimiter": CLEAN.replace("5\n", "5,\n").replace("9\n", "9,\n").encode(),
    "case and order": 'Torque (N·m), NAME \n13.75,Ø 40 at 20 °C\n"1,355.90", Second\n'.encode(),
    "a repeated header": CLEAN.replace("Second", "name,torque_nm\nSecond").encode(),
    "a workbook": workbook(
        [["Ratings"], [], [None, *HEADERS], [None, ROWS[0][0], 13.75], [], [None, "Second", "1 355,9"]]
    ),
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_as_people_save_it_gives_the_clean_rows(form):
    assert understood(SAVED_AS[form]) == ROWS


def test_rows_keep_the_numbers_that_a_spreadsheet_shows():
    (sheet,) = read_sheets("f.csv", b'Title\n\nname,torque_nm\n"two\nlines",1\n\nb,2\n', HEADERS)
    assert (sheet.header_row, [row.number for row in sheet.rows]) == (3, [4, 6])


@pytest.mark.parametrize("text", ["name;torque_nm\na;1,450", 'name,torque_nm\na,"1,450"', "name,torque_nm\n2.5,1.450"])
def test_a_number_that_nothing_in_its_file_explains_is_ambiguous(text):
    with pytest.raises(CellError, match="ambiguous"):
        understood(text.encode())


def test_other_numbers_settle_an_ambiguous_one():
    assert understood(b"name;torque_nm\na;1,450\nb;2.5")[0][1] == 1450
    assert understood(b"name;torque_nm\na;1,450\nb;2,5")[0][1] == Decimal("1.45")
    assert understood(b"name,torque_nm\na,1.125")[0][1] == Decimal("1.125")


def test_a_decimal_comma_that_splits_a_cell_marks_the_row():
    (sheet,) = read_sheets("f.csv", b"name,torque_nm,note\na,13,75,\nb,2,\n", HEADERS)
    assert ["more cells" in row.problem for row in sheet.rows] == [True, False]


def test_a_workbooks_numbers_are_exact_and_merged_cells_repeat():
    data = workbook([HEADERS, [63.0, 1.125], [None, 0.1 + 0.2]], lambda sheet: sheet.merge_cells("A2:A3"))
    assert understood(data) == [("63", Decimal("1.125")), ("63", Decimal("0.3"))]


def test_a_percentage_keeps_its_sign():
    data = workbook([HEADERS, [0.6, 1]], lambda sheet: setattr(sheet["A2"], "number_format", "0%"))
    assert understood(data) == [("60%", 1)]


@pytest.mark.parametrize(("cell", "cause"), [("=1+1", "no result"), (date(2026, 7, 7), "date"), ("#REF!", "#REF!")])
def test_a_spoilt_cell_is_never_read_as_empty(cell, cause):
    with pytest.raises(CellError, match=cause):
        understood(workbook([HEADERS, ["a", cell]]))


def oversized_archive():
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(101 * 1024 * 1024))
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "empty"),
        (lambda: b"a,b\n1,2", "No header row"),
        (lambda: b"name,Name\n1,2", "name twice"),
        (lambda: b'name,torque_nm\n"open,1\nb,2', "Row 2 has a quotation mark"),
        (lambda: "name\nПривод".encode("cp1251"), "Line 2 .* encoding"),
        (lambda: "name\n株式会社".encode("cp932"), "Line 2 .* encoding"),
        (lambda: b"\xd0\xcf\x11\xe0", "old XLS"),
        (lambda: workbook([HEADERS])[:900], "damaged"),
        (lambda: bytes(MAX_BYTES + 1), "10 MB"),
        (oversized_archive, "100 MB"),
        (lambda: b"name\n" + b"a\n" * 100_001, "100,000 rows"),
    ],
)
def test_an_unreadable_file_is_refused_with_its_cause(make, cause):
    with pytest.raises(SheetError, match=cause):
        read_sheets("file", make(), HEADERS)


@pytest.mark.parametrize("write", [write_csv, lambda table: write_xlsx([table])])
def test_the_row_limit_is_exact(write):
    assert len(understood(write(Table("t", HEADERS, [["a", 1]] * 5)), max_rows=5)) == 5
    for count in (6, 60):
        with pytest.raises(SheetError, match="more than 5 rows"):
            understood(write(Table("t", HEADERS, [["a", 1]] * count)), max_rows=5)


def test_text_that_looks_like_a_formula_stays_text():
    table = Table("t", HEADERS, [["=SUM(A1)", -5]])
    cell = openpyxl.load_workbook(io.BytesIO(write_xlsx([table]))).active["A2"]
    assert (cell.value, cell.data_type) == ("=SUM(A1)", "s")
    assert write_csv(table).endswith(b"\n'=SUM(A1),-5\n")


TEXTS = st.one_of(st.text("=+-@'\" ,;|\t\na1", max_size=6), st.text(max_size=8)).filter(
    lambda text: text not in SPREADSHEET_ERRORS
)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.tuples(TEXTS, st.decimals(-(10**6), 10**6, places=3)), min_size=1, max_size=8))
def test_what_is_written_reads_back(rows):
    table = Table("t", HEADERS, [(text, float(number)) for text, number in rows])
    expected = [(" ".join(tidy(text).split()), number) for text, number in rows]
    assert understood(write_csv(table)) == expected
    assert understood(write_xlsx([table])) == expected


@settings(derandomize=True, max_examples=200)
@given(st.binary(max_size=60), st.sampled_from([b"", b"name,torque_nm\n", b"PK\x03\x04", b"\xff\xfe"]))
def test_any_bytes_give_rows_or_a_message(data, start):
    try:
        sheets = read_sheets("file", start + data, HEADERS)
    except SheetError:
        return
    assert all(len(row.cells) == len(sheet.headers) for sheet in sheets for row in sheet.rows)
