"""Differences, laid out for a page or a workbook."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalogue.admin.labels import column_label, table_label
from catalogue.admin.pages import row_url
from catalogue.differences import Difference, changed_columns
from catalogue.importing.columns import columns_of
from catalogue.models import Values
from catalogue.sheets import Table

SHOWN = 50
"""Rows of each kind in each table. The workbook has them all."""


@dataclass(frozen=True)
class ShownRow:
    change: str
    url: str
    cells: list[tuple[str | None, str]]
    """The old text where the cell has changed, and the present text."""


@dataclass(frozen=True)
class ShownTable:
    title: str
    summary: str
    labels: list[str]
    rows: list[ShownRow]
    hidden: int
    removed: int


def shown(found: Difference, force_unit: str, *, links: bool, unchanged: list[Values] | None = None) -> ShownTable:
    kinds = {
        "changed": found.changed,
        "added": [(row, row) for row in found.added],
        "removed": [(row, row) for row in found.removed],
        "same": [(row, row) for row in unchanged or ()],
    }
    pairs = [(change, *pair) for change, rows in kinds.items() for pair in rows[: 5 if change == "same" else SHOWN]]
    columns = [
        column
        for name, column in columns_of(found.model).items()
        if any(column.show(old[name]) or column.show(new[name]) for _, old, new in pairs)
    ]
    rows = [
        ShownRow(
            change,
            row_url(found.model, new["id"]) if links else "",
            [
                (
                    column.show(old[column.name]) if old[column.name] != new[column.name] else None,
                    column.show(new[column.name]),
                )
                for column in columns
            ],
        )
        for change, old, new in pairs
    ]
    hidden = sum(max(0, len(rows) - SHOWN) for change, rows in kinds.items() if change != "same")
    labels = [column_label(column, force_unit) for column in columns]
    return ShownTable(table_label(found.model), str(found), labels, rows, hidden, len(found.removed))


def as_table(differences: dict[str, Difference], force_unit: str) -> Table:
    rows = [(name, *row) for name, found in differences.items() for row in _cells(found, force_unit)]
    return Table(_("Differences"), ["table", "row", "change", "column", "before", "after"], rows)


def _cells(found: Difference, force_unit: str) -> Iterator[tuple[str, str, str, str, str]]:
    model, columns = found.model, columns_of(found.model)

    def whole(row: Values) -> str:
        texts = ((column.header(force_unit), column.show(row[name])) for name, column in columns.items())
        return "; ".join(f"{header}: {text}" for header, text in texts if text)

    for old, new in found.changed:
        for name in changed_columns(model, old, new):
            column = columns[name]
            yield (
                model.name_of(new),
                "changed",
                column.header(force_unit),
                column.show(old[name]),
                column.show(new[name]),
            )
    yield from ((model.name_of(row), "added", "", "", whole(row)) for row in found.added)
    yield from ((model.name_of(row), "removed", "", whole(row), "") for row in found.removed)
