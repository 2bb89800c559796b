"""Loads on the output shaft (ch. 14) and the input shaft (ch. 13)."""

from dataclasses import dataclass
from functools import cached_property

from catalogue.messages import Message, Wording
from catalogue.snapshot import ANGLES_DEG, PRINTED
from configurator.sizing.application import ShaftLoads
from configurator.sizing.checks import FAIL, PASS, REVIEW, Check, refer_excess
from configurator.sizing.configuration import Configuration
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure, RadialCurve
from configurator.sizing.procedures.rossi.angle_table import AngleLimits, angle_limits, at_angle
from configurator.sizing.shaft_loads import (
    Permitted,
    RadialLoad,
    input_torque,
    load_rows,
    radial_check,
    radial_load,
    shaft_of,
    thrust_check,
    unrated_loads,
)
from configurator.sizing.units import Unit

LONGEST_SHAFT = 1.5
"""A released name that no check reads: a stated length only places the load."""
UNCERTAIN = Message("The load is above the limit that our copy of the table proves, but may be allowed: ask the maker.")
_NO_THRUST = Message("Our copy of the table lacks the thrust limit here: ask the maker.")
_NO_LENGTH = Message("Our copy of the catalogue lacks the shaft end's length, which places the load: ask the maker.")

_NO_INPUT_LOAD = Wording("The input shaft may carry no load above {speed:g} rpm.")
_HIGH_THRUST = Message("The maker must confirm a higher thrust.")
_COMBINED = Wording("Radial load and thrust both exceed {share:g} × their limits: ask the maker.")
_TOO_FAR = Wording("The load acts too far out on the {length:g mm} shaft end: ask the maker.")
_ABOVE_CEILING = Wording("The load is above {ceiling:.0f N}, the most that the table allows even in milder service.")
_AT_WORST = Wording("The limit is for the worst angle and n₂·Lh up to {life:.0f}.")
_AT_ANGLE = Wording("The limit is for {angle:g}° and n₂·Lh up to {life:.0f}.")
_ROTATIONS = {
    None: (Message("Rotation A"), Message("Rotation B")),
    1: (Message("Clockwise"), Message("Anticlockwise")),
    2: (Message("Anticlockwise"), Message("Clockwise")),
}


@dataclass(frozen=True, slots=True)
class _Position:
    """What the load's distance from the shoulder does to the limit: `factor` for sure, `best` at most."""

    factor: float = 1
    best: float = 1
    doubt: str = ""


