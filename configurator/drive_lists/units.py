"""The unit of a drive list's figures, wherever the file states it: header, row of units or cell."""

import re
from collections.abc import Iterable
from dataclasses import replace
from math import isclose

from catalogue.currencies import currencies_named
from catalogue.messages import Message
from catalogue.numbers import NumberError
from catalogue.sheets import Cell, CellError, Labelled, Sheet, SheetError, header_key, number_text
from catalogue.unit_names import unit_named
from configurator.drive_lists.columns import (
    QUANTITY,
    Column,
    in_unit,
    unit_for,
)
from configurator.inputs.field_types import Number
from configurator.inputs.quantities import METRIC
from configurator.inputs.typed_units import read_quantity

_AFTER_A_NUMBER = re.compile(r"[\d.,'’ ]+([^\d.,'’ ].*)")


def with_row_of_units(sheet: Sheet, columns: list[Column]) -> list[Column]:
    """Raises `SheetError` for a unit that does not fit: as one bad row it would leave the others in the wrong unit."""
    stated = []
    for header, column in zip(sheet.headers, columns, strict=True):
        row, text = sheet.units.get(header, (0, ""))
        field = column.field
        is_about_prices = row < sheet.header_row and currencies_named(text)
        if not text or is_own_symbol(column, text) or is_about_prices or field.kind not in ("number", "cycle"):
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


def is_own_symbol(column: Column, text: str) -> bool:
    """M₂ over a torque, which is also written T₂."""
    symbol = column.field.symbol
    return bool(symbol) and re.sub(r"^t(?=\d)", "m", header_key(text)) == header_key(symbol) and not unit_named(text)


def typed_unit(cell: Cell) -> str:
    return found[1] if isinstance(cell, str) and (found := _AFTER_A_NUMBER.fullmatch(cell[:60])) else ""


def other_unit_shown(column: Column, cells: Iterable[Cell], system: str) -> str:
    """A unit that the bare numbers of a column whose header names none may be in as well: one in its cells' formats,
    or one typed in its first cell alone, as printed tables do.
    """
    if column.system:
        return ""
    texts = [cell for cell in cells if cell != ""]
    labels = [cell.label for cell in texts if isinstance(cell, Labelled)]
    units = [unit_for(column.field, typed) if (typed := typed_unit(cell)) else None for cell in texts]
    if units and units[0] and not any(units[1:]):
        labels.append(units[0])
    usual = replace(column, system=system).unit_of_bare_numbers
    return next((unit for label in labels if (unit := unit_for(column.field, label)) and unit != usual), "")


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
