"""A drive is sized only on figures that its file states. 1 lbf·ft is 1.35582 N·m, and 1 kp is 9.80665 N."""

import io

import openpyxl
import pytest
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from catalogue.sheets import SheetError
from catalogue.shipped import shipped_catalogues
from configurator.drive_lists.reading import read_drive_list
from configurator.inputs import InvalidApplication, read_application
from tests.workbooks import with_results, workbook

BARE = ["Tag", "Output torque", "Output speed"]
NAMED = ["Tag", "Output torque (N·m)", "Output speed (rpm)"]
BARE_CSV, NAMED_CSV = ";".join(BARE), ";".join(NAMED)


def read(content, system="metric"):
    content = content.encode() if isinstance(content, str) else content
    return read_drive_list("list", content, shipped_catalogues(), system)


def figures(content, field="output_torque_nm"):
    entries = read(content).entries
    assert [entry.errors for entry in entries if entry.errors] == []
    return pytest.approx([entry.application.get(field, 0) for entry in entries], rel=1e-4)


def error(content, field="output_torque_nm"):
    return read(content).entries[-1].errors[field][0]


@pytest.mark.parametrize(
    "second",
    [
        "Tag;Output power (kW);Output speed (rpm)\nB;3;45",
        ";;\nOutput speed;output_power_kw\n45;3",
        "Tag;Output speed;Output power;Load class;Hours a day\nB;45;3;heavy;8",
        ";W;rpm\nTag;Output power;Output speed\nB;3000;45",
        "Tag;Output power;Output speed\n;W;rpm\nB;3000;45",
    ],
)
def test_a_second_header_holds_for_the_rows_under_it(second):
    text = f"{NAMED_CSV}\nA;290;56\n{second}"
    assert figures(text) == [290, 0]
    assert figures(text, "output_power_kw") == [0, 3]


def test_a_header_that_a_filter_hides_still_holds():
    content = workbook(NAMED, ["A", 290, 56], ["Tag", "Output power", "Output speed"], ["B", 3, 45], hidden_rows=[3])
    assert figures(content, "output_power_kw") == [0, 3]


@pytest.mark.parametrize(
    ("content", "torques"),
    [
        (f";lbf·ft;rpm\n{BARE_CSV}\nA;250;56", [338.95]),
        (f"Plant 7\nUnits;[daN·m];1/min\n\n{BARE_CSV}\nA;30;56", [300]),
        (f";daNm;\nPlant 7\n{BARE_CSV}\nA;30;56", [300]),
        (f"{BARE_CSV}\n;kpm;\nA;30;56", [294.2]),
        (f"{BARE_CSV}\n-;(in kNm);U/min\nA;0,3;56\nB;250 Nm;56", [300, 250]),
        (f"{NAMED_CSV}\n;Nm;min⁻¹\nA;30;56", [30]),
        (f"{BARE_CSV}\n;Nm;rpm\nA;30;56\nLine 2;daNm;rpm\nB;30;56", [30, 300]),
        (f"{BARE_CSV}\n;daNm;rpm\nA;30;56\n{BARE_CSV}\n;daNm;rpm\nB;20;56", [300, 200]),
        ("Output torque;Output speed\ndaNm;\n30;56", [300]),
        ("Drives\nOutput torque;Output speed\n30;56", [30]),
        (f"Revision;C\n;Load;Motion\n{BARE_CSV}\nA;30;56", [30]),
        (f"{BARE_CSV}\n;M₂;n₂\nA;30;56", [30]),
        (workbook(BARE, [None, "daNm"], ["A", 30, 56], merged=["A1:A2", "C1:C2"]), [300]),
        (workbook(BARE, [None, "daNm"], ["A", 30, 56], hidden_rows=[2]), [300]),
        (
            workbook([None, "daNm"], ["Tag", "Peak torque", *BARE[1:]], ["A", 60, 30, 56], merged=["B1:C1"]),
            [300],
        ),
        ("Tag;Output torque (daNm);Output speed (1/min)\nA;29;56", [290]),
        ("output_torque_danm,output_speed_rpm\n29,56", [290]),
        ("Output torque in lbf·in;Output speed [U/min]\n1800;56", [203.37]),
        (f"Torques in N·m, motors of 5 hp\n{BARE_CSV}\nA;30;56", [30]),
    ],
    ids=lambda value: "xlsx" if isinstance(value, bytes) else None,
)
def test_a_unit_in_a_row_or_a_header_is_heeded(content, torques):
    assert figures(content) == torques


