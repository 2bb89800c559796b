"""Starting, braking and reversibility (ch. 15)."""

from dataclasses import dataclass

from catalogue.snapshot import Catalogue
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, compare, review
from configurator.sizing.factors import Factors
from configurator.sizing.figures import figure
from configurator.sizing.mechanics import torque_nm
from configurator.sizing.points import Point
from configurator.sizing.units import Unit

CHAPTER = "ch. 15"


@dataclass(frozen=True, slots=True)
class Drive:
    """A motor as the load feels it: inertia in kg·m², torques in N·m at its own shaft."""

    inertia: float | None
    starting_torque: float | None
    brake_torque: float | None


def drive_of(application: Application, catalogue: Catalogue, unit: Unit, input_speed: float) -> Drive:
    """Where the motor is the customer's, it is taken to start as hard as the hardest in the catalogue."""
    if motor := unit.motor:
        rated = torque_nm(motor.power_kw, motor.speed_rpm)
        starting = rated * motor.starting_torque_ratio if motor.starting_torque_ratio else None
        return Drive(motor.inertia_kgm2, starting, application.brake_torque_nm or motor.brake_torque)
    starting = application.motor_peak_torque_nm
    if not starting and application.motor_power_kw:
        hardest = max((motor.starting_torque_ratio or 0 for motor in catalogue.motors), default=0)
        starting = hardest * torque_nm(application.motor_power_kw, input_speed)
    return Drive(application.motor_inertia_kgm2, starting, application.brake_torque_nm)


def external_inertia(application: Application, factors: Factors, unit: Unit) -> float | None:
    """J at the motor shaft: the load's, and the worm's where the catalogue gives it."""
    if not application.load_inertia_kgm2:
        return None
    worm = factors.optional("worm_inertia", unit.size) or 0
    return (application.load_inertia_kgm2 + worm * (unit.worm_ratio or 0) ** 2) / unit.ratio**2


def starting_torque(drive: Drive, unit: Unit, point: Point, inertia: float, efficiency: float) -> float | None:
    """M₂ start = (M start·i·η − M₂)·J/(J + J₀·η) + M₂."""
    if not drive.inertia or not drive.starting_torque:
        return None
    surplus = max(0, drive.starting_torque * unit.ratio * efficiency - point.torque)
    return surplus * inertia / (inertia + drive.inertia * efficiency) + point.torque


def braking_torque(drive: Drive, unit: Unit, load: float, inertia: float, static: float | None) -> float | None:
    """The output torque while the motor brakes. `load` is the torque that helps to stop: negative when lowering.

    Statically reversible: (Mf·i/ηs inv + M₂)·J/(J + J₀/ηs inv) − M₂, with ηs inv = 2 − 1/ηs.
    Otherwise the motor stops as if unloaded: J·i²·α₂ − M₂, with α₂ = Mf/(J₀·i).
    """
    if not drive.inertia or not drive.brake_torque or static is None:
        return None
    if static > 0.5:
        inverse = 2 - 1 / static
        return (drive.brake_torque * unit.ratio / inverse + load) * inertia / (inertia + drive.inertia / inverse) - load
    return inertia * unit.ratio * drive.brake_torque / drive.inertia - load


def dynamic_checks(
    application: Application,
    drive: Drive,
    unit: Unit,
    point: Point,
    inertia: float,
    efficiency: float,
    static: float | None,
    peak: Check,
) -> list[Check]:
    """Starting and braking torque against the limit of the `peak` check."""
    found = {"starting_torque": starting_torque(drive, unit, point, inertia, efficiency)}
    if application.braked:
        helping = -point.torque if application.lifts_load else point.torque
        found["braking_torque"] = braking_torque(drive, unit, helping, inertia, static)
    checks = []
    for name, torque in found.items():
        if torque is not None and peak.limit:
            applied = drive.starting_torque if name == "starting_torque" else drive.brake_torque
            figures = (applied or 0, inertia, drive.inertia or 0)
            checks.append(compare(name, max(torque, 0), peak.limit, "Nm", CHAPTER, peak.basis, _WORKING[name], figures))
        elif not application.peak_torque_nm:
            checks.append(review(name, _NEEDS[name], CHAPTER))
    return checks


_OUTCOME = " = {} N·m, J = {} and J₀ = {} kg·m²: {demand} N·m {sign} M₂max = {limit} N·m"
_WORKING = {
    "starting_torque": "(M start·i·η − M₂)·J/(J + J₀·η) + M₂, with M start" + _OUTCOME,
    "braking_torque": "The load's inertia against the brake, with Mf" + _OUTCOME,
}
_NEEDS = {
    "starting_torque": "To check the start, give the motor's power and inertia, or the peak torque.",
    "braking_torque": "To check braking, give the brake torque and motor inertia, or the peak torque.",
}


def reversibility(efficiency: float, static: float | None) -> str:
    running = (
        f"Running, it stops as soon as the motor does (η = {figure(efficiency, 2)})."
        if efficiency < 0.5
        else f"Running, the load can drive it (η = {figure(efficiency, 2)})."
    )
    if static is None:
        return running
    if static <= 0.4:
        resting = "Self-locking at rest, unless it is shaken"
    elif static <= 0.5:
        resting = "Self-locking at rest when new, but not dependably"
    elif static <= 0.6:
        resting = "At rest, a high torque or vibration can turn it backwards"
    else:
        resting = "At rest, the load can turn it backwards"
    return f"{resting} (ηs = {static:g}). {running}"
