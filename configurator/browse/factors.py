"""Factor rows laid out as the grids that catalogues print."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalogue.borrowing import with_copies_marked
from catalogue.models import Factor, Family, Values
from catalogue.procedures import PROCEDURES, FactorTable
from catalogue.snapshot import Catalogue, grouped
from catalogue.storage import stored_rows
from configurator.browse.columns import METRIC_DIGITS
from configurator.presentation.wording import worded
from configurator.sizing.figures import figure


@dataclass(frozen=True)
class Cell:
    value: str
    basis: str
    footnote: int
    """Its place among the grid's sources, from 1."""


@dataclass(frozen=True)
class Grid:
    name: str
    table: FactorTable
    headers: list[str]
    """The values of x; none for a list of constants."""
    rows: list[tuple[str, list[list[Cell]]]]
    """A withheld figure may share its place with the one that is used."""
    sources: list[tuple[str, str, str]]
    """Chapter, basis and note."""

    @property
    def title(self) -> str:
        return self.name.replace("_", " ")


def factor_grids(catalogue: Catalogue) -> list[Grid]:
    known = PROCEDURES[catalogue.procedure].factors
    family = Family(slug=catalogue.slug, procedure=catalogue.procedure)
    tables = grouped(with_copies_marked(family, stored_rows(Factor, catalogue.revision_id)), lambda row: row["table"])
    return [_grid(name, known.get(name) or FactorTable(name), rows) for name, rows in tables.items()]


def _grid(name: str, table: FactorTable, rows: list[Values]) -> Grid:
    sources = list(dict.fromkeys(map(_source, rows)))
    bands = sorted(set(map(_band, rows)), key=lambda band: (band[0] is None, band[0] or 0, not band[1]))
    lines = []
    for (key, y), line in grouped(rows, lambda row: (row["key"], row["y"])).items():
        label = ", ".join(filter(None, (key.replace("_", " "), "" if y is None else f"{worded(table.y)} {_text(y)}")))
        cells = grouped(line, _band)
        lines.append((label, [[_cell(row, sources) for row in cells.get(band, [])] for band in bands]))
    headers = [_("any") if x is None else f"{'< ' * excluded}{_text(x)}" for x, excluded in bands]
    return Grid(name, table, [] if headers == [_("any")] else headers, lines, sources)


def _band(row: Values) -> tuple[float | None, bool]:
    return row["x"], row["x_excluded"]


def _source(row: Values) -> tuple[str, str, str]:
    return row["chapter"], row["basis"], row["note"]


def _cell(row: Values, sources: list[tuple[str, str, str]]) -> Cell:
    return Cell(_text(row["value"]), row["basis"], sources.index(_source(row)) + 1)


def _text(value: float | None) -> str:
    return "–" if value is None else figure(value, METRIC_DIGITS)