def test_an_inch_sign_in_a_header_is_not_lost():
    text = f'{NAMED_CSV};output_element;Output pitch diameter (")\nA;30;56;chain;4'
    assert figures(text, "output_pitch_mm") == [101.6]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (f"{BARE_CSV}\n;poundals;\nA;30;56", "Row 2 .*poundals"),
        (f"{BARE_CSV}\n;Kilopondmeter;\nA;30;56", "Kilopondmeter"),
        (f";dyn·cm;\n{BARE_CSV}\nA;30;56", "Row 1 .*dyn·cm"),
        (f";ozf·in;rpm\n{BARE_CSV}\nA;30;56", "ozf·in"),
        (f"{BARE_CSV}\nA;30;56\n;tm;\nB;30;56", "Row 3 .*tm"),
        (f"{BARE_CSV}\n;10 Nm;rpm\nA;30;56", "Row 2 holds units"),
        (f"{NAMED_CSV}\n;daNm;rpm\nA;30;56", "daNm” disagrees"),
        (f";daNm;\n{BARE_CSV}\n;Nm;\nA;30;56", "Column B"),
        (f"{BARE_CSV}\nA;30;56\n;daNm;rpm", "Row 3 holds units"),
        (f"All torques in lbf ft\n{BARE_CSV}\nA;30;56", "Row 1 says"),
        (f"Imperial\n{BARE_CSV}\nA;30;56", "Row 1 says"),
        (f"{NAMED_CSV}\nA;30;56\nFrom here in daNm\nB;30;56", "Row 3 says"),
        (f"{NAMED_CSV}\nA;290;56\nName;Leistung;Drehzahl\nB;3;45", "Row 3 .*Leistung"),
        (f"{NAMED_CSV}\nA;290;56\nTag;P;n\nB;3;45", "no column “P”"),
        (f"{NAMED_CSV}\nA;290;56\n;Output power;\nB;3;45", "Row 3 .*Output power"),
        (f"{NAMED_CSV}\nA;290;56\nLine 2;Output power (kW);50 Hz\nB;3;45", "Row 3 .*Output power"),
        (f"{NAMED_CSV}\nA;290;56\nMixers, in kW\nB;3;45", "Row 3 .*Mixers"),
        ("Output torque (daNm);Output speed\noutput_torque_nm;output_speed_rpm\n3;45", "Rows 1 and 2"),
        (f";10 Nm;\n{BARE_CSV}\nA;30;56", "Row 1 .*10 Nm"),
        (f";Poundals;\n{BARE_CSV}\nA;30;56", "Row 1 .*Poundals"),
        ("Output torque (kW);Output speed\n3;56", "names “kW”"),
        ("Output torque (%);Output speed\n3;56", "names “%”"),
        ("drive;Load cycle\n;daNm\nservo;1:300:40", "daNm"),
    ],
)
def test_a_unit_that_is_unknown_or_in_doubt_refuses_the_file(content, cause):
    with pytest.raises(SheetError, match=cause):
        read(content)


def test_a_drive_that_awaits_its_figures_is_one_bad_row():
    entries = read(f"{BARE_CSV}\nHP pump;tbd;tbd\nB;30;56\n;n/a;?").entries
    assert [bool(entry.errors) for entry in entries] == [True, False, True]


