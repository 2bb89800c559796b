"""Numbers as people type and save them: `7,5`, `1 400`, `1.355,90`, `1,355.90`. No Django."""

import re
from collections.abc import Iterable
from decimal import Decimal

from catalogue.messages import Message, Wording

MAX_LENGTH = 40
MAX_MAGNITUDE = Decimal("1e15")

_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<group>[., ])\d{3}((?P=group)\d{3})*((?!(?P=group))(?P<mark>[.,])\d*)?")
_SAME_CHARACTERS = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "'": " ", "’": " ", "−": "-"})

NOT_A_NUMBER = Wording("“{typed}” is not a number.")
_AMBIGUOUS = Wording("“{typed}” is ambiguous: write {whole} or {decimal}, whichever you mean.")


class NumberError(ValueError):
    """The text is no number, or could be two. The message says which, for the person who typed it."""


def read_decimal(text: str, decimal_mark: str | None = None) -> Decimal:
    """Read one number. `decimal_mark` settles `1,450` and `1.450`; without it they are refused as ambiguous."""
    typed = text.strip()
    if len(typed) > MAX_LENGTH:
        raise NumberError(Message("“{start}…” is too long for a number.", start=typed[:12]))
    digits = typed.translate(_SAME_CHARACTERS)
    if either_way := _EITHER_WAY.fullmatch(digits):
        mark = either_way[1]
        whole, fraction = digits.replace(mark, ""), digits.replace(",", ".")
        if decimal_mark is None:
            shorter = fraction.rstrip("0").rstrip(".")
            decimal_form = shorter if shorter != fraction else f"{fraction}0"
            raise NumberError(_AMBIGUOUS(typed, whole, decimal_form))
        digits = fraction if mark == decimal_mark else whole
    elif grouped := _GROUPED.fullmatch(digits):
        digits = digits.replace(grouped["group"], "")
    digits = digits.replace(",", ".")
    if not _PLAIN.fullmatch(digits):
        raise NumberError(NOT_A_NUMBER(typed))
    number = Decimal(digits)
    if abs(number) > MAX_MAGNITUDE:
        raise NumberError(Message("“{typed}” is too large.", typed=typed))
    return number


def read_typed(text: str) -> Decimal:
    """Read a number typed alone in a field of an English page.

    A point is a decimal point, except in `1.400`: nobody pads a decimal so, and reading 1400 as 1.4 would undersize.
    """
    typed = text.strip()
    return read_decimal(typed, "." if "." in typed and not typed.endswith("0") else None)


def decimal_mark_of(cells: Iterable[str]) -> str | None:
    """The decimal mark that a file's unambiguous numbers show, or None if they show none or both."""
    marks = set()
    for cell in cells:
        digits = cell.strip().translate(_SAME_CHARACTERS)
        if len(digits) > MAX_LENGTH or _EITHER_WAY.fullmatch(digits):
            continue
        if grouped := _GROUPED.fullmatch(digits):
            marks.add(grouped["mark"] or {".": ",", ",": ".", " ": None}[grouped["group"]])
        elif _PLAIN.fullmatch(digits.replace(",", ".")):
            marks.update(mark for mark in ".," if mark in digits)
    marks.discard(None)
    return marks.pop() if len(marks) == 1 else None
