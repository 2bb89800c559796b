"""A brake's torque as a peak at the output. The rules are ours, for makers who print none."""

from collections.abc import Callable
from math import ceil, floor, log10

from catalogue.messages import Message, Wording
from configurator.sizing.application import GEARMOTOR, Application
from configurator.sizing.checks import PASS, Check, compare, refer_excess
from configurator.sizing.coverage import Waivers
from configurator.sizing.results import Candidate

NEEDS_INERTIA = Message("The brake could exceed the peak torque: give the load's and the motor's inertia to find out.")

_WHOLE = Wording("Mb·i/η = {brake:(N·m)} × {ratio} / {efficiency} = {demand:N·m} {sign} {limit:N·m}")
_LEAST_SETTING = Wording(
    "At the least setting that holds, Mb·i/η = {brake:(N·m)} × {ratio} / {efficiency} = {demand:N·m} {sign} {limit:N·m}"
)
_SET_THE_BRAKE = Wording("Set the brake between {least:N·m}, which holds the load, and {most:N·m}.")
_SHARED = Wording(
    "(Mb·i/η − M hanging)·J/(J + J₀/η) + M hanging = ({whole:(N·m)} − {hanging:(N·m)}) × {share} + {hanging:(N·m)}"
    " = {demand:N·m} {sign} {limit:N·m}"
)


def braking_check(candidate: Candidate, limit: float, chapter: str, basis: str) -> list[Check]:
    """Mb·i/η reaches the output at most; the load's share of the inertia, J/(J + J₀/η), says how much of it does.

    The load is not counted on to help, since a machine also stops when empty. A hoist brakes while lowering.
    """
    application, unit, efficiency = candidate.application, candidate.unit, candidate.efficiency or 1
    fitted = unit.motor.brake_torque if unit.motor and application.brake_motor else None
    if not (brake := application.brake_torque_nm or fitted):
        return []
    whole = brake * unit.ratio / efficiency
    own = (unit.motor.inertia_kgm2 if unit.motor else None) or application.motor_inertia_kgm2
    if not (application.load_inertia_kgm2 and own):
        check = compare("braking_torque", whole, limit, "Nm", chapter, basis, _WHOLE, (brake, unit.ratio, efficiency))
        return [refer_excess(check, NEEDS_INERTIA)]
    inertia = application.load_inertia_kgm2 / unit.ratio**2
    share = inertia / (inertia + own / efficiency)
    hanging = candidate.point.torque if application.lifts_load else 0
    demand, figures = (whole - hanging) * share + hanging, (whole, hanging, share)
    return [compare("braking_torque", demand, limit, "Nm", chapter, basis, _SHARED, figures)]


def hoist_braking_check(candidate: Candidate, limit: float, chapter: str, basis: str) -> list[Check]:
    """Where the fitted brake's highest setting could be too hard, the settings that both hold and spare the unit."""
    at_highest = braking_check(candidate, limit, chapter, basis)
    if not at_highest or at_highest[0].status == PASS:
        return at_highest
    ratio, efficiency = candidate.unit.ratio, candidate.efficiency or 1
    least, most = _rounded(candidate.point.torque / ratio, ceil), _rounded(limit * efficiency / ratio, floor)
    demand, figures = least * ratio / efficiency, (least, ratio, efficiency)
    note = _SET_THE_BRAKE(least, most)
    check = compare("braking_torque", demand, limit, "Nm", chapter, basis, _LEAST_SETTING, figures, note=note)
    return [refer_excess(check, NEEDS_INERTIA)]


def brake_settings(candidate: Candidate) -> list[str]:
    """For the order."""
    return [check.note for check in candidate.made_checks if check.template is _LEAST_SETTING and check.status == PASS]


def _rounded(torque: float, direction: Callable[[float], int]) -> float:
    """To two digits, which is as finely as a brake can be set."""
    step = 10.0 ** (floor(log10(torque)) - 1)
    return round(direction(round(torque / step, 9)) * step, 9)


def unknown_brake_waiver(application: Application) -> Waivers:
    """A brake of unknown torque is in review where we would supply it, or where a load's inertia works against it."""
    if application.brake_torque_nm:
        return {}
    if application.peak_torque_nm:
        return {"brake_motor": Message("Braking is taken to stay within the peak torque given.")}
    if application.drive == GEARMOTOR or application.load_inertia_kgm2:
        return {}
    return {
        "brake_motor": Message("Your brake is taken to stop the load gently: give its torque to have that checked.")
    }
