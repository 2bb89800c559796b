"""Expected values are from Rossi A04, ch. 4 to 7 and 17. R V 100/20 at 1400 rpm: 730 N·m, peak 1260, η 5.3/6.2."""

import pytest

from tests.selecting import EASY, edited, near, outcome, selection, worm

ROSSI = {"drive": "reducer", "families": ["rossi-a04"], "output_speed_rpm": 70, **EASY}
BUSY = {"load_class": "moderate", "hours_per_day": 16, "starts_per_hour": 32}


def first(**fields):
    return selection(**ROSSI | fields).candidates[0].designation


def test_the_factor_is_applied_once_to_the_demand():
    assert outcome(worm("r-v_81_20", **BUSY), "rating") == ("fail", near(300 * 1.6 * 1.12), 435)
    candidate = worm(**BUSY)
    assert outcome(candidate, "rating") == ("pass", near(537.6), 730)
    assert outcome(candidate, "thermal") == ("pass", near(2.572), 7.2)
    assert (candidate.required_factor, candidate.available_factor) == (near(1.792), near(730 / 300))
    assert first(output_torque_nm=300, **BUSY) == "R V 100 UO2A/20"


def test_a_check_shows_its_working_and_source():
    rating = worm(**BUSY).checks["rating"]
    assert rating.formula == "M₂·fs = 300 × 1.792 = 537.6 N·m ≤ MN₂ = 730 N·m"
    assert (rating.source_in("Rossi A04"), rating.basis) == ("Rossi A04, ch. 7", "printed")


def test_a_unit_near_its_thermal_limit_passes_at_20_and_fails_at_40():
    hot, cool = (worm("r-v_160_20", output_torque_nm=2200, ambient_c=ambient) for ambient in (40, 20))
    assert outcome(hot, "rating") == ("pass", 2200, 2240)
    assert outcome(hot, "thermal") == ("fail", near(18.289), 17.4)
    assert (cool.verdict, cool.checks["thermal"].limit) == ("pass", near(17.4 * 1.32))
    assert first(output_torque_nm=2200, ambient_c=40) == "R V 200 UO2A/20"
    assert first(output_torque_nm=2200, ambient_c=20) == "R V 160 UO2A/20"


@pytest.mark.parametrize(
    ("fields", "factor"),
    [
        ({"hours_per_day": 2}, 0.67),
        ({"hours_per_day": 2.1}, 0.85),
        ({"starts_per_hour": 5}, 1.06),
        ({"starts_per_hour": 8, "brake_motor": True}, 1.12),
        ({"starts_per_hour": 8, "direct_start": True, "motor_power_kw": 11, "excess_power_unused": True}, 1.12),
        ({"starts_per_hour": 8, "direct_start": True, "motor_power_kw": 9.2}, 1.06),
        ({"load_class": "heavy", "hours_per_day": 24, "starts_per_hour": 500}, 2.36 * 1.32),
        ({"prime_mover": "multi_cylinder"}, 1.25),
        ({"prime_mover": "single_cylinder"}, 1.5),
        ({"high_reliability": True}, 1.4),
        ({"service_factor": 2}, 2),
        ({"service_factor": 0.5}, 1),
        ({"atex": "2GD"}, 1.25),
        ({"atex": "3GD", "hours_per_day": 1}, 0.85),
        ({"load_inertia_kgm2": 4, "motor_inertia_kgm2": 0.005}, 1.25),  # K = 4/20²/0.005 = 2: moderate.
    ],
)
def test_service_factor(fields, factor):
    assert worm(**fields).required_factor == near(factor)


@pytest.mark.parametrize(
    ("fields", "factor"),
    [
        ({"ambient_c": 31}, 1),
        ({"ambient_c": 5}, 1.5),
        ({"duty_pct": 60}, 1.18),
        ({"duty_pct": 61}, 1),
        ({"duty_pct": 25, "ambient_c": 20}, 2),
        ({"duty_pct": 25, "duty_type": "S1"}, 1),
        ({"mounting": "B6"}, 0.9),
        ({"atex": "2GD"}, 0.8),
        ({"atex": "3GD", "mounting": "B7"}, 0.81),
    ],
)
def test_thermal_factor(fields, factor):
    assert worm(**fields).checks["thermal"].limit == near(7.2 * factor)


def test_peak_torque():
    assert outcome(worm(peak_torque_nm=1300), "peak_torque") == ("fail", 1300, 1260)
    assert outcome(worm(peak_torque_nm=1260), "peak_torque") == ("pass", 1260, 1260)
    assert worm(load_class="heavy").checks["peak_torque"].demand == 750


