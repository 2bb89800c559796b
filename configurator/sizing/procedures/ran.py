"""Bonfiglioli RAN and MRAN spiral bevel units."""

from dataclasses import replace

from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import DERIVED, PRINTED
from configurator.sizing.application import ShaftLoads
from configurator.sizing.checks import FAIL, PASS, REVIEW, Check, compare, refer_excess
from configurator.sizing.configuration import EXTRA, MOUNTING, SHAFT, VERSION, Configuration
from configurator.sizing.coverage import NO_CREDIT_FOR_RESTS, RATING, Waivers
from configurator.sizing.points import Point
from configurator.sizing.procedures.plain_rules import PlainRules
from configurator.sizing.ratings import Rated, gearmotor_efficiency, rated_at
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor, duty_wording, service_factor, starts_wording
from configurator.sizing.shaft_loads import (
    Permitted,
    beyond_mid_shaft,
    input_torque,
    interpolated_radial,
    load_rows,
    radial_check,
    radial_load,
    thrust_check,
    unrated_loads,
    withheld_load_speeds,
)
from configurator.sizing.stand_ins import reliability_check, starts_check
from configurator.sizing.torque_checks import INPUT_SPEED, inertia_check, peak_check, rate_gearmotor, rate_reducer
from configurator.sizing.units import Unit

_ENGINE, _REVERSING, _OVERLOADS = Message("engine"), Message("reversing"), Message("sudden overloads")
_FASTER = Wording("The rating at {rated:g} rpm, with its power × {gain:.3g} for {speed:g} rpm.")
_CONSULT = Wording("Above {speed:g} rpm the maker must confirm this size.")
_CAPPED = Wording("The catalogue caps loads at their {speed:g} rpm value, yet prints a higher one here: ask the maker.")