class Shafts:
    def __init__(self, procedure: Procedure) -> None:
        self.procedure = procedure
        self.application, self.catalogue, self.factors = procedure.application, procedure.catalogue, procedure.factors
        self._made: dict[tuple[str, str, float, float, float], list[Check]] = {}
        self._pulls: dict[float, RadialLoad] = {}

    @cached_property
    def bearing_life(self) -> float:
        application = self.application
        return application.bearing_life_h or self.factors.band("running_time", application.hours_per_day).value

    def _output_load(self, torque: float) -> RadialLoad:
        if torque not in self._pulls:
            self._pulls[torque] = radial_load(self.procedure, self.application.output_loads, torque)
        return self._pulls[torque]

    def output_checks(self, unit: Unit, configuration: Configuration, point: Point) -> list[Check]:
        key = (unit.size, configuration.bearings, configuration.output_load_factor, point.output_speed, point.torque)
        if (checks := self._made.get(key)) is None:
            checks = self._made[key] = self._output_checks(unit, configuration, point)
        return checks

    def input_checks(self, unit: Unit, configuration: Configuration, point: Point, efficiency: float) -> list[Check]:
        loads = self.application.input_loads
        rows = load_rows(self.catalogue, unit.series, unit.size, "input", "")
        if not rows:
            return unrated_loads(loads)
        row = next((row for row in rows if row.speed_rpm is None or row.speed_rpm >= point.input_speed), None)
        if row is None and self._input_row_withheld(unit, point.input_speed):
            return unrated_loads(loads)
        permitted = Permitted(row.radial, row.chapter, row.basis) if row else Permitted(0, "ch. 6", PRINTED)
        checks = []
        if loads.has_radial:
            load = radial_load(self.procedure, loads, input_torque(unit, point, efficiency))
            position, factor = self._position(unit, loads), configuration.input_load_factor
            radial = radial_check(loads, load, permitted, position.factor * factor, position.doubt)
            if position.best > position.factor and load.force <= permitted.force * position.best * factor:
                refer_excess(radial, position.doubt)
            checks.append(radial)
        if loads.thrust_n:
            share = self.factors.constant("combined_share")
            if row and row.combined_thrust:
                share = min(share, row.combined_thrust / row.radial)
            thrust = thrust_check(loads, permitted, share)
            checks.append(refer_excess(thrust, _HIGH_THRUST) if row else thrust)
        if row is None:
            for check in checks:
                check.note = _NO_INPUT_LOAD(rows[-1].speed_rpm)
        return checks

    def curves(self, unit: Unit, configuration: Configuration, point: Point) -> list[RadialCurve]:
        limits = self._limits(unit, configuration, point)
        if limits is None or limits.doubt:
            return []
        position = self._position(unit, self.application.output_loads).factor
        labels = _ROTATIONS[self._column("clockwise_columns")]
        factor = configuration.output_load_factor
        curves = []
        for label, loads in zip(labels, limits.radial, strict=True):
            scaled = (min(load * position, limits.max_radial) * factor for load in loads)
            curves.append(RadialCurve(label, tuple(zip(ANGLES_DEG, scaled, strict=True)), limits.basis))
        return curves

    def _input_row_withheld(self, unit: Unit, speed: float) -> bool:
        return any(
            (row.size, row.shaft) == (unit.size, "input")
            and row.series in ("", unit.series)
            and (row.speed_rpm is None or row.speed_rpm >= speed)
            for row in self.catalogue.withheld.get("shaft_loads", ())
        )

    def _limits(self, unit: Unit, configuration: Configuration, point: Point) -> AngleLimits | None:
        speed_hours = point.output_speed * self.bearing_life
        return angle_limits(self.catalogue, unit.size, configuration.bearings, speed_hours, point.torque)

    def _output_checks(self, unit: Unit, configuration: Configuration, point: Point) -> list[Check]:
        loads, limits = self.application.output_loads, self._limits(unit, configuration, point)
        if limits is None:
            return unrated_loads(loads)
        factor, checks = configuration.output_load_factor, []
        if loads.has_radial:
            groups = self._governing("clockwise_columns", flipped=False)
            table = min(at_angle(limits.radial[group], loads.angle_deg) for group in groups)
            position = self._position(unit, loads)
            checks.append(self._radial(limits, groups, table, position, point, factor))
        if loads.thrust_n:
            checks.append(self._thrust(limits, factor))
        if len(checks) == 2:
            # The share is of the table's value, so a load near the shoulder earns nothing here.
            self._refer_combined_loads(checks, (table * min(position.factor, 1) * factor, checks[1].limit or 0))
        return checks

    def _radial(
        self,
        limits: AngleLimits,
        groups: tuple[int, ...],
        table: float,
        position: _Position,
        point: Point,
        factor: float,
    ) -> Check:
        loads, load = self.application.output_loads, self._output_load(point.torque)
        if limits.doubt:
            check = Check("output_radial", FAIL, load.force, None, "N", limits.chapter)
        else:
            scale = min(position.factor, limits.max_radial / table) * factor
            check = radial_check(loads, load, Permitted(table, limits.chapter, limits.basis), scale, position.doubt)
            check.note = check.note or _where(loads.angle_deg, limits.speed_hours)
        if check.status == FAIL:
            ceiling = min(at_angle(limits.radial_ceiling[group], loads.angle_deg) for group in groups)
            ceiling = min(ceiling * position.best, limits.max_radial) * factor
            _settle_excess(check, ceiling, limits.doubt or position.doubt or UNCERTAIN)
        return check

    def _thrust(self, limits: AngleLimits, factor: float) -> Check:
        loads = self.application.output_loads
        thrust = loads.thrust_n or 0
        groups = self._governing("clockwise_push_column", flipped=thrust < 0)
        if table := min(limits.thrust[group] or 0 for group in groups):
            check, doubt = thrust_check(loads, Permitted(table, limits.chapter, limits.basis), factor), UNCERTAIN
        else:
            check, doubt = Check("output_thrust", FAIL, abs(thrust), None, "N", limits.chapter), _NO_THRUST
        if check.status == FAIL:
            _settle_excess(check, min(limits.thrust_ceiling[group] for group in groups) * factor, limits.doubt or doubt)
        return check

    def _refer_combined_loads(self, checks: list[Check], limits: tuple[float, float]) -> None:
        share = self.factors.constant("combined_share")
        if any(_within(check, share * limit) for check, limit in zip(checks, limits, strict=True)):
            return
        for check in checks:
            if check.status == PASS:
                check.status = REVIEW
                check.note = _COMBINED(share)

    def _governing(self, setting: str, flipped: bool) -> tuple[int, ...]:
        """The groups of columns that hold. Both do until staff record which is which and the rotation is known."""
        column, rotation = self._column(setting), self.application.output_rotation
        if column is None or rotation is None or self.application.reversing:
            return 0, 1
        return ((column - 1) ^ (rotation != "cw") ^ flipped,)

    def _column(self, setting: str) -> int | None:
        value = self.factors.optional(setting)
        return int(value) if value in (1, 2) else None

    def _position(self, unit: Unit, loads: ShaftLoads) -> _Position:
        """Bearings feel millimetres from the shoulder, so the offset counts against the catalogue's length alone."""
        if (offset := loads.position_mm) is None:
            return _Position()
        shaft = shaft_of(self.catalogue, unit, loads.shaft)
        if shaft is None or not shaft.length_mm:
            factors = [cell.value for cell in self.factors.cells("offset_factor")]
            return _Position(min(factors), max(factors), _NO_LENGTH)
        reading = self.factors.band("offset_factor", round(offset / shaft.length_mm, 9))
        if not reading.beyond:
            return _Position(reading.value, reading.value)
        return _Position(reading.value, reading.value, _TOO_FAR(shaft.length_mm))


def _settle_excess(check: Check, ceiling: float, doubt: str) -> None:
    """A load above what is proven fails only if it is also above its ceiling."""
    if _within(check, ceiling):
        refer_excess(check, doubt)
    elif check.limit is None:
        check.note = _ABOVE_CEILING(ceiling)


def _within(check: Check, limit: float) -> bool:
    return (check.demand or 0) <= limit * (1 + 1e-9)


def _where(angle_deg: float | None, speed_hours: float) -> str:
    return _AT_WORST(speed_hours) if angle_deg is None else _AT_ANGLE(angle_deg, speed_hours)
