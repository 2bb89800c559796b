"""Which table a sheet holds, and whether its headers fit."""

import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches

from catalogue.importing.columns import NEWTONS, columns_of, headers_of, needed_columns
from catalogue.models import Line
from catalogue.sheets import Sheet, header_key

Tables = Mapping[str, type[Line]]

_A_FIGURE_OR_BASIS = re.compile(r"[-+.,]?\d|(withheld|derived)$", re.IGNORECASE)


def known_headers(tables: Tables) -> list[str]:
    """Also torques and forces without a unit, so that their message can say what is missing."""
    return [header for model in tables.values() for header in (*headers_of(model), *columns_of(model))]


def table_named(title: str, tables: Tables) -> str | None:
    key = header_key(title)
    for name, model in tables.items():
        if key in map(header_key, (name, str(model._meta.verbose_name), str(model._meta.verbose_name_plural))):
            return name
    return None


def table_of(sheet: Sheet, tables: Tables) -> str | None:
    """The table that the title names, else the one that the headers fit best. None where they do not tell."""
    if len(tables) == 1:
        return next(iter(tables))
    if named := table_named(sheet.title, tables):
        return named

    def fit(name: str) -> tuple[int, bool, int]:
        model = tables[name]
        found = {headers_of(model)[header][0].name for header in sheet.headers if header in headers_of(model)}
        found |= columns_of(model).keys() & sheet.headers
        missing = sum(column.name not in found for column in needed_columns(model))
        return len(found), header_key(name) in header_key(sheet.title), -missing

    best, second = sorted(tables, key=fit, reverse=True)[:2]
    return best if fit(best) > fit(second) else None


def side_notes(sheet: Sheet, model: type[Line]) -> list[str]:
    """People's own columns, which can be skipped: they hold no figures and resemble none of the table's."""
    found = []
    for place, header in enumerate(sheet.headers):
        if header in sheet.unknown_headers and not _resembled(header, sheet, model, "N"):
            cells = (row.cells[place] for row in sheet.rows)
            if all(isinstance(cell, str) and not _A_FIGURE_OR_BASIS.match(cell) for cell in cells):
                found.append(header)
    return found


def _resembled(header: str, sheet: Sheet, model: type[Line], force_unit: str) -> str | None:
    absent = [
        column.header(force_unit)
        for column in columns_of(model).values()
        if not any(column.header(unit) in sheet.headers for unit in NEWTONS)
    ]
    return next(iter(get_close_matches(header.casefold()[:60], absent, n=1)), None)


def header_faults(sheet: Sheet, model: type[Line], force_unit: str, *, merge: bool) -> Iterator[tuple[str, str]]:
    """An unknown column is an error: skipping a mistyped one would drop a limit."""
    headers, columns = headers_of(model), columns_of(model)
    found = set()
    for header in sheet.headers:
        if header in headers:
            name = headers[header][0].name
            if name in found:
                yield header, "The file has this column in two units. Keep one."
            found.add(name)
        elif header in columns:
            found.add(header)
            yield header, f"Give the unit: {' or '.join(columns[header].header(unit) for unit in NEWTONS)}."
        else:
            close = _resembled(header, sheet, model, force_unit)
            advice = f"Do you mean {close}?" if close else "Remove it, or see the template."
            yield header[:60], f"The {model._meta.verbose_name_plural} table has no such column. {advice}"
    for column in needed_columns(model):
        if column.name not in found and (not merge or column.name in model.KEY):
            yield column.header(force_unit), f"This column is missing. {column.field.help_text}".strip()
