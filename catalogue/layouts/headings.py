"""Settles which table a sheet holds, and what each of its headings means."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.layouts import guesses
from catalogue.layouts.cases import condition_in
from catalogue.layouts.decisions import SKIP, Decision
from catalogue.layouts.destinations import BY_SHAFT, Destination, Destinations
from catalogue.layouts.grid import Line
from catalogue.layouts.guesses import Evidence, Guess
from catalogue.layouts.meanings import LABELS
from catalogue.layouts.reading import Reading
from catalogue.layouts.roles import DATA, TITLE
from catalogue.layouts.sections import SAMPLE, Axis, Column, Section, stacked
from catalogue.layouts.table_guess import destination_of
from catalogue.layouts.titles import Statement, title_of
from catalogue.layouts.vocabulary import AXES, Heading, choice_in, heading

_UNDER_MANY_HEADINGS = ("dimensions.value_mm", "referrals.outcome", "motor_fits.flange", "motor_fits.frames")
SHAFT_KINDS = ("solid", "hollow")
_USUAL_SPEEDS = {"500", "700", "750", "900", "1000", "1140", "1400", "1450", "1500", "1750", "2800", "3000"}


class Use(NamedTuple):
    """A heading, with some of the cells that it names."""

    name: Heading
    sample: tuple[str, ...]
    in_matrix: bool
    header: tuple[tuple[str, ...], ...]


def title_text(line: Line) -> str:
    cells = list(dict.fromkeys(filter(None, line.texts)))
    # A name and its value may have a cell each. Otherwise cells are kept apart, lest 10 and 150 Nm be 10 150 Nm.
    return re.sub(r"(?<=\d)\t(?=\d)", " | ", "\t".join(cells)).replace("\t", " ")


def figure_words(line: Line, before: str) -> str:
    """What the latest title calls the figures beneath it, such as `Mn2 [Nm]` over a matrix."""
    words = title_of(title_text(line)).words
    return words if heading(words).concept not in ("", *AXES) or heading(words).unit else before


def matrix_heading(section: Section, column: Column, label: tuple[str, ...], title: str) -> Heading:
    own = stacked((*column.parts, *label))
    around = [part for part in (title, *section.corner) if heading(part).concept or heading(part).unit]
    if own.concept or (label and not own.unit):
        around = [part for part in around if not own.unit and heading(part).concept in ("", own.concept)]
    return stacked((*around, *column.parts, *label))


def row_label(line: Line, places: Sequence[int], above: tuple[str, ...]) -> tuple[str, ...]:
    """One text for each label column. An empty one to the left of a filled one holds from the row above."""
    texts = [line.texts[place] for place in places]
    first = next((index for index, text in enumerate(texts) if text), 0)
    return (*above[:first], *texts[first:]) if above else tuple(texts)


def in_matrix(section: Section, column: Column, labels: Sequence[int]) -> bool:
    if any(each.on_axis for each in section.columns):
        return column.on_axis
    return bool(labels) and column.place > labels[-1]


def uses_in(reading: Reading, labels_of: "dict[int, list[int]] | None" = None) -> Iterator[Use]:
    """`labels_of` gives each section's label columns, by its place; without it they are as guessed."""
    title = ""
    for index, section in enumerate(reading.sections):
        header = tuple(line.texts for line in section.header)
        labels = labels_of[index] if labels_of else [each.place for each in section.columns if each.has_labels]
        matrix = [column for column in section.columns if in_matrix(section, column, labels)]
        for column in section.columns:
            if column not in matrix and column.place not in labels:
                yield Use(stacked(column.parts), column.sample, False, header)
        samples: dict[Heading, list[str]] = defaultdict(list)
        label: tuple[str, ...] = ()
        for line, role in section.lines:
            if role == TITLE:
                title = figure_words(line, title)
            elif matrix:
                label = row_label(line, labels, label)
                for column in matrix:
                    sample = samples[matrix_heading(section, column, tuple(filter(None, label)), title)]
                    if line.texts[column.place] and len(sample) < SAMPLE:
                        sample.append(line.texts[column.place])
        yield from (Use(name, tuple(sample), True, header) for name, sample in samples.items() if sample)


