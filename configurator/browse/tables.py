"""A revision's tables. They are read from the database, since a snapshot leaves the withheld rows out."""

import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

from django.db.models import Q, QuerySet
from django.http import QueryDict
from django.utils.translation import gettext as _

from catalogue.admin.labels import table_label, table_purpose
from catalogue.importing.columns import Column, columns_of
from catalogue.snapshot import Catalogue
from catalogue.storage import LAST, lines_of, stored_rows
from catalogue.tables import TABLES
from configurator.browse.columns import ShownColumn
from configurator.sizing.memo import per_catalogue

FILTERED = ("series", "size", "ratio", "input_speed_rpm", "power_kw", "poles", "shaft", "group", "industry", "basis")
MOST_CHOICES = 200


@dataclass(frozen=True)
class Layout:
    """What a table holds in one revision."""

    name: str
    title: str
    purpose: str
    columns: list[Column]
    """Without those that the family leaves empty, and without chapter, basis and note."""
    choices: dict[str, dict[str, Any]]
    """For each filter, its values by their text in a link."""
    counts: Counter[str]

    @property
    def total(self) -> int:
        return self.counts.total()


@dataclass(frozen=True)
class Filter:
    column: ShownColumn
    choices: list[tuple[str, str]]
    chosen: str
    error: str


@per_catalogue
def layouts(catalogue: Catalogue) -> dict[str, Layout]:
    """The tables that have rows. The gaps are on the family's own page."""
    found = (_layout(catalogue, name) for name in TABLES if name != "gaps")
    return {layout.name: layout for layout in found if layout.total}


def _layout(catalogue: Catalogue, name: str) -> Layout:
    model = TABLES[name]
    rows, columns = stored_rows(model, catalogue.revision_id), columns_of(model)
    filled = {key: {row[key] for row in rows if row[key] is not False} - {None, ""} for key in columns}
    # A scoped row holds for several series or for all, so equality would hide rows that apply.
    filters = [key for key in FILTERED if key in (*model.KEY, "basis") and key not in getattr(model, "SCOPE", ())]
    return Layout(
        name=name,
        title=table_label(model),
        purpose=table_purpose(model),
        columns=[column for key, column in columns.items() if filled[key] and key not in LAST],
        choices={
            key: {columns[key].show(value): value for value in sorted(filled[key], key=_natural)}
            for key in filters
            if 1 < len(filled[key]) <= MOST_CHOICES or (key in ("size", "basis") and filled[key])
        },
        counts=Counter(row["basis"] for row in rows),
    )


def _natural(value: Any) -> Any:
    """Sizes in the order 32, 40, 100."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), value) if isinstance(value, str) else value


def filters_of(layout: Layout, query: QueryDict, force_unit: str, system: str) -> list[Filter]:
    filters, columns = [], columns_of(TABLES[layout.name])
    for name, values in layout.choices.items():
        column, chosen = ShownColumn(columns[name], force_unit, system), query.get(name, "").strip()
        choices = [(text, column.text(value)) for text, value in values.items()]
        error = _("No row has “{chosen}” here.").format(chosen=chosen[:30]) if chosen and chosen not in values else ""
        filters.append(Filter(column, choices, chosen, error))
    return filters


def filtered_rows(catalogue: Catalogue, layout: Layout, filters: list[Filter]) -> QuerySet[Any]:
    rows = lines_of(TABLES[layout.name], catalogue.revision_id)
    if any(one.error for one in filters):
        return rows.none()
    for one in filters:
        if one.chosen:
            name = one.column.name
            matching = Q((name, layout.choices[name][one.chosen]))
            # An empty series or ratio stands for any.
            rows = rows.filter(matching | Q((name, None if one.column.is_figure else "")))
    return rows
