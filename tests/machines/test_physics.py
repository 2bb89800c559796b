"""Worked by power and energy, M = P/ω and J = 2·E/ω², where the code works by forces and radii."""

from math import pi, radians, sin

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.machines.calculators import CALCULATORS
from tests.machines.calculating import BELT, CHAIN, SCREW, calculated, example


def demand(slug, **typed):
    return calculated(slug, **typed).outcome.demand


def near(expected):
    return pytest.approx(expected, rel=2e-4)


def headline(found):
    return found.speed_rpm, found.running_nm, found.accelerating_nm, found.inertia_kgm2


def test_inclined_belt_conveyor():
    # ω = 4/s. 7848 N × (0.35 cos 10° + sin 10°) × 0.5 m/s = 2033.9 W, at 90 %. 900 kg at 0.5 m/s hold 112.5 J.
    found = demand("belt-conveyor", **BELT, slope_deg=10, rotating_mass_kg=100)
    assert headline(found) == near((38.197, 564.98, 627.48, 14.0625))
    assert found.holding_nm == near(170.35)


def test_roller_conveyor():
    # ω = 5/s. 0.1 × 2700 kg × 9.81 × 0.25 m/s = 662.18 W, at 70 %. 84.375 J, gained in 0.5 s.
    found = demand("roller-conveyor", mass_kg=2400, rollers_kg=300, speed_ms=0.25, diameter_mm=100, ramp_s=0.5)
    assert headline(found) == near((47.746, 189.19, 285.62, 6.75))


def test_hoist_on_two_falls():
    # The rope runs at 0.2 m/s, so ω = 2/s. 981 W at 85 %. The load holds 5 J and the drum 1 J.
    found = demand("hoist", mass_kg=1000, speed_ms=0.1, diameter_mm=200, falls=2, rotating_mass_kg=50)
    assert headline(found) == near((19.099, 577.06, 584.12, 3))
    assert found.holding_nm == near(490.5)


def test_winch_up_a_slipway():
    # ω = 1/s. 19 620 N × (0.05 cos 30° + sin 30°) × 0.15 m/s = 1598.9 W, at 85 %. 2400 kg hold 27 J.
    found = demand("hoist", mass_kg=2000, speed_ms=0.15, diameter_mm=300, slope_deg=30, friction=0.05)
    assert headline(found) == near((9.5493, 1881.1, 1944.6, 54))


def test_carriage_is_selected_by_its_start():
    # ω = 4/s. (1177.2 + 300) N × 0.5 m/s = 738.6 W, at 90 %. 4200 kg hold 525 J.
    found = demand("carriage", mass_kg=4000, speed_ms=0.5, diameter_mm=250, rotating_mass_kg=200, extra_force_n=300)
    assert headline(found) == near((38.197, 205.17, 496.83, 65.625))
    assert found.torque_nm == near(496.83 / 1.5)


def test_turntable():
    # Weight: 0.02 × 9810 N × 0.4 m = 78.48 N·m. Tilt: 0.02 × 2 × 4708.8 N·m = 188.35 N·m. J = 200 + 384.
    table = {"table_mass_kg": 400, "diameter_mm": 2000, "bearing_mm": 800, "speed_rpm": 5, "ramp_s": 2}
    assert headline(demand("turntable", **table, mass_kg=600, load_radius_mm=800)) == near((5, 296.48, 466.36, 584))
    assert demand("turntable", **table, mass_kg=600).inertia_kgm2 == near(200 + 600)


def test_vertical_lead_screw():
    # By the power screw equation, F·d/2·(P + π·μ·d·sec 15°)/(π·d − μ·P·sec 15°) = 62.638 N·m, at 85 %.
    # The screw weighs 14.797 kg, which is 0.0029594 kg·m², and the load adds 0.0018618.
    found = demand("lead-screw", **SCREW)
    assert headline(found) == near((128.57, 73.692, 73.984, 0.0048212))
    assert found.thrust_n == near(1500 * (9.81 + 0.015))


def test_level_ball_screw_with_a_process_force():
    # F = 0.02 × 14 715 + 5000 = 5294.3 N. By the same equation with μ = 0.01: 6.9985 N·m, at 85 %.
    found = demand("lead-screw", **SCREW, slope_deg=0, friction=0.02, thread_friction=0.01, extra_force_n=5000)
    assert (found.running_nm, found.holding_nm) == near((8.2335, 0))


def test_chain_stage():
    # The inclined belt's 2259.9 W, at 95 % and ω = 12/s. The chain runs at 0.72 m/s.
    found = demand("belt-conveyor", **BELT, **CHAIN, slope_deg=10, rotating_mass_kg=100)
    assert headline(found) == near((114.59, 198.24, 220.17, 1.5625))
    assert found.pull_n == near(2378.9 / 0.72)


def test_other_inertia_is_on_the_machines_side_of_the_stage():
    found = demand("belt-conveyor", **BELT, **CHAIN, rotating_mass_kg=0, other_inertia_kgm2=5.5)
    assert found.inertia_kgm2 == near((12.5 + 5.5) / 9)


def test_a_steep_decline_is_sized_to_hold_back_the_whole_load():
    # 7848 N × sin 20° × 0.125 m. Stopping adds 14.0625 kg·m² × 4/s².
    found = demand("belt-conveyor", **BELT, slope_deg=-20, friction=0.05, rotating_mass_kg=100, load_class="uniform")
    assert (found.torque_nm, found.peak_nm) == near((335.52, 391.77))
    assert found.overhauling


def test_a_decline_where_friction_balances_gravity_still_needs_torque():
    assert demand("belt-conveyor", **BELT, slope_deg=-19.29).running_nm == near(360.08)


def test_a_decline_that_reverses_is_an_incline():
    assert demand("belt-conveyor", **BELT, slope_deg=-10, reversing="true").running_nm == near(564.98)


def test_a_sticky_start_sets_the_torque_and_the_peak():
    # 381.5 N·m when running.
    found = demand("belt-conveyor", **BELT, breakaway=3, load_class="uniform")
    assert (found.torque_nm, found.peak_nm) == near((763, 1144.5))


@given(st.floats(10, 1e4), st.floats(0.05, 3), st.floats(-45, 45), st.floats(0.2, 5))
def test_the_unit_gives_at_least_the_power_that_gravity_takes_or_gives(mass, speed, slope, ratio):
    slope = round(slope, 2)
    stage = CHAIN | {"machine_pitch_mm": round(120 * ratio)}
    found = demand(
        "belt-conveyor", mass_kg=f"{mass:.6f}", speed_ms=f"{speed:.6f}", diameter_mm=200, slope_deg=slope, **stage
    )
    assert found.running_nm * found.speed_rpm * pi / 30 >= abs(mass * 9.81 * sin(radians(slope)) * speed) * 0.9999
    assert found.peak_nm >= max(found.accelerating_nm, found.torque_nm)


@pytest.mark.parametrize("slug", CALCULATORS)
@given(heavier=st.integers(1, 5000), ramp=st.sampled_from([0.1, 0.5, 1]))
def test_a_heavier_or_brisker_machine_never_asks_for_less(slug, heavier, ramp):
    usual = example(slug)
    before, after = demand(slug, **usual), demand(slug, **usual | {"mass_kg": usual["mass_kg"] + heavier}, ramp_s=ramp)
    assert after.torque_nm > before.torque_nm
    assert after.peak_nm > before.peak_nm
    assert after.inertia_kgm2 > before.inertia_kgm2
