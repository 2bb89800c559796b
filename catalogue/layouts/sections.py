"""A grid as sections, each with the header that names its columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise

from catalogue.layouts.figures import band_in, figure_in
from catalogue.layouts.grid import Grid, Line
from catalogue.layouts.roles import DATA, HEADERS, TITLE, VALUES, axis_value, is_power, names_axis, value_places
from catalogue.layouts.sizes import looks_like_sizes
from catalogue.layouts.units import unit_named
from catalogue.layouts.vocabulary import AXES, CONTINUOUS, Heading, heading

SAMPLE = 200
_SERVICE_FACTOR_1 = re.compile(r"(?i)(?:fb|fs|sf) ?[=≥] ?1")
_VAGUE = ("", "radial", "speed", "power", "torque", "factor")


@dataclass(frozen=True)
class Axis:
    """A header row whose cells are values: the sizes or ratios of a matrix."""

    line: Line
    caption: str
    values: dict[int, str]


@dataclass(frozen=True, eq=False)
class Column:
    place: int
    parts: tuple[str, ...]
    """Its name, from the top header row down."""
    on_axis: bool
    sample: tuple[str, ...]
    has_labels: bool
    """Its cells seem to say what each row's figures are."""


@dataclass
class Section:
    header: list[Line]
    lines: list[tuple[Line, str]] = field(default_factory=list)
    """The titles just above the header, then all beneath it, each with its role."""
    axes: list[Axis] = field(default_factory=list)
    columns: list[Column] = field(default_factory=list)
    corner: tuple[str, ...] = ()
    """Words in the header that belong to no column, and may name the figures."""
    corner_title: tuple[Line, str] | None = None
    """A size printed in the header's corner."""


def sections_of(grid: Grid, roles: Sequence[str]) -> list[Section]:
    sections = [Section([])]
    values: set[int] = set()
    previous = ""
    for line, role in zip(grid.lines, roles, strict=True):
        if role in HEADERS:
            if previous not in HEADERS:
                sections.append(Section([]))
            sections[-1].header.append(line)
            values.update([line.number] * (role == VALUES))
        elif role in (TITLE, DATA):
            sections[-1].lines.append((line, role))
        else:
            continue
        previous = role
    for section in sections:
        _read_header(section, values, grid.width)
    return sections


def _read_header(section: Section, value_rows: set[int], width: int) -> None:
    data = [line.texts for line, role in section.lines if role == DATA]
    if not data:
        return
    samples = [tuple(dict.fromkeys(filter(None, cells)))[:SAMPLE] for cells in zip(*data, strict=True)]
    names = _spanned(section, value_rows, width)
    across = {
        depth: _across(line, names[depth]) for depth, line in enumerate(section.header) if line.number in value_rows
    }
    for depth, places in across.items():  # "Continuous" often stands beside the duties, a row higher.
        beside = [row for row in names[:depth] if places and CONTINUOUS.search(row[places[0] - 1])]
        if beside and not names[depth][places[0] - 1]:
            places.insert(0, places[0] - 1)
            names[depth][places[0]], beside[0][places[0]] = beside[0][places[0]], beside[0][places[1]]
    on_axis = {place for places in across.values() for place in places}
    on_axis |= {place for place in range(1, width) if _states_only_a_speed([row[place] for row in names])}
    labels = {place for place in range(min(on_axis, default=0)) if _are_labels(samples[place], names, place)}
    for depth, places in across.items():
        if places:
            values = {place: axis_value(names[depth][place]) for place in places}
            caption = values[places[0]][0] or _take_caption(names, depth, places, labels, samples)
            section.axes.append(Axis(section.header[depth], caption, {at: text for at, (_, text) in values.items()}))
            for place in places:
                names[depth][place] = ""
    for place in range(width):
        parts = tuple(dict.fromkeys(row[place] for row in names if row[place]))
        if on_axis and place < min(on_axis):
            apart = [part for part in parts if place in labels or heading(part).concept not in ("", *AXES)]
            if place in labels or any(map(names_axis, parts)) or len(parts) == 1 == min(on_axis):
                section.corner += tuple(part for part in apart if heading(part).concept not in AXES)
                parts = tuple(part for part in parts if part not in apart)
        if samples[place]:
            section.columns.append(Column(place, parts, place in on_axis, samples[place], place in labels))


def _states_only_a_speed(parts: list[str]) -> bool:
    found = stacked(tuple(filter(None, parts)))
    return bool(found.speed) and not found.bare


def _across(line: Line, spanned: list[str]) -> list[int]:
    """The columns under a header's values. Where staff have called it one and none is plain, all but the first."""
    places = value_places(line)
    values = {line.texts[place] for place in places} or set(filter(None, line.texts[1:]))
    return [place for place, text in enumerate(spanned) if text in values and (place or 0 in places)]


