"""Torque, speed and power are one fact printed twice, so each proves the others to within its rounding."""

from collections.abc import Sequence
from decimal import Decimal
from math import inf
from operator import attrgetter
from statistics import median
from typing import NamedTuple

from catalogue.audit.copying.doubts import Doubt, Doubts
from catalogue.audit.findings import Severity
from catalogue.audit.measures import KW_PER_NM_RPM, LEAST_EFFICIENCY, POWER_ROUNDING_KW, POWER_TOLERANCE, output_kw
from catalogue.audit.motors import SIXTY_HERTZ, speed_range
from catalogue.audit.trends import GROSS
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Gearmotor, Rating, grouped

Unit = Rating | Gearmotor

SURELY_OFF = 1.15
"""Beyond rounding, a nominal ratio and a motor's slip together."""
_DECIMAL_OFF = 0.11
ONE_WORM_RATIO = 100
"""Above it a unit may be two worms, or carry the smallest motor there is at a fraction of its power."""
STEEPEST_FALL = 0.7
"""A worm's efficiency falls with its ratio to this power at most."""

_EFFICIENCY = Wording("Torque and speed give {output:.3g kW} from {input:g kW}, an efficiency of {efficiency:.0%}.")
_OUTPUT = Wording("Torque and speed give {power:.3g kW}, not {printed:g kW}.")
_OTHER = Wording("Torque, speed and power give an efficiency of {efficiency:.0%}, where {expected:.0%} is expected.")
_ALL_LOW = Wording(
    "Torque, speed and power give an efficiency of {efficiency:.0%} at best. Check that the powers are not in hp, "
    "and the unit of the torques."
)
_SPEED = Wording("Output speed × ratio is {speed:.4g} rpm, which is not this motor's speed.")
_SIXTY = Wording("Output speed × ratio is {speed:.4g} rpm, as at 60 Hz. Gearmotors are taken to be listed at 50 Hz.")
_CHECK_ROW = Message("Check the row's torque, power, ratio and speed.")
_CHECK_SPEED = Message("Check the output speed, the ratio and the poles.")


class _Efficiency(NamedTuple):
    """As the figures give it, and the least and most that their rounding allows."""

    row: Unit
    value: float
    least: float
    most: float


def _decimals(value: float) -> int:
    return max(0, -int(Decimal(f"{value:.6g}").as_tuple().exponent))


def rounding(value: float, decimals: int) -> float:
    """Half the last digit, which is the second at least, unless the whole column has fewer decimals."""
    second_digit = 1 - Decimal(value).adjusted()
    return 0.5 * 10.0 ** -min(max(_decimals(value), second_digit, 0), decimals)


def column_decimals(values: Sequence[float]) -> int:
    return max(map(_decimals, set(values)), default=0)


def _output_kw(row: Unit) -> float:
    return output_kw(row) if isinstance(row, Rating) else row.torque * row.output_speed_rpm * KW_PER_NM_RPM


def _input_kw(row: Unit) -> float:
    return row.input_power_kw or 0 if isinstance(row, Rating) else row.power_kw


def _efficiencies(rows: Sequence[Unit]) -> list[_Efficiency]:
    powered = [row for row in rows if _input_kw(row)]
    decimals = max(column_decimals([_input_kw(row) for row in powered]), 1)
    found = []
    for row in powered:
        power, value = _input_kw(row), _output_kw(row) / _input_kw(row)
        if isinstance(row, Rating):
            play = (
                max(rounding(power, decimals), POWER_ROUNDING_KW) / power
                + rounding(row.rated_torque, 1) / row.rated_torque
            )
        else:
            play = rounding(row.output_speed_rpm, 1) / row.output_speed_rpm + rounding(row.torque, 1) / row.torque
        found.append(_Efficiency(row, value, value / (1 + play), value / max(1 - play, 0.3)))
    return found


def identities(catalogue: Catalogue) -> Doubts:
    wrong_speeds = list(_speeds(catalogue.gearmotors))
    yield from wrong_speeds
    told = {doubt.row for doubt in wrong_speeds if doubt.severity == "error"}
    for rows in (catalogue.ratings, [row for row in catalogue.gearmotors if row not in told]):
        for row, value, least, most in _efficiencies(rows):
            floor = LEAST_EFFICIENCY if row.ratio <= ONE_WORM_RATIO else 0
            if least > 1.03 or most < floor:
                severity: Severity = "error" if least > SURELY_OFF or most < _DECIMAL_OFF else "warning"
                message = _EFFICIENCY(_output_kw(row), _input_kw(row), value)
                yield Doubt(severity, "efficiency", row, message, hint=_CHECK_ROW)
        decimals = column_decimals([row.output_power_kw for row in rows if row.output_power_kw])
        for row in rows:
            if printed := row.output_power_kw:
                power, play = _output_kw(row), max(rounding(printed, decimals), POWER_ROUNDING_KW)
                over, under = power / (printed + play), (printed - play) / power
                if max(over, under) > POWER_TOLERANCE:
                    severity = "error" if over > SURELY_OFF or under > GROSS else "warning"
                    yield Doubt(severity, "output_power", row, _OUTPUT(power, printed), hint=_CHECK_ROW)


