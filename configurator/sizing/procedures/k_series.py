"""K Series helical bevel units."""

from catalogue.messages import Message, Wording
from configurator.sizing.checks import Check, review
from configurator.sizing.configuration import EXTRA, MOUNTING, SHAFT, VERSION, Configuration
from configurator.sizing.coverage import EITHER_DIRECTION, NO_CREDIT_FOR_RESTS, Waivers
from configurator.sizing.figures import folded
from configurator.sizing.named_conditions import DUST_OR_DAMP
from configurator.sizing.points import Point
from configurator.sizing.procedures.plain_rules import PlainRules
from configurator.sizing.ratings import gearmotor_efficiency, rated_at
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor, duty_wording, service_factor, starts_wording
from configurator.sizing.shaft_loads import (
    Permitted,
    beyond_mid_shaft,
    radial_check,
    radial_load,
    unrated_loads,
)
from configurator.sizing.stand_ins import reliability_check, starts_check
from configurator.sizing.torque_checks import inertia_check, peak_check, rate_gearmotor, rate_reducer
from configurator.sizing.units import Unit

_DUTY = {
    "electric": Wording("Fm: electric, {duty}"),
    "multi_cylinder": Wording("Fm: multi-cylinder, {duty}"),
    "single_cylinder": Wording("Fm: single-cylinder, {duty}"),
}
_STARTS = Wording("Fs: {starts}")
_DUST_OR_DAMP = Message("In very dusty or humid air the maker selects the unit itself.")
_NO_THRUST = Message("The catalogue prints no thrust limit: ask the maker.")


class KSeries(PlainRules):
    INTERPOLATES_STARTS = True
    UNUSED = frozenset({"duty_pct", "run_time_min", "excess_power_unused", "output_angle_deg", "output_rotation"})
    MAKERS_WARNINGS = (
        Message("Our copy of the catalogue lacks the key to the order code: have the maker confirm its blank columns."),
    )

    def waivers(self) -> Waivers:
        return super().waivers() | {"duty_type": NO_CREDIT_FOR_RESTS, "reversing": EITHER_DIRECTION}

    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        application = self.application
        load_class, inertia = self.load_class(unit)
        service = self._service_factor(load_class)
        if row := unit.gearmotor:
            candidate = rate_gearmotor(self, unit, configuration, point, service, gearmotor_efficiency(row))
            rated_torque, basis = row.torque * row.service_factor, row.basis
        else:
            rated = rated_at(unit.ratings, point.input_speed, withheld=unit.withheld_speeds)
            candidate = rate_reducer(self, unit, configuration, point, service, rated)
            rated_torque, basis = rated.torque, rated.basis
            candidate.made_checks += unrated_loads(application.input_loads)

        candidate.made_checks += peak_check(candidate, rated_torque, basis)
        candidate.made_checks += inertia_check(self, inertia) + starts_check(candidate) + reliability_check(candidate)
        candidate.made_checks += self._output_shaft(unit, configuration, point)
        if DUST_OR_DAMP.search(application.application_type):
            candidate.made_checks.append(review("machine", _DUST_OR_DAMP))
        return candidate

    def assumptions(self) -> list[str]:
        return [*super().assumptions(), Message("The air is not extremely dusty or humid.")]

    def designation(self, unit: Unit, configuration: Configuration) -> str:
        row = unit.gearmotor
        code = row.order_code if row and row.order_code else f"{unit.series}{unit.size} i={unit.ratio:g}"
        if row and not row.order_code:
            code += f" {row.frame} {row.poles}-pole {row.power_kw:g} kW"
        brake = ["brake motor"] if row and self.application.brake_motor else []
        version = [f"version {letter}" for letter in configuration.wording(VERSION)]
        return ", ".join([code, *version, *configuration.wording(SHAFT, MOUNTING, EXTRA), *brake])

    @classmethod
    def read_designation(cls, unit: Unit, text: str) -> str | None:
        """The dots in an order code stand for spaces left to fill, so they are ignored."""
        code = folded(unit.gearmotor.order_code).replace(".", "") if unit.gearmotor else ""
        text = text.replace("VERSION", "")
        plain = text.replace(".", "").replace("-", "")
        return plain.removeprefix(code) if code and plain.startswith(code) else super().read_designation(unit, text)

    def _service_factor(self, load_class: str) -> ServiceFactor:
        application = self.application
        duty = self.factors.band(f"service_factor_{application.prime_mover}", application.hours_per_day, load_class)
        starts = self.factors.line("starts_factor", application.starts_per_hour)
        terms = [
            (duty.value, _DUTY[application.prime_mover](duty_wording(application, load_class))),
            (starts.value, _STARTS(starts_wording(application))),
        ]
        doubt = Message("The service factor tables do not reach this duty.") if duty.beyond or starts.beyond else ""
        # The catalogue has no allowance for an oversized motor.
        return service_factor(application, terms, duty.chapter, doubt, few_starts=False)

    def _output_shaft(self, unit: Unit, configuration: Configuration, point: Point) -> list[Check]:
        loads = self.application.output_loads
        row = unit.gearmotor or next((r for r in unit.ratings if r.input_speed_rpm >= point.input_speed), None)
        if not (row and row.output_radial):
            return unrated_loads(loads)
        checks = []
        if loads.has_radial:
            doubt = beyond_mid_shaft(self.catalogue, unit, loads)
            permitted = Permitted(row.output_radial, row.chapter, row.basis)
            load = radial_load(self, loads, point.torque)
            checks.append(radial_check(loads, load, permitted, configuration.output_load_factor, doubt))
        if loads.thrust_n:
            checks.append(review("output_thrust", _NO_THRUST, demand=abs(loads.thrust_n), unit="N"))
        return checks
