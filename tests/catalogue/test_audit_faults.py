"""The audit passes the shipped catalogues and small corrections, and stops faults planted in them."""

from dataclasses import replace

import pytest

from catalogue.audit import audit
from catalogue.shipped import shipped_catalogue, shipped_catalogues
from tests.catalogue.planted_faults import CORRECTIONS, FAULTS, errors, scaled, swap_rows, trials

ROSSI, RAN, KR, K = "rossi-a04", "bonfiglioli-ran", "bonfiglioli-kr", "k-series"

# A row of each table that a check reads: how to find it, its main figure, and the column beside that.
ROWS = [
    (ROSSI, "ratings", {"size": "100", "ratio": 20, "input_speed_rpm": 1400}, "rated_torque", "peak_torque"),
    (ROSSI, "ratings", {"series": "R IV", "size": "80", "input_speed_rpm": 900}, "input_power_kw", "output_power_kw"),
    (ROSSI, "gearmotors", {"size": "100", "ratio": 25, "frame": "100LA"}, "service_factor", "torque"),
    (ROSSI, "motors", {"frame": "90L", "poles": 4}, "power_kw", "starting_torque_ratio"),
    (ROSSI, "thermal", {"size": "160", "ratio": 20, "speed_rpm": 1400}, "power_kw", "ratio"),
    (ROSSI, "shaft_loads", {"series": "R V", "size": "80", "speed_rpm": 900}, "radial", "combined_thrust"),
    (ROSSI, "angle_loads", {"size": "100", "bearings": "", "speed_hours": 900_000}, "max_radial", "max_thrust"),
    (ROSSI, "final_stages", {"size": "100", "output_speed_rpm": 9}, "rated_torque", "peak_torque"),
    (ROSSI, "factors", {"table": "service_factor", "key": "moderate", "x": 16}, "value", "x"),
    (RAN, "ratings", {"size": "28", "ratio": 2, "input_speed_rpm": 900}, "rated_torque", "input_power_kw"),
    (RAN, "gearmotors", {"size": "38", "ratio": 2}, "torque", "service_factor"),
    (RAN, "shaft_loads", {"size": "20", "shaft": "input", "speed_rpm": 1400}, "radial", "speed_rpm"),
    (KR, "ratings", {"size": "30", "ratio": 2}, "rated_torque", "acceleration_torque"),
    (KR, "shaft_loads", {"size": "30", "bearings": "HDB"}, "radial", "thrust"),
    (K, "gearmotors", {"ratio": 27.78}, "torque", "output_radial"),
]
each_row = pytest.mark.parametrize(
    ("slug", "table", "key", "column", "beside"), ROWS, ids=[f"{row[0]}-{row[1]}-{row[3]}" for row in ROWS]
)


def find(catalogue, table, key):
    return next(row for row in getattr(catalogue, table) if all(getattr(row, k) == v for k, v in key.items()))


def test_the_shipped_catalogues_have_no_errors():
    assert {catalogue.slug: errors(catalogue) for catalogue in shipped_catalogues() if errors(catalogue)} == {}


def test_ran_powers_that_disagree_with_their_torque_are_warnings():
    found = [(finding.severity, finding.row) for finding in audit(shipped_catalogue(RAN))]
    assert found == [("warning", "RAN 15 i = 1 900 rpm"), ("warning", "RAN 15 i = 2 900 rpm")]


@each_row
@pytest.mark.parametrize("factor", [10, 0.1])
def test_a_slipped_decimal_is_an_error(slug, table, key, column, beside, factor):
    catalogue = shipped_catalogue(slug)
    row = find(catalogue, table, key)
    found = errors(swap_rows(catalogue, table, {row: scaled(row, column, factor)}))
    assert row.id in {finding.row_id for finding in found}


@each_row
def test_swapped_columns_are_an_error(slug, table, key, column, beside):
    catalogue = shipped_catalogue(slug)
    row = find(catalogue, table, key)
    swapped = replace(row, **{column: getattr(row, beside), beside: getattr(row, column)})
    assert errors(swap_rows(catalogue, table, {row: swapped}))


