"""Radial loads from drive elements, and the shaft load look-ups that makers share."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Catalogue, Shaft, ShaftLoad
from configurator.sizing.application import ShaftLoads
from configurator.sizing.checks import Check, compare, review
from configurator.sizing.factors import MissingData
from configurator.sizing.mechanics import blend, hole_at, share, too_far_apart
from configurator.sizing.memo import per_catalogue
from configurator.sizing.points import Point
from configurator.sizing.results import Assessor
from configurator.sizing.stand_ins import highest_factor
from configurator.sizing.units import Unit

LONGEST_MM_PER_CUBE_ROOT_NM = 15
"""Ours: where a shaft end's length is lost, one up to this is taken for the catalogue's. Printed ones are 6 to 16."""

TABLE_ENDS = Wording("The load table ends at {speed:g} rpm.")
_ELEMENTS = {
    "chain": Message("a chain"),
    "gear": Message("a gear"),
    "timing_belt": Message("a timing belt"),
    "v_belt": Message("a v belt"),
    "friction_wheel": Message("a friction wheel"),
}
_NO_FACTOR = Wording("No catalogue gives a factor for {element}: enter the radial load.")
_NO_LENGTH = Message("The limit holds at mid-shaft, and the shaft's length is not in our copy: ask the maker.")
_PAST_MIDDLE = Wording("The limit holds up to mid-shaft, {offset:~3 mm} from the shoulder: ask the maker.")
_UNRATED = {
    "output": Message("Our copy of the catalogue has no limit for this unit's output shaft: ask the maker."),
    "input": Message("Our copy of the catalogue has no limit for this unit's input shaft: ask the maker."),
}
_GIVEN = Message("Fr")
_FROM_TORQUE = Wording(
    "Fr = 2000·M·K/d = 2000 × {torque:(N·m)} × {factor} / {diameter:(mm)}",
    us=Wording("Fr = 24·M·K/d = 24 × {torque:(N·m)} × {factor} / {diameter:(mm)}"),
)
_RADIAL = Wording("{working} = {demand:N} {sign} {limit:N}")
_SCALED_RADIAL = Wording("{working} = {demand:N} {sign} {permitted:(N)} × {factor} = {limit:N}")
_THRUST = Wording("Fa = {demand:N} {sign} {limit:N}")
_SCALED_THRUST = Wording("Fa = {demand:N} {sign} {permitted:(N)} × {factor} = {limit:N}")


@dataclass(frozen=True, slots=True)
class RadialLoad:
    force: float
    working: str
    """How the force was found, ending where its value follows."""


@dataclass(frozen=True, slots=True)
class Permitted:
    force: float
    chapter: str
    basis: str
    doubt: str = ""


def element_name(element: str) -> str:
    return _ELEMENTS.get(element, element)


def element_factor(procedure: Assessor, element: str) -> tuple[float, bool]:
    """The maker's factor K, else the highest that another maker gives; and whether it is the maker's own."""
    if own := procedure.factors.unless_absent("element_factor", element):
        return own, True
    borrowed = highest_factor(procedure.others, "element_factor", element)
    if not borrowed:
        raise MissingData(_NO_FACTOR(element_name(element)))
    return borrowed, False


def radial_load(procedure: Assessor, loads: ShaftLoads, shaft_torque: float) -> RadialLoad:
    """R = 2000·M·K/d in N, with M in N·m and the pitch diameter d in mm; or the load given, if that is higher."""
    given = RadialLoad(loads.radial_n or 0, _GIVEN)
    if not (loads.element and loads.pitch_mm):
        return given
    factor, _ = element_factor(procedure, loads.element)
    force = 2000 * shaft_torque * factor / loads.pitch_mm
    return RadialLoad(force, _FROM_TORQUE(shaft_torque, factor, loads.pitch_mm)) if force >= given.force else given


def input_torque(unit: Unit, point: Point, efficiency: float) -> float:
    return point.torque / (unit.ratio * efficiency)


@per_catalogue
def shaft_of(catalogue: Catalogue, unit: Unit, shaft: str) -> Shaft | None:
    return next(
        (s for s in catalogue.shafts if s.shaft == shaft and s.covers(unit.series, unit.size, unit.ratio)), None
    )


@per_catalogue
def load_rows(catalogue: Catalogue, series: str, size: str, shaft: str, bearings: str) -> list[ShaftLoad]:
    """The rows for one shaft, slowest first."""
    rows = (
        row
        for row in catalogue.shaft_loads
        if (row.size, row.shaft, row.bearings) == (size, shaft, bearings) and row.series in ("", series)
    )
    return sorted(rows, key=lambda row: row.speed_rpm or 0)


@per_catalogue
def withheld_load_speeds(catalogue: Catalogue, series: str, size: str, shaft: str) -> list[float | None]:
    rows = catalogue.withheld.get("shaft_loads", ())
    return [row.speed_rpm for row in rows if (row.size, row.shaft) == (size, shaft) and row.series in ("", series)]


def interpolated_radial(
    rows: Sequence[ShaftLoad], speed: float, over_any_gap: bool = False, withheld: Sequence[float | None] = ()
) -> Permitted:
    """Linear in speed. Loads rise as speed falls, so the slowest row holds below it; above the fastest is a doubt."""
    holed = bool(withheld) and hole_at(speed, (row.speed_rpm or 0 for row in rows), withheld)
    for low, high in pairwise(rows):
        if low.speed_rpm and high.speed_rpm and low.speed_rpm < speed < high.speed_rpm:
            force = blend(low.radial, high.radial, share(speed, low.speed_rpm, high.speed_rpm))
            if holed or (not over_any_gap and too_far_apart(low.speed_rpm, high.speed_rpm)):
                force = min(low.radial, high.radial)
            return Permitted(force, high.chapter, DERIVED)
    row = next((row for row in rows if row.speed_rpm is None or row.speed_rpm >= speed), None)
    if row:
        return Permitted(row.radial, row.chapter, row.basis)
    if holed:
        raise MissingData(Message("Our copy of the catalogue withholds this unit's shaft load at this speed."))
    last = rows[-1]
    return Permitted(last.radial, last.chapter, last.basis, TABLE_ENDS(last.speed_rpm))


def beyond_mid_shaft(catalogue: Catalogue, unit: Unit, loads: ShaftLoads) -> str:
    """A doubt, for makers who rate a radial load at mid-shaft only."""
    offset, shaft = loads.position_mm, shaft_of(catalogue, unit, loads.shaft)
    if not offset:
        return ""
    length = shaft.length_mm if shaft else None
    if length is None:
        if _shaft_withheld(catalogue, unit, loads.shaft):
            raise MissingData(Message("Our copy of the catalogue withholds this unit's shaft end."))
        # The user's length cannot stand in: a longer shaft would then excuse a larger offset.
        if loads.offset_mm:
            return _NO_LENGTH
        length = LONGEST_MM_PER_CUBE_ROOT_NM * catalogue.top_torque[unit.size] ** (1 / 3)
    if offset > length / 2:
        return _PAST_MIDDLE(length / 2)
    return ""


def _shaft_withheld(catalogue: Catalogue, unit: Unit, shaft: str) -> bool:
    rows = catalogue.withheld.get("shafts", ())
    return any(row.shaft == shaft and row.covers(unit.series, unit.size, unit.ratio) for row in rows)


def radial_check(
    loads: ShaftLoads, load: RadialLoad, permitted: Permitted, factor: float = 1, doubt: str = ""
) -> Check:
    """`factor` is what the options and the load's position do to the table's value."""
    return compare(
        f"{loads.shaft}_radial",
        load.force,
        permitted.force * factor,
        "N",
        permitted.chapter,
        permitted.basis,
        _RADIAL if factor == 1 else _SCALED_RADIAL,
        (load.working, permitted.force, factor),
        permitted.doubt or doubt,
    )


def thrust_check(loads: ShaftLoads, permitted: Permitted, factor: float = 1) -> Check:
    return compare(
        f"{loads.shaft}_thrust",
        abs(loads.thrust_n or 0),
        permitted.force * factor,
        "N",
        permitted.chapter,
        permitted.basis,
        _THRUST if factor == 1 else _SCALED_THRUST,
        (permitted.force, factor),
        permitted.doubt,
    )


def unrated_loads(loads: ShaftLoads, note: str = "") -> list[Check]:
    """Review for whatever is applied to a shaft whose limits we do not have."""
    note = note or _UNRATED[loads.shaft]
    checks = [review(f"{loads.shaft}_radial", note, demand=loads.radial_n, unit="N")] if loads.has_radial else []
    if loads.thrust_n:
        checks.append(review(f"{loads.shaft}_thrust", note, demand=abs(loads.thrust_n), unit="N"))
    return checks
