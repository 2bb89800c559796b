"""Compares each figure with its neighbours.

Two rows in conflict do not say which of them is wrong, and staff may lower a limit on purpose. So a conflict is
an error only if it is gross, or if one row stands above two others; any other is a warning.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, pairwise
from math import exp, inf, log
from operator import itemgetter
from typing import Generic, NamedTuple, TypeVar

from catalogue.audit.findings import Findings, finding, name_of
from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Row

R = TypeVar("R", bound=Row)

GROSS = 3.0
"""Beyond any correction, and well short of a slipped decimal."""
TOLERANCE = 1.1
STEEP_TOLERANCE = 1.35
RISES, FALLS = (0, inf), (-inf, 0)

SPEED, SIZE, RATIO, POWER = Message("speed"), Message("size"), Message("ratio"), Message("power")
"""What a figure may vary with."""
_TOO_HIGH = Wording("{what} breaks its trend with {axis}: {excess:.3g} times too high beside {row}.")
_TOO_LOW = Wording("{what} breaks its trend with {axis}: {excess:.3g} times too low beside {row}.")


@dataclass(frozen=True)
class Trend(Generic[R]):
    """Within a group, a figure varies as x to a power between two exponents. Rows with no x stay out."""

    along: str
    group: Callable[[R], Hashable]
    x: Callable[[R], float | None]
    exponents: tuple[float, float]
    tolerance: float = TOLERANCE


class Conflict(NamedTuple):
    high: Row
    low: Row
    excess: float
    along: str


def check_trends(
    rule: str, what: str, rows: Iterable[R], figure: Callable[[R], float | None], *trends: Trend[R]
) -> Findings:
    logs = [(row, log(value)) for row in rows if (value := figure(row))]
    conflicts = sorted(chain.from_iterable(_conflicts(logs, trend) for trend in trends), key=lambda c: -c.excess)
    above = Counter(conflict.high for conflict in conflicts)
    below = Counter(conflict.low for conflict in conflicts)
    reported: set[Row] = set()
    for high, low, excess, along in conflicts:
        overstated = above[high] >= 2 and above[high] >= below[low]
        row, other, wording = (high, low, _TOO_HIGH) if overstated else (low, high, _TOO_LOW)
        is_error = overstated or excess > GROSS
        # A derived figure is meant to be on the low side.
        if row not in reported and (is_error or row.basis != DERIVED):
            reported.add(row)
            message = wording(what, along, excess, name_of(other))
            yield finding("error" if is_error else "warning", rule, row, message)


def _conflicts(logs: list[tuple[R, float]], trend: Trend[R]) -> Iterator[Conflict]:
    groups: dict[Hashable, list[tuple[float, float, R]]] = {}
    for row, value in logs:
        if x := trend.x(row):
            groups.setdefault(trend.group(row), []).append((log(x), value, row))
    least, most = trend.exponents
    # Going the wrong way is held tightly. Going the right way too fast is what a lowered neighbour looks like.
    fall_slack, rise_slack = (
        log(trend.tolerance if exponent == 0 else max(trend.tolerance, STEEP_TOLERANCE)) for exponent in (least, most)
    )
    for points in groups.values():
        points.sort(key=itemgetter(0))
        for (x1, y1, first), (x2, y2, second) in chain(pairwise(points), zip(points, points[2:], strict=False)):
            run, rise = x2 - x1, y2 - y1
            if (excess := (least * run if run else 0) - rise) > fall_slack:
                yield Conflict(first, second, exp(min(excess, 50)), trend.along)
            elif (excess := rise - (most * run if run else 0)) > rise_slack:
                yield Conflict(second, first, exp(min(excess, 50)), trend.along)
