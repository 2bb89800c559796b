"""Finds a figure that stands clear of all its neighbours, which a zigzag does not."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from math import inf
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from catalogue.audit.copying.doubts import CHECK_FIGURE, Doubt, Doubts
from catalogue.audit.findings import name_of
from catalogue.messages import Wording
from catalogue.snapshot import DERIVED, Row, grouped

R = TypeVar("R", bound=Row)

_HIGH = Wording("{what} is {times:.3g} times that of {row}.")
_LOW = Wording("{what} is only {times:.2g} times that of {row}.")
_NOISE_SAMPLE = 30


@dataclass(frozen=True)
class Line(Generic[R]):
    """Rows of one group, in the order of x, and how far a figure may stand from its neighbours' there."""

    group: Callable[[R], Hashable]
    x: Callable[[R], float | None]
    exponents: tuple[float, float]
    """At either end of the line, the figure may go on as x to a power between these."""
    above: tuple[float, float]
    """How many times too high gives a warning, and an error."""
    below: tuple[float, float] = (inf, inf)


class _Departure(NamedTuple, Generic[R]):
    row: R
    beside: R
    times: float
    excess: float
    high: bool
    extreme: bool


def check_column(
    rule: str, what: str, rows: Iterable[R], figure: Callable[[R], float | None], *lines: Line[R]
) -> Doubts:
    cells = {row: value for row in rows if (value := figure(row))}
    for line in lines:
        found = list(_departures(cells, line))
        noise = _noise([departure.excess for departure in found], len(cells))
        for row, beside, times, excess, high, extreme in found:
            doubtful, wrong = line.above if high else line.below
            if excess > wrong or (excess > max(doubtful, noise) and (high or row.basis != DERIVED)):
                message = (_HIGH if high else _LOW)(what, times, name_of(beside))
                yield Doubt(
                    "error" if excess > wrong and extreme else "warning", rule, row, message, what, CHECK_FIGURE
                )
                del cells[row]


def _noise(excesses: list[float], count: int) -> float:
    """Where a tenth of a column stands out by so much, that is the maker's way, and twice as far is still no sign."""
    place = count // 10
    return min(sorted(excesses)[-place - 1] ** 2, 2) if count >= _NOISE_SAMPLE and len(excesses) > place else 1


def _departures(cells: dict[R, float], line: Line[R]) -> Iterator[_Departure[R]]:
    placed = [(x, value, row) for row, value in cells.items() if (x := line.x(row))]
    for points in grouped(placed, lambda point: line.group(point[2])).values():
        if len(points) < 2:
            continue
        points.sort(key=itemgetter(0))
        values = sorted(value for _, value, _ in points)
        for place, (x, value, row) in enumerate(points):
            near = points[max(place - 2, 0) : place] + points[place + 1 : place + 3]
            top, bottom = max(near, key=itemgetter(1)), min(near, key=itemgetter(1))
            slack = [1.0]
            if place in (0, len(points) - 1):
                step = x / points[1 if place == 0 else -2][0]
                slack += [step**exponent for exponent in line.exponents]
            if (excess := value / top[1] / max(slack)) > 1:
                yield _Departure(row, top[2], value / top[1], excess, True, value > 1.5 * values[-2])
            # Of two rows alone, the higher is named: it is the one that could do harm.
            elif len(near) > 1 and (excess := bottom[1] * min(slack) / value) > 1:
                yield _Departure(row, bottom[2], value / bottom[1], excess, False, 1.5 * value < values[1])
