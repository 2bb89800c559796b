"""Look-ups in a catalogue's factor tables."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import inf

from catalogue.messages import Wording
from catalogue.snapshot import Catalogue, Factor, grouped
from configurator.sizing.mechanics import blend, share
from configurator.sizing.memo import per_catalogue

_LACKING = (
    Wording("Our copy of the catalogue lacks the table “{table}”."),
    Wording("Our copy of the catalogue lacks the table “{table}” for {key}."),
)
_WITHHELD = (
    Wording("Our copy of the catalogue withholds part of the table “{table}”."),
    Wording("Our copy of the catalogue withholds part of the table “{table}” for {key}."),
)


class MissingData(Exception):
    """The revision lacks something that the procedure needs. The unit goes to review with this message."""


@dataclass(frozen=True, slots=True)
class Reading:
    value: float
    chapter: str
    basis: str
    beyond: bool = False
    """The case lies past the table's last row, whose value this is."""


class Factors:
    def __init__(self, catalogue: Catalogue) -> None:
        ordered = sorted(catalogue.factors, key=lambda cell: (_edge(cell.y), _edge(cell.x), not cell.x_excluded))
        self._cells = grouped(ordered, lambda cell: (cell.table, cell.key))
        self._withheld = catalogue.withheld_factors
        for holed in self._withheld:
            self._cells.pop(holed, None)

    @cached_property
    def _values(self) -> dict[tuple[str, str, float | None], float]:
        return {(cell.table, cell.key, cell.x): cell.value for cells in self._cells.values() for cell in cells}

    def at(self, table: str, key: str, x: float | None) -> float | None:
        """For a table without y: the value printed for just this x, if there is one."""
        return self._values.get((table, key, x))

    def has(self, table: str, key: str = "") -> bool:
        return (table, key) in self._cells

    def cells(self, table: str, key: str = "") -> list[Factor]:
        """A table's cells in order of y, then x."""
        try:
            return self._cells[table, key]
        except KeyError:
            whole, keyed = _WITHHELD if (table, key) in self._withheld else _LACKING
            raise MissingData(keyed(table, key) if key else whole(table)) from None

    def constant(self, table: str, key: str = "") -> float:
        return self.cells(table, key)[0].value

    def optional(self, table: str, key: str = "") -> float | None:
        return self.constant(table, key) if self.has(table, key) else None

    def unless_absent(self, table: str, key: str) -> float | None:
        """For a figure that only some keys have and a check leans on. A withheld one is missing data, not absent."""
        return self.constant(table, key) if (table, key) in self._withheld else self.optional(table, key)

    def band(self, table: str, x: float, key: str = "", y: float | None = None) -> Reading:
        """The first cell whose upper edges reach x and y: between printed values, the next higher one."""
        cells, beyond = self._reaching(self.cells(table, key), y)
        for cell in cells:
            if cell.x is None or x < cell.x or (x == cell.x and not cell.x_excluded):
                return Reading(cell.value, cell.chapter, cell.basis, beyond)
        return Reading(cells[-1].value, cells[-1].chapter, cells[-1].basis, True)

    def line(self, table: str, x: float, key: str = "", y: float | None = None) -> Reading:
        """Linear between the printed values of x. Below the first, the first holds."""
        cells, beyond = self._reaching(self.cells(table, key), y)
        for low, high in pairwise(cells):
            if low.x is not None and high.x is not None and low.x < x <= high.x:
                value = blend(low.value, high.value, share(x, low.x, high.x))
                return Reading(value, high.chapter, high.basis, beyond)
        edge = cells[0] if x <= _edge(cells[0].x) else cells[-1]
        return Reading(edge.value, edge.chapter, edge.basis, beyond or x > _edge(edge.x))

    @staticmethod
    def _reaching(cells: list[Factor], y: float | None) -> tuple[list[Factor], bool]:
        if y is None:
            return cells, False
        edge = next((_edge(cell.y) for cell in cells if _edge(cell.y) >= y), _edge(cells[-1].y))
        return [cell for cell in cells if _edge(cell.y) == edge], edge < y


def _edge(value: float | None) -> float:
    return inf if value is None else value


@per_catalogue
def factors_of(catalogue: Catalogue) -> Factors:
    return Factors(catalogue)
