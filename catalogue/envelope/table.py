"""A table as read, and what one row's figures say about it."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import fmean

SPEED_HOURS = tuple(
    1000 * n for n in (90, 112, 140, 180, 224, 280, 355, 450, 560, 710, 900, 1120, 1400, 1800, 2240, 2800, 3550)
)
"""The blocks of a full table."""

BALL_EXPONENT, ROLLER_EXPONENT = 1 / 3, 3 / 10
"""Load goes as life to the minus this power (ISO 281)."""

# Columns, by what torque does to the load there.
B_135, B_180 = 11, 12  # takes most away
B_315, B_0 = 15, 8  # adds most
A_270, B_45 = 6, 9  # next to nothing


@dataclass(frozen=True)
class Line:
    """One row: groups A and B at 0° to 315°, the two thrust columns, and its labels if it has any."""

    radial: tuple[float, ...]
    thrust: tuple[float, ...]
    speed_hours: float | None = None
    torque: float | None = None

    @property
    def low(self) -> float:
        return (self.radial[B_135] + self.radial[B_180]) / 2

    @property
    def high(self) -> float:
        return (self.radial[B_315] + self.radial[B_0]) / 2

    @property
    def legible(self) -> bool:
        """No figure is missing or has lost a digit: a true row spans a factor of 4 at most."""
        return len(self.radial) == 16 and max(self.radial) < 8 * min(self.radial)

    @property
    def sound(self) -> bool:
        """It has the shape of every intact row: one rise and one fall in each group, from A 0° and from B 135°."""
        return (
            self.legible
            and self.radial[0] == min(self.radial[:8])
            and self.radial[B_135] == min(self.radial)
            and _has_one_peak(self.radial[:8])
            and _has_one_peak(self.radial[8:])
        )


@dataclass(frozen=True)
class Table:
    """The rows in printed order, and the few facts that a slid label cannot spoil."""

    lines: tuple[Line, ...]
    centre_distance_mm: float
    size_torque: float
    """The most that the size is rated for."""
    max_radial: float
    first_speed_hours: float
    last_speed_hours: float
    torques: tuple[float, ...]
    """Every torque that the table names, whichever row it belongs to."""
    life_exponent: float = BALL_EXPONENT

    @property
    def lives(self) -> list[int]:
        """The n₂·Lh of every block from the table's first to its last, lost ones included."""
        return [life for life in SPEED_HOURS if self.first_speed_hours <= life <= self.last_speed_hours]

    @cached_property
    def max_thrusts(self) -> tuple[float, ...]:
        """Each thrust column has a maximum of its own."""
        return tuple(max(column) for column in zip(*(line.thrust for line in self.lines), strict=True))

    def torque_step(self, torque: float) -> float:
        """The highest of the table's torques that is not above this one; 0 if there is none."""
        return max((step for step in self.torques if step <= torque), default=0)

    def swing(self, line: Line) -> float | None:
        """How far torque moves the load either side of its level; None where the maximum hides it."""
        if max(line.radial[B_315], line.radial[B_0]) >= self.max_radial:
            return None
        return (line.high - line.low) / 2

    def level(self, line: Line) -> float | None:
        """The load at zero torque; None where the maximum hides it."""
        neutral = line.radial[A_270], line.radial[B_45]
        if max(neutral) >= self.max_radial:
            return None
        return fmean(neutral if self.swing(line) is None else (*neutral, line.high, line.low))

    def flat(self, line: Line) -> bool:
        return min(line.radial) >= self.max_radial

    def life_factor(self, speed_hours: float, to: float) -> float:
        """What bearing loads are multiplied by on going from one n₂·Lh to another."""
        return float((speed_hours / to) ** self.life_exponent)


def block_number(speed_hours: float) -> int:
    """The last block of a full table that is at or below this n₂·Lh."""
    return sum(label <= speed_hours for label in SPEED_HOURS[1:])


def _has_one_peak(circle: tuple[float, ...]) -> bool:
    rises = [after > before for before, after in pairwise((*circle, circle[0])) if after != before]
    return sum(before != after for before, after in pairwise(rises + rises[:1])) <= 2
