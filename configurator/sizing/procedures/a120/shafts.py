"""Radial loads (ch. 17) and thrust (ch. 9)."""

from dataclasses import replace
from math import inf

from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import DERIVED, Catalogue, Rating, ShaftLoad
from configurator.sizing.application import ShaftLoads
from configurator.sizing.checks import Check
from configurator.sizing.mechanics import hole_at
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure
from configurator.sizing.shaft_loads import (
    TABLE_ENDS,
    Permitted,
    beyond_mid_shaft,
    interpolated_radial,
    load_rows,
    radial_check,
    radial_load,
    shaft_of,
    thrust_check,
    unrated_loads,
    withheld_load_speeds,
)
from configurator.sizing.units import Unit

COMBINED = Message("Thrust together with a radial load is for the maker to assess.")

_OFFSET = Wording("Rx = Rn·a/(b + x) = Rn × {a:g (mm)} / ({b:g (mm)} + {offset:(mm)}), by {chapter}.")
_TOO_FAR = Wording("The offset formula holds up to {offset:g mm}: ask the maker.")


def shaft_checks(
    procedure: Procedure, unit: Unit, loads: ShaftLoads, point: Point, torque: float, option_factor: float
) -> list[Check]:
    """`torque` is the one on this shaft."""
    if not loads.loaded:
        return []
    speed = point.output_speed if loads.shaft == "output" else point.input_speed
    rows = load_rows(procedure.catalogue, unit.series, unit.size, loads.shaft, "")
    checks = {check.name: check for check in unrated_loads(loads)}
    holes = withheld_load_speeds(procedure.catalogue, unit.series, unit.size, loads.shaft)
    if hole_at(speed, (row.speed_rpm or 0 for row in rows), holes) and all(
        (row.speed_rpm or inf) < speed for row in rows
    ):
        rows = []
    radial = _rated_radial(unit, loads.shaft, point.input_speed)
    if rows and not radial:
        radial = interpolated_radial(rows, speed, withheld=holes)
    if loads.has_radial and radial:
        factor, note, doubt = _offset_factor(procedure.catalogue, unit, loads)
        check = radial_check(loads, radial_load(procedure, loads, torque), radial, factor * option_factor, doubt)
        checks[check.name] = replace(check, note=joined(" ", check.note, note))
    if loads.thrust_n and (thrust := _rated_thrust(rows, speed)):
        check = thrust_check(loads, replace(thrust, doubt=COMBINED) if loads.has_radial else thrust, option_factor)
        checks[check.name] = check
    return list(checks.values())


def _rated_radial(unit: Unit, shaft: str, input_speed: float) -> Permitted | None:
    """Rn as printed with the rating. Between two input speeds, the lower of the two."""
    if row := unit.gearmotor:
        return Permitted(row.output_radial, row.chapter, row.basis) if row.output_radial else None
    slower = [rating for rating in unit.ratings if rating.input_speed_rpm <= input_speed][-1:]
    faster = [rating for rating in unit.ratings if rating.input_speed_rpm >= input_speed][:1]

    def force(rating: Rating) -> float:
        return (rating.output_radial if shaft == "output" else rating.input_radial) or 0

    lower = min(slower + faster, key=force)
    if not force(lower):
        return None
    doubt = "" if slower and faster else Message("The ratings do not reach this input speed.")
    return Permitted(force(lower), lower.chapter, lower.basis if slower == faster else DERIVED, doubt)


def _rated_thrust(rows: list[ShaftLoad], speed: float) -> Permitted | None:
    """An of the next faster row."""
    if not rows:
        return None
    reaching = next((row for row in rows if row.speed_rpm is None or row.speed_rpm >= speed), None)
    row = reaching or rows[-1]
    doubt = "" if reaching else TABLE_ENDS(row.speed_rpm)
    return Permitted(row.thrust, row.chapter, row.basis, doubt) if row.thrust else None


def _offset_factor(catalogue: Catalogue, unit: Unit, loads: ShaftLoads) -> tuple[float, str, str]:
    """Rx/Rn = a/(b + x), with its working and any doubt. Ours: nearer than mid-shaft earns nothing."""
    shaft = shaft_of(catalogue, unit, loads.shaft)
    offset = loads.position_mm
    if not (offset and shaft and shaft.a_mm and shaft.b_mm):
        return 1, "", beyond_mid_shaft(catalogue, unit, loads)
    factor = shaft.a_mm / (shaft.b_mm + offset)
    if factor >= 1:
        return 1, "", ""
    working = _OFFSET(shaft.a_mm, shaft.b_mm, offset, shaft.chapter)
    beyond = shaft.c_mm and offset > shaft.c_mm
    return factor, working, _TOO_FAR(shaft.c_mm) if beyond else ""
