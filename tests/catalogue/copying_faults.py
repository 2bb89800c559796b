"""The faults of copying a printed range. Each gives None for a catalogue in which it has no place."""

from dataclasses import replace
from itertools import pairwise
from operator import attrgetter

from catalogue.snapshot import grouped

RADIALS = ("input_radial", "output_radial", "output_radial_hollow")
COLUMNS = {
    "ratings": ("rated_torque", "peak_torque", "input_power_kw", "ratio", "input_speed_rpm", *RADIALS),
    "gearmotors": ("torque", "service_factor", "power_kw", "output_speed_rpm", "ratio", *RADIALS[1:]),
    "thermal": ("power_kw",),
    "shafts": ("a_mm", "b_mm", "max_radial"),
    "shaft_loads": ("radial", "thrust"),
    "factors": ("value",),
}
_BLOCK = attrgetter("series", "size", "input_speed_rpm")
_FIGURES = ("rated_torque", "peak_torque", "input_power_kw", "output_power_kw", *RADIALS)


def changed(catalogue, table, changes):
    rows = (replace(row, **changes[row]) if row in changes else row for row in getattr(catalogue, table))
    return replace(catalogue, **{table: tuple(rows)}) if changes else None


def times(row, column, factor):
    return {column: float(f"{getattr(row, column) * factor:.6g}")}


def _column(catalogue, rng, columns):
    filled = [
        (table, column, rows)
        for table, names in columns.items()
        for column in names
        if (rows := [row for row in getattr(catalogue, table) if getattr(row, column)])
    ]
    return rng.choice(filled) if filled else ("ratings", "", [])


def one_cell(*factors, **columns):
    def plant(catalogue, rng):
        table, column, rows = _column(catalogue, rng, columns or COLUMNS)
        chosen = rng.sample(rows, min(len(rows), 1))
        return changed(catalogue, table, {row: times(row, column, rng.choice(factors)) for row in chosen})

    return plant


def whole_column(factor, **columns):
    def plant(catalogue, rng):
        table, column, rows = _column(catalogue, rng, columns)
        return changed(catalogue, table, {row: times(row, column, factor) for row in rows})

    return plant


def _blocks(catalogue):
    ordered = sorted(catalogue.ratings, key=attrgetter("ratio"))
    return [block for block in grouped(ordered, _BLOCK).values() if len(block) > 1]


def _repeated(catalogue, rng, pairs):
    """The whole block of one stands under the title of the other."""
    pairs = [(to, source) for to, source in pairs if [r.rated_torque for r in to] != [r.rated_torque for r in source]]
    if not pairs:
        return None
    block, source = rng.choice(pairs)
    title = {name: getattr(block[0], name) for name in ("series", "size", "input_speed_rpm")}
    copies = (replace(row, id=-row.id, **title) for row in source)
    return replace(catalogue, ratings=(*(row for row in catalogue.ratings if row not in block), *copies))


def _neighbours(lines):
    return [pair for line in lines for a, b in pairwise(line) for pair in ((a, b), (b, a))]


def size_repeated(catalogue, rng):
    blocks = sorted(_blocks(catalogue), key=lambda block: catalogue.top_torque[block[0].size])
    return _repeated(catalogue, rng, _neighbours(grouped(blocks, lambda b: _BLOCK(b[0])[::2]).values()))


def speed_repeated(catalogue, rng):
    blocks = sorted(_blocks(catalogue), key=lambda block: block[0].input_speed_rpm)
    return _repeated(catalogue, rng, _neighbours(grouped(blocks, lambda b: _BLOCK(b[0])[:2]).values()))


def row_slipped(catalogue, rng):
    """A block's figures stand one line off its ratios."""
    if not (blocks := _blocks(catalogue)):
        return None
    block = rng.choice(blocks)[:: rng.choice((1, -1))]
    slid = pairwise(block)
    return changed(catalogue, "ratings", {row: {c: getattr(after, c) for c in _FIGURES} for row, after in slid})


def columns_swapped(catalogue, rng):
    pairs = [
        (table, first, second, rows)
        for table in ("ratings", "gearmotors", "shafts")
        for first in COLUMNS[table]
        for second in COLUMNS[table]
        if first < second
        and "input_speed_rpm" not in (first, second)
        and (rows := [row for row in getattr(catalogue, table) if getattr(row, first) and getattr(row, second)])
    ]
    if not pairs:
        return None
    table, first, second, rows = rng.choice(pairs)
    return changed(catalogue, table, {r: {first: getattr(r, second), second: getattr(r, first)} for r in rows})


def above_peak(catalogue, rng):
    rows = [row for row in catalogue.ratings if row.peak_torque]
    chosen = rng.sample(rows, min(len(rows), 1))
    return changed(catalogue, "ratings", {row: {"rated_torque": 1.05 * row.peak_torque} for row in chosen})


_TORQUES = {"ratings": ("rated_torque",), "gearmotors": ("torque",)}
_POWERS = {"ratings": ("input_power_kw",), "gearmotors": ("power_kw",)}
_FORCES = {"ratings": RADIALS, "gearmotors": RADIALS[1:], "shafts": ("max_radial",), "shaft_loads": ("radial",)}
COPYING_FAULTS = {
    "A block repeats the next size's": size_repeated,
    "A block repeats the next speed's": speed_repeated,
    "One cell ×10": one_cell(10),
    "One cell ÷10": one_cell(0.1),
    "A column of torques or forces ×10": whole_column(10, **_FORCES | {t: _FORCES[t] + c for t, c in _TORQUES.items()}),
    "A column of torques or forces ÷10": whole_column(
        0.1, **_FORCES | {t: _FORCES[t] + c for t, c in _TORQUES.items()}
    ),
    "Torques in lbf·in": whole_column(8.851, **_TORQUES),
    "Powers in hp": whole_column(1.341, **_POWERS),
    "Two columns swapped": columns_swapped,
    "A block's figures one row off": row_slipped,
    "A rating above its peak": above_peak,
    "A power a third off its torque": one_cell(4 / 3, 2 / 3, ratings=("input_power_kw",)),
    "A gearmotor's speed a quarter off": one_cell(1.25, 0.75, gearmotors=("output_speed_rpm",)),
}
