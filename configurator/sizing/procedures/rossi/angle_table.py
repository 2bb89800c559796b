"""The look-up in ch. 14's tables of output shaft loads. The rules between and beyond its rows are ours.

A limit is the most that any row, or pair of rows, proves for this life or a longer one. So it cannot rise with life,
and cannot rise when a row is withheld. A ceiling is the least that a printed row allows for this life or a shorter one.
"""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache, reduce
from math import inf
from statistics import fmean

from catalogue.messages import Message
from catalogue.snapshot import ANGLES_DEG, DERIVED, AngleLoad, Catalogue, grouped
from configurator.sizing.checks import weakest
from configurator.sizing.mechanics import blend
from configurator.sizing.memo import per_catalogue

_TOO_LONG = Message("The table does not reach this product of speed and bearing life: ask the maker.")
_TOO_HEAVY = Message("The table does not reach this torque at this speed and bearing life: ask the maker.")
_ROUNDING = 1e-9
_ANGLES = len(ANGLES_DEG)

Radial = tuple[tuple[float, ...], tuple[float, ...]]
Loads = tuple[float, ...]
"""Group A by angle, group B by angle, and the two thrust columns."""


@dataclass(frozen=True, slots=True)
class AngleLimits:
    """Limits in N. Each pair is for the groups of columns A and B."""

    radial: Radial
    thrust: tuple[float | None, float | None]
    max_radial: float
    max_thrust: float | None
    speed_hours: float
    chapter: str
    basis: str
    doubt: str = ""
    """Why no row covers the case. The limits are then zero, and only the ceilings tell anything."""
    uncertain: bool = False
    """The true limit may lie anywhere between these values and the ceilings."""
    radial_ceiling: Radial = ((inf,), (inf,))
    """A load above its ceiling is known not to hold."""
    thrust_ceiling: tuple[float, float] = (inf, inf)


@dataclass(frozen=True, slots=True, eq=False)
class _Table:
    lives: list[float]
    blocks: list[list[AngleLoad]]
    """One for each of `lives`, lightest row first."""
    torques: list[float]


@dataclass(frozen=True, slots=True)
class _Proof:
    loads: Loads
    basis: str


def angle_limits(
    catalogue: Catalogue, size: str, bearings: str, speed_hours: float, torque: float
) -> AngleLimits | None:
    """The limits at the next higher n₂·Lh block. None if the size has no table."""
    table = _tables(catalogue).get((size, bearings))
    if table is None:
        return None
    step = bisect_left(table.torques, torque * (1 - _ROUNDING))
    on_step = step < len(table.torques) and table.torques[step] <= torque * (1 + _ROUNDING)
    return _by_life(catalogue, table, step, on_step)[bisect_left(table.lives, speed_hours * (1 - _ROUNDING))]


def at_angle(loads: tuple[float, ...], angle_deg: float | None) -> float:
    """Linear between the tabulated angles; with no angle, the worst."""
    if angle_deg is None:
        return min(loads)
    index, part = divmod(angle_deg % 360 * len(loads) / 360, 1)
    return blend(loads[int(index) % len(loads)], loads[(int(index) + 1) % len(loads)], part)


@per_catalogue
def _by_life(catalogue: Catalogue, table: _Table, step: int, on_step: bool) -> list[AngleLimits]:
    """The limits at each block and past the last, on one of the table's torques or between it and the one below."""
    torque = inf if step == len(table.torques) else table.torques[step] * (1 if on_step else 1 - _ROUNDING)
    rows = [row for block in table.blocks for row in block]
    max_radial, max_thrust = max(row.max_radial for row in rows), max(row.max_thrust or 0 for row in rows)
    ceiling = (max_radial,) * 2 * _ANGLES + (max_thrust or inf,) * 2
    column = []
    for block, proof in zip([*table.blocks, []], [*_proven(table, torque), None], strict=True):
        if printed := _printed_limit(block, torque):
            ceiling = tuple(min(most, load or inf) for most, load in zip(ceiling, printed, strict=True))
        loads = proof.loads if proof else (0,) * len(ceiling)
        highest = tuple(map(max, ceiling, loads))
        row = (block or rows)[-1]
        column.append(
            AngleLimits(
                radial=_radial(loads),
                thrust=(loads[-2] or None, loads[-1] or None),
                max_radial=max_radial,
                max_thrust=max_thrust or None,
                speed_hours=row.speed_hours,
                chapter=row.chapter,
                basis=proof.basis if proof else DERIVED,
                doubt="" if proof else _TOO_HEAVY if block else _TOO_LONG,
                uncertain=highest != loads,
                radial_ceiling=_radial(highest),
                thrust_ceiling=(highest[-2], highest[-1]),
            )
        )
    return column


def _proven(table: _Table, torque: float) -> list[_Proof | None]:
    """For each block, the best of its own proofs and those of the longer lives."""
    best: list[_Proof] = []
    proven = []
    for block in reversed(table.blocks):
        if proofs := [*_proofs(block, torque), *best]:
            best = [reduce(_better, proofs)]
        proven.append(best[0] if best else None)
    return proven[::-1]


def _proofs(block: list[AngleLoad], torque: float) -> Iterator[_Proof]:
    """At favourable angles the limit rises with torque, so between two rows the lower value holds at each angle.

    For the same reason a printed row is capped at its mean below its torque. A derived row holds down to zero.
    """
    lighter = [row for row in block if row.torque < torque]
    for row in block[len(lighter) :]:
        if row.torque == torque or row.basis == DERIVED:
            yield _Proof(_loads(row), row.basis)
            continue
        for other in reversed(lighter):
            yield _Proof(tuple(map(min, _loads(row), _loads(other))), weakest(row.basis, other.basis))
        means = (fmean(row.radial_a),) * _ANGLES + (fmean(row.radial_b),) * _ANGLES + (inf, inf)
        yield _Proof(tuple(map(min, _loads(row), means)), row.basis)


def _better(first: _Proof, second: _Proof) -> _Proof:
    loads = tuple(map(max, first.loads, second.loads))
    return first if loads == first.loads else _Proof(loads, weakest(first.basis, second.basis))


def _printed_limit(block: list[AngleLoad], torque: float) -> Loads | None:
    """What the block's printed rows allow. A torque above them all fares no better than the highest."""
    printed = [row for row in block if row.basis != DERIVED]
    if not printed:
        return None
    return reduce(_better, _proofs(printed, min(torque, printed[-1].torque))).loads


def _loads(row: AngleLoad) -> Loads:
    return (*row.radial_a, *row.radial_b, row.thrust_a or 0, row.thrust_b or 0)


@lru_cache(maxsize=4096)  # Most blocks and torques repeat another's loads, and then share its memory.
def _radial(loads: Loads) -> Radial:
    return loads[:_ANGLES], loads[_ANGLES : 2 * _ANGLES]


@per_catalogue
def _tables(catalogue: Catalogue) -> dict[tuple[str, str], _Table]:
    ordered = sorted(catalogue.angle_loads, key=lambda row: (row.speed_hours, row.torque))
    tables = {}
    for key, rows in grouped(ordered, lambda row: (row.size, row.bearings)).items():
        blocks = grouped(rows, lambda row: row.speed_hours)
        tables[key] = _Table(list(blocks), list(blocks.values()), sorted({row.torque for row in rows}))
    return tables
