"""Reads the tables of an angle_loads.csv, and rebuilds its derived rows from its withheld ones."""

import csv
from pathlib import Path

from catalogue.envelope.derive import safe_envelope
from catalogue.envelope.recovery import widened_envelope
from catalogue.envelope.table import BALL_EXPONENT, ROLLER_EXPONENT, Line, Table
from catalogue.snapshot import ANGLES_DEG, DERIVED, WITHHELD, grouped

Record = dict[str, str]

RADIAL_COLUMNS = tuple(f"radial_{group}_{angle}_dan" for group in "ab" for angle in ANGLES_DEG)
THRUST_COLUMNS = ("thrust_a_dan", "thrust_b_dan")
NOTE = "Safe envelope of a damaged table: each load holds from zero torque up to this one."

SHARED_HOUSINGS = {64: 63, 81: 80, 126: 125, 161: 160}
"""A size is its centre distance in mm, except for these."""
LARGEST_ON_BALL_BEARINGS = 160
INTACT_LABELS = {("200", "")}
"""Tables whose rows are garbled here and there, but stand under their own labels."""


def read_records(path: Path) -> list[Record]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def by_table(records: list[Record]) -> dict[tuple[str, str], list[Record]]:
    return grouped(records, lambda record: (record["size"], record["bearings"]))


def table_of(records: list[Record]) -> Table:
    """The rows of one size and bearing variant, in printed order."""
    lines = tuple(
        Line(
            radial=tuple(float(record[name]) for name in RADIAL_COLUMNS if record[name]),
            thrust=tuple(float(record[name]) for name in THRUST_COLUMNS),
            speed_hours=float(record["speed_hours"]),
            torque=float(record["torque_danm"]) if record["torque_danm"] else None,
        )
        for record in records
    )
    size = int(records[0]["size"])
    on_rollers = size > LARGEST_ON_BALL_BEARINGS or records[0]["bearings"]
    torques = sorted({line.torque for line in lines if line.torque})
    return Table(
        lines=lines,
        centre_distance_mm=SHARED_HOUSINGS.get(size, size),
        size_torque=torques[-1],  # The size's rating, or less where the table starts at a long life.
        max_radial=float(records[0]["max_radial_dan"]),
        first_speed_hours=float(records[0]["speed_hours"]),
        last_speed_hours=float(records[-1]["speed_hours"]),
        torques=tuple(torques),
        life_exponent=ROLLER_EXPONENT if on_rollers else BALL_EXPONENT,
    )


def rebuild(path: Path) -> None:
    records: list[Record] = []
    for rows in by_table(read_records(path)).values():
        records += [row for row in rows if row["basis"] != DERIVED]
        if damaged := [row for row in rows if row["basis"] == WITHHELD]:
            records += [damaged[0] | _derived_cells(line) for line in _derived_lines(damaged)]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(records[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(records)


def _derived_lines(damaged: list[Record]) -> list[Line]:
    """The life law is proved on the intact ball bearing tables, and on a roller one only by its own labels."""
    table = table_of(damaged)
    trusted = (damaged[0]["size"], damaged[0]["bearings"]) in INTACT_LABELS
    if trusted or table.life_exponent == BALL_EXPONENT:
        return widened_envelope(table, trust_labels=trusted)
    return safe_envelope(table)


def _derived_cells(line: Line) -> Record:
    names = ("speed_hours", "torque_danm", *RADIAL_COLUMNS, *THRUST_COLUMNS)
    figures = (line.speed_hours, line.torque, *line.radial, *line.thrust)
    cells = {name: f"{figure:.10g}" for name, figure in zip(names, figures, strict=True)}
    return cells | {"basis": DERIVED, "note": NOTE}
