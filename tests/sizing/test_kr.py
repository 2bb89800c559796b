"""Expected values are from the Bonfiglioli KR catalogue. The cycle's M2EQU is ∛(10 260 000/720) = 24.24 N·m."""

import pytest

from configurator.sizing.specification import specification
from tests.selecting import SERVO_CYCLE, checked, edited, near, outcome, selection


def servo(key="kr_40_5", **fields):
    return checked("bonfiglioli-kr", key, **SERVO_CYCLE | fields)


def test_a_stated_input_speed_above_the_cycles_runs_the_whole_cycle_faster():
    steady = {"cycle": "600:555:21", "pause_s": 0, "ambient_c": 24}
    assert servo("kr_30_5", **steady).verdict == "pass"
    faster = servo("kr_30_5", **steady, input_speed_rpm=3000)
    assert outcome(faster, "rating") == ("fail", near(21 * (3000 / 2800) ** (1 / 3) * 1.04), 22)
    assert outcome(faster, "input_speed") == ("review", 3000, 4500)


def test_worked_cycle():
    job = {"motor_peak_torque_nm": 9, "emergency_torque_nm": 80}
    assert outcome(servo("kr_30_5", **job), "rating") == ("fail", near(26.668), 22)
    candidate = servo(**job)
    assert outcome(candidate, "rating") == ("pass", near(26.668 * (3600 / 1.4 / 2500) ** (1 / 3)), 45)
    assert outcome(candidate, "acceleration_torque") == ("pass", near(9 * 5 * 0.97 * 1.25), 60)
    assert outcome(candidate, "emergency_torque") == ("pass", 80, 90)
    assert outcome(candidate, "input_speed") == ("pass", 3000, 4500)
    assert (candidate.verdict, candidate.designation) == ("pass", "KR 40 5 LP S5 U")


def test_direction_does_not_matter():
    mirrored = servo(cycle="0.2:-300:40|1:-600:-20|0.2:-300:-30")
    assert [outcome(mirrored, name) for name in mirrored.checks] == [outcome(servo(), name) for name in mirrored.checks]


def test_every_ratio_is_a_candidate_unless_the_input_speed_is_given():
    assert {c.unit.ratio for c in selection(**SERVO_CYCLE).candidates} == {1, 2, 5}
    assert {c.unit.ratio for c in selection(**SERVO_CYCLE, input_speed_rpm=3000).candidates} == {5}


@pytest.mark.parametrize(
    ("seconds", "factor", "status"), [(3.6, 1, "pass"), (3.5, 1.25, "pass"), (0.6, 2, "pass"), (0.59, 2, "review")]
)
def test_cycle_factor(seconds, factor, status):
    assert outcome(servo(cycle=f"{seconds}:100:10", pause_s=0), "acceleration_torque") == (status, 10 * factor, 60)


@pytest.mark.parametrize(
    ("cycle", "pause", "status"),
    [
        ("30:600:5", 1, "pass"),
        ("31:600:5", 1, "review"),
        ("20:600:5|20:-600:5", 1, "review"),
        ("20:600:5|1:100:5|20:600:5", 1, "pass"),
        ("20:600:5|1:100:5|20:600:5", 0, "review"),
        ("1:600:5", 0, "review"),
        ("1:901:5", 1, "fail"),
    ],
)
def test_running_above_the_reference_speed_is_momentary(cycle, pause, status):
    assert servo(cycle=cycle, pause_s=pause).checks["input_speed"].status == status


def test_heavy_duty_bearings_are_offered_when_they_pass():
    assert "HDB" not in servo(output_radial_n=3000).designation
    offered = servo(output_radial_n=4000)
    assert (offered.designation, outcome(offered, "output_radial")) == ("KR 40 5 LP S5 U HDB", ("pass", 4000, 5500))
    assert outcome(servo(output_radial_n=4000, options=["ball"]), "output_radial") == ("fail", 4000, 3000)
    assert servo(output_radial_n=5600).verdict == "fail"


def test_thrust():
    assert servo(output_thrust_n=1, options=["ball"]).checks["output_thrust"].limit == 600
    assert servo(output_thrust_n=1, options=["HDB"]).checks["output_thrust"].limit == 2750
    assert servo(output_thrust_n=1, output_radial_n=1, options=["HDB"]).checks["output_thrust"].limit == 1100


@pytest.mark.parametrize(
    ("cycle", "pause", "lubricant"), [("1:100:5", 1, "grease"), ("3:100:5", 2, "oil"), ("1200:100:5", 3000, "oil")]
)
def test_duty_decides_the_lubricant(cycle, pause, lubricant):
    assert lubricant in specification(servo(cycle=cycle, pause_s=pause)).lubricant.lower()


def test_adapter_and_inertia_follow_from_the_motor():
    motor = {"motor_shaft_mm": 24, "motor_spigot_mm": 110, "motor_bolt_circle_mm": 145}
    candidate = servo(**motor)
    assert (candidate.verdict, candidate.designation) == ("pass", "KR 40 5 LP 110B 24 S5 U")
    assert specification(candidate).inertia_kgcm2 == 5.46
    assert servo(**motor | {"motor_shaft_mm": 28}).checks["motor_adapter"].status == "review"


