"""Rules for thermal powers."""

from statistics import median

from catalogue.audit.findings import Findings, error, warning, within
from catalogue.audit.labels import check_copies, check_grid
from catalogue.audit.measures import Scale, check_magnitude
from catalogue.audit.trends import FALLS, GROSS, RATIO, RISES, SIZE, SPEED, Trend, check_trends
from catalogue.messages import Message, Wording
from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue, Row, ThermalPower, grouped

HEAT_TOLERANCE = 1.3
WORM_INDEX, GEAR_INDEX = (12, 400), (12, 4000)
"""A size's highest thermal power in W over its torque^(2/3). Other gears lose far less than a worm."""

_OTHER_HEAT = Wording("PtN·(1 − η) is {share:.2f} times that of the size's other ratios.")


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    yield from _cells(catalogue)
    if catalogue.procedure != GENERAL:
        yield from _trends(catalogue, scale)


def _cells(catalogue: Catalogue) -> Findings:
    rows = catalogue.thermal
    for row in rows:
        yield from within("speed", row, Message("The speed"), row.speed_rpm, 20, 12_000)
        if row.speed_rpm is None and catalogue.procedure != GENERAL:
            yield error("speed", row, Message("This family's procedure needs the speed of each thermal power."))
        yield from within("thermal", row, Message("The thermal power in kW"), row.power_kw, 0.02, 5000)
        if row.not_limiting == bool(row.power_kw):
            yield error("thermal", row, Message("Give either a power or the mark that it is not limiting."))
    for curve in grouped((row for row in rows if row.speed_rpm), lambda row: (row.size, row.ratio)).values():
        limited = [row.speed_rpm for row in curve if row.power_kw]
        for row in curve:
            if row.not_limiting and limited and min(limited) < row.speed_rpm < max(limited):
                yield error(
                    "thermal", row, Message("Marked as not limiting, though faster and slower rows have a limit.")
                )


def _trends(catalogue: Catalogue, scale: Scale) -> Findings:
    rows = catalogue.thermal
    yield from check_trends(
        "thermal_trend",
        Message("Thermal power"),
        rows,
        lambda row: row.power_kw,
        Trend[ThermalPower](SPEED, lambda t: (t.size, t.ratio), lambda t: t.speed_rpm if t.ratio else None, (0, 1)),
        # Without a worm, churning can outweigh the fan, so the limit may go either way with speed.
        Trend[ThermalPower](SPEED, lambda t: t.size, lambda t: None if t.ratio else t.speed_rpm, (-1, 1)),
        Trend[ThermalPower](RATIO, lambda t: (t.size, t.speed_rpm), lambda t: t.ratio, FALLS),
        Trend[ThermalPower](SIZE, lambda t: (t.ratio, t.speed_rpm), lambda t: scale.rank.get(t.size), RISES),
    )
    yield from check_grid(SPEED, rows, lambda t: (t.size, t.ratio), lambda t: t.speed_rpm)
    yield from check_copies(
        Message("Thermal power"), rows, lambda t: (t.ratio, t.speed_rpm), lambda t: t.power_kw, scale
    )
    yield from _stray_ratios(catalogue)
    yield from _constant_heat(catalogue)
    samples: list[tuple[Row, float, float]] = []
    for size, of_size in grouped(rows, lambda row: row.size).items():
        top = max(of_size, key=lambda row: row.power_kw or 0)
        if top.power_kw and size in scale.torque:
            samples.append((top, 1000 * top.power_kw, scale.torque[size]))
    bounds = WORM_INDEX if any(rating.worm_ratio for rating in catalogue.ratings) else GEAR_INDEX
    yield from check_magnitude("thermal", Message("Thermal power"), samples, bounds, Message("Thermal powers"))


def _stray_ratios(catalogue: Catalogue) -> Findings:
    offered = {unit.worm_ratio or unit.ratio for table in (catalogue.ratings, catalogue.gearmotors) for unit in table}
    for ratio, rows in grouped(catalogue.thermal, lambda row: row.ratio).items():
        if ratio and offered and ratio not in offered and len(rows) == 1:
            yield error("label", rows[0], Message("No unit and no other row has a ratio of {ratio:g}.", ratio=ratio))


def _constant_heat(catalogue: Catalogue) -> Findings:
    """One housing at one worm speed sheds the same heat, PtN·(1 − η), whatever the ratio."""
    loss = {
        (r.size, r.ratio, r.input_speed_rpm): 1 - r.output_power_kw / r.input_power_kw
        for r in catalogue.ratings
        if r.ratio == r.worm_ratio and r.input_power_kw and r.output_power_kw and r.output_power_kw < r.input_power_kw
    }
    heats = [
        (row, row.power_kw * loss[row.size, row.ratio, row.speed_rpm])
        for row in catalogue.thermal
        if row.power_kw and row.ratio and (row.size, row.ratio, row.speed_rpm) in loss
    ]
    for group in grouped(heats, lambda pair: (pair[0].size, pair[0].speed_rpm)).values():
        usual = median(heat for _, heat in group)
        for row, heat in group if len(group) >= 3 else ():
            share = heat / usual
            if not 1 / HEAT_TOLERANCE <= share <= HEAT_TOLERANCE:
                report = warning if 1 / GROSS < share < 1 else error
                yield report("heat", row, _OTHER_HEAT(share))
