"""Expected values are from Rossi A04, ch. 2b, 6, 9, 11 and 15."""

import random

import pytest

from tests.selecting import EASY, near, outcome, selection, worm, worm_gearmotor

INTERMITTENT = "mr-v_80_25_90lc_4p_2.2kw"
ETA = 311 * 56 / 9550 / 2.2


def test_torque_and_service_factor_of_the_row():
    duty = {"load_class": "moderate", "starts_per_hour": 16}
    small, large = worm_gearmotor("mr-v_64_25_100la_4p_2.2kw", **duty), worm_gearmotor(**duty)
    assert outcome(small, "service_factor") == ("fail", near(1.325), 0.85)
    assert outcome(large, "torque") == ("pass", 290, 311)
    assert outcome(large, "service_factor") == ("pass", near(1.325), 2.65)
    assert outcome(large, "peak_torque") == ("pass", near(1.6 * 290), 1480)
    assert outcome(large, "thermal") == ("pass", near(290 * 56 / 9550 / ETA), 5.7)
    assert (large.verdict, large.designation) == ("pass", "MR V 100 UO2A - 100LA 4 230.400 B5/56")


def test_the_worm_ratio_is_not_the_overall_ratio():
    found = selection(output_torque_nm=50, output_speed_rpm=4.08, speed_tolerance_pct=0.1).candidates
    unit = next(c.unit for c in found if (c.unit.series, c.unit.size) == ("MR IV", "50"))
    assert (unit.ratio, unit.worm_ratio) == (220.5, 63)


def test_the_allowance_for_an_oversized_motor_is_opt_in_and_needs_few_starts():
    assert worm_gearmotor(output_torque_nm=100).required_factor == 1
    assert worm_gearmotor(output_torque_nm=100, excess_power_unused=True).required_factor == near(100 / 311)
    assert worm_gearmotor(output_torque_nm=100, excess_power_unused=True, starts_per_hour=16).required_factor == 1.12
    assert worm_gearmotor(output_torque_nm=100, excess_power_unused=True, service_factor=2).required_factor == 2


def test_at_60_hz_speed_rises_and_torque_falls():
    candidate = worm_gearmotor(frequency_hz=60, output_speed_rpm=67, output_torque_nm=250)
    assert candidate.point.output_speed == near(67.2)
    assert outcome(candidate, "torque") == ("pass", 250, near(311 / 1.2))
    assert candidate.available_factor == near(2.65 * 1.12)
    assert candidate.verdict == "pass"
    assert (
        worm_gearmotor(frequency_hz=60, output_speed_rpm=67, output_torque_nm=250, brake_motor=True).verdict == "review"
    )


@pytest.mark.parametrize(
    ("fields", "gain"),
    [
        ({"duty_type": "S3", "duty_pct": 40, "starts_per_hour": 6}, 1.12),
        ({"duty_type": "S3", "duty_pct": 40, "starts_per_hour": 6, "brake_motor": True}, 1.18),
        ({"duty_type": "S3", "duty_pct": 61, "starts_per_hour": 6}, 1),
        ({"duty_type": "S2", "run_time_min": 30}, 1.18),
        ({"duty_type": "S2", "run_time_min": 31}, 1.06),
        ({"duty_type": "S2"}, 1),
        ({"duty_type": "S4", "duty_pct": 40}, 1),
        ({"duty_pct": 40}, 1),
    ],
)
def test_short_duty_raises_the_motors_power(fields, gain):
    assert worm_gearmotor(**fields).checks["torque"].limit == near(311 * gain)


def test_extra_power_drawn_comes_off_the_service_factor():
    candidate = worm_gearmotor(output_torque_nm=340, duty_type="S3", duty_pct=40, starts_per_hour=6)
    assert (candidate.verdict, candidate.available_factor) == ("pass", near(2.65 * 311 / 340))


def test_motor_starts():
    assert outcome(worm_gearmotor(starts_per_hour=33), "starts") == ("fail", 33, 32)
    assert outcome(worm_gearmotor(starts_per_hour=64, brake_motor=True), "starts") == ("pass", 64, 64)
    assert worm_gearmotor(starts_per_hour=65, brake_motor=True).checks["starts"].status == "review"


def test_frequent_starts_of_a_brake_motor_follow_from_the_inertia():
    external = 2 / 25**2 + 0.0014
    limit = 0.63 * 3150 * 0.0051 / (0.0051 + external) * (1 - 0.6 * (290 / 311) ** 2)
    candidate = worm_gearmotor(starts_per_hour=200, brake_motor=True, load_inertia_kgm2=2)
    assert outcome(candidate, "starts") == ("pass", 200, near(limit))