@pytest.mark.parametrize("fields", [{"ambient_c": 41}, {"atex": "3GD"}, {"input_radial_n": 1}])
def test_what_the_catalogue_does_not_cover_goes_to_review(fields):
    assert servo(**fields).verdict == "review"


def test_a_phase_at_rest_is_a_pause():
    typed, paused = (
        servo(cycle="1:900:42|3:0:0", pause_s=0, ambient_c=20),
        servo(cycle="1:900:42", pause_s=3, ambient_c=20),
    )
    assert outcome(typed, "rating") == outcome(paused, "rating") == ("fail", near(42 * (4500 / 2500) ** (1 / 3)), 45)
    assert typed.designation == paused.designation


@pytest.mark.parametrize(
    ("cycle", "pause", "factor"),
    [
        ("1:300:10|1:100:10", 2, 1),  # 900 an hour
        ("1:300:10|1:-300:10", 2, 1.5),  # A start and a reversal: 1800.
        ("1:300:10|1:0:0|1:300:10", 1, 1.5),
        ("0.5:300:10|0.5:-300:10|0.5:300:10|0.5:-300:10", 2, 1.75),  # 3600
        ("2:300:10|2:-300:10", 0, 1.5),
    ],
)
def test_each_start_and_reversal_counts_as_a_cycle(cycle, pause, factor):
    assert servo(cycle=cycle, pause_s=pause).checks["acceleration_torque"].demand == 10 * factor


def test_stated_starts_count_where_they_exceed_the_cycles():
    assert servo(cycle="1:300:10", pause_s=3, starts_per_hour=2000).checks["acceleration_torque"].demand == 15


def test_the_mean_speed_is_within_the_continuous_one():
    assert outcome(servo(cycle="29:900:20", pause_s=0.001), "mean_speed") == ("fail", 4500, 2500)
    assert outcome(servo(cycle="1:900:20", pause_s=1), "mean_speed") == ("pass", 2250, 2500)
    assert servo("kr_40_1", cycle="3600:1400:50", pause_s=0).verdict == "pass"


def test_without_its_continuous_speed_a_unit_is_proved_up_to_the_reference_speed():
    older = edited("bonfiglioli-kr", factors=lambda rows: [row for row in rows if row.table != "continuous_rpm"])
    found = [servo("kr_40_1", cycle=f"3600:{speed}:50", pause_s=0, catalogues=older) for speed in (800, 801)]
    assert [candidate.verdict for candidate in found] == ["pass", "review"]


def test_a_sprocket_pulls_with_the_acceleration_torque():
    job = {"cycle": "1:300:20", "pause_s": 3, "output_element": "chain", "output_pitch_mm": 30, "options": ["ball"]}
    assert outcome(servo(**job, motor_peak_torque_nm=12), "output_radial") == ("fail", near(3880), 3000)


def test_an_offset_counts_against_the_catalogues_shaft_end():
    job = {"cycle": "1:300:2", "output_radial_n": 1990, "output_shaft_length_mm": 58}
    assert [servo("kr_30_5", **job, output_offset_mm=offset).verdict for offset in (18, 19)] == ["pass", "review"]


def test_a_double_shaft_has_a_limit_at_each_end_and_a_hollow_one_has_none():
    def statuses(*options):
        return [servo(output_radial_n=force, options=options).verdict for force in (1500, 3000, 5500, 5501)]

    assert statuses("LD", "ball") == ["pass", "review", "fail", "fail"]
    assert statuses("LD", "HDB") == ["pass", "pass", "pass", "fail"]
    assert statuses("H", "ball") == ["review", "review", "fail", "fail"]


def test_size_20_takes_adapter_55a():
    motor = {"motor_shaft_mm": 14, "motor_spigot_mm": 55.5, "motor_bolt_circle_mm": 125.7}
    assert servo("kr_20_5", cycle="1:300:5", **motor).checks["motor_adapter"].status == "pass"


@pytest.mark.parametrize("shocks", [{"application_type": "Ball mill"}, {"sudden_overloads": True}], ids=str)
def test_shocks_on_a_servo_unit_need_their_peak(shocks):
    assert [servo(**shocks, peak_torque_nm=peak).verdict for peak in (None, 45)] == ["review", "pass"]


def test_the_inertia_counts_where_the_cycle_is_too_gentle_for_it():
    # 300 rpm in 0.2 s is 157.08 rad/s².
    light, heavy = (servo(cycle="0.2:300:20", pause_s=4, load_inertia_kgm2=inertia) for inertia in (0.1, 2))
    assert outcome(light, "acceleration_torque") == ("pass", 20, 60)
    assert outcome(heavy, "acceleration_torque") == ("fail", near(2 * 157.08), 60)
