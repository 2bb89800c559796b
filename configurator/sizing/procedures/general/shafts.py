"""Radial loads and thrust, on the input shaft and on a solid or hollow output shaft."""

from dataclasses import dataclass, replace
from math import inf

from catalogue.general.pairing import SLIP
from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import DERIVED, Catalogue, Shaft, ShaftLoad
from configurator.sizing.application import ShaftLoads
from configurator.sizing.checks import Check
from configurator.sizing.memo import per_catalogue
from configurator.sizing.procedures.general.gearing import gearing_of
from configurator.sizing.procedures.general.method import Method
from configurator.sizing.results import Candidate
from configurator.sizing.shaft_loads import (
    Permitted,
    beyond_mid_shaft,
    interpolated_radial,
    load_rows,
    radial_check,
    radial_load,
    thrust_check,
    unrated_loads,
)
from configurator.sizing.units import Unit

_COLUMNS = {"input": "input_radial", "output": "output_radial", "hollow": "output_radial_hollow"}
_OFFSET = Wording("At x from the shoulder, Fr·a/(b + x) = {rated:(N)} × {a:(mm)} / ({b:(mm)} + {x:(mm)}) = {moved:N}.")
_CAPPED = Wording("The maker caps the load at {cap:N}.")
_PAST_THE_END = Wording("The offset formula holds up to {offset:mm} from the shoulder: ask the maker.")
_SPEED_BEYOND = Message("The ratings do not reach this input speed: ask the maker.")
_COMBINED = Message("The thrust limit holds with no radial load: ask the maker about the two together.")


@dataclass(frozen=True, slots=True)
class _Limits:
    """What the tables give for one shaft at its speed."""

    radial: Permitted | None
    """At mid-shaft, before the cap."""
    rows: list[ShaftLoad]
    shaft: Shaft | None
    speed: float

    @property
    def cap(self) -> float:
        return (self.shaft and self.shaft.max_radial) or inf


def shaft_checks(candidate: Candidate, method: Method, loads: ShaftLoads, torque: float) -> list[Check]:
    """`torque` is the one on this shaft. A load that the maker does not check is left to its waiver."""
    if not loads.loaded:
        return []
    configuration, is_input = candidate.configuration, loads.shaft == "input"
    kind = "hollow" if not is_input and any(option.hollow for option in configuration.options) else loads.shaft
    factor = configuration.input_load_factor if is_input else configuration.output_load_factor
    checks = {check.name: check for check in unrated_loads(loads)}
    if not _is_withheld(candidate.catalogue, candidate.unit, kind):
        limits = _limits(candidate, kind)
        if loads.has_radial and limits.radial:
            permitted, note = _at_offset(candidate, replace(loads, shaft=kind), limits.radial, limits)
            check = radial_check(loads, radial_load(candidate.procedure, loads, torque), permitted, factor)
            checks[check.name] = replace(check, note=joined(" ", check.note, note)) if note else check
        if loads.thrust_n and (thrusts := _thrust_checks(candidate, loads, limits, factor)):
            checks[thrusts[0].name] = max(thrusts, key=lambda check: check.harshness)
    steps = {f"{loads.shaft}_radial": f"{loads.shaft}_radial", f"{loads.shaft}_thrust": "thrust"}
    return [check for name, check in checks.items() if steps[name] not in method.none]


@per_catalogue
def _is_withheld(catalogue: Catalogue, unit: Unit, kind: str) -> bool:
    """The withheld row may have held the lowest limit, the cap, or the shaft that the unit has."""
    holes, scope = catalogue.withheld, (unit.series, unit.size, unit.ratio)
    return (
        any(row.shaft == kind and row.size == unit.size for row in holes.get("shaft_loads", ()))
        or any(row.shaft == kind and row.covers(*scope) for row in holes.get("shafts", ()))
        or any(row.group in ("shaft", "bearings") and row.covers(*scope) for row in holes.get("options", ()))
    )


def _limits(candidate: Candidate, kind: str) -> _Limits:
    """Where both the rating and the table by speed give a radial limit, the lower holds."""
    catalogue, unit, point = candidate.catalogue, candidate.unit, candidate.point
    speed = point.input_speed if kind == "input" else point.output_speed
    variant = load_rows(catalogue, unit.series, unit.size, kind, candidate.configuration.bearings)
    rows = variant or load_rows(catalogue, unit.series, unit.size, kind, "")
    found = [interpolated_radial(rows, speed)] if rows else []
    if not (variant and candidate.configuration.bearings):
        if rated := _with_the_rating(candidate, _COLUMNS[kind]):
            found.append(rated)
        elif gearing_of(catalogue, unit).holed_at(point.input_speed):
            found = []
    radial = min(found, key=lambda limit: limit.force, default=None)
    if radial and not radial.doubt:
        radial = replace(radial, doubt=next(filter(None, (limit.doubt for limit in found)), ""))
    return _Limits(radial, rows, _shaft(catalogue, unit, kind), speed)


