"""The torque checks that reducers and gearmotors of every maker have in common."""

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED
from configurator.sizing.application import Application
from configurator.sizing.braking import braking_check
from configurator.sizing.checks import Check, Figures, compare, refer_excess, review
from configurator.sizing.configuration import Configuration
from configurator.sizing.mechanics import power_kw, torque_nm
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure
from configurator.sizing.ratings import Rated
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor
from configurator.sizing.units import Unit

MOTOR_PEAK, STATED_PEAK = Message("M₁PEAK·i·η"), Message("peak")
LOWEST_SELF_COOLED_SPEED = 0.5
"""Ours: below this share of its rated speed a motor's own fan is not trusted to cool it."""

INPUT_SPEED = Wording("n₁ = {demand} rpm {sign} {limit} rpm")
_RATING = Wording("M₂·fs = {torque:(N·m)} × {factor} = {demand:N·m} {sign} MN₂ = {limit:N·m}")
_RATING_AT_FULL_POWER = Wording(
    "At the fitted motor's full power, M₂·fs = {torque:(N·m)} × {factor} = {demand:N·m} {sign} MN₂ = {limit:N·m}"
)
_MOTOR_POWER = Wording("P₁ = P₂/η = {power:(kW)} / {efficiency} = {demand:kW} {sign} motor {limit:kW}")
_TORQUE = Wording("M₂ required = {demand:N·m} {sign} M₂ available = {limit:N·m}")
_TORQUE_AT_60_HZ = Wording(
    "M₂ required = {demand:N·m} {sign} M₂ available = {limit:N·m} ({printed:N·m} at 50 Hz, at the same power)"
)
_SHORT_DUTY = Wording(
    "M₂ required = {demand:N·m} {sign} M₂ available = {limit:N·m}, with the motor's short-duty factor {gain:g}"
)
_SHORT_DUTY_AT_60_HZ = Wording(
    "M₂ required = {demand:N·m} {sign} M₂ available = {limit:N·m} ({printed:N·m} at 50 Hz, at the same power),"
    " with the motor's short-duty factor {gain:g}"
)
_FACTOR = Wording("fs required = {demand} {sign} fs of the gearmotor = {limit}")
_LOWERED_FACTOR = Wording(
    "fs required = {demand} {sign} fs of the gearmotor = {limit}, lowered by the extra power drawn"
)
_RELIEVED_FACTOR = Wording(
    "fs·M₂ required/M₂ available = {factor} × {required:(N·m)} / {available:(N·m)}"
    " = {demand} {sign} fs of the gearmotor = {limit}"
)
_NEEDS_FAN = Message(
    "Below half its rated speed the motor may need an independent fan, which the catalogue does not rate."
)
_PEAK = Wording("{name} = {demand:N·m} {sign} {factor} × {rated:(N·m)} = {limit:N·m}")
_INERTIA = Wording("K = Jc/(i²·Jm) = {demand} {sign} {limit}")
_NEEDS_MOTOR_INERTIA = Message("Give the motor's inertia: the load class depends on the ratio of the two.")
_HIGH_INERTIA = Wording("Above an inertia ratio of {highest:g} the maker must size the unit.")


def sized_on_load(application: Application, service: ServiceFactor) -> bool:
    """Whether a motor's spare power may be left out: it is never drawn, and starts add nothing to the factor."""
    return application.excess_power_unused and service.few_starts


def rate_reducer(
    procedure: Procedure, unit: Unit, configuration: Configuration, point: Point, service: ServiceFactor, rated: Rated
) -> Candidate:
    """M₂·fs ≤ MN₂. A motor stronger than the load needs is taken at its full torque, unless that is ruled out."""
    application, torque = procedure.application, point.torque
    template, checks = _RATING, []
    if application.motor_power_kw and not unit.motor:
        motor_kw = application.motor_power_kw * point.turndown
        checks.append(motor_power_check(motor_kw, point, rated.efficiency))
        motor_torque = torque_nm(motor_kw * rated.efficiency, point.output_speed)
        if motor_torque > torque and not sized_on_load(application, service):
            torque, template = motor_torque, _RATING_AT_FULL_POWER
    rating = compare(
        "rating",
        torque * service.value,
        rated.torque,
        "Nm",
        rated.chapter,
        rated.basis,
        template,
        (torque, service.value),
        rated.doubt or service.doubt,
        rated.note,
    )
    available = rated.torque / torque
    return Candidate(
        procedure, unit, configuration, point, [rating, *checks], rated.efficiency, service, service.value, available
    )