@pytest.mark.parametrize(
    ("slug", "table", "key", "source", "label"),
    [
        (ROSSI, "ratings", {"size": "100", "ratio": 20}, {"input_speed_rpm": 1250}, {"input_speed_rpm": 1400}),
        (ROSSI, "ratings", {"ratio": 20, "input_speed_rpm": 90}, {"size": "125"}, {"size": "100"}),
        (ROSSI, "gearmotors", {"ratio": 25, "frame": "100LA", "poles": 4}, {"size": "81"}, {"size": "80"}),
        (ROSSI, "thermal", {"size": "200", "speed_rpm": 900}, {"ratio": 20}, {"ratio": 32}),
        (ROSSI, "shaft_loads", {"series": "R V", "speed_rpm": 355}, {"size": "40"}, {"size": "32"}),
        (ROSSI, "angle_loads", {"size": "100", "torque": 400}, {"speed_hours": 560e3}, {"speed_hours": 1400e3}),
        (ROSSI, "final_stages", {"size": "125"}, {"output_speed_rpm": 1.12}, {"output_speed_rpm": 11.2}),
        (RAN, "ratings", {"size": "28", "input_speed_rpm": 1400}, {"ratio": 4}, {"ratio": 2}),
        (RAN, "gearmotors", {"ratio": 2}, {"size": "38"}, {"size": "28"}),
        (RAN, "shaft_loads", {"shaft": "output", "speed_rpm": 300}, {"size": "48"}, {"size": "38"}),
        (KR, "ratings", {"ratio": 2}, {"size": "40"}, {"size": "30"}),
        (KR, "shaft_loads", {"bearings": ""}, {"size": "20"}, {"size": "10"}),
        (K, "gearmotors", {}, {"ratio": 31.67}, {"ratio": 27.78}),
    ],
)
def test_figures_under_a_slid_label_are_an_error(slug, table, key, source, label):
    catalogue = shipped_catalogue(slug)
    slid = replace(find(catalogue, table, key | source), **label)
    assert errors(swap_rows(catalogue, table, {find(catalogue, table, key | label): slid}))


@pytest.mark.parametrize("fault", [name for name in FAULTS if "daN" in name])
@pytest.mark.parametrize(("slug", "table"), sorted({row[:2] for row in ROWS if row[1] not in ("thermal", "factors")}))
def test_a_wrong_unit_is_an_error(slug, table, fault):
    assert trials(shipped_catalogue(slug), table, FAULTS[fault], 1) == [True]


@pytest.mark.parametrize("factor", [10, 0.1])
def test_a_whole_thermal_table_ten_times_off_is_an_error(factor):
    rossi = shipped_catalogue(ROSSI)
    faulty = swap_rows(rossi, "thermal", {row: scaled(row, "power_kw", factor) for row in rossi.thermal})
    assert [(finding.rule, finding.table, finding.row_id) for finding in errors(faulty)] == [
        ("magnitude", "thermal", None)
    ]


@pytest.mark.parametrize("correction", CORRECTIONS)
@pytest.mark.parametrize(
    ("slug", "table"), sorted({row[:2] for row in ROWS if row[1] not in ("motors", "angle_loads", "factors")})
)
def test_a_small_correction_is_no_error(slug, table, correction):
    count = 2 if slug == ROSSI else 20
    assert trials(shipped_catalogue(slug), table, CORRECTIONS[correction], count) == [False] * count


def test_derating_a_whole_unit_only_warns_about_its_gearmotors():
    rossi = shipped_catalogue(ROSSI)
    lowered = {row: scaled(row, "rated_torque", 0.8) for row in rossi.reducers["R V", "100", 20]}
    found = audit(swap_rows(rossi, "ratings", lowered))
    assert {finding.severity for finding in found} == {"warning"}
    assert ("capacity", "MR V 100 i = 20 100LA 4 poles") in {(finding.rule, finding.row) for finding in found}
