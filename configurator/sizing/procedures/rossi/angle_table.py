"""The look-up in ch. 14's tables of output shaft loads. The rules between and beyond its rows are ours."""

from bisect import bisect_left
from dataclasses import dataclass
from statistics import fmean

from catalogue.snapshot import DERIVED, AngleLoad, Catalogue, grouped
from configurator.sizing.checks import weakest
from configurator.sizing.mechanics import blend
from configurator.sizing.memo import per_catalogue


@dataclass(frozen=True, slots=True)
class AngleLimits:
    """Limits in N. Each pair is for the groups of columns A and B."""

    radial: tuple[tuple[float, ...], tuple[float, ...]]
    thrust: tuple[float | None, float | None]
    max_radial: float
    max_thrust: float | None
    speed_hours: float
    chapter: str
    basis: str
    doubt: str = ""
    uncertain: bool = False
    """The true limit lies somewhere between these values and the size's printed maximum."""


def angle_limits(
    catalogue: Catalogue, size: str, bearings: str, speed_hours: float, torque: float
) -> AngleLimits | None:
    """The next higher n₂·Lh block that covers the torque."""
    blocks = _blocks(catalogue).get((size, bearings))
    if not blocks:
        return None
    reaching = blocks[bisect_left(blocks, speed_hours * (1 - 1e-9), key=lambda block: block[0].speed_hours) :]
    for block in reaching or blocks[-1:]:
        for index, row in enumerate(block):
            if torque <= row.torque * (1 + 1e-9):
                on_row = torque >= row.torque * (1 - 1e-9)
                lighter = None if on_row or index == 0 else block[index - 1]
                return _limits(catalogue, row, lighter, index == 0 and not on_row, "" if reaching else _TOO_LONG)
    return _limits(catalogue, (reaching or blocks[-1:])[0][-1], None, False, _TOO_HEAVY)


def at_angle(loads: tuple[float, ...], angle_deg: float | None) -> float:
    """Linear between the tabulated angles; with no angle, the worst."""
    if angle_deg is None:
        return min(loads)
    index, part = divmod(angle_deg % 360 * len(loads) / 360, 1)
    return blend(loads[int(index) % len(loads)], loads[(int(index) + 1) % len(loads)], part)


_TOO_LONG = "The table does not reach this product of speed and bearing life: ask the maker."
_TOO_HEAVY = "The table does not reach this torque at this speed and bearing life: ask the maker."


@per_catalogue
def _limits(catalogue: Catalogue, row: AngleLoad, lighter: AngleLoad | None, below: bool, doubt: str) -> AngleLimits:
    """At favourable angles the limit rises with torque, so between two rows the lower value holds at each angle.

    For the same reason a printed row is capped at its mean below its torque. A derived row holds down to zero.
    """
    other = lighter or row
    radial_a, radial_b = tuple(map(min, row.radial_a, other.radial_a)), tuple(map(min, row.radial_b, other.radial_b))
    if below and row.basis != DERIVED:
        radial_a, radial_b = (tuple(min(load, fmean(loads)) for load in loads) for loads in (radial_a, radial_b))
    basis = weakest(row.basis, other.basis)
    return AngleLimits(
        radial=(radial_a, radial_b),
        thrust=(_lower(row.thrust_a, other.thrust_a), _lower(row.thrust_b, other.thrust_b)),
        max_radial=row.max_radial,
        max_thrust=row.max_thrust,
        speed_hours=row.speed_hours,
        chapter=row.chapter,
        basis=basis,
        doubt=doubt,
        uncertain=basis == DERIVED or doubt == _TOO_HEAVY,
    )


def _lower(first: float | None, second: float | None) -> float | None:
    return min(first, second) if first and second else None


@per_catalogue
def _blocks(catalogue: Catalogue) -> dict[tuple[str, str], list[list[AngleLoad]]]:
    rows = sorted(catalogue.angle_loads, key=lambda row: (row.speed_hours, row.torque))
    tables = grouped(rows, lambda row: (row.size, row.bearings))
    return {key: list(grouped(table, lambda row: row.speed_hours).values()) for key, table in tables.items()}
