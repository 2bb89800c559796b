"""Seeded applications of every drive that between them state every field, and machines of every kind."""

import random
from contextlib import suppress

from configurator.inputs import InvalidApplication, read_application
from configurator.inputs.field_types import Choice, Flag
from configurator.inputs.fields import FIELDS
from configurator.sizing.configuration import InvalidOptions, offered_options
from configurator.sizing.machines.demand import Duty, Stage, demand_of
from configurator.sizing.machines.linear import drum_drive
from configurator.sizing.machines.screw import lead_screw
from configurator.sizing.machines.turntable import turntable

RANGES = {
    "_torque_nm": (5, 6000),
    "motor_peak_torque_nm": (1, 60),
    "brake_torque_nm": (2, 150),
    "_kw": (0.1, 30),
    "output_speed_rpm": (0.5, 900),
    "input_speed_rpm": (40, 3500),
    "output_speed_min_rpm": (0.3, 20),
    "input_speed_min_rpm": (20, 900),
    "_pct": (5, 100),
    "speed_tolerance_pct": (3, 15),
    "_s": (0.1, 100),
    "hours_per_day": (0.2, 24),
    "starts_per_hour": (0.3, 900),
    "_min": (5, 120),
    "load_inertia_kgm2": (0.01, 3000),
    "motor_inertia_kgm2": (0.0005, 0.1),
    "service_factor": (0.8, 3),
    "_n": (50, 30_000),
    "_mm": (10, 300),
    "_deg": (1, 360),
    "_h": (2000, 200_000),
    "_c": (8, 60),
    "_m": (100, 4000),
    "_v": (110, 690),
}
"""By the longest ending of a field's name."""
MACHINES = (
    "belt conveyor",
    "hoist",
    "crusher",
    "frobnicator",
    "fan for frob",
    "crane travel",
    "mixer",
    "cooling tower",
)


def spread(rng, low, high):
    return float(f"{low * (high / low) ** rng.random():.3g}")


def _value(rng, field, catalogues):
    if isinstance(field, Choice):
        return rng.choice(field.choices)[0]
    if isinstance(field, Flag):
        return True
    match field.name:
        case "cycle":
            phase = {"time_s": (0.1, 60), "speed_rpm": (20, 2500), "torque_nm": (2, 150)}
            phases = [{name: spread(rng, *ends) for name, ends in phase.items()} for _ in range(rng.randint(1, 3))]
            return [*phases, phases[0] | {"speed_rpm": rng.choice([-50, 0, 50])}]
        case "families":
            return [catalogue.slug for catalogue in rng.sample(catalogues, 3)]
        case "application_type":
            listed = [f"{machine.industry}: {machine.name}" for c in catalogues for machine in c.machines]
            return rng.choice([rng.choice(listed), rng.choice(MACHINES)])
        case "protection_ip" | "insulation_class":
            return "H"
    return spread(rng, *RANGES[max(filter(field.name.endswith, RANGES), key=len)])


def stated_fields(rng, catalogues):
    drive, share = rng.choice(["gearmotor", "gearmotor", "reducer", "reducer", "servo"]), rng.choice([0.05, 0.15, 0.4])
    names = {name for name in FIELDS if rng.random() < share and name != "cycle"}
    names |= {"cycle"} if drive == "servo" else {"output_speed_rpm"}
    if drive != "servo" and "output_power_kw" not in names:
        names.add("output_torque_nm")
    for pair in ({"output_element", "output_pitch_mm"}, {"input_element", "input_pitch_mm"}):
        names |= pair if names & pair else set()
    return {name: _value(rng, FIELDS[name], catalogues) for name in sorted(names)} | {"drive": drive}


def applications(count, catalogues, seed=0):
    rng = random.Random(seed)
    while count:
        with suppress(InvalidApplication):
            yield read_application(stated_fields(rng, catalogues), catalogues)
            count -= 1


def with_options(rng, candidate):
    """The unit with two options picked at random, if the maker supplies it so."""
    codes = [o.code for options in offered_options(candidate.catalogue, candidate.unit).values() for o in options]
    with suppress(InvalidOptions):
        return candidate.procedure.assess(candidate.unit, rng.sample(codes, min(2, len(codes))))
    return candidate


def demands(count, seed=0):
    rng = random.Random(seed)

    def either(value):
        return rng.choice([None, value])

    for _ in range(count):
        common = {"mass_kg": spread(rng, 20, 5000), "friction": spread(rng, 0.01, 0.4), "efficiency_pct": 90}
        line = {"speed_ms": spread(rng, 0.02, 2), "slope_deg": rng.choice([0, 12, -20, 90]), "extra_force_n": 150}
        drum = {"diameter_mm": 320, "rotating_mass_kg": either(40), "rollers_kg": either(60) or 0}
        screw = {"lead_mm": 8, "diameter_mm": 40, "length_mm": 1500, "thread_friction": 0.1}
        table = {"table_mass_kg": 200, "diameter_mm": 1800, "speed_rpm": 6, "bearing_mm": 600, "extra_torque_nm": 30}
        shaft = rng.choice(
            [
                drum_drive(**common, **line, **drum, falls=rng.choice([1, 2])),
                lead_screw(**common, **line, **screw),
                turntable(**common, **table, load_radius_mm=either(500)),
            ]
        )
        duty = Duty(
            ramp_s=spread(rng, 0.2, 3),
            load_class=rng.choice(["uniform", "moderate", "heavy"]),
            reversing=rng.random() < 0.3,
            breakaway=1.5,
            motor_overload=1.6,
            other_inertia_kgm2=either(2.5) or 0,
        )
        yield demand_of(shaft, duty, either(Stage(120, 300, 95)))
