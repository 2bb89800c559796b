"""Rows that hold the columns' units and no figures."""

import re
from collections.abc import Callable
from itertools import islice

from catalogue.currencies import currencies_named
from catalogue.sheets.cells import Cell, header_key, is_figure
from catalogue.unit_names import unit_named

_LABELS = frozenset({"", "unit", "units", "uom", "einheit", "einheiten", "unita", "unite", "unites", "unidad", "text"})
_PLACEHOLDERS = re.compile(
    r"tb[dac]|na|nn|ka|nd|x+|none|unknown|unbekannt|open|offen|later|poa|pending|missing|follows|folgt|spare|reserve"
    r"|same|ditto|dito|idem|var(ies|iable|ious)?|(tobe|see|ask|await|notyet|notknown|asabove|siehe|noch|vedi|voir).*"
)
_UNIT_LABELS = _LABELS - {"", "text"}
_HEADINGS = re.compile(
    r"\b(loads?|motion|duty|drives?|(in|out)put|data|requir\w+|applications?|machines?|process|design|nominal|rated"
    r"|motors?|gear\w*|shaft|operati\w+|mechanical|site|ambient|optional|mandatory|list|draft|speeds?|torques?|power"
    r"|last|abtrieb|antrieb|daten|dati|carico|uscita|données|charge|sortie)\b",
    re.IGNORECASE,
)
_LIKE_A_UNIT = re.compile(r"[(\[].{1,20}[)\]]|\S{1,3}|[a-zµ].{0,20}|\S{1,8}[·⋅*/²³°]\S{0,8}|[^aeiouAEIOU\s]{1,8}")
_A_UNIT_IN_WORDS = re.compile(
    r".*((?<!para)(?<!dia)met(er|re)|pou?nd|newton|watt|gram|foot|feet|inch|dyne|ounce|joule).*", re.IGNORECASE
)
_A_MULTIPLE = re.compile(r"10(?:[ ,.']?0|\^?[1-9]|[²³])* ?(?P<unit>\D+)")


def is_multiple_of_a_unit(cell: Cell) -> bool:
    """`1000 N` over a column of figures."""
    return isinstance(cell, str) and bool((found := _A_MULTIPLE.fullmatch(cell[:40])) and is_unit(found["unit"]))


def with_multiples_marked(cells: list[Cell], distance: int) -> list[Cell]:
    """Brackets keep `10 Nm` from being taken for a figure: above the header, or as a row's only one."""
    if distance > 0 and not is_multiple_of_a_unit(next(filter(is_figure, cells), "")):
        return cells  # As nearly every row does, and quickly.
    others = (cell for cell in cells if is_figure(cell) or (says_something(str(cell)) and not is_unit(str(cell))))
    if distance < -1 or (distance > 0 and len(list(islice(others, 2))) > 1):
        return cells
    return [f"[{cell}]" if is_multiple_of_a_unit(cell) else cell for cell in cells]


def is_unit(text: str) -> bool:
    return bool(unit_named(text) or currencies_named(text)) and not is_also_a_name(text)


def is_also_a_name(text: str) -> bool:
    return text in ("Dan", "Bob", "Ron", "All", "Top")


def spells_out_a_unit(text: str) -> bool:
    return len(text) <= 30 and bool(_A_UNIT_IN_WORDS.fullmatch(text))


def may_be_a_unit(text: str) -> bool:
    """Any word or two, unless it is known to be something else."""
    return spells_out_a_unit(text) or (says_something(text) and len(text.split()) <= 2 and not _HEADINGS.search(text))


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
        if isinstance(cell, str) and [cell] != header[place : place + 1] and (is_unit(cell) or says_something(cell))
    }
    units = {place: text for place, text in texts.items() if holds_figures(place)}
    others = [text for place, text in texts.items() if place not in units and not is_unit(text)]
    # One letter beside a word is more likely "Revision C".
    if len(others) <= 1 and any(is_unit(text) and (len(text) > 1 or text in "NW$€£%") for text in units.values()):
        return units
    labelled = any(isinstance(cell, str) and header_key(cell) in _UNIT_LABELS for cell in cells)
    if not others and labelled:
        return units
    if others or distance < -1:
        return {}
    if distance == 1:
        return units
    is_title = list(texts) == [0] and cells[0] != "" and texts[0][0] not in "([" and len(header) > 1
    return units if not is_title and all(map(_is_like_a_unit, units.values())) else {}


def _is_like_a_unit(text: str) -> bool:
    return bool(_LIKE_A_UNIT.fullmatch(text)) or spells_out_a_unit(text)


def says_something(text: str) -> bool:
    return (key := header_key(text)) not in _LABELS and not _PLACEHOLDERS.fullmatch(key)
