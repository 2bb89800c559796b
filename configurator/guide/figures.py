"""The answers that are only a few figures, and so are typed in place of a table."""

import re
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalogue.messages import Message
from catalogue.numbers import NumberError
from catalogue.procedures import GENERAL, LOAD_CLASSES, PROCEDURES
from configurator.inputs import quantities as q
from configurator.inputs.fields import ELEMENTS
from configurator.inputs.fields import LOAD_CLASSES as CLASS_LABELS
from configurator.inputs.typed_units import read_quantity

_FRACTION = re.compile(r"(\d{1,2}) ?/ ?([1-9]\d?)", re.ASCII)


@dataclass(frozen=True)
class Figure:
    """The cell of a factor table that has this key, and no x or y."""

    step: str
    table: str
    key: str
    label: str
    quantity: q.Quantity = q.NUMBER
    is_share: bool = False

    @property
    def name(self) -> str:
        return f"{self.table}-{self.key}".rstrip("-")

    def read(self, text: str) -> float:
        """Raises `NumberError`."""
        if self.is_share and (fraction := _FRACTION.fullmatch(text)):
            value = int(fraction[1]) / int(fraction[2])
        elif self.is_share and text.endswith("%"):
            value = read_quantity(text, q.PERCENT) / 100
        else:
            value = read_quantity(text, self.quantity)
        lowest, highest = PROCEDURES[GENERAL].factors[self.table].bounds
        if self.table == "efficiency" and lowest <= value / 100 <= highest:
            return value / 100
        if not lowest <= value <= highest:
            if self.is_share:
                message = _("Enter a share from {lowest:.0%} to {highest:.0%}, written like 0.25, 25% or 1/4.")
            else:
                message = _("Enter a figure from {lowest:g} to {highest:g}.")
            raise NumberError(message.format(lowest=lowest, highest=highest))
        return value


FIGURES = (
    Figure("service_factor", "reversing_factor", "", Message("For reversing")),
    Figure("service_factor", "shock_factor", "", Message("For sudden overloads")),
    Figure("service_factor", "reliability_factor", "", Message("For high reliability")),
    Figure("prime_mover", "engine_factor", "multi_cylinder", Message("Multi-cylinder engine")),
    Figure("prime_mover", "engine_factor", "single_cylinder", Message("Single-cylinder engine")),
    *(Figure("inertia", "inertia_class", key, label) for key, label in CLASS_LABELS),
    Figure("ambient", "ambient", "min", Message("Lowest (°C)"), q.TEMPERATURE),
    Figure("ambient", "ambient", "max", Message("Highest (°C)"), q.TEMPERATURE),
    Figure("efficiency", "efficiency", "", Message("One efficiency for all"), is_share=True),
    Figure("peak", "peak_factor", "", Message("Multiple of the rating")),
    *(Figure("output_radial", "element_factor", key, label) for key, label in ELEMENTS),
    Figure("thrust", "thrust_share", "", Message("Share of the radial limit"), is_share=True),
)
ASCENDING = {"ambient": ("min", "max"), "inertia_class": LOAD_CLASSES}
"""The tables that need all of these keys or none, in this order of value."""