class RAN(PlainRules):
    ANSWERS = {**PlainRules.ANSWERS, "reversing": RATING, "sudden_overloads": RATING}
    UNUSED = frozenset({"duty_pct", "run_time_min", "output_angle_deg", "output_rotation"})

    def waivers(self) -> Waivers:
        return super().waivers() | {"duty_type": NO_CREDIT_FOR_RESTS}

    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        application = self.application
        load_class, inertia = self.load_class(unit)
        service = self._service_factor(load_class)
        if row := unit.gearmotor:
            efficiency = gearmotor_efficiency(row)
            candidate = rate_gearmotor(self, unit, configuration, point, service, efficiency)
            rated_torque, basis = row.torque * row.service_factor, row.basis
        else:
            rated = self._rated(unit, point.input_speed)
            candidate = rate_reducer(self, unit, configuration, point, service, rated)
            rated_torque, basis, efficiency = rated.torque, rated.basis, rated.efficiency

        checks = candidate.made_checks
        checks += [self._refer_high_peak(peak, service) for peak in peak_check(candidate, rated_torque, basis)]
        checks += inertia_check(self, inertia) + starts_check(candidate) + reliability_check(candidate)
        checks.append(self._input_speed(unit, point.input_speed))
        checks += self._shaft(
            unit, application.output_loads, point.torque, point.output_speed, configuration.output_load_factor
        )
        if not unit.motor:
            torque = input_torque(unit, point, efficiency)
            checks += self._shaft(
                unit, application.input_loads, torque, point.input_speed, configuration.input_load_factor
            )
        return candidate

    def designation(self, unit: Unit, configuration: Configuration) -> str:
        parts = [unit.series, unit.size, *configuration.wording(VERSION, SHAFT), f"{unit.ratio:g}"]
        order = " ".join(parts + configuration.wording(MOUNTING))
        if motor := unit.motor:
            kind = "brake motor" if self.application.brake_motor else "motor"
            order += f", {kind} {motor.frame} {motor.poles}-pole {motor.power_kw:g} kW"
        return ", ".join([order, *configuration.wording(EXTRA)])

    def _service_factor(self, load_class: str) -> ServiceFactor:
        application = self.application
        few = application.starts_per_hour < self.factors.constant("many_starts")
        table = "service_factor" if few else "service_factor_many_starts"
        duty = self.factors.band(table, application.hours_per_day, load_class)
        terms = [(duty.value, joined(", ", duty_wording(application, load_class), starts_wording(application)))]
        shocks = {
            _ENGINE: application.prime_mover != "electric",
            _REVERSING: application.reversing,
            _OVERLOADS: application.sudden_overloads,
        }
        if causes := [cause for cause, present in shocks.items() if present]:
            terms.append((self.factors.constant("shock_factor"), joined(", ", *causes)))
        doubt = Message("The service factor table does not reach these hours.") if duty.beyond else ""
        return service_factor(application, terms, duty.chapter, doubt, few_starts=few)

    def _rated(self, unit: Unit, speed: float) -> Rated:
        """Above the fastest rating, power grows by the printed factor; torque is never taken higher than there."""
        fastest = unit.ratings[-1].input_speed_rpm
        if speed <= fastest or fastest != self.factors.cells("power_factor")[0].x:
            return rated_at(unit.ratings, speed, withheld=unit.withheld_speeds)
        rated, gain = rated_at(unit.ratings, fastest), self.factors.line("power_factor", speed)
        rated.torque *= min(1, gain.value * fastest / speed)
        rated.basis = DERIVED
        rated.note = _FASTER(fastest, gain.value, speed)
        rated.doubt = Message("The power factors do not reach this input speed.") if gain.beyond else ""
        return rated

    def _refer_high_peak(self, peak: Check, service: ServiceFactor) -> Check:
        """Above twice the "nominal torque" the catalogue sizes on half the peak × fs. That may mean the load's."""
        multiple = self.factors.constant("peak_factor")
        if peak.status == PASS and not service.few_starts and peak.exceeded_at(multiple):
            peak.status = REVIEW
            peak.note = Message("The rating may be exceeded with a limited number of starts only: ask the maker.")
        elif peak.status == PASS and peak.exceeded_at(service.value):
            peak.status = REVIEW
            peak.note = Message(
                "Within twice the rating, but half this peak times the service factor exceeds it: ask the maker."
            )
        return peak

    def _input_speed(self, unit: Unit, speed: float) -> Check:
        highest = self.factors.cells("max_input_rpm")[0]
        limit = min([highest.value, *(r.max_input_speed_rpm for r in unit.ratings if r.max_input_speed_rpm)])
        referred = self.factors.unless_absent("consult_above_rpm", unit.size)
        doubt = _CONSULT(referred) if referred and speed > referred else ""
        return compare("input_speed", speed, limit, "rpm", highest.chapter, PRINTED, INPUT_SPEED, doubt=doubt)

    def _shaft(self, unit: Unit, loads: ShaftLoads, torque: float, speed: float, factor: float) -> list[Check]:
        if not loads.loaded:
            return []
        rows = load_rows(self.catalogue, unit.series, unit.size, loads.shaft, "")
        if not rows:
            return self._thrust_only(unit, loads, factor)
        cap = self.factors.constant("load_cap_rpm")
        holes = withheld_load_speeds(self.catalogue, unit.series, unit.size, loads.shaft)
        certain = interpolated_radial(rows, max(speed, cap), withheld=holes)
        printed = interpolated_radial(rows, speed, True, holes)
        pairs = []
        if loads.has_radial:
            load = radial_load(self, loads, torque)
            doubt = beyond_mid_shaft(self.catalogue, unit, loads)
            pairs.append([radial_check(loads, load, limit, factor, doubt) for limit in (certain, printed)])
        if loads.thrust_n:
            thrust_share = factor * self.factors.constant("thrust_share")
            pairs.append([thrust_check(loads, limit, thrust_share) for limit in (certain, printed)])
        note = _CAPPED(cap)
        return [upper if upper.status == FAIL else refer_excess(lower, note) for lower, upper in pairs]

    def _thrust_only(self, unit: Unit, loads: ShaftLoads, factor: float) -> list[Check]:
        """The slow sizes have a printed output thrust, and no other shaft load."""
        if not (loads.shaft == "output" and loads.thrust_n and self.factors.has("output_thrust_n", unit.size)):
            return unrated_loads(loads)
        cell = self.factors.cells("output_thrust_n", unit.size)[0]
        thrust = thrust_check(loads, Permitted(cell.value, cell.chapter, cell.basis), factor)
        return [*unrated_loads(replace(loads, thrust_n=None)), thrust]
