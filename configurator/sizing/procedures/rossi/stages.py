"""The torque, peak and thermal checks of one worm gear unit."""

from dataclasses import replace
from functools import cached_property

from catalogue.messages import Message, Wording
from configurator.sizing.checks import Check, compare, refer_excess, review
from configurator.sizing.configuration import Configuration
from configurator.sizing.mechanics import power_kw
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures.rossi import ratings, thermal
from configurator.sizing.procedures.rossi.motors import Motors, long_cycle_check, refer_rewound_motor
from configurator.sizing.procedures.rossi.shafts import Shafts
from configurator.sizing.ratings import Rated
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor
from configurator.sizing.torque_checks import rate_gearmotor, rate_reducer
from configurator.sizing.units import Unit

Peak = tuple[float, str]
"""A peak torque, and what the formula calls it."""
HOT_FINAL_STAGE = Message("The final stage takes more than its thermal power as a single unit: ask the maker.")

_PEAK = Wording("{name} = {demand:N·m} {sign} M₂max = {limit:N·m}")


class Stages:
    def __init__(self, procedure: Procedure, shafts: Shafts, motors: Motors) -> None:
        self.procedure, self.shafts, self.motors = procedure, shafts, motors
        self.application, self.catalogue, self.factors = procedure.application, procedure.catalogue, procedure.factors

    def check(
        self, unit: Unit, configuration: Configuration, point: Point, service: ServiceFactor, peak: Peak
    ) -> tuple[Candidate, Check]:
        """The unit with its checks; also the peak check on its own, whose limit starting and braking share."""
        procedure, catalogue = self.procedure, self.catalogue
        if row := unit.gearmotor:
            extra = ratings.gearmotor_rating(catalogue, unit, procedure.supply_speed)
            efficiency, gain = extra.efficiency, self.motors.duty_gain(unit)
            if point.turndown == 1:
                nominal = thermal.gearmotor_nominal_power(catalogue, unit, procedure.supply_speed)
            else:
                efficiency = ratings.slowed_efficiency(catalogue, unit, efficiency, point.output_speed)
                rated_kw = power_kw(row.torque * row.service_factor, point.output_speed) / efficiency
                nominal = thermal.nominal_power(catalogue, unit, point.output_speed, rated_kw)
            candidate = rate_gearmotor(
                procedure,
                unit,
                configuration,
                point,
                service,
                efficiency,
                factor_gain=self._sixty_hertz_gain,
                duty_gain=gain,
                lowest_factor=self._lowest_factor,
            )
            if procedure.supply_speed > 1:
                refer_rewound_motor(candidate, candidate.made_checks[1])
            if gain > 1:
                candidate.made_checks += long_cycle_check(self.application, candidate.made_checks[0], gain)
            overload = peak_check(peak, extra.peak, extra.peak_chapter, extra.peak_basis, "", extra.peak_note)
        else:
            rated = ratings.reducer_rating(self.factors, unit, point.input_speed)
            efficiency = rated.efficiency
            candidate = rate_reducer(procedure, unit, configuration, point, service, rated)
            rated_kw = power_kw(rated.torque, point.output_speed) / (rated.highest_efficiency or efficiency)
            nominal = thermal.nominal_power(catalogue, unit, point.output_speed, rated_kw)
            overload = peak_check(peak, rated.peak, rated.chapter, rated.peak_basis, rated.doubt)
            if self.application.input_loads.loaded:
                candidate.made_checks += self.shafts.input_checks(unit, configuration, point, efficiency)
        output_kw = power_kw(point.torque, point.output_speed)
        heat = thermal.thermal_check(output_kw, efficiency, nominal, self._thermal_factor, configuration.thermal_factor)
        candidate.made_checks += (overload, heat)
        return candidate, overload

    def final_thermal(self, unit: Unit, configuration: Configuration, point: Point, rated: Rated) -> Check:
        """Ch. 11 asks no thermal check of a combined unit's final stage, but ATEX asks one of every gear unit."""
        rated_kw = power_kw(rated.torque, point.output_speed) / rated.efficiency
        nominal = thermal.nominal_power(self.catalogue, unit, point.output_speed, rated_kw)
        if nominal and nominal.too_slow and not self.application.atex:
            nominal = replace(nominal, doubt="")
        output_kw, factor = power_kw(point.torque, point.output_speed), self._thermal_factor
        check = thermal.thermal_check(output_kw, rated.efficiency, nominal, factor, configuration.thermal_factor)
        return check if self.application.atex else refer_excess(check, HOT_FINAL_STAGE)

    @cached_property
    def _thermal_factor(self) -> thermal.ThermalFactor:
        return thermal.thermal_factor(self.application, self.factors)

    @cached_property
    def _sixty_hertz_gain(self) -> float:
        return 1 if self.procedure.supply_speed == 1 else self.factors.constant("sixty_hertz_factor")

    @cached_property
    def _lowest_factor(self) -> float:
        """The allowance for an oversized motor never takes the factor below this."""
        atex = self.factors.constant("atex", "min_service_factor") if self.application.atex else 0
        return max(atex, self.application.service_factor or 0)


def peak_check(peak: Peak, limit: float | None, chapter: str, basis: str, doubt: str, note: str = "") -> Check:
    if limit is None:
        return review(
            "peak_torque", Message("Our copy of the catalogue lacks this unit's M₂max."), chapter, peak[0], "Nm"
        )
    return compare("peak_torque", peak[0], limit, "Nm", chapter, basis, _PEAK, (peak[1],), doubt, note)
