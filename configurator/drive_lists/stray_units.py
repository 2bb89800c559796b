"""Words round a drive list's figures that leave their unit in doubt."""

import re
from collections.abc import Iterable
from dataclasses import replace

from django.utils.translation import gettext as _

from catalogue.messages import Message
from catalogue.sheets import Sheet, SheetError, SheetRow
from catalogue.sheets.cells import is_figure
from catalogue.sheets.headers import has_figures
from catalogue.sheets.remarks import (
    Remark,
    in_row,
    names_a_quantity,
    other_unit_declared,
    speaks_of_figures,
    states_a_factor,
)
from catalogue.sheets.unit_rows import is_multiple_of_a_unit, may_be_a_unit, says_something, spells_out_a_unit
from catalogue.unit_names import same_kind, unit_named, units_mentioned
from configurator.drive_lists.columns import (
    COLUMN_FIELDS,
    TAG,
    Column,
    depends_on_units,
    is_header,
    unit_for,
)
from configurator.drive_lists.units import is_own_symbol, typed_unit
from configurator.inputs.field_types import Number
from configurator.inputs.quantities import METRIC, US

_LOADS = (COLUMN_FIELDS["output_torque_nm"], COLUMN_FIELDS["output_power_kw"])
_BEFORE_A_UNIT = re.compile(r"\b(?:in|en|power|torque)s?\b|[(\[:]", re.IGNORECASE)
_A_US_TITLE = re.compile(r"\b(imperial|U\.?S\.? (customary|units))\b", re.IGNORECASE)
_A_METRIC_TITLE = re.compile(r"\b(metric|SI) units\b", re.IGNORECASE)
_A_TITLE_BLOCK = re.compile(
    r":$|\b(proje[ck]t|customer|client|kunde|company|firma|author|by|date|datum|rev\w*|job|order|site|plant|status"
    r"|currency)\b",
    re.IGNORECASE,
)
_AFTER_IN = re.compile(r"\bin (\S+(?: \S+)?)")
_A_SYMBOL = re.compile(r"[A-Za-z][a-zA-Z]?[\d₁₂]|[MTPFn]")


def refuse_stray_units(sheet: Sheet, columns: list[Column], system: str) -> None:
    """Words that are neither a header nor a row of units may still change what the figures round them mean."""
    remarks = [*sheet.remarks, Remark(sheet.title.replace("_", " "), Message("The name of the sheet or file"))]
    _refuse_words_above(sheet, columns)
    for row in sheet.rows:
        wordy = not has_figures(row.cells)
        for place, (column, cell) in enumerate(zip(columns, row.cells, strict=True)):
            if not isinstance(cell, str) or not cell:
                continue
            if _is_stray(sheet, row, place, column, wordy) or (wordy and _announces_another_load(cell, columns)):
                raise _unmatched(row.number, cell)
            if wordy:
                remarks.append(in_row(row.number, cell))
            elif column.field is TAG and names_a_quantity(cell):
                remarks.append(in_row(row.number, cell)._replace(row=0, elsewhere=True))
    for remark in remarks:
        if column_in_doubt := _in_doubt(remark, sheet, columns, system):
            message = _(
                "{source} says “{text}”, but “{label}” would be read in another unit."
                " Name the unit in the column's header, as in “Output torque (lbf·ft)”, and remove the remark."
            )
            label = column_in_doubt.field.label
            raise SheetError(message.format(source=remark.source, text=remark.text[:60], label=label))


def _unmatched(row: int, text: str) -> SheetError:
    message = _(
        "Row {row} holds units or column names, such as “{text}”, that cannot be matched to the columns."
        " Name each unit in its column's header, as in “Output torque (lbf·ft)”, or in each cell."
    )
    return SheetError(message.format(row=row, text=text[:40]))


def _refuse_words_above(sheet: Sheet, columns: list[Column]) -> None:
    """A word that stands over a column with no unit may be its unit, unless a label says otherwise: “Author: Bob”."""
    for number, cells in sheet.above[-2:]:
        filled = sum(cell != "" for cell in cells)
        for place, column in zip(sheet.places, columns, strict=True):
            text = cells[place] if column.system is None and (filled > 1 or place) and place < len(cells) else ""
            if not isinstance(text, str) or is_figure(text) or is_own_symbol(column, text) or names_a_quantity(text):
                continue
            names_someone = filled == 2 and cells[0] != "" and place and text.istitle()
            is_labelled = names_someone or _A_TITLE_BLOCK.search(str(cells[0]))
            is_one_word = " " not in text and not has_figures(cells)
            if spells_out_a_unit(text) or (is_one_word and not is_labelled and may_be_a_unit(text)):
                raise _unmatched(number, text)


