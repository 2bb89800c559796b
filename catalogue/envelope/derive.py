"""Turns placed blocks into rows that each hold from zero torque up to their own."""

from collections.abc import Iterator
from math import floor
from statistics import fmean

from catalogue.envelope.blocks import LEVEL_TOLERANCE, Block, lay_out
from catalogue.envelope.table import SPEED_HOURS, Line, Table

SWING = 410
"""A row swings by SWING × torque / centre distance either side of its level, in all three intact tables."""

TORQUE_TOLERANCE = 1.15
"""A torque read from rounded loads may be this much short; the table's torques are 41 % apart."""

TOP_TORQUE = ((90_000, 1.0), (224_000, 0.72), (560_000, 0.51), (1_800_000, 0.36), (3_550_000, 0.26))
"""Up to each n₂·Lh, the share of the size's torque that the intact tables still cover."""

MARGIN = 0.92
"""Takes off the maker's rounding wherever a figure is worked out rather than read."""


def safe_envelope(table: Table) -> list[Line]:
    """Rows for every n₂·Lh of the table, each block's highest torque first.

    Raises ValueError if the rows are too damaged to place.
    """
    layout = lay_out(table)
    envelope: list[Line] = []
    for speed_hours in SPEED_HOURS:
        reached = [block for block in layout.blocks if block.speed_hours <= speed_hours]
        if reached and table.first_speed_hours <= speed_hours <= table.last_speed_hours:
            level = layout.final_level * table.life_factor(table.last_speed_hours, speed_hours)
            envelope += _block_rows(table, reached[-1], speed_hours, level)
    return envelope


def _block_rows(table: Table, block: Block, speed_hours: int, level: float) -> Iterator[Line]:
    """Each row is the per-angle minimum of the block's rows up to its torque, capped at the zero-torque load."""
    # Bearing loads are linear in load and torque together, so both shrink alike in a block carried to a longer life.
    shrink = table.life_factor(block.speed_hours, speed_hours)
    scale = 1.0 if shrink == 1 else shrink * MARGIN
    own_torques = [_safe_torque(table, line, block.speed_hours, level / shrink) for line in block.lines]
    torques = [_round_down(table, torque * shrink) for torque in own_torques]
    mean = fmean(block.lines[-1].radial) * shrink
    ceiling = min(mean if mean == table.max_radial else mean * MARGIN, level * LEVEL_TOLERANCE)
    for torque in sorted({torque for torque in torques if torque}, reverse=True):
        lines, labelled = block.lines[torques.index(torque) :], _as_labelled(table, speed_hours, torque)
        radial = _lowest([line.radial for line in lines], scale, [line.radial for line in labelled])
        thrust = _lowest([line.thrust for line in lines], scale, [line.thrust for line in labelled])
        yield Line(tuple(min(load, floor(ceiling)) for load in radial), thrust, speed_hours, torque)


def _safe_torque(table: Table, line: Line, speed_hours: float, level: float) -> float:
    """The highest of the table's torques that the row's swing vouches for; 0 if there is none."""
    per_swing = table.centre_distance_mm / SWING
    if (swing := table.swing(line)) is not None:
        return _round_down(table, swing * per_swing * TORQUE_TOLERANCE)
    share = next(share for up_to, share in TOP_TORQUE if speed_hours <= up_to)
    return _round_down(table, min((level * LEVEL_TOLERANCE - line.low) * per_swing, share * table.size_torque))


def _round_down(table: Table, torque: float) -> float:
    return max((step for step in table.torques if step <= torque), default=0)


def _as_labelled(table: Table, speed_hours: int, torque: float) -> list[Line]:
    """The rows that the table's own labels would have a reader use between zero and this torque."""
    rows = [(line.torque or 0, line) for line in table.lines if line.legible and line.speed_hours == speed_hours]
    next_up = min((label for label, _ in rows if label >= torque), default=torque)
    return [line for label, line in rows if label <= next_up]


def _lowest(rows: list[tuple[float, ...]], scale: float, caps: list[tuple[float, ...]]) -> tuple[float, ...]:
    scaled = [tuple(load * scale for load in row) for row in rows]
    return tuple(floor(min(column)) for column in zip(*scaled, *caps, strict=True))
