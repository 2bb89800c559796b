"""Checks that depend on where and how a unit is installed, not on its ratings."""

from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import DERIVED, Option
from configurator.sizing.application import GEARMOTOR, REDUCER, Application
from configurator.sizing.checks import PASS, REVIEW, Check, compare, review
from configurator.sizing.configuration import Configuration
from configurator.sizing.factors import Factors
from configurator.sizing.named_conditions import named_conditions
from configurator.sizing.units import Unit

MOTOR_AMBIENT_C, MOTOR_ALTITUDE_M = 40, 1000
"""The site conditions that a standard motor's rated power is stated for."""

_TOO_HIGH = Wording("The motor's power is rated up to {altitude:m}: ask the maker for its derating.")
_NO_60_HZ_MOTOR = Message("The catalogue has no data for this motor at 60 Hz: ask the maker.")
_NO_60_HZ_BRAKE_MOTOR = Message("The catalogue has no data for this brake motor at 60 Hz: ask the maker.")
_HOLDING = Wording("M₂ = {demand:N·m} {sign} Mb·i = {brake:(N·m)} × {ratio} = {limit:N·m}")
_NO_POSITION = Wording("The maker has no position {mounting} for this unit: choose one of its own.")
_NO_POSITIONS = Message("Our copy of the catalogue lacks this unit's mounting positions: ask the maker.")
_OTHER_POSITION = Wording("The application says position {mounting}, and the unit is built for another: change one.")
_OF_OPTION = Wording("{option}: {doubt}")
_TOO_FAST = Wording("It is offered up to {speed:g} rpm input.")
_INPUT_UNRATED = Message("The catalogue rates no load on this input shaft.")
_IN_RANGE = Wording("{lowest:°C} ≤ {demand:°C} ≤ {limit:°C}")
_OUT_OF_RANGE = Wording("{demand:°C} is outside {lowest:(°C)} to {limit:°C}")
_RANGE_COVERED = Wording("The ratings cover {lowest:g (°C)} to {highest:g °C}: ask the maker.")


def site_checks(application: Application, factors: Factors, covers_atex: bool) -> list[Check]:
    checks = [_ambient(application, factors), *named_conditions(application)]
    if application.atex and not covers_atex:
        checks.append(
            review("atex", Message("Our copy of this catalogue has no rules for ATEX designs: ask the maker."))
        )
    elif application.atex and application.drive == GEARMOTOR:
        checks.append(
            review("atex", Message("The ATEX design covers the gear unit only: the maker must confirm the motor."))
        )
    if application.frequency_hz != 50 and application.drive == REDUCER and not application.input_speed_rpm:
        note = Message("At 60 Hz a motor runs faster than the 1400 rpm that is assumed: enter the input speed.")
        checks.append(review("motor_supply", note))
    if application.machine_class == "consult":
        checks.append(
            review("machine", Message("The list of driven machines gives this one no load class: ask the maker."))
        )
    return checks


def motor_site_checks(application: Application, covers_60_hz: bool) -> list[Check]:
    checks = []
    if application.altitude_m > MOTOR_ALTITUDE_M:
        note = _TOO_HIGH(MOTOR_ALTITUDE_M)
        checks.append(Check("altitude", REVIEW, application.altitude_m, MOTOR_ALTITUDE_M, "m", note=note))
    if application.frequency_hz != 50 and (application.brake_motor or not covers_60_hz):
        checks.append(review("motor_supply", _NO_60_HZ_BRAKE_MOTOR if covers_60_hz else _NO_60_HZ_MOTOR))
    return checks


def holding_check(application: Application, unit: Unit, torque: float | None = None) -> list[Check]:
    """Ours: the brake must hold a hanging load with no help from the gears' friction. `torque` is its heaviest."""
    brake = application.brake_torque_nm or (unit.motor.brake_torque if unit.motor else None)
    if not brake:
        return []
    limit, figures = brake * unit.ratio, (brake, unit.ratio)
    return [compare("holding_torque", torque or application.torque_nm, limit, "Nm", "", DERIVED, _HOLDING, figures)]


def configuration_checks(application: Application, configuration: Configuration, input_speed: float) -> list[Check]:
    checks = []
    if configuration.mounting_unknown:
        note = _NO_POSITION(application.mounting) if configuration.has_positions else _NO_POSITIONS
        checks.append(review("mounting", note))
    elif configuration.mounted_otherwise and "mounting" in application.given:
        checks.append(review("mounting", _OTHER_POSITION(application.mounting)))
    doubts = {option: _option_doubt(application, option, input_speed) for option in configuration.referred}
    if notes := [_OF_OPTION(option.label, doubt) for option, doubt in doubts.items() if doubt]:
        checks.append(review("options", joined(" ", *notes), configuration.referred[0].chapter))
    return checks


def _option_doubt(application: Application, option: Option, input_speed: float) -> str:
    if option.max_input_speed_rpm and input_speed > option.max_input_speed_rpm:
        return _TOO_FAST(option.max_input_speed_rpm)
    if option.input_unrated and application.input_loads.loaded:
        return _INPUT_UNRATED
    slow = option.consult_above_rpm and input_speed <= option.consult_above_rpm
    brief = option.consult_above_duty_pct and application.thermal_duty_pct <= option.consult_above_duty_pct
    return "" if slow or brief else option.consult


def _ambient(application: Application, factors: Factors) -> Check:
    ambient = application.ambient_c
    if not (factors.has("ambient", "min") and factors.has("ambient", "max")):
        return review(
            "ambient", Message("Our copy of the catalogue lacks the ambient range."), demand=ambient, unit="°C"
        )
    lowest, highest = factors.constant("ambient", "min"), factors.cells("ambient", "max")[0]
    limit = min(highest.value, MOTOR_AMBIENT_C) if application.drive == GEARMOTOR else highest.value
    check = Check("ambient", PASS, ambient, limit, "°C", highest.chapter, highest.basis)
    check.template, check.figures = _IN_RANGE, (lowest,)
    if not lowest <= ambient <= limit:
        check.status, check.template = REVIEW, _OUT_OF_RANGE
        check.note = _RANGE_COVERED(lowest, limit)
    return check
