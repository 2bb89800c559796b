"""Rules for reducers' ratings."""

from collections import Counter
from statistics import median

from catalogue.audit.findings import Findings, error, warning, within
from catalogue.audit.labels import check_copies, check_grid
from catalogue.audit.measures import (
    LEAST_EFFICIENCY,
    POWER_TOLERANCE,
    Scale,
    check_input_power,
    check_output_power,
    output_kw,
)
from catalogue.audit.trends import GROSS, RATIO, RISES, SIZE, SPEED, Trend, check_trends
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Rating, grouped

MOST_PEAK_OVER_RATED = 5
FASTEST_INPUT_RPM = 12_000

_PEAK, _ACCELERATION = Message("Peak over rated torque"), Message("Acceleration over rated torque")
_OTHER_WORM = Wording("A worm ratio of {ratio:g} does not fit this unit's ratio and other rows.")
_OTHER_POWER = Wording("The torque suggests {power:.3g kW}, not {printed:g kW}. The torque governs.")


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    for rating in catalogue.ratings:
        yield from _powers(rating)
        yield from _torques(rating)
    for curve in catalogue.reducers.values():
        yield from _speeds(curve)
    for rows in grouped(catalogue.ratings, lambda rating: rating.series).values():
        yield from _ratios(rows)
        yield from _steady_efficiency(rows)
    yield from _trends(catalogue, scale)


def _powers(rating: Rating) -> Findings:
    kw = output_kw(rating)
    yield from check_output_power(rating, kw, rating.output_power_kw)
    yield from check_input_power(rating, kw, rating.input_power_kw)
    yield from within("efficiency", rating, Message("Efficiency"), rating.efficiency, LEAST_EFFICIENCY, 0.999)
    if rating.input_power_kw and rating.output_power_kw and rating.output_power_kw > rating.input_power_kw:
        yield error("efficiency", rating, Message("The output power is above the input power."))


def _torques(rating: Rating) -> Findings:
    peak, acceleration = rating.peak_torque, rating.acceleration_torque
    for what, torque in ((_PEAK, peak), (_ACCELERATION, acceleration)):
        if torque:
            yield from within("peak_torque", rating, what, torque / rating.rated_torque, 1, MOST_PEAK_OVER_RATED)
    if peak and acceleration and acceleration > peak:
        yield error("peak_torque", rating, Message("The acceleration torque is above the peak torque."))


def _speeds(curve: list[Rating]) -> Findings:
    fastest = curve[-1]
    yield from within("speed", fastest, Message("The input speed"), fastest.input_speed_rpm, 1, FASTEST_INPUT_RPM)
    for rating in curve:
        if limit := rating.max_input_speed_rpm:
            most = min(12 * fastest.input_speed_rpm, FASTEST_INPUT_RPM)
            yield from within("speed", rating, Message("The speed limit"), limit, rating.input_speed_rpm, most)


def _ratios(series: list[Rating]) -> Findings:
    worm_only = 2 * sum(rating.ratio == rating.worm_ratio for rating in series) > len(series)
    worms = Counter((rating.size, rating.ratio, rating.worm_ratio) for rating in series)
    usual_worm = {(size, ratio): worm for (size, ratio, worm), _ in reversed(worms.most_common())}
    for rating in series:
        ratio, worm = rating.ratio, rating.worm_ratio
        if rating.nominal_ratio:
            yield from within(
                "ratio", rating, Message("Real over nominal ratio"), ratio / rating.nominal_ratio, 0.85, 1.15
            )
        if worm and (worm > ratio or (worm_only and worm != ratio) or worm != usual_worm[rating.size, ratio]):
            yield error("ratio", rating, _OTHER_WORM(worm))


def _steady_efficiency(series: list[Rating]) -> Findings:
    """Without a worm, efficiency hardly varies, so a kW figure off the series' usual one disagrees with its torque."""
    rows = [(r, output_kw(r) / r.input_power_kw) for r in series if r.input_power_kw and not r.worm_ratio]
    usual = median(efficiency for _, efficiency in rows) if rows else 1
    for rating, efficiency in rows:
        if LEAST_EFFICIENCY <= efficiency < usual / POWER_TOLERANCE:
            yield warning("input_power", rating, _OTHER_POWER(output_kw(rating) / usual, rating.input_power_kw))


def _efficiency(rating: Rating) -> float | None:
    if rating.input_power_kw and rating.output_power_kw:
        return rating.output_power_kw / rating.input_power_kw
    return rating.efficiency


def _trends(catalogue: Catalogue, scale: Scale) -> Findings:
    # A servo unit has one row, at a reference speed of its own, and is compared whatever that speed is.
    speed = {r: r.input_speed_rpm if len(curve) > 1 else 0 for curve in catalogue.reducers.values() for r in curve}
    by_speed = Trend[Rating](SPEED, lambda r: (r.series, r.size, r.ratio), lambda r: r.input_speed_rpm, (-0.6, 0))
    by_size = Trend[Rating](
        SIZE, lambda r: (r.series, r.nominal_ratio or r.ratio, speed[r]), lambda r: scale.rank.get(r.size), RISES
    )
    by_ratio = Trend[Rating](RATIO, lambda r: (r.series, r.size, speed[r]), lambda r: r.ratio, (-0.7, 0.3))
    rows = catalogue.ratings
    yield from check_trends(
        "torque_trend", Message("Rated torque"), rows, lambda r: r.rated_torque, by_speed, by_size, by_ratio
    )
    yield from check_copies(Message("Rated torque"), rows, by_size.group, lambda r: r.rated_torque, scale)
    yield from check_grid(SPEED, rows, by_speed.group, by_speed.x)
    yield from check_grid(RATIO, rows, lambda r: (r.series, r.size), by_ratio.x)
    yield from check_trends("peak_trend", Message("Peak torque"), rows, lambda r: r.peak_torque, by_speed, by_size)
    rising = Trend(SPEED, by_speed.group, by_speed.x, (0, 0.5), tolerance=1.2)
    yield from check_trends("efficiency_trend", Message("Efficiency"), rows, _efficiency, rising)
    level = [Trend(trend.along, trend.group, trend.x, (-0.5, 0.5), GROSS) for trend in (by_speed, by_ratio)]
    yield from check_trends("load_trend", Message("The input radial load"), rows, lambda r: r.input_radial, *level)
    yield from check_trends("load_trend", Message("The output radial load"), rows, lambda r: r.output_radial, *level)
