"""What a machine's shaft asks of the gear unit, through a chain, belt or gear stage if there is one."""

from dataclasses import dataclass, replace
from math import pi

from configurator.sizing.machines.shaft import MachineShaft, Step, Working

SHOCKS = {"uniform": 1, "moderate": 1.6, "heavy": 2.5}
"""Peak over load torque. A stated peak replaces the one that Rossi assumes for the class, so it may not be milder."""


@dataclass(frozen=True)
class Stage:
    unit_pitch_mm: float
    machine_pitch_mm: float
    efficiency_pct: float


@dataclass(frozen=True, kw_only=True)
class Duty:
    ramp_s: float
    """The shortest time to start or stop."""
    load_class: str
    reversing: bool
    breakaway: float
    """Losses at standstill over those when running."""
    motor_overload: float
    """The torque that the motor keeps up through a start, over its rated torque."""
    other_inertia_kgm2: float = 0


@dataclass(frozen=True, kw_only=True)
class Demand:
    """At the gear unit's output shaft."""

    speed_rpm: float
    running_nm: float
    accelerating_nm: float
    torque_nm: float
    """To select by: the running torque, or more where the motor could not start the machine with that."""
    peak_nm: float
    holding_nm: float
    inertia_kgm2: float
    pull_n: float | None
    thrust_n: float | None
    overhauling: bool
    """The load can drive the motor in the direction that it normally runs."""
    steps: tuple[Step, ...]


def demand_of(shaft: MachineShaft, duty: Duty, stage: Stage | None = None) -> Demand:
    """Friction is never trusted to help hold or stop a load, nor gravity to help move one."""
    working = Working(list(shaft.steps))
    if duty.reversing:
        shaft = replace(shaft, gravity_nm=abs(shaft.gravity_nm))
    if other := duty.other_inertia_kgm2:
        total = working.add(
            "With other parts", shaft.inertia_kgm2 + other, "kg·m²", "J = {} + {}", shaft.inertia_kgm2, other
        )
        shaft = replace(shaft, inertia_kgm2=total)
    if stage:
        shaft = _through(working, shaft, stage)
    running, accelerating, starting, stopping = _torques(working, shaft, duty)

    torque = max(running, starting / duty.motor_overload)
    template = "The motor must also start it: M₂ = max(Mr, max(Ma, Mb)/km) = max({}, {} / {})"
    working.add("Torque to select by", torque, "Nm", template, running, starting, duty.motor_overload)
    shocks = SHOCKS[duty.load_class]
    peak = max(starting, stopping, shocks * torque)
    template = f"The most of starting, stopping and a {duty.load_class} load's shocks: max({{}}, {{}}, {{}} × {{}})"
    working.add("Peak torque", peak, "Nm", template, starting, stopping, shocks, torque)

    pull = thrust = None
    if stage:
        pull = 2000 * torque / stage.unit_pitch_mm
        template = "Each maker's check multiplies it by its own factor K. F = 2000·M₂/d₁ = 2000 × {} / {}"
        working.add("Radial pull", pull, "N", template, torque, stage.unit_pitch_mm)
    elif shaft.axial_mass_kg:
        thrust = shaft.axial_n + shaft.axial_mass_kg * shaft.linear_speed_ms / duty.ramp_s
        figures = (shaft.axial_n, shaft.axial_mass_kg, shaft.linear_speed_ms, duty.ramp_s)
        working.add("Screw thrust", thrust, "N", "Fa = Ff + Fg + m·v/t = {} + {} × {} / {}", *figures)
    return Demand(
        speed_rpm=shaft.speed_rpm,
        running_nm=running,
        accelerating_nm=accelerating,
        torque_nm=torque,
        peak_nm=peak,
        holding_nm=abs(shaft.gravity_nm),
        inertia_kgm2=shaft.inertia_kgm2,
        pull_n=pull,
        thrust_n=thrust,
        overhauling=shaft.gravity_nm < 0,
        steps=tuple(working.steps),
    )


