"""A reducer's rating at any input speed, from the speeds that are tabulated."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Gearmotor, Rating
from configurator.sizing.factors import MissingData
from configurator.sizing.mechanics import blend, hole_at, power_kw, share, too_far_apart

HIGHEST_EFFICIENCY = 0.99
"""Rounding in printed powers can suggest 100 % or more."""

_LOWER = Wording("The lower of the ratings at {slower:g} and {faster:g} rpm.")
_INTERPOLATED = Wording("Interpolated between the ratings at {slower:g} and {faster:g} rpm.")
_NO_RATING = Wording("There is no rating at {speed} rpm input; the nearest is at {nearest:g}.")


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
    highest_efficiency: float | None = None
    """Across a withheld row `efficiency` is the lower neighbour's, and this the higher's."""


def efficiency_of(rating: Rating) -> float:
    if rating.efficiency:
        return rating.efficiency
    if not rating.input_power_kw:
        raise MissingData(Message("The rating has neither an efficiency nor an input power."))
    output = rating.output_power_kw or power_kw(rating.rated_torque, rating.input_speed_rpm / rating.ratio)
    return min(output / rating.input_power_kw, HIGHEST_EFFICIENCY)


def gearmotor_efficiency(row: Gearmotor) -> float:
    """From torque and speed: the printed output power of a small gearmotor has only one digit."""
    return min(power_kw(row.torque, row.output_speed_rpm) / row.power_kw, HIGHEST_EFFICIENCY)


def rated_at(
    ratings: Sequence[Rating],
    speed: float,
    part_of: Callable[[float, float, float], float] = share,
    withheld: Sequence[float | None] = (),
) -> Rated:
    """Interpolate between the two neighbouring ratings. Outside them, give the nearest one with a doubt.

    `withheld` has the speeds of the unit's withheld ratings. No line is drawn across one, or carried on past one.
    """
    holed = bool(withheld) and hole_at(speed, (rating.input_speed_rpm for rating in ratings), withheld)
    for low, high in pairwise(ratings):
        if low.input_speed_rpm < speed < high.input_speed_rpm:
            speeds = low.input_speed_rpm, high.input_speed_rpm
            if holed or too_far_apart(*speeds):
                between: Callable[[float, float], float] = min
                how = _LOWER
            else:
                between, how = partial(blend, part=part_of(speed, *speeds)), _INTERPOLATED
            efficiencies = efficiency_of(low), efficiency_of(high)
            return Rated(
                between(low.rated_torque, high.rated_torque),
                between(low.peak_torque, high.peak_torque) if low.peak_torque and high.peak_torque else None,
                min(efficiencies) if holed else blend(*efficiencies, share(speed, *speeds)),
                DERIVED,
                DERIVED,
                high.chapter,
                how(*speeds),
                highest_efficiency=max(efficiencies) if holed else None,
            )
    if holed:
        raise MissingData(Message("Our copy of the catalogue withholds this unit's rating at this speed."))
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
        rated.doubt = _NO_RATING(speed, nearest.input_speed_rpm)
    return rated
