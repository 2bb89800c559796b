"""Expected values are from the K Series catalogue's tables 1 to 3 and its worked example."""

import pytest

from tests.selecting import checked, near, outcome, selection

EXAMPLE = {"output_power_kw": 13, "output_speed_rpm": 45, "load_class": "uniform", "hours_per_day": 24, "ambient_c": 20}


def helical(**fields):
    return checked("k-series", "k_09_31.67_160l_4p_15kw", **EXAMPLE | fields)


def test_the_printed_example():
    best = selection(**EXAMPLE, families=["k-series"]).candidates[0]
    assert (best.unit.ratio, best.verdict) == (31.67, "pass")
    assert outcome(best, "torque") == ("pass", near(2759), 2995)
    assert outcome(best, "service_factor") == ("pass", 1.25, 1.26)


@pytest.mark.parametrize(
    ("fields", "factor"),
    [
        ({"starts_per_hour": 25}, 1.25 * 1.08),
        ({"starts_per_hour": 0}, 1.25),
        ({"starts_per_hour": 900}, 1.25 * 1.2),
        ({"hours_per_day": 2.9}, 0.8),
        ({"hours_per_day": 3}, 1),
        ({"hours_per_day": 10, "load_class": "heavy", "prime_mover": "single_cylinder"}, 2.25),
        ({"load_inertia_kgm2": 100, "motor_inertia_kgm2": 0.1}, 1.5),  # K = 100/31.67²/0.1 = 1: moderate.
        ({"application_type": "agitators: liquids and solids"}, 1.5),
    ],
)
def test_service_factor(fields, factor):
    assert helical(**fields).required_factor == near(factor)


def test_peak_and_overhung_load():
    assert outcome(helical(peak_torque_nm=7600), "peak_torque") == ("fail", 7600, near(2 * 2995 * 1.26))
    assert outcome(helical(output_radial_n=35000), "output_radial") == ("pass", 35000, 35345)


@pytest.mark.parametrize(
    "fields",
    [
        {"ambient_c": 41},
        {"load_inertia_kgm2": 1},
        {"output_thrust_n": 10},
        {"output_radial_n": 10, "output_offset_mm": 20},
        {"output_radial_n": 10, "output_offset_mm": 80, "output_shaft_length_mm": 140},
        {"frequency_hz": 60, "output_speed_rpm": 55, "output_power_kw": 10},
    ],
)
def test_what_the_catalogue_does_not_cover_goes_to_review(fields):
    assert helical(**fields).verdict == "review"


def test_an_inertia_ratio_over_10_is_for_the_maker():
    assert outcome(helical(load_inertia_kgm2=1100, motor_inertia_kgm2=0.1), "inertia") == ("review", near(10.967), 10)


def test_a_machine_that_the_list_refers_puts_every_family_in_review():
    found = selection(output_torque_nm=100, output_speed_rpm=45, application_type="Elevators: Passenger lifts")
    assert found.recommendation.verdict == "review"
