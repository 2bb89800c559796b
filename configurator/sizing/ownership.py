"""What a unit costs to run. Only the gear unit's own losses are counted: the catalogues give no motor efficiencies."""

from dataclasses import dataclass

from configurator.sizing.application import SERVO
from configurator.sizing.mechanics import power_kw
from configurator.sizing.results import Candidate


@dataclass(frozen=True)
class Tariff:
    price_per_kwh: float = 0.2
    years: float = 10
    days_per_year: float = 250


def input_power_kw(candidate: Candidate) -> float | None:
    """The mean power into the gear unit while it is in service, for the work asked for.

    The speed asked for is used, not the unit's own, so that a slower unit does not look cheaper for doing less.
    """
    application = candidate.application
    if not candidate.efficiency:
        return None
    if application.drive == SERVO:
        work = sum(abs(power_kw(phase.torque_nm, phase.speed_rpm)) * phase.time_s for phase in application.cycle)
        output = work / (sum(phase.time_s for phase in application.cycle) + application.pause_s)
    else:
        output = power_kw(application.torque_nm, application.speed_rpm) * application.duty_pct / 100
    return output / candidate.efficiency


def energy_kwh(candidate: Candidate, tariff: Tariff) -> float | None:
    power = input_power_kw(candidate)
    return None if power is None else power * candidate.application.hours_per_day * tariff.days_per_year * tariff.years
