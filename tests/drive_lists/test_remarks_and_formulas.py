"""What a file says round its figures, and the results that it stores for formulas."""

import io
import re
import zipfile

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation

from catalogue.sheets import SheetError
from tests.drive_lists.test_stated_figures import BARE, BARE_CSV, NAMED, NAMED_CSV, error, figures, read
from tests.workbooks import edited, with_results, workbook

ASKS = '<calcPr calcId="124519" fullCalcOnLoad="1"/>'
ROW = ["A", 30, 56]


def replaced(content, pattern, text, **parts):
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(file := io.BytesIO(), "w") as copy:
        for name in source.namelist():
            copy.writestr(name, re.sub(pattern, text, source.read(name).decode()))
        for name, xml in parts.items():
            copy.writestr(name, xml)
    return file.getvalue()


def comment(cell, text):
    return lambda sheet: setattr(sheet[cell], "comment", Comment(text, "Ann"))


def notes(text):
    return lambda sheet: sheet.parent.create_sheet("Notes").append([text])


def prompt(sheet):
    sheet.add_data_validation(DataValidation(prompt="Enter in daNm", sqref="B2:B9"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f";Zork;\n{BARE_CSV}\nA;30;56", "Row 1 .*Zork"),
        (f";Kilopondmeter;Touren\n{BARE_CSV}\nA;30;56", "Kilopondmeter"),
        (f"Line 1;Zork;Blah\n{BARE_CSV}\nA;30;56", "Zork"),
        (f"Line 1;tm;\n{BARE_CSV}\nA;30;56", "Row 1 .*tm"),
        ("Zork;Blah\nOutput torque;Output speed\n30;56", "Row 1 .*Zork"),
        (f"{BARE_CSV}\n;10 Nm;10 rpm\nA;30;56", "Row 2 .*10 Nm"),
        (f"Units;Zork;Blah\nPlant 7\nHall 2\n{BARE_CSV}\nA;30;56", "Zork"),
        (f"{BARE_CSV}\n;10 Nm;\nA;30;56", "Row 2 .*10 Nm"),
        (f"{NAMED_CSV}\nA;30;56\n;1000 Nm;\nB;3;56", "Row 3 .*1000 Nm"),
        (f"{BARE_CSV}\nLine 1;10 Nm;\nA;30;56", "Row 2 .*10 Nm"),
        (f"{BARE_CSV}\nLine 1;Zork;Blah\nA;30;56", "Row 2 .*Zork"),
        (f"{BARE_CSV}\nA;30;56\nLine 2;tm;Touren\nB;30;56", "Row 3 .*tm"),
        (f"{NAMED_CSV}\nA;300;56\nMixers;P2;n2\nB;3;45", "Row 3 .*P2"),
        (f"Torque x 1000\n{BARE_CSV}\nA;3;56", "Row 1 says"),
        (f"Values in 1000 Nm\n{NAMED_CSV}\nA;3;56", "Row 1 says"),
        (f"Torques in daNm\n{NAMED_CSV}\nA;30;56", "Row 1 says"),
        (f"Torques in poundals\n{BARE_CSV}\nA;30;56", "Row 1 says"),
        (f"Temperatures in F\n{NAMED_CSV};ambient_c\nA;30;56;40", "Row 1 says"),
        (f"{BARE_CSV}\nA (torque in daNm);30;56", "Row 2 says"),
    ],
)
def test_words_that_may_be_another_unit_refuse_the_file(text, cause):
    with pytest.raises(SheetError, match=cause):
        read(text)


@pytest.mark.parametrize(
    "title",
    [
        "Author:;Bob",
        "Checked by;Dan",
        "Customer;Acme",
        "Currency;EUR",
        ";Load;Speed",
        ";Drehmoment;Drehzahl",
        ";T2;n2",
        "Prepared;Smith",
        ";Gearbox requirements",
        "Project;Mill;Draft",
        "Customer;Acme;Date;2030-01-02",
        "Speeds for the belt 800 x 1000",
        "Torques for the drives in 100 series conveyors",
        "Torque values in operation",
        "CV list",
    ],
)
def test_an_ordinary_title_refuses_nothing(title):
    assert figures(f"{title}\nTag;Output torque;Output speed;Output power\nA;30;56;") == [30]


@pytest.mark.parametrize("words", ["see drawing;ask Ann", "to be confirmed;?", "pending;-", "same;same"])
def test_a_drive_without_figures_leaves_the_others_sized(words):
    entries = read(f"{BARE_CSV}\nA;30;56\nB;{words}\nC;30;56").entries
    assert [bool(entry.errors) for entry in entries] == [False, True, False]


def test_a_first_drive_that_lacks_its_speed_is_one_bad_row():
    entries = read(f"{BARE_CSV}\nA;100 Nm;\nB;30 Nm;56").entries
    assert [bool(entry.errors) for entry in entries] == [True, False]


def test_a_unit_typed_in_the_first_cell_alone_may_hold_for_the_column():
    assert "daN·m" in error(f"{BARE_CSV}\nA;30 daNm;56\nB;25;56")
    assert figures(f"{NAMED_CSV}\nA;30 daNm;56\nB;25;56") == [300, 25]


