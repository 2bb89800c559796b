"""Expected values are from the Bonfiglioli RAN catalogue. RAN 28/2: 150, 170 and 190 N·m at 1400, 900 and 500 rpm."""

import pytest

from tests.selecting import EASY, checked, near, outcome, selection

JOB = {"drive": "reducer", "output_torque_nm": 100, "output_speed_rpm": 700, **EASY}


def bevel(key="ran_28_2", **fields):
    return checked("bonfiglioli-ran", key, **JOB | fields)


def at_speed(speed, key="ran_28_2", **fields):
    return bevel(key, input_speed_rpm=speed, output_speed_rpm=speed / 2, **fields)


def test_reversing_with_a_sprocket():
    duty = {"load_class": "moderate", "starts_per_hour": 20, "reversing": True, "ambient_c": 20}
    job = {**duty, "output_element": "chain", "output_pitch_mm": 100}
    assert outcome(bevel(**job), "rating") == ("fail", near(180), 150)
    best = selection(**JOB | job, families=["bonfiglioli-ran"]).candidates[0]
    assert (best.designation, best.verdict, best.required_factor) == ("RAN 38 S A 2 B3", "pass", near(1.8))
    assert outcome(best, "rating") == ("pass", near(180), 300)
    assert outcome(best, "output_radial") == ("pass", 2000, 3150)
    assert best.checks["thermal"].status == "not_applicable"


def test_100_nm_at_factor_1_5_fails_a_unit_rated_120():
    assert outcome(at_speed(500, "ran_24_2", service_factor=1.5), "rating") == ("fail", 150, 120)


@pytest.mark.parametrize(
    ("fields", "factor"),
    [
        ({"hours_per_day": 0.4}, 0.8),
        ({"hours_per_day": 0.5}, 0.9),
        ({"hours_per_day": 10}, 1),
        ({"hours_per_day": 10.5}, 1.25),
        ({"starts_per_hour": 9.9}, 1),
        ({"starts_per_hour": 10}, 1.25),
        ({"load_class": "heavy", "hours_per_day": 24, "starts_per_hour": 10}, 2),
        ({"sudden_overloads": True}, 1.2),
        ({"reversing": True, "prime_mover": "single_cylinder", "sudden_overloads": True}, 1.2),
    ],
)
def test_service_factor(fields, factor):
    assert bevel(**fields).required_factor == near(factor)


@pytest.mark.parametrize(
    ("speed", "limit"), [(2800, 135), (2200, 150 * 1.4 * 14 / 22), (1800, 150), (1150, 160), (500, 190)]
)
def test_rating_by_speed(speed, limit):
    assert outcome(at_speed(speed), "rating") == ("pass", 100, near(limit))


def test_speeds_outside_the_tables():
    assert outcome(at_speed(2800, output_torque_nm=140), "rating") == ("fail", 140, near(135))
    assert [at_speed(speed).verdict for speed in (400, 2900, 3100)] == ["review", "review", "fail"]
    assert [at_speed(speed, "ran_38_2").verdict for speed in (1800, 1801)] == ["pass", "review"]


def test_the_slow_sizes_are_limited_to_100_rpm():
    found = selection(drive="reducer", output_torque_nm=5, output_speed_rpm=300, speed_tolerance_pct=100).candidates
    slow = [c for c in found if c.unit.size in ("1F", "2F")]
    assert slow
    assert all(outcome(c, "input_speed") == ("fail", 1400, 100) for c in slow)


@pytest.mark.parametrize(("key", "limit"), [("ran_1f_3", 50_000), ("ran_2f_3", 80_000)])
def test_the_slow_sizes_have_a_thrust_limit_but_no_radial_one(key, limit):
    slow = {"input_speed_rpm": 100, "output_speed_rpm": 33.3}
    assert outcome(bevel(key, **slow, output_thrust_n=limit), "output_thrust") == ("pass", limit, limit)
    assert bevel(key, **slow, output_thrust_n=limit).verdict == "pass"
    assert bevel(key, **slow, output_thrust_n=-limit - 1).verdict == "fail"
    assert bevel(key, **slow, output_thrust_n=100, output_radial_n=100).verdict == "review"
    assert bevel(key, **slow, input_thrust_n=100).verdict == "review"


def test_ratio_7_7_is_not_rounded():
    candidate = bevel("ran_38_7.7", output_speed_rpm=182)
    assert (candidate.unit.ratio, candidate.designation) == (7.7, "RAN 38 S A 7.7 B3")
    assert candidate.point.output_speed == near(1400 / 7.7)


def test_peak():
    assert outcome(bevel(peak_torque_nm=301), "peak_torque") == ("fail", 301, 300)
    assert bevel().checks["peak_torque"].status == "not_applicable"


def test_shaft_loads():
    assert outcome(bevel(output_thrust_n=-420), "output_thrust") == ("fail", 420, near(2080 / 5))
    assert outcome(bevel(input_radial_n=1800), "input_radial") == ("pass", 1800, 1800)
    assert at_speed(1200, output_radial_n=1).checks["output_radial"].limit == near((2080 + 2330) / 2)
    assert bevel(output_radial_n=1, options=["D"]).checks["output_radial"].limit == near(2080 * 0.666)
    assert [bevel(output_radial_n=1, output_offset_mm=x).verdict for x in (30, 31)] == ["pass", "review"]
    assert at_speed(2800, input_radial_n=1).checks["input_radial"].status == "review"


@pytest.mark.parametrize(("force", "status"), [(2760, "pass"), (3000, "review"), (3200, "fail")])
def test_loads_are_certain_only_up_to_their_300_rpm_value(force, status):
    candidate = bevel("ran_28_4", input_speed_rpm=800, output_speed_rpm=200, output_radial_n=force)
    assert candidate.checks["output_radial"].status == status


def test_a_factor_that_the_maker_lacks_is_borrowed_and_listed():
    job = {**JOB, "families": ["bonfiglioli-ran"], "output_element": "friction_wheel", "output_pitch_mm": 500}
    found = selection(**job)
    assert found.candidates[0].checks["output_radial"].demand == near(400 * 6781 / 1910)
    assert any("friction wheel" in assumption for assumption in found.assumptions)


def test_ambient_range():
    assert [bevel(ambient_c=t).verdict for t in (-16, -15, 50, 51)] == ["review", "pass", "pass", "review"]


def test_a_gearmotors_factor_is_the_reducers_rating_over_its_torque():
    job = {"output_torque_nm": 90, "output_speed_rpm": 700, **EASY}
    candidate = checked("bonfiglioli-ran", "mran_28_2_132m_4p_7.5kw", **job)
    assert outcome(candidate, "torque") == ("pass", 90, 98)
    assert (candidate.verdict, candidate.available_factor) == ("pass", near(150 / 98))
    assert checked("bonfiglioli-ran", "mran_28_2_132m_4p_7.5kw", **job, brake_motor=True).verdict == "review"
