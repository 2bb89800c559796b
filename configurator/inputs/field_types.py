"""The kinds of input, and how each reads a value from a form, a file or JSON."""

import re
import unicodedata
from dataclasses import KW_ONLY, dataclass
from math import isfinite
from typing import Any, ClassVar

from catalogue.messages import Message
from configurator.inputs.quantities import METRIC, NUMBER, Quantity, plain
from configurator.inputs.typed_units import read_quantity

SMALLEST = 1e-6
"""Anything smaller but not zero is a typing error, and would overflow a quotient."""
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff]")


@dataclass(frozen=True)
class Style:
    """How bare numbers are written."""

    system: str = METRIC
    decimal_mark: str | None = None


@dataclass(frozen=True)
class Field:
    kind: ClassVar[str]

    name: str
    label: str
    _: KW_ONLY
    symbol: str = ""
    help: str = ""
    drives: tuple[str, ...] = ()
    """The drives whose form shows it; empty for all."""

    def read(self, raw: Any, style: Style) -> Any:
        """The value, or a `ValueError` that says what is wrong."""
        raise NotImplementedError

    def text(self, value: Any, system: str = METRIC) -> str:
        """The value as a form field or a link holds it."""
        return str(value)

    def display(self, value: Any, system: str = METRIC) -> str:
        """The value for reading."""
        return str(value)


@dataclass(frozen=True)
class Number(Field):
    kind = "number"

    quantity: Quantity = NUMBER
    highest: float = 1e7
    lowest: float = SMALLEST

    def read(self, raw: Any, style: Style) -> float:
        if isinstance(raw, str):
            value = read_quantity(printable(raw), self.quantity, style.system, style.decimal_mark)
        elif (
            isinstance(raw, bool) or not isinstance(raw, int | float) or (isinstance(raw, float) and not isfinite(raw))
        ):
            raise ValueError(Message("Enter a number."))
        else:
            value = raw
        if value > self.highest:
            raise ValueError(Message("Must be at most {limit}.", limit=self.display(self.highest, style.system)))
        if value <= 0 and self.lowest == SMALLEST:
            raise ValueError(Message("Must be greater than zero."))
        if value < self.lowest:
            raise ValueError(Message("Must be at least {limit}.", limit=self.display(self.lowest, style.system)))
        if 0 < abs(value) < SMALLEST / 1000:
            raise ValueError(Message("Is too small to be meant: enter 0 or a real value."))
        return float(value)

    def text(self, value: float, system: str = METRIC) -> str:
        return self.quantity.field_text(value, system)

    def display(self, value: float, system: str = METRIC) -> str:
        return self.quantity.worded(value, system)


@dataclass(frozen=True)
class Choice(Field):
    kind = "choice"

    choices: tuple[tuple[Any, str], ...] = ()

    def read(self, raw: Any, style: Style) -> Any:
        typed = _folded(as_text(raw))
        for value, label in self.choices:
            if typed in (_folded(self.text(value)), _folded(label)):
                return value
        codes = ", ".join(self.text(value) for value, _ in self.choices)
        raise ValueError(Message("Choose one of: {codes}.", codes=codes))

    def display(self, value: Any, system: str = METRIC) -> str:
        return dict(self.choices)[value]


@dataclass(frozen=True)
class Flag(Field):
    kind = "flag"

    def read(self, raw: Any, style: Style) -> bool:
        typed = str(raw).lower() if isinstance(raw, bool) else as_text(raw).lower()
        if typed in ("true", "yes", "y", "1", "on", "x"):
            return True
        if typed in ("false", "no", "n", "0", "off"):
            return False
        raise ValueError(Message("Enter true or false."))

    def text(self, value: bool, system: str = METRIC) -> str:
        return "true" if value else "false"

    def display(self, value: bool, system: str = METRIC) -> str:
        return Message("Yes") if value else Message("No")


@dataclass(frozen=True)
class Text(Field):
    kind = "text"

    max_length: int = 200

    def read(self, raw: Any, style: Style) -> str:
        text = as_text(raw)
        if len(text) > self.max_length:
            raise ValueError(Message("Use at most {most} characters.", most=self.max_length))
        return " ".join(text.split())


@dataclass(frozen=True)
class Slugs(Field):
    kind = "slugs"

    def read(self, raw: Any, style: Style) -> tuple[str, ...]:
        text = ",".join(map(as_text, raw)) if isinstance(raw, list) else as_text(raw)
        return tuple(dict.fromkeys(filter(None, re.split(r"[\s,;|]+", text.lower()))))

    def text(self, value: tuple[str, ...], system: str = METRIC) -> str:
        return ",".join(value)

    def display(self, value: tuple[str, ...], system: str = METRIC) -> str:
        return ", ".join(value)


def printable(text: str) -> str:
    if _UNPRINTABLE.search(text):
        raise ValueError(Message("Holds a character that cannot be shown."))
    return unicodedata.normalize("NFC", text).strip()


def as_text(raw: Any) -> str:
    """Text, or a number where a spreadsheet or a program sent one for text."""
    if isinstance(raw, str):
        return printable(raw)
    if isinstance(raw, bool) or not isinstance(raw, int | float) or not abs(raw) < 1e15:
        raise ValueError(Message("Enter text."))
    return plain(raw)


def _folded(text: str) -> str:
    return re.sub(r"[\s_-]", "", text).lower()
