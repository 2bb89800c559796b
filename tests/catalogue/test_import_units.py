"""A catalogue stores only the figures that its file states."""

from dataclasses import replace

import pytest

from catalogue.importing.plan import plan_import
from catalogue.importing.target import family_target
from catalogue.models import Family
from tests.workbooks import with_results, workbook

HEADER = ["series", "size", "ratio", "input_speed_rpm", "rated_torque_nm", "chapter"]
IN_DANM = [header.replace("_nm", "_danm") for header in HEADER]
NO_UNIT = [header.replace("_nm", "") for header in HEADER]


def row(torque, size=8):
    return ["RAN", size, 1, 1400, torque, "ch. 1"]


def units(torque):
    return [None, None, None, "1/min", torque]


def plan(content, stored=(), merge=False):
    target = replace(family_target(Family(procedure="ran", force_unit="N")), stored=lambda name: list(stored))
    return plan_import([("ratings.xlsx", content)], target, merge=merge)


@pytest.mark.parametrize(
    ("rows", "torques"),
    [
        ([HEADER, row(30), IN_DANM, row(30, 15)], [30, 300]),
        ([units("daN·m"), NO_UNIT, row(30)], [300]),
        ([NO_UNIT, units("[Nm]"), row(30), units("daNm"), row(30, 15)], [30, 300]),
        ([HEADER, units("Nm"), row((30, '0" N·m"')), row("40 Nm", 15)], [30, 40]),
        ([HEADER, ["RAN", (8, '"RAN "0'), (2, '"1:"0'), (1400, '0" rpm"'), 30, "ch. 1"]], [30]),
    ],
)
def test_units_that_agree_are_read(rows, torques):
    found = plan(workbook(*rows))
    assert found.problems == []
    assert [rating["rated_torque"] for rating in found.tables["ratings"].read] == torques
    assert found.tables["ratings"].read[0]["size"] == "8"


@pytest.mark.parametrize(
    ("rows", "number", "cause"),
    [
        ([units("lbf·in"), HEADER, row(30)], 1, "“lbf·in”, but the column is in N·m"),
        ([HEADER, units("poundals"), row(30)], 2, "poundals"),
        ([IN_DANM, row((30, '0" Nm"'))], 2, "“Nm”, but the column is in daN·m"),
        ([HEADER, row((0.3, "0%"))], 2, "“%”"),
        ([HEADER, row((3000, "0,"))], 2, "holds 3000"),
        ([HEADER, row("=A1")], 2, "recalculate"),
        ([[*HEADER, "input_power_hp"], [*row(30), 1]], 1, "input_power_kw, in kW: convert"),
        ([[*HEADER, "peak_torque_knm"], [*row(30), 1]], 1, "peak_torque_nm, in N·m: convert"),
        ([[*HEADER, "peek_torque_danm"], [*row(30), 1]], 1, "Do you mean peak_torque_danm?"),
    ],
)
def test_a_figure_in_doubt_is_refused(rows, number, cause):
    (problem,) = plan(with_results(workbook(*rows), 0, '<calcPr fullCalcOnLoad="1"/>')).problems
    assert problem.row == number
    assert cause in problem.message


def test_what_is_hidden_or_a_total_is_named():
    rows = HEADER, row(30), row(40, 15), row(50, 20), ["Summe", None, None, None, 80]
    found = plan(workbook(*rows, hidden_rows=[3], hidden_columns="F", hidden_sheet="Last year"), merge=True)
    assert [rating["size"] for rating in found.tables["ratings"].read] == ["8", "20"]
    for part in (
        "rows were skipped: 3 (",
        "totals were skipped: 5 (“Summe”).",
        "“Last year”",
        "like the others: chapter.",
    ):
        assert part in " ".join(found.notices)


@pytest.mark.parametrize(("hidden", "torques"), [([3], [35, 40]), ([2, 3], None)])
def test_a_filter_takes_no_row_out_of_a_table_and_changes_none_unseen(hidden, torques):
    stored = plan(workbook(HEADER, row(30), row(40, 15))).tables["ratings"].after
    found = plan(workbook(HEADER, row(35), row(40, 15), hidden_rows=hidden), stored)
    if torques:
        assert found.problems == []
        assert [rating["rated_torque"] for rating in found.tables["ratings"].after] == torques
    else:
        assert "would leave out hidden or filtered rows: 2." in found.problems[0].message


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([["Torques in lbf in"], HEADER, row(30)], "Row 1 says"),
        ([["Torque values × 0.1"], HEADER, row(30)], "Row 1 says"),
        ([[*HEADER, "unit"], [*row(30), "lbf·in"]], "figures are in lbf·in: convert"),
    ],
)
def test_another_unit_in_a_title_or_a_column_of_its_own_is_an_error(rows, cause):
    (problem,) = plan(workbook(*rows)).problems
    assert cause in problem.message


@pytest.mark.parametrize("title", ["Torques in N·m (lbf·in on page 9)", "Torques converted from daNm (2030)"])
def test_a_title_that_agrees_is_no_error(title):
    assert plan(workbook([title], [*HEADER, "unit"], [*row(30), "Nm"])).problems == []
