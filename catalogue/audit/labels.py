"""Finds rows under the wrong label, from the grid that a maker's table forms."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from functools import cache
from itertools import pairwise, product
from math import isclose
from statistics import median
from typing import TypeVar

from catalogue.audit.findings import Findings, error, name_of
from catalogue.audit.measures import Scale
from catalogue.audit.trends import RATIO, SPEED
from catalogue.messages import Wording
from catalogue.snapshot import Rating, Row, ShaftLoad, ThermalPower, grouped

R = TypeVar("R", bound=Row)
Sized = TypeVar("Sized", Rating, ShaftLoad, ThermalPower)

DISTINCT_STEP = 1.25
"""Two sizes that usually differ by this much do not share a figure. A strengthened twin is 19 % up, and may."""

_STRAY: dict[str, Wording] = {
    SPEED: Wording("No other row has a speed of {value:g}, and {lost:g} is missing here."),
    RATIO: Wording("No other row has a ratio of {value:g}, and {lost:g} is missing here."),
}
_OTHER = Wording("No other row has a {what} of {value:g}, and {lost:g} is missing here.")
_COPIED = Wording("{what} is the same as for the bigger {row}.")


def check_grid(
    what: str, rows: Iterable[R], line: Callable[[R], Hashable], label: Callable[[R], float | None]
) -> Findings:
    """A line of the table lacks a label that most lines have, and has one that no other line has."""
    lines = [{value: row for row in found if (value := label(row))} for found in grouped(rows, line).values()]
    uses = Counter(value for labels in lines for value in labels)
    common = {value for value, count in uses.items() if 2 * count > len(lines)}
    # In a ragged table, a new label beside an old gap is ordinary, so only a slipped decimal counts there.
    regular = len(common) >= 3 and sum(common <= labels.keys() for labels in lines) >= 0.85 * len(lines)
    for labels in lines:
        missing = common - labels.keys()
        for (value, row), lost in product(labels.items(), missing):
            apart = max(value / lost, lost / value)
            if uses[value] == 1 and (isclose(apart, 10) or (regular and len(missing) == 1 and apart > 1.15)):
                yield error("label", row, _STRAY[what](value, lost) if what in _STRAY else _OTHER(what, value, lost))


def check_copies(
    what: str,
    rows: Iterable[Sized],
    column: Callable[[Sized], Hashable],
    figure: Callable[[Sized], float | None],
    scale: Scale,
    *,
    beside: Callable[[Sized], Hashable] = lambda row: None,
    follows_torque: bool = True,
) -> Findings:
    """A size has exactly the figure of a bigger one, and those beside it: what a row that slid leaves behind."""
    cells = [(row, value) for row in rows if (value := figure(row)) and row.size in scale.rank]
    by_size: dict[str, dict[Hashable, float]] = {}
    for row, value in cells:
        by_size.setdefault(row.size, {})[column(row)] = value

    @cache
    def usual_step(small: str, big: str) -> float:
        low, high = by_size[small], by_size[big]
        steps = [high[key] / low[key] for key in low.keys() & high.keys()]
        if len(steps) == 1 and follows_torque:
            return (scale.torque[big] / scale.torque[small]) ** (2 / 3)
        return median(steps)

    for same in grouped(cells, lambda cell: (column(cell[0]), cell[1], beside(cell[0]))).values():
        for (small, _), (big, _) in pairwise(sorted(same, key=lambda cell: scale.rank[cell[0].size])):
            if usual_step(small.size, big.size) >= DISTINCT_STEP:
                yield error("label", small, _COPIED(what, name_of(big)))
