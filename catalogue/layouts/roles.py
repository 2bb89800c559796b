"""Which rows are titles, headers and data."""

import re
from collections.abc import Mapping
from itertools import pairwise

from catalogue.layouts.decisions import SKIP
from catalogue.layouts.figures import band_in, dimension_in, figure_in, footnote, is_open_band
from catalogue.layouts.grid import Grid, Line
from catalogue.layouts.sizes import looks_like_sizes
from catalogue.layouts.titles import title_of
from catalogue.layouts.units import unit_named
from catalogue.layouts.vocabulary import AXES, choice_in, heading
from catalogue.procedures import LOAD_CLASSES

TITLE, NAMES, VALUES, DATA = "title", "names", "values", "data"
HEADERS = (NAMES, VALUES)
ROLES = (DATA, NAMES, VALUES, TITLE, SKIP)

MOUNTING = re.compile(r"\b(?:B[35-8]|V[1356]|M[1-6]|H[1-6]|VA|VB)\b")
_CELL_MARK = re.compile(r"[^\w\s]{1,3}|[A-Za-z]|(?i:yes|ok|sì|ja|oui)|B ?(?:5|14)")
_NAMED_VALUE = re.compile(r"([^=]{1,20}?) ?= ?(.+)")


def row_key(line: Line) -> str:
    return f"row:{'|'.join(line.texts).rstrip('|')}"


def roles_of(grid: Grid, chosen: Mapping[str, str]) -> list[str]:
    """One for each line. `chosen` holds staff's corrections, by `row_key`."""
    corrected = any(key.startswith("row:") for key in chosen)
    roles: list[str] = []
    header: list[Line] = []
    known: dict[tuple[str, ...], str] = {}
    previous = ""
    for line, following in zip(grid.lines, [*grid.lines[1:], None], strict=True):
        role = chosen.get(row_key(line), "") if corrected else ""
        if role not in ROLES:
            role = known.get(line.texts) or _guess(line, following, header, previous)
        if role in HEADERS:
            header = [*header, line] if previous in HEADERS else [line]
            known[line.texts] = role
        previous = previous if role == SKIP else role
        roles.append(role)
    return roles


def _guess(line: Line, following: Line | None, header: list[Line], previous: str) -> str:
    filled = [text for text in line.texts if text]
    figures = sum(figure_in(text) is not None for text in filled)
    if len(set(filled)) > 1 and all(map(is_power, filled)) and following and sum(map(_is_word, following.texts)) > 1:
        units = {figure.unit for figure in map(figure_in, filled) if figure}
        return VALUES if len(units) == 1 else TITLE  # In two units, it is one power.
    if previous == DATA and figures > 1 and figure_in(filled[0]) and line.texts[0]:
        return DATA
    if len(set(filled)) == 1 and footnote(filled[0]):
        return SKIP
    if _is_title(line, filled, following, bool(header)):
        return TITLE
    if not header:
        is_header = (figures + looks_like_sizes(line.texts[0])) < len(filled) or not line.texts[0]
    elif previous in HEADERS:
        is_header = _continues(line, filled, header[-1], figures)
    else:
        is_header = _starts_again(line, filled, header, figures)
    if not is_header:
        return DATA
    return VALUES if len(value_places(line)) > (len(filled) > 2) else NAMES


def _is_title(line: Line, filled: list[str], following: Line | None, has_header: bool) -> bool:
    first = filled[0]
    if len(set(filled)) == 1 and (len(filled) == 1 or not band_in(first)):
        if figure_in(first) and not title_of(first).statements:
            return not has_header
        if re.fullmatch(r"(?!0\d)[\d.,]+", first) or (dimension_in(first) and not line.texts[0] and has_header):
            above_header = following is not None and sum(map(_is_word, following.texts)) > 1
            return not has_header or above_header or bool(re.search(r"(?i)kW|hp|rpm", first))
        return bool(line.texts[0] or title_of(first).statements or not heading(first).concept)
    if len(filled) > 4 or 2 * len(filled) > len(line.texts) + (not has_header):
        return False
    if has_header and any(_CELL_MARK.fullmatch(text) for text in filled[1:]):
        return False  # A sparse row of a matrix, such as a frame that fits two ratios.
    if len(filled) == 2 and names_axis(first) and line.texts[1] and (band_in(filled[1]) or looks_like_sizes(filled[1])):
        return True
    stated = [each.concept for text in filled for each in title_of(text).statements]
    bare = any(re.fullmatch(r"[\d., ]+", text) for text in filled[1:]) or any(map(names_axis, filled))
    return bool(stated) and len(set(stated)) == len(stated) and not bare and not (has_header and "" in stated)