@pytest.mark.parametrize(
    ("cell", "torque"),
    [
        ((30, '0" daNm"'), 300),
        ((250, '#,##0.0\\ "lbf·ft";[Red]\\-0'), 338.95),
        ((30, "0\\ \\d\\a\\N\\m"), 300),
        ((30, 'General" daNm"'), 300),
        (("30", '@" daNm"'), 300),
        ((1.125, '0.0" kNm"'), 1125),
        ((1200, '0.0,"k"'), 1200),
        ((1200, '0.0," kNm"'), 1200),
        ((300, '[>=1000]0.0," kNm";0" Nm"'), 300),
        ((290.4, "#,##0_);(#,##0)"), 290.4),
        ((1290, "#\\ ##0"), 1290),
        ((290, '"ca. "0.00E+00'), 290),
    ],
)
def test_a_unit_in_a_cells_format_is_heeded(cell, torque):
    assert figures(workbook(BARE, ["A", cell, (56, '0" 1/min"')])) == [torque]


@pytest.mark.parametrize(
    ("header", "cell", "cause"),
    [
        (NAMED, (30, '0" daNm"'), "shows daN·m, but the column is in N·m"),
        (BARE, (3, '0" kW"'), "“kW”"),
        (BARE, (12, '0"k"'), "“k”"),
        (BARE, (0.6, "0%"), "“%”"),
        (BARE, (30, "[$€-407] 0"), "“€”"),
        (BARE, (12000, "0,"), "holds 12000"),
        (BARE, (300, '0"."0'), "holds 300"),
        (BARE, (300, ";;;"), "holds 300"),
    ],
)
def test_a_format_that_leaves_two_readings_is_an_error(header, cell, cause):
    assert cause in error(workbook(header, ["A", cell, 56]))


def test_a_format_may_scale_the_headers_unit_or_count_pieces():
    rows = [*NAMED, "Qty", "Starts an hour"], ["A", (1200, '0.0," kNm"'), 56, (2, '0" Stk."'), (10, '0"/h"')]
    (entry,) = read(workbook(*rows)).entries
    assert (entry.application["output_torque_nm"], entry.quantity, entry.application["starts_per_hour"]) == (
        1200,
        2,
        10,
    )


def test_a_unit_from_conditional_formatting_is_an_error():
    book = openpyxl.load_workbook(io.BytesIO(workbook(BARE, ["A", 30, 56])))
    style = DifferentialStyle(numFmt=NumberFormat(200, '0" daNm"'))
    book.active.conditional_formatting.add("B2:B99", Rule("expression", formula=["$A$2<>0"], dxf=style))
    book.save(file := io.BytesIO())
    assert "Conditional formatting" in error(file.getvalue())


def test_a_bare_cell_among_cells_in_another_unit_is_an_error():
    assert "daN·m" in error(workbook(BARE, ["A", (30, '0" daNm"'), 56], ["B", 30, 56]))


def test_a_formatted_cell_does_not_settle_the_decimal_mark_of_typed_ones():
    assert "ambiguous" in error(workbook(BARE, ["A", (7.5, '0.0" Nm"'), 56], ["B", "1.450", 56]))


@pytest.mark.parametrize(
    ("result", "settings"),
    [
        (0, '<calcPr fullCalcOnLoad="1"/>'),
        (900, '<calcPr fullCalcOnLoad="true"/>'),
        (900, '<calcPr calcMode="manual" calcOnSave="0"/>'),
        (0, ""),
        (0, '<calcPr calcId="191029"/>'),
    ],
)
def test_a_result_that_was_never_calculated_is_an_error(result, settings):
    content = workbook([*NAMED, "output_radial_n"], ["A", 300, 70, "=B2*40"])
    assert "recalculate it and save" in error(with_results(content, result, settings), "output_radial_n")


@pytest.mark.parametrize(("formula", "result"), [("=B2*40", 12000), ("=B2-300", 0), ("=COUNTIF(B2,7)", 0)])
def test_a_calculated_result_is_read(formula, result):
    content = workbook([*NAMED, "output_radial_n"], ["A", 300, 70, formula])
    assert figures(with_results(content, result), "output_radial_n") == [result]