@per_catalogue
def _shaft(catalogue: Catalogue, unit: Unit, kind: str) -> Shaft | None:
    """A shaft's constants, cap and length may come from different tables, so every row that covers it counts."""
    rows = [row for row in catalogue.shafts if row.shaft == kind and row.covers(unit.series, unit.size, unit.ratio)]
    if not rows:
        return None
    return replace(
        min(rows, key=lambda row: row.a_mm / row.b_mm if row.a_mm and row.b_mm else inf),
        max_radial=min((row.max_radial for row in rows if row.max_radial), default=None),
        length_mm=min((row.length_mm for row in rows if row.length_mm), default=None),
        c_mm=min((row.c_mm for row in rows if row.c_mm), default=None),
    )


def _with_the_rating(candidate: Candidate, column: str) -> Permitted | None:
    unit, speed = candidate.unit, candidate.point.input_speed
    if unit.gearmotor and (force := getattr(unit.gearmotor, column, None)):
        return Permitted(force, unit.gearmotor.chapter, unit.gearmotor.basis)
    gearing = gearing_of(candidate.catalogue, unit)
    row = None if gearing.holed_at(speed) else gearing.lowest(column, speed)
    if row is None:
        return None
    fastest = gearing.ratings[-1].input_speed_rpm
    # Bearings carry less as the cube root of their speed.
    force = getattr(row, column) * max(min(1, fastest / speed), 1 / SLIP) ** (1 / 3)
    doubt = "" if speed <= fastest * (SLIP if unit.motor else 1) else _SPEED_BEYOND
    return Permitted(force, row.chapter, row.basis if row.input_speed_rpm == speed else DERIVED, doubt)


def _at_offset(candidate: Candidate, loads: ShaftLoads, rated: Permitted, limits: _Limits) -> tuple[Permitted, str]:
    """min(Fr·a/(b + x), cap), with its working. Ours: without a cap, a load nearer than mid-shaft earns nothing."""
    shaft, offset, force = limits.shaft, loads.position_mm, rated.force
    note = doubt = ""
    if shaft and shaft.a_mm and shaft.b_mm:
        length = shaft.length_mm or 2 * (shaft.a_mm - shaft.b_mm)
        # Only a stated offset earns a gain: a stated shaft length merely places the load.
        gains = shaft.max_radial and loads.offset_mm is not None
        x = length / 2 if offset is None else offset
        moved = force * shaft.a_mm / (shaft.b_mm + x)
        if moved < force * (1 - 1e-9) or (gains and moved > force * (1 + 1e-9)):
            force, note = moved, _OFFSET(force, shaft.a_mm, shaft.b_mm, x, moved)
        if x > (farthest := shaft.c_mm or length):
            doubt = _PAST_THE_END(farthest)
    else:
        doubt = beyond_mid_shaft(candidate.catalogue, candidate.unit, loads)
    if force > limits.cap:
        force, note = limits.cap, joined(" ", note, _CAPPED(limits.cap))
    return replace(rated, force=force, doubt=rated.doubt or doubt), note


def _thrust_checks(candidate: Candidate, loads: ShaftLoads, limits: _Limits, factor: float) -> list[Check]:
    """One for each form that the revision gives, of those that cover the case."""
    factors, alone = candidate.procedure.factors, not loads.has_radial
    keys = ("input",) if loads.shaft == "input" else ("output", "")

    def share_of(table: str) -> float | None:
        return min(filter(None, (factors.unless_absent(table, key) for key in keys)), default=None)

    # Each limit, its multiplier, and whether it also holds beside a radial load.
    forms: list[tuple[Permitted, float, bool]] = []
    beside, pure = share_of("thrust_share"), share_of("thrust_alone_share")
    if share := (pure or beside) if alone else (beside or pure):
        if not limits.radial:
            return []
        forms.append((replace(limits.radial, force=min(limits.radial.force, limits.cap)), share, bool(beside)))
    if limits.rows:
        row = next((row for row in limits.rows if (row.speed_rpm or inf) >= limits.speed), limits.rows[-1])
        if force := (row.thrust or row.combined_thrust) if alone else (row.combined_thrust or row.thrust):
            doubt = interpolated_radial(limits.rows, limits.speed).doubt
            forms.append((Permitted(force, row.chapter, row.basis, doubt), 1, bool(row.combined_thrust)))
    if loads.shaft == "output" and factors.unless_absent("output_thrust_n", candidate.unit.size):
        cell = factors.cells("output_thrust_n", candidate.unit.size)[0]
        forms.append((Permitted(cell.value, cell.chapter, cell.basis), 1, False))
    covered = alone or any(beside_radial for *_, beside_radial in forms)
    return [
        thrust_check(loads, limit if covered else replace(limit, doubt=_COMBINED), share * factor)
        for limit, share, _ in forms
    ]
