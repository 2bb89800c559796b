"""What a machine's shaft asks of the gear unit, through a chain, belt or gear stage if there is one."""

from dataclasses import dataclass, replace
from math import pi

from catalogue.messages import Message, Wording
from configurator.sizing.machines.shaft import MachineShaft, Step, Working

SHOCKS = {"uniform": 1, "moderate": 1.6, "heavy": 2.5}
"""Peak over load torque. A stated peak replaces the one that Rossi assumes for the class, so it may not be milder."""

_SELECTING = Wording(
    "The motor must also start it: M₂ = max(Mr, max(Ma, Mb)/km) = max({running:(N·m)}, {starting:(N·m)} / {overload})"
)
_PEAK = {
    "uniform": Wording(
        "The most of starting, stopping and a uniform load's shocks:"
        " max({starting:(N·m)}, {stopping:(N·m)}, {shocks} × {torque:(N·m)})"
    ),
    "moderate": Wording(
        "The most of starting, stopping and a moderate load's shocks:"
        " max({starting:(N·m)}, {stopping:(N·m)}, {shocks} × {torque:(N·m)})"
    ),
    "heavy": Wording(
        "The most of starting, stopping and a heavy load's shocks:"
        " max({starting:(N·m)}, {stopping:(N·m)}, {shocks} × {torque:(N·m)})"
    ),
}
_PULL = Wording(
    "Each maker's check multiplies it by its own factor K. F = 2000·M₂/d₁ = 2000 × {torque:(N·m)} / {diameter:(mm)}",
    us=Wording(
        "Each maker's check multiplies it by its own factor K. F = 24·M₂/d₁ = 24 × {torque:(N·m)} / {diameter:(mm)}"
    ),
)
# A pound-force speeds a pound up by 1930 ft/min in a second, and 1930/2π is 307.2.
_THRUST = Wording(
    "Fa = Ff + Fg + m·v/t = {force:(N)} + {mass:(kg)} × {speed:(m/s)} / {time}",
    us=Wording("Fa = Ff + Fg + m·v/(1930·t) = {force:(N)} + {mass:(kg)} × {speed:(m/s)} / (1930 × {time})"),
)
_DYNAMIC = Wording(
    "Mj = J·2π·n/(60·t) = {inertia:(kg·m²)} × 2π × {speed} / (60 × {time})",
    us=Wording("Mj = J·n/(307.2·t) = {inertia:(kg·m²)} × {speed} / (307.2 × {time})"),
)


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
            Message("With other parts"),
            shaft.inertia_kgm2 + other,
            "kg·m²",
            Wording("J = {machine:(kg·m²)} + {other:(kg·m²)}"),
            shaft.inertia_kgm2,
            other,
        )
        shaft = replace(shaft, inertia_kgm2=total)
    if stage:
        shaft = _through(working, shaft, stage)
    running, accelerating, starting, stopping = _torques(working, shaft, duty)

    torque = max(running, starting / duty.motor_overload)
    working.add(Message("Torque to select by"), torque, "Nm", _SELECTING, running, starting, duty.motor_overload)
    shocks = SHOCKS[duty.load_class]
    peak = max(starting, stopping, shocks * torque)
    working.add(Message("Peak torque"), peak, "Nm", _PEAK[duty.load_class], starting, stopping, shocks, torque)

    pull = thrust = None
    if stage:
        pull = 2000 * torque / stage.unit_pitch_mm
        working.add(Message("Radial pull"), pull, "N", _PULL, torque, stage.unit_pitch_mm)
    elif shaft.axial_mass_kg:
        thrust = shaft.axial_n + shaft.axial_mass_kg * shaft.linear_speed_ms / duty.ramp_s
        figures = (shaft.axial_n, shaft.axial_mass_kg, shaft.linear_speed_ms, duty.ramp_s)
        working.add(Message("Screw thrust"), thrust, "N", _THRUST, *figures)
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
    ratio = working.add(
        Message("Stage ratio"), large / small, "", Wording("i = d₂/d₁ = {large:(mm)} / {small:(mm)}"), large, small
    )

    def reduced(label: str, symbol: str, torque: float) -> float:
        template = Wording("{symbol}/i = {torque:(N·m)} / {ratio}")
        return working.add(label, torque / ratio, "Nm", template, symbol, torque, ratio) if torque else 0

    speed, inertia, efficiency = shaft.speed_rpm, shaft.inertia_kgm2, shaft.efficiency
    return replace(
        shaft,
        speed_rpm=working.add(
            Message("Speed at the unit"), speed * ratio, "rpm", Wording("n·i = {speed} × {ratio}"), speed, ratio
        ),
        friction_nm=reduced(Message("Friction at the unit"), "Mf", shaft.friction_nm),
        gravity_nm=reduced(Message("Gravity at the unit"), "Mg", shaft.gravity_nm),
        inertia_kgm2=working.add(
            Message("Inertia at the unit"),
            inertia / ratio**2,
            "kg·m²",
            Wording("J/i² = {inertia:(kg·m²)} / {ratio}²"),
            inertia,
            ratio,
        ),
        efficiency=working.add(
            Message("Overall efficiency"), efficiency * own, "", Wording("η·ηs = {machine} × {stage}"), efficiency, own
        ),
    )


