"""Selection (ch. 8) and verification (ch. 9)."""

from math import inf

from catalogue.messages import Message, Wording
from catalogue.snapshot import PRINTED
from configurator.sizing.application import GEARMOTOR
from configurator.sizing.checks import Check, compare, refer_excess, review
from configurator.sizing.configuration import Configuration
from configurator.sizing.coverage import EITHER_DIRECTION, Waivers
from configurator.sizing.points import Point
from configurator.sizing.procedures.a120.designation import a120_designation, read_a120_designation
from configurator.sizing.procedures.a120.referral import refer
from configurator.sizing.procedures.a120.service import a120_service_factor
from configurator.sizing.procedures.a120.shafts import shaft_checks
from configurator.sizing.procedures.a120.stages import ratings_with_efficiency, stage_efficiency, stages_of
from configurator.sizing.procedures.a120.thermal import thermal_check
from configurator.sizing.procedures.plain_rules import PlainRules
from configurator.sizing.ratings import rated_at
from configurator.sizing.results import Candidate, Referral
from configurator.sizing.shaft_loads import input_torque
from configurator.sizing.stand_ins import reliability_check, starts_check
from configurator.sizing.torque_checks import (
    INPUT_SPEED,
    inertia_check,
    motor_power_check,
    peak_check,
    rate_gearmotor,
    rate_reducer,
)
from configurator.sizing.units import Unit

BACKSTOPS = frozenset({"AL", "AR"})

_CONSULT = Wording("Above {speed:g} rpm input the maker asks to be consulted.")


class A120(PlainRules):
    INTERPOLATES_STARTS = True
    ANSWERS = {**PlainRules.ANSWERS, "duty_type": ("thermal",)}
    UNUSED = frozenset({"excess_power_unused", "output_angle_deg", "output_rotation"})

    def waivers(self) -> Waivers:
        return super().waivers() | {"reversing": EITHER_DIRECTION}

    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        application, factors = self.application, self.factors
        load_class, inertia = self.load_class(unit)
        service = a120_service_factor(application, factors, load_class)
        if row := unit.gearmotor:
            efficiency = stage_efficiency(factors, stages_of(unit.series))
            candidate = rate_gearmotor(self, unit, configuration, point, service, efficiency)
            candidate.made_checks.append(motor_power_check(row.power_kw * point.turndown, point, efficiency))
            rated_torque, basis = row.torque * row.service_factor, row.basis
        else:
            rated = rated_at(
                ratings_with_efficiency(self.catalogue, unit), point.input_speed, withheld=unit.withheld_speeds
            )
            candidate = rate_reducer(self, unit, configuration, point, service, rated)
            rated_torque, basis, efficiency = rated.torque, rated.basis, rated.efficiency
            torque = input_torque(unit, point, efficiency)
            candidate.made_checks += [
                self._input_speed(unit, point.input_speed),
                *shaft_checks(self, unit, application.input_loads, point, torque, configuration.input_load_factor),
            ]

        candidate.made_checks += [
            thermal_check(self, unit.size, point, efficiency, configuration.thermal_factor),
            *peak_check(candidate, rated_torque, basis),
            *inertia_check(self, inertia),
            *starts_check(candidate),
            *reliability_check(candidate),
            *shaft_checks(self, unit, application.output_loads, point, point.torque, configuration.output_load_factor),
            *self._referred(unit, configuration),
        ]
        return candidate

    def designation(self, unit: Unit, configuration: Configuration) -> str:
        return a120_designation(self.application, unit, configuration)

    @classmethod
    def read_designation(cls, unit: Unit, text: str) -> str | None:
        return read_a120_designation(unit, text)

    def referral(self) -> Referral | None:
        rows = self.catalogue.gearmotors if self.application.drive == GEARMOTOR else self.catalogue.ratings
        return None if rows or self.lender else refer(self, self._site_checks)

    def why_not_checked(self, name: str) -> str:
        if name == "input_speed":
            return Message("The maker rates the unit with this motor.")
        return super().why_not_checked(name)

    def _input_speed(self, unit: Unit, speed: float) -> Check:
        usual = self.factors.cells("consult_above_rpm")[0]
        own = min((rating.max_input_speed_rpm or inf) for rating in unit.ratings)
        if own < max(speed, usual.value):
            return compare("input_speed", speed, own, "rpm", unit.ratings[0].chapter, PRINTED, INPUT_SPEED)
        check = compare("input_speed", speed, usual.value, "rpm", usual.chapter, PRINTED, INPUT_SPEED)
        return refer_excess(check, _CONSULT(usual.value))

    def _referred(self, unit: Unit, configuration: Configuration) -> list[Check]:
        application, checks = self.application, []
        if application.lifts_load or application.travels:
            checks.append(review("machine", Message("The maker sizes hoisting and travel drives itself."), "ch. 8"))
        if unit.motor and application.brake_motor:
            checks.append(review("brake", Message("The catalogue lists no brake motor: ask the maker."), "ch. 14"))
        if application.reversing and BACKSTOPS.intersection(configuration.codes):
            checks.append(
                review("options", Message("A backstop lets the shaft turn one way only, yet this drive reverses."))
            )
        return checks
