"""Which table a sheet holds, and whether its headers fit."""

import re
from collections.abc import Iterator, Mapping

from django.utils.translation import gettext as _

from catalogue.hints import keeps_unit, lacks_unit, nearest_name, unit_warning
from catalogue.importing.columns import NEWTONS, columns_of, headers_of, needed_columns
from catalogue.models import Line
from catalogue.sheets import Labelled, Sheet, header_key
from catalogue.sheets.remarks import other_unit_declared, states_a_factor
from catalogue.translation import in_english
from catalogue.unit_names import same_kind, unit_named

Tables = Mapping[str, type[Line]]

_A_FIGURE_OR_BASIS = re.compile(r"[-+.,]?\d|(withheld|derived)$", re.IGNORECASE)
_A_SIGN = re.compile(r"[%\"″$€£]")


def known_headers(tables: Tables) -> list[str]:
    """Also torques and forces without a unit, so that their message can say what is missing."""
    return [header for model in tables.values() for header in (*headers_of(model), *columns_of(model))]


def join_units(sheet: Sheet, tables: Tables) -> None:
    """`Rated torque` above `daN·m` is the header `rated_torque_danm`."""
    known = {header_key(header): header for model in tables.values() for header in headers_of(model)}
    for header, (_row, unit) in list(sheet.units.items()):
        joined = known.get(header_key(f"{header} {unit_named(unit) or unit}"))
        if joined and joined not in sheet.headers:
            sheet.rename(header, joined)


def unit_faults(sheet: Sheet, model: type[Line]) -> Iterator[tuple[int, str, str]]:
    """The row, header and message of each unit that is not its column's."""
    for header in sheet.headers:
        column, force_unit = headers_of(model)[header]
        sign = _A_SIGN.search(sheet.typed.get(header, ""))
        row, stated = sheet.units.get(header) or (sheet.header_row, sign[0] if sign else "")
        unit = "%" if column.name == "efficiency" else column.figure_unit(force_unit)
        if not stated or not column.is_figure or unit_named(stated) == unit:
            continue
        if unit:
            message = _("This row gives the unit “{stated}”, but the column is in {unit}. Convert the figures.")
        else:
            message = _("This row gives the unit “{stated}”, but the column takes plain numbers.")
        yield row, header, message.format(stated=stated[:40], unit=unit)
    units = _units_of(sheet, model)
    for remark in sheet.remarks:
        about = [unit for header, unit in units.items() if unit and sheet.is_about(remark, header)]
        if about and not remark.elsewhere and (other_unit_declared(remark, about) or states_a_factor(remark.text)):
            message = _(
                "{source} says “{text}”, but the headers give another unit."
                " Convert the figures if need be, and remove the remark."
            )
            yield 0, "", message.format(source=remark.source, text=remark.text[:60])


def table_named(title: str, tables: Tables) -> str | None:
    key = header_key(title)
    for name, model in tables.items():
        with in_english():  # A file is read the same in every language.
            titles = (name, str(model._meta.verbose_name), str(model._meta.verbose_name_plural))
        if key in map(header_key, titles):
            return name
    return None


def table_of(sheet: Sheet, tables: Tables) -> str | None:
    """The table that the title names, else the one that the headers fit best. None where they do not tell."""
    if len(tables) == 1:
        return next(iter(tables))
    if named := table_named(sheet.title, tables):
        return named

    def fit(name: str) -> tuple[int, bool, int, bool]:
        model = tables[name]
        found = {headers_of(model)[header][0].name for header in sheet.headers if header in headers_of(model)}
        found |= columns_of(model).keys() & sheet.headers
        missing = sum(column.name not in found for column in needed_columns(model))
        return len(found), header_key(name) in header_key(sheet.title), -missing, name == "sizes"

    best, second = sorted(tables, key=fit, reverse=True)[:2]
    return best if fit(best) > fit(second) else None


def side_notes(sheet: Sheet, model: type[Line]) -> list[str]:
    """People's own columns, which can be skipped: they hold no figure or unit, and resemble none of the table's."""
    found = []
    for place, header in enumerate(sheet.headers):
        if header in sheet.unknown_headers and not (
            resembled(header, sheet, model, "N") or _other_unit_in(header, sheet, model)
        ):
            cells = (row.cells[place] for row in sheet.rows)
            if all(
                isinstance(cell, str) and not isinstance(cell, Labelled) and not _A_FIGURE_OR_BASIS.match(cell)
                for cell in cells
            ):
                found.append(header)
    return found


def _units_of(sheet: Sheet, model: type[Line]) -> dict[str, str]:
    known = headers_of(model)
    return {header: known[header][0].figure_unit(known[header][1]) for header in sheet.headers if header in known}


def _other_unit_in(header: str, sheet: Sheet, model: type[Line]) -> str | None:
    """A column of units beside the figures, where it disagrees with their headers."""
    units = set(_units_of(sheet, model).values())
    named = {unit_named(cell) or "" for cell in set(sheet.column(header)) if isinstance(cell, str) and len(cell) > 1}
    return next((other for other in sorted(named - units) if any(same_kind(other, unit) for unit in units)), None)


def resembled(header: str, sheet: Sheet, model: type[Line], force_unit: str) -> str | None:
    """The column that the file lacks and that this header may be a slip for."""
    absent = {
        column.header(unit): column.figure_unit(unit)
        for unit in (force_unit, *NEWTONS)
        for column in columns_of(model).values()
        if not any(column.header(each) in sheet.headers for each in NEWTONS)
    }
    close = nearest_name(header, absent)
    if close is None or keeps_unit(header, close):
        return close
    return headers_of(model)[close][0].header(force_unit)


def _advice(header: str, sheet: Sheet, model: type[Line], force_unit: str) -> str:
    if other := _other_unit_in(header, sheet, model):
        return _("It says that figures are in {unit}: convert them before you remove it.").format(unit=other)
    close = resembled(header, sheet, model, force_unit)
    if close is None:
        return _("Remove it, or see the template.")
    column, declared = headers_of(model)[close]
    unit = column.figure_unit(declared)
    if not unit or keeps_unit(header, close):
        return _("Do you mean {name}?").format(name=close)
    if lacks_unit(header, close):
        return _("Do you mean {name}? Its figures are in {unit}.").format(name=close, unit=unit)
    return unit_warning(close, unit)


def header_faults(sheet: Sheet, model: type[Line], force_unit: str, *, merge: bool) -> Iterator[tuple[str, str]]:
    """An unknown column is an error: skipping a mistyped one would drop a limit."""
    headers, columns = headers_of(model), columns_of(model)
    found = set()
    for header in sheet.headers:
        if header in headers:
            name = headers[header][0].name
            if name in found:
                yield header, _("The file has this column in two units. Keep one.")
            found.add(name)
        elif header in columns:
            found.add(header)
            yield (
                header,
                _("Give the unit: {first} or {second}.").format(
                    first=columns[header].header("N"), second=columns[header].header("daN")
                ),
            )
        else:
            advice = _advice(header, sheet, model, force_unit)
            if header in sheet.hidden_headers:
                advice += " " + _("It is hidden in the sheet.")
            yield (
                header[:60],
                _("The {verbose_name_plural} table has no such column. {advice}").format(
                    verbose_name_plural=model._meta.verbose_name_plural, advice=advice
                ),
            )
    for column in needed_columns(model):
        if column.name not in found and (not merge or column.name in model.KEY):
            yield (
                column.header(force_unit),
                _("This column is missing. {help_text}").format(help_text=column.field.help_text).strip(),
            )
