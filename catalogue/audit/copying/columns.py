"""Holds each column of figures to its neighbours along ratio, speed and size."""

import re
from math import inf
from operator import attrgetter
from statistics import median

from catalogue.audit.copying.doubts import Doubt, Doubts
from catalogue.audit.copying.outliers import Line, check_column
from catalogue.audit.findings import name_of
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Factor, Gearmotor, Rating, ShaftLoad, ThermalPower, grouped

RATED, CAPACITY, THERMAL = Message("Rated torque"), Message("M₂·fs"), Message("Thermal power")
RADIALS = {
    "input_radial": Message("The input radial load"),
    "output_radial": Message("The output radial load"),
    "output_radial_hollow": Message("The hollow shaft's radial load"),
}
_OTHER_TORQUES = {"peak_torque": Message("Peak torque"), "acceleration_torque": Message("Acceleration torque")}
_LIMITS = {"max_input_power_kw": Message("The power limit"), "max_input_speed_rpm": Message("The speed limit")}

_OUT_OF_STEP = Wording("This size's torques are about {times:.2g} times those of the size of {row}.")
_CHECK_SIZE = Message("Check the size's name, and the unit of its torques.")


def capacity(row: Gearmotor) -> float:
    return row.torque * row.service_factor


def check(catalogue: Catalogue) -> Doubts:
    yield from _ratings(catalogue.ratings)
    yield from _gearmotors(catalogue.gearmotors)
    yield from check_column(
        "thermal_trend",
        THERMAL,
        catalogue.thermal,
        lambda row: row.power_kw,
        Line[ThermalPower](lambda t: (t.size, t.speed_rpm), lambda t: t.ratio, (-0.8, 0), (1.4, 4), (2, 5)),
        Line[ThermalPower](lambda t: (t.size, t.ratio), lambda t: t.speed_rpm, (-0.7, 0.7), (1.4, 4), (2, inf)),
    )
    by_speed = Line[ShaftLoad](
        attrgetter("series", "size", "shaft", "bearings"), lambda row: row.speed_rpm, (-0.4, 0), (1.3, 4), (2, inf)
    )
    for column, what in (
        ("radial", Message("The radial load")),
        ("thrust", Message("The thrust")),
        ("combined_thrust", Message("The combined thrust")),
    ):
        yield from check_column("load_trend", what, catalogue.shaft_loads, attrgetter(column), by_speed)
    yield from check_column(
        "efficiency_trend",
        Message("Efficiency"),
        (row for row in catalogue.factors if row.table == "efficiency" and 0.1 < row.value <= 1),
        lambda row: row.value,
        Line[Factor](lambda row: (row.key, row.y), lambda row: row.x, (-0.8, 0), (1.08, inf), (1.15, inf)),
    )


def _ratings(rows: tuple[Rating, ...]) -> Doubts:
    block, unit = attrgetter("series", "size", "input_speed_rpm"), attrgetter("series", "size", "ratio")
    ratio, speed = attrgetter("ratio"), attrgetter("input_speed_rpm")
    torques = (
        Line[Rating](block, ratio, (-0.7, 0.7), (1.45, 4), (2, 5)),
        Line[Rating](unit, speed, (-0.6, 0), (1.12, 4), (1.35, 5)),
    )
    yield from check_column("torque_trend", RATED, rows, lambda row: row.rated_torque, *torques)
    for column, what in _OTHER_TORQUES.items():
        yield from check_column("peak_trend", what, rows, attrgetter(column), *torques)
    # What the gears leave of a bearing's capacity can be next to nothing, so a low load is never an error.
    loads = (
        Line[Rating](block, ratio, (-0.4, 0.5), (2, 5), (4, inf)),
        Line[Rating](unit, speed, (-0.6, 0.6), (2.5, inf), (4, inf)),
    )
    # Each ratio has a first pair of gears of its own, so the input shaft's load jumps about.
    jumpy = Line[Rating](block, ratio, (-0.4, 0.5), (4, 5), (5, inf))
    for column, what in RADIALS.items():
        lines = (jumpy, Line[Rating](unit, speed, (-0.6, 0.6), (5, inf))) if column == "input_radial" else loads
        yield from check_column("load_trend", what, rows, attrgetter(column), *lines)
    for column, what in _LIMITS.items():
        limits = Line[Rating](block, ratio, (-1, 0.5), (2.5, 6), (4, inf))
        yield from check_column("limit_trend", what, rows, attrgetter(column), limits)


def _gearmotors(rows: tuple[Gearmotor, ...]) -> Doubts:
    size, speed = attrgetter("series", "size"), attrgetter("output_speed_rpm")
    # A small motor's pinion may limit the service factor, so a low one is never an error.
    torques = Line[Gearmotor](size, speed, (-0.7, 0.7), (1.6, 4), (3, inf))
    yield from check_column("capacity", CAPACITY, rows, capacity, torques)
    for column in ("output_radial", "output_radial_hollow"):
        loads = Line[Gearmotor](size, speed, (-0.5, 0.4), (2, 5), (4, inf))
        yield from check_column("load_trend", RADIALS[column], rows, attrgetter(column), loads)


def size_number(size: str) -> float | None:
    found = re.search(r"\d+(\.\d+)?", size)
    return float(found[0]) or None if found else None


def sizes(catalogue: Catalogue) -> Doubts:
    """Torque rises with a size's number. Only warnings: some makers' numbers also tell of stages or a lighter line."""
    units: list[tuple[Rating | Gearmotor, float]] = [(row, row.rated_torque) for row in catalogue.ratings]
    for series in grouped(units or [(g, capacity(g)) for g in catalogue.gearmotors], lambda u: u[0].series).values():
        steps = [
            (number, median(torque for _, torque in found), found[0][0])
            for size, found in grouped(series, lambda unit: unit[0].size).items()
            if (number := size_number(size)) and size[-1].isdigit()
        ]
        steps.sort(key=lambda step: step[:2])
        blamed = -1
        for place in range(1, len(steps)):
            (small, low, _), (big, high, _) = steps[place - 1 : place + 1]
            if blamed == place - 1:
                continue
            if low > 1.6 * high:
                before = steps[place - 2][1] > high if place > 1 else len(steps) > 2 and steps[2][1] > low
                blamed = place if before else place - 1
            elif len(steps) > 2 and high > low * max(6, 1.5 * (big / small) ** 3):
                blamed = 0 if place == 1 and steps[2][1] > high else place
            else:
                continue
            (_, own, row), (_, other, beside) = steps[blamed], steps[2 * place - 1 - blamed]
            yield Doubt("warning", "size_trend", row, _OUT_OF_STEP(own / other, name_of(beside)), hint=_CHECK_SIZE)
