"""Walks a sheet's rows, and pairs each figure with all that it belongs to: from titles, headers and its own row."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.layouts.decisions import SKIP, Decision
from catalogue.layouts.destinations import BY_SHAFT, DESCRIPTIVE, Destinations
from catalogue.layouts.figures import NUMBER, figure_in, is_dash, is_ditto
from catalogue.layouts.grid import Line
from catalogue.layouts.headings import (
    Headings,
    figure_words,
    in_matrix,
    matrix_heading,
    row_label,
    shaft_of,
    title_text,
)
from catalogue.layouts.meanings import TEXT, Meaning
from catalogue.layouts.provisos import LIMITS, condition_is_met, is_conditional, rows_left_out
from catalogue.layouts.reading import Place, Reading
from catalogue.layouts.roles import TITLE
from catalogue.layouts.sections import Column, Section, stacked
from catalogue.layouts.titles import Statement, title_of
from catalogue.layouts.values import LEFT_OUT, Value, Values
from catalogue.layouts.vocabulary import Heading, heading
from catalogue.sheets import MAX_ROWS, Cell, CellError
from catalogue.sheets.limits import too_many_rows

DASH, EMPTY = Value("-"), Value("")
_PRINTED_ONCE = ("series", "size", "motor_power", "input_speed", "frame", "poles")
"""These hold for the rows beneath, wherever their column stands."""


class Found(NamedTuple):
    read: Value
    place: Place | None


Context = dict[str, Found]
Figures = list[tuple[Meaning, Heading, Found]]


@dataclass(slots=True)
class Entry:
    """The figures of one row that belong to the same things."""

    line: int
    context: Context
    figures: Figures


class _Slot(NamedTuple):
    column: Column
    name: Heading
    meaning: Meaning
    group: tuple[object, ...]
    """Columns under the same speed or size, or in the same repeat of the headings."""

    @property
    def shaft(self) -> str:
        """For a table that has a row for each shaft."""
        return (self.meaning.shaft or shaft_of(self.name)) if self.meaning.destination in BY_SHAFT else ""


class Walker:
    def __init__(self, reading: Reading, headings: Headings, values: Values, destinations: Destinations) -> None:
        self._reading, self._headings, self._values, self._meanings = reading, headings, values, destinations.meanings
        self._titles: Context = {}
        self._figure_words = ""
        self._has_limits = bool(reading.destination and reading.destination.key in LIMITS)
        self._sizes_units = bool(reading.destination and reading.destination.key not in DESCRIPTIVE)
        self._condition = ""
        """A title that restricts the figures beneath it, until another lifts it."""
        self._new_titles: list[tuple[str, Decision]] = []
        """Those since the last row of data."""
        self._opening_titles: set[str] | None = None
        self._cache: dict[tuple[str, str, str, type, Cell], Value] = {}

    def entries(self) -> list[Entry]:
        """Rows that are left out are walked too, since one may hold the size of the rows beneath it."""
        left_out = rows_left_out(self._reading)
        entries = [entry for entry in self._walk() if entry.line not in left_out]
        used = {found.place for entry in entries for found in entry.context.values()} if left_out else ()
        errors = self._reading.errors
        self._reading.errors = {at: errors[at] for at in errors if at[0] not in left_out or at in used}
        return entries

    def _walk(self) -> Iterator[Entry]:
        for index, section in enumerate(self._reading.sections):
            if section.corner_title:
                self._read_title(*section.corner_title)
            across = self._across(section)
            run: list[Line] = []
            for line, role in section.lines:
                if role == TITLE:
                    yield from self._read_run(section, self._headings.labels[index], across, run)
                    run = []
                    self._read_title(line, title_text(line))
                    self._figure_words = figure_words(line, self._figure_words)
                else:
                    run.append(line)
            yield from self._read_run(section, self._headings.labels[index], across, run)

    def _read_title(self, line: Line, text: str) -> None:
        place = (line.number, next(at for at, each in enumerate(line.texts) if each))
        title = title_of(text)
        if self._has_limits and (conditional := is_conditional(text)) is not None:
            self._condition = title.words if conditional else ""
        for statement in title.statements or (Statement("", title.words, title.words),):
            decision = self._reading.mark(place, self._headings.of_title(statement))
            self._new_titles.append((statement.value, decision))
            if meaning := self._meanings.get(decision.value):
                value = statement.value
                if not statement.concept and meaning.form != TEXT and len(figures := re.findall(NUMBER, value)) == 1:
                    value = figures[0]
                self._titles[meaning.key] = self._found(meaning, heading(""), value, value, place)

    def _doubt_silent_titles(self) -> None:
        """Rows under a title that we cannot read would pass for more of the block above."""
        titles, self._new_titles = self._new_titles, []
        if self._opening_titles is None:
            self._opening_titles = {text for text, _decision in titles}
        elif self._sizes_units and all(decision.value == SKIP for _text, decision in titles):
            for text, decision in titles:
                read = is_conditional(text) is not None or text == self._figure_words
                if text and not read and not decision.answered and text not in self._opening_titles:
                    question = _("What does the title “%(title)s” state?") % {"title": text}
                    self._reading.decisions.reopen(decision.key, question)

    def _across(self, section: Section) -> dict[int, Context]:
        """What the header's values say of each column."""
        across: dict[int, Context] = defaultdict(dict)
        for depth, axis in enumerate(section.axes):
            first = (axis.line.number, min(axis.values))
            meaning = self._meanings.get(self._reading.mark(first, self._headings.of_axis(axis, depth)).value)
            if meaning is None:
                continue
            for at, text in axis.values.items():
                cell, place = axis.line.cells[at] if axis.line.texts[at] == text else text, (axis.line.number, at)
                across[at][meaning.key] = self._found(meaning, heading(axis.caption), cell, text, place, first)
        return across

    def _read_run(
        self, section: Section, labels: list[int], across: dict[int, Context], run: list[Line]
    ) -> Iterator[Entry]:
        """The rows between two titles."""
        if not run:
            return
        self._doubt_silent_titles()
        if self._condition and not condition_is_met(self._reading.decisions, self._condition):
            return
        top = section.header[-1].number if section.header else run[0].number
        matrix = [column for column in section.columns if in_matrix(section, column, labels)]
        slots = self._column_slots(section, labels, matrix, across, top)
        leading = min((slot.column.place for slot in slots if slot.meaning.destination), default=1e9)
        leading = min(leading, matrix[0].place) if matrix else leading
        places = {slot.meaning.key: slot.column.place for slot in slots}
        if "size" in places and "ratio" in places and "size" not in self._titles:
            run = _with_centred_names(run, places["size"], places["ratio"])
        in_a_matrix = {column.place for column in matrix}
        read = {*in_a_matrix, *labels, *(slot.column.place for slot in slots)}
        unread = [column.place for column in section.columns if self._has_limits and column.place not in read]
        marks: dict[int, Context] = defaultdict(dict)
        above: dict[int, Found] = {}
        label: tuple[str, ...] = ()
        by_column: dict[int, Context] = defaultdict(dict)
        entries: list[tuple[int, Entry]] = []
        for line in run:
            row = slots
            if labels:
                label = row_label(line, labels, label)
                at = (line.number, labels[-1])
                row = slots + self._matrix_slots(section, matrix, tuple(filter(None, label)), across, at)
            stated: dict[str, list[tuple[_Slot, Found]]] = defaultdict(list)
            figures: dict[tuple[object, ...], list[tuple[_Slot, Found]]] = defaultdict(list)
            for slot in row:
                place, labelled = slot.column.place, bool(labels) and slot.column.place in in_a_matrix
                marked_at = (line.number, labels[-1]) if labelled else (top, place)
                text = line.texts[place]
                holds = (
                    not slot.meaning.destination
                    and not labelled
                    and (place < leading or slot.meaning.key in _PRINTED_ONCE)
                )
                if (is_ditto(text) or (holds and not text)) and place in above:
                    found = above[place]
                else:
                    cell = line.cells[place]
                    found = above[place] = self._found(
                        slot.meaning, slot.name, cell, text, (line.number, place), marked_at
                    )
                if slot.meaning.destination:
                    figures[*slot.group, slot.shaft].append((slot, found))
                elif labelled:
                    by_column[place][slot.meaning.key] = found
                else:
                    stated[slot.meaning.key].append((slot, found))
            for place in unread:
                if line.texts[place] and (mark := self._values.of_lone_mark(line.texts[place])):
                    marks[line.number][f"mark {place}"] = Found(mark, (line.number, place))
            entries += (
                (group[0][0].column.place, self._entry(line, group, stated, across)) for group in figures.values()
            )
            if len(entries) > MAX_ROWS:
                raise too_many_rows(MAX_ROWS)
        for place, entry in entries:
            entry.context |= by_column.get(place, {}) | marks.get(entry.line, {})
            yield entry

    def _entry(
        self,
        line: Line,
        figures: list[tuple[_Slot, Found]],
        stated: dict[str, list[tuple[_Slot, Found]]],
        across: dict[int, Context],
    ) -> Entry:
        first = figures[0][0]
        context = self._titles | across.get(first.column.place, {})
        if first.name.speed:
            context["input_speed"] = Found(Value(Decimal(first.name.speed)), None)
        if first.shaft:
            context["shaft"] = Found(Value(first.shaft), None)
        for key, candidates in stated.items():
            own = [found for slot, found in candidates if slot.group == first.group]
            left = [found for slot, found in candidates if slot.column.place < first.column.place]
            found = (own or left[-1:] or [candidates[0][1]])[0]
            if found.read is not EMPTY or key not in context:
                context[key] = found
        return Entry(line.number, context, [(slot.meaning, slot.name, found) for slot, found in figures])

    def _column_slots(
        self, section: Section, labels: list[int], matrix: list[Column], across: dict[int, Context], top: int
    ) -> list[_Slot]:
        named = []
        for column in section.columns:
            if column not in matrix:
                decision = self._reading.mark((top, column.place), self._headings.of_column(column, labels))
                named.append((column, stacked(column.parts), decision))
            elif not labels:
                name = matrix_heading(section, column, (), self._figure_words)
                decision = self._headings.of_figures(name)
                if (name.bare != "" and column.parts) or column is matrix[0]:
                    self._reading.mark((top, column.place), decision)
                named.append((column, name, decision))
        return self._slots(named, across)

    def _matrix_slots(
        self, section: Section, matrix: list[Column], label: tuple[str, ...], across: dict[int, Context], at: Place
    ) -> list[_Slot]:
        names = [(column, matrix_heading(section, column, label, self._figure_words)) for column in matrix]
        named = [(column, name, self._reading.mark(at, self._headings.of_figures(name))) for column, name in names]
        return self._slots(named, across, apart=True)

    def _slots(
        self, named: list[tuple[Column, Heading, Decision]], across: dict[int, Context], *, apart: bool = False
    ) -> list[_Slot]:
        slots = []
        repeats: Counter[object] = Counter()
        for column, name, decision in named:
            if (meaning := self._meanings.get(decision.value)) and self._holds_as_standard(meaning, name):
                under = (name.speed, *(found.read.value for found in across.get(column.place, {}).values()))
                repeats[under, name.text] += 1
                slots.append(
                    _Slot(column, name, meaning, (under, column.place if apart else repeats[under, name.text]))
                )
        return slots

    def _holds_as_standard(self, meaning: Meaning, name: Heading) -> bool:
        asked = bool(self._condition) and self._condition in name.text
        if asked or meaning.destination not in LIMITS or not is_conditional(name.text):
            return True
        return condition_is_met(self._reading.decisions, name.shown)

    def _found(
        self, meaning: Meaning, name: Heading, cell: Cell, text: str, place: Place, marked_at: Place | None = None
    ) -> Found:
        if not text:
            return Found(EMPTY, place)
        key = (meaning.key, name.text, name.mark, type(cell), cell)
        if key not in self._cache:
            try:
                sample = self._headings.samples.get(name.text, ())
                self._cache[key] = (
                    DASH
                    if is_dash(text) and meaning.destination != "referrals"
                    else self._values.read(meaning, name, cell, text, sample)
                )
            except CellError as error:
                self._reading.errors[place] = str(error)
                return Found(LEFT_OUT, place)
        unit = self._reading.decisions.made.get(self._values.unit_key(meaning, name)) if meaning.quantity else None
        if unit and (name.text or meaning.destination):
            self._reading.mark(marked_at or place, unit)
        return Found(self._cache[key], place)


