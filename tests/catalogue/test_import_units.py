"""A catalogue stores only the figures that its file states."""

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


def plan(content):
    return plan_import([("ratings.xlsx", content)], family_target(Family(procedure="ran", force_unit="N")))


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
    found = plan(workbook(*rows, hidden_rows=[3], hidden_columns="F", hidden_sheet="Last year"))
    assert [rating["size"] for rating in found.tables["ratings"].read] == ["8", "20"]
    for part in (
        "rows were skipped: 3 (",
        "totals were skipped: 5 (“Summe”).",
        "“Last year”",
        "like the others: chapter.",
    ):
        assert part in " ".join(found.notices)
