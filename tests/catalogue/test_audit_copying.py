"""The audit of a range that staff copy in: quiet on true figures, and one finding for each slip."""

from dataclasses import replace

import pytest

from catalogue.audit import audit
from catalogue.shipped import shipped_catalogue
from catalogue.snapshot import Factor
from tests.catalogue.copying_faults import COPYING_FAULTS, changed, times
from tests.catalogue.irregular_ranges import (
    MAKERS,
    SHAPES,
    as_general,
    example_range,
    general,
    helical_bevel,
    no_power,
    one_speed,
    planetary,
    rating,
    worm,
)
from tests.catalogue.planted_faults import errors, new_findings


def findings(catalogue):
    return [finding for finding in audit(catalogue) if finding.rule not in ("step", "unread")]


def kinds(catalogue):
    return [(finding.severity, finding.rule) for finding in findings(catalogue)]


def rows_of(catalogue, table, /, **where):
    return [row for row in getattr(catalogue, table) if all(getattr(row, k) == v for k, v in where.items())]


def scaled(catalogue, table, column, factor, /, **where):
    rows = [row for row in rows_of(catalogue, table, **where) if getattr(row, column)]
    return changed(catalogue, table, {row: times(row, column, factor) for row in rows})


def copied(catalogue, source, title):
    copies = [replace(row, id=-row.id, **title) for row in rows_of(catalogue, "ratings", **source)]
    lost = rows_of(catalogue, "ratings", **source | title)
    return replace(catalogue, ratings=(*(row for row in catalogue.ratings if row not in lost), *copies))


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("make", MAKERS)
def test_a_true_range_has_no_findings(make, shape):
    assert [findings(SHAPES[shape](make(seed))) for seed in range(3)] == [[]] * 3


@pytest.mark.parametrize("slug", ["rossi-a04", "bonfiglioli-ran", "bonfiglioli-kr", "k-series"])
def test_a_shipped_makers_figures_pass_as_a_general_family(slug):
    assert errors(as_general(shipped_catalogue(slug))) == []


def test_the_example_range_has_no_findings():
    assert findings(example_range()) == []


@pytest.mark.parametrize("fault", COPYING_FAULTS)
def test_most_planted_faults_are_found(fault):
    results = [found for c in (example_range(), planetary(0)) for found in new_findings(c, COPYING_FAULTS[fault], 6)]
    assert sum(map(bool, results)) >= 0.75 * len(results) > 0


@pytest.mark.parametrize(
    ("table", "column", "where"),
    [
        ("ratings", "rated_torque", {"ratio": 15.5, "input_speed_rpm": 1400}),
        ("ratings", "input_power_kw", {"ratio": 15.5, "input_speed_rpm": 1400}),
        ("ratings", "output_radial", {"ratio": 15.5, "input_speed_rpm": 1400}),
        ("ratings", "input_radial", {"ratio": 15.5, "input_speed_rpm": 1400}),
        ("gearmotors", "service_factor", {"ratio": 30.2}),
        ("gearmotors", "output_speed_rpm", {"ratio": 30.2}),
        ("thermal", "power_kw", {"size": "055"}),
        ("shafts", "a_mm", {"sizes": ("055",), "shaft": "output"}),
        ("shafts", "max_radial", {"sizes": ("055",), "shaft": "output"}),
        ("factors", "value", {"table": "efficiency", "key": "055"}),
        ("factors", "value", {"table": "service_factor", "key": "uniform", "x": 8, "y": 60}),
    ],
)
def test_a_figure_ten_times_too_high_is_one_error_on_its_row(table, column, where):
    (row,) = rows_of(example_range(), table, **where)
    found = findings(scaled(example_range(), table, column, 10, **where))
    assert [(finding.severity, finding.row_id) for finding in found] == [("error", row.id)]


@pytest.mark.parametrize(
    ("column", "factor", "expected"),
    [
        ("rated_torque", 8.851, ("error", "efficiency")),
        ("rated_torque", 0.1, ("error", "efficiency")),
        ("input_power_kw", 1.341, ("warning", "input_power")),
        ("output_radial", 10, ("error", "magnitude")),
    ],
)
def test_a_column_in_the_wrong_unit_is_one_finding(column, factor, expected):
    assert kinds(scaled(helical_bevel(0), "ratings", column, factor)) == [expected]


def test_a_block_of_another_size_is_an_error_where_the_sizes_differ_at_other_speeds():
    (found,) = findings(copied(worm(0), {"size": "68", "input_speed_rpm": 900}, {"size": "54"}))
    assert (found.severity, found.rule, found.row) == ("error", "repeat", "W 54 i = 7 900 rpm")
    assert "W 68 i = 7 900 rpm" in found.message


def test_with_one_speed_two_sizes_may_truly_share_their_ratings():
    assert kinds(copied(no_power(one_speed(worm(0))), {"size": "68"}, {"size": "54"})) == [("warning", "repeat")]


def test_a_block_of_another_speed_is_an_error_only_if_its_powers_repeat_too():
    source, title = {"size": "54", "input_speed_rpm": 900}, {"input_speed_rpm": 1400}
    (found,) = findings(copied(worm(0), source, title))
    assert (found.severity, found.rule, found.row) == ("error", "repeat", "W 54 i = 7 1400 rpm")
    assert kinds(copied(no_power(worm(0)), source, title)) == [("warning", "repeat")]


def test_a_repeat_is_no_new_error_on_a_shipped_procedure():
    faulty = copied(no_power(one_speed(worm(0))), {"size": "68"}, {"size": "54"})
    assert {f.severity for f in audit(replace(faulty, procedure="rossi")) if f.rule == "repeat"} == {"warning"}


def test_a_rating_above_its_peak_is_an_error():
    rows = [rating("P", "1", 5, 1400, 110, 0.95, peak_torque=100)]
    assert kinds(general("peak", ratings=rows)) == [("error", "peak_torque")]


def test_a_power_is_read_to_within_its_rounding():
    # 9 N·m at 14 rpm is 0.0132 kW: at 94 % that prints as 0.01 kW, but no rounding makes it 0.05 kW.
    rows = [rating("H", "1", ratio, 1400, 9, 0.94) for ratio in (5, 10, 20, 50, 100)]
    assert rows[-1].input_power_kw == 0.01
    assert kinds(general("small", ratings=rows)) == []
    rows[-1] = replace(rows[-1], input_power_kw=0.05)
    assert kinds(general("small", ratings=rows)) == [("warning", "efficiency")]


def test_gearmotors_at_sixty_hertz_are_one_warning():
    motors = SHAPES["only gearmotors"](helical_bevel(0))
    faster = scaled(scaled(motors, "gearmotors", "output_speed_rpm", 1.24), "gearmotors", "torque", 1 / 1.24)
    assert kinds(faster) == [("warning", "speed")]


@pytest.mark.parametrize(("value", "severity"), [(1.19, "warning"), (1.1, "error")])
def test_a_factor_read_off_a_chart_may_dip_a_little(value, severity):
    factors = [Factor(table="starts_factor", x=x, value=v) for x, v in ((10, 1.2), (20, value))]
    assert kinds(general("chart", factors=factors)) == [(severity, "factor_direction")]


def test_many_errors_of_one_kind_are_told_once_on_a_shipped_procedure():
    found = errors(scaled(shipped_catalogue("bonfiglioli-ran"), "ratings", "input_power_kw", 0.1))
    assert [(finding.rule, finding.table) for finding in found] == [("efficiency", "ratings")]