def _is_stray(sheet: Sheet, row: SheetRow, place: int, column: Column, wordy: bool) -> bool:
    """Whether text among figures may be a unit or a column's name, so that the rows under it would be misread."""
    text, first = str(row.cells[place]), row is sheet.rows[0]
    if not isinstance(column.field, Number):
        return False
    if is_figure(text):
        return first and column.system is None and _is_a_multiple_for_the_column(sheet, place)
    if is_header(text) or ((wordy or first) and unit_for(column.field, text)):
        return True
    if not wordy or (place == 0 and sum(cell != "" for cell in row.cells) == 1):
        return False
    if unit_named(text) or any(units_mentioned(text)) or names_a_quantity(text):
        return True
    if row is sheet.rows[-1] or is_own_symbol(column, text) or not says_something(text):
        return False
    return may_be_a_unit(text) if column.system is None else bool(_A_SYMBOL.fullmatch(text)) or spells_out_a_unit(text)


def _is_a_multiple_for_the_column(sheet: Sheet, place: int) -> bool:
    """`10 Nm` over bare numbers, in a first row that has one figure, or no tag where the next has one."""
    if len(sheet.rows) < 2 or not is_multiple_of_a_unit(sheet.rows[0].cells[place]):
        return False
    first, second = (row.cells for row in sheet.rows[:2])
    lacks_a_tag = first[0] == "" and second[0] != "" and not is_figure(second[0])
    return not typed_unit(second[place]) and (lacks_a_tag or sum(map(is_figure, first)) == 1)


def _in_doubt(remark: Remark, sheet: Sheet, columns: list[Column], system: str) -> Column | None:
    """Any mention of another unit counts against a column that names none, and among the rows, where it may announce
    a change. Against a header's own unit it takes a plain statement: “Torques in daNm”.
    """
    text = remark.text
    about = [column for header, column in zip(sheet.headers, columns, strict=True) if sheet.is_about(remark, header)]
    bare = [column for column in about if column.system is None]
    if remark.elsewhere:
        is_general = speaks_of_figures(text) or _A_US_TITLE.search(text)
        return _contradicted(text, bare, system) if is_general else None
    loads = [column for column in about if depends_on_units(column.field)]
    if loads and states_a_factor(text):
        return loads[0]
    if bare and speaks_of_figures(text):
        unknown = (words for words in _AFTER_IN.findall(text) if not any(units_mentioned(words)))
        if any(map(spells_out_a_unit, unknown)):
            return bare[0]
    among_rows = remark.place is None and remark.row > sheet.header_row
    if column := _contradicted(text, about if among_rows else bare, system):
        return column
    units = {column: replace(column, system=column.system or system).unit_of_bare_numbers for column in about}
    declared = other_unit_declared(remark, units.values())
    return next((column for column, unit in units.items() if same_kind(unit, declared)), None) if declared else None


def _announces_another_load(text: str, columns: list[Column]) -> bool:
    """“Mixers, in kW” among rows of torques."""
    absent = [load for load in _LOADS if not any(column.field.name == load.name for column in columns)]
    announced = _BEFORE_A_UNIT.split(text, maxsplit=1)[1:]
    return any(unit_for(load, unit) for rest in announced for unit in units_mentioned(rest) for load in absent)


def _contradicted(text: str, columns: Iterable[Column], system: str) -> Column | None:
    mentioned = list(units_mentioned(text))
    named_system = US if _A_US_TITLE.search(text) else METRIC if _A_METRIC_TITLE.search(text) else None
    for column in columns:
        read_as = replace(column, system=column.system or system)
        units = {unit_for(column.field, unit) for unit in mentioned} - {None, read_as.unit_of_bare_numbers}
        if units or (named_system not in (None, read_as.system) and depends_on_units(column.field)):
            return column
    return None