def _with_centred_names(run: list[Line], name_at: int, ratio_at: int) -> list[Line]:
    """Moves each size from the middle of its block to the top. A block ends where the ratios start again."""
    figures = [figure_in(line.texts[ratio_at]) for line in run]
    if (
        run[0].texts[name_at]
        or len(run) < 2
        or not all(each and each.number.replace(",", ".", 1).replace(".", "", 1).isdecimal() for each in figures)
    ):
        return run
    ratios = [float(each.number.replace(",", ".")) for each in figures if each]
    rising = ratios[1] > ratios[0]
    starts = [0, *(at for at, (before, ratio) in enumerate(pairwise(ratios), 1) if (ratio > before) != rising)]
    moved = list(run)
    for start, end in pairwise([*starts, len(run)]):
        named = [line for line in run[start:end] if line.texts[name_at]]
        if len({line.texts[name_at] for line in named}) != 1:
            return run
        cells, texts = list(run[start].cells), list(run[start].texts)
        cells[name_at], texts[name_at] = named[0].cells[name_at], named[0].texts[name_at]
        moved[start] = Line(run[start].number, tuple(cells), tuple(texts))
    return moved


def is_left_out(found: Found) -> bool:
    return found.read.value == SKIP


def states(entry: Entry, key: str) -> bool:
    return key in entry.context and entry.context[key].read not in (DASH, EMPTY)


def text_in(context: Context, key: str) -> str:
    return str(context[key].read.value) if key in context and context[key].read not in (DASH, LEFT_OUT) else ""