def test_starting_torque():
    external = 20 / 25**2 + 0.0014
    expected = (2.6 * 9550 * 2.2 / 1400 * 25 * ETA - 290) * external / (external + 0.0051 * ETA) + 290
    assert outcome(worm_gearmotor(load_inertia_kgm2=20), "starting_torque") == ("pass", near(expected), 1480)


def test_braking_torque_of_a_reversible_unit():
    external, inverse = 20 / 25**2 + 0.0014, 2 - 1 / 0.51
    expected = (40 * 25 / inverse + 290) * external / (external + 0.0051 / inverse) - 290
    candidate = worm_gearmotor(load_inertia_kgm2=20, brake_motor=True)
    assert outcome(candidate, "braking_torque") == ("fail", near(expected), 1480)


def test_braking_torque_of_a_self_locking_unit_and_of_a_hoist():
    fields = {"output_speed_rpm": 35, "load_inertia_kgm2": 3, "brake_motor": True, "brake_torque_nm": 30}
    stopping = (3 + 0.0014 * 40**2) * 30 / (0.0051 * 40)
    key = "mr-v_100_40_100la_4p_2.2kw"
    assert worm_gearmotor(key, **fields).checks["braking_torque"].demand == near(stopping - 290)
    assert worm_gearmotor(key, **fields, hoist=True).checks["braking_torque"].demand == near(stopping + 290)


def test_a_brake_stronger_than_the_motor_takes_fails():
    assert outcome(worm_gearmotor(brake_motor=True, brake_torque_nm=50), "brake") == ("fail", 50, 40)


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({}, "review"),
        ({"duty_pct": 60}, "review"),
        ({"duty_pct": 70, "duty_type": "S3", "starts_per_hour": 6}, "pass"),
        ({"brake_motor": True}, "pass"),
    ],
)
def test_a_motor_rated_for_intermittent_duty(fields, status):
    assert worm_gearmotor(INTERMITTENT, output_torque_nm=200, **fields).verdict == status


@pytest.mark.parametrize(
    "fields", [{"altitude_m": 1001}, {"ambient_c": 41}, {"atex": "3GD"}, {"output_speed_min_rpm": 20}]
)
def test_motor_conditions_outside_the_catalogue_go_to_review(fields):
    assert worm_gearmotor(**fields).verdict == "review"


def test_a_brake_motor_that_the_maker_does_not_fit_goes_to_review():
    key, job = "mr-v_63_25_100la_4p_2.2kw", {"output_torque_nm": 100, "hours_per_day": 1}
    assert worm_gearmotor(key, **job).verdict == "pass"
    assert worm_gearmotor(key, **job, brake_motor=True).checks["brake"].status == "review"


@pytest.mark.parametrize(
    "lifting", [{"hoist": True}, {"application_type": "Goods lift"}, {"application_type": "WINCH"}]
)
def test_a_hoist_without_a_brake_is_warned_at_every_ratio(lifting):
    job = {"output_torque_nm": 100, "output_speed_rpm": 50, "speed_tolerance_pct": 95, **lifting}
    unbraked, braked = selection(**job).candidates, selection(**job, brake_motor=True).candidates
    assert {7, 63} <= {c.unit.worm_ratio for c in selection(**job | {"output_speed_rpm": 110}).candidates}
    assert all(any("has no brake" in warning for warning in c.warnings) for c in unbraked)
    assert not any("has no brake" in warning for c in braked for warning in c.warnings)


def test_reversibility():
    locking = worm("r-v_50_63", output_speed_rpm=22, output_torque_nm=20)
    assert "Self-locking at rest, unless" in dict(locking.procedure.remarks(locking))["Reversibility"]
    free = worm()
    assert "the load can turn it backwards (ηs = 0.61)" in dict(free.procedure.remarks(free))["Reversibility"]


def test_designation_with_every_part():
    candidate = worm_gearmotor(brake_motor=True, mounting="V5", atex="3GD", options=["flange"])
    expected = "MR V 100 UO2A - HBZ 100LA 4 230.400 B5/56 mounting position V5, flange B5, design ATEX II 3 GD T4"
    assert candidate.designation == expected


