"""What a calculator hands to the selection."""

from itertools import product

import pytest

from catalogue.shipped import shipped_catalogue, shipped_catalogues
from configurator.machines.calculators import CALCULATORS
from configurator.sizing.machines.demand import SHOCKS
from configurator.sizing.selection import select
from tests.machines.calculating import BELT, CHAIN, SCREW, calculated, example


def recommended(state):
    return select(state.application, shipped_catalogues()).recommendation


@pytest.mark.parametrize("slug", CALCULATORS)
@pytest.mark.parametrize("chosen", SHOCKS)
def test_a_calculators_name_keeps_the_load_class_that_was_chosen(slug, chosen):
    application = calculated(slug, **example(slug), load_class=chosen).application
    # The list of driven machines has no uniform hoist.
    assert application.load_class == ("moderate" if (slug, chosen) == ("hoist", "uniform") else chosen)
    assert (application.machine_unknown, application.machine_class == "consult") == (False, False)


def test_the_application_has_the_figures_rounded_up():
    # 198.24 N·m at 114.59 rpm; 1.6 times that is 317.18 N·m.
    assert calculated("belt-conveyor", **BELT, **CHAIN, slope_deg=10, rotating_mass_kg=100).outcome.fields == {
        "application_type": "Belt conveyor",
        "output_torque_nm": 198.3,
        "output_speed_rpm": 114.6,
        "peak_torque_nm": 317.2,
        "load_inertia_kgm2": 1.563,
        "load_class": "moderate",
        "hours_per_day": 8,
        "starts_per_hour": 4,
        "hoist": True,
        "brake_motor": True,
        "output_element": "chain",
        "output_pitch_mm": 120,
    }


@pytest.mark.parametrize(
    ("slug", "typed", "flags"),
    [
        ("belt-conveyor", {}, ""),
        ("belt-conveyor", {"slope_deg": 5}, "lifts brake"),
        ("belt-conveyor", {"slope_deg": -5}, "lifts brake"),
        ("roller-conveyor", {"reversing": "true", "brake_motor": "true"}, "reverses brake"),
        ("hoist", {}, "lifts reverses brake"),
        ("carriage", {}, "reverses brake"),
        ("carriage", {"slope_deg": 2}, "lifts reverses brake"),
        ("turntable", {}, ""),
        ("lead-screw", {}, "lifts reverses brake"),
        ("lead-screw", {"slope_deg": 0}, "reverses"),
    ],
)
def test_lifting_reversing_and_braking(slug, typed, flags):
    application = calculated(slug, **example(slug), **typed).application
    found = {"lifts": application.lifts_load, "reverses": application.reversing, "brake": application.brake_motor}
    assert [name for name, holds in found.items() if holds] == flags.split()


def test_our_peak_is_no_milder_than_the_one_that_it_replaces():
    printed = {row.key: row.value for row in shipped_catalogue("rossi-a04").factors if row.table == "overload"}
    assert printed == SHOCKS
    assert calculated("belt-conveyor", **BELT, load_class="heavy").application.peak_torque_nm == 953.8  # 2.5 × 381.5


def test_the_stage_loads_the_output_shaft():
    state = calculated("belt-conveyor", **BELT, **CHAIN, slope_deg=10, rotating_mass_kg=100)
    assert recommended(state).checks["output_radial"].demand == pytest.approx(2000 * 198.3 / 120)


def test_a_screws_thrust_reaches_the_unit_only_if_asked():
    assert calculated("lead-screw", **SCREW).application.output_thrust_n is None
    assert calculated("lead-screw", **SCREW, unit_takes_thrust="true").application.output_thrust_n == 14740
    assert list(calculated("lead-screw", **SCREW, **CHAIN, unit_takes_thrust="true").errors) == ["unit_takes_thrust"]


@pytest.mark.parametrize("slug", CALCULATORS)
def test_each_example_gets_a_unit_that_passes(slug):
    assert recommended(calculated(slug, **example(slug))).verdict == "pass"


@pytest.mark.parametrize(("mass", "speed", "slope"), list(product((100, 500, 2000), (0.1, 0.3, 0.75), (0, 15, -15))))
def test_an_ordinary_conveyor_gets_a_unit_that_passes_starts_and_holds(mass, speed, slope):
    state = calculated("belt-conveyor", mass_kg=mass, speed_ms=speed, diameter_mm=220, slope_deg=slope)
    best, demand = recommended(state), state.outcome.demand
    assert best.verdict == "pass"
    motor = best.unit.motor
    starting = 9550 * motor.power_kw / motor.speed_rpm * motor.starting_torque_ratio
    assert starting * best.unit.ratio * best.efficiency >= demand.accelerating_nm
    assert not slope or motor.brake_torque * best.unit.ratio >= 1.5 * demand.holding_nm