@pytest.mark.parametrize(
    "total",
    [
        ["Total line 1", 440, 84],
        ["Line 1 subtotal", 840],
        ["Zwischensumme", 1],
        ["TOTALE:", 440],
        ["Sous-total", "440,0", "84"],
        ["Gesamtmoment", 440],
        [None, 440, 84],
        [None, 440, "Итого"],
        ["Line 1", 440, None, "Total"],
        ["Total line 1", "=SUM(B2:B4)"],
    ],
    ids=str,
)
def test_hidden_rows_and_totals_are_named_and_not_sized(total):
    contents = read(workbook(NAMED, ["A", 290, 56], ["Old", 400, 45], ["B", 150, 28], total, hidden_rows=[3]))
    assert [entry.tag for entry in contents.entries] == ["A", "B"]
    hidden, totals = contents.notices
    assert "Hidden or filtered rows were skipped: 3 (“Old”)." in hidden
    assert totals.startswith("Rows of totals were skipped: 5")


@pytest.mark.parametrize("tag", ["Total mixed ration mixer", "Sump pump", "Totalizer belt", "Summer line"])
def test_a_machine_named_like_a_total_is_sized(tag):
    assert figures(f"{NAMED_CSV}\nA;100;56\n{tag};100;56\nB;100;56\n{tag};300;56") == [100, 100, 100, 300]


def test_hidden_columns_and_sheets_are_named():
    content = workbook([*NAMED, "Peak torque (N·m)"], ["A", 290, 56, 900], hidden_columns="D", hidden_sheet="Old")
    assert figures(content, "peak_torque_nm") == [900]
    sheets, columns = read(content).notices
    assert ("“Old”" in sheets, "“Peak torque (N·m)”" in columns) == (True, True)
    with pytest.raises(SheetError, match=r"“Factor”\. It is hidden"):
        read(workbook([*NAMED, "Factor"], ["A", 290, 56, 2], hidden_columns="D"))


def test_a_figure_above_the_header_is_named_as_not_read():
    assert "not read: 1." in read(f"Ambient temperature;55\n{NAMED_CSV}\nA;290;56").notices[0]


@pytest.mark.parametrize(("escaped", "shown"), [("_xD83D__xDE00_", "😀"), ("_xD83D_", "\ufffd")])
def test_an_escaped_emoji_is_read(escaped, shown):
    assert read(workbook(NAMED, [escaped, 290, 56])).entries[0].tag == shown
    with pytest.raises(SheetError, match=f"no column “{shown}”"):
        read(workbook([*NAMED, escaped], ["A", 290, 56, 1]))


@pytest.mark.parametrize("header", ["Outpt torque (daNm)", "output_torque_tm", "starts_per_minute", "Peek torque kNm"])
def test_no_hint_for_a_column_changes_its_unit(header):
    with pytest.raises(SheetError, match="convert the figure") as refusal:
        read(f"tag;output_speed_rpm;{header}\nA;56;29")
    assert "Did you mean" not in str(refusal.value)


@pytest.mark.parametrize(
    ("field", "hint"),
    [
        ("output_torque_danm", "output_torque_nm, in N·m: convert"),
        ("output_torque_kn_m", "output_torque_nm, in N·m: convert"),
        ("output_power_hp", "output_power_kw, in kW: convert"),
        ("output_power_w", "output_power_kw, in kW: convert"),
        ("ambient_f", "ambient_c, in °C: convert"),
        ("load_inertia_kgcm2", "load_inertia_kgm2, in kg·m²: convert"),
        ("hours_per_week", "hours_per_day, in h: convert"),
        ("output_torqe_nm", "Did you mean output_torque_nm?"),
        ("outputTorqueNm", "Did you mean output_torque_nm?"),
        ("output_torque", "Did you mean output_torque_nm? It is in N·m."),
        ("loadclass", "Did you mean load_class?"),
    ],
)
def test_no_hint_for_a_field_changes_its_unit(field, hint):
    with pytest.raises(InvalidApplication) as fault:
        read_application({field: 3}, shipped_catalogues())
    assert hint in fault.value.errors[field][0]
