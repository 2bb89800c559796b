"""The peaks that a motor or a brake causes, beyond the load's own."""

from catalogue.messages import Wording
from configurator.sizing.braking import NEEDS_INERTIA, braking_check, hoist_braking_check
from configurator.sizing.checks import Check, compare, refer_excess, review
from configurator.sizing.procedures.rossi.dynamics import Start
from configurator.sizing.procedures.rossi.stages import peak_check
from configurator.sizing.results import Candidate
from configurator.sizing.torque_checks import MOTOR_PEAK, motor_peak

_BETWEEN_STAGES = Wording("{peak:(N·m)} / {step} = {demand:N·m} {sign} M₂max = {limit:N·m}")


def driven_peaks(candidate: Candidate, overload: Check, start: Start | None) -> list[Check]:
    """`overload` is the check of the load's own peak, whose limit these share."""
    application, checks = candidate.application, start.checks(overload) if start else []
    # Inertia takes a share of the motor's peak in a start, but none in a jam.
    if from_motor := motor_peak(application, candidate.unit, candidate.efficiency or 1):
        checks.append(peak_check((from_motor, MOTOR_PEAK), overload.limit, overload.chapter, overload.basis, ""))
    if overload.limit and not start:
        if application.brake_torque_nm:
            checks += braking_check(candidate, overload.limit, overload.chapter, overload.basis)
        elif application.lifts_load:
            checks += hoist_braking_check(candidate, overload.limit, overload.chapter, overload.basis)
    return checks + _on_first_stage(candidate, overload, checks) if checks and candidate.unit.stages else checks


def _on_first_stage(candidate: Candidate, overload: Check, peaks: list[Check]) -> list[Check]:
    """A motor drives the final stage against its losses. A brake is driven by it, and those losses then help."""
    first = next(check for check in candidate.made_checks if check.name == "initial_peak_torque")
    if not (first.limit and first.demand and overload.demand):
        return []
    checks = []
    for peak in peaks:
        if peak.name in ("inertia", "starting_torque", "braking_torque") and peak.demand is None:
            checks.append(review(first.name, peak.note))
        elif peak.name in ("peak_torque", "starting_torque", "braking_torque") and peak.demand and peak.limit:
            step = candidate.unit.final.ratio if peak.name == "braking_torque" else overload.demand / first.demand
            source, figures = (first.chapter, first.basis), (peak.demand, step)
            check = compare(first.name, peak.demand / step, first.limit, "Nm", *source, _BETWEEN_STAGES, figures)
            only_a_bound = peak.name == "braking_torque" and not candidate.application.load_inertia_kgm2
            checks.append(refer_excess(check, NEEDS_INERTIA) if only_a_bound else check)
    return checks
