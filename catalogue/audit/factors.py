"""Holds the factor tables to what `catalogue.procedures` says of them."""

from collections.abc import Callable, Hashable
from itertools import pairwise
from math import inf

from catalogue.audit.findings import Finding, Findings, error, name_of, warning, within
from catalogue.audit.measures import Scale
from catalogue.messages import Message, Wording
from catalogue.procedures import LOAD_CLASSES, PROCEDURES, RISES, FactorTable
from catalogue.snapshot import Catalogue, Factor, grouped

AXIS_BOUNDS = {
    "altitude m": (0, 9000),
    "ratio": (0.5, 1e5),
    "hours a day": (0, 24),
    "duty %": (0, 100),
    "ambient °C": (-60, 80),
    "input rpm": (100, 12_000),
}
CHART_READING = 0.02
"""Factors read off a chart may go the wrong way by this share."""

_UNKNOWN = Wording("This procedure reads no table {table}. It reads: {tables}.")
_AXIS = Wording("{axis} ({meaning})")
_FALLS = Wording("The value may not fall along {axis}; it follows {value:g} at {row}.")
_RISES = Wording("The value may not rise along {axis}; it follows {value:g} at {row}.")


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    specs = PROCEDURES[catalogue.procedure].factors
    tables = grouped(catalogue.factors, lambda factor: factor.table)
    for name, rows in tables.items():
        if name in specs:
            yield from _table(name, specs[name], rows)
        else:
            yield error("unknown_factor", rows[0], _UNKNOWN(name, ", ".join(specs)))
    if catalogue.ratings or catalogue.gearmotors:
        for name, spec in specs.items():
            if spec.required and name not in tables:
                yield _missing(name, Message("The table is missing: {meaning}.", meaning=spec.meaning))


def _missing(name: str, message: str) -> Finding:
    return Finding("error", "missing_factor", "factors", None, name, message)


def _table(name: str, spec: FactorTable, rows: list[Factor]) -> Findings:
    present = {row.key for row in rows}
    for key in spec.keys:
        if key not in present:
            yield _missing(name, Message("The table has no row with the key {key}.", key=key))
    for row in rows:
        yield from within("factor_bounds", row, Message("The value"), row.value, *spec.bounds)
        for axis, meaning, value in (("x", spec.x, row.x), ("y", spec.y, row.y)):
            if value is not None and not meaning:
                yield error("factor_axis", row, Message("This table has no {axis}; leave it empty.", axis=axis))
            elif meaning in AXIS_BOUNDS:
                yield from within("factor_axis", row, _AXIS(axis, meaning), value, *AXIS_BOUNDS[meaning])
    rows = [row for row in rows if spec.bounds[0] <= row.value <= spec.bounds[1]]
    yield from _direction(rows, spec.x, spec.along_x, lambda f: (f.key, f.y), lambda f: (_edge(f.x), not f.x_excluded))
    yield from _direction(rows, spec.y, spec.along_y, lambda f: (f.key, f.x), lambda f: (_edge(f.y),))
    if set(spec.keys) in (set(LOAD_CLASSES), {"min", "max"}):
        keyed = [row for row in rows if row.key in spec.keys]
        order = ", ".join(spec.keys)
        yield from _direction(keyed, order, RISES, lambda f: (f.x, f.y), lambda f: (spec.keys.index(f.key),))


def _edge(bound: float | None) -> float:
    """A band with no upper edge comes last."""
    return inf if bound is None else bound


def _direction(
    rows: list[Factor],
    along: str,
    direction: int,
    group: Callable[[Factor], Hashable],
    place: Callable[[Factor], tuple[float, ...]],
) -> Findings:
    for line in grouped(rows, group).values():
        for first, second in pairwise(sorted(line, key=place)):
            if (second.value - first.value) * direction < 0:
                wording = _FALLS if direction == RISES else _RISES
                slight = abs(second.value - first.value) <= CHART_READING * abs(first.value)
                yield (warning if slight else error)(
                    "factor_direction", second, wording(along, first.value, name_of(first))
                )