@pytest.mark.parametrize(
    "fields",
    [{"ambient_c": 50}, {"ambient_c": -1}, {"starts_per_hour": 501}, {"mounting": "VA"}, {"load_inertia_kgm2": 5}],
)
def test_what_the_catalogue_does_not_cover_goes_to_review(fields):
    assert worm(**fields).verdict == "review"


def test_nothing_passes_at_50_degrees():
    assert all(c.verdict != "pass" for c in selection(**ROSSI, output_torque_nm=300, ambient_c=50).candidates)


@pytest.mark.parametrize(("speed", "factor"), [(1800, 0.9), (2240, 0.8), (2800, 0.71)])
def test_rating_above_1400_rpm(speed, factor):
    candidate = worm(input_speed_rpm=speed, output_speed_rpm=speed / 20)
    assert candidate.checks["rating"].limit == near(730 * factor)
    assert candidate.checks["thermal"].limit == 7.2
    assert candidate.designation == f"R V 100 UO2A/20 n1 = {speed} rpm"


def test_input_speed_limits():
    assert worm(input_speed_rpm=3000, output_speed_rpm=150, output_torque_nm=100).verdict == "review"
    assert outcome(worm(input_speed_rpm=1800, output_speed_rpm=90, atex="3GD"), "input_speed") == ("fail", 1800, 1500)


def test_between_two_ratings_the_limit_is_no_more_than_the_straight_line():
    rating = worm(input_speed_rpm=1325, output_speed_rpm=66).checks["rating"]
    assert 740 < rating.limit <= (730 + 760) / 2
    assert rating.basis == "derived"


def test_the_low_speed_rating_holds_below_90_rpm():
    assert outcome(worm(input_speed_rpm=40, output_speed_rpm=2), "rating") == ("pass", 300, 1270)


def test_a_fitted_motor_counts_at_its_full_power_unless_that_is_ruled_out():
    full = 9550 * 5.5 * (5.3 / 6.2) / 70
    assert worm(motor_power_kw=5.5).checks["rating"].demand == near(full)
    assert worm(motor_power_kw=5.5, excess_power_unused=True).checks["rating"].demand == 300
    frequent = worm(motor_power_kw=5.5, excess_power_unused=True, starts_per_hour=16)
    assert frequent.checks["rating"].demand == near(full * 1.12)
    assert outcome(worm(motor_power_kw=2.2), "motor_power") == ("fail", near(2.572), 2.2)


def test_a_speed_range_is_checked_at_both_ends():
    assert worm(output_speed_min_rpm=28).verdict == "pass"
    # 3.2 kW at 28 rpm is 1091 N·m, and the unit is rated 1000 N·m at 560 rpm input.
    candidate = worm(output_speed_min_rpm=28, output_power_min_kw=3.2)
    assert outcome(candidate, "rating") == ("fail", near(1091.4), 1000)
    assert "low end" in candidate.checks["rating"].note


def test_torque_stays_constant_when_the_speed_differs():
    candidate = worm(output_speed_rpm=65, output_torque_nm=None, output_power_kw=2)
    assert candidate.checks["rating"].demand == near(9550 * 2 / 65)
    assert candidate.checks["thermal"].demand == near(2 * 70 / 65 / (5.3 / 6.2))


def test_a_dash_makes_the_rated_input_power_the_thermal_limit():
    thermal = worm("r-v_32_13", output_torque_nm=20, output_speed_rpm=108, atex="2GD").checks["thermal"]
    assert thermal.limit == pytest.approx(0.47 * 0.8, rel=0.01)


@pytest.mark.parametrize("table", ["thermal", "factors"])
def test_missing_data_is_never_a_pass(table):
    catalogues = edited("rossi-a04", **{table: lambda rows: []})
    assert worm(catalogues=catalogues).verdict == "review"


def test_every_listed_reducer_is_rated_from_355_to_2800_rpm():
    for speed in (355, 500, 900, 1400, 2800):
        fields = {"input_speed_rpm": speed, "output_speed_rpm": speed / 10, "speed_tolerance_pct": 100}
        found = selection(**ROSSI | fields, output_torque_nm=0.01).candidates
        single = [candidate for candidate in found if not candidate.unit.stages]
        assert len([c for c in single if c.unit.series == "R V"]) == 9 * 14 - 4
        assert {(c.checks["rating"].status, c.checks["peak_torque"].status) for c in single} == {("pass", "pass")}
