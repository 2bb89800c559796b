"""A table's columns for reading, in the visitor's units."""

from dataclasses import dataclass
from typing import Any

from catalogue.admin.labels import UNITS, column_label
from catalogue.importing.columns import NEWTONS, Column
from catalogue.models.fields import TextList, split_list
from catalogue.translation import gettext_lazy as _
from configurator.inputs.quantities import METRIC, NUMBER, VOLUME, Quantity, quantity_named
from configurator.sizing.figures import figure

METRIC_DIGITS = 8
"""Enough to show every printed figure as it stands."""
_SYMBOLS = {"a_mm": "a", "b_mm": "b", "c_mm": "c", "litres": _("Oil")}


@dataclass(frozen=True)
class ShownColumn:
    column: Column
    force_unit: str
    system: str

    @property
    def name(self) -> str:
        return self.column.name

    @property
    def is_figure(self) -> bool:
        return self.column.is_figure

    @property
    def quantity(self) -> Quantity:
        if self.name == "litres":
            return VOLUME
        unit = self.column.unit("N") or UNITS.get(self.name.rpartition("_")[2])
        return quantity_named(unit) if unit else NUMBER

    @property
    def label(self) -> str:
        return _SYMBOLS.get(self.name) or column_label(self.column, "N").partition(" (")[0]

    @property
    def unit(self) -> str:
        """A list of diameters is stored as text, and stays as the maker has it."""
        return self.quantity.symbol(self.system if self.is_figure else METRIC)

    def text(self, value: Any) -> str:
        if isinstance(self.column.field, TextList):
            return ", ".join(split_list(value))
        if value is None or not self.is_figure:
            return self.column.show(value)
        metric = value * NEWTONS[self.force_unit] if self.column.unit("N") else value
        if self.unit == self.quantity.metric:
            return figure(metric, METRIC_DIGITS)
        return figure(self.quantity.shown(metric, self.system))
