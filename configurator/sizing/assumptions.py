"""What a selection takes for granted, and which inputs it only records."""

from collections.abc import Iterable

from catalogue.messages import Message, Wording
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO, Application, ShaftLoads
from configurator.sizing.coverage import FOR_THE_ORDER, Waivers, common_waivers
from configurator.sizing.factors import MissingData
from configurator.sizing.machine_assumptions import machine_assumptions
from configurator.sizing.mechanics import torque_nm
from configurator.sizing.results import Assessor
from configurator.sizing.shaft_loads import element_factor, element_name

_STEADY, _ALL = (GEARMOTOR, REDUCER), (GEARMOTOR, REDUCER, SERVO)
DEFAULTS = (
    ("drive", _ALL, Message("A gearmotor is wanted.")),
    ("input_speed_rpm", (REDUCER,), Message("Input speed is 1400 rpm.")),
    ("speed_tolerance_pct", _STEADY, Message("Output speed may differ by 10 %.")),
    ("load_class", _STEADY, Message("The load has moderate shocks.")),
    ("hours_per_day", _STEADY, Message("It runs 8 hours a day.")),
    ("starts_per_hour", _STEADY, Message("It starts once an hour.")),
    ("duty_pct", _STEADY, Message("It runs under load all the time.")),
    ("prime_mover", _STEADY, Message("An electric motor drives it.")),
    ("pause_s", (SERVO,), Message("There is no pause between cycles.")),
    ("ambient_c", _ALL, Message("Ambient temperature is up to {ambient:°C}.", ambient=Application.ambient_c)),
    ("altitude_m", (GEARMOTOR,), Message("The site is at sea level.")),
    ("frequency_hz", (GEARMOTOR,), Message("The supply is 50 Hz.")),
    ("mounting", _ALL, Message("The mounting position is B3, on its feet.")),
)

_NEVER_USED = FOR_THE_ORDER | {"input_angle_deg", "input_rotation"}

_HIGHER_GOVERNS = Wording("Torque and power disagree, so the higher governs: {torque:N·m}.")
_RARE_STARTS = Wording("Although starts are rare, no hour has more than {minutes} minutes under load.")
_OF_MAKER = Wording("{catalogue}: {assumption}")
_BORROWED_FACTOR = Wording(
    "No factor is printed for {element}, so the highest of the other makers' is used: {factor:g}."
)


def assumptions(application: Application, procedures: Iterable[Assessor]) -> list[str]:
    known = application.given | ({"load_class"} if application.application_type else set())
    known |= application.stated & {"starts_per_hour"}
    assumed: list[str] = [text for name, drives, text in DEFAULTS if application.drive in drives and name not in known]
    assumed += machine_assumptions(application)
    if application.duty_type == "S3" and "starts_per_hour" not in application.given and application.drive != SERVO:
        assumed.append(Message("A cycle of duty S3 lasts at most 10 minutes, so it starts 6 times an hour."))
    if application.peak_torque_nm and application.peak_torque_nm < application.torque_nm:
        assumed.append(
            Message("The peak given is below the load torque, so the load has no peak at all: check its unit.")
        )
    if application.drive != SERVO and application.output_torque_nm and application.output_power_kw:
        from_power = torque_nm(application.output_power_kw, application.speed_rpm)
        if abs(from_power / application.output_torque_nm - 1) > 0.01:
            assumed.append(_HIGHER_GOVERNS(application.torque_nm))
    if (application.output_speed_min_rpm or application.input_speed_min_rpm) and not application.output_power_min_kw:
        assumed.append(Message("Torque is the same at both ends of the speed range."))
    if application.duty_pct < 100 and application.starts_per_hour < 1 and application.drive != SERVO:
        assumed.append(_RARE_STARTS(0.6 * application.duty_pct))
    if application.brake_motor and "brake_motor" not in application.given:
        assumed.append(Message("A brake torque is given, so the motor is a brake motor."))
    if any(loads.has_radial and loads.offset_mm is None for loads in _shafts(application)):
        assumed.append(Message("A radial load acts at the middle of the shaft end."))
    common = common_waivers(application)
    assumed += _reasons(application, common)
    for procedure in procedures:
        waivers = {name: reason for name, reason in procedure.waived.items() if name not in common}
        own = [*procedure.assumptions(), *_borrowed_factors(procedure), *_reasons(application, waivers)]
        assumed += [_OF_MAKER(procedure.catalogue.source, text) for text in own]
    return assumed


def recorded_only(application: Application, procedure: Assessor | None = None) -> frozenset[str]:
    """The fields given that change no check, for this drive and maker. They go with the order."""
    waived = procedure.waived if procedure else common_waivers(application)
    unused = _NEVER_USED.union(waived, procedure.UNUSED if procedure else ())
    if application.drive != SERVO:
        unused |= {"pause_s"}
    if not application.output_loads.has_radial:
        unused |= {"output_angle_deg"}
    if application.machine_class or application.machine_unknown:
        return application.given & unused - {"application_type"}
    return application.given & (unused | {"application_type"})


def _reasons(application: Application, waivers: Waivers) -> list[str]:
    return list(dict.fromkeys(reason for name, reason in waivers.items() if name in application.stated))


def _shafts(application: Application) -> list[ShaftLoads]:
    return [application.output_loads, *([application.input_loads] if application.drive == REDUCER else [])]


def _borrowed_factors(procedure: Assessor) -> Iterable[str]:
    for element in dict.fromkeys(loads.element for loads in _shafts(procedure.application) if loads.element):
        try:
            factor, own = element_factor(procedure, element)
        except MissingData:
            continue
        if not own:
            yield _BORROWED_FACTOR(element_name(element), factor)
