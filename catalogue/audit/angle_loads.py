"""Rules for output loads by angle."""

from statistics import fmean, median_low

from catalogue.audit.findings import Findings, error, within
from catalogue.audit.measures import Scale
from catalogue.audit.trends import GROSS, RISES, SIZE, Trend, check_trends
from catalogue.messages import Message, Wording
from catalogue.snapshot import ANGLES_DEG, AngleLoad, Catalogue, grouped

SMOOTH_TOLERANCE = 1.15

_DIP = Wording("The load in column {group} {angle}° is far below those beside it.")
_SECOND_PEAK = Wording("Column {group} {angle}° makes a second peak; are two columns swapped?")


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    rows = catalogue.angle_loads
    for table in grouped(rows, _table).values():
        yield from _maxima(table)
        yield from _lives(table)
    for row in rows:
        yield from _profile(row, "A", row.radial_a)
        yield from _profile(row, "B", row.radial_b)
        yield from within("life", row, Message("n₂·Lh"), row.speed_hours, 5e3, 5e7)
        if size_torque := scale.torque.get(row.size):
            yield from within(
                "torque", row, Message("Torque over the size's rating"), row.torque / size_torque, 0.04, 1.5
            )
    yield from check_trends(
        "load_trend",
        Message("The mean radial load"),
        rows,
        lambda row: fmean(row.radial_a + row.radial_b),
        Trend[AngleLoad](Message("n₂·Lh"), _table, lambda row: row.speed_hours, (-0.4, 0), 1.3),
        Trend[AngleLoad](
            Message("n₂·Lh"), lambda row: (_table(row), row.torque), lambda row: row.speed_hours, (-0.5, 0)
        ),
        Trend[AngleLoad](SIZE, lambda r: (r.bearings, r.speed_hours), lambda r: scale.rank.get(r.size), RISES, 1.3),
    )
    tops = [max(block, key=lambda row: row.torque) for block in grouped(rows, _block).values()]
    by_life = Trend[AngleLoad](Message("n₂·Lh"), _table, lambda row: row.speed_hours, (-1, 0), 1.5)
    yield from check_trends("torque_trend", Message("The highest torque"), tops, lambda row: row.torque, by_life)


def _table(row: AngleLoad) -> tuple[str, str]:
    return row.size, row.bearings


def _block(row: AngleLoad) -> tuple[str, str, float]:
    return row.size, row.bearings, row.speed_hours


def _maxima(table: list[AngleLoad]) -> Findings:
    radial = median_low(row.max_radial for row in table)
    thrust = median_low(row.max_thrust or 0 for row in table)
    for row in table:
        if row.max_radial > radial or (thrust and (row.max_thrust or 0) > thrust):
            yield error("maximum", row, Message("The printed maximum is higher than in the size's other rows."))
        if max(row.radial_a + row.radial_b) > row.max_radial:
            yield error(
                "maximum",
                row,
                Message("A radial load is above the printed maximum of {most:g N}.", most=row.max_radial),
            )
        if row.max_thrust and max(row.thrust_a or 0, row.thrust_b or 0) > row.max_thrust:
            yield error(
                "maximum", row, Message("A thrust is above the printed maximum of {most:g N}.", most=row.max_thrust)
            )
        for load in (row.thrust_a, row.thrust_b):
            if load:
                share = load / fmean(row.radial_a + row.radial_b)
                yield from within("thrust", row, Message("Thrust over the mean radial load"), share, 0.1, 1.5)


def _lives(table: list[AngleLoad]) -> Findings:
    lives = {row.speed_hours for row in table}
    for row in table:
        if len(lives) > 4 and not any(1 / 4 < row.speed_hours / life < 4 for life in lives - {row.speed_hours}):
            yield error("label", row, Message("n₂·Lh is far from that of every other row of the size."))


def _profile(row: AngleLoad, group: str, loads: tuple[float, ...]) -> Findings:
    """The mesh force helps on one side of the shaft and hinders on the other, so the limit has one peak a turn."""
    top = loads.index(max(loads))
    turn = [(ANGLES_DEG[(top + step) % 8], loads[(top + step) % 8]) for step in range(9)]
    for place, (angle, load) in enumerate(turn[1:-1], 1):
        before, after = [load for _, load in turn[:place]], [load for _, load in turn[place + 1 :]]
        if load * GROSS < min(before[-1], after[0]):
            yield error("angle", row, _DIP(group, angle))
        elif load > SMOOTH_TOLERANCE * max(min(before), min(after)):
            yield error("angle", row, _SECOND_PEAK(group, angle))
            return