def _spanned(section: Section, value_rows: set[int], width: int) -> list[list[str]]:
    """The header's texts, with each that stands over several columns repeated in them all."""
    rows = [list(line.texts) for line in section.header]
    for upper, lower in reversed(list(pairwise(rows))):
        for place in range(width):  # A cell merged downwards.
            if lower[place] == upper[place]:
                lower[place] = ""
    for line, row in zip(section.header, rows, strict=True) if len(rows) > 1 else ():
        sized = row is rows[0] and looks_like_sizes(row[0]) and 0 not in value_places(line)
        if sized or (heading(row[0]).speed and line.number in value_rows):
            section.corner_title, row[0] = (line, row[0]), ""
    _spread_over_groups(rows)
    starts: set[int] = set()
    for depth, row in enumerate(rows):
        beneath = [any(lower[place] for lower in rows[depth + 1 :]) for place in range(width)]
        own = {place for place in range(1, width) if row[place] and row[place] != row[place - 1]}
        for place in range(1, width):
            corner = (
                place == 1
                and section.header[depth].number in value_rows
                and not (looks_like_sizes(row[0]) or is_power(row[0]))
            )
            if not row[place] and beneath[place] and beneath[place - 1] and place not in starts and not corner:
                row[place] = row[place - 1]
        starts |= own
    return rows


def _spread_over_groups(rows: list[list[str]]) -> None:
    """Where headings repeat in groups, a speed or a size holds for its whole group, wherever in it it is printed."""
    for names in rows:
        first = next(
            (names.index(text) for at, text in enumerate(names) if heading(text).concept and text in names[:at]), None
        )
        if first is None or heading(names[first]).speed:
            continue
        starts = [at for at, text in enumerate(names) if text == names[first]]
        groups = [
            range(start, min(end, start + starts[1] - starts[0])) for start, end in pairwise([*starts, len(names)])
        ]
        for row in rows:
            stated = [
                {row[at] for at in group if heading(row[at]).speed or band_in(row[at]) or looks_like_sizes(row[at])}
                for group in groups
            ]
            if row is not names and all(len(texts) == 1 for texts in stated):
                for group, texts in zip(groups, stated, strict=True):
                    others = (row[at] for at in group if row[at] not in texts)
                    if all(not text or _SERVICE_FACTOR_1.fullmatch(text) for text in others):
                        row[group.start : group.stop] = [*texts] * len(group)
        return


def _are_labels(sample: tuple[str, ...], names: list[list[str]], place: int) -> bool:
    if any(heading(row[place]).concept in ("load_class", "mounting", "air", "prime_mover") for row in names):
        return bool(sample) and all(len(text) > 1 and heading(text).concept not in ("", *AXES) for text in sample)
    named = sum(
        not figure_in(text) and bool(heading(text).concept not in ("", *AXES) or unit_named(text) or names_axis(text))
        for text in sample
    )
    symbols = sum(
        bool(re.fullmatch(r"[^\W\d]{1,2}\d?(?: \S+)?", text)) and not looks_like_sizes(text) for text in sample
    )
    sized = any(looks_like_sizes(text) or heading(text).concept == "size" for row in names for text in row)
    return 2 * (named + symbols * sized) > len(sample) and not all(map(names_axis, sample))


def _take_caption(
    names: list[list[str]], depth: int, places: list[int], labels: set[int], samples: list[tuple[str, ...]]
) -> str:
    """What an axis is called, which then names no column."""
    for row in (*reversed(names[:depth]), *names[depth + 1 :]):
        caption = row[places[0]]
        if names_axis(caption) and all(row[place] == caption for place in places):
            row[places[0] :] = ["" if text == caption else text for text in row[places[0] :]]
            return caption
    row = names[depth]
    left = next((place for place in reversed(range(places[0])) if row[place]), None)
    if left is None:
        return ""
    if len(corner := re.split(r" ?\\ ?", row[left])) == 2:
        row[left] = corner[0]
        return corner[1]
    named_elsewhere = any(names_axis(other[left]) for other in names if other is not row)
    if names_axis(row[left]) and (left in labels or not samples[left] or named_elsewhere):
        caption, row[left] = row[left], ""
        return caption
    return ""


@lru_cache(maxsize=4096)
def stacked(parts: tuple[str, ...]) -> Heading:
    """The one heading that several cells make, such as `n1 = 1400` over `Mn2` over `[Nm]`."""
    found = [heading(part) for part in parts]
    if len(found) < 2:
        return found[0] if found else heading("")
    units = [
        each.unit or (unit_named(part) if place else None)
        for place, (part, each) in enumerate(zip(parts, found, strict=True))
    ]
    unit = next(filter(None, reversed(units)), None)
    worded = [each for each, alone in zip(found, units, strict=True) if each.bare and not (alone and not each.unit)]
    main = next((each for each in reversed(worded) if each.concept), None)
    whole = heading(" ".join([*(each.bare for each in worded), f"[{unit.symbol}]" if unit else ""]))
    concept = heading(f"{main.bare} [{unit.symbol}]").concept if main and unit else main.concept if main else ""
    if concept in _VAGUE and whole.concept and (not concept or concept in whole.concept):
        concept = whole.concept
    others = [each.bare for each in worded if each is not main and not each.concept]
    return replace(
        whole,
        text=" ".join(each.text for each in found),
        concept=concept,
        unit=unit,
        qualifier=" ".join(filter(None, [*others, main.qualifier if main else ""])),
        speed=next((each.speed for each in found if each.speed), ""),
        odd_unit=any(each.odd_unit for each in found),
        mark=next((each.mark for each in found if each.mark), ""),
    )
