"""The steps in order. docs/general-procedure.md describes each, with the forms that it takes."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import replace
from operator import attrgetter

from catalogue.general.steps import STEPS
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, Application
from configurator.sizing.checks import PASS, REVIEW, Check, review
from configurator.sizing.composed import all_gearmotors
from configurator.sizing.configuration import Configuration
from configurator.sizing.coverage import RATING, UNANSWERED, Waivers
from configurator.sizing.general_ratings import UNKNOWN_EFFICIENCY, general_rating
from configurator.sizing.points import Point
from configurator.sizing.procedures.general.designation import general_designation, read_general_designation
from configurator.sizing.procedures.general.gearing import Gearing, gearing_of, positions_of
from configurator.sizing.procedures.general.limits import fit_check, input_power_check, input_speed_check, peak_checks
from configurator.sizing.procedures.general.method import method_of
from configurator.sizing.procedures.general.referrals import referral_checks
from configurator.sizing.procedures.general.service import FEW_STARTS_ASSUMED, general_service_factor
from configurator.sizing.procedures.general.shafts import shaft_checks
from configurator.sizing.procedures.general.thermal import SiteFactor, site_factor, thermal_check
from configurator.sizing.procedures.general.waivers import LOAD_FIELDS, general_waivers
from configurator.sizing.procedures.plain_rules import PlainRules
from configurator.sizing.ratings import gearmotor_efficiency
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor, inertia_ratio
from configurator.sizing.shaft_loads import input_torque
from configurator.sizing.stand_ins import PLAIN_STARTS, reliability_check, starts_check
from configurator.sizing.torque_checks import inertia_check, rate_gearmotor, rate_reducer
from configurator.sizing.units import Unit, gearmotor_unit

_NEED_EFFICIENCY = ("thermal", "torque", "motor_power", "input_power", "braking_torque")
_STEP_OF_CHECK = {"peak_torque": "peak", "output_thrust": "thrust", "input_thrust": "thrust"}
_NO_EFFICIENCY = Message("Our copy of the catalogue lacks this unit's efficiency: ask the maker.")
_NO_THERMAL = Message("Our copy of the catalogue lacks the thermal powers: ask the maker.")
_NO_INERTIA = Message("Our copy of the catalogue has no rule for the load's inertia: ask the maker.")
_NO_SPEED_LIMIT = Message("No speed limit is given beside the speeds that the ratings cover.")
_WHOLE_RANGE = Message("No thermal factors are given, so the thermal power holds up to the highest ambient.")
_INDOOR_AIR = Message("The unit stands indoors, in a slight draught.")
_COMPOSED = Wording(
    "M₂ = 9550·P₁·η/n₂ = 9550 × {power:(kW)} × {efficiency} / {speed} = {torque:N·m};"
    " fs = MN₂/M₂ = {rated:(N·m)} / {torque:(N·m)} = {factor:~3}",
    us=Wording(
        "M₂ = 5252·P₁·η/n₂ = 5252 × {power:(kW)} × {efficiency} / {speed} = {torque:N·m};"
        " fs = MN₂/M₂ = {rated:(N·m)} / {torque:(N·m)} = {factor:~3}"
    ),
)
_COMPOSED_HEADING = Message("Reducer with motor")


class General(PlainRules):
    ANSWERS = {
        **PlainRules.ANSWERS,
        **dict.fromkeys(("reversing", "sudden_overloads", "high_reliability", "duty_type", "air_flow"), RATING),
    }
    UNUSED = frozenset({"output_angle_deg", "output_rotation"})

    def __init__(self, catalogue: Catalogue, application: Application, others: Sequence[Catalogue] = ()) -> None:
        super().__init__(catalogue, application, others)
        self.method = method_of(catalogue)
        self.INTERPOLATES_STARTS = any("starts" in lookup.interpolated for lookup in self.method.service)
        self._services: dict[str, ServiceFactor] = {}
        self._sites: dict[tuple[tuple[str, ...], float], SiteFactor] = {}

    def units(self) -> Iterable[Unit]:
        if self.application.drive != GEARMOTOR:
            return super().units()
        rows, speed = all_gearmotors(self.catalogue), attrgetter("output_speed_rpm")
        slowest, fastest = (end / self.supply_speed for end in self.application.speed_window)
        within = rows[bisect_left(rows, slowest, key=speed) : bisect_right(rows, fastest, key=speed)]
        return [gearmotor_unit(self.catalogue, row) for row in within]

    def top_point(self, unit: Unit) -> Point:
        """A printed gearmotor runs at the speed of its row, whatever the motor list gives for that frame."""
        point = super().top_point(unit)
        if unit.motor and not gearing_of(self.catalogue, unit).pairing:
            speed = point.output_speed * unit.ratio
            point.input_speed = point.input_speed if abs(speed / point.input_speed - 1) < 0.01 else speed
        return point

    def load_class(self, unit: Unit) -> tuple[str, float | None]:
        if "inertia" in self.method.tabled:
            return super().load_class(unit)
        application = self.application
        motor_inertia = (unit.motor and unit.motor.inertia_kgm2) or application.motor_inertia_kgm2
        return application.load_class, inertia_ratio(application, unit.ratio, motor_inertia)

    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        application, method, gearing = self.application, self.method, gearing_of(self.catalogue, unit)
        load_class, inertia = self.load_class(unit)
        candidate, rated_torque, basis = self._rate(unit, gearing, configuration, point, self._service(load_class))
        efficiency, checks = candidate.efficiency or UNKNOWN_EFFICIENCY, candidate.made_checks
        positions = positions_of(configuration, application.mounting)

        if "peak" not in method.none:
            checks += peak_checks(candidate, gearing, rated_torque, basis)
        checks += self._thermal(candidate, efficiency, positions)
        checks += shaft_checks(candidate, method, application.output_loads, point.torque)
        if not unit.motor:
            checks += shaft_checks(candidate, method, application.input_loads, input_torque(unit, point, efficiency))
        if not unit.motor or gearing.pairing:
            checks += input_power_check(candidate, gearing, efficiency)
        checks += input_speed_check(candidate, gearing) + fit_check(gearing) + starts_check(candidate)
        checks += self._inertia(inertia) + self._without_factors(candidate)
        checks += referral_checks(candidate, method, positions, inertia)
        if efficiency == UNKNOWN_EFFICIENCY:
            self._doubt_efficiency(candidate)
        return candidate

    def designation(self, unit: Unit, configuration: Configuration) -> str:
        return general_designation(self.catalogue, self.application, unit, configuration)

    @classmethod
    def read_order_code(cls, catalogue: Catalogue, unit: Unit, text: str) -> str | None:
        return read_general_designation(catalogue, unit, text)

    def waivers(self) -> Waivers:
        return super().waivers() | general_waivers(self.application, self.method, self.factors)

    def assumptions(self) -> list[str]:
        application, method = self.application, self.method
        assumed = [STEPS[step].waiver for step in ("service_factor", "thermal") if step in method.none]
        if method.unanswered("starts") and application.starts_per_hour > PLAIN_STARTS:
            assumed.append(FEW_STARTS_ASSUMED)
        if "thermal" in method.tabled and "thermal_factor" not in method.thermal:
            assumed.append(_WHOLE_RANGE)
        if "thermal_air_factor" in method.thermal and "air_flow" not in application.given:
            assumed.append(_INDOOR_AIR)
        return assumed + super().assumptions()

    def warnings(self, candidate: Candidate) -> list[str]:
        """A load that goes unchecked is said on the unit itself, and not only among the assumptions."""
        stated, steps = self.application.stated, (step for step in LOAD_FIELDS if step in self.method.none)
        unchecked = [STEPS[step].waiver for step in steps if not stated.isdisjoint(LOAD_FIELDS[step])]
        return super().warnings(candidate) + unchecked

    def remarks(self, candidate: Candidate) -> list[tuple[str, str]]:
        row = candidate.unit.gearmotor
        if not (row and candidate.efficiency and gearing_of(self.catalogue, candidate.unit).pairing):
            return []
        figures = row.power_kw, candidate.efficiency, row.output_speed_rpm, row.torque
        return [(_COMPOSED_HEADING, _COMPOSED(*figures, row.torque * row.service_factor, row.service_factor))]

    def breaks(self, axis: str) -> set[float]:
        lookups = (*self.method.service, *self.method.thermal.values())
        return {edge for lookup in lookups for edge in lookup.edges(axis)}

    def why_not_checked(self, name: str) -> str:
        step = _STEP_OF_CHECK.get(name, name)
        no_such_shaft = name.startswith("input_") and self.application.drive == GEARMOTOR
        if step in self.method.none and step != "starts" and not no_such_shaft:
            return STEPS[step].waiver
        return _NO_SPEED_LIMIT if name == "input_speed" else super().why_not_checked(name)

    def _service(self, load_class: str) -> ServiceFactor:
        if load_class not in self._services:
            self._services[load_class] = general_service_factor(self.application, self.method, self.factors, load_class)
        return self._services[load_class]

    def _rate(
        self, unit: Unit, gearing: Gearing, configuration: Configuration, point: Point, service: ServiceFactor
    ) -> tuple[Candidate, float, str]:
        """The candidate with its torque checks, and the rated torque with its basis."""
        if row := unit.gearmotor:
            if gearing.pairing and gearing.reducer:
                speed = gearing.pairing.motor.speed_rpm
                efficiency = general_rating(self.catalogue, gearing.reducer, speed, of_motor=True).efficiency
            else:
                efficiency = gearmotor_efficiency(row)
            candidate = rate_gearmotor(self, unit, configuration, point, service, efficiency)
            return candidate, row.torque * row.service_factor, row.basis
        rated = general_rating(self.catalogue, (unit.series, unit.size, unit.ratio), point.input_speed)
        return rate_reducer(self, unit, configuration, point, service, rated), rated.torque, rated.basis

    def _thermal(self, candidate: Candidate, efficiency: float, positions: tuple[str, ...]) -> list[Check]:
        if "thermal" not in self.method.tabled:
            return [] if "thermal" in self.method.none else [review("thermal", _NO_THERMAL)]
        key = positions, candidate.configuration.thermal_factor
        if key not in self._sites:
            self._sites[key] = site_factor(self.application, self.method, *key)
        return [thermal_check(candidate, efficiency, self._sites[key])]

    def _inertia(self, inertia: float | None) -> list[Check]:
        if "inertia" in self.method.tabled:
            return inertia_check(self, inertia)
        matters = self.application.load_inertia_kgm2 and "inertia" not in self.method.none
        return [review("inertia", _NO_INERTIA, demand=inertia)] if matters else []

    def _without_factors(self, candidate: Candidate) -> list[Check]:
        """What stands in where the maker has no service factor for high reliability or for sudden overloads."""
        checks = [] if self.factors.has("reliability_factor") else reliability_check(candidate)
        # The motor's peak says nothing of an overload that comes from the machine.
        unknown = self.application.sudden_overloads and not self.application.peak_torque_nm
        if unknown and not self.factors.has("shock_factor") and "peak" not in self.method.none:
            checks.append(review(*UNANSWERED["sudden_overloads"]))
        return checks

    def _doubt_efficiency(self, candidate: Candidate) -> None:
        names = _NEED_EFFICIENCY + (("input_radial",) if self.application.input_element else ())
        candidate.efficiency = None
        candidate.made_checks[:] = [
            replace(check, status=REVIEW, note=_NO_EFFICIENCY)
            if check.status == PASS and check.name in names
            else check
            for check in candidate.made_checks
        ]
