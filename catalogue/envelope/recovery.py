"""Widens an envelope by the bearings' life law. Every row, taken or given, holds from zero torque up to its own."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import floor

from catalogue.envelope.blocks import lay_out
from catalogue.envelope.derive import labelled_rows, safe_envelope, top_torque
from catalogue.envelope.table import Line, Table

REACH = 2
"""A row is scaled to the blocks within this factor of its own n₂·Lh."""

MARGIN = 0.9
"""What a scaled row keeps of its loads and torque."""


def widened_envelope(table: Table, *, trust_labels: bool = False) -> list[Line]:
    """The safe envelope, with what the life law adds to it. Each block's highest torque comes first."""
    rows = safe_envelope(table)
    # A lost block's rows are scaled already, and scaling them again would stretch the law past its reach.
    found = {block.speed_hours for block in lay_out(table).blocks}
    read = [row for row in rows if row.speed_hours in found]
    if trust_labels:
        read += labelled_rows(table)
    return best_of(table, [*rows, *read, *scaled_rows(table, read)])


def scaled_rows(table: Table, rows: Sequence[Line]) -> Iterator[Line]:
    """Each row at the table's other blocks within reach, up to the torque that the maker would print there.

    Bearing loads are linear in shaft load and torque together, so both scale alike.
    """
    for speed_hours in table.lives:
        reached = max((_torque(row) for row in rows if _life(row) >= speed_hours), default=0)
        top = max(reached, top_torque(table, speed_hours))
        for row in rows:
            if _life(row) == speed_hours or not 1 / REACH <= _life(row) / speed_hours <= REACH:
                continue
            scale = table.life_factor(_life(row), speed_hours) * MARGIN
            radial = tuple(floor(min(load * scale, table.max_radial)) for load in row.radial)
            thrust = tuple(
                floor(min(load * scale, cap)) for load, cap in zip(row.thrust, table.max_thrusts, strict=True)
            )
            torque = min(floor(_torque(row) * scale * 10) / 10, top)
            # Between two printed torques the heavier row governs, so a finer step is kept only as a new top.
            if kept := torque if torque > reached else table.torque_step(torque):
                yield Line(radial, thrust, speed_hours, kept)


def best_of(table: Table, rows: Sequence[Line]) -> list[Line]:
    """For each block and torque, the most that any row for that life and torque, or harsher, allows in each column.

    A lighter row is left out unless it allows more.
    """
    best: list[Line] = []
    for speed_hours in table.lives:
        lasting = [row for row in rows if _life(row) >= speed_hours]
        heavier = None
        for torque in sorted({_torque(row) for row in lasting}, reverse=True):
            holding = [row for row in lasting if _torque(row) >= torque]
            loads = Line(_highest([row.radial for row in holding]), _highest([row.thrust for row in holding]))
            if loads != heavier:
                best.append(replace(loads, speed_hours=speed_hours, torque=torque))
            heavier = loads
    return best


def _life(row: Line) -> float:
    return row.speed_hours or 0


def _torque(row: Line) -> float:
    return row.torque or 0


def _highest(rows: list[tuple[float, ...]]) -> tuple[float, ...]:
    return tuple(max(column) for column in zip(*rows, strict=True))
