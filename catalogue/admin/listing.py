"""A table's list page: its columns, filters and search."""

import re
from typing import Any

from django.contrib import admin
from django.db import models
from django.db.models import Count, Q, QuerySet
from django.utils.html import format_html

from catalogue.admin.labels import badge, column_label
from catalogue.importing.columns import Column, columns_of
from catalogue.models import Line
from catalogue.numbers import NumberError, read_typed

FILTERED = ("family", "table", "series", "size", "input_speed_rpm", "poles", "bearings", "industry")
MAX_TERMS = 10


class ValuesFilter(admin.AllValuesFieldListFilter):
    """Sizes in the order 32, 40, 100, and speeds without a decimal point."""

    def __init__(self, field: Any, request: Any, params: Any, model: Any, model_admin: Any, field_path: str) -> None:
        super().__init__(field, request, params, model, model_admin, field_path)
        column = columns_of(model)[field_path]
        texts = filter(None, map(column.show, self.lookup_choices))
        self.lookup_choices: Any = sorted(texts, key=lambda text: re.sub(r"\d+", lambda n: n[0].zfill(9), text))
        self.title = column_label(column, "").lower()

    def has_output(self) -> bool:
        return len(self.lookup_choices) > 1 or bool(self.used_parameters)


def filters(model: type[Line]) -> list[Any]:
    columns = columns_of(model)
    chosen = [name for name, column in columns.items() if column.choices and name != "peak_basis"]
    return [*chosen, *((name, ValuesFilter) for name in FILTERED if name in columns)]


def columns_in_use(rows: QuerySet[Any], force_unit: str) -> list[Any]:
    """A family leaves many of a table's columns empty; those are not shown."""
    model: type[Line] = rows.model
    columns = columns_of(model)
    counts = rows.aggregate(**{f"n_{name}": Count("id", filter=_filled(column)) for name, column in columns.items()})
    used = [column for name, column in columns.items() if counts[f"n_{name}"]] or list(columns.values())
    return [_cell(column, force_unit, first=column is used[0]) for column in used]


def _filled(column: Column) -> Q:
    if column.is_figure:
        return Q(**{f"{column.name}__isnull": False})
    return ~Q(**{column.name: False if isinstance(column.field, models.BooleanField) else ""})


def _cell(column: Column, force_unit: str, *, first: bool) -> Any:
    @admin.display(description=column_label(column, force_unit), ordering=column.name)
    def cell(row: Line) -> str:
        text = column.show(getattr(row, column.name))
        if column.name == "basis":
            return badge(text)
        if column.name == "note":
            return format_html('<span class="note" title="{0}">{0}</span>', text)
        return text or ("all" if first else "")  # The first cell is the row's link, so it cannot be empty.

    cell.__name__ = "figure" if column.is_figure else "text"  # The admin makes a CSS class of it.
    return cell


def search(rows: QuerySet[Any], text: str) -> QuerySet[Any]:
    """Each word must be in some column. A number must equal a size or a figure of the key: 20 does not find 200."""
    model: type[Line] = rows.model
    columns = columns_of(model).values()
    texts = [column.name for column in columns if isinstance(column.field, models.CharField)]
    for term in text.replace("\x00", "").split()[:MAX_TERMS]:
        try:
            number = float(read_typed(term))
        except NumberError:
            short = len(term) < 3  # The V of "R V" is in nearly every note.
            lookups = [(f"{name}__icontains", term) for name in texts if not short or name in model.KEY]
            tests = [Q(lookup) for lookup in lookups]
        else:
            word = rf"(^|[| ]){re.escape(term)}($|[| A-Za-z])"
            tests = [Q((f"{name}__regex", word)) for name in texts if name in model.KEY]
            tests += [
                Q((column.name, number))
                for column in columns
                if column.name in model.KEY and isinstance(column.field, models.FloatField)
            ]
        rows = rows.filter(Q(*tests, _connector=Q.OR))
    return rows


def cells_of(row: Line, force_unit: str) -> list[tuple[str, str]]:
    """The label and text of each cell that is filled."""
    texts = ((column, column.show(getattr(row, name))) for name, column in columns_of(type(row)).items())
    return [(column_label(column, force_unit), text) for column, text in texts if text]
