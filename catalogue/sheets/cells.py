"""One cell, as text, a number or yes and no."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from typing import Self

from django.utils.translation import gettext as _

from catalogue.messages import Message
from catalogue.numbers import MAX_MAGNITUDE, NumberError, read_decimal

YES = frozenset({"yes", "y", "true", "1", "x", "ja", "wahr", "sì", "si", "sí", "vero", "oui", "vrai", "verdadero"})
NO = frozenset({"", "no", "n", "false", "0", "nein", "falsch", "falso", "non", "faux"})
SPREADSHEET_ERRORS = frozenset({"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"})

_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\u00ad\u200b\u200e\u200f\u2060\ufeff\ufffe\uffff]")
_READS_AS_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_FIGURE = re.compile(r"(?!1 ?/ ?[a-z])(?:[A-Z]{0,2}[$€£¥] ?)?[-+−]?[.,]?\d")


class CellError(ValueError):
    """The cell does not hold what its column needs. The message is for the person who made the file."""


@dataclass(frozen=True, slots=True)
class Unreadable:
    reason: str


NOT_CALCULATED = Unreadable(
    Message("The cell's formula has no result to rely on. Open the file in a spreadsheet, recalculate it and save it.")
)
UNCALCULATED_SUM = Unreadable(NOT_CALCULATED.reason)
"""Told from the other by identity: its row may be one of totals."""


class Labelled(str):
    """A number with the text that its format shows beside it. Only a reader that heeds the text can use the number."""

    __slots__ = ("after", "before", "decimals", "number", "stored")
    number: float
    """On the scale that is shown, but not rounded."""
    before: str
    after: str
    stored: float
    decimals: int | None

    def __new__(cls, number: float, before: str, after: str, stored: float, decimals: int | None) -> Self:
        gap = "" if after in ("", "%") else " "
        cell = super().__new__(cls, f"{before}{unambiguous_text(number)}{gap}{after}")
        cell.number, cell.before, cell.after, cell.stored, cell.decimals = number, before, after, stored, decimals
        return cell

    def __getnewargs__(self) -> tuple[float, str, str, float, int | None]:  # type: ignore[override]
        return self.number, self.before, self.after, self.stored, self.decimals

    @property
    def label(self) -> str:
        return f"{self.before} {self.after}".strip()


class Rounded(float):
    """A number that its format shows with fewer decimals than it has."""

    __slots__ = ("decimals",)
    decimals: int

    def __new__(cls, number: float, decimals: int = 0) -> Self:
        cell = super().__new__(cls, number)
        cell.decimals = decimals
        return cell


Cell = str | float | Unreadable
"""An empty cell is "". Only a workbook's numeric cells are floats."""


def tidy(text: str) -> str:
    """Text without padding or invisible characters, and with accents composed."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return text.strip()


def header_key(header: str) -> str:
    """A header without case, accents, spaces or punctuation: `Torque (N·m)` and `torque_nm` are the same."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", header).casefold()))


def is_figure(cell: Cell) -> bool:
    """Whether the cell is a number or starts as one. The unit `1/min` does not."""
    return isinstance(cell, float | Labelled) or (isinstance(cell, str) and _FIGURE.match(cell) is not None)


def text_cell(text: str) -> Cell:
    text = tidy(text)
    return (
        Unreadable(_("The cell holds the spreadsheet error {text}.").format(text=text))
        if text in SPREADSHEET_ERRORS
        else text
    )


def number_text(number: float | Decimal) -> str:
    """The number to a spreadsheet's 15 digits, with no exponent and no trailing zeros."""
    text = f"{float(number):.15g}"
    return f"{Decimal(text):f}" if "e" in text else text


def unambiguous_text(number: float | Decimal) -> str:
    """1.125 is written 1.1250, which nobody can take for 1125."""
    text = f"{number:f}" if isinstance(number, Decimal) else number_text(number)
    return f"{text}0" if _READS_AS_THOUSANDS.fullmatch(text) else text


def text_of(cell: Cell) -> str:
    """The cell as one line of text. The number 63 is "63", never "63.0"."""
    if isinstance(cell, Unreadable):
        raise CellError(cell.reason)
    return " ".join(cell.split()) if isinstance(cell, str) else number_text(cell)


def number_of(cell: Cell, decimal_mark: str | None) -> Decimal | None:
    """The cell's number, or None if it is empty. Take `decimal_mark` from `Sheet.decimal_mark`."""
    if isinstance(cell, Unreadable):
        raise CellError(cell.reason)
    if isinstance(cell, str):
        try:
            return read_decimal(cell, decimal_mark) if cell else None
        except NumberError as error:
            raise CellError(str(error)) from None
    if not abs(cell) <= float(MAX_MAGNITUDE):
        raise CellError(_("“{cell:g}” is too large.").format(cell=cell))
    return Decimal(f"{cell:.15g}")


def flag_of(cell: Cell) -> bool:
    word = text_of(cell).casefold()
    if word not in YES and word not in NO:
        raise CellError(_("“{word}” is neither yes nor no.").format(word=word[:30]))
    return word in YES
