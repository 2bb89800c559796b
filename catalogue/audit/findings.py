"""What the audit reports, and how a finding names its row."""

from dataclasses import dataclass
from typing import Literal

from catalogue import snapshot
from catalogue.snapshot import Row

Severity = Literal["error", "warning"]

# Each row class, its table, and how a reader finds the row there.
_NAMES: dict[type[Row], tuple[str, str]] = {
    snapshot.Rating: ("ratings", "{0.series} {0.size}, ratio {0.ratio:g}, {0.input_speed_rpm:g} rpm"),
    snapshot.Gearmotor: ("gearmotors", "{0.series} {0.size}, ratio {0.ratio:g}, motor {0.frame} {0.poles}"),
}


@dataclass(frozen=True)
class Finding:
    severity: Severity
    rule: str
    table: str
    row_id: int | None
    """The row's database id; None where the finding is about a whole table."""
    row: str
    message: str


def error(rule: str, row: Row, message: str) -> Finding:
    table, name = _NAMES[type(row)]
    return Finding("error", rule, table, row.id, name.format(row), message)
