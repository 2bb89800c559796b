"""Checks that depend on where and how a unit is installed, not on its ratings."""

from catalogue.messages import Message
from catalogue.snapshot import DERIVED, Option
from configurator.sizing.application import GEARMOTOR, REDUCER, Application
from configurator.sizing.checks import PASS, REVIEW, Check, compare, review
from configurator.sizing.configuration import Configuration
from configurator.sizing.factors import Factors
from configurator.sizing.units import Unit

MOTOR_AMBIENT_C, MOTOR_ALTITUDE_M = 40, 1000
"""The site conditions that a standard motor's rated power is stated for."""


def site_checks(application: Application, factors: Factors, covers_atex: bool) -> list[Check]:
    checks = [_ambient(application, factors)]
    if application.atex and not covers_atex:
        checks.append(review("atex", "Our copy of this catalogue has no rules for ATEX designs: ask the maker."))
    elif application.atex and application.drive == GEARMOTOR:
        checks.append(review("atex", "The ATEX design covers the gear unit only: the maker must confirm the motor."))
    if application.frequency_hz != 50 and application.drive == REDUCER and not application.input_speed_rpm:
        note = Message("At 60 Hz a motor runs faster than the 1400 rpm that is assumed: enter the input speed.")
        checks.append(review("motor_supply", note))
    if application.machine_class == "consult":
        checks.append(review("machine", "The list of driven machines gives this one no load class: ask the maker."))
    return checks


def motor_site_checks(application: Application, covers_60_hz: bool) -> list[Check]:
    checks = []
    if application.altitude_m > MOTOR_ALTITUDE_M:
        note = f"The motor's power is rated up to {MOTOR_ALTITUDE_M} m: ask the maker for its derating."
        checks.append(Check("altitude", REVIEW, application.altitude_m, MOTOR_ALTITUDE_M, "m", note=note))
    if application.frequency_hz != 50 and (application.brake_motor or not covers_60_hz):
        motor = "brake motor" if covers_60_hz else "motor"
        checks.append(review("motor_supply", f"The catalogue has no data for this {motor} at 60 Hz: ask the maker."))
    return checks


def holding_check(application: Application, unit: Unit) -> list[Check]:
    """Ours: the brake must hold a hanging load with no help from the gears' friction."""
    brake = application.brake_torque_nm or (unit.motor.brake_torque if unit.motor else None)
    if not brake:
        return []
    template = "M₂ = {demand} N·m {sign} Mb·i = {} × {} = {limit} N·m"
    return [
        compare(
            "holding_torque",
            application.torque_nm,
            brake * unit.ratio,
            "Nm",
            "",
            DERIVED,
            template,
            (brake, unit.ratio),
        )
    ]


def configuration_checks(application: Application, configuration: Configuration, input_speed: float) -> list[Check]:
    checks = []
    if configuration.mounting_unknown:
        note = f"The maker has no position {application.mounting} for this unit: choose one of its own."
        if not configuration.has_positions:
            note = Message("Our copy of the catalogue lacks this unit's mounting positions: ask the maker.")
        checks.append(review("mounting", note))
    doubts = {option: _option_doubt(application, option, input_speed) for option in configuration.referred}
    if note := " ".join(f"{option.label}: {doubt}" for option, doubt in doubts.items() if doubt):
        checks.append(review("options", note, configuration.referred[0].chapter))
    return checks


def _option_doubt(application: Application, option: Option, input_speed: float) -> str:
    if option.max_input_speed_rpm and input_speed > option.max_input_speed_rpm:
        return f"It is offered up to {option.max_input_speed_rpm:g} rpm input."
    if option.input_unrated and application.input_loads.loaded:
        return "The catalogue rates no load on this input shaft."
    slow = option.consult_above_rpm and input_speed <= option.consult_above_rpm
    brief = option.consult_above_duty_pct and application.thermal_duty_pct <= option.consult_above_duty_pct
    return "" if slow or brief else option.consult


def _ambient(application: Application, factors: Factors) -> Check:
    ambient = application.ambient_c
    if not (factors.has("ambient", "min") and factors.has("ambient", "max")):
        return review("ambient", "Our copy of the catalogue lacks the ambient range.", demand=ambient, unit="°C")
    lowest, highest = factors.constant("ambient", "min"), factors.cells("ambient", "max")[0]
    limit = min(highest.value, MOTOR_AMBIENT_C) if application.drive == GEARMOTOR else highest.value
    check = Check("ambient", PASS, ambient, limit, "°C", highest.chapter, highest.basis)
    check.template, check.figures = "{} °C ≤ {demand} °C ≤ {limit} °C", (lowest,)
    if not lowest <= ambient <= limit:
        check.status, check.template = REVIEW, "{demand} °C is outside {} to {limit} °C"
        check.note = f"The ratings cover {lowest:g} to {limit:g} °C: ask the maker."
    return check
