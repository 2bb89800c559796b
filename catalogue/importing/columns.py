"""A table's columns: which headers name them, and how a cell becomes a stored value."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from django.db import models

from catalogue.models import Line
from catalogue.models.fields import LIST_SEPARATOR, Force, NumberList, TextList, Torque, split_list
from catalogue.sheets import Cell, CellError, flag_of, header_key, number_of, number_text, text_of
from catalogue.sheets.cells import unambiguous_text
from catalogue.storage import data_fields

NEWTONS = {"N": 1, "daN": 10}
SMALLEST = Decimal("1e-12")
MAX_WHOLE = 32767
FIGURES = (models.FloatField, models.DecimalField, models.IntegerField)


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    field: "models.Field[Any, Any]"
    default: Any
    choices: dict[str, str]

    @property
    def is_figure(self) -> bool:
        return isinstance(self.field, FIGURES)

    @property
    def needs_text(self) -> bool:
        return not self.field.blank and self.default == ""

    def unit(self, force_unit: str) -> str:
        """The unit of a torque or force column, and "" for the others, whose names hold their unit."""
        if isinstance(self.field, Torque):
            return f"{force_unit}·m"
        return force_unit if isinstance(self.field, Force) else ""

    def header(self, force_unit: str) -> str:
        unit = self.unit(force_unit)
        return f"{self.name}_{header_key(unit)}" if unit else self.name

    def read(self, cell: Cell, decimal_mark: str | None = None, scale: Decimal = Decimal(1)) -> Any:
        """The value to store, or a `CellError`. `scale` converts from the file's unit to the family's."""
        if cell == "":
            return self.default
        if self.is_figure:
            return self._figure(cell, decimal_mark, scale)
        if isinstance(self.field, models.BooleanField):
            return flag_of(cell)
        text = text_of(cell)
        if self.choices:
            if header_key(text) not in self.choices:
                raise CellError(f"“{text[:40]}” is not one of: {', '.join(self.choices.values())}.")
            return self.choices[header_key(text)]
        if isinstance(self.field, NumberList):
            numbers = (number_of(item, decimal_mark) for item in split_list(text))
            text = LIST_SEPARATOR.join(unambiguous_text(float(number or 0)) for number in numbers)
        elif isinstance(self.field, TextList):
            text = LIST_SEPARATOR.join(split_list(text))
        if self.field.max_length and len(text) > self.field.max_length:
            raise CellError(f"It has {len(text)} characters, and at most {self.field.max_length} fit.")
        return text

    def _figure(self, cell: Cell, decimal_mark: str | None, scale: Decimal) -> float | int | Decimal:
        if self.name == "efficiency" and isinstance(cell, str) and cell.endswith("%") and len(cell) > 1:
            cell, scale = cell[:-1], Decimal("0.01")
        number = (number_of(cell, decimal_mark) or 0) * scale
        if 0 < abs(number) < SMALLEST:
            raise CellError(f"“{cell}” is too small.")
        if isinstance(self.field, models.IntegerField):
            if number != int(number) or not 0 <= number <= MAX_WHOLE:
                raise CellError(f"“{text_of(cell)}” is not a whole number up to {MAX_WHOLE}.")
            return int(number)
        if isinstance(self.field, models.DecimalField):
            places = self.field.decimal_places
            if abs(number) >= 10 ** (self.field.max_digits - places):
                raise CellError(f"“{text_of(cell)}” is too large.")
            if number != round(number, places):
                raise CellError(f"“{text_of(cell)}” has more than {places} decimals. Round it.")
            return round(number, places)
        return float(f"{float(number):.15g}")

    def show(self, value: Any) -> str:
        if value is None or isinstance(value, bool):
            return "yes" if value else ""
        if isinstance(value, Decimal):
            return f"{value:.2f}" if value == round(value, 2) else f"{value:f}"
        return value if isinstance(value, str) else number_text(value)


@cache
def columns_of(model: type[Line]) -> dict[str, Column]:
    return {
        field.name: Column(
            field.name, field, field.get_default(), {header_key(key): key for key, _ in field.flatchoices}
        )
        for field in data_fields(model)
    }


@cache
def headers_of(model: type[Line]) -> dict[str, tuple[Column, str]]:
    """Each header that the table takes, with its column and the force unit that the header declares."""
    return {column.header(unit): (column, unit) for column in columns_of(model).values() for unit in NEWTONS}


def needed_columns(model: type[Line]) -> list[Column]:
    return [column for column in columns_of(model).values() if column.needs_text or column.name in model.REQUIRED]


def row_faults(model: type[Line], values: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """The column and message of every rule that a whole row breaks: what the database would refuse, and more."""
    texts, positive = _rules(model)
    usable = model.is_usable(values)
    empty = [name for name in (texts + model.REQUIRED if usable else texts) if values[name] in ("", None)]
    for name in empty:
        yield name, "It needs a value."
    if usable:
        for name in positive:
            if values[name] is not None and values[name] <= 0:
                yield name, "It must be above zero."
    if not empty:
        yield from model.faults(values)


@cache
def _rules(model: type[Line]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    columns = columns_of(model).values()
    return (
        tuple(column.name for column in columns if column.needs_text),
        tuple(column.name for column in columns if column.is_figure and column.name not in model.SIGNED),
    )
