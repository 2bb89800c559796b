"""Expected values are worked from Rossi's ch. 2b, 5 and 15, and from the other makers' peak limits."""

import pytest

from catalogue.shipped import shipped_catalogue
from tests.selecting import EASY, SERVO_CYCLE, checked, near, outcome, selection, worm, worm_gearmotor
from tests.sizing.test_k_series import helical
from tests.sizing.test_ran import bevel

RATED_11_KW = 9550 * 11 / 1400


def large_worm(**fields):
    """MR V 250 with 11 kW at 22.2 rpm. Its motor starts with twice its rated torque, and ηs is 0.44."""
    return worm_gearmotor("mr-v_250_63_160m_4p_11kw", **{"output_speed_rpm": 22.2} | fields)


def mran(key="mran_28_4_112m_4p_4kw", **fields):
    """Printed as 108 N·m at 350 rpm, on a reducer rated 150 N·m."""
    return checked("bonfiglioli-ran", key, **{"output_torque_nm": 50, "output_speed_rpm": 350, **EASY} | fields)


def test_short_duty_adds_no_torque_to_break_the_load_away():
    job = {"output_torque_nm": 4400, "duty_type": "S3", "duty_pct": 15, "starts_per_hour": 6, "direct_start": True}
    candidate = large_worm(**job)
    assert candidate.checks["torque"].status == "pass"
    assert outcome(candidate, "breakaway") == ("fail", 4400, near(2 * RATED_11_KW * 63 * 0.44))


def test_a_combined_unit_breaks_away_through_both_worms():
    candidate = worm_gearmotor("r-v_161_32_with_mr-v_80_25_100la_6p_1.5kw", output_speed_rpm=1.125)
    assert candidate.checks["breakaway"].limit == near(2.6 * 9550 * 1.5 / 900 * 32 * 25 * 0.5 * 0.5)


def test_a_motor_that_cannot_start_in_star_delta_is_ordered_as_a_direct_start():
    light, heavy = (large_worm(output_torque_nm=torque) for torque in (2000, 2200))
    assert outcome(light, "breakaway") == ("pass", 2000, near(RATED_11_KW * 63 * 0.44))
    assert (light.required_factor, light.conditions) == (1, [])
    # Four starts count as eight.
    assert (heavy.verdict, heavy.required_factor) == ("pass", 1.06)
    assert (
        heavy.conditions
        == heavy.warnings
        == ["Start the motor direct on line: in star-delta it cannot start this load."]
    )
    assert large_worm(output_torque_nm=2200, direct_start=False).conditions
    assert not large_worm(output_torque_nm=2200, direct_start=True).conditions


def test_a_motor_of_your_own_is_taken_to_start_as_weakly_as_the_weakest_listed():
    assert worm(motor_power_kw=3).checks["breakaway"].limit == near(2 * 9550 * 3 / 1400 * 20 * 0.61)


def test_starting_torque_is_17_percent_lower_at_60_hz():
    job = {"output_torque_nm": 250, "output_speed_rpm": 67.2, "frequency_hz": 60, "load_inertia_kgm2": 200}
    efficiency, torque = 311 * 56 / 9550 / 2.2, 0.83 * 2.6 * 9550 * 2.2 / 1400
    seconds = (0.0051 + (200 / 25**2 + 0.0014) / efficiency) * 1680 / (9.55 * (torque - 250 / (25 * efficiency)))
    candidate = worm_gearmotor(**job)
    assert outcome(candidate, "starting_time") == ("review", near(seconds), 3)
    assert candidate.checks["breakaway"].limit == near(torque * 25 * 0.51)


def test_a_reducer_at_60_hz_needs_its_input_speed():
    assert [worm(frequency_hz=60, input_speed_rpm=speed).verdict for speed in (None, 1400)] == ["review", "pass"]


def test_a_brake_doubles_the_starts_of_a_reducer_too():
    assert outcome(worm(output_torque_nm=640, starts_per_hour=16, brake_torque_nm=30), "rating") == (
        "fail",
        near(640 * 1.18),
        730,
    )


def test_a_brake_torque_counts_beside_an_unticked_brake_motor():
    candidate = worm_gearmotor(brake_motor=False, brake_torque_nm=150)
    assert outcome(candidate, "brake") == ("fail", 150, 40)
    assert "HBZ" in candidate.designation


@pytest.mark.parametrize(
    ("unit", "gentle", "hard"),
    [
        (worm, 50, 55),  # 1260 N·m × 0.855 / 20 = 53.9
        (bevel, 140, 150),  # 300 N·m × η / 2, with η just under 1
        (mran, 70, 76),  # 300 N·m × 0.99 / 4 = 74.2
        (helical, 220, 240),  # 7547 N·m × 0.962 / 31.67 = 229
    ],
)
def test_a_brake_is_a_peak_for_every_maker(unit, gentle, hard):
    assert [unit(brake_torque_nm=torque).checks["braking_torque"].status for torque in (gentle, hard)] == [
        "pass",
        "review",
    ]


