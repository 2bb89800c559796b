"""Loads on the output shaft (ch. 14) and the input shaft (ch. 13)."""

from functools import cache, cached_property, partial

from catalogue.snapshot import ANGLES_DEG, PRINTED
from configurator.sizing.application import ShaftLoads
from configurator.sizing.checks import PASS, REVIEW, Check, refer_excess
from configurator.sizing.configuration import Configuration
from configurator.sizing.figures import figure
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure, RadialCurve
from configurator.sizing.procedures.rossi.angle_table import AngleLimits, angle_limits, at_angle
from configurator.sizing.shaft_loads import (
    Permitted,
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
"""Ours: a shaft end longer than this times the catalogue's is not the one that the tables were worked out for."""
UNCERTAIN = "Above the limit that we can vouch for in our damaged copy, but within the size's maximum: ask the maker."


class Shafts:
    def __init__(self, procedure: Procedure) -> None:
        self.procedure = procedure
        self.application, self.catalogue, self.factors = procedure.application, procedure.catalogue, procedure.factors
        self._made: dict[tuple[str, str, float, float, float], list[Check]] = {}
        self._output_load = cache(partial(radial_load, procedure, self.application.output_loads))

    @cached_property
    def bearing_life(self) -> float:
        application = self.application
        return application.bearing_life_h or self.factors.band("running_time", application.hours_per_day).value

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
        permitted = Permitted(row.radial, row.chapter, row.basis) if row else Permitted(0, "ch. 6", PRINTED)
        checks = []
        if loads.has_radial:
            load = radial_load(self.procedure, loads, input_torque(unit, point, efficiency))
            position, doubt = self._position_factor(unit, loads)
            checks.append(radial_check(loads, load, permitted, position * configuration.input_load_factor, doubt))
        if loads.thrust_n:
            thrust = thrust_check(loads, permitted, self.factors.constant("combined_share"))
            checks.append(refer_excess(thrust, "The maker must confirm a higher thrust.") if row else thrust)
        if row is None:
            for check in checks:
                check.note = f"The input shaft may carry no load above {rows[-1].speed_rpm:g} rpm."
        return checks

    def curves(self, unit: Unit, configuration: Configuration, point: Point) -> list[RadialCurve]:
        limits = self._limits(unit, configuration, point)
        if limits is None:
            return []
        position, _ = self._position_factor(unit, self.application.output_loads)
        labels = {None: ("Rotation A", "Rotation B"), 1: ("Clockwise", "Anticlockwise")}.get(
            self._column("clockwise_columns"), ("Anticlockwise", "Clockwise")
        )
        factor = configuration.output_load_factor
        curves = []
        for label, loads in zip(labels, limits.radial, strict=True):
            scaled = (min(load * position, limits.max_radial) * factor for load in loads)
            curves.append(RadialCurve(label, tuple(zip(ANGLES_DEG, scaled, strict=True)), limits.basis))
        return curves

    def _limits(self, unit: Unit, configuration: Configuration, point: Point) -> AngleLimits | None:
        speed_hours = point.output_speed * self.bearing_life
        return angle_limits(self.catalogue, unit.size, configuration.bearings, speed_hours, point.torque)

    def _output_checks(self, unit: Unit, configuration: Configuration, point: Point) -> list[Check]:
        loads, limits = self.application.output_loads, self._limits(unit, configuration, point)
        if limits is None:
            return unrated_loads(loads)
        factor, checks = configuration.output_load_factor, []
        if loads.has_radial:
            checks.append(self._radial(unit, limits, point, factor))
        if loads.thrust_n:
            checks.append(self._thrust(limits, factor))
        if len(checks) == 2:
            self._refer_combined_loads(checks, self._position_factor(unit, loads)[0])
        return checks

    def _radial(self, unit: Unit, limits: AngleLimits, point: Point, factor: float) -> Check:
        loads = self.application.output_loads
        groups = self._governing("clockwise_columns", flipped=False)
        table = min(at_angle(limits.radial[group], loads.angle_deg) for group in groups)
        position, doubt = self._position_factor(unit, loads)
        load = self._output_load(point.torque)
        permitted = Permitted(table, limits.chapter, limits.basis, limits.doubt)
        check = radial_check(loads, load, permitted, min(position, limits.max_radial / table) * factor, doubt)
        direction = "the worst angle" if loads.angle_deg is None else f"{loads.angle_deg:g}°"
        check.note = check.note or f"At {direction}, for n₂·Lh up to {limits.speed_hours:.0f}."
        if limits.uncertain and load.force <= limits.max_radial * min(position, 1) * factor:
            refer_excess(check, limits.doubt or UNCERTAIN)
        return check

    def _thrust(self, limits: AngleLimits, factor: float) -> Check:
        loads = self.application.output_loads
        thrust = loads.thrust_n or 0
        columns = [limits.thrust[group] for group in self._governing("clockwise_push_column", flipped=thrust < 0)]
        if not all(columns):
            return unrated_loads(loads, "Our copy of the table lacks the thrust limit here: ask the maker.")[-1]
        permitted = Permitted(min(filter(None, columns)), limits.chapter, limits.basis, limits.doubt)
        check = thrust_check(loads, permitted, factor)
        if limits.uncertain and abs(thrust) <= (limits.max_thrust or 0) * factor:
            refer_excess(check, limits.doubt or UNCERTAIN)
        return check

    def _refer_combined_loads(self, checks: list[Check], position: float) -> None:
        """The share is of the table's value, so a load near the shoulder earns nothing here."""
        allowed = self.factors.constant("combined_share")
        radial, thrust = (check.utilisation or 1 for check in checks)
        if min(radial * max(position, 1), thrust) <= allowed + 1e-9:
            return
        for check in checks:
            if check.status == PASS:
                check.status = REVIEW
                check.note = f"Radial load and thrust both exceed {allowed:g} × their limits: ask the maker."

    def _governing(self, setting: str, flipped: bool) -> tuple[int, ...]:
        """The groups of columns that hold. Both do until staff record which is which and the rotation is known."""
        column, rotation = self._column(setting), self.application.output_rotation
        if column is None or rotation is None or self.application.reversing:
            return 0, 1
        return ((column - 1) ^ (rotation != "cw") ^ flipped,)

    def _column(self, setting: str) -> int | None:
        value = self.factors.optional(setting)
        return int(value) if value in (1, 2) else None

    def _position_factor(self, unit: Unit, loads: ShaftLoads) -> tuple[float, str]:
        """What the load's distance from the shoulder does to the limit, and a doubt where that is not covered."""
        if (offset := loads.position_mm) is None:
            return 1, ""
        shaft = shaft_of(self.catalogue, unit, loads.shaft)
        standard = shaft.length_mm if shaft else None
        length = loads.length_mm or standard
        if loads.shaft == "input" and standard:
            # The output shaft is hollow and takes the machine's own; the input shaft end is the maker's.
            length = min(standard, loads.length_mm or standard)
        if length is None:
            return 1, "The shaft's length is not in our copy of the catalogue: enter it."
        reading = self.factors.band("offset_factor", round(offset / length, 9))
        if reading.beyond:
            return reading.value, f"The load acts too far out on the {figure(length)} mm shaft end: ask the maker."
        if standard and length > LONGEST_SHAFT * standard:
            return min(reading.value, 1), f"The tables hold for a shaft end of about {standard:g} mm: ask the maker."
        return reading.value, ""