def _torques(working: Working, shaft: MachineShaft, duty: Duty) -> tuple[float, float, float, float]:
    """Running, accelerating, the greater of accelerating and breaking away, and stopping."""
    friction, efficiency = shaft.friction_nm, shaft.efficiency
    rising, holding = max(shaft.gravity_nm, 0), abs(shaft.gravity_nm)
    driving = (friction + rising) / efficiency
    if shaft.gravity_nm < 0:
        working.add(
            Message("Driving torque"),
            driving,
            "Nm",
            Wording("With no help from gravity, Md = Mf/η = {friction:(N·m)} / {efficiency}"),
            friction,
            efficiency,
        )
        running, symbol = max(driving, holding), "Md"
        template = Wording("Driving or holding back: Mr = max(Md, |Mg|) = max({driving:(N·m)}, {holding:(N·m)})")
        working.add(Message("Running torque"), running, "Nm", template, driving, holding)
    elif rising:
        running, symbol = driving, "Mr"
        working.add(
            Message("Running torque"),
            running,
            "Nm",
            Wording("Mr = (Mf + |Mg|)/η = ({friction:(N·m)} + {gravity:(N·m)}) / {efficiency}"),
            friction,
            rising,
            efficiency,
        )
    else:
        running, symbol = driving, "Mr"
        working.add(
            Message("Running torque"),
            running,
            "Nm",
            Wording("Mr = Mf/η = {friction:(N·m)} / {efficiency}"),
            friction,
            efficiency,
        )

    dynamic = shaft.inertia_kgm2 * 2 * pi * shaft.speed_rpm / (60 * duty.ramp_s)
    working.add(Message("Inertia torque"), dynamic, "Nm", _DYNAMIC, shaft.inertia_kgm2, shaft.speed_rpm, duty.ramp_s)
    accelerating = driving + dynamic / efficiency
    template = Wording("Ma = {symbol} + Mj/η = {driving:(N·m)} + {dynamic:(N·m)} / {efficiency}")
    working.add(Message("Accelerating torque"), accelerating, "Nm", template, symbol, driving, dynamic, efficiency)
    breakaway = rising + duty.breakaway * (driving - rising)
    if rising:
        template = Wording(
            "Mb = |Mg| + kb·(Mr − |Mg|) = {gravity:(N·m)} + {factor} × ({running:(N·m)} − {gravity:(N·m)})"
        )
        working.add(Message("Breakaway torque"), breakaway, "Nm", template, rising, duty.breakaway, driving)
    else:
        template = Wording("Mb = kb·{symbol} = {factor} × {driving:(N·m)}")
        working.add(Message("Breakaway torque"), breakaway, "Nm", template, symbol, duty.breakaway, driving)
    template = Wording("With no help from friction, Ms = |Mg| + Mj = {gravity:(N·m)} + {dynamic:(N·m)}")
    stopping = working.add(Message("Stopping torque"), holding + dynamic, "Nm", template, holding, dynamic)
    return running, accelerating, max(accelerating, breakaway), stopping
