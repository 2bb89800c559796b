"""Rules for gearmotors: each is a motor and a reducer, and must agree with both."""

from bisect import bisect_left
from math import log
from statistics import median

from catalogue.audit.findings import Findings, error, warning, within
from catalogue.audit.measures import KW_PER_NM_RPM, Scale, check_input_power, check_output_power
from catalogue.audit.motors import speed_range
from catalogue.audit.trends import GROSS, RATIO, SPEED, Trend, check_trends
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Gearmotor, Rating, grouped

SPEED_TOLERANCE = 0.04
CAPACITY_TOLERANCE = 1.12
"""Service factors are printed in steps of 6 %, which leaves room for a small correction."""
USUAL_FALL = 0.3
"""Rated torque falls about as speed to this power."""

_OTHER_SPEED = Wording("Output speed × ratio is {speed:.4g} rpm, which is not this motor's speed.")
_OTHER_POWER = Wording("The power is {power:g kW}; the motors table has {listed:g kW}.")
_WORM_TOO_HIGH = Wording("The worm ratio, {ratio:g}, is above the overall ratio.")
_WORM_UNKNOWN = Wording("No rating or thermal power has a worm ratio of {ratio:g}.")
_CAPACITY = Wording("M₂·fs is {share:.2f} times the rated torque of {series} {size} at that speed.")


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    for row in catalogue.gearmotors:
        kw = row.torque * row.output_speed_rpm * KW_PER_NM_RPM
        yield from check_output_power(row, kw, row.output_power_kw)
        yield from check_input_power(row, kw, row.power_kw)
        yield from within("service_factor", row, Message("The service factor"), row.service_factor, 0.3, 30)
    for same_motor in grouped(catalogue.gearmotors, lambda g: (g.frame, g.poles, g.power_kw)).values():
        yield from _motor(catalogue, same_motor)
    yield from _worm_ratios(catalogue)
    yield from _capacities(catalogue)
    by_ratio = Trend[Gearmotor](RATIO, lambda g: (g.series, g.size), lambda g: g.ratio, (-0.5, 0.5))
    rows = catalogue.gearmotors
    yield from check_trends("load_trend", Message("The radial load"), rows, lambda g: g.output_radial, by_ratio)


def _motor(catalogue: Catalogue, rows: list[Gearmotor]) -> Findings:
    listed = catalogue.motor_by_frame
    motor = listed.get((rows[0].frame, rows[0].poles))
    slowest, fastest = speed_range(rows[0].poles)
    usual_rpm = median(row.output_speed_rpm * row.ratio for row in rows)
    if motor:
        slowest = fastest = motor.speed_rpm
    elif len(rows) >= 3 and slowest <= usual_rpm <= fastest:
        slowest = fastest = usual_rpm
    for row in rows:
        input_rpm = row.output_speed_rpm * row.ratio
        if not slowest * (1 - SPEED_TOLERANCE) <= input_rpm <= fastest * (1 + SPEED_TOLERANCE):
            yield error("speed", row, _OTHER_SPEED(input_rpm))
        if motor and abs(row.power_kw / motor.power_kw - 1) > 0.02:
            yield error("motor", row, _OTHER_POWER(row.power_kw, motor.power_kw))
        if not motor and listed and row.frame:
            yield error("motor", row, Message("The motors table has no such frame and poles."))


def _worm_ratios(catalogue: Catalogue) -> Findings:
    known = {r.worm_ratio for r in catalogue.ratings if r.worm_ratio} | {t.ratio for t in catalogue.thermal if t.ratio}
    for row in catalogue.gearmotors:
        if row.worm_ratio and row.worm_ratio > row.ratio:
            yield error("ratio", row, _WORM_TOO_HIGH(row.worm_ratio))
        elif row.worm_ratio and known and row.worm_ratio not in known:
            yield error("ratio", row, _WORM_UNKNOWN(row.worm_ratio))


def _capacity(row: Gearmotor) -> float:
    return row.torque * row.service_factor


def _last_stage(row: Gearmotor) -> tuple[str, float]:
    return row.size, row.worm_ratio or row.ratio


def _stage_speed(row: Gearmotor) -> float:
    return row.output_speed_rpm * _last_stage(row)[1]


def _capacities(catalogue: Catalogue) -> Findings:
    """M2·fs is the rated torque of the reducer inside, whichever motor is fitted."""
    reducers = {
        (size, ratio): curve
        for (_, size, ratio), curve in catalogue.reducers.items()
        if curve[0].worm_ratio in (None, ratio)
    }
    unrated = []
    for stage, rows in grouped(catalogue.gearmotors, _last_stage).items():
        if stage in reducers:
            rows.sort(key=_stage_speed)
            for place, row in enumerate(rows):
                yield from _against_reducer(row, reducers[stage], rows[max(place - 8, 0) : place + 9])
        else:
            unrated += rows
    by_speed = Trend[Gearmotor](SPEED, _last_stage, _stage_speed, (-0.6, 0), CAPACITY_TOLERANCE)
    by_ratio = Trend[Gearmotor](RATIO, lambda g: (g.series, g.size, g.poles), lambda g: g.ratio, (-0.5, 0.5))
    yield from check_trends("capacity", Message("M₂·fs"), unrated, _capacity, by_speed, by_ratio)


def _against_reducer(row: Gearmotor, curve: list[Rating], nearby: list[Gearmotor]) -> Findings:
    speed = _stage_speed(row)
    share = _capacity(row) / rated_torque_at(curve, speed)
    if 1 / GROSS <= share <= CAPACITY_TOLERANCE:
        return
    message = _CAPACITY(share, curve[0].series, row.size)
    # Where the other gearmotors agree with this one, it is the reducer's rating that was lowered.
    peers = [
        _capacity(peer) * step**USUAL_FALL
        for peer in nearby
        if peer is not row and 0.75 < (step := _stage_speed(peer) / speed) < 1.33
    ]
    alone = _capacity(row) > CAPACITY_TOLERANCE * median(peers) if peers else share > 1.5
    yield (error if alone or not 1 / GROSS <= share <= GROSS else warning)("capacity", row, message)


def rated_torque_at(curve: list[Rating], speed_rpm: float) -> float:
    """Interpolated in log(speed), and level beyond the ends."""
    place = bisect_left(curve, speed_rpm, key=lambda rating: rating.input_speed_rpm)
    slower, faster = curve[max(place - 1, 0)], curve[min(place, len(curve) - 1)]
    if slower is faster:
        return slower.rated_torque
    share = log(speed_rpm / slower.input_speed_rpm) / log(faster.input_speed_rpm / slower.input_speed_rpm)
    return slower.rated_torque + share * (faster.rated_torque - slower.rated_torque)
