"""The order designation (ch. 14): A 120 3 R F1A 40.8 P280 B3 LO, then the motor: BN 280M 4 400-50 IP55 CLF B5."""

import re

from configurator.sizing.application import Application
from configurator.sizing.configuration import EXTRA, MOUNTING, SHAFT, VERSION, Configuration
from configurator.sizing.figures import folded
from configurator.sizing.procedures.a120.stages import stages_of
from configurator.sizing.units import Unit


def a120_designation(application: Application, unit: Unit, configuration: Configuration) -> str:
    extras = [option for option in configuration.options if option.group == EXTRA]
    # An extra that is offered on gearmotor series alone belongs to the motor.
    of_motor = [option for option in extras if option.series and all(name[0] == "M" for name in option.series)]
    gear_unit = _joined(
        "A",
        unit.size,
        stages_of(unit.series),
        *configuration.wording(VERSION, SHAFT),
        _ratio(unit),
        unit.frame_height and f"P{unit.frame_height}",
        *configuration.wording(MOUNTING),
        *(option.designation for option in extras if option not in of_motor),
    )
    if not (row := unit.gearmotor):
        return f"{gear_unit}, solid input shaft"
    voltage = application.motor_voltage_v
    return _joined(
        gear_unit,
        f"BN {row.frame} {row.poles}",
        f"{voltage:g}-{application.frequency_hz:g}" if voltage else "",
        _coded("IP", application.protection_ip, "55"),
        _coded("CL", application.insulation_class, "F"),
        row.motor_mounting or "B5",
        *(option.designation for option in of_motor),
    )


def read_a120_designation(unit: Unit, text: str) -> str | None:
    start, row = folded(f"A{unit.size}{stages_of(unit.series)}"), unit.gearmotor
    middle, end = "", "(?:SOLIDINPUTSHAFT)?"
    if row:
        middle = f"P{unit.frame_height}"
        end = re.escape(folded(f"BN{row.frame}{row.poles}")) + r"(?:[\d.]+-\d\d)?(?:IP\d\d)?(?:CL[A-Z])?(?:B\d+)?(.*)"
    version, ratio = r"((?:[A-Z\d]*[A-Z])?)", re.escape(_ratio(unit))
    parts = re.fullmatch(rf"{re.escape(start)}{version}{ratio}{middle}(?![\d.]|P\d)(.*?){end}", text)
    return "".join(parts.groups()) if parts else None


def _ratio(unit: Unit) -> str:
    return f"{(unit.ratings[0].nominal_ratio if unit.ratings else None) or unit.ratio:g}"


def _coded(prefix: str, typed: str, standard: str) -> str:
    """People type 65 or ip 65, H or class H."""
    return prefix + ("".join(typed.upper().split()).removeprefix("CLASS").removeprefix(prefix) or standard)


def _joined(*parts: str) -> str:
    return " ".join(filter(None, parts))
