"""The servo cycle: a list of phases in JSON, or `time:speed:torque|…` in a link or a spreadsheet cell."""

import json
from dataclasses import dataclass
from typing import Any

from catalogue.messages import Message, Wording
from configurator.inputs import quantities as q
from configurator.inputs.field_types import Field, Number, Style, printable
from configurator.sizing.application import Phase

MAX_PHASES = 200
COLUMNS = (
    Number("time_s", Message("Time"), q.SECONDS, 86_400),
    Number("speed_rpm", Message("Speed"), q.SPEED, 50_000, -50_000),
    Number("torque_nm", Message("Torque"), q.TORQUE, 1e7, -1e7),
)
NAMES = tuple(column.name for column in COLUMNS)

_FAULTS = {
    "time_s": Wording("Phase {number}, time: {fault}"),
    "speed_rpm": Wording("Phase {number}, speed: {fault}"),
    "torque_nm": Wording("Phase {number}, torque: {fault}"),
}


@dataclass(frozen=True)
class CycleField(Field):
    kind = "cycle"

    def read(self, raw: Any, style: Style) -> tuple[Phase, ...]:
        rows = rows_of(raw)
        if len(rows) > MAX_PHASES:
            raise ValueError(Message("A cycle may have at most {most} phases.", most=MAX_PHASES))
        phases = tuple(_phase(number, row, style) for number, row in enumerate(rows, 1))
        if phases and not any(phase.speed_rpm for phase in phases):
            raise ValueError(Message("At least one phase must move."))
        return phases

    def text(self, value: tuple[Phase, ...], system: str = q.METRIC) -> str:
        return "|".join(":".join(c.text(getattr(phase, c.name), system) for c in COLUMNS) for phase in value)

    def display(self, value: tuple[Phase, ...], system: str = q.METRIC) -> str:
        return "\n".join(", ".join(c.display(getattr(phase, c.name), system) for c in COLUMNS) for phase in value)


def rows_of(raw: Any) -> list[Any]:
    if isinstance(raw, str) and printable(raw).startswith("["):
        try:
            raw = json.loads(raw)
        except (ValueError, RecursionError):
            raise ValueError(Message("This is not a valid JSON list of phases.")) from None
    elif isinstance(raw, str):
        cells = (row.split(":") for row in raw.split("|") if row.strip())
        return [dict(zip(NAMES, row, strict=True)) if len(row) == len(NAMES) else None for row in cells]
    if not isinstance(raw, list):
        raise ValueError(Message("Give a list of phases, each with time_s, speed_rpm and torque_nm."))
    return raw


def _phase(number: int, row: Any, style: Style) -> Phase:
    if not isinstance(row, dict) or set(row) != set(NAMES):
        raise ValueError(Message("Phase {number} needs exactly time_s, speed_rpm and torque_nm.", number=number))
    values = []
    for column in COLUMNS:
        try:
            values.append(column.read(row[column.name] if row[column.name] != "" else None, style))
        except ValueError as error:
            raise ValueError(_FAULTS[column.name](number, str(error))) from None
    return Phase(*values)
