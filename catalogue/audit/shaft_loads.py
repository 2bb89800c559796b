"""Rules for shaft ends and for the loads they carry in any direction."""

from catalogue.audit.findings import Findings, within
from catalogue.audit.labels import check_copies, check_grid
from catalogue.audit.measures import Scale, check_magnitude
from catalogue.audit.trends import RISES, SIZE, SPEED, Trend, check_trends
from catalogue.messages import Message
from catalogue.snapshot import Catalogue, Row, ShaftLoad, grouped

NEWTON_INDEX = {"input": (30, 550), "output": (55, 550), "hollow": (30, 550)}
"""The bounds of a size's highest radial load in N over its torque^(2/3)."""

_RADIAL_LOADS = {
    "input": (Message("The input radial load"), Message("The input radial loads")),
    "output": (Message("The output radial load"), Message("The output radial loads")),
}


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    for shaft in catalogue.shafts:
        if shaft.diameter_mm and shaft.length_mm:
            yield from within(
                "shaft", shaft, Message("Length over diameter"), shaft.length_mm / shaft.diameter_mm, 0.5, 5
            )
        if shaft.a_mm and shaft.b_mm:
            yield from within("shaft", shaft, Message("a over b"), shaft.a_mm / shaft.b_mm, 1, 4)
    rows = catalogue.shaft_loads
    for row in rows:
        if row.thrust:
            yield from within("thrust", row, Message("Thrust over radial load"), row.thrust / row.radial, 0.08, 1.5)
        if row.combined_thrust:
            share = row.combined_thrust / row.radial
            yield from within("thrust", row, Message("Combined thrust over radial load"), share, 0.05, 0.9)
        if row.thrust and row.combined_thrust:
            yield from within(
                "thrust", row, Message("Combined over pure thrust"), row.combined_thrust / row.thrust, 0.1, 1
            )
    by_speed = Trend[ShaftLoad](SPEED, _bearing, lambda row: row.speed_rpm, (-0.4, 0))
    by_size = Trend[ShaftLoad](
        SIZE, lambda r: (r.series, r.shaft, r.bearings, r.speed_rpm), lambda r: scale.rank.get(r.size), RISES
    )
    yield from check_trends("load_trend", Message("The radial load"), rows, lambda row: row.radial, by_speed, by_size)
    for table in grouped(rows, lambda row: (row.series, row.shaft, row.bearings)).values():
        yield from check_grid(SPEED, table, by_speed.group, by_speed.x)
        yield from check_copies(
            Message("The radial load"),
            table,
            by_speed.x,
            lambda row: row.radial,
            scale,
            beside=lambda row: row.combined_thrust,
            follows_torque=table[0].shaft == "output",  # Several sizes may share one input stage.
        )
    yield from _magnitudes(catalogue, scale)


def _bearing(row: ShaftLoad) -> tuple[str, str, str, str]:
    return row.series, row.size, row.shaft, row.bearings


def _magnitudes(catalogue: Catalogue, scale: Scale) -> Findings:
    samples: dict[tuple[str, str, str], list[tuple[Row, float, float]]] = {}

    def add(table: str, shaft: str, series: str, size: str, loads: list[tuple[Row, float]], bearings: str = "") -> None:
        torque = scale.input_torque(series, size) if shaft == "input" else scale.torque.get(size)
        if loads and torque:
            samples.setdefault((table, shaft, bearings), []).append((*max(loads, key=lambda load: load[1]), torque))

    for (series, size, shaft, bearings), rows in grouped(catalogue.shaft_loads, _bearing).items():
        add("shaft_loads", shaft, series, size, [(row, row.radial) for row in rows], bearings)
    for size, by_angle in grouped(catalogue.angle_loads, lambda row: row.size).items():
        add("angle_loads", "output", "", size, [(row, row.max_radial) for row in by_angle])
    for size, gearmotors in grouped(catalogue.gearmotors, lambda row: row.size).items():
        add("gearmotors", "output", "", size, [(g, g.output_radial) for g in gearmotors if g.output_radial])
    for size, ratings in grouped(catalogue.ratings, lambda row: row.size).items():
        add("ratings", "output", "", size, [(r, r.output_radial) for r in ratings if r.output_radial])
        add("ratings", "input", "", size, [(r, r.input_radial) for r in ratings if r.input_radial])
    for (table, shaft, _), found in samples.items():
        one, many = _RADIAL_LOADS[shaft]
        yield from check_magnitude(table, one, found, NEWTON_INDEX[shaft], many)
