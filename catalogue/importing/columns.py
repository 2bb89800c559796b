"""A table's columns: which headers name them, and how a cell becomes a stored value."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any

from django.db import models
from django.utils.translation import gettext as _

from catalogue.models import Line
from catalogue.models.fields import LIST_SEPARATOR, Force, NumberList, TextList, Torque, split_list
from catalogue.sheets import Cell, CellError, Labelled, flag_of, header_key, number_of, number_text, text_of
from catalogue.sheets.cells import unambiguous_text
from catalogue.storage import data_fields
from catalogue.unit_names import unit_named

NEWTONS = {"N": 1, "daN": 10}
SMALLEST = Decimal("1e-12")
MAX_WHOLE = 32767
FIGURES = (models.FloatField, models.DecimalField, models.IntegerField)
_WITH_A_UNIT = re.compile(r"(.*?\d)\s*((?:(?<=\s)1/|[^\d\s.,'’]).*)")
_AROUND_A_RATIO = re.compile(r"i ?=?|1 ?:|: ?1")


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

    def figure_unit(self, force_unit: str) -> str:
        """The unit of any column's figures, or "" where they have none or it depends on the row."""
        if not self.is_figure:
            return ""
        last = self.name.rpartition("_")[2]
        in_name = "1/h" if self.name.endswith("_per_hour") else unit_named(last) if last not in ("x", "hours") else ""
        return self.unit(force_unit) or in_name or ""

    def header(self, force_unit: str) -> str:
        unit = self.unit(force_unit)
        return f"{self.name}_{header_key(unit)}" if unit else self.name

    def read(self, cell: Cell, decimal_mark: str | None = None, scale: Decimal = Decimal(1), unit: str = "") -> Any:
        """The value to store, or a `CellError`. `scale` converts from the file's `unit` to the family's."""
        if cell == "":
            return self.default
        if self.is_figure:
            return self._figure(self._without_unit(cell, unit), decimal_mark, scale)
        if isinstance(cell, Labelled) and cell.after != "%" and not isinstance(self.field, NumberList):
            cell = cell.stored  # A size is a name, whatever its format puts round it.
        if isinstance(self.field, models.BooleanField):
            return flag_of(cell)
        text = text_of(cell)
        if self.choices:
            if header_key(text) not in self.choices:
                raise CellError(
                    _("“{text}” is not one of: {listed}.").format(
                        text=text[:40], listed=", ".join(self.choices.values())
                    )
                )
            return self.choices[header_key(text)]
        if isinstance(self.field, NumberList):
            numbers = (number_of(item, decimal_mark) for item in split_list(text))
            text = LIST_SEPARATOR.join(unambiguous_text(float(number or 0)) for number in numbers)
        elif isinstance(self.field, TextList):
            text = LIST_SEPARATOR.join(split_list(text))
        if self.field.max_length and len(text) > self.field.max_length:
            raise CellError(
                _("It has {count} characters, and at most {max_length} fit.").format(
                    count=len(text), max_length=self.field.max_length
                )
            )
        return text

    def _without_unit(self, cell: Cell, unit: str) -> Cell:
        """A cell may repeat its column's unit. Another unit leaves two readings, so it is refused."""
        figure: Cell
        if isinstance(cell, Labelled):
            figure, label = cell.number, cell.label
        elif isinstance(cell, str) and not cell[-1].isdecimal() and (parts := _WITH_A_UNIT.fullmatch(cell[:80])):
            figure, label = parts[1], parts[2]
            if not unit_named(label):
                return cell
        else:
            return cell
        if self.name == "efficiency" and label == "%":
            return figure / 100 if isinstance(figure, float) else cell
        if unit_named(label) == unit or (self.name.endswith("ratio") and _AROUND_A_RATIO.fullmatch(label)):
            return figure
        if unit:
            message = _("The cell shows “%(shown)s”, but the column is in %(unit)s. Correct one of them.")
        else:
            message = _("The cell shows “%(shown)s”, but the column takes plain numbers.")
        raise CellError(message % {"shown": label[:40], "unit": unit})

    def _figure(self, cell: Cell, decimal_mark: str | None, scale: Decimal) -> float | int | Decimal:
        if self.name == "efficiency" and isinstance(cell, str) and cell.endswith("%") and len(cell) > 1:
            cell, scale = cell[:-1], Decimal("0.01")
        number = (number_of(cell, decimal_mark) or 0) * scale
        if 0 < abs(number) < SMALLEST:
            raise CellError(_("“{cell}” is too small.").format(cell=cell))
        if isinstance(self.field, models.IntegerField):
            if number != int(number) or not 0 <= number <= MAX_WHOLE:
                raise CellError(
                    _("“{cell}” is not a whole number up to {max_whole}.").format(
                        cell=text_of(cell), max_whole=MAX_WHOLE
                    )
                )
            return int(number)
        if isinstance(self.field, models.DecimalField):
            places = self.field.decimal_places
            if abs(number) >= 10 ** (self.field.max_digits - places):
                raise CellError(_("“{cell}” is too large.").format(cell=text_of(cell)))
            if number != round(number, places):
                raise CellError(
                    _("“{cell}” has more than {places} decimals. Round it.").format(cell=text_of(cell), places=places)
                )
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
            field.name, field, field.get_default(), {header_key(key): key for key, _label in field.flatchoices}
        )
        for field in data_fields(model)
    }


@cache
def headers_of(model: type[Line]) -> dict[str, tuple[Column, str]]:
    """Each header that the table takes, with its column and the force unit that the header declares."""
    return {column.header(unit): (column, unit) for column in columns_of(model).values() for unit in NEWTONS}


def needed_columns(model: type[Line]) -> list[Column]:
    """Without the chapter, for which the file's name stands in."""
    columns = (column for column in columns_of(model).values() if column.name != "chapter")
    return [column for column in columns if column.needs_text or column.name in model.REQUIRED]


def row_faults(model: type[Line], values: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """The column and message of every rule that a whole row breaks: what the database would refuse, and more."""
    texts, positive = _rules(model)
    usable = model.is_usable(values)
    empty = [name for name in (texts + model.REQUIRED if usable else texts) if values[name] in ("", None)]
    for name in empty:
        yield name, _("It needs a value.")
    if usable:
        for name in positive:
            if values[name] is not None and values[name] <= 0:
                yield name, _("It must be above zero.")
    if not empty:
        yield from model.faults(values)


@cache
def _rules(model: type[Line]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    columns = columns_of(model).values()
    return (
        tuple(column.name for column in columns if column.needs_text),
        tuple(column.name for column in columns if column.is_figure and column.name not in model.SIGNED),
    )
