"""A factor table of any shape: cells by their keys, then stepped or interpolated along each numeric axis."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import inf

from catalogue.messages import Wording
from catalogue.snapshot import DERIVED, Catalogue, Factor, Row, ServiceLookup, grouped
from configurator.sizing.application import Application
from configurator.sizing.factors import MissingData, Reading
from configurator.sizing.mechanics import blend, share

Edge = tuple[float, bool]
"""A band's upper edge, and whether the band includes it."""
Keys = frozenset[str]

_COLUMNS = {"hours": "hours", "starts": "starts", "ambient": "ambient_c", "duty": "duty_pct"}
_WITHHELD = Wording("Our copy of the catalogue withholds part of the table “{table}”.")


@dataclass(frozen=True, slots=True)
class Cell:
    edges: Mapping[str, Edge]
    value: float
    row: Row


@dataclass(frozen=True)
class Lookup:
    name: str
    axes: tuple[str, ...]
    """Those with any figure on them."""
    interpolated: Collection[str]
    cells: Mapping[Keys, Sequence[Cell]]
    """By the load class, prime mover or other keys that they hold for. With no keys, they hold for any."""
    withheld: frozenset[Keys]

    @property
    def keys(self) -> set[str]:
        return {key for keys in (*self.cells, *self.withheld) for key in keys}

    def edges(self, axis: str) -> set[float]:
        cells = (cell for same in self.cells.values() for cell in same) if axis in self.axes else ()
        return {cell.edges[axis][0] for cell in cells} - {inf}

    def read(self, case: Mapping[str, float], *keys: str) -> Reading | None:
        """None where no cell holds for these keys. Raises `MissingData` where one that does is withheld."""
        if any(holed.issubset(keys) for holed in self.withheld):
            raise MissingData(_WITHHELD(self.name))
        fitting = [own for own in self.cells if own.issubset(keys)]
        narrowest = max(map(len, fitting), default=0)
        readings = [self._along(self.axes, self.cells[own], case) for own in fitting if len(own) == narrowest]
        return max(readings, key=lambda reading: (reading.beyond, reading.value), default=None)

    def _along(self, axes: Sequence[str], cells: Sequence[Cell], case: Mapping[str, float]) -> Reading:
        """Before an axis's first edge the first holds. Past its last, the last is given as `beyond`."""
        if not axes:
            return Reading(cells[0].value, cells[0].row.chapter, cells[0].row.basis)
        axis, at = axes[0], case[axes[0]]
        bands = grouped(cells, lambda cell: cell.edges[axis])
        upper = min((edge for edge in bands if edge >= (at, True)), default=None)
        high = self._along(axes[1:], bands[upper or max(bands)], case)
        if upper is None:
            return Reading(high.value, high.chapter, high.basis, True)
        lower = max((edge for edge in bands if edge < upper), default=None)
        if axis not in self.interpolated or lower is None or upper[0] in (at, inf):
            return high
        low = self._along(axes[1:], bands[lower], case)
        value = blend(low.value, high.value, share(at, lower[0], upper[0]))
        return Reading(value, high.chapter, DERIVED, low.beyond or high.beyond)


def case_of(application: Application) -> dict[str, float]:
    """Where the application lies on each axis."""
    return {
        "hours": application.hours_per_day,
        "starts": application.starts_per_hour,
        "ambient": application.ambient_c,
        "duty": application.thermal_duty_pct,
        "altitude": application.altitude_m,
    }


def factor_lookup(catalogue: Catalogue, table: str, axes: Sequence[str], smooth: Collection[str]) -> Lookup | None:
    """`axes` are what the table's x and y mean."""

    def cell(row: Factor) -> Cell:
        edges = (_edge(row.x, row.x_excluded), _edge(row.y))
        return Cell(dict(zip(axes, edges, strict=False)), row.value, row)

    rows = grouped((row for row in catalogue.factors if row.table == table), lambda row: _keys(row.key))
    withheld = frozenset(_keys(key) for name, key in catalogue.withheld_factors if name == table)
    cells = {keys: list(map(cell, same)) for keys, same in rows.items()}
    return Lookup(table, _in_use(axes, cells), smooth, cells, withheld) if cells or withheld else None


def named_lookups(catalogue: Catalogue, smooth: Collection[str]) -> Iterator[Lookup]:
    def keys(row: ServiceLookup) -> Keys:
        return _keys(row.load_class, row.prime_mover)

    def cell(row: ServiceLookup) -> Cell:
        return Cell({axis: _edge(getattr(row, column)) for axis, column in _COLUMNS.items()}, row.value, row)

    usable = grouped(catalogue.service_lookups, lambda row: row.lookup)
    holes = grouped(catalogue.withheld.get("service_lookups", ()), lambda row: row.lookup)
    for name in usable | holes:
        cells = {own: list(map(cell, same)) for own, same in grouped(usable.get(name, ()), keys).items()}
        yield Lookup(name, _in_use(tuple(_COLUMNS), cells), smooth, cells, frozenset(map(keys, holes.get(name, ()))))


def _keys(*names: str) -> Keys:
    return frozenset(filter(None, names))


def _edge(bound: float | None, excluded: bool = False) -> Edge:
    return (inf, True) if bound is None else (bound, not excluded)


def _in_use(axes: Sequence[str], cells: Mapping[Keys, Sequence[Cell]]) -> tuple[str, ...]:
    return tuple(axis for axis in axes if any(cell.edges[axis][0] < inf for same in cells.values() for cell in same))
