from dataclasses import dataclass
from typing import Literal

from configurator.sizing.figures import figure

Role = Literal["curve", "limit", "point", "vector"]
"""A tabulated curve, a straight reference line, the operating point, or the applied load of a polar chart."""

COLOURS = ("#0b5cad", "#0e8a7d", "#8a4fb5")
"""For the curves, in order. Limits and operating points have the two below."""
LIMIT_COLOUR, POINT_COLOUR = "#14202b", "#c2410c"


@dataclass(frozen=True)
class Series:
    name: str
    points: list[tuple[float, float]]
    role: Role = "curve"
    derived: bool = False
    """Drawn dashed: the values are ours, on the safe side, not the maker's."""
    stepped: bool = False
    """Each value holds from the x before it up to its own."""


@dataclass(frozen=True)
class Chart:
    key: str
    title: str
    x_label: str
    y_label: str
    series: list[Series]
    caption: str = ""
    polar: bool = False
    """x is an angle in degrees, anticlockwise from the right, and y the radius."""
    log_x: bool = False

    @property
    def table(self) -> list[list[str]]:
        """The chart's numbers: a heading row, then a row for each x."""
        values = [dict(series.points) for series in self.series]
        xs = sorted({x for series in self.series if series.role != "limit" for x, _ in series.points})
        for series, by_x in zip(self.series, values, strict=True):
            if series.role == "limit":
                by_x.update(dict.fromkeys(xs, series.points[0][1]))
        rows = [[figure(x), *(figure(by_x[x]) if x in by_x else "" for by_x in values)] for x in xs]
        return [[self.x_label, *(series.name for series in self.series)], *rows]