@pytest.mark.parametrize(
    ("header", "change", "source"),
    [
        (BARE, comment("B1", "in daNm"), "comment on B1"),
        (NAMED, comment("B2", "This is lbf ft"), "comment on B2"),
        (BARE, notes("All torques are in daNm."), "sheet “Notes”"),
        (BARE, prompt, "prompt on B2:B9"),
        (BARE, lambda sheet: setattr(sheet, "title", "Torques in daNm"), "name of the sheet"),
        (BARE, lambda sheet: setattr(sheet.oddFooter.left, "text", "Torques in daNm"), "header or footer"),
    ],
)
def test_a_unit_beside_the_cells_refuses_the_file(header, change, source):
    with pytest.raises(SheetError, match=source):
        read(edited(workbook(header, ROW), change))


def test_a_unit_in_a_text_box_refuses_the_file():
    content = edited(workbook(BARE, ROW), comment("A2", "New"))
    box = {"xl/box.xml": "<wsDr><txBody><p><t>All torques</t></p><p><t>in daNm</t></p></txBody></wsDr>"}
    content = replaced(content, r'/comments" Target="[^"]*"', '/drawing" Target="/xl/box.xml"', **box)
    with pytest.raises(SheetError, match="text box says “All torques in daNm”"):
        read(content)


@pytest.mark.parametrize(
    ("header", "change"),
    [
        (BARE, comment("B2", "Dan: was 22 lbf ft")),
        (BARE, comment("A2", "The old plate is in daNm")),
        (NAMED, comment("B2", "Converted from lbf ft")),
        (NAMED, notes("The old list gave torques in daNm.")),
    ],
)
def test_a_remark_about_something_else_refuses_nothing(header, change):
    assert figures(edited(workbook(header, ROW), change)) == [30]


def test_what_is_struck_out_is_not_sized():
    def strike(sheet):
        for cell in (*sheet[2], sheet["B3"]):
            cell.font = Font(strike=True)

    contents = read(edited(workbook(NAMED, ["Old", 90, 56], ROW, ["B", 40, 56]), strike))
    questioned, sound = contents.entries
    assert contents.notices == ["Rows that are struck out were skipped: 2 (“Old”)."]
    assert "struck out" in questioned.errors["output_torque_nm"][0]
    assert sound.application["output_torque_nm"] == 40


def test_a_struck_or_raised_part_of_a_cell_is_no_digit_of_its_figure():
    corrected = CellRichText(TextBlock(InlineFont(strike=True), "1"), "350")
    assert figures(workbook(NAMED, ["A", corrected, 56])) == [350]
    with_a_footnote = CellRichText("30", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    assert "¹" in error(workbook(NAMED, ["A", with_a_footnote, 56]))


@pytest.mark.parametrize("total", [["Line 1 total", 450, 56], ["Line 1", "=SUM(B2:B3)", 84]])
def test_a_total_is_known_by_its_label_or_its_formula(total):
    assert figures(with_results(workbook(NAMED, ["A", 300, 56], ["B", 150, 28], total), 450)) == [300, 150]


def test_a_drive_for_several_loads_is_no_total():
    content = workbook(NAMED, ["A", 300, 56], ["B", 150, 56], ["Line shaft", "=SUM(B2:B3)", 56])
    assert figures(with_results(content, 450)) == [300, 150, 450]


@pytest.mark.parametrize(
    ("formula", "result"),
    [
        ("=B2*40", 1200),
        ("=2000*$B$2/(C2+4)", 1000),
        ("=-2^2*B2+2^3^2", 184),
        ("=B2*150%-5", 40),
        ("=ROUND(B2*PI(),1)", 94.2),
        ("=ROUNDUP(B2/7,0)+ROUNDDOWN(SQRT(C2),0)", 12),
        ('=IF(A2="a",MAX(B2:C2),MIN(B2,C2))', 56),
        ("=IF('My data'!C1,1,2)*SUM(A2:C2)", 172),
        ("=VLOOKUP(A2&1,'My data'!A1:B9,2,FALSE)", 700),
    ],
)
def test_a_workbook_that_asks_to_be_recalculated_is_read_where_its_result_is_right(formula, result):
    content = workbook([*NAMED, "output_radial_n"], [*ROW, formula])
    content = edited(content, lambda sheet: sheet.parent.create_sheet("My data").append(["A1", 700, False]))
    assert figures(with_results(content, result, ASKS), "output_radial_n") == [result]
    assert "recalculate" in error(with_results(content, result + 1, ASKS), "output_radial_n")


@pytest.mark.parametrize(
    "formula", ["=E2", "=D2", "=COUNTIF(B2,7)", "=Gone!A1", "=SUM(F1:XFD999999)", "=(((", "=9^9^9"]
)
def test_a_result_that_cannot_be_confirmed_is_an_error(formula):
    content = workbook([*NAMED, "output_radial_n", "input_radial_n"], [*ROW, formula, "=B2*40"])
    assert "recalculate" in error(with_results(content, 0, ASKS), "output_radial_n")


def test_a_formula_that_is_filled_down_is_checked_in_each_row():
    rows = [*ROW, "=B2*$C$2"], ["B", 30, 20, "=X"], ["C", 31, 56, "=X"]
    content = with_results(workbook([*NAMED, "output_radial_n"], *rows), 1680, ASKS)
    content = replaced(replaced(content, "<f>X</f>", '<f t="shared" si="0"/>'), "<f>", '<f t="shared" si="0">')
    assert [bool(entry.errors) for entry in read(content).entries] == [False, False, True]
