"""What a servo load cycle amounts to (Bonfiglioli KR, section 1.5). A phase at 0 rpm is a pause."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import inf, pi

from configurator.sizing.application import Phase


@dataclass(frozen=True)
class Cycle:
    """Needs at least one phase that moves."""

    phases: tuple[Phase, ...]
    pause_s: float

    @cached_property
    def loaded_s(self) -> float:
        """The time in motion."""
        return sum(phase.time_s for phase in self.phases if phase.speed_rpm)

    @cached_property
    def total_s(self) -> float:
        return sum(phase.time_s for phase in self.phases) + self.pause_s

    @cached_property
    def equivalent_torque(self) -> float:
        """M2EQU = ∛(Σ n·t·M³ / Σ n·t), in N·m, on the magnitudes."""
        weighted = sum(abs(phase.speed_rpm * phase.torque_nm**3) * phase.time_s for phase in self.phases)
        return float((weighted / self._travel) ** (1 / 3))

    @property
    def equivalent_speed(self) -> float:
        """n2EQU = Σ n·t / Σ t, in rpm, over the time in motion."""
        return self._travel / self.loaded_s

    @property
    def mean_speed(self) -> float:
        """The same over the whole cycle."""
        return self._travel / self.total_s

    @property
    def duty_pct(self) -> float:
        return 100 * self.loaded_s / self.total_s

    @cached_property
    def moves(self) -> int:
        """Ours: each start from rest and each reversal. The maker's diagram has one a cycle, which is the least."""
        speeds = [phase.speed_rpm for phase in self.phases] + ([0] if self.pause_s else [])
        return max(1, sum(after != 0 and before * after <= 0 for before, after in pairwise([speeds[-1], *speeds])))

    @property
    def per_hour(self) -> float:
        return round(3600 * self.moves / self.total_s, 6)

    @cached_property
    def least_acceleration(self) -> float:
        """In rad/s²: a change of speed takes at most the two phases that it joins, and no time at rest."""
        phases = [*self.phases, *([Phase(self.pause_s, 0, 0)] if self.pause_s else [])]
        return max(
            abs(after.speed_rpm - before.speed_rpm) * pi / 30 / moving if moving else 0
            for before, after in pairwise([phases[-1], *phases])
            for moving in [sum(phase.time_s for phase in (before, after) if phase.speed_rpm)]
        )

    def longest_above(self, speed_rpm: float) -> float:
        """The longest unbroken time above a speed, in s. With no pause, one cycle runs on into the next."""
        if not self.pause_s and all(abs(phase.speed_rpm) > speed_rpm for phase in self.phases):
            return inf
        longest = stretch = 0.0
        for phase in self.phases if self.pause_s else self.phases * 2:
            stretch = stretch + phase.time_s if abs(phase.speed_rpm) > speed_rpm else 0
            longest = max(longest, stretch)
        return longest

    @cached_property
    def _travel(self) -> float:
        return sum(abs(phase.speed_rpm) * phase.time_s for phase in self.phases)
