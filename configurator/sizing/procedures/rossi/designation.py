"""The ordering designation (ch. 3 and 6)."""

import re

from configurator.sizing.application import Application
from configurator.sizing.configuration import BEARINGS, EXTRA, MOUNTING, SHAFT, VERSION, Configuration
from configurator.sizing.figures import figure, folded
from configurator.sizing.units import Unit

LARGEST_DUAL_VOLTAGE_FRAME = 132
UNSTATED_SPEEDS_RPM = (355, 1400)

_REDUCER = re.compile(r"(UO\d[A-D])?[/I=-]+(?P<number>\d+(?:\.\d+)?)(?:N[1₁]=[\d.]+(?:RPM|MIN-?1)?)?(?P<rest>.*)")
_GEARMOTOR = re.compile(
    r"(UO\d[A-D])?-?(?:HBZ|HB|F[0O])?(?P<motor>\d+[A-Z]+\d)[\d.…]*(?P<flange>B\d+[A-Z]?)?/(?P<number>\d+(?:\.\d+)?)(?P<rest>.*)"
)
_STATED_ELSEWHERE = re.compile(r"60HZSUPPLY|POS\.?\d|MOTORSUPPLIEDBYUS")


def rossi_designation(application: Application, unit: Unit, configuration: Configuration, final: bool = False) -> str:
    """`final` marks the slow stage of a combined unit, whose input speed is not the customer's to state."""
    order = " ".join([unit.series, unit.size, *configuration.wording(VERSION)])
    details = configuration.wording(MOUNTING, SHAFT, BEARINGS, EXTRA)
    if row := unit.gearmotor:
        brake = "HBZ " if application.brake_motor else ""
        motor = f"{brake}{row.frame} {row.poles} {_voltage(application, unit)} {row.motor_mounting or 'B5'}"
        order += f" - {motor}/{_printed(row.output_speed_rpm)}"
        if application.frequency_hz != 50:
            details.append(f"{application.frequency_hz:g} Hz supply")
    else:
        order += f"/{_printed(unit.ratio)}"
        if not final and _states_input_speed(application, unit, configuration):
            order += f" n1 = {figure(application.reducer_input_rpm)} rpm"
    if application.atex:
        control = " monthly control" if application.atex == "2GD" else ""
        details.append(f"design ATEX II {application.atex[0]} GD T4{control}")
    return " ".join([order, ", ".join(details)]).strip()


def read_rossi_designation(unit: Unit, text: str) -> str | None:
    if unit.stages:
        final_text, _, initial_text = text.partition("COUPLEDWITH")
        final = read_rossi_designation(unit.stages[0], final_text)
        return None if final is None or read_rossi_designation(unit.stages[1], initial_text) is None else final
    prefix, row = folded(unit.series + unit.size), unit.gearmotor
    parts = (_GEARMOTOR if row else _REDUCER).fullmatch(text, len(prefix)) if text.startswith(prefix) else None
    if not parts:
        return None
    if row:
        motor = parts["motor"] == folded(f"{row.frame}{row.poles}") and parts["flange"] in (
            None,
            row.motor_mounting or "B5",
        )
        named = motor and float(parts["number"]) == row.output_speed_rpm
    else:
        named = float(parts["number"]) in (unit.ratio, unit.ratings[0].nominal_ratio)
    return (parts[1] or "") + _STATED_ELSEWHERE.sub("", parts["rest"]) if named else None


def _printed(number: float) -> str:
    return figure(number, 3).replace(".", ",")


def _voltage(application: Application, unit: Unit) -> str:
    if application.motor_voltage_v not in (None, 230, 400):
        return f"{application.motor_voltage_v:g}"
    if int(unit.frame_height or 0) <= LARGEST_DUAL_VOLTAGE_FRAME:
        return "230.400"
    return f"{application.motor_voltage_v or 400:g}"


def _states_input_speed(application: Application, unit: Unit, configuration: Configuration) -> bool:
    lowest, highest = UNSTATED_SPEEDS_RPM
    pump_lubricated = unit.size in ("200", "250") and "B7" in configuration.codes
    return pump_lubricated or not lowest <= application.reducer_input_rpm <= highest
