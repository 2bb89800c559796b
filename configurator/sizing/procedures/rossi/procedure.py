from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Self

from catalogue.messages import Message, Wording
from catalogue.snapshot import PRINTED, Catalogue
from configurator.sizing.application import GEARMOTOR, Application
from configurator.sizing.braking import brake_settings
from configurator.sizing.checks import PASS, SEVERITY, Check, compare, over, refer_excess, review
from configurator.sizing.configuration import Configuration, standard_configuration
from configurator.sizing.coverage import DUTY, EITHER_DIRECTION, LOAD, PEAK, RATING, SHAFT_LOADS, UNANSWERED, Waivers
from configurator.sizing.factors import MissingData
from configurator.sizing.mechanics import torque_nm
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure, RadialCurve
from configurator.sizing.procedures.rossi import dynamics
from configurator.sizing.procedures.rossi.combined import check_combined, combined_in_window, final_stage_bounds
from configurator.sizing.procedures.rossi.designation import read_rossi_designation, rossi_designation
from configurator.sizing.procedures.rossi.motors import Motors, cools_down
from configurator.sizing.procedures.rossi.peaks import driven_peaks
from configurator.sizing.procedures.rossi.ratings import static_efficiency
from configurator.sizing.procedures.rossi.service import LOW_BACKLASH, backlash_check, rossi_service_factor
from configurator.sizing.procedures.rossi.shafts import Shafts
from configurator.sizing.procedures.rossi.stages import Peak, Stages
from configurator.sizing.procedures.rossi.starting import DIRECT_START, Breakaway, is_large
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor
from configurator.sizing.torque_checks import INPUT_SPEED, STATED_PEAK
from configurator.sizing.units import Unit

STARTING = ("breakaway", "starting_time", "starts")

_USUAL_PEAK = {
    "uniform": Wording("Peak torque is {factor:g} × the load torque, as for any uniform load."),
    "moderate": Wording("Peak torque is {factor:g} × the load torque, as for any moderate load."),
    "heavy": Wording("Peak torque is {factor:g} × the load torque, as for any heavy load."),
}
_BEARING_LIFE = Wording("Bearing life is {hours} h, from the hours a day.")
_STAR_DELTA = Wording("A motor above {power:g kW} starts star-delta or softly, where it can start the load so.")
_AIR_FLOW = Message("Air moves past the unit at {speed:m/s} or more, as the thermal powers assume.", speed=1.25)
_ASSUMED_PEAK = Wording("assumed peak = {factor:g}·M₂")
_ATEX_SPEED = Wording("n₁ = {demand} rpm {sign} {limit} rpm (ATEX)")


