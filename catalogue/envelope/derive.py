"""Turns placed blocks into rows that each hold from zero torque up to their own."""

from collections.abc import Iterator
from math import floor
from statistics import fmean

from catalogue.envelope.blocks import LEVEL_TOLERANCE, Block, lay_out
from catalogue.envelope.table import Line, Table
from catalogue.snapshot import grouped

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
    for speed_hours in table.lives:
        if reached := [block for block in layout.blocks if block.speed_hours <= speed_hours]:
            level = layout.final_level * table.life_factor(table.last_speed_hours, speed_hours)
            envelope += _block_rows(table, reached[-1], speed_hours, level)
    return envelope


def labelled_rows(table: Table) -> Iterator[Line]:
    """For a table whose labels have not slid: its rows where they stand, made to hold down to zero torque."""
    final_level = lay_out(table).final_level
    labelled = [line for line in table.lines if line.legible and line.torque]
    for speed_hours, lines in grouped(labelled, lambda line: line.speed_hours or 0).items():
        level = final_level * table.life_factor(table.last_speed_hours, speed_hours)
        for number, line in enumerate(lines):
            ceiling = _zero_torque_load(table, fmean(lines[-1].radial), level)
            if table.flat(line) or not line.sound:
                # Its figures do not confirm its labels, so it gets no more than the worst angle that they predict.
                swing = SWING * (line.torque or 0) / table.centre_distance_mm
                ceiling = min(ceiling, *line.radial, level * LEVEL_TOLERANCE - swing)
            radial = _lowest([row.radial for row in lines[number:]], 1, [(ceiling,) * len(line.radial)])
            yield Line(radial, _lowest([row.thrust for row in lines[number:]], 1, []), speed_hours, line.torque)


def _zero_torque_load(table: Table, lightest_mean: float, level: float) -> float:
    return min(lightest_mean if lightest_mean == table.max_radial else lightest_mean * MARGIN, level * LEVEL_TOLERANCE)


def _block_rows(table: Table, block: Block, speed_hours: int, level: float) -> Iterator[Line]:
    """Each row is the per-angle minimum of the block's rows up to its torque, capped at the zero-torque load."""
    # Bearing loads are linear in load and torque together, so both shrink alike in a block carried to a longer life.
    shrink = table.life_factor(block.speed_hours, speed_hours)
    scale = 1.0 if shrink == 1 else shrink * MARGIN
    own_torques = [_safe_torque(table, line, block.speed_hours, level / shrink) for line in block.lines]
    torques = [table.torque_step(torque * shrink) for torque in own_torques]
    ceiling = _zero_torque_load(table, fmean(block.lines[-1].radial) * shrink, level)
    for torque in sorted({torque for torque in torques if torque}, reverse=True):
        lines, labelled = block.lines[torques.index(torque) :], _as_labelled(table, speed_hours, torque)
        radial = _lowest([line.radial for line in lines], scale, [line.radial for line in labelled])
        thrust = _lowest([line.thrust for line in lines], scale, [line.thrust for line in labelled])
        yield Line(tuple(min(load, floor(ceiling)) for load in radial), thrust, speed_hours, torque)


def _safe_torque(table: Table, line: Line, speed_hours: float, level: float) -> float:
    """The highest of the table's torques that the row's swing vouches for; 0 if there is none."""
    per_swing = table.centre_distance_mm / SWING
    if (swing := table.swing(line)) is not None:
        return table.torque_step(swing * per_swing * TORQUE_TOLERANCE)
    return min(table.torque_step((level * LEVEL_TOLERANCE - line.low) * per_swing), top_torque(table, speed_hours))


def top_torque(table: Table, speed_hours: float) -> float:
    """The highest torque that the block is sure to be printed for, going by the intact tables."""
    share = next(share for up_to, share in TOP_TORQUE if speed_hours <= up_to)
    return table.torque_step(share * table.size_torque)


def _as_labelled(table: Table, speed_hours: int, torque: float) -> list[Line]:
    """The rows that the table's own labels would have a reader use between zero and this torque."""
    rows = [(line.torque or 0, line) for line in table.lines if line.legible and line.speed_hours == speed_hours]
    next_up = min((label for label, _ in rows if label >= torque), default=torque)
    return [line for label, line in rows if label <= next_up]


def _lowest(rows: list[tuple[float, ...]], scale: float, caps: list[tuple[float, ...]]) -> tuple[float, ...]:
    scaled = [tuple(load * scale for load in row) for row in rows]
    return tuple(floor(min(column)) for column in zip(*scaled, *caps, strict=True))
