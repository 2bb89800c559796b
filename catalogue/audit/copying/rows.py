"""Figures of one row that must suit each other, and labels that must suit the table."""

from itertools import pairwise
from operator import attrgetter

from catalogue.audit.copying.doubts import CHECK_FIGURE, Doubt, Doubts
from catalogue.audit.findings import Severity, name_of
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Rating, Row, grouped

_UNLIKELY = Wording("{what} is {value:.4g}; expected {least:g} to {most:g}.")
_ABOVE_PEAK = Wording("The rated torque, {rated:g N·m}, is above the peak torque, {peak:g N·m}.")
_FAR_RATIO = Wording("The ratio is far from any other of this size; the nearest is {row}.")
_LONE_SPEED = Wording("No other row has an input speed of {speed:g} rpm.")
_CHECK_COLUMNS = Message("Check both figures, and that they have not changed places.")
_PEAK, _ACCELERATION = Message("Peak over rated torque"), Message("Acceleration over rated torque")
_PEAK_OVER_ACCELERATION, _NOMINAL = Message("Peak over acceleration torque"), Message("Real over nominal ratio")
_SPEED, _SPEED_LIMIT = Message("The input speed"), Message("The speed limit")
_SERVICE_FACTOR, _WORM = Message("The service factor"), Message("Overall over worm ratio")
_THRUST, _COMBINED = Message("Thrust over radial load"), Message("Combined thrust over radial load")


def plausible(
    rule: str, row: Row, what: str, value: float | None, usual: tuple[float, float], possible: tuple[float, float]
) -> Doubts:
    if value and not usual[0] <= value <= usual[1]:
        severity: Severity = "warning" if possible[0] <= value <= possible[1] else "error"
        yield Doubt(severity, rule, row, _UNLIKELY(what, value, *usual), what, CHECK_FIGURE)


def over(top: float | None, bottom: float | None) -> float | None:
    return top / bottom if top and bottom else None


def check(catalogue: Catalogue) -> Doubts:
    for rating in catalogue.ratings:
        yield from _rating(rating)
    for unit in (*catalogue.ratings, *catalogue.gearmotors):
        yield from plausible("ratio", unit, _WORM, over(unit.ratio, unit.worm_ratio), (1, 1e4), (0.9, 1e5))  # type: ignore[attr-defined]
    for row in catalogue.gearmotors:
        yield from plausible("service_factor", row, _SERVICE_FACTOR, row.service_factor, (0.4, 30), (0.2, 200))
    for load in catalogue.shaft_loads:
        yield from plausible("thrust", load, _THRUST, over(load.thrust, load.radial), (0.08, 1.8), (0.01, 6))
        share = over(load.combined_thrust, load.radial)
        yield from plausible("thrust", load, _COMBINED, share, (0.05, 1), (0.01, 4))
    yield from _labels(catalogue.ratings)


def _rating(row: Rating) -> Doubts:
    rated, peak, acceleration = row.rated_torque, row.peak_torque, row.acceleration_torque
    if peak and peak < rated:
        yield Doubt("error", "peak_torque", row, _ABOVE_PEAK(rated, peak), hint=_CHECK_COLUMNS)
        return
    yield from plausible("peak_torque", row, _PEAK, over(peak, rated), (1, 6), (1, 40))
    yield from plausible("peak_torque", row, _ACCELERATION, over(acceleration, rated), (1, 5), (0.5, 10))
    yield from plausible("peak_torque", row, _PEAK_OVER_ACCELERATION, over(peak, acceleration), (1, 6), (1, 40))
    yield from plausible("ratio", row, _NOMINAL, over(row.ratio, row.nominal_ratio), (0.85, 1.15), (0.7, 1.4))
    yield from plausible("ratio", row, Message("The ratio"), row.ratio, (1, 1e5), (0.2, 1e6))
    yield from plausible("speed", row, _SPEED, row.input_speed_rpm, (1, 8000), (0.1, 12_000))
    usual = (row.input_speed_rpm, 14_000)
    yield from plausible("speed", row, _SPEED_LIMIT, row.max_input_speed_rpm, usual, (usual[0] / 3, 25_000))


def _labels(ratings: tuple[Rating, ...]) -> Doubts:
    """With no power to prove them, a slipped ratio or speed shows only by standing alone."""
    for rows in grouped(ratings, attrgetter("series", "size")).values():
        line = sorted({row.ratio: row for row in rows}.values(), key=attrgetter("ratio"))
        steps = [high.ratio / low.ratio for low, high in pairwise(line)]
        if len(steps) > 2:
            ends = (line[0], line[1], steps[0], steps[1:]), (line[-1], line[-2], steps[-1], steps[:-1])
            for row, beside, step, others in ends:
                if step > max(2.5, 1.5 * max(others)):
                    yield Doubt("warning", "label", row, _FAR_RATIO(name_of(beside)), hint=CHECK_FIGURE)
    speeds = grouped(ratings, attrgetter("input_speed_rpm"))
    if 4 * len(speeds) <= len(ratings):
        for speed, rows in speeds.items():
            if len(rows) == 1 and (speed * 10 in speeds or speed / 10 in speeds):
                yield Doubt("warning", "label", rows[0], _LONE_SPEED(speed), hint=CHECK_FIGURE)
