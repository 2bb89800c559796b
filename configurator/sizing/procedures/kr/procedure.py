"""The maker's flow chart is lost, so every check is made whatever the duty."""

import re
from collections.abc import Iterable
from functools import cached_property

from catalogue.messages import Message, Wording
from catalogue.snapshot import Rating
from configurator.sizing.adapters import fitting_adapters, motor_described
from configurator.sizing.application import SERVO
from configurator.sizing.borrowing import read_plain_designation
from configurator.sizing.braking import braking_check
from configurator.sizing.checks import FAIL, PASS, REVIEW, SEVERITY, Check, review
from configurator.sizing.configuration import BEARINGS, EXTRA, MOUNTING, VERSION, Configuration, offered_options
from configurator.sizing.coverage import RATING, SHAFT_LOADS, Waivers, servo_waivers
from configurator.sizing.cycle import Cycle
from configurator.sizing.cycle_remarks import cycle_remarks, inertia_remarks
from configurator.sizing.figures import folded
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures.kr.limits import against
from configurator.sizing.procedures.kr.shafts import output_checks
from configurator.sizing.procedures.kr.speeds import input_per_output, mean_speed_check, top_speed_check
from configurator.sizing.ratings import efficiency_of
from configurator.sizing.results import Candidate
from configurator.sizing.service import service_factor
from configurator.sizing.shaft_loads import (
    unrated_loads,
)
from configurator.sizing.stand_ins import reliability_check
from configurator.sizing.units import Unit, reducer_unit

_SPEED_TERM, _AMBIENT_TERM = Wording("fn: n₂EQU·i = {speed} rpm"), Wording("fT: {ambient:g °C}")
_RATING = Wording("M₂EQU·fn·fT = {torque:(N·m)} × {factor} = {demand:N·m} {sign} Mn₂ = {limit:N·m}")
_EMERGENCY = Wording("M₂MAX = {demand:N·m} {sign} Mp₂ = {limit:N·m}")
_ACCELERATION = Wording(
    "max(M₂, M₁PEAK·i·η)·fz = max({largest:(N·m)}, {from_motor:(N·m)}) × {factor}"
    " = {demand:N·m} {sign} Ma₂ = {limit:N·m}"
)
_ADAPTERS = Wording("Adapters that fit: {codes}.")
_ADAPTER_AND_DUTY = re.compile(r"(?P<adapter>\d+[A-Z]+\d*?[\d.]+)?(?P<duty>S[15])")
_GREASED = Message("The unit is filled with grease for duty S5, and this cycle is duty S1, which needs oil.")
_OTHER_ADAPTER = Message("The adapter that the designation names does not take this motor.")
_NO_ADAPTER = Message("No listed adapter of this size takes the motor: ask the maker.")
_NO_INPUT_SHAFT = Message("The motor bolts to the unit, whose input takes no outside load.")
_NO_MOTOR_PEAK = Message(
    "The motor's peak torque is not given, so it is taken never to exceed the cycle's largest torque."
)
_INERTIA_INCLUDED = Message("The cycle's torques include what accelerates the inertia, unless that alone needs more.")
_TOO_MANY_CYCLES = Message("The cycle factor does not reach so many cycles an hour: ask the maker.")


