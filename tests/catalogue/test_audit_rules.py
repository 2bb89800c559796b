"""Rules that planted figures do not reach: references, factor tables and marks."""

from dataclasses import replace

import pytest

from catalogue.audit import audit
from catalogue.shipped import shipped_catalogue
from catalogue.snapshot import Catalogue, Factor, Option, Rating, Shaft, Size, ThermalPower
from tests.catalogue.planted_faults import errors, swap_rows


def rules(**tables):
    catalogue = Catalogue(slug="made-up", name="Made up", procedure="rossi", **tables)
    return [finding.rule for finding in audit(catalogue)]


def service_factors(*changes):
    cells = {("uniform", 8): 1, ("uniform", 16): 1.25, ("moderate", 8): 1.25, ("moderate", 16): 1.5, ("heavy", 8): 1.6}
    return tuple(
        Factor(table="service_factor", key=key, x=x, value=value)
        for (key, x), value in (cells | dict(changes)).items()
        if value is not None
    )


def test_a_revision_without_units_needs_no_factors():
    assert rules() == []
    assert rules(factors=service_factors()) == []


def test_a_revision_with_units_needs_its_procedures_factors():
    kr = shipped_catalogue("bonfiglioli-kr")
    without = replace(kr, factors=tuple(factor for factor in kr.factors if factor.table != "cycle_factor"))
    assert [(f.rule, f.row, f.row_id) for f in errors(without)] == [("missing_factor", "cycle_factor", None)]


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ((("heavy", 8), None), "missing_factor"),
        ((("heavy", 8), 16), "factor_bounds"),
        ((("uniform", 16), 0.9), "factor_direction"),
        ((("heavy", 8), 1.1), "factor_direction"),
        ((("heavy", 160), 2), "factor_axis"),
    ],
)
def test_a_factor_table_keeps_its_keys_bounds_and_direction(change, rule):
    assert rules(factors=service_factors(change)) == [rule]


def test_a_misspelt_factor_table_is_an_error():
    assert rules(factors=(Factor(table="reliabilty_factor", value=1.25),)) == ["unknown_factor"]


def test_a_constant_given_twice_is_an_error():
    assert rules(factors=tuple(Factor(table="reliability_factor", value=v) for v in (1.25, 1.4))) == ["duplicate"]


@pytest.mark.parametrize(
    ("columns", "rule"),
    [
        ({"sizes": ("63", "36")}, "unknown_size"),
        ({"excludes": ("B9",)}, "unknown_option"),
        ({"bearings": "HDB"}, "unknown_bearings"),
        ({"thermal_factor": 8}, "option_factor"),
        ({"min_ratio": 40, "max_ratio": 10}, "ratio"),
    ],
)
def test_an_option_must_refer_to_what_exists(columns, rule):
    option = Option(group="extra", code="X", label="Extra", **columns)
    assert rules(sizes=(Size(size="63"),), options=(option,)) == [rule]


def test_a_gearmotors_motor_must_be_listed():
    ran = shipped_catalogue("bonfiglioli-ran")
    found = errors(replace(ran, motors=tuple(motor for motor in ran.motors if motor.frame != "180L")))
    assert [(f.rule, f.table, f.row) for f in found] == [
        ("motor", "gearmotors", f"MRAN 48 i = {ratio} 180L 4 poles") for ratio in (1, 2)
    ]


def test_a_thermal_row_needs_a_power_or_a_dash():
    assert rules(thermal=(ThermalPower(size="63", speed_rpm=1400),)) == ["thermal"]


def test_a_dash_between_two_thermal_limits_is_an_error():
    rows = ((1400, 2.3), (1120, None), (900, 1.9))
    thermal = tuple(ThermalPower(size="63", ratio=10, speed_rpm=n, power_kw=p, not_limiting=not p) for n, p in rows)
    assert rules(thermal=thermal) == ["thermal"]


def test_a_thermal_power_that_sheds_more_heat_than_its_housing_is_an_error():
    rossi = shipped_catalogue("rossi-a04")
    row = next(t for t in rossi.thermal if (t.size, t.ratio, t.speed_rpm) == ("160", 10, 1400))
    found = errors(swap_rows(rossi, "thermal", {row: replace(row, power_kw=33.4)}))
    assert ("heat", row.id) in {(finding.rule, finding.row_id) for finding in found}


def test_two_swapped_angles_are_an_error():
    rossi = shipped_catalogue("rossi-a04")
    row = next(a for a in rossi.angle_loads if (a.size, a.bearings, a.speed_hours) == ("100", "", 1_400_000))
    loads = list(row.radial_a)
    loads[0], loads[3] = loads[3], loads[0]
    found = errors(swap_rows(rossi, "angle_loads", {row: replace(row, radial_a=tuple(loads))}))
    assert [(finding.rule, finding.row_id) for finding in found] == [("angle", row.id)]


def test_a_shaft_ten_times_too_long_is_an_error():
    assert rules(shafts=(Shaft(shaft="output", diameter_mm=48, length_mm=820),)) == ["shaft"]


@pytest.mark.parametrize("torque", [1e-30, 1e30])
def test_absurd_figures_are_findings_and_no_crash(torque):
    ratings = tuple(
        Rating(series="R", size="1", ratio=10, input_speed_rpm=speed, rated_torque=value)
        for speed, value in ((900, 100), (1400, torque))
    )
    assert "torque_trend" in rules(ratings=ratings)