class Rossi(Procedure):
    ANSWERS = {
        **LOAD,
        **DUTY,
        **SHAFT_LOADS,
        **dict.fromkeys(("high_reliability", "direct_start", "brake_motor"), RATING),
        **dict.fromkeys(("load_inertia_kgm2", "motor_inertia_kgm2"), ("starting_torque", "inertia", *PEAK)),
        "brake_torque_nm": ("braking_torque",),
        "sudden_overloads": PEAK,
        "duty_type": ("thermal",),
        "bearing_life_h": ("output_radial", "output_thrust"),
    }
    COVERS_ATEX = True
    COVERS_60_HZ = True

    def __init__(self, catalogue: Catalogue, application: Application, others: Sequence[Catalogue] = ()) -> None:
        super().__init__(catalogue, application, others)
        self.shafts, self.motors = Shafts(self), Motors(application, self.factors)
        self.stages = Stages(self, self.shafts, self.motors)
        self._breakaway = Breakaway(self)
        self._output_loaded = application.output_loads.loaded
        self._services: dict[tuple[str, bool], ServiceFactor] = {}
        self._overloads: dict[str, tuple[float, str]] = {}
        self._input_speeds: dict[float, Check] = {}

    def units(self) -> Iterable[Unit]:
        return [*super().units(), *combined_in_window(self.catalogue, self.application, self.supply_speed)]

    def waivers(self) -> Waivers:
        return {"reversing": EITHER_DIRECTION}

    def too_weak(self, unit: Unit) -> bool:
        torque, factor = self._least_needs
        if row := unit.gearmotor:
            return over(torque, row.torque) or over(self._least_gearmotor_factor, row.service_factor)
        load = self.application.torque_nm
        if not unit.stages:
            return over(load * factor, max(rating.rated_torque for rating in unit.ratings))
        final, initial = unit.stages
        most_torque, efficiency = final_stage_bounds(self.catalogue, final)
        first = initial.gearmotor
        return over(load * min(factor, 1), most_torque) or (
            first is not None and over(torque, first.torque * final.ratio * efficiency)
        )

    def assess(self, unit: Unit, codes: Collection[str] = ()) -> Candidate:
        """Ours: a large motor that cannot start its load in star-delta is checked, and ordered, as a direct start."""
        candidate = super().assess(unit, codes)
        # With no efficiency, data was missing and no start was checked.
        if candidate.verdict == PASS or not (
            candidate.efficiency and self._breakaway.start_of(unit, candidate.point)[1]
        ):
            return candidate
        weak = {check.name for check in candidate.made_checks if check.name in STARTING and check.status != PASS}
        if not weak:
            return candidate
        direct = self._started_direct.assess(unit, codes)
        gain = SEVERITY[candidate.verdict] - SEVERITY[direct.verdict]
        return direct if gain > 0 or (gain == 0 and "breakaway" in weak) else candidate

    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        application, load_class = self.application, self.load_class(unit)[0]
        service, peak = self._service_factor(unit, load_class), self._peak(point, load_class)
        if unit.stages:
            candidate, overload = check_combined(self.stages, unit, configuration, point, service, peak)
        else:
            candidate, overload = self.stages.check(unit, configuration, point, service, peak)
        checks, efficiency = candidate.made_checks, candidate.efficiency or 1
        if self._output_loaded:
            checks += self.shafts.output_checks(unit.final, configuration, point)
        checks.append(self._input_speed(point.input_speed))
        checks += self._breakaway.checks(unit, point)
        if application.sudden_overloads and not application.peak_torque_nm:
            checks.append(review(*UNANSWERED["sudden_overloads"]))
        start = dynamics.Start(self, unit, point, efficiency) if application.load_inertia_kgm2 else None
        if start or application.braked or application.motor_peak_torque_nm:
            checks += driven_peaks(candidate, overload, start)
        if not LOW_BACKLASH.isdisjoint(configuration.codes):
            checks.append(backlash_check(candidate))
        if unit.motor:
            checks += self.motors.checks(unit.motor, start)
        return candidate

    def designation(self, unit: Unit, configuration: Configuration) -> str:
        if not unit.stages:
            return rossi_designation(self.application, unit, configuration)
        final, initial = unit.stages
        first = rossi_designation(self.application, initial, standard_configuration(self.catalogue, initial, "B3"))
        return f"{rossi_designation(self.application, final, configuration, final=True)} coupled with {first}"

    @classmethod
    def read_designation(cls, unit: Unit, text: str) -> str | None:
        return read_rossi_designation(unit, text)

    def radial_curves(self, candidate: Candidate) -> list[RadialCurve]:
        return self.shafts.curves(candidate.unit.final, candidate.configuration, candidate.point)

    def assumptions(self) -> list[str]:
        application, assumed = self.application, list[str]()
        load_class = "heavy" if application.machine_unknown else application.load_class
        overload = self.factors.optional("overload", load_class)
        if overload and not application.peak_torque_nm:
            assumed.append(_USUAL_PEAK[load_class](overload))
        if self._output_loaded and not application.bearing_life_h and self.factors.has("running_time"):
            assumed.append(_BEARING_LIFE(self.shafts.bearing_life))
        if application.output_loads.has_radial and application.output_angle_deg is None:
            assumed.append(Message("The radial load acts at the least favourable angle."))
        if (limit := self.factors.optional("direct_start_kw")) and not application.direct_start:
            assumed.append(_STAR_DELTA(limit))
        if not self.lender:
            assumed.append(_AIR_FLOW)
        if cools_down(application) and "starts_per_hour" not in application.given:
            assumed.append(Message("After each run of duty S2 the motor rests until it is cold."))
        if application.drive == GEARMOTOR and application.frequency_hz != 50:
            assumed.append(Message("The motor gives the same power at 60 Hz as at 50 Hz."))
        if (
            application.brake_motor
            and (application.load_inertia_kgm2 or application.lifts_load)
            and not application.brake_torque_nm
        ):
            assumed.append(Message("The brake is set to its highest torque, unless the order states a range."))
        return assumed

    def remarks(self, candidate: Candidate) -> list[tuple[str, str]]:
        if candidate.efficiency is None:
            return []
        static = static_efficiency(self.factors, candidate.unit)
        return [(Message("Reversibility"), dynamics.reversibility(candidate.efficiency, static))]

    def conditions(self, candidate: Candidate) -> list[str]:
        direct = self.application.direct_start and "direct_start" not in self.application.given
        return [DIRECT_START] * direct + brake_settings(candidate)

    def warnings(self, candidate: Candidate) -> list[str]:
        warnings, unit = super().warnings(candidate), candidate.unit
        if unit.motor and unit.motor.non_standard:
            warnings.append(Message("This motor's power is not the standard one for its frame."))
        if unit.motor and unit.stages and candidate.efficiency:
            full_torque = torque_nm(unit.motor.power_kw * candidate.efficiency, candidate.point.output_speed)
            checks = candidate.checks
            if full_torque > (checks["peak_torque"].limit or 0):
                warnings.append(
                    Message("In a jam the motor can exceed the final stage's peak torque: fit a torque limiter.")
                )
            elif full_torque > (checks["rating"].limit or 0):
                warnings.append(
                    Message("The motor can exceed the final stage's rating, so its overload relay does not guard it.")
                )
        return warnings

    def _service_factor(self, unit: Unit, load_class: str) -> ServiceFactor:
        application = self.application
        hard_start = application.braked or (application.direct_start and is_large(application, self.factors, unit))
        if (service := self._services.get((load_class, hard_start))) is None:
            service = rossi_service_factor(application, self.factors, load_class, hard_start)
            self._services[load_class, hard_start] = service
        return service

    @cached_property
    def _least_needs(self) -> tuple[float, float]:
        """The least printed torque of a gearmotor that could do, and the least service factor of any unit."""
        application = self.application
        torque = 0 if application.duty_type in ("S2", "S3") else application.torque_nm
        try:
            service = rossi_service_factor(application, self.factors, application.load_class, hard_start=False)
        except MissingData:
            return torque, 0
        return torque, 0 if application.load_inertia_kgm2 else service.value

    @cached_property
    def _least_gearmotor_factor(self) -> float:
        relieved = self.application.excess_power_unused or self.supply_speed != 1
        return 0 if relieved else self._least_needs[1]

    @cached_property
    def _started_direct(self) -> Self:
        return self.with_changes(direct_start=True, given=self.application.given - {"direct_start"})

    def _peak(self, point: Point, load_class: str) -> Peak:
        if peak := self.application.peak_torque_nm:
            return max(peak, point.torque), STATED_PEAK
        if (overload := self._overloads.get(load_class)) is None:
            factor = self.factors.constant("overload", load_class)
            overload = self._overloads[load_class] = factor, _ASSUMED_PEAK(factor)
        return overload[0] * point.torque, overload[1]

    def _input_speed(self, speed: float) -> Check:
        if (check := self._input_speeds.get(speed)) is None:
            if self.application.atex:
                atex = self.factors.cells("atex", "max_input_rpm")[0]
                check = compare("input_speed", speed, atex.value, "rpm", atex.chapter, atex.basis, _ATEX_SPEED)
            else:
                fastest = self.factors.cells("speed_factor")[-1]
                check = compare("input_speed", speed, fastest.x or 0, "rpm", fastest.chapter, PRINTED, INPUT_SPEED)
                refer_excess(check, Message("The catalogue does not rate so high an input speed: ask the maker."))
            self._input_speeds[speed] = check
        return check
