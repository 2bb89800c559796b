"""Expected values are from Rossi's ch. 2b, 4, 5 and 17."""

import pytest

from tests.made_up_a120 import made_up_catalogue
from tests.selecting import checked, near, outcome, worm, worm_gearmotor
from tests.sizing.test_k_series import helical
from tests.sizing.test_ran import bevel


@pytest.mark.parametrize(
    ("duty", "factor"), [(None, 1.32), ("S1", 1), ("S2", 1), ("S3", 1.32), ("S6", 1.32), ("S7", 1), ("S10", 1)]
)
def test_only_duties_s3_to_s6_earn_a_thermal_factor(duty, factor):
    assert worm(duty_type=duty, duty_pct=40).checks["thermal"].limit == near(7.2 * factor)


def test_a_duty_without_rests_earns_none_on_the_a120_either():
    job = {"drive": "reducer", "output_torque_nm": 9000, "output_speed_rpm": 35, "catalogues": [made_up_catalogue()]}
    limits = [
        checked("bonfiglioli-a120", "a-3_120_40", **job, duty_type=duty, duty_pct=40).checks["thermal"].limit
        for duty in ("S1", "S8", "S3")
    ]
    assert limits[0] == limits[1] < limits[2]


@pytest.mark.parametrize(
    ("rests", "verdict"),
    [
        ({"starts_per_hour": None}, "pass"),
        ({"starts_per_hour": 1}, "pass"),
        ({"starts_per_hour": 2}, "review"),
        ({"starts_per_hour": None, "duty_pct": 50}, "review"),
    ],
)
def test_s2_earns_power_only_with_time_to_cool(rests, verdict):
    assert worm_gearmotor(output_torque_nm=380, duty_type="S2", run_time_min=10, **rests).verdict == verdict
    assert worm_gearmotor(output_torque_nm=311, duty_type="S2", run_time_min=10, **rests).verdict == "pass"


@pytest.mark.parametrize("load_class", ["uniform", "moderate", "heavy"])
def test_the_allowance_for_spare_power_ends_at_4_starts_in_every_class(load_class):
    job = {"output_torque_nm": 100, "load_class": load_class, "excess_power_unused": True}
    few, many = (worm_gearmotor(**job, starts_per_hour=starts) for starts in (4, 5))
    assert few.required_factor == near(few.service.value * 100 / 311)
    assert many.required_factor == many.service.value


def test_a_final_stage_over_its_thermal_power_fails_with_atex_and_is_referred_without():
    key, job = "r-v_250_40_with_r-v_125_10", {"output_speed_rpm": 3.5}
    assert outcome(worm(key, **job, output_torque_nm=11400, atex="2GD"), "thermal")[::2] == ("fail", near(6.7 * 0.8))
    assert [worm(key, **job, output_torque_nm=m).checks["thermal"].status for m in (11400, 14000)] == ["pass", "review"]


def test_atex_below_a_worm_speed_of_90_rpm_is_for_the_maker():
    def verdict(speed, atex):
        return worm("r-v_100_25", input_speed_rpm=speed, output_speed_rpm=speed / 25, atex=atex).verdict

    assert [verdict(50, None), verdict(50, "3GD"), verdict(90, "3GD")] == ["pass", "review", "pass"]


@pytest.mark.parametrize(
    ("speed", "duty", "verdict"),
    [
        (1400, {}, "review"),
        (560, {}, "pass"),
        (1400, {"duty_pct": 60}, "pass"),
        (1400, {"duty_pct": 15, "duty_type": "S7"}, "review"),
    ],
)
def test_the_expansion_tank_concerns_fast_continuous_running_only(speed, duty, verdict):
    job = {"input_speed_rpm": speed, "output_speed_rpm": speed / 102, "mounting": "B6"}
    assert worm("r-iv_100_102", **job, **duty).verdict == verdict


def test_high_reliability_takes_rossis_factor_where_a_maker_has_none():
    assert outcome(bevel(high_reliability=True), "reliability") == ("pass", 1.4, 1.5)
    assert bevel(high_reliability=True, output_torque_nm=110).verdict == "review"


@pytest.mark.parametrize(
    "stated",
    [
        {"sudden_overloads": True},
        {"mounting": "V5"},
        {"emergency_torque_nm": 9000},
        {"output_radial_n": 100, "bearing_life_h": 90_000},
        {"cycle": "1:45:90000"},
    ],
    ids=str,
)
def test_what_a_maker_has_no_rule_for_is_in_review(stated):
    assert helical(**stated).verdict == "review"


def test_duty_s3_starts_at_least_6_times_an_hour():
    assert worm_gearmotor(duty_type="S3", duty_pct=15, starts_per_hour=None).required_factor == 1.06


@pytest.mark.parametrize(("duty", "verdict"), [("S3", "pass"), ("S6", "review")])
def test_a_motor_for_intermittent_duty_must_stop(duty, verdict):
    job = {"output_torque_nm": 200, "duty_type": duty, "duty_pct": 70, "starts_per_hour": 6}
    assert worm_gearmotor("mr-v_80_25_90lc_4p_2.2kw", **job).verdict == verdict


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("belt conveyor in ATEX zone 21", {"atex": "3GD"}),
        ("screw conveyor Ex II 2D", {"atex": "3GD"}),
        ("concrete mixer in explosive atmosphere", {"atex": "3GD"}),
        ("belt conveyor -30C", {"ambient_c": 20}),
        ("belt conveyor, 80°C", {"ambient_c": 20}),
        ("belt conveyor in the freezer", {"ambient_c": 20}),
    ],
)
def test_a_site_condition_in_the_machines_name_needs_its_field(name, answer):
    assert [worm(application_type=name, **stated).verdict for stated in ({}, answer)] == ["review", "pass"]


@pytest.mark.parametrize("name", ["belt conveyor BC-12C", "belt conveyor, exit 2", "belt conveyor in zone 7"])
def test_a_tag_is_no_site_condition(name):
    assert worm(application_type=name).verdict == "pass"


def test_the_k_series_refers_dust_and_damp():
    light = {"output_power_kw": 5, "hours_per_day": 8}
    names = ("belt conveyor", "belt conveyor in humid air")
    assert [helical(**light, application_type=name).verdict for name in names] == ["pass", "review"]


def test_a_position_chosen_against_the_one_stated_is_in_review():
    assert [worm(options=["V5"], mounting=stated).verdict for stated in (None, "V5", "B6")] == [
        "pass",
        "pass",
        "review",
    ]
    assert bevel(options=["VA"], mounting="V5").verdict == "pass"


def test_less_backlash_needs_a_higher_service_factor():
    verdicts = [worm(options=["reduced-backlash"], output_torque_nm=torque).verdict for torque in (730 / 1.25, 600)]
    assert verdicts == ["pass", "review"]