def test_a_very_slow_drive_gets_a_combined_unit_with_both_stages_checked():
    best = selection(output_torque_nm=2000, output_speed_rpm=0.5).recommendation
    assert (best.verdict, best.unit.size) == ("pass", "125")
    assert best.designation.startswith("R V 125 UO2A/32 coupled with MR ")
    # Table A: 3000 N·m and 4680 N·m at 0.56 rpm; η is 0.6 at the next slower speed.
    assert outcome(best, "rating") == ("pass", 2500, 3000)
    assert outcome(best, "peak_torque") == ("pass", 3200, 4680)
    assert outcome(best, "torque") == ("pass", near(2000), near(best.unit.stages[1].gearmotor.torque * 32 * 0.6))
    assert best.checks["service_factor"].status == "not_applicable"
    assert {"initial_rating", "initial_peak_torque", "initial_thermal", "starts"} <= best.checks.keys()
    assert best.checks["thermal"].status == "pass"


def test_a_motor_that_can_overload_the_final_stage_gets_a_warning():
    # Size 100 is rated 1600 N·m at 1.12 rpm, with a peak of 2680 N·m.
    found = selection(output_torque_nm=1000, output_speed_rpm=1.1, **EASY).candidates
    combined = [c for c in found if c.unit.stages and c.unit.size == "100" and c.point.output_speed <= 1.12]
    kinds = set()
    for candidate in combined:
        full = 9550 * candidate.unit.motor.power_kw * candidate.efficiency / candidate.point.output_speed
        text = " ".join(candidate.warnings)
        kinds.add(expected := (1600 < full <= 2680, full > 2680))
        assert ("overload relay" in text, "torque limiter" in text) == expected
    assert len(kinds) == 3


@pytest.mark.parametrize(
    ("job", "status"),
    [
        ({"hours_per_day": 16}, "review"),  # 1.6 is needed; a 60 Hz winding leaves 1.6 × 1.12 / 1.2 = 1.49.
        ({"hours_per_day": 8}, "pass"),
        ({"hours_per_day": 16, "excess_power_unused": True, "starts_per_hour": 2}, "pass"),
        ({"hours_per_day": 24}, "fail"),
    ],
)
def test_a_large_motor_wound_for_60_hz_lowers_the_service_factor(job, status):
    duty = {"output_torque_nm": 2200, "output_speed_rpm": 84, "load_class": "moderate", "frequency_hz": 60}
    candidate = worm_gearmotor("mr-v_200_20_180l_4p_22kw", **duty | job)
    assert candidate.checks["service_factor"].status == status


def test_rare_starts_state_what_the_duty_share_is_taken_to_mean():
    job = {"output_torque_nm": 290, "output_speed_rpm": 56, "duty_pct": 25}
    assumed = "Although starts are rare, no hour has more than 15 minutes under load."
    assert assumed in selection(**job, starts_per_hour=0.05).assumptions
    assert assumed not in selection(**job, starts_per_hour=2).assumptions


def test_a_combined_unit_fails_when_only_its_first_stage_is_too_weak():
    found = selection(output_torque_nm=2000, output_speed_rpm=4, **EASY).candidates
    weak = [c for c in found if c.unit.stages and c.checks["rating"].status == "pass" and c.checks["torque"].exceeded]
    assert weak
    assert {c.verdict for c in weak} == {"fail"}


def test_the_final_stages_relief_and_size_limit():
    key, job = "r-v_100_25_with_r-iv_50_156", {"output_speed_rpm": 0.25, "input_speed_rpm": 1000}
    assert worm(key, **job, load_class="heavy").required_factor == near(1.5 / 1.18)
    assert worm(key, **job, starts_per_hour=8).required_factor == 1
    assert outcome(worm(key, **job, hours_per_day=1, output_torque_nm=1700), "size_torque") == ("fail", 1700, 1600)


def test_ratio_63_is_not_admitted_before_sizes_80_and_81():
    found = selection(drive="reducer", output_torque_nm=100, output_speed_rpm=1400 / 25 / 63, speed_tolerance_pct=1)
    assert {c.unit.size for c in found.candidates if c.unit.series == "R V + R V"} & {"80", "81", "100"} == {"100"}


def test_at_least_99_percent_of_ordinary_jobs_get_a_passing_unit():
    draw, passed, jobs = random.Random(2026), 0, 400
    for number in range(jobs):
        torque = 30 * (2000 / 30) ** draw.random()
        job = {
            "output_torque_nm": torque,
            "output_speed_rpm": 9 * 10 ** draw.random(),
            "hours_per_day": draw.choice([8, 16]),
        }
        if number % 2:
            job |= {"output_element": "chain", "output_pitch_mm": draw.choice([125, 160, 200, 250, 315])}
        passed += selection(**job).candidates[0].verdict == "pass"
    print(f"{passed} of {jobs} ordinary jobs get a passing unit.")
    assert passed / jobs >= 0.99
