"""From a file to its rows, each a valid application or its faults."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass
from typing import Any

from django.utils.translation import gettext as _

from catalogue.messages import Message
from catalogue.numbers import read_decimal
from catalogue.sheets import Cell, CellError, Labelled, Sheet, SheetError, SheetRow, flag_of, read_sheets, text_of
from catalogue.sheets.sheet import row_list
from catalogue.sheets.totals import is_word_for_total, speaks_of_a_total
from catalogue.snapshot import Catalogue
from configurator.drive_lists.columns import COLUMNS, QUANTITY, TAG, Column, columns_named, is_header
from configurator.drive_lists.stray_units import refuse_stray_units
from configurator.drive_lists.units import labelled_figure, other_unit_shown, with_row_of_units
from configurator.inputs import InvalidApplication, as_json, read_application
from configurator.inputs.field_types import Number, Style
from configurator.inputs.quantities import METRIC
from configurator.inputs.reading import Errors

MAX_ROWS = 1000
WHOLE_ROW = "row"
"""The key of an error that belongs to no one column."""
_WITH_NUMBERS = ("number", "cycle")
_BARE_NUMBER = re.compile(r"[-+−]?[\d.,'’\s]+(?:[eE][-+]?\d+)?")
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
    sheets = read_sheets(name, content, COLUMNS, MAX_ROWS, is_header=is_header, unit_rows=True)
    # One known word, such as "Drive" on a cover sheet, does not make a list.
    titles = {sheet.title for sheet in sheets if sum(map(is_header, sheet.headers)) > 1}
    titles = titles or {sheet.title for sheet in sheets if sheet.headers}
    notices: list[str] = []
    entries = []
    for sheet in sheets:
        if sheet.title not in titles:
            notices += [
                _("The sheet “{title}” was skipped: it has no row of column names.").format(title=sheet.title),
                *sheet.omissions,
            ]
            continue
        layout = _Layout(sheet, system)
        prefix = f"{sheet.title}, " if len(titles) > 1 else ""
        found = [_entry(f"{prefix}{row.number}", row, layout, catalogues) for row in sheet.rows]
        about_rows = [*sheet.omissions, *_row_notices(sheet, found)]
        notices += [sheet.notice, *(f"{sheet.title}: {text}" if prefix else text for text in about_rows)]
        notices += layout.notices()
        entries += found
    if not entries:
        omissions = (text for sheet in sheets for text in sheet.omissions)
        raise SheetError(" ".join([_("There are no rows under the column names."), *omissions]))
    return Contents(entries, list(dict.fromkeys(filter(None, notices))))


def _row_notices(sheet: Sheet, entries: list[Entry]) -> Iterator[str]:
    rows = zip(sheet.rows, entries, strict=True)
    if like_totals := [row.number for row, entry in rows if not entry.errors and speaks_of_a_total(entry.tag)]:
        yield Message(
            "Rows named like totals were sized as drives, since they do not add up the rows above: {rows}.",
            rows=row_list(like_totals),
        )


class _Layout:
    """How the cells under one header are read."""

    def __init__(self, sheet: Sheet, system: str) -> None:
        typed = [sheet.typed[header] for header in sheet.headers]
        self._hidden = [sheet.typed[header] for header in sheet.hidden_headers]
        self.columns = with_row_of_units(sheet, columns_named(typed, self._hidden))
        refuse_stray_units(sheet, self.columns, system)
        named = list(zip(sheet.headers, self.columns, strict=True))
        self._system = system
        self._mark = sheet.decimal_mark(header for header, column in named if column.field.kind in _WITH_NUMBERS)
        self._shown = {
            column.field.name: other_unit_shown(column, sheet.column(name), system) for name, column in named
        }
        self._assumed: dict[str, None] = {}

    def notices(self) -> Iterator[str]:
        """What was assumed for the cells read so far."""
        if self._hidden:
            yield Message("Hidden columns were read like the others: {names}.", names=_quoted(self._hidden))
        if self._assumed:
            if self._system == METRIC:
                notice = _("No unit is named for {columns}, so bare numbers were read in metric units.")
            else:
                notice = _("No unit is named for {columns}, so bare numbers were read in US units.")
            yield notice.format(columns=_quoted(self._assumed))

    def value(self, column: Column, cell: Cell) -> Any:
        """The cell as the API would be sent it, in metric units."""
        field = column.field
        if field.kind == "flag":
            return flag_of(cell)
        if isinstance(cell, Labelled) and isinstance(field, Number):
            column, cell = labelled_figure(column, cell)
        text, mark = text_of(cell), self._mark if isinstance(cell, str) else "."
        if mark is None and field.kind in _WITH_NUMBERS:
            for number in _THREE_AFTER_A_MARK.findall(text):
                read_decimal(number)  # Refuses 1.355, which a form would read as a decimal.
        if field.kind == "cycle" or _BARE_NUMBER.fullmatch(text):
            if shown := self._shown[field.name] if column.system is None else "":
                raise CellError(
                    Message(
                        "Other cells of this column are in {unit}, and this one shows no unit. Give it one.",
                        unit=shown,
                    )
                )
            if column.system is None:
                self._assumed[field.label] = None
            text = f"{text} {column.unit}".rstrip()
        value = field.read(text, Style(column.system or self._system, mark))
        if field.kind == "cycle":
            return [asdict(phase) for phase in value]
        return list(value) if field.kind == "slugs" else value


def _quoted(names: Iterable[str]) -> str:
    return ", ".join(f"“{name}”" for name in names)


def _entry(place: str, row: SheetRow, layout: _Layout, catalogues: Sequence[Catalogue]) -> Entry:
    values: dict[str, Any] = {}
    errors: Errors = {}
    for column, cell in zip(layout.columns, row.cells, strict=True):
        if cell != "":
            try:
                values[column.field.name] = layout.value(column, cell)
            except ValueError as error:
                errors[column.field.name] = [str(error)]
    tag, quantity = values.pop(TAG.name, ""), values.pop(QUANTITY.name, 1)
    if row.problem:
        return Entry(place, tag, None, {}, {WHOLE_ROW: [row.problem]})
    if is_word_for_total(tag):
        return Entry(
            place, tag, None, {}, {WHOLE_ROW: [Message("A row of totals is not a drive. Remove it, or rename it.")]}
        )
    if quantity != int(quantity):
        errors[QUANTITY.name] = [Message("Must be a whole number.")]
    # An unreadable cell still counts as stated, so that its field is not reported as missing as well.
    unreadable = {name: object() for name in errors if name not in (TAG.name, QUANTITY.name)}
    application = {}
    try:
        application = as_json(read_application(values | unreadable, catalogues))
    except InvalidApplication as fault:
        errors = fault.errors | errors
    return Entry(place, tag, None if QUANTITY.name in errors else int(quantity), {} if errors else application, errors)
