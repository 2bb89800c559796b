"""From a file to its rows, each a valid application or its faults."""

import re
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from catalogue.numbers import NumberError, read_decimal
from catalogue.sheets import Cell, Sheet, SheetError, SheetRow, flag_of, header_key, read_sheets, text_of
from catalogue.snapshot import Catalogue
from configurator.drive_lists.columns import COLUMNS, QUANTITY, TAG, Column, columns_named
from configurator.inputs import InvalidApplication, as_json, read_application
from configurator.inputs.field_types import Number, Style
from configurator.inputs.quantities import METRIC
from configurator.inputs.reading import Errors
from configurator.inputs.typed_units import read_quantity

MAX_ROWS = 1000
WHOLE_ROW = "row"
"""The key of an error that belongs to no one column."""
_TOTALS = ("total", "totals", "subtotal", "grandtotal", "sum")
_WITH_NUMBERS = ("number", "cycle")
_NUMBER = re.compile(r"[.,]?\d(?:[\d.,'’\s]*\d)?")
_THREE_AFTER_A_MARK = re.compile(r"(?<![\d.,])\d{1,3}[.,]\d{3}(?![\d.,])")


@dataclass(frozen=True)
class Entry:
    place: str
    """Its row as a spreadsheet numbers it, after the worksheet's title if there are several."""
    tag: str
    quantity: int | None
    application: dict[str, Any]
    """As the API's request body; empty if there are errors."""
    errors: Errors


@dataclass(frozen=True)
class Contents:
    entries: list[Entry]
    notices: list[str]


def read_drive_list(name: str, content: bytes, catalogues: Sequence[Catalogue], system: str = METRIC) -> Contents:
    """`system` holds for columns whose header names no unit. Raises `SheetError` if the whole file is at fault."""
    sheets = read_sheets(name, content, COLUMNS, MAX_ROWS)
    # One known word, such as "Drive" on a cover sheet, does not make a list.
    lists = [sheet for sheet in sheets if len(sheet.headers) - len(sheet.unknown_headers) > 1]
    lists = lists or [sheet for sheet in sheets if sheet.headers]
    notices = [sheet.notice for sheet in lists if sheet.notice]
    notices += [
        f"The sheet “{sheet.title}” was skipped: it has no row of column names."
        for sheet in sheets
        if sheet not in lists
    ]
    entries = []
    for sheet in lists:
        columns, mark = columns_named(sheet.headers), _decimal_mark(sheet)
        if sheet.rows:
            _refuse_row_of_units(sheet.rows[0], columns)
        if unitless := [f"“{column.field.label}”" for column in columns if column.system is None]:
            units = "metric" if system == METRIC else "US"
            notices.append(f"No unit is named for {', '.join(unitless)}, so bare numbers were read in {units} units.")
        columns = [replace(column, system=column.system or system) for column in columns]
        prefix = f"{sheet.title}, " if len(lists) > 1 else ""
        entries += [_entry(f"{prefix}{row.number}", row, columns, mark, catalogues) for row in sheet.rows]
    if not entries:
        raise SheetError("There are no rows under the column names.")
    return Contents(entries, list(dict.fromkeys(notices)))


def _refuse_row_of_units(row: SheetRow, columns: list[Column]) -> None:
    """As one bad row it would leave every other row read in the wrong unit."""
    for column, cell in zip(columns, row.cells, strict=True):
        if isinstance(column.field, Number) and isinstance(cell, str) and (unit := cell.strip("[]() "))[:1].isalpha():
            try:
                read_quantity(f"1 {unit}", column.field.quantity)
            except NumberError:
                continue
            raise SheetError(
                f"Row {row.number} holds units, such as “{unit}”. Remove it, and name each unit in its column's"
                " header, as in “Output torque (lbf·ft)”, or in each cell."
            )


def _decimal_mark(sheet: Sheet) -> str | None:
    """Numbers with a unit and those in a cycle count too: `7,5 kW` shows the mark, and `1.400 Nm` casts doubt on it."""
    places = [place for place, header in enumerate(sheet.headers) if COLUMNS[header].field.kind in _WITH_NUMBERS]
    texts = {cell for row in sheet.rows for place in places if isinstance(cell := row.cells[place], str)}
    numbers = [SheetRow(0, (number,)) for text in texts for number in _NUMBER.findall(text)]
    return replace(sheet, headers=["numbers"], rows=numbers).decimal_mark(["numbers"])


def _entry(
    place: str, row: SheetRow, columns: list[Column], mark: str | None, catalogues: Sequence[Catalogue]
) -> Entry:
    values: dict[str, Any] = {}
    errors: Errors = {}
    for column, cell in zip(columns, row.cells, strict=True):
        if cell != "":
            try:
                values[column.field.name] = _value(column, cell, mark)
            except ValueError as error:
                errors[column.field.name] = [str(error)]
    tag, quantity = values.pop(TAG.name, ""), values.pop(QUANTITY.name, 1)
    if row.problem:
        return Entry(place, tag, None, {}, {WHOLE_ROW: [row.problem]})
    if header_key(tag) in _TOTALS:
        return Entry(place, tag, None, {}, {WHOLE_ROW: ["A row of totals is not a drive. Remove it, or rename it."]})
    if quantity != int(quantity):
        errors[QUANTITY.name] = ["Must be a whole number."]
    # An unreadable cell still counts as stated, so that its field is not reported as missing as well.
    unreadable = {name: object() for name in errors if name not in (TAG.name, QUANTITY.name)}
    application = {}
    try:
        application = as_json(read_application(values | unreadable, catalogues))
    except InvalidApplication as fault:
        errors = fault.errors | errors
    return Entry(place, tag, None if QUANTITY.name in errors else int(quantity), {} if errors else application, errors)


def _value(column: Column, cell: Cell, mark: str | None) -> Any:
    """The cell as the API would be sent it, in metric units."""
    field = column.field
    if field.kind == "flag":
        return flag_of(cell)
    text = text_of(cell)
    if not isinstance(cell, str):
        mark = "."
    elif mark is None and field.kind in _WITH_NUMBERS:
        for number in _THREE_AFTER_A_MARK.findall(text):
            read_decimal(number)  # Refuses 1.355, which a form would read as a decimal.
    value = field.read(text, Style(column.system or METRIC, mark))
    if field.kind == "cycle":
        return [asdict(phase) for phase in value]
    return list(value) if field.kind == "slugs" else value