def _speeds(gearmotors: Sequence[Gearmotor]) -> Doubts:
    decimals = column_decimals([row.output_speed_rpm for row in gearmotors])
    for rows in grouped(gearmotors, attrgetter("frame", "poles", "power_kw")).values():
        slowest, fastest = speed_range(rows[0].poles)
        usual = median(row.output_speed_rpm * row.ratio for row in rows)
        for row in rows:
            speed = row.output_speed_rpm * row.ratio
            # Slow speeds are often printed whole, or to one decimal, in a column that has more.
            play = rounding(row.output_speed_rpm, min(decimals, int(row.output_speed_rpm < 10))) * row.ratio
            least, most = speed - play, speed + play
            apart = max(least / usual, usual / most) if len(rows) > 2 else 1
            if (
                most < slowest / 1.04
                or least > fastest * SIXTY_HERTZ * 1.04
                or (apart > 1.2 and slowest <= usual <= fastest)
            ):
                yield Doubt("error", "speed", row, _SPEED(speed), hint=_CHECK_SPEED)
            elif least > fastest * 1.04 and usual > fastest * 1.04:
                yield Doubt("warning", "speed", row, _SIXTY(speed), hint=_CHECK_SPEED)
            elif least > fastest * 1.04 or apart > 1.06:
                yield Doubt("warning", "speed", row, _SPEED(speed), hint=_CHECK_SPEED)


def efficiencies(catalogue: Catalogue) -> Doubts:
    """A power that is possible, yet not the one that goes with its torque."""
    stated = {(f.key, f.x, f.y): f.value for f in catalogue.factors if f.table == "efficiency" and 0.1 < f.value <= 1}
    for rows, speed in ((catalogue.ratings, "input_speed_rpm"), (catalogue.gearmotors, "poles")):
        found = _efficiencies(rows)
        direct = [one.value for one in found if one.row.ratio <= 15]
        if len(direct) > 1 and (best := sorted(direct)[-1 - len(direct) // 10]) < (0.76 if _steady(found) else 0.7):
            yield Doubt("warning", "input_power", found[0].row, _ALL_LOW(best), "all")
            continue
        for line in grouped(found, lambda one: (one.row.series, one.row.size, getattr(one.row, speed))).values():  # noqa: B023
            line.sort(key=lambda one: one.row.ratio)
            for place, one in enumerate(line):
                yield from _against(one, *(_stated(one.row, stated) or _beside(line, place)))
    for row in catalogue.ratings:
        if row.efficiency and not LEAST_EFFICIENCY * (row.ratio <= ONE_WORM_RATIO) <= row.efficiency <= 1:
            message = Message("An efficiency of {efficiency:.0%} is not possible here.", efficiency=row.efficiency)
            yield Doubt("error", "efficiency", row, message, "efficiency")


def _steady(found: list[_Efficiency]) -> bool:
    """No worm: the efficiency is the same at low and high ratios."""
    values = [one.value for one in sorted(found, key=lambda one: one.row.ratio)]
    return median(values[: len(values) // 2]) < 1.05 * median(values[len(values) // 2 :])


def _stated(row: Unit, table: dict[tuple[str, float | None, float | None], float]) -> tuple[float, float] | None:
    """The efficiency that the maker gives for this very row."""
    if not isinstance(row, Rating):
        return None
    ratio = row.nominal_ratio or row.ratio
    if value := row.efficiency or table.get((row.size, ratio, row.input_speed_rpm)):
        return value, value
    # One figure for all speeds, ratios or sizes is a round one.
    value = table.get((row.size, ratio, None)) or table.get((row.size, None, None)) or table.get(("", None, None))
    return (value / 1.04, value * 1.02) if value and value > 0.85 else None


def _beside(line: list[_Efficiency], place: int) -> tuple[float, float]:
    near = line[max(place - 2, 0) : place] + line[place + 1 : place + 3]
    if len(near) < 2:
        return 0, inf
    least, most = min(one.least for one in near), max(one.most for one in near)
    if place in (0, len(line) - 1) and (
        len(line) < 4 or not _steady(line[1:] if place == 0 else line[:-1]) or most < 0.85
    ):
        slack = (line[place].row.ratio / line[1 if place == 0 else -2].row.ratio) ** -STEEPEST_FALL
        return least * min(slack, 1), most * max(slack, 1)
    return least, most


def _against(one: _Efficiency, least: float, most: float) -> Doubts:
    over, under = one.least / most, least / one.most
    if max(over, under) > POWER_TOLERANCE:
        severity: Severity = "error" if isinstance(one.row, Rating) and (over > 2 or under > 5) else "warning"
        yield Doubt(severity, "efficiency", one.row, _OTHER(one.value, most if over > 1 else least), hint=_CHECK_ROW)
