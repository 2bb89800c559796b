"""Cells as values: in which unit, with which decimal mark, and what their words and marks stand for."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from catalogue.layouts.decisions import SKIP, Decision
from catalogue.layouts.destinations import DESCRIPTIVE, Destination
from catalogue.layouts.figures import (
    Figure,
    band_in,
    dimension_in,
    figure_in,
    footnote,
    is_mark_alone,
    is_open_band,
    without_mark,
)
from catalogue.layouts.guesses import choice_of
from catalogue.layouts.meanings import BAND, CHOICE, DIMENSION, TEXT, Meaning
from catalogue.layouts.provisos import LIMITS
from catalogue.layouts.reading import Reading
from catalogue.layouts.roles import MOUNTING, TITLE
from catalogue.layouts.units import UNITS, Unit, as_quantity, other_period_in, unit_named, units_of
from catalogue.layouts.vocabulary import CONTINUOUS, Heading
from catalogue.models.fields import LIST_SEPARATOR
from catalogue.numbers import NumberError, decimal_mark_of, read_decimal, read_typed
from catalogue.sheets import Cell, CellError, Labelled, number_of
from catalogue.sheets.cells import Unreadable

WITHHOLD = "withhold"
_USUAL = {
    "speed": "rpm",
    "length": "mm",
    "temperature": "°C",
    "mass": "kg",
    "volume": "l",
    "hours": "h",
    "starts": "1/h",
}
_IN_UNIT = re.compile(r"(?:\b(?:in|en) |[\[(])([^\s\d,;:()\[\]]{2,}(?: m\b)?|N\b)")
_ONE_TO = re.compile(r"^1 ?[:/] ?(?=\d)|(?<=\d) ?[:/] ?1$")


@dataclass(frozen=True, slots=True)
class Value:
    value: Decimal | str
    """`SKIP` where staff leave it out, or a question about it is open."""
    note: str = ""
    withheld: bool = False
    remark: str = ""
    excluded: bool = False


LEFT_OUT = Value(SKIP)


class Values:
    """Reads the cells of one sheet."""

    def __init__(self, reading: Reading, chosen: Destination, headings: Sequence[Heading]) -> None:
        self._grid, self._decisions, self._chosen = reading.grid, reading.decisions, chosen
        notes = {
            " ".join(line.texts)
            for line, role in zip(reading.grid.lines, reading.roles, strict=True)
            if role in (TITLE, SKIP)
        }
        self._noted = {unit for note in notes for symbol in _IN_UNIT.findall(note) if (unit := unit_named(symbol))}
        self._us = any(each.unit and each.unit.us for each in headings)

    def read(self, meaning: Meaning, name: Heading, cell: Cell, text: str, sample: Sequence[str] = ()) -> Value:
        """Raises `CellError`."""
        if isinstance(cell, Unreadable):
            raise CellError(cell.reason)
        if meaning.key == "mounting" and self._chosen.choices.get("mounting"):
            return self._mountings(meaning, text)
        if meaning.form == TEXT or (meaning.key == "ratio" and self._chosen.key == "motor_fits"):
            bare, mark = without_mark(text)
            return self._marked(Value(bare), mark)
        if meaning.form == CHOICE:
            return self._choice(meaning, text)
        if meaning.key == "ratio":
            text = _ONE_TO.sub("", text)
            if self._chosen.table in ("factors", "thermal"):
                meaning = replace(meaning, form=BAND)
        if name.unit == UNITS["hp"] and isinstance(cell, str) and not figure_in(text) and figure_in(f"{text} hp"):
            text += " hp"
        figure = (
            band_in(text)
            if meaning.form == BAND
            else dimension_in(text)
            if meaning.form == DIMENSION
            else figure_in(text)
        )
        if isinstance(cell, float):
            figure = Figure(text)
        elif (
            isinstance(cell, Labelled)
            and cell.number != cell.stored
            and cell.after != "%"
            and not (figure and figure.unit)
        ):
            figure = None
        if figure is None and meaning.form == BAND:
            return self._worded_band(meaning, text)
        if figure is None:
            raise CellError(_("“%(text)s” is not a number.") % {"text": text[:40]})
        # A workbook's number has no decimal mark to doubt, with or without a unit in its format.
        exact = cell.number if isinstance(cell, Labelled) else cell
        number = (number_of(exact, None) or Decimal(0)) if isinstance(exact, float) else self._number(figure, meaning)
        if meaning.column == "value" and not meaning.quantity and (figure.unit or name.unit) == UNITS["%"]:
            meaning = replace(meaning, quantity="share")
        if meaning.quantity:
            unit = self._cell_unit(figure, meaning, text) or UNITS.get(self.unit(meaning, name, sample).value)
            if unit is None:
                return LEFT_OUT
            number = unit.to_base(number) / (UNITS[meaning.stored_in].factor if meaning.stored_in else 1)
        elif figure.unit:
            raise CellError(_("“%(text)s” has a unit, and a plain number is needed.") % {"text": text[:40]})
        value = self._marked(Value(number, remark=figure.remark, excluded=figure.excluded), figure.mark)
        noted = meaning.destination in LIMITS and _bare_mark(name.mark) in self._footnotes
        return self._marked(value, name.mark) if noted else value

    def of_lone_mark(self, text: str) -> Value | None:
        """What a cell with nothing but a footnote's mark says of its row."""
        is_mark = bool(re.fullmatch(r"\(?[*†‡]+\)?", text)) or (
            is_mark_alone(text) and _bare_mark(text) in self._footnotes
        )
        return self._marked(Value(text), text) if is_mark else None

    def typed(self, meaning: Meaning, text: str) -> Value:
        """What staff gave for something that the sheet does not state."""
        if meaning.form in (TEXT, CHOICE):
            return Value(text)
        figure = figure_in(text)
        try:
            number = read_typed(figure.number if figure else text)
        except NumberError as error:
            raise CellError(str(error)) from None
        if figure and (unit := self._cell_unit(figure, meaning, text)):
            number = unit.to_base(number) / (UNITS[meaning.stored_in].factor if meaning.stored_in else 1)
        return Value(number)

    def unit(self, meaning: Meaning, name: Heading, sample: Sequence[str]) -> Decision:
        key = self.unit_key(meaning, name)
        if key in self._decisions.made:
            return self._decisions.made[key]
        worded = (*other_period_in(name.text), name.unit, *map(unit_named, _IN_UNIT.findall(name.text)))
        own = next(filter(None, (as_quantity(unit, meaning.quantity) for unit in worded)), name.unit)
        printed = as_quantity(own or self._noted_unit(meaning), meaning.quantity)
        guess = printed.symbol if printed else meaning.stored_in or _USUAL.get(meaning.quantity, "")
        if meaning.quantity == "share" and not guess:
            above_one = {bool(re.match(r"[1-9]\d|[2-9]", figure.number)) for figure in map(figure_in, sample) if figure}
            guess = "" if len(above_one) > 1 else "%" if True in above_one else "0–1"
        foreign = self._us and meaning.quantity in ("length", "temperature", "mass", "volume")
        unsure = not guess or name.odd_unit or (not printed and (foreign or name.unit is not None))
        named = {"heading": name.shown or meaning.label}
        return self._decisions.decide(
            key,
            _("Unit of “%(heading)s”") % named,
            guess,
            [(unit.symbol, unit.symbol) for unit in units_of(meaning.quantity)],
            doubt=_("In which unit is “%(heading)s”?") % named if unsure else "",
            shape=True,
            shared=bool(name.text),
        )

    def unit_key(self, meaning: Meaning, name: Heading) -> str:
        """With the unit that a note gives, so that a saved layout notices when the note changes."""
        noted = None if name.unit else self._noted_unit(meaning)
        return f"unit:{meaning.quantity}:{name.text}{f' in {noted.symbol}' if noted else ''}"

    def _noted_unit(self, meaning: Meaning) -> Unit | None:
        """The one unit of its kind that the titles and footnotes speak of, as in "Torques in daN·m"."""
        units = [unit for unit in self._noted if unit.quantity == meaning.quantity != "speed"]
        return units[0] if len(units) == 1 else None

    def _cell_unit(self, figure: Figure, meaning: Meaning, text: str) -> Unit | None:
        unit = as_quantity(figure.unit, meaning.quantity)
        if figure.unit and not unit:
            message = _("The unit of “%(text)s” does not fit its meaning, %(meaning)s.")
            raise CellError(message % {"text": text[:40], "meaning": meaning.label})
        return unit

    def _number(self, figure: Figure, meaning: Meaning) -> Decimal:
        try:
            return read_decimal(figure.number)
        except NumberError as error:
            if not re.fullmatch(r"[-+−]?\d{1,3}[.,]\d{3}", figure.number):
                raise CellError(str(error)) from None
        if meaning.key in ("input_speed", "altitude"):  # Nobody gives these to a thousandth.
            return Decimal(re.sub(r"[.,]", "", figure.number))
        mark = self._decisions.decide(
            f"decimal mark{self._shown_mark or ''}",
            _("Decimal mark"),
            self._shown_mark or "",
            [(",", _("Comma, as in 7,5")), (".", _("Point, as in 7.5"))],
            doubt=""
            if self._shown_mark
            else _("Which is the decimal mark? It settles “%(text)s”.") % {"text": figure.number},
        )
        return read_decimal(figure.number, mark.value or figure.number[-4])

    @cached_property
    def _shown_mark(self) -> str | None:
        texts = {cell for line in self._grid.lines for cell in line.cells if type(cell) is str}
        return decimal_mark_of(figure.number for figure in map(figure_in, texts) if figure)

    def _choice(self, meaning: Meaning, text: str) -> Value:
        choices = self._chosen.choices.get(meaning.key, meaning.choices)
        if not choices:
            return Value(text)
        guess = choice_of(text, choices)
        decision = self._decisions.decide(
            f"word:{meaning.key}:{text}",
            f"{meaning.label} “{text}”",
            guess,
            [*((choice, str(capfirst(choice.replace("_", " ")))) for choice in choices), (SKIP, _("Left out"))],
            doubt=""
            if guess
            else _("What does “%(text)s” stand for? (%(meaning)s)") % {"meaning": meaning.label, "text": text},
            shape=True,
        )
        return Value(decision.value) if decision.value not in ("", SKIP) else LEFT_OUT

    def _mountings(self, meaning: Meaning, text: str) -> Value:
        positions = [self._choice(meaning, code).value for code in MOUNTING.findall(text) or [text]]
        return Value(LIST_SEPARATOR.join(str(position) for position in positions if position != SKIP) or SKIP)

    def _worded_band(self, meaning: Meaning, text: str) -> Value:
        whole = "24" if meaning.key == "hours" else "100" if meaning.key == "duty" else ""
        guess = whole if is_open_band(text) or CONTINUOUS.search(text) else ""
        question = _("%(meaning)s: up to which figure does “%(text)s” hold? Type a dash to leave it out.")
        decision = self._decisions.decide(
            f"word:{meaning.key}:{text}",
            f"{meaning.label} “{text}”",
            guess,
            doubt="" if guess else question % {"meaning": meaning.label, "text": text},
            shape=True,
        )
        return LEFT_OUT if decision.value in ("", "-", "–") else self.typed(meaning, decision.value)

    def _marked(self, value: Value, mark: str) -> Value:
        """A footnote may restrict a rating, so it is asked about."""
        if not mark:
            return value
        words = self._footnotes.get(_bare_mark(mark), "")
        named = {"mark": mark, "words": words}
        note = (
            _("Printed with the mark %(mark)s: %(words)s") if words else _("Printed with the mark %(mark)s.")
        ) % named
        if self._chosen.key in DESCRIPTIVE:
            return Value(value.value, note, remark=value.remark)
        question = _("Can the figures marked %(mark)s be used as they stand?") % named
        decision = self._decisions.decide(
            f"mark:{mark}:{words}",
            _("Figures marked %(mark)s") % named,
            WITHHOLD,
            [("use", _("Use them, and note the mark")), (WITHHOLD, _("Withhold their rows"))],
            doubt=f"{question} “{words}”" if words else question,
            shared=bool(words),
        )
        return replace(
            value, note=f"{value.note} {note}".strip(), withheld=value.withheld or decision.value == WITHHOLD
        )

    @cached_property
    def _footnotes(self) -> dict[str, str]:
        found = (footnote(" ".join(filter(None, line.texts))) for line in self._grid.lines)
        return {_bare_mark(each[0]): each[1][:200] for each in found if each}


def _bare_mark(mark: str) -> str:
    """A figure's ¹ is the footnote's (1)."""
    return unicodedata.normalize("NFKC", mark).strip("()")
