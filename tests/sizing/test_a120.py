"""The A 120 procedure. Ratings and curves are MADE UP (see tests/made_up_a120.py); every other figure is shipped."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx  # noqa: PT013

from catalogue import revisions
from catalogue.audit import audit
from catalogue.importing.store import import_files
from catalogue.live import live_catalogues
from catalogue.models import Family
from catalogue.sheets.writer import write_xlsx
from catalogue.shipped import load_shipped, shipped_catalogue
from configurator.sizing.application import Application
from configurator.sizing.checks import SEVERITY
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.selection import assess, select
from tests.made_up_a120 import SLUG, made_up_catalogue, made_up_tables

THREE_STAGES, TWO_STAGES, GEARMOTOR = "a-3_120_40", "a-2_120_10", "ma-3_120_40_280m_4p_90kw"


def job(**changes):
    return Application(**{"drive": "reducer", "output_torque_nm": 20000, "output_speed_rpm": 35} | changes)


def reducer(options=(), catalogue=None, **changes):
    """Ratio 40, rated 30000 N·m and 120000 N at 1400 rpm."""
    return assess(job(**changes), [catalogue or made_up_catalogue()], SLUG, THREE_STAGES, options)


def fast_reducer(**changes):
    """Ratio 10, rated 20000 N·m at 1400 rpm."""
    application = job(**{"output_torque_nm": 10000, "output_speed_rpm": 140} | changes)
    return assess(application, [made_up_catalogue()], SLUG, TWO_STAGES)


def gearmotor(options=(), **changes):
    """Ratio 40 with 90 kW: 22830 N·m, S = 1.31."""
    return assess(job(drive="gearmotor", **changes), [made_up_catalogue()], SLUG, GEARMOTOR, options)


def outcome(check):
    return check.status, approx(check.demand, rel=1e-3), approx(check.limit, rel=1e-3)


def referral(catalogue=None, **changes):
    selection = select(job(**changes), [catalogue or shipped_catalogue(SLUG)])
    assert not selection.candidates
    (only,) = selection.referrals
    return {label: value for label, value, _ in only.requirement}, {check.name: check for check in only.checks}


def without_curves():
    catalogue = made_up_catalogue()
    return replace(catalogue, factors=tuple(f for f in catalogue.factors if f.table != "service_factor_curve"))


def test_as_shipped_it_refers_with_ratio_power_and_thermal_check():
    figures, checks = referral(output_torque_nm=25000, output_element="chain", output_pitch_mm=500)
    assert figures["Ratio i"] == 40
    assert figures["Input power Pr₁"] == approx(25000 * 35 / 9550 / 0.93)
    assert figures["Output radial load Rc₂"] == 100000
    assert "Service factor fs" not in figures
    assert outcome(checks["thermal"]) == ("pass", 98.52, 150)


@pytest.mark.parametrize(("power_kw", "status"), [(139, "pass"), (141, "review"), (143, "fail")])
def test_a_referral_tries_both_numbers_of_stages(power_kw, status):
    # 150 kW in gives 139.5 kW out with three stages and 142.5 kW with two.
    assert referral(output_power_kw=power_kw)[1]["thermal"].status == status


def test_a_referred_gearmotor_turns_with_the_supply():
    assert referral(drive="gearmotor", frequency_hz=60)[0]["Ratio i"] == approx(48)


def test_a_referral_gives_the_calculated_torque_once_there_are_curves():
    figures, _ = referral(replace(made_up_catalogue(), ratings=()))
    assert figures["Calculated torque Mc₂"] == approx(20000 * 1.2)


def test_an_empty_revision_still_refers():
    figures, checks = referral(replace(shipped_catalogue(SLUG), factors=(), thermal=()))
    assert figures["Ratio i"] == 40
    assert {check.status for check in checks.values()} == {"review"}


def test_the_made_up_rows_pass_the_audit():
    assert audit(made_up_catalogue()) == []


@pytest.mark.django_db
def test_importing_ratings_and_curves_turns_the_referral_into_a_selection():
    load_shipped()
    family = Family.objects.get(slug=SLUG)
    draft = revisions.start_draft(family, "tester")
    import_files(draft, [("made-up.xlsx", write_xlsx(made_up_tables()))], "tester")
    revisions.publish(draft, "tester", replacing=family.live_id)
    selection = select(job(families=(SLUG,)), live_catalogues())
    assert not selection.referrals
    assert selection.recommendation.verdict == "pass"
    assert outcome(selection.recommendation.checks["rating"]) == ("pass", 24000, 30000)


@pytest.mark.parametrize(("torque", "verdict"), [(1000, "review"), (30000, "review"), (30001, "fail")])
def test_ratings_without_curves_never_pass(torque, verdict):
    assert reducer(catalogue=without_curves(), output_torque_nm=torque).verdict == verdict


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"hours_per_day": 2}, 1.2),
        ({"starts_per_hour": 60}, 1.3),
        ({"hours_per_day": 16}, 1.4),
        ({"load_class": "heavy", "starts_per_hour": 205, "hours_per_day": 12}, 1.85),
        ({"load_class": "uniform"}, 1),
        ({"service_factor": 2}, 2),
    ],
)
def test_the_service_factor_is_interpolated_and_at_least_one(changes, factor):
    assert outcome(reducer(output_torque_nm=10000, **changes).checks["rating"]) == ("pass", 10000 * factor, 30000)


@pytest.mark.parametrize(
    ("inertia_ratio", "factor", "verdict"),
    [(0.25, 1, "pass"), (0.26, 1.2, "pass"), (3, 1.2, "pass"), (10, 1.5, "pass"), (10.1, 1.5, "review")],
)
def test_inertia_sets_the_class(inertia_ratio, factor, verdict):
    unit = reducer(load_class="uniform", load_inertia_kgm2=inertia_ratio * 40**2, motor_inertia_kgm2=1)
    assert (unit.required_factor, unit.verdict) == (approx(factor), verdict)


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"starts_per_hour": 301}, "rating"),
        ({"prime_mover": "multi_cylinder"}, "rating"),
        ({"input_speed_rpm": 800, "output_speed_rpm": 20}, "rating"),
        ({"input_speed_rpm": 1500}, "input_speed"),
        ({"load_inertia_kgm2": 100}, "inertia"),
        ({"ambient_c": 41}, "ambient"),
        ({"ambient_c": -1}, "ambient"),
        ({"hoist": True}, "machine"),
        ({"application_type": "Trolley travel"}, "machine"),
        ({"atex": "2GD"}, "atex"),
        ({"mounting": "V5"}, "mounting"),
        ({"output_radial_n": 100, "output_offset_mm": 4301}, "output_radial"),
        ({"output_radial_n": 100, "output_thrust_n": 100}, "output_thrust"),
        ({"input_thrust_n": 100}, "input_thrust"),
        ({"options": ["AL"], "reversing": True}, "options"),
        ({"options": ["DM"]}, "options"),
    ],
)
def test_what_the_catalogue_does_not_cover_goes_to_review(changes, name):
    unit = reducer(output_torque_nm=5000, **changes)
    assert (unit.verdict, unit.checks[name].status) == ("review", "review")


@pytest.mark.parametrize(
    ("changes", "status", "limit"),
    [
        ({}, "fail", 150),
        ({"ambient_c": 30}, "pass", 165),
        ({"ambient_c": 31}, "fail", 150),
        ({"ambient_c": 20, "duty_pct": 50}, "pass", 240),
        ({"ambient_c": 0, "duty_pct": 10}, "pass", 345),
        ({"duty_type": "S1", "duty_pct": 50}, "fail", 150),
    ],
)
def test_thermal_capacity_follows_ambient_and_duty(changes, status, limit):
    # 10000 N·m × 140 rpm / 9550 / 0.95
    assert outcome(fast_reducer(**changes).checks["thermal"]) == (status, 154.3, limit)


@pytest.mark.parametrize(("speed", "limit"), [(900, 150), (1400 * 2**0.5, 125), (2800, 100)])
def test_thermal_capacity_falls_with_input_speed(speed, limit):
    assert fast_reducer(input_speed_rpm=speed, output_speed_rpm=speed / 10).checks["thermal"].limit == approx(limit)


def test_ratings_need_no_power_column():
    catalogue = made_up_catalogue()
    bare = replace(catalogue, ratings=tuple(replace(rating, input_power_kw=None) for rating in catalogue.ratings))
    unit = reducer(catalogue=bare)
    assert (unit.verdict, unit.efficiency) == ("pass", 0.93)


def test_a_ratings_own_speed_limit_fails_the_unit():
    catalogue = made_up_catalogue()
    slow = replace(catalogue, ratings=tuple(replace(rating, max_input_speed_rpm=1000) for rating in catalogue.ratings))
    assert outcome(reducer(catalogue=slow).checks["input_speed"]) == ("fail", 1400, 1000)


@pytest.mark.parametrize(("peak", "status"), [(60000, "pass"), (60100, "fail")])
def test_the_peak_may_be_twice_the_rating(peak, status):
    assert outcome(reducer(peak_torque_nm=peak).checks["peak_torque"]) == (status, peak, 60000)


@pytest.mark.parametrize(
    ("offset", "status", "limit"),
    [(None, "pass", 120000), (20, "pass", 120000), (120, "pass", 120000), (305, "fail", 120000 * 555 / 740)],
)
def test_an_offset_load_lowers_the_output_limit(offset, status, limit):
    unit = reducer(output_element="v_belt", output_pitch_mm=1000, output_offset_mm=offset)
    assert outcome(unit.checks["output_radial"]) == (status, 2000 * 20000 * 2.5 / 1000, limit)


def test_the_input_shaft_has_constants_for_each_number_of_stages():
    load = {"input_element": "gear", "input_pitch_mm": 400, "input_offset_mm": 105}
    three, two = reducer(**load).checks["input_radial"], fast_reducer(**load).checks["input_radial"]
    assert outcome(three) == ("pass", 2000 * 20000 / (40 * 0.93) * 1.25 / 400, 6000 * 109 / 144)
    assert outcome(two) == ("pass", 2000 * 10000 / (10 * 0.95) * 1.25 / 400, 10000 * 165 / 200)


def test_between_speeds_the_torque_is_interpolated_and_the_lower_radial_limit_holds():
    unit = reducer(input_speed_rpm=1150, output_speed_rpm=29, output_radial_n=125000)
    assert unit.checks["rating"].limit == approx(31500)
    assert outcome(unit.checks["output_radial"]) == ("fail", 125000, 120000)


@pytest.mark.parametrize(("thrust", "status"), [(20000, "pass"), (-20100, "fail")])
def test_thrust_alone_is_checked_in_both_directions(thrust, status):
    assert outcome(reducer(output_thrust_n=thrust).checks["output_thrust"]) == (status, abs(thrust), 20000)


def test_the_slow_end_of_a_range_is_checked():
    unit = reducer(input_speed_min_rpm=900, output_power_min_kw=70)
    assert outcome(unit.checks["rating"]) == ("fail", 9550 * 70 / 22.5 * 1.2, 33000)


def test_a_gearmotor_needs_the_power_and_the_safety_factor():
    selection = select(job(drive="gearmotor"), [made_up_catalogue()])
    assert [(unit.unit.motor.power_kw, unit.verdict) for unit in selection.candidates] == [(90, "pass"), (55, "fail")]
    checks = selection.recommendation.checks
    assert outcome(checks["motor_power"]) == ("pass", 20000 * 35 / 9550 / 0.93, 90)
    assert outcome(checks["service_factor"]) == ("pass", 1.2, 1.31)
    assert outcome(gearmotor(hours_per_day=16).checks["service_factor"]) == ("fail", 1.4, 1.31)


def test_a_gearmotor_uses_its_own_motors_inertia():
    assert gearmotor(load_inertia_kgm2=4 * 40**2, motor_inertia_kgm2=50).required_factor == 1.5


@pytest.mark.parametrize("changes", [{"brake_motor": True}, {"frequency_hz": 60, "output_speed_rpm": 42}])
def test_motors_that_the_catalogue_does_not_list_go_to_review(changes):
    assert gearmotor(output_torque_nm=10000, **changes).verdict == "review"


def test_designations_follow_the_catalogues_order():
    assert reducer().designation == "A 120 3 R 40 B3, solid input shaft"
    assert gearmotor().designation == "A 120 3 R 40 P280 B3 BN 280M 4 IP55 CLF B5"
    special = gearmotor(
        ["RC", "LO", "F1A"], mounting="VA", motor_voltage_v=400, protection_ip="ip 65", insulation_class="h"
    )
    assert special.designation == "A 120 3 R F1A 40 P280 VA LO BN 280M 4 400-50 IP65 CLH B5 RC"


@pytest.mark.parametrize("options", [["AL", "AR"], ["RC"]])
def test_impossible_options_are_refused(options):
    with pytest.raises(InvalidOptions):
        reducer(options)


DEMANDS = {
    "output_torque_nm": st.floats(1000, 30000),
    "hours_per_day": st.floats(1, 24),
    "starts_per_hour": st.floats(0, 400),
    "ambient_c": st.floats(0, 50),
    "duty_pct": st.floats(5, 100),
    "output_radial_n": st.floats(1, 100000),
    "output_offset_mm": st.floats(0, 1000),
}


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.fixed_dictionaries(DEMANDS), st.sampled_from(sorted(DEMANDS)), st.floats(0.1, 1))
def test_an_easier_job_never_fares_worse(demands, name, share):
    easier = demands | {name: demands[name] * share}
    assert SEVERITY[reducer(**easier).verdict] <= SEVERITY[reducer(**demands).verdict]
