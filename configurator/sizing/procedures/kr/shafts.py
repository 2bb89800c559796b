"""Loads on the output shaft (ch. 2)."""

from catalogue.messages import Message
from configurator.sizing.checks import Check, refer_excess
from configurator.sizing.configuration import VERSION, Configuration
from configurator.sizing.factors import MissingData
from configurator.sizing.results import Assessor
from configurator.sizing.shaft_loads import (
    Permitted,
    beyond_mid_shaft,
    load_rows,
    radial_check,
    radial_load,
    thrust_check,
    unrated_loads,
)
from configurator.sizing.units import Unit

DOUBLE_ENDED, HOLLOW = ("LD", "LDF"), ("H", "HF", "S", "SF")
_HOLLOW = Message("The load limits are for a solid shaft: ask the maker about a hollow one.")
_NEAR_END = Message("It holds at the near end of the shaft only, and we cannot tell the ends apart: ask the maker.")


def output_checks(procedure: Assessor, unit: Unit, configuration: Configuration, torque: float) -> list[Check]:
    """A sprocket or pulley pulls with `torque`, the acceleration torque."""
    loads, factor = procedure.application.output_loads, configuration.output_load_factor
    version = option.code if (option := configuration.of_group(VERSION)) else ""
    if version in DOUBLE_ENDED:
        factor = procedure.factors.optional("far_end_share", configuration.bearings) or factor
    rows = load_rows(procedure.catalogue, unit.series, unit.size, "output", configuration.bearings)
    if not rows:
        return unrated_loads(loads)
    row, checks = rows[0], []
    if loads.has_radial:
        doubt = _HOLLOW if version in HOLLOW else beyond_mid_shaft(procedure.catalogue, unit, loads)
        permitted = Permitted(row.radial, row.chapter, row.basis)
        checks.append(radial_check(loads, radial_load(procedure, loads, torque), permitted, factor, doubt))
    if loads.thrust_n:
        limit = row.combined_thrust if loads.has_radial else row.thrust or row.combined_thrust
        if not limit:
            raise MissingData(Message("Our copy of the catalogue has no thrust limit for this unit."))
        checks.append(thrust_check(loads, Permitted(limit, row.chapter, row.basis), factor))
    for check in checks if version in DOUBLE_ENDED + HOLLOW else ():
        if not check.exceeded_at(factor):
            refer_excess(check, _HOLLOW if version in HOLLOW else _NEAR_END)
    return checks