def _through(working: Working, shaft: MachineShaft, stage: Stage) -> MachineShaft:
    """The same machine, seen from the unit's side of the stage."""
    small, large, own = stage.unit_pitch_mm, stage.machine_pitch_mm, stage.efficiency_pct / 100
    ratio = working.add("Stage ratio", large / small, "", "i = d₂/d₁ = {} / {}", large, small)

    def reduced(label: str, symbol: str, torque: float) -> float:
        template = f"{symbol}/i = {{}} / {{}}"
        return working.add(f"{label} at the unit", torque / ratio, "Nm", template, torque, ratio) if torque else 0

    speed, inertia, efficiency = shaft.speed_rpm, shaft.inertia_kgm2, shaft.efficiency
    return replace(
        shaft,
        speed_rpm=working.add("Speed at the unit", speed * ratio, "rpm", "n·i = {} × {}", speed, ratio),
        friction_nm=reduced("Friction", "Mf", shaft.friction_nm),
        gravity_nm=reduced("Gravity", "Mg", shaft.gravity_nm),
        inertia_kgm2=working.add("Inertia at the unit", inertia / ratio**2, "kg·m²", "J/i² = {} / {}²", inertia, ratio),
        efficiency=working.add("Overall efficiency", efficiency * own, "", "η·ηs = {} × {}", efficiency, own),
    )


def _torques(working: Working, shaft: MachineShaft, duty: Duty) -> tuple[float, float, float, float]:
    """Running, accelerating, the greater of accelerating and breaking away, and stopping."""
    friction, efficiency = shaft.friction_nm, shaft.efficiency
    rising, holding = max(shaft.gravity_nm, 0), abs(shaft.gravity_nm)
    driving = (friction + rising) / efficiency
    if shaft.gravity_nm < 0:
        working.add(
            "Driving torque", driving, "Nm", "With no help from gravity, Md = Mf/η = {} / {}", friction, efficiency
        )
        running, symbol = max(driving, holding), "Md"
        template = "Driving or holding back: Mr = max(Md, |Mg|) = max({}, {})"
        working.add("Running torque", running, "Nm", template, driving, holding)
    elif rising:
        running, symbol = driving, "Mr"
        working.add(
            "Running torque", running, "Nm", "Mr = (Mf + |Mg|)/η = ({} + {}) / {}", friction, rising, efficiency
        )
    else:
        running, symbol = driving, "Mr"
        working.add("Running torque", running, "Nm", "Mr = Mf/η = {} / {}", friction, efficiency)

    dynamic = shaft.inertia_kgm2 * 2 * pi * shaft.speed_rpm / (60 * duty.ramp_s)
    template = "Mj = J·2π·n/(60·t) = {} × 2π × {} / (60 × {})"
    working.add("Inertia torque", dynamic, "Nm", template, shaft.inertia_kgm2, shaft.speed_rpm, duty.ramp_s)
    accelerating = driving + dynamic / efficiency
    template = f"Ma = {symbol} + Mj/η = {{}} + {{}} / {{}}"
    working.add("Accelerating torque", accelerating, "Nm", template, driving, dynamic, efficiency)
    breakaway = rising + duty.breakaway * (driving - rising)
    if rising:
        template = "Mb = |Mg| + kb·(Mr − |Mg|) = {} + {} × ({} − {})"
        working.add("Breakaway torque", breakaway, "Nm", template, rising, duty.breakaway, driving, rising)
    else:
        working.add("Breakaway torque", breakaway, "Nm", f"Mb = kb·{symbol} = {{}} × {{}}", duty.breakaway, driving)
    template = "With no help from friction, Ms = |Mg| + Mj = {} + {}"
    stopping = working.add("Stopping torque", holding + dynamic, "Nm", template, holding, dynamic)
    return running, accelerating, max(accelerating, breakaway), stopping
