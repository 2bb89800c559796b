"""A family on another maker's procedure takes its rules, and none of its approvals, citations or order code."""

import re
from dataclasses import fields, replace

from catalogue.procedures import PROCEDURES
from catalogue.snapshot import BORROWED, Catalogue
from configurator.sizing.application import Application
from configurator.sizing.checks import Check
from configurator.sizing.configuration import BEARINGS, EXTRA, MOUNTING, SHAFT, VERSION, Configuration
from configurator.sizing.figures import folded
from configurator.sizing.memo import per_catalogue
from configurator.sizing.units import Unit


def lender_of(catalogue: Catalogue) -> str:
    """The catalogue whose procedure this family borrows; empty if the procedure is its own."""
    procedure = PROCEDURES.get(catalogue.procedure)
    return procedure.source if procedure and procedure.home not in ("", catalogue.slug) else ""


@per_catalogue
def has_own_figures(catalogue: Catalogue, *tables: str) -> bool:
    """Whether these factor tables are there, and none of their cells is borrowed."""
    cells = [cell for cell in catalogue.factors if cell.table in tables]
    return {cell.table for cell in cells} == set(tables) and not any(c.chapter.startswith(BORROWED) for c in cells)


def cited_as_borrowed(catalogue: Catalogue, check: Check) -> Check:
    """A chapter that none of the family's rows names is the lender's."""
    if check.chapter in _own_chapters(catalogue):
        return check
    return replace(check, chapter=BORROWED + lender_of(catalogue))


@per_catalogue
def _own_chapters(catalogue: Catalogue) -> frozenset[str]:
    tables = (getattr(catalogue, field.name) for field in fields(catalogue) if field.default == ())
    return frozenset({"", *(row.chapter for rows in tables for row in rows)})


def plain_designation(application: Application, unit: Unit, configuration: Configuration) -> str:
    """Names the unit in no maker's code."""
    parts = [" coupled with ".join(map(_plain_name, unit.stages or (unit,)))]
    parts += configuration.wording(VERSION, SHAFT, MOUNTING, BEARINGS, EXTRA)
    if unit.motor and application.brake_motor:
        parts.append("brake motor")
    if application.atex:
        parts.append(f"ATEX {application.atex}")
    return ", ".join(parts)


def _plain_name(unit: Unit) -> str:
    name, row = f"{unit.series} {unit.size} i={unit.ratio:g}", unit.gearmotor
    return row.order_code or f"{name}, motor {row.frame} {row.poles}-pole {row.power_kw:g} kW" if row else name


def read_plain_designation(unit: Unit, text: str) -> str | None:
    """If the `folded` text names this unit, what is left of it: the options. Else None."""
    if unit.stages:
        final, _, initial = text.partition("COUPLEDWITH")
        named = read_plain_designation(unit.stages[0], final) == ""
        return read_plain_designation(unit.stages[1], initial) if named else None
    if unit.gearmotor and (code := folded(unit.gearmotor.order_code)) and text.startswith(code):
        return text.removeprefix(code)
    prefix = folded(unit.series + unit.size)
    ratio = re.escape(f"{unit.ratio:g}")
    parts = re.fullmatch(rf"{re.escape(prefix)}([A-Z]*?)[/I=-]*{ratio}(?:\.0+)?(?![\d.]\d|\d)(.*)", text)
    if not parts:
        return None
    rest = parts[1] + parts[2]
    if motor := unit.motor:
        named_motor = re.escape(folded(f"{motor.frame} {motor.poles}-pole {motor.power_kw:g} kW"))
        rest = re.sub(f"(MOTOR)?{named_motor}", "", rest)
    return rest