def motor_power_check(motor_kw: float, point: Point, efficiency: float) -> Check:
    output_kw = power_kw(point.torque, point.output_speed)
    return compare("motor_power", output_kw / efficiency, motor_kw, "kW", "", "", _MOTOR_POWER, (output_kw, efficiency))


def rate_gearmotor(
    procedure: Procedure,
    unit: Unit,
    configuration: Configuration,
    point: Point,
    service: ServiceFactor,
    efficiency: float,
    *,
    factor_gain: float = 1,
    duty_gain: float = 1,
    lowest_factor: float = 0,
) -> Candidate:
    """The row's torque must reach the load, and the row's service factor the one required.

    At 60 Hz the power stays, so torque falls as speed rises, and the factor changes by `factor_gain`.
    `duty_gain` is the extra power that a motor gives on short duty; what is drawn of it comes off the factor.
    """
    row = unit.gearmotor
    assert row
    load, supply = point.torque, procedure.supply_speed
    torque, available, required = row.torque / supply, row.service_factor * factor_gain, service.value
    basis = row.basis if supply == 1 else DERIVED
    torque_template, factor_template = _TORQUE, _FACTOR
    figures: Figures = ()
    if supply != 1:
        torque_template, figures = _TORQUE_AT_60_HZ, (row.torque,)
    if duty_gain > 1:
        torque_template, figures = _SHORT_DUTY if supply == 1 else _SHORT_DUTY_AT_60_HZ, (*figures, duty_gain)
        if load > torque:
            available /= min(load / torque, duty_gain)
            factor_template = _LOWERED_FACTOR
    relief: Figures = ()
    if load < torque and sized_on_load(procedure.application, service):
        required, relief = max(required * load / torque, lowest_factor), (required, load, torque)
        factor_template = _RELIEVED_FACTOR
    checks = [
        compare("torque", load, torque * duty_gain, "Nm", row.chapter, basis, torque_template, figures, "", row.note),
        compare("service_factor", required, available, "", row.chapter, basis, factor_template, relief, service.doubt),
    ]
    if row.brake_consult and procedure.application.brake_motor:
        checks.append(review("brake", row.brake_consult))
    if point.turndown < LOWEST_SELF_COOLED_SPEED:
        checks.append(review("speed_range", _NEEDS_FAN))
    return Candidate(procedure, unit, configuration, point, checks, efficiency, service, required, available)


def motor_peak(application: Application, unit: Unit, efficiency: float) -> float:
    """What the motor's stated peak torque makes at the output; 0 if it is not given."""
    return (application.motor_peak_torque_nm or 0) * unit.ratio * efficiency


def peak_check(candidate: Candidate, rated_torque: float, basis: str) -> list[Check]:
    """For makers who allow a fixed multiple of the rated torque: the stated peaks, and the brake's."""
    application, factor = candidate.application, candidate.procedure.factors.cells("peak_factor")[0]
    given, from_motor = (
        application.peak_torque_nm or 0,
        motor_peak(application, candidate.unit, candidate.efficiency or 1),
    )
    limit = factor.value * rated_torque
    checks = braking_check(candidate, limit, factor.chapter, basis)
    if given or from_motor:
        figures = (STATED_PEAK if given >= from_motor else MOTOR_PEAK, factor.value, rated_torque)
        demand = max(given, from_motor)
        checks.append(compare("peak_torque", demand, limit, "Nm", factor.chapter, basis, _PEAK, figures))
    return checks


def inertia_check(procedure: Procedure, inertia: float | None) -> list[Check]:
    """Refer a load whose inertia ratio is beyond the heavy class, or cannot be worked out."""
    if not procedure.application.load_inertia_kgm2:
        return []
    heavy = procedure.factors.cells("inertia_class", "heavy")[0]
    highest, chapter = heavy.value, heavy.chapter
    if inertia is None:
        return [review("inertia", _NEEDS_MOTOR_INERTIA, chapter)]
    check = compare("inertia", inertia, highest, "", chapter, heavy.basis, _INERTIA)
    return [refer_excess(check, _HIGH_INERTIA(highest))]
