"""Which motors of the list go with which reducers, where no gearmotor is printed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import isclose
from typing import Any

from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue, Motor, MotorFit, Rating, grouped

SLIP = 1.08
"""Ours: speeds this near each other, such as 1400 and 1500 rpm, are those of motors with the same poles."""
FACTORS_OFFERED = (0.7, 5)
"""Ours: below this service factor no duty is light enough for the motor, and above it the reducer is wasted on it."""
SAME_RATIO = 0.005
_USUAL_EFFICIENCY = 0.8


@dataclass(frozen=True, slots=True, eq=False)
class Pairing:
    ratings: Sequence[Rating]
    motor: Motor
    fit: MotorFit | None
    """None where the frames of this size are not recorded."""


def frame_height(frame: str) -> str:
    """The digits that a frame starts with: 100 for 100LA."""
    return frame[: len(frame) - len(frame.lstrip("0123456789"))]


def pairings(catalogue: Catalogue) -> Iterator[Pairing]:
    if catalogue.procedure != GENERAL or not catalogue.motors:
        return
    # A withheld gearmotor is printed too: composing it would bring back what staff have doubted.
    printed = grouped((*catalogue.gearmotors, *catalogue.withheld.get("gearmotors", ())), lambda row: row.size)
    series = {rating.series for rating in catalogue.ratings}
    by_poles = grouped(sorted(catalogue.motors, key=lambda motor: motor.power_kw), lambda motor: motor.poles)
    for ratings in catalogue.reducers.values():
        first = ratings[0]
        taken = [row for row in printed.get(first.size, ()) if _is_built_on(row, first, series)]
        fits = _fits(catalogue, first)
        for motors in by_poles.values():
            for pairing in _sensible(ratings, motors, fits):
                if not any(_has_motor(row, pairing.motor) for row in taken):
                    yield pairing


def _is_built_on(row: Any, reducer: Rating, reducer_series: set[str]) -> bool:
    """A gearmotor may have a series of its own, which is no reducer's."""
    ratios = (reducer.ratio, reducer.nominal_ratio or reducer.ratio)
    same_ratio = row.ratio is None or any(isclose(row.ratio, ratio, rel_tol=SAME_RATIO) for ratio in ratios)
    return same_ratio and (row.series == reducer.series or row.series not in reducer_series)


def _has_motor(row: Any, motor: Motor) -> bool:
    return row.poles in (None, motor.poles) and row.power_kw in (None, motor.power_kw)


def _fits(catalogue: Catalogue, reducer: Rating) -> list[MotorFit] | None:
    """None where the table does not know the size."""
    rows = [
        row
        for row in catalogue.motor_fits
        if (not row.sizes or reducer.size in row.sizes) and (not row.series or reducer.series in row.series)
    ]
    ratios = (reducer.ratio, reducer.nominal_ratio or reducer.ratio)
    return [row for row in rows if any(row.covers(reducer.series, reducer.size, i) for i in ratios)] if rows else None


def _sensible(ratings: Sequence[Rating], motors: list[Motor], fits: list[MotorFit] | None) -> Iterator[Pairing]:
    """The smallest motor that is recorded to fit is offered however strong the reducer is."""
    least, most = FACTORS_OFFERED
    smallest = fits is not None
    for motor in motors:
        if not ratings[0].input_speed_rpm / SLIP <= motor.speed_rpm <= ratings[-1].input_speed_rpm * SLIP:
            continue
        fit = next((row for row in fits or () if _takes(row, motor.frame)), None)
        if fit or fits is None:
            factor = _rough_input_kw(ratings, motor.speed_rpm) / motor.power_kw
            if least <= factor and (factor <= most or smallest):
                yield Pairing(ratings, motor, fit)
            smallest = False


def _takes(fit: MotorFit, frame: str) -> bool:
    """063 is 63, and 132S takes 132SA."""
    frame = frame.upper().lstrip("0")
    names = (name.upper().lstrip("0") for name in fit.frames)
    return any(frame_height(name) == frame_height(frame) and frame.startswith(name) for name in names)


def _rough_input_kw(ratings: Sequence[Rating], speed: float) -> float:
    """Only to tell what is worth offering: no check uses it."""
    nearest = min(ratings, key=lambda rating: abs(rating.input_speed_rpm - speed))
    output_kw = nearest.rated_torque * nearest.input_speed_rpm / nearest.ratio / 9550
    input_kw = nearest.input_power_kw or output_kw / (nearest.efficiency or _USUAL_EFFICIENCY)
    return input_kw * speed / nearest.input_speed_rpm
