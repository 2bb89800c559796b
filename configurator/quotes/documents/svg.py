"""A chart as SVG, drawn from the same series as its Plotly figure."""

from collections.abc import Callable
from html import escape
from itertools import cycle, pairwise
from math import ceil, cos, floor, log10, radians, sin

from configurator.presentation.charts.figure import GRID, around, rings_of, ticks
from configurator.presentation.charts.model import COLOURS, LIMIT_COLOUR, POINT_COLOUR, Chart, Series
from configurator.sizing.figures import figure

WIDTH, PLOT_HEIGHT, LEGEND_ROW = 340, 196, 13
LEFT, RIGHT, TOP, BOTTOM = 44, WIDTH - 12, 8, PLOT_HEIGHT - 32
FONT_SIZE, LETTER_WIDTH = 9, 5.1
TEXT = "#3d4b59"

Point = tuple[float, float]
Placer = Callable[[float, float], Point]


def chart_svg(chart: Chart) -> str:
    """Empty if there is nothing to draw."""
    points = [point for series in chart.series for point in series.points]
    if not points:
        return ""
    colours = cycle(COLOURS)
    own = {"limit": LIMIT_COLOUR, "point": POINT_COLOUR, "vector": POINT_COLOUR}
    coloured = [(one, own.get(one.role) or next(colours)) for one in chart.series]
    drawn = [(one, colour) for one, colour in coloured if one.points]
    frame, place = _polar_frame(chart) if chart.polar else _frame(chart, points)
    legend, height = _legend(drawn)
    marks = (_mark(one, colour, [place(*point) for point in _course(one, chart.polar)]) for one, colour in drawn)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height:g}" role="img" fill="{TEXT}" '
        f'aria-label="{escape(chart.title)}" font-family="Inter, sans-serif" font-size="{FONT_SIZE}">'
        f"{''.join((*frame, *marks, *legend))}</svg>"
    )


def _frame(chart: Chart, points: list[Point]) -> tuple[list[str], Placer]:
    xs, ys = [x for x, _ in points], [y for _, y in points]
    y_ticks = ticks(min(0, *ys) * 1.05, max(0, *ys) * 1.05)
    if chart.log_x:
        decades = range(floor(log10(min(xs))), ceil(log10(max(xs))) + 1)
        steps = (1, 2, 5) if len(decades) < 6 else (1,)
        x_ticks = [x for power in decades for step in steps if min(xs) <= (x := step * 10.0**power) <= max(xs)]
        first, last = log10(min(xs)), log10(max(xs))
    else:
        x_ticks = ticks(min(xs), max(xs))
        first, last = x_ticks[0], x_ticks[-1]

    def place(x: float, y: float) -> Point:
        across = ((log10(x) if chart.log_x else x) - first) / (last - first or 1)
        return LEFT + across * (RIGHT - LEFT), BOTTOM - (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0]) * (BOTTOM - TOP)

    frame = []
    for tick in x_ticks:
        x, _ = place(tick, 0)
        frame += [_path([(x, TOP), (x, BOTTOM)], GRID, 0.7), _text(x, BOTTOM + 12, figure(tick))]
    for tick in y_ticks:
        _, y = place(xs[0], tick)
        frame += [_path([(LEFT, y), (RIGHT, y)], GRID if tick else "#8695a5", 0.7)]
        frame += [_text(LEFT - 5, y + 3, figure(tick), "end")]
    frame.append(_text((LEFT + RIGHT) / 2, BOTTOM + 25, chart.x_label))
    frame.append(f'<g transform="rotate(-90)">{_text(-(TOP + BOTTOM) / 2, 8, chart.y_label)}</g>')
    return frame, place


def _polar_frame(chart: Chart) -> tuple[list[str], Placer]:
    rings = rings_of(chart)
    middle_x, middle_y = WIDTH / 2, PLOT_HEIGHT / 2 - 2
    scale = (middle_y - 15) / rings[-1]

    def place(angle: float, radius: float) -> Point:
        return middle_x + radius * scale * cos(radians(angle)), middle_y - radius * scale * sin(radians(angle))

    frame = [_text(0, 10, chart.y_label, "start")]
    for angle in range(0, 360, 45):
        x, y = place(angle, rings[-1] + (10 if angle % 180 == 90 else 15) / scale)
        frame += [_path([place(0, 0), place(angle, rings[-1])], GRID, 0.7), _text(x, y + 3, f"{angle}°")]
    for ring in rings[1:]:
        frame.append(f'<circle cx="{middle_x}" cy="{middle_y}" r="{ring * scale:.1f}" fill="none" stroke="{GRID}"/>')
        x, y = place(90, ring)
        frame.append(_text(x + 2, y + 9, figure(ring), "start"))
    return frame, place


def _course(series: Series, polar: bool) -> list[Point]:
    points = series.points
    if series.role == "vector":
        return [(points[0][0], 0), points[0]]
    if series.role == "curve" and polar:
        return around(points)
    if series.stepped:
        return [points[0], *(corner for (before, _), (x, y) in pairwise(points) for corner in ((before, y), (x, y)))]
    return points


def _mark(series: Series, colour: str, placed: list[Point]) -> str:
    line = "" if series.role == "point" else _path(placed, colour, 1.5 if series.role == "curve" else 2, series.derived)
    if series.role in ("point", "vector") or len(placed) == 1:
        x, y = placed[-1]
        line += f'<path d="M{x:.1f} {y - 4.5:.1f}l4.5 4.5l-4.5 4.5l-4.5 -4.5z" fill="{colour}"/>'
    return line


def _legend(drawn: list[tuple[Series, str]]) -> tuple[list[str], float]:
    entries, x, y = [], 0.0, PLOT_HEIGHT + 6.0
    for series, colour in drawn if len(drawn) > 1 else ():
        width = 26 + LETTER_WIDTH * len(series.name)
        if x and x + width - 8 > WIDTH:
            x, y = 0, y + LEGEND_ROW
        sample = [(x + 7, y - 3)] if series.role in ("point", "vector") else [(x, y - 3), (x + 14, y - 3)]
        entries += [_mark(series, colour, sample), _text(x + 18, y, series.name, "start")]
        x += width
    return entries, y + 4


def _path(points: list[Point], colour: str, width: float, dashed: bool = False) -> str:
    course = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    dashes = ' stroke-dasharray="5 3"' if dashed else ""
    return f'<polyline points="{course}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    shown = escape("".join(letter for letter in text if letter.isprintable()))
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{shown}</text>'
