"""A brake's torque as a peak at the output. The rules are ours, for makers who print none."""

from catalogue.messages import Message, Wording
from configurator.sizing.application import GEARMOTOR, Application
from configurator.sizing.checks import Check, compare, refer_excess
from configurator.sizing.coverage import Waivers
from configurator.sizing.results import Candidate

NEEDS_INERTIA = Message("The brake could exceed the peak torque: give the load's and the motor's inertia to find out.")

_WHOLE = Wording("Mb·i/η = {brake:(N·m)} × {ratio} / {efficiency} = {demand:N·m} {sign} {limit:N·m}")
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