def _continues(line: Line, filled: list[str], above: Line, figures: int) -> bool:
    """Whether the row belongs to the header that is just above it."""
    if not figures and 2 * sum(map(_is_word, filled)) >= len(filled) + (len(value_places(above)) > 1):
        return True
    if (across := value_places(above)) and heading(line.texts[0]).speed and names_axis(line.texts[across[0] - 1]):
        return True  # The output speeds beneath the ratios, with the input speed in the corner.
    start = min(value_places(above) or [place for place, text in enumerate(above.texts) if text])
    spans = [
        left
        for place, (left, text) in enumerate(pairwise(above.texts), 1)
        if place > start and left and text in ("", left) and line.texts[place] and line.texts[place - 1]
    ]
    if not spans:
        return False
    corner = line.texts[0] in ("", above.texts[0]) or names_axis(filled[0])
    if not corner and (band_in(line.texts[0]) or looks_like_sizes(line.texts[0])):
        return False
    return (
        corner or not any(map(dimension_in, filled)) or any(names_axis(text) and not _is_stub(text) for text in spans)
    )


def _is_stub(text: str) -> bool:
    """A heading that often has an unnamed column beside it."""
    return heading(text).concept in ("frame", "size", "load_class")


def _starts_again(line: Line, filled: list[str], header: list[Line], figures: int) -> bool:
    if line.texts[0] and line.texts[0] == header[0].texts[0] and not band_in(line.texts[0]):
        return True
    sizes = [text for text in line.texts[1:] if text]
    if len(sizes) > 1 and all(map(looks_like_sizes, sizes)) and (not line.texts[0] or names_axis(line.texts[0])):
        return True
    words = sum(map(_is_word, filled))
    return not figures and words > 1 and 2 * words >= len(filled)


def _is_word(text: str) -> bool:
    found = heading(text)
    return bool(found.concept or found.speed or found.unit or unit_named(text)) and bool(text)


def names_axis(text: str) -> bool:
    """Whether the text is the name of something that tables are laid out by, and not one of its values."""
    found = heading(text)
    valued = re.search(r"(?<![^\W\d])\d", found.bare) or found.speed or choice_in(text, LOAD_CLASSES)
    return found.concept in AXES and not valued


def axis_value(text: str) -> tuple[str, str]:
    """`i = 10` as its name and its value. Other text has no name."""
    found = _NAMED_VALUE.fullmatch(text)
    return (found[1], found[2]) if found and heading(found[1]).concept in AXES else ("", text)


def value_places(line: Line) -> list[int]:
    """The cells of a header that hold a size, a ratio or another value, and not a name."""
    rest = [text for text in line.texts[1:] if text]
    mountings = len(rest) > 1 and all(MOUNTING.match(text) for text in rest[len(rest) > 2 :])
    places = [
        place
        for place, text in enumerate(line.texts)
        if place and text and not heading(text).speed and (_is_value(text) or (mountings and MOUNTING.match(text)))
    ]
    tops = [line.texts[place] for place in (0, *places)]
    if places and not line.texts[1] and (all(map(looks_like_sizes, tops)) or all(map(is_power, tops))):
        return [0, *places]  # Blocks side by side, each under its size or its motor's power.
    # A few symbols of a drawing, such as B14, look like sizes.
    return places if 2 * len(places) >= len(rest) or any(band_in(line.texts[place]) for place in places) else []


def is_power(text: str) -> bool:
    figure = figure_in(text)
    return bool(figure and figure.unit and figure.unit.quantity == "power")


def _is_value(text: str) -> bool:
    value = axis_value(text)[1]
    if unit_named(value):
        return False
    return bool(band_in(value) or is_open_band(value) or looks_like_sizes(value) or choice_in(value, LOAD_CLASSES))
