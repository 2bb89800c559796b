"""The unit of a drive list's figures, wherever the file states it: header, row of units, title or cell format."""

import re
from collections.abc import Iterable
from dataclasses import replace
from math import isclose

from catalogue.messages import Message
from catalogue.numbers import NumberError
from catalogue.sheets import Cell, CellError, Labelled, Sheet, SheetError, header_key, number_text
from catalogue.sheets.cells import is_figure
from catalogue.sheets.headers import has_figures
from catalogue.unit_names import unit_named, units_mentioned
from configurator.drive_lists.columns import (
    COLUMN_FIELDS,
    QUANTITY,
    Column,
    depends_on_units,
    in_unit,
    is_header,
    unit_for,
)
from configurator.inputs.field_types import Number
from configurator.inputs.quantities import METRIC, US
from configurator.inputs.typed_units import read_quantity

_LOADS = (COLUMN_FIELDS["output_torque_nm"], COLUMN_FIELDS["output_power_kw"])
_BEFORE_A_UNIT = re.compile(r"\b(?:in|en|power|torque)s?\b|[(\[:]", re.IGNORECASE)
_A_US_TITLE = re.compile(r"\b(imperial|U\.?S\.? (customary|units))\b", re.IGNORECASE)
_A_METRIC_TITLE = re.compile(r"\b(metric|SI) units\b", re.IGNORECASE)
_A_QUANTITY = re.compile(
    "torque|power|speed|thrust|force|moment|leistung|drehzahl|kraft|coppia|potenza|velocita|couple|puissance|vitesse"
)


def with_row_of_units(sheet: Sheet, columns: list[Column]) -> list[Column]:
    """Raises `SheetError` for a unit that does not fit: as one bad row it would leave the others in the wrong unit."""
    stated = []
    for header, column in zip(sheet.headers, columns, strict=True):
        row, text = sheet.units.get(header, (0, ""))
        field = column.field
        is_symbol = field.symbol and header_key(text) == header_key(field.symbol) and not unit_named(text)
        if not text or is_symbol or field.kind not in ("number", "cycle"):
            stated.append(column)
            continue
        names = {"row": row, "unit": text[:40], "header": sheet.typed[header][:60]}
        if (unit := unit_for(field, text)) is None:
            raise SheetError(
                Message(
                    "Row {row} holds units, and “{unit}” is not one that “{header}” can be read in."
                    " Convert the figures, or remove the row if it holds no units.",
                    **names,
                )
            )
        if column.system and unit != column.unit_of_bare_numbers:
            raise SheetError(
                Message(
                    "Row {row} holds units, and its “{unit}” disagrees with the header “{header}”. Correct one.",
                    **names,
                )
            )
        stated.append(in_unit(field, unit))
    return stated


def refuse_stray_units(sheet: Sheet, columns: list[Column], system: str) -> None:
    """Words that are neither a header nor a row of units may still change what the figures round them mean."""
    remarks = list(sheet.remarks)
    for row in sheet.rows:
        wordy = not has_figures(row.cells)
        alone = sum(cell != "" for cell in row.cells) == 1
        for place, (column, cell) in enumerate(zip(columns, row.cells, strict=True)):
            if not isinstance(cell, str) or not cell or is_figure(cell):
                continue
            is_unit = (wordy or row is sheet.rows[0]) and unit_for(column.field, cell)
            is_heading = is_header(cell) or (wordy and (place or not alone) and _names_a_column(cell))
            among_figures = isinstance(column.field, Number) and (is_unit or is_heading)
            if among_figures or (wordy and _announces_another_load(cell, columns)):
                raise SheetError(
                    Message(
                        "Row {row} holds units or column names, such as “{text}”, that cannot be matched to the"
                        " columns. Name each unit in its column's header, as in “Output torque (lbf·ft)”, or in each"
                        " cell.",
                        row=row.number,
                        text=cell[:40],
                    )
                )
            if wordy:
                remarks.append((row.number, cell))
    for number, text in remarks:
        # A title gives way to a header that names its unit, but a remark among the rows may announce a change.
        in_doubt = [column for column in columns if column.system is None or number > sheet.header_row]
        if column_in_doubt := _contradicted(text, in_doubt, system):
            raise SheetError(
                Message(
                    "Row {row} says “{text}”, but “{label}” would be read in another unit."
                    " Name the unit in the column's header, as in “Output torque (lbf·ft)”, and remove the remark.",
                    row=number,
                    text=text[:60],
                    label=column_in_doubt.field.label,
                )
            )


def _names_a_column(text: str) -> bool:
    return bool(unit_named(text) or any(units_mentioned(text)) or _A_QUANTITY.search(header_key(text)))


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


def other_unit_shown(column: Column, cells: Iterable[Cell], system: str) -> str:
    """A unit in the formats of a column whose header names none, which its unformatted cells may be in as well."""
    usual = replace(column, system=system).unit_of_bare_numbers
    shown = (unit_for(column.field, cell.label) for cell in cells if isinstance(cell, Labelled))
    return "" if column.system else next((unit for unit in shown if unit and unit != usual), "")


def labelled_figure(column: Column, cell: Labelled) -> tuple[Column, float]:
    """The cell's number, and the column as it is in the unit that the cell's format shows."""
    field = column.field
    if field is QUANTITY and unit_named(cell.label) == "pcs":
        return column, cell.number
    if (unit := unit_for(field, cell.label)) is None:
        raise CellError(
            Message(
                "The cell's format shows “{unit}”, which is not a unit that this column can be read in.",
                unit=cell.label[:40],
            )
        )
    shown = in_unit(field, unit)
    if column.system and unit != column.unit_of_bare_numbers and not _only_scaled(column, shown, cell):
        raise CellError(
            Message(
                "The cell's format shows {shown}, but the column is in {unit}. Correct one of them.",
                shown=unit,
                unit=column.unit_of_bare_numbers,
            )
        )
    return shown, cell.number


def _only_scaled(column: Column, shown: Column, cell: Labelled) -> bool:
    """A column in N may show 12,000 as 12 kN."""
    if not isinstance(field := column.field, Number) or cell.stored == cell.number:
        return False
    try:
        held, seen = (
            read_quantity(f"{number_text(number)} {each.unit}", field.quantity, each.system or METRIC, ".")
            for each, number in ((column, cell.stored), (shown, cell.number))
        )
    except NumberError:
        return False
    return isclose(held, seen, rel_tol=1e-6)