def evidence_of(reading: Reading) -> Evidence:
    uses = list(uses_in(reading))
    concepts = {guesses.concept_of(use.name, use.sample, use.in_matrix) for use in uses}
    concepts |= {sign for use in uses for sign in guesses.signs_of(use.name, use.sample, use.in_matrix)}
    concepts |= {"input_speed" for use in uses if use.name.speed}
    for section in reading.sections:
        for axis in section.axes:
            values = list(axis.values.values())
            concepts |= {
                guesses.concept_of(heading(axis.caption), values, False),
                *guesses.signs_of(heading(""), values, False),
            }
        titles = [title_text(line) for line, role in section.lines if role == TITLE]
        titles += [section.corner_title[1]] if section.corner_title else []
        concepts |= {statement.concept for text in titles for statement in title_of(text).statements}
    return Evidence(tuple(dict.fromkeys(use.name for use in uses)), frozenset(concepts - {""}), reading.grid.title)


def choose_destination(reading: Reading, seen: Evidence, destinations: Destinations) -> None:
    guess = destination_of(seen, destinations)
    if not any(role == DATA for role in reading.roles):
        guess = Guess(SKIP, _("No rows of data were found. Which table does this sheet hold?"))
    decision = reading.decisions.decide(
        "table", _("The sheet holds"), guess.value, destinations.options(), doubt=guess.doubt, shape=True, shared=False
    )
    reading.destination = None if decision.question else destinations.all.get(decision.value)


