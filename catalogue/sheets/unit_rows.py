"""Rows that hold the columns' units and no figures."""

import re
from collections.abc import Callable

from catalogue.currencies import currencies_named
from catalogue.sheets.cells import Cell, header_key, is_figure
from catalogue.unit_names import unit_named

_LABELS = frozenset({"", "unit", "units", "uom", "einheit", "einheiten", "unita", "unite", "unites", "unidad", "text"})
_PLACEHOLDERS = frozenset({"tbd", "tba", "tbc", "na", "nn", "none", "unknown", "open", "offen", "later", "poa"})
_LIKE_A_UNIT = re.compile(r"[(\[].{1,20}[)\]]|\S{1,3}|[a-zµ].{0,20}|\S{1,8}[·⋅*/²³°]\S{0,8}|[^aeiouAEIOU\s]{1,8}")
_A_UNIT_IN_WORDS = re.compile(
    r".*((?<!para)(?<!dia)met(er|re)|pou?nd|newton|watt|gram|foot|feet|inch|dyne|ounce|joule).*", re.IGNORECASE
)
_A_MULTIPLE = re.compile(r"10(?:[ ,.']?0|\^?[1-9]|[²³])* ?(?P<unit>\D+)")


def is_multiple_of_a_unit(cell: Cell) -> bool:
    """`1000 N` over a column of figures."""
    return isinstance(cell, str) and bool((found := _A_MULTIPLE.fullmatch(cell[:40])) and is_unit(found["unit"]))


def is_unit(text: str) -> bool:
    return bool(unit_named(text) or currencies_named(text))


def units_in(
    cells: list[Cell], header: list[Cell], holds_figures: Callable[[int], bool], distance: int
) -> dict[int, str]:
    """The unit for each place, or nothing if this is no row of units. `distance` is in rows below the header.

    A unit that nobody knows still makes a row of units, for the caller to refuse: the figures are not in the usual one.
    """
    if any(map(is_figure, cells)):
        return {}
    # A header merged down over the row of units stands in both rows.
    texts = {
        place: cell
        for place, cell in enumerate(cells)
        if isinstance(cell, str) and [cell] != header[place : place + 1] and (is_unit(cell) or _says_something(cell))
    }
    units = {place: text for place, text in texts.items() if holds_figures(place)}
    others = [text for place, text in texts.items() if place not in units and not is_unit(text)]
    # One letter beside a word is more likely "Revision C".
    if len(others) <= 1 and any(is_unit(text) and (len(text) > 1 or text in "NW$€£%") for text in units.values()):
        return units
    if others or distance < -1:
        return {}
    if distance == 1:
        return units
    is_title = list(texts) == [0] and cells[0] != "" and texts[0][0] not in "([" and len(header) > 1
    return units if not is_title and all(map(_is_like_a_unit, units.values())) else {}


def _is_like_a_unit(text: str) -> bool:
    return bool(_LIKE_A_UNIT.fullmatch(text) or (len(text) <= 20 and _A_UNIT_IN_WORDS.fullmatch(text)))


def _says_something(text: str) -> bool:
    return (key := header_key(text)) not in _LABELS and key not in _PLACEHOLDERS
