"""Finds a block that repeats the figures of another size or another speed."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import pairwise
from operator import attrgetter
from statistics import median
from typing import Any

from catalogue.audit.copying.columns import CAPACITY, RADIALS, RATED, THERMAL, capacity, size_number
from catalogue.audit.copying.doubts import WHOLE, Doubt, Doubts
from catalogue.audit.findings import Severity, name_of
from catalogue.audit.labels import DISTINCT_STEP
from catalogue.audit.measures import output_kw
from catalogue.messages import Wording
from catalogue.snapshot import PRINTED, Catalogue, Rating, grouped

Block = list[Any]
"""The rows of one size under one title, in their printed order."""
Figure = Callable[[Any], float | None]

_COLUMNS = (
    ("rated_torque", RATED, 1),
    *((column, RADIALS[column], 3) for column in ("output_radial", "output_radial_hollow")),
)
"""With the number of different figures that a block needs before its repeat is more than chance."""
_ROUNDED_ALIKE_KW = 0.1
"""Smaller powers may print the same at two speeds."""

_SIZE = Wording("{what} repeats, row for row, the block of {row}. Check both blocks against the catalogue.")
_SPEED = Wording(
    "The figures repeat, row for row, those at {speed:g} rpm. Check this block and its speed against the catalogue."
)
_CLASS = Wording("Every factor is the same as for the load class {other}. Check both against the catalogue.")


def check(catalogue: Catalogue) -> Doubts:
    blocks = _blocks(catalogue.ratings, "input_speed_rpm", "ratio")
    yield from _speeds(blocks)
    twins = _twins(catalogue)
    for column, what, distinct in _COLUMNS:
        found = list(_sizes(what, blocks, "input_speed_rpm", attrgetter(column), twins, distinct))
        yield from found
        told = {doubt.row for doubt in found}
        blocks = [block for block in blocks if block[0] not in told]
    for rows in grouped(catalogue.gearmotors, attrgetter("poles")).values():
        yield from _sizes(CAPACITY, _blocks(rows, "power_kw", "ratio"), "power_kw", capacity, twins, least_distinct=2)
    by_ratio = any(row.ratio for row in catalogue.thermal)
    title, order = ("speed_rpm", "ratio") if by_ratio else ("ratio", "speed_rpm")
    yield from _sizes(THERMAL, _blocks(catalogue.thermal, title, order), title, attrgetter("power_kw"), twins)
    # Several sizes may share one input stage.
    outputs = [row for row in catalogue.shaft_loads if row.shaft != "input" and not row.bearings]
    yield from _sizes(
        RADIALS["output_radial"], _blocks(outputs, "shaft", "speed_rpm"), "shaft", attrgetter("radial"), twins
    )
    yield from _load_classes(catalogue)


def _blocks(rows: Sequence[Any], title: str, order: str) -> list[Block]:
    printed = sorted((row for row in rows if row.basis == PRINTED), key=lambda row: getattr(row, order) or 0)
    return list(grouped(printed, lambda row: (getattr(row, "series", ""), row.size, getattr(row, title))).values())


def _twins(catalogue: Catalogue) -> Callable[[str, str], bool]:
    """Whether two sizes are named as variants of one housing, such as 63 and 64 among 50 and 80."""
    numbers = sorted({number for size in catalogue.top_torque if (number := size_number(size))})
    gaps = [big - small for small, big in pairwise(numbers)]
    usual = median(gaps) if gaps else 0

    def twins(first: str, second: str) -> bool:
        one, other = size_number(first), size_number(second)
        if not (one and other):
            return first == second
        gap = abs(one - other)
        return gap <= usual / 3 or gap <= min(1, one / 30)

    return twins


def _alike(blocks: list[Block], figures: Callable[[Block], Hashable]) -> Iterator[tuple[Block, Block]]:
    for key, same in grouped((block for block in blocks if len(block) > 1), figures).items():
        if key:
            yield from pairwise(same)


def _sizes(
    what: str,
    blocks: list[Block],
    title: str,
    figure: Figure,
    twins: Callable[[str, str], bool],
    least_distinct: int = 3,
) -> Doubts:
    def figures(block: Block) -> Hashable:
        values = tuple(map(figure, block))
        return (getattr(block[0], title), values) if len(set(values) - {None}) >= least_distinct else None

    levels: dict[tuple[str, str], dict[Hashable, float]] = {}
    for block in blocks:
        if values := [value for row in block if (value := figure(row))]:
            levels.setdefault(_owner(block), {})[getattr(block[0], title)] = median(values)
    told = set()
    for pair in _alike(sorted(blocks, key=lambda block: size_number(block[0].size) or 0), figures):
        small, big = pair
        owners = _owner(small), _owner(big)
        low, high = levels[owners[0]], levels[owners[1]]
        elsewhere = (low.keys() & high.keys()) - {getattr(small[0], title)}
        step = median(high[key] / low[key] for key in elsewhere) if elsewhere else 1
        differ = max(step, 1 / step) >= DISTINCT_STEP
        if small[0].size == big[0].size or owners in told or (twins(small[0].size, big[0].size) and not differ):
            continue
        told.add(owners)
        if differ:
            # The copy is the block that is out of step with the rest of its own size.
            own = low[getattr(small[0], title)]
            apart = [
                max(own / usual, usual / own) for usual in (median(side[k] for k in elsewhere) for side in (low, high))
            ]
            small, big = pair if apart[0] >= apart[1] else pair[::-1]
        sure = differ and what is RATED and max(step, 1 / step) >= 1.4
        yield from _whole_block(
            "error" if sure else "warning", small if sure else small + big, _SIZE(what, name_of(big[0]))
        )


def _owner(block: Block) -> tuple[str, str]:
    return getattr(block[0], "series", ""), block[0].size


def _speeds(blocks: list[Block]) -> Doubts:
    """Some makers rate one torque at every speed. None can print one power for it."""
    figures = attrgetter("ratio", "rated_torque", "input_power_kw", "output_power_kw", "output_radial")
    blocks = sorted(blocks, key=lambda block: block[0].input_speed_rpm)
    pairs = list(_alike(blocks, lambda block: (_owner(block), tuple(map(figures, block)))))
    owners = {speed: set(map(_owner, same)) for speed, same in grouped(blocks, lambda b: b[0].input_speed_rpm).items()}
    for (slow, fast), repeated in grouped(pairs, lambda pair: tuple(b[0].input_speed_rpm for b in pair)).items():
        for slower, faster in repeated if fast > 1.15 * slow else ():
            if any((row.input_power_kw or row.output_power_kw or 0) > _ROUNDED_ALIKE_KW for row in slower):
                copy, source = (faster, slow) if _best_efficiency(faster) > 1 else (slower, fast)
                yield from _whole_block("error", copy, _SPEED(source))
            elif len({row.output_radial for row in slower}) > 2 or (
                slow >= 700 and 2 * len(repeated) < len(owners[slow] & owners[fast])
            ):
                yield from _whole_block("warning", faster, _SPEED(slow))


def _best_efficiency(block: list[Rating]) -> float:
    return max(output_kw(row) / power for row in block if (power := row.input_power_kw or row.output_power_kw))


def _whole_block(severity: Severity, block: Block, message: str) -> Doubts:
    return (Doubt(severity, "repeat", row, message, WHOLE) for row in block)


def _load_classes(catalogue: Catalogue) -> Doubts:
    classes = grouped((row for row in catalogue.factors if row.table == "service_factor"), attrgetter("key"))
    for first, second in _alike(list(classes.values()), lambda rows: frozenset((f.x, f.y, f.value) for f in rows)):
        yield Doubt("warning", "repeat", second[0], _CLASS(first[0].key))