class Headings:
    """The decisions on one sheet's titles, axes and headings."""

    def __init__(self, reading: Reading, chosen: Destination, seen: Evidence, destinations: Destinations) -> None:
        self._decisions, self._chosen, self._seen, self._destinations = reading.decisions, chosen, seen, destinations
        self._options = destinations.meaning_options(chosen)
        self._contexts = destinations.context_options(chosen)
        self._guesses: dict[str, Guess] = {}
        self.samples: dict[str, tuple[str, ...]] = {}
        self.labels = {
            index: [column.place for column in section.columns if self._holds_labels(column, section)]
            for index, section in enumerate(reading.sections)
        }
        rivals: dict[tuple[object, ...], dict[str, Heading]] = defaultdict(dict)
        for use in uses_in(reading, self.labels):
            guess = guesses.meaning_of(use.name, use.sample, chosen, seen, use.in_matrix)
            self._guesses[_guess_key(use.name, use.sample, use.in_matrix)] = guess
            self.samples[use.name.text] = (*self.samples.get(use.name.text, ()), *use.sample)[:SAMPLE]
            if use.name.text and guess.value not in ("", SKIP, *_UNDER_MANY_HEADINGS):
                rivals[
                    use.header, guess.value, shaft_of(use.name) if guess.value.startswith(BY_SHAFT) else ""
                ].setdefault(use.name.text, use.name)
        for (_header, meaning, _shaft), names in rivals.items():
            self._tell_apart(str(meaning), list(names.values()))

    def _holds_labels(self, column: Column, section: Section) -> bool:
        key = _column_key(column, labels=column.has_labels)
        answer = self._decisions.answers.get(key) or (self._decisions.saved or {}).get(key)
        # Beside a row of sizes, the cases that are referred to the maker name their rows.
        cases = self._chosen.key == "referrals" and bool(section.axes) and not column.on_axis
        return answer == LABELS if answer else column.has_labels or (cases and any(map(condition_in, column.sample)))

    def _tell_apart(self, meaning: str, names: list[Heading]) -> None:
        """Of headings that seem to mean the same, one may be in other units, or for the other kind of shaft."""
        names.sort(key=lambda name: bool(name.unit and name.unit.factor != 1))
        kept: dict[tuple[str, str, bool], Heading] = {}
        for name in names:
            twin = kept.setdefault((name.concept, name.qualifier, name.highest), name)
            if twin is not name and twin.unit != name.unit:
                self._guesses[name.text] = Guess(SKIP)
            elif twin is not name and twin.bare != name.bare:
                kept[name.text, "", False] = name
        first, *others = kept.values()
        if "radial" in first.concept and self._by_shaft_kind(meaning, [first, *others]):
            return
        question = _("“%(one)s” and “%(other)s” seem to mean the same. What does “%(other)s” mean?")
        for name in others:
            self._guesses[name.text] = Guess(SKIP, question % {"one": first.shown, "other": name.shown})

    def _by_shaft_kind(self, meaning: str, names: list[Heading]) -> bool:
        kinds = [choice_in(name.bare, SHAFT_KINDS) for name in names]
        if len(names) == 2 and not any(kinds) and all(name.qualifier for name in names):
            one, other = (name.qualifier for name in names)
            named = {"one": one, "other": other}
            answer = self._decisions.decide(
                f"shafts:{one}:{other}",
                _("Radial loads for “%(one)s” and “%(other)s”") % named,
                "",
                [
                    ("solid hollow", _("%(one)s is the solid shaft, and %(other)s the hollow one") % named),
                    ("hollow solid", _("%(one)s is the hollow shaft, and %(other)s the solid one") % named),
                    ("solid skip", _("Use %(one)s alone") % named),
                    ("skip solid", _("Use %(other)s alone") % named),
                ],
                doubt=_("Radial loads are printed for “%(one)s” and for “%(other)s”. What are these?") % named,
                shape=True,
            )
            kinds = (answer.value or "solid skip").split()
        elif len(names) <= 2 and kinds.count("hollow") == 1:
            kinds = [kind or "solid" for kind in kinds]
        else:
            return False
        hollow = self._destinations.for_hollow_shaft(meaning)
        for name, kind in zip(names, kinds, strict=True):
            self._guesses[name.text] = Guess({"solid": meaning, "hollow": hollow}.get(kind, SKIP))
        return True

    def of_column(self, column: Column, labels: Sequence[int]) -> Decision:
        name = stacked(column.parts)
        guess = self._guesses.get(_guess_key(name, column.sample, False), Guess(SKIP))
        return self._decide(
            _column_key(column, labels=column.has_labels),
            _("“%(heading)s”") % {"heading": name.shown} if name.text else _("The column with no heading"),
            Guess(LABELS) if column.place in labels else guess,
            shared=bool(name.text),
        )

    def of_figures(self, name: Heading) -> Decision:
        label = _("“%(heading)s”") % {"heading": name.shown} if name.bare else _("The figures")
        guess = self._guesses.get(_guess_key(name, (), True), Guess(SKIP))
        return self._decide(f"figures:{name.text}", label, guess, shared=bool(name.bare))

    def _decide(self, key: str, label: str, guess: Guess, *, shared: bool) -> Decision:
        value = guess.value if guess.value in dict(self._options) else SKIP if guess.value else ""
        return self._decisions.decide(key, label, value, self._options, doubt=guess.doubt, shape=True, shared=shared)

    def of_axis(self, axis: Axis, depth: int) -> Decision:
        guess = guesses.context_of(heading(axis.caption), list(axis.values.values()), self._chosen, self._seen)
        return self._decisions.decide(
            f"across:{axis.caption or depth}",
            _("The values across the header"),
            guess.value,
            self._contexts,
            doubt=guess.doubt,
            shape=True,
            shared=False,
        )

    def of_title(self, statement: Statement) -> Decision:
        guess = statement.concept if statement.concept in dict(self._contexts) else SKIP
        has_figures = bool(statement.concept) or "#" in statement.pattern
        unsure = (not statement.concept and has_figures) or (guess == "size" and statement.value in _USUAL_SPEEDS)
        return self._decisions.decide(
            f"title:{statement.pattern}",
            _("Titles such as “%(title)s”") % {"title": statement.value},
            guess,
            [*self._contexts[:-1], (SKIP, _("States no value"))],
            doubt=_("What does the title “%(title)s” state?") % {"title": statement.value} if unsure else "",
            shape=has_figures,
        )


def shaft_of(name: Heading) -> str:
    """The shaft that a load's heading names."""
    return {"input_radial": "input", "input_thrust": "input", "output_radial": "output"}.get(name.concept, "")


def _guess_key(name: Heading, sample: tuple[str, ...], matrix: bool) -> str:
    return name.text or ("" if matrix else "|".join(("", *sample[:5])))


def _column_key(column: Column, *, labels: bool) -> str:
    text = stacked(column.parts).text
    return f"column:{text}" if text and not labels else f"column {column.place}:{text}"
