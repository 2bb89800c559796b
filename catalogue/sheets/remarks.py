"""Words outside the columns, which may still say what the figures mean."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from catalogue.currencies import currencies_mentioned
from catalogue.messages import Message
from catalogue.sheets.cells import header_key
from catalogue.sheets.delimited import Record
from catalogue.unit_names import same_kind, units_mentioned

MOST_REMARKS = 500

_A_QUANTITY = re.compile(
    "torque|power|speed|thrust|force|moment|leistung|drehzahl|kraft|coppi[ae]|potenz[ae]|velocita|couple|puissance"
    "|vitesse|temperatur"
)
_FIGURES = re.compile(r"\b(values?|figures|loads?|werte|angaben|valori|valeurs|prices?|preise?|prezzi|prix)\b", re.I)
_BEFORE_A_UNIT = re.compile(r"\b(?:in|en)\b|[(\[:=]", re.IGNORECASE)
_CONVERTED = re.compile("conver[ts]|umgerechnet", re.IGNORECASE)
_A_FACTOR = re.compile(
    r"(?<![\w.,])(?<!\d )(?:[x×] ?|in |en |multipl\w+ by |divided by )(?:1[ ,.']?0+|0[.,]0*1)(?![\d.,]*[1-9] )(?!\d)"
    r"|\b(?:in|en) (?:thousands|hundreds|tens|tausend|tsd|migliaia|milliers)\b|(?<!\d)['’]000",
    re.IGNORECASE,
)


class Remark(NamedTuple):
    text: str
    source: str
    """For messages, such as "Row 3" or "A text box"."""
    row: int = 0
    place: int | None = None
    """Of the column that a comment is attached to, from 0."""
    elsewhere: bool = False
    """It is on a worksheet without a table, so it may be about something else."""


def in_row(number: int, text: str) -> Remark:
    return Remark(text, Message("Row {row}", row=number), number)


def texts_in(records: list[Record]) -> Iterator[tuple[int, str]]:
    return ((number, cell) for number, cells in records for cell in cells if isinstance(cell, str) and cell)


def names_a_quantity(text: str) -> bool:
    return bool(_A_QUANTITY.search(header_key(text)))


def speaks_of_figures(text: str) -> bool:
    return names_a_quantity(text) or bool(_FIGURES.search(text))


def states_a_factor(text: str) -> bool:
    """“Torque × 1000” and “in 1000 EUR”, but not “Belt 800 × 1000”."""
    if not (factor := _A_FACTOR.search(text[:300])):
        return False
    rest = text[factor.end() :].strip()
    if factor[0][:3].casefold() in ("in ", "en ") and factor[0][-1].isdigit() and rest:
        text = rest.split()[0]
    return speaks_of_figures(text) or any(units_mentioned(text)) or any(currencies_mentioned(text))


def other_unit_declared(remark: Remark, units: Collection[str]) -> str | None:
    """A unit that the remark gives the figures, such as “in daNm”, while columns of that kind are in other `units`."""
    text = remark.text
    if _CONVERTED.search(text):
        return None
    mentioned = list(units_mentioned(text))
    if remark.place is None and not (_BEFORE_A_UNIT.search(text) and speaks_of_figures(text)):
        return None
    for unit in mentioned:
        alike = [other for other in units if same_kind(unit, other)]
        if alike and not any(other in mentioned for other in alike):
            return unit
    return None
