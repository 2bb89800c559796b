"""Finds a table's blocks and gives each an n₂·Lh that is no higher than its true one."""

from dataclasses import dataclass
from statistics import fmean

from catalogue.envelope.table import SPEED_HOURS, Line, Table, block_number

LEVEL_TOLERANCE = 1.03
"""Printed loads are rounded to steps of 6 %; the level falls 7 % from one block to the next."""

STRAY = 1.05
"""A row whose level is this far above its block's has strayed there from an earlier one."""


@dataclass(frozen=True)
class Block:
    speed_hours: float
    lines: list[Line]


@dataclass(frozen=True)
class Layout:
    blocks: list[Block]
    """In rising n₂·Lh."""
    final_level: float
    """The load at zero torque, at the table's last n₂·Lh."""


def lay_out(table: Table) -> Layout:
    """Place each block by the lower of two counts, from the top and from the bottom.

    A lost block makes the count from the bottom too high, and a spurious one the count from the top. Where a
    block's level can be read, both counts go by that level, and so step over lost and spurious blocks.
    """
    lines = [line for line in table.lines if line.sound]
    flat_count = next((n for n, line in enumerate(lines) if not table.flat(line)), len(lines))
    runs = _split(lines[flat_count:])
    levels = {n: level for n, run in enumerate(runs) if (level := _level(table, run))}
    if not levels:
        raise ValueError("No row is clear of the table's maximum, so its blocks cannot be placed.")

    first, last = block_number(table.first_speed_hours), block_number(table.last_speed_hours)
    # Blocks that are all at the maximum look alike, so only a label can count them.
    start = block_number(runs[0][0].speed_hours or SPEED_HOURS[first + 1]) if flat_count else first
    top, bottom = min(levels), max(levels)
    final_level = min(
        levels[n] * table.life_factor(SPEED_HOURS[max(first, min(number, last))], table.last_speed_hours)
        for n, number in ((top, start + top), (bottom, last - (len(runs) - 1 - bottom)))
    )

    numbers = _block_numbers(table, len(runs), levels, start, final_level)
    blocks = [Block(SPEED_HOURS[number], lines[:flat_count]) for number in range(first, numbers[0]) if flat_count]
    for number, run in zip(numbers, runs, strict=True):
        if number >= first:
            highest = STRAY * final_level * table.life_factor(table.last_speed_hours, SPEED_HOURS[number])
            if own := [line for line in run if (table.level(line) or 0) <= highest]:
                blocks.append(Block(SPEED_HOURS[number], own))
    return Layout(sorted(blocks, key=lambda block: block.speed_hours), final_level)


def _block_numbers(table: Table, count: int, levels: dict[int, float], start: int, final_level: float) -> list[int]:
    """By its level where a run has one, else by the lower of counting on and counting back from its neighbours."""
    last = block_number(table.last_speed_hours)
    numbers: list[int] = []
    for n in range(count):
        if n in levels:
            life = (final_level * LEVEL_TOLERANCE / levels[n]) ** (1 / table.life_exponent)
            numbers.append(min(block_number(table.last_speed_hours * life), last))
        else:
            numbers.append(min(numbers[-1] + 1, last) if numbers else start)
    for n in reversed(range(count - 1)):
        if n not in levels:
            numbers[n] = min(numbers[n], numbers[n + 1] - 1)
    return numbers


def _split(lines: list[Line]) -> list[list[Line]]:
    """Within a block the worst angle gains as torque falls, so a drop starts the next block."""
    runs: list[list[Line]] = []
    for line in lines:
        if not runs or line.low < runs[-1][-1].low:
            runs.append([])
        runs[-1].append(line)
    return runs


def _level(table: Table, run: list[Line]) -> float | None:
    levels = [level for line in run if (level := table.level(line))]
    # The row with the highest torque reads a little low, so it counts only when alone.
    return fmean(levels[1:] or levels) if levels else None
