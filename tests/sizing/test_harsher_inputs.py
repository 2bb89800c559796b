"""Inputs that make a case harsher must count, and no other input may cancel them."""

from dataclasses import replace

import pytest

from catalogue.live import catalogue_of
from catalogue.models import Factor, Family
from catalogue.revisions import start_draft
from catalogue.shipped import shipped_catalogues
from tests.selecting import SERVO_CYCLE, checked, edited, near, outcome, selection, worm, worm_gearmotor
from tests.sizing.test_k_series import helical
from tests.sizing.test_ran import at_speed, bevel

ETA = 311 * 56 / 9550 / 2.2


def starting_seconds(inertia, torque):
    surplus = 2.6 * 9550 * 2.2 / 1400 - torque / (25 * ETA)
    return (0.0051 + (inertia / 25**2 + 0.0014) / ETA) * 1400 / (9.55 * surplus)


def test_a_start_of_more_than_3_seconds_is_for_the_maker():
    candidate = worm_gearmotor(output_torque_nm=200, load_inertia_kgm2=5000)
    assert outcome(candidate, "starting_time") == ("review", near(starting_seconds(5000, 200)), 3)


def test_long_starts_lower_the_motors_usual_number():
    job = {"output_torque_nm": 200, "load_inertia_kgm2": 200}
    assert 1.9 < starting_seconds(200, 200) < 2
    assert [worm_gearmotor(**job, starts_per_hour=z).checks["starts"].status for z in (16, 17, 33)] == [
        "pass",
        "review",
        "fail",
    ]
    assert worm_gearmotor(**job, starts_per_hour=64, brake_motor=True).checks["starts"].status == "fail"


def test_a_large_inertia_on_a_worm_that_can_lock_is_for_the_maker():
    job = {"output_torque_nm": 200, "output_speed_rpm": 35}
    assert worm_gearmotor("mr-v_100_40_100la_4p_2.2kw", **job, load_inertia_kgm2=50).verdict == "pass"
    assert (
        worm_gearmotor("mr-v_100_40_100la_4p_2.2kw", **job, load_inertia_kgm2=100).checks["braking_torque"].status
        == "review"
    )


def test_a_stated_peak_does_not_hide_the_inertia():
    assert worm(load_inertia_kgm2=5000, peak_torque_nm=700).verdict == "review"
    assert bevel(load_inertia_kgm2=500, peak_torque_nm=110).verdict == "review"


def test_a_class_raised_by_inertia_raises_the_assumed_peak():
    assert worm(load_inertia_kgm2=40, motor_inertia_kgm2=0.02).checks["peak_torque"].demand == 2.5 * 300


def test_s3_earns_power_only_in_cycles_of_ten_minutes():
    job = {"output_torque_nm": 380, "duty_type": "S3", "duty_pct": 25}
    assert [worm_gearmotor(**job, starts_per_hour=z).verdict for z in (5, 6, None)] == ["review", "pass", "pass"]
    continuous = {"output_torque_nm": 200, "duty_type": "S1", "duty_pct": 70, "starts_per_hour": 6}
    assert worm_gearmotor("mr-v_80_25_90lc_4p_2.2kw", **continuous).verdict == "review"


@pytest.mark.parametrize(("minutes", "factor"), [(9, 1.7), (30, 1.18), (240, 1)])
def test_the_running_time_bounds_the_thermal_duty(minutes, factor):
    assert worm(duty_type="S3", run_time_min=minutes, duty_pct=15).checks["thermal"].limit == near(7.2 * factor)


def test_the_motors_peak_reaches_the_output():
    assert outcome(worm(motor_peak_torque_nm=200), "peak_torque") == ("fail", near(200 * 20 * 5.3 / 6.2), 1260)
    assert bevel(motor_peak_torque_nm=200).checks["peak_torque"].status == "fail"


def test_sudden_overloads_on_a_worm_unit_need_their_peak():
    assert [worm(sudden_overloads=True, peak_torque_nm=peak).verdict for peak in (None, 900)] == ["review", "pass"]


def test_a_high_peak_on_a_ran_unit_also_takes_the_service_factor():
    job = {"output_torque_nm": 50, "load_class": "heavy"}
    assert [bevel(**job, peak_torque_nm=peak).verdict for peak in (200, 280, 301)] == ["pass", "review", "fail"]


