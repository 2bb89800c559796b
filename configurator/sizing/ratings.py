"""A reducer's rating at any input speed, from the speeds that are tabulated."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from catalogue.snapshot import DERIVED, Gearmotor, Rating
from configurator.sizing.factors import MissingData
from configurator.sizing.figures import figure
from configurator.sizing.mechanics import blend, power_kw, share, too_far_apart

HIGHEST_EFFICIENCY = 0.99
"""Rounding in printed powers can suggest 100 % or more."""


@dataclass(slots=True)
class Rated:
    torque: float
    peak: float | None
    efficiency: float
    basis: str
    peak_basis: str
    chapter: str
    note: str = ""
    doubt: str = ""


def efficiency_of(rating: Rating) -> float:
    if rating.efficiency:
        return rating.efficiency
    if not rating.input_power_kw:
        raise MissingData("The rating has neither an efficiency nor an input power.")
    output = rating.output_power_kw or power_kw(rating.rated_torque, rating.input_speed_rpm / rating.ratio)
    return min(output / rating.input_power_kw, HIGHEST_EFFICIENCY)


def gearmotor_efficiency(row: Gearmotor) -> float:
    """From torque and speed: the printed output power of a small gearmotor has only one digit."""
    return min(power_kw(row.torque, row.output_speed_rpm) / row.power_kw, HIGHEST_EFFICIENCY)


def rated_at(ratings: Sequence[Rating], speed: float, part_of: Callable[[float, float, float], float] = share) -> Rated:
    """Interpolate between the two neighbouring ratings. Outside them, give the nearest one with a doubt."""
    for low, high in pairwise(ratings):
        if low.input_speed_rpm < speed < high.input_speed_rpm:
            speeds = low.input_speed_rpm, high.input_speed_rpm
            part, how = part_of(speed, *speeds), "Interpolated between"
            if too_far_apart(*speeds):
                part, how = float(high.rated_torque <= low.rated_torque), "The lower of"
            return Rated(
                blend(low.rated_torque, high.rated_torque, part),
                blend(low.peak_torque, high.peak_torque, part) if low.peak_torque and high.peak_torque else None,
                blend(efficiency_of(low), efficiency_of(high), share(speed, *speeds)),
                DERIVED,
                DERIVED,
                high.chapter,
                f"{how} the ratings at {low.input_speed_rpm:g} and {high.input_speed_rpm:g} rpm.",
            )
    nearest = min(ratings, key=lambda rating: abs(rating.input_speed_rpm - speed))
    rated = Rated(
        nearest.rated_torque,
        nearest.peak_torque,
        efficiency_of(nearest),
        nearest.basis,
        nearest.peak_basis or nearest.basis,
        nearest.chapter,
        nearest.note,
    )
    if nearest.input_speed_rpm != speed:
        rated.doubt = f"There is no rating at {figure(speed)} rpm input; the nearest is at {nearest.input_speed_rpm:g}."
    return rated
