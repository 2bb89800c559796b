"""A general family's rating and efficiency at any input speed. Composed gearmotors are built on it."""

from dataclasses import replace
from math import inf, isclose

from catalogue.general.pairing import SAME_RATIO, SLIP
from catalogue.messages import Wording
from catalogue.snapshot import DERIVED, Catalogue, Factor, Rating, grouped
from configurator.sizing.mechanics import power_kw
from configurator.sizing.memo import per_catalogue
from configurator.sizing.ratings import Rated, efficiency_of, rated_at

UNKNOWN_EFFICIENCY = 1.0
"""Stands in where none is printed. It understates what is absorbed, so such a check can fail, but must not pass."""
POWER_ROUNDING_KW, POWER_TOLERANCE = 0.005, 1.03
_SLOWER = Wording("The rating at {speed:g} rpm, which also holds at this slightly slower speed.")
_FASTER = Wording("The power rated at {speed:g} rpm, at this motor's slightly faster speed.")

Reducer = tuple[str, str, float]
"""Series, size and ratio."""


def general_rating(catalogue: Catalogue, reducer: Reducer, speed: float, of_motor: bool = False) -> Rated:
    """As `rated_at`, but the outer ratings reach as far as a motor's slip: down, and for a fitted motor up."""
    ratings, holes = _with_efficiency(catalogue, reducer), withheld_speeds(catalogue, reducer)
    rated = rated_at(ratings, speed, withheld=holes)
    slowest, fastest = ratings[0].input_speed_rpm, ratings[-1].input_speed_rpm
    if slowest / SLIP <= speed < slowest:
        rated.doubt, rated.basis, rated.note = "", DERIVED, _SLOWER(slowest)
    elif of_motor and fastest < speed <= fastest * SLIP:
        rated.doubt, rated.basis, rated.note = "", DERIVED, _FASTER(fastest)
        rated.torque *= fastest / speed
        rated.peak = rated.peak and rated.peak * fastest / speed
    if any(rating.efficiency == UNKNOWN_EFFICIENCY for rating in neighbours(ratings, speed)):
        rated.efficiency = UNKNOWN_EFFICIENCY
    return rated


def neighbours(ratings: list[Rating], speed: float) -> list[Rating]:
    """The rating at this speed, or those on either side of it, or the last one before the table ends."""
    slower = [rating for rating in ratings if rating.input_speed_rpm <= speed][-1:]
    faster = [rating for rating in ratings if rating.input_speed_rpm >= speed][:1]
    return slower if slower == faster else slower + faster


@per_catalogue
def withheld_ratings(catalogue: Catalogue, reducer: Reducer) -> tuple[Rating, ...]:
    series, size, ratio = reducer
    rows = catalogue.withheld.get("ratings", ())
    return tuple(row for row in rows if (row.series, row.size) == (series, size) and row.ratio in (ratio, None))


def withheld_speeds(catalogue: Catalogue, reducer: Reducer) -> list[float | None]:
    return [row.input_speed_rpm for row in withheld_ratings(catalogue, reducer)]


@per_catalogue
def _with_efficiency(catalogue: Catalogue, reducer: Reducer) -> list[Rating]:
    return [replace(rating, efficiency=_efficiency(catalogue, rating)) for rating in catalogue.reducers[reducer]]


def _efficiency(catalogue: Catalogue, rating: Rating) -> float:
    """The row's own, else the table's, unless the row's power and torque show a lower one beyond their rounding."""
    if rating.efficiency:
        return rating.efficiency
    if not catalogue.withheld_factors.isdisjoint({("efficiency", rating.size), ("efficiency", "")}):
        return UNKNOWN_EFFICIENCY
    cells = _efficiency_cells(catalogue)
    tabulated = _tabulated(cells.get(rating.size, []), rating) or _tabulated(cells.get("", []), rating)
    if not rating.input_power_kw:
        return tabulated or UNKNOWN_EFFICIENCY
    output_kw = power_kw(rating.rated_torque, rating.input_speed_rpm / rating.ratio)
    if tabulated and tabulated * (rating.input_power_kw - POWER_ROUNDING_KW) <= output_kw * POWER_TOLERANCE:
        return tabulated
    return efficiency_of(rating)


@per_catalogue
def _efficiency_cells(catalogue: Catalogue) -> dict[str, list[Factor]]:
    return grouped((cell for cell in catalogue.factors if cell.table == "efficiency"), lambda cell: cell.key)


def _tabulated(cells: list[Factor], rating: Rating) -> float | None:
    """Efficiency falls as the ratio rises, so between two ratios the higher one's holds."""
    ratio, speed = rating.nominal_ratio or rating.ratio, rating.input_speed_rpm
    reaching = [
        cell
        for cell in cells
        if (cell.y is None or 1 / SLIP <= cell.y / speed <= SLIP)
        and (cell.x is None or cell.x > ratio or (isclose(cell.x, ratio, rel_tol=SAME_RATIO) and not cell.x_excluded))
    ]
    nearest = min(reaching, key=lambda cell: (cell.x or inf, abs((cell.y or inf) - speed)), default=None)
    return nearest.value if nearest else None
