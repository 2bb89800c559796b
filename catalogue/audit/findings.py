"""What the audit reports, and how a finding names its row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from catalogue import snapshot
from catalogue.messages import Wording, joined
from catalogue.snapshot import Row, ScopedRow

Severity = Literal["error", "warning"]

# Each row class, its table, and the columns by which a reader finds the row there.
_NAMES: dict[type[Row], tuple[str, tuple[str, ...]]] = {
    snapshot.Size: ("sizes", ("size",)),
    snapshot.Rating: ("ratings", ("series", "size", "ratio", "input_speed_rpm")),
    snapshot.Gearmotor: ("gearmotors", ("series", "size", "ratio", "frame", "poles")),
    snapshot.Motor: ("motors", ("frame", "poles")),
    snapshot.Factor: ("factors", ("table", "key", "x", "y")),
    snapshot.ThermalPower: ("thermal", ("size", "ratio", "speed_rpm")),
    snapshot.Shaft: ("shafts", ("shaft",)),
    snapshot.ShaftLoad: ("shaft_loads", ("series", "size", "shaft", "bearings", "speed_rpm")),
    snapshot.AngleLoad: ("angle_loads", ("size", "bearings", "speed_hours", "torque")),
    snapshot.FinalStage: ("final_stages", ("size", "ratio", "output_speed_rpm")),
    snapshot.Combination: ("combinations", ("final_series", "final_size", "initial_series", "initial_size")),
    snapshot.Option: ("options", ("group", "code")),
    snapshot.OilQuantity: ("oil", ("mountings",)),
    snapshot.Lubricant: ("lubricants", ("lubricant",)),
    snapshot.Dimension: ("dimensions", ("frames", "symbol")),
    snapshot.Mass: ("masses", ("frames",)),
    snapshot.Adapter: ("adapters", ("size", "code")),
    snapshot.Inertia: ("inertias", ("size", "ratio", "versions", "bearings", "min_shaft_mm")),
    snapshot.ServiceLookup: (
        "service_lookups",
        ("lookup", "load_class", "prime_mover", "hours", "starts", "ambient_c", "duty_pct"),
    ),
    snapshot.MotorFit: ("motor_fits", ("frames",)),
    snapshot.ReferralRule: ("referrals", ("mountings", "above_input_rpm", "outcome")),
    snapshot.OrderCode: ("order_codes", ("drive", "template")),
    snapshot.Step: ("steps", ("step",)),
}
_FIGURES = {
    "ratio": Wording("i = {ratio:g}"),
    "poles": Wording("{poles} poles"),
    "x": Wording("x = {x:g}"),
    "y": Wording("y = {y:g}"),
    "speed_hours": Wording("{life:.0f} rpm·h"),
    "torque": Wording("{torque:g N·m}"),
    "min_shaft_mm": Wording("from {diameter:g mm}"),
} | dict.fromkeys(("input_speed_rpm", "output_speed_rpm", "speed_rpm"), Wording("{speed:g} rpm"))
_OUT_OF_BOUNDS = Wording("{what} is {value:.4g}; expected {least:g} to {most:g}.")
_MORE = Wording("So it is in {count} rows, the last of them {row}. Check the whole column, its unit and its heading.")

MOST_LISTED = 12
"""More findings of one kind than this have one cause."""


@dataclass(frozen=True)
class Finding:
    severity: Severity
    rule: str
    table: str
    row_id: int | None
    """The row's database id; None where the finding is about a whole table."""
    row: str
    message: str


Findings = Iterator[Finding]


def name_of(row: Row) -> str:
    scope = ("series", "sizes") if isinstance(row, ScopedRow) else ()
    cells = ((column, getattr(row, column)) for column in (*scope, *_NAMES[type(row)][1]))
    return joined(" ", *(_cell(column, cell) for column, cell in cells if cell not in (None, "", ())))


def _cell(column: str, cell: object) -> str:
    if column in _FIGURES:
        return _FIGURES[column](cell)
    return "|".join(cell) if isinstance(cell, tuple) else str(cell)


def finding(severity: Severity, rule: str, row: Row, message: str) -> Finding:
    return Finding(severity, rule, _NAMES[type(row)][0], row.id, name_of(row), message)


def error(rule: str, row: Row, message: str) -> Finding:
    return finding("error", rule, row, message)


def warning(rule: str, row: Row, message: str) -> Finding:
    return finding("warning", rule, row, message)


def standing_for(alike: list[Finding]) -> Finding:
    return replace(alike[0], message=joined(" ", alike[0].message, _MORE(len(alike), alike[-1].row)))


def within(rule: str, row: Row, what: str, value: float | None, least: float, most: float) -> Findings:
    if value is not None and not least <= value <= most:
        yield error(rule, row, _OUT_OF_BOUNDS(what, value, least, most))