def test_with_both_inertias_a_hard_brake_fails():
    candidate = mran(brake_torque_nm=150, load_inertia_kgm2=0.5, motor_inertia_kgm2=0.011)
    efficiency, inertia = 108 * 350 / 9550 / 4, 0.5 / 16
    demand = 150 * 4 / efficiency * inertia / (inertia + 0.011 / efficiency)
    assert outcome(candidate, "braking_torque") == ("fail", near(demand), near(300))


def test_a_servo_brake_may_stop_within_the_acceleration_torque():
    # KR 40/5: Ma₂ is 60 N·m and Mp₂ 90 N·m, which brakes of 11.64 and 17.46 N·m reach.
    inertias = {"load_inertia_kgm2": 0.2, "motor_inertia_kgm2": 0.00001}
    found = [checked("bonfiglioli-kr", "kr_40_5", **SERVO_CYCLE, **inertias, brake_torque_nm=m) for m in (11, 12, 18)]
    assert [candidate.verdict for candidate in found] == ["pass", "review", "fail"]


@pytest.mark.parametrize("unit", [mran, helical])
def test_a_brake_motor_with_no_data_needs_its_torque_or_the_peak(unit):
    assert [unit(brake_motor=True, peak_torque_nm=peak).verdict for peak in (None, 100)] == ["review", "pass"]


@pytest.mark.parametrize(("unit", "most"), [(mran, 32), (helical, 16)])
def test_a_motor_with_no_data_is_allowed_the_fewest_starts_of_its_power(unit, most):
    assert outcome(unit(starts_per_hour=most), "starts") == ("pass", most, most)
    assert outcome(unit(starts_per_hour=most + 1), "starts") == ("review", most + 1, most)


def test_borrowed_starts_are_listed_and_need_a_lender():
    job = {"output_torque_nm": 50, "output_speed_rpm": 350, "families": ["bonfiglioli-ran"], "starts_per_hour": 5}
    assert any("fewest that another maker prints" in line for line in selection(**job).assumptions)
    assert mran(catalogues=[shipped_catalogue("bonfiglioli-ran")]).checks["starts"].status == "review"


def test_a_ran_unit_may_exceed_its_rating_with_few_starts_only():
    assert [bevel(peak_torque_nm=200, starts_per_hour=starts).verdict for starts in (9, 10)] == ["pass", "review"]
    assert bevel(peak_torque_nm=150, starts_per_hour=10).verdict == "pass"


def test_mran_takes_smaller_motors_in_the_frames_that_fit():
    best = selection(output_torque_nm=20, output_speed_rpm=182, families=["bonfiglioli-ran"]).recommendation
    assert (best.designation, best.verdict) == ("MRAN 28 S A 7.7 B3, motor 90S 4-pole 1.1 kW", "pass")
    assert outcome(best, "torque") == ("pass", 20, pytest.approx(95 * 1.1 / 1.84, abs=0.1))
    frames = {(row.size, int(row.frame.rstrip("SMLAB"))) for row in shipped_catalogue("bonfiglioli-ran").gearmotors}
    assert {size: sorted(height for of, height in frames if of == size) for size, _ in frames} == {
        "28": [90, 100, 112, 132],
        "38": [90, 100, 112, 132, 160],
        "48": [100, 112, 132, 160, 180],
    }


def test_a_hoists_brake_is_ordered_at_settings_that_hold_and_spare_the_unit():
    job = {"output_torque_nm": 150, "output_speed_rpm": 35, "hoist": True, "brake_motor": True}
    candidate = worm_gearmotor("mr-v_63_40_80b_4p_0.75kw", **job)
    # 150/40 = 3.75 N·m holds; M₂max·η/i = 363 × 0.757 / 40 = 6.87 N·m is the most.
    assert candidate.verdict == "pass"
    assert candidate.conditions == ["Set the brake between 3.8 N·m, which holds the load, and 6.8 N·m."]
    for setting, verdict in ((3.7, "fail"), (3.8, "pass"), (6.8, "pass"), (6.9, "review")):
        assert worm_gearmotor("mr-v_63_40_80b_4p_0.75kw", **job, brake_torque_nm=setting).verdict == verdict


def test_the_brake_holds_the_heavier_end_of_a_speed_range():
    slow = {"output_speed_min_rpm": 28, "output_power_min_kw": 1.17}
    candidate = worm_gearmotor(output_torque_nm=200, hoist=True, brake_torque_nm=9, **slow)
    assert outcome(candidate, "holding_torque") == ("fail", near(9550 * 1.17 / 28), 225)


def test_a_motors_peak_reaches_the_first_stage_of_a_combined_unit():
    job = {"output_torque_nm": 700, "output_speed_rpm": 0.89, "motor_peak_torque_nm": 4.2}
    candidate = worm("r-v_100_25_with_r-v_50_63", **job)
    assert candidate.checks["peak_torque"].status == "pass"
    assert outcome(candidate, "initial_peak_torque") == ("fail", pytest.approx(4.2 * 63 * 0.61, rel=0.02), 131)


def test_inertia_does_not_excuse_the_motors_peak_in_a_jam():
    assert worm(motor_peak_torque_nm=200, load_inertia_kgm2=0.01, motor_inertia_kgm2=0.01).verdict == "fail"
