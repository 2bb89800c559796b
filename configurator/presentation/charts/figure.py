"""A chart as a Plotly figure. It is a plain dict: building `graph_objects` costs more than the whole page."""

import json
from itertools import cycle, pairwise
from math import ceil, floor, log10
from typing import Any

from configurator.presentation.charts.model import COLOURS, LIMIT_COLOUR, POINT_COLOUR, Chart, Series
from configurator.sizing.figures import figure
from configurator.sizing.mechanics import blend

FONTS = "Inter, -apple-system, BlinkMacSystemFont, Segoe UI, Roboto, Liberation Sans, sans-serif"
GRID = "#e1e7ee"
ANGLE_STEPS = 9


def figure_json(chart: Chart) -> str:
    return json.dumps(plotly_figure(chart), separators=(",", ":"))


def plotly_figure(chart: Chart) -> dict[str, Any]:
    colours = cycle(COLOURS)
    traces = [_trace(chart, series, next(colours) if series.role == "curve" else "") for series in chart.series]
    layout: dict[str, Any] = {
        "font": {"family": FONTS, "size": 12, "color": "#3d4b59"},
        "margin": {"l": 54, "r": 16, "t": 12, "b": 44},
        "showlegend": len(traces) > 1,
        "legend": {"orientation": "h", "x": 0, "y": 1.02, "yanchor": "bottom"},
        "dragmode": False,
    }
    if chart.polar:
        rings, unit = rings_of(chart), chart.y_label.rpartition(", ")[2]
        radial = {
            "range": [0, rings[-1]],
            "tickvals": rings[1:],
            "ticktext": [*map(figure, rings[1:-1]), f"{figure(rings[-1])} {unit}"],
            "tickfont": {"size": 10},
            "gridcolor": GRID,
            "showline": False,
            "angle": 90,
            "tickangle": 90,
        }
        layout["polar"] = {"radialaxis": radial, "angularaxis": {"dtick": 45, "gridcolor": GRID, "linecolor": GRID}}
        layout["margin"] = {"l": 36, "r": 36, "t": 30, "b": 26}
        layout["legend"]["y"] = 1.12
    else:
        axis = {"gridcolor": GRID, "zerolinecolor": "#b8c4d0", "fixedrange": True, "automargin": True}
        layout["xaxis"] = {"title": {"text": chart.x_label}, **axis}
        layout["yaxis"] = {"title": {"text": chart.y_label}, "rangemode": "tozero", **axis}
        if chart.log_x:
            layout["xaxis"] |= {"type": "log", "tickvals": [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000]}
    return {"data": traces, "layout": layout}


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round values that enclose the range."""
    if high - low <= abs(high) * 1e-3:
        high += abs(high) or 1
    rough = (high - low) / most
    step = next(s for m in (1, 2, 5, 10) if (s := m * 10.0 ** floor(log10(rough))) >= rough)
    return [index * step for index in range(floor(low / step), ceil(high / step) + 1)]


def rings_of(chart: Chart) -> list[float]:
    return ticks(0, max(radius for series in chart.series for _, radius in series.points) * 1.02, 5)


def around(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """A closed polar curve whose radius is linear in the angle, as the check reads it; chords would cut inside."""
    closed = [*points, (points[0][0] + 360, points[0][1])]
    parts = [step / ANGLE_STEPS for step in range(ANGLE_STEPS)]
    between = [(blend(a, b, part), blend(r, s, part)) for (a, r), (b, s) in pairwise(closed) for part in parts]
    return [*between, closed[-1]]


def _trace(chart: Chart, series: Series, colour: str) -> dict[str, Any]:
    points = series.points
    trace: dict[str, Any] = {"name": series.name, "mode": "lines"}
    match series.role:
        case "curve":
            trace["line"] = {"color": colour, "width": 2, "dash": "dash" if series.derived else "solid"}
            trace["line"] |= {"shape": "vh"} if series.stepped else {}
            points = around(points) if chart.polar else points
        case "limit":
            trace["line"] = {"color": LIMIT_COLOUR, "width": 2.5}
        case "point":
            trace |= {"mode": "markers", "marker": {"color": POINT_COLOUR, "size": 12, "symbol": "diamond"}}
            trace["cliponaxis"] = False
        case "vector":
            points = [(points[0][0], 0), points[0]]
            trace |= {"mode": "lines+markers", "line": {"color": POINT_COLOUR, "width": 3}}
            trace["marker"] = {"color": POINT_COLOUR, "size": [0, 12], "symbol": "diamond", "opacity": 1}
    xs, ys = [round(x, 4) for x, _ in points], [float(f"{y:.5g}") for _, y in points]
    if chart.polar:
        return {"type": "scatterpolar", "theta": xs, "r": ys, **trace}
    return {"type": "scatter", "x": xs, "y": ys, **trace}