class KR(Procedure):
    DRIVES = (SERVO,)
    ANSWERS = {
        **SHAFT_LOADS,
        **dict.fromkeys(("cycle", "service_factor", "input_speed_rpm"), RATING),
        **dict.fromkeys(("peak_torque_nm", "motor_peak_torque_nm", "starts_per_hour"), ("acceleration_torque",)),
        **dict.fromkeys(("motor_shaft_mm", "motor_spigot_mm", "motor_bolt_circle_mm"), ("motor_adapter",)),
        **dict.fromkeys(("brake_motor", "brake_torque_nm"), ("braking_torque",)),
        "load_inertia_kgm2": ("acceleration_torque",),
        "emergency_torque_nm": ("emergency_torque",),
        "high_reliability": ("reliability",),
    }
    UNUSED = frozenset({"duty_pct", "run_time_min", "excess_power_unused", "output_angle_deg", "output_rotation"})
    MAKERS_WARNINGS = (
        Message("Our copy of the catalogue lacks the ordering code: confirm the order of the designation's parts."),
    )

    def waivers(self) -> Waivers:
        return servo_waivers(self.application)

    @cached_property
    def cycle(self) -> Cycle:
        return Cycle(self.application.cycle, self.application.pause_s)

    @property
    def duty(self) -> str:
        """S5 units are filled with grease, S1 units with oil."""
        share, minutes = (self.factors.optional("intermittent_duty", key) or 0 for key in ("duty_pct", "minutes"))
        return "S5" if self.cycle.duty_pct < share and self.cycle.loaded_s < 60 * minutes else "S1"

    def units(self) -> Iterable[Unit]:
        if self.application.input_speed_rpm:
            return super().units()
        return [reducer_unit(self.catalogue, curve[0]) for curve in self.catalogue.reducers.values()]

    def top_point(self, unit: Unit) -> Point:
        if self.application.input_speed_rpm:
            return super().top_point(unit)
        return Point(self.application.torque_nm, self.application.speed_rpm * unit.ratio, self.application.speed_rpm)

    def offer(self, unit: Unit) -> Candidate:
        """With heavy-duty bearings where those carry a load that the standard ones do not."""
        offers = [self.assess(unit)]
        if offers[0].verdict != PASS and self.application.output_loads.loaded:
            variants = offered_options(self.catalogue, unit).get(BEARINGS, [])
            offers += [self.assess(unit, [option.code]) for option in variants if not option.standard]
        return min(offers, key=lambda candidate: SEVERITY[candidate.verdict])

    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        application, rating = self.application, unit.ratings[0]
        torque, speed = (
            self.cycle.equivalent_torque,
            self.cycle.equivalent_speed * input_per_output(application, rating),
        )
        start, span = (self.factors.constant("temperature_factor", key) for key in ("from_c", "span_c"))
        terms = [
            (max(1, speed / rating.input_speed_rpm) ** (1 / 3), _SPEED_TERM(speed)),
            (1 + max(0, application.ambient_c - start) / span, _AMBIENT_TERM(application.ambient_c)),
        ]
        service = service_factor(application, terms, self.factors.cells("cycle_factor")[0].chapter)
        checks = [
            against(rating, "rating", torque * service.value, rating.rated_torque, _RATING, (torque, service.value)),
            self._acceleration(rating),
            top_speed_check(self, self.cycle, rating),
            mean_speed_check(self, self.cycle, rating),
            *output_checks(self, unit, configuration, max(self._peaks(rating))),
            *unrated_loads(application.input_loads, _NO_INPUT_SHAFT),
        ]
        if emergency := application.emergency_torque_nm:
            checks.append(against(rating, "emergency_torque", emergency, rating.peak_torque, _EMERGENCY))
        if motor_described(application):
            checks.append(self._adapter(unit))
        available = rating.rated_torque / torque if torque else None
        candidate = Candidate(
            self, unit, configuration, point, checks, efficiency_of(rating), service, service.value, available
        )
        checks += self._braking(candidate, rating) + reliability_check(candidate)
        return candidate

    def designation(self, unit: Unit, configuration: Configuration) -> str:
        motor = []
        if motor_described(self.application):
            adapters = fitting_adapters(self.catalogue, unit.size, self.application)
            shaft = self.application.motor_shaft_mm
            motor = [adapters[0].code, f"{shaft:g}"] if shaft and len(adapters) == 1 else []
        version, rest = configuration.wording(VERSION), configuration.wording(MOUNTING, BEARINGS, EXTRA)
        return " ".join([unit.series, unit.size, f"{unit.ratio:g}", *version, *motor, self.duty, *rest])

    @classmethod
    def read_designation(cls, unit: Unit, text: str) -> str | None:
        """The duty and the motor adapter follow from the application."""
        rest = super().read_designation(unit, text)
        return rest and _ADAPTER_AND_DUTY.sub("", rest)

    @classmethod
    def plate_checks(cls, candidate: Candidate, text: str) -> list[Check]:
        unit, application, checks = candidate.unit, candidate.application, []
        if not (named := _ADAPTER_AND_DUTY.search(read_plain_designation(unit, text) or "")):
            return []
        if named["duty"] == "S5" and candidate.procedure.duty == "S1":
            checks.append(Check("lubrication", FAIL, note=_GREASED))
        if (adapter := named["adapter"]) and motor_described(application):
            codes = [row.code for row in fitting_adapters(candidate.catalogue, unit.size, application)]
            bore = f"{application.motor_shaft_mm:g}" if application.motor_shaft_mm else r"[\d.]+"
            if not any(re.fullmatch(re.escape(folded(code)) + bore, adapter) for code in codes):
                checks.append(Check("motor_adapter", FAIL, note=_OTHER_ADAPTER))
        return checks

    def assumptions(self) -> list[str]:
        assumed: list[str] = [] if self.application.motor_peak_torque_nm else [_NO_MOTOR_PEAK]
        return [*assumed, _INERTIA_INCLUDED] if self.application.load_inertia_kgm2 else assumed

    def why_not_checked(self, name: str) -> str:
        if name == "peak_torque":
            return Message("A servo unit's peaks are checked as acceleration and emergency stop torque.")
        return super().why_not_checked(name)

    def remarks(self, candidate: Candidate) -> list[tuple[str, str]]:
        return cycle_remarks(self.cycle, self.duty) + inertia_remarks(self.application, candidate.unit.ratio)

    def _peaks(self, rating: Rating) -> tuple[float, float]:
        """The largest torque at the output, stated or needed by the inertia alone; and the motor's peak there."""
        application = self.application
        inertial = (application.load_inertia_kgm2 or 0) * self.cycle.least_acceleration
        largest = max(application.torque_nm, application.peak_torque_nm or 0, inertial)
        return largest, (application.motor_peak_torque_nm or 0) * rating.ratio * efficiency_of(rating)

    def _acceleration(self, rating: Rating) -> Check:
        largest, from_motor = self._peaks(rating)
        cycles = self.factors.band("cycle_factor", max(self.cycle.per_hour, self.application.starts_per_hour))
        return against(
            rating,
            "acceleration_torque",
            max(largest, from_motor) * cycles.value,
            rating.acceleration_torque,
            _ACCELERATION,
            (largest, from_motor, cycles.value),
            _TOO_MANY_CYCLES if cycles.beyond else "",
        )

    def _braking(self, candidate: Candidate, rating: Rating) -> list[Check]:
        """Ours: a stop on the brake must be within Mp₂, and within Ma₂ if it is to be more than an emergency."""
        if not rating.peak_torque:
            return []
        checks = braking_check(candidate, rating.peak_torque, rating.chapter, rating.basis)
        for check in checks:
            if check.status == PASS and (check.demand or 0) > (rating.acceleration_torque or 0):
                check.status = REVIEW
                check.note = Message("So hard a stop is allowed in an emergency only: ask the maker.")
        return checks

    def _adapter(self, unit: Unit) -> Check:
        adapters = fitting_adapters(self.catalogue, unit.size, self.application)
        if not adapters:
            return review("motor_adapter", _NO_ADAPTER)
        note = _ADAPTERS(", ".join(adapter.code for adapter in adapters))
        return Check("motor_adapter", PASS, chapter=adapters[0].chapter, basis=adapters[0].basis, note=note)