def test_a_brake_torque_makes_a_brake_motor_and_must_hold_a_hoist():
    assert "HBZ" in worm_gearmotor(brake_torque_nm=20).designation
    assert outcome(worm_gearmotor(brake_torque_nm=10, hoist=True), "holding_torque") == ("fail", 290, 250)


def test_the_users_shaft_length_cannot_flatter_a_load():
    assert worm(input_radial_n=1300, input_offset_mm=28, input_shaft_length_mm=90).verdict == "fail"
    assert worm(output_radial_n=1000, output_shaft_length_mm=400).verdict == "review"
    assert bevel(output_radial_n=1000, output_shaft_length_mm=500).verdict == "review"
    far = {"output_radial_n": 1000, "output_offset_mm": 500, "output_shaft_length_mm": 1000}
    assert checked("bonfiglioli-kr", "kr_40_5", **SERVO_CYCLE, **far).verdict == helical(**far).verdict == "review"
    assert helical(output_radial_n=1000, output_offset_mm=70, output_shaft_length_mm=140).verdict == "review"
    assert helical(output_radial_n=1000, output_shaft_length_mm=140).verdict == "pass"


def test_the_share_beside_a_thrust_is_of_the_tables_value():
    job = {"output_offset_mm": 20, "output_thrust_n": 2900}
    assert [worm(**job, output_radial_n=force).verdict for force in (850, 1050)] == ["pass", "review"]


def test_a_servo_motors_stated_speed_is_checked():
    candidate = checked("bonfiglioli-kr", "kr_20_5", **SERVO_CYCLE | {"cycle": "1:990:1"}, input_speed_rpm=5400)
    assert outcome(candidate, "input_speed") == ("fail", 5400, 5000)


def test_an_input_that_no_candidate_uses_is_recorded():
    job = {
        "drive": "reducer",
        "output_torque_nm": 100,
        "output_speed_rpm": 70,
        "reversing": True,
        "output_angle_deg": 90,
    }
    assert selection(**job).recorded == {"reversing", "output_angle_deg"}
    assert selection(**job | {"output_speed_rpm": 700}).recorded == {"output_angle_deg"}


def test_no_line_is_drawn_across_a_missing_rating_or_load():
    ratings = edited("bonfiglioli-ran", ratings=lambda rows: [r for r in rows if r.input_speed_rpm != 900])
    assert at_speed(900, catalogues=ratings).checks["rating"].limit == 150
    loads = edited("bonfiglioli-ran", shaft_loads=lambda rows: [r for r in rows if r.speed_rpm != 300])
    job = {"output_speed_rpm": 182, "output_torque_nm": 50, "output_radial_n": 2850}
    assert bevel("ran_28_7.7", **job, catalogues=loads).verdict == "review"


def test_a_starts_table_that_ends_early_is_review():
    short = edited(
        "k-series", factors=lambda rows: [r for r in rows if r.table != "starts_factor" or (r.x or 999) <= 60]
    )
    assert helical(catalogues=short, hours_per_day=8, starts_per_hour=200).verdict == "review"


@pytest.mark.parametrize(
    ("table", "cell", "key"),
    [("power_factor", {"x": 2200}, "ran_28_2"), ("consult_above_rpm", {"key": "48"}, "ran_48_2")],
)
def test_withholding_a_factor_puts_what_reads_it_in_review(shipped_db, table, cell, key):
    draft = start_draft(Family.objects.get(slug="bonfiglioli-ran"), "editor")
    withheld = Factor.objects.get(revision=draft, table=table, **cell)
    withheld.basis, withheld.note = "withheld", "Illegible."
    withheld.save()
    assert at_speed(2200, key, catalogues=[catalogue_of(draft)]).checks["catalogue_data"].status == "review"


@pytest.mark.parametrize(
    ("hole", "fields"),
    [
        (("element_factor", "v_belt"), {"output_element": "v_belt", "output_pitch_mm": 600}),
        (("worm_inertia", "100"), {"load_inertia_kgm2": 1}),
    ],
)
def test_a_withheld_optional_factor_is_not_taken_as_absent(hole, fields):
    catalogues = [replace(catalogue, withheld_factors=frozenset([hole])) for catalogue in shipped_catalogues()]
    assert worm_gearmotor(**fields).verdict == "pass"
    assert worm_gearmotor(**fields, catalogues=catalogues).verdict == "review"
