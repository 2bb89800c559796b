"""Rated and peak torque at any input speed (ch. 6, 7 and 9)."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Catalogue
from configurator.sizing.factors import Factors, MissingData, factors_of
from configurator.sizing.mechanics import blend, hole_at, log_share
from configurator.sizing.memo import per_catalogue
from configurator.sizing.ratings import Rated, gearmotor_efficiency, rated_at
from configurator.sizing.units import Unit, reducer_unit

LOW_SPEED_RPM = 90
"""The catalogue's low-speed torques hold for any input speed up to this."""
NO_SLOW_EFFICIENCY = Message("Our copy of the catalogue lacks this worm pair's efficiency at reduced speed.")

_FASTER = Wording("The rating at {speed:g} rpm × {factor:.3g}, by ch. 6.")
_SAFE_BOUND = Wording("Our safe bound, {multiple:g} × {share:g}·M₂·fs: the catalogue's own M₂max may be higher.")


def speed_factor(factors: Factors, speed: float) -> tuple[float, bool]:
    """What is left of the 1400 rpm torque at a higher speed, and whether that speed is beyond the table."""
    cells = factors.cells("speed_factor")
    for low, high in pairwise(cells):
        if low.x and high.x and low.x < speed <= high.x:
            return blend(low.value, high.value, log_share(speed, low.x, high.x)), False
    return (cells[0].value, False) if speed <= (cells[0].x or 0) else (cells[-1].value, True)


def reducer_rating(factors: Factors, unit: Unit, speed: float) -> Rated:
    slowest, fastest = unit.ratings[0].input_speed_rpm, unit.ratings[-1].input_speed_rpm
    if speed < slowest <= LOW_SPEED_RPM and not hole_at(speed, [slowest], unit.withheld_speeds):
        rated = rated_at(unit.ratings, slowest)
        # Efficiency goes on falling with speed, towards its static value.
        if not (static := static_efficiency(factors, unit)):
            raise MissingData(NO_SLOW_EFFICIENCY)
        rated.efficiency = blend(min(static, rated.efficiency), rated.efficiency, speed / slowest)
        return rated
    if speed <= fastest or fastest != factors.cells("speed_factor")[0].x:
        return rated_at(unit.ratings, speed, log_share, unit.withheld_speeds)
    rated = rated_at(unit.ratings, fastest)
    factor, beyond = speed_factor(factors, speed)
    rated.torque *= factor
    rated.peak = rated.peak * factor if rated.peak else None
    rated.basis = rated.peak_basis = DERIVED
    rated.note = _FASTER(fastest, factor)
    rated.doubt = Message("The catalogue's speed factors do not reach this input speed.") if beyond else ""
    return rated


def static_efficiency(factors: Factors, unit: Unit) -> float | None:
    if unit.stages:
        final, initial = (static_efficiency(factors, stage) for stage in unit.stages)
        return round(final * initial, 3) if final and initial else None
    return factors.at("static_efficiency", unit.size, unit.worm_ratio)


def worm_speed(unit: Unit, output_speed: float, tabulated: Iterable[float]) -> float:
    """Printed output speeds are rounded to three digits, so a speed that close to a tabulated one is that one."""
    if not unit.worm_ratio:
        raise MissingData(Message("The rating lacks its worm ratio."))
    speed = round(output_speed * unit.worm_ratio, 6) or 1e-6  # Never zero: other speeds are divided by it.
    return next((listed for listed in tabulated if abs(listed - speed) < 0.006 * speed), speed)


@dataclass(frozen=True, slots=True)
class GearmotorRating:
    """What ch. 7 adds to a gearmotor's row."""

    peak: float
    peak_basis: str
    peak_chapter: str
    peak_note: str
    efficiency: float


@per_catalogue
def gearmotor_rating(catalogue: Catalogue, unit: Unit, supply_speed: float) -> GearmotorRating:
    """M₂max is that of the plain worm reducer at the same worm speed, else a safe multiple of the row's own rating."""
    row, factors = unit.gearmotor, factors_of(catalogue)
    assert row
    efficiency = gearmotor_efficiency(row)
    share, multiple = factors.constant("derived_rating"), factors.constant("derived_peak")
    fallback = multiple * share * row.torque * row.service_factor / supply_speed
    worm = _worm_rating(catalogue, unit, row.output_speed_rpm * supply_speed)
    if worm and worm.peak and not worm.doubt:
        return GearmotorRating(worm.peak, worm.peak_basis, worm.chapter, "", efficiency)
    note = _SAFE_BOUND(multiple, share)
    return GearmotorRating(fallback, DERIVED, row.chapter, note, efficiency)


def slowed_efficiency(catalogue: Catalogue, unit: Unit, efficiency: float, output_speed: float) -> float:
    """A gearmotor's efficiency at reduced speed: it falls as that of the plain worm reducer does."""
    rated, slowed = (_worm_rating(catalogue, unit, speed) for speed in (unit.rated_output_rpm, output_speed))
    if rated and slowed:
        if rated.highest_efficiency or slowed.highest_efficiency:
            raise MissingData(NO_SLOW_EFFICIENCY)
        return efficiency * min(1, slowed.efficiency / rated.efficiency)
    if static := static_efficiency(factors_of(catalogue), unit):
        return blend(min(static, efficiency), efficiency, min(1, output_speed / unit.rated_output_rpm))
    raise MissingData(NO_SLOW_EFFICIENCY)


def _worm_rating(catalogue: Catalogue, unit: Unit, output_speed: float) -> Rated | None:
    reducer = _plain_worm_reducers(catalogue).get((unit.size, unit.worm_ratio))
    if reducer is None:
        return None
    speed = worm_speed(unit, output_speed, (rating.input_speed_rpm for rating in reducer.ratings))
    return reducer_rating(factors_of(catalogue), reducer, speed)


@per_catalogue
def _plain_worm_reducers(catalogue: Catalogue) -> dict[tuple[str, float | None], Unit]:
    units = (reducer_unit(catalogue, curve[0]) for curve in catalogue.reducers.values())
    return {(unit.size, unit.worm_ratio): unit for unit in units if unit.ratio == unit.worm_ratio}
