"""From a sheet's entries to rows for its tables: fills in what is not stated, and names each size."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from statistics import median

from django.utils.translation import gettext as _

from catalogue.layouts.decisions import SKIP
from catalogue.layouts.destinations import Destination, Destinations
from catalogue.layouts.entries import DASH, EMPTY, Context, Entry, Found, is_left_out
from catalogue.layouts.guesses import Evidence
from catalogue.layouts.headings import shaft_of
from catalogue.layouts.meanings import CONTEXTS, Meaning
from catalogue.layouts.naming import SizeNaming
from catalogue.layouts.reading import Given, Place, Reading, Record
from catalogue.layouts.roles import MOUNTING
from catalogue.layouts.sizes import motor_in, unit_and_motor
from catalogue.layouts.values import LEFT_OUT, Value, Values
from catalogue.layouts.vocabulary import Heading, choice_in
from catalogue.models.fields import LIST_SEPARATOR
from catalogue.sheets import MAX_ROWS, CellError
from catalogue.sheets.limits import too_many_rows

_INPUT_SPEEDS = (500, 700, 750, 900, 1000, 1140, 1400, 1450, 1500, 1750, 2800, 2900, 3000)
_POLES = {2: (2600, 3020), 4: (1280, 1510), 6: (840, 1005), 8: (630, 755)}
"""The speeds of motors at 50 Hz."""
_SPEED_TOLERANCE = Decimal("0.1")
Figures = list[tuple[Meaning, Heading, Found]]


class Recorder:
    def __init__(
        self, reading: Reading, seen: Evidence, values: Values, naming: SizeNaming, destinations: Destinations
    ) -> None:
        self._reading, self._seen, self._values, self._naming = reading, seen, values, naming
        self._destinations = destinations
        self._symbols: Counter[object] = Counter()

    def record(self, entries: list[Entry]) -> None:
        parts: dict[str, list[tuple[Entry, Figures]]] = defaultdict(list)
        for entry in entries:
            _split_names(entry.context)
            if not any(map(is_left_out, entry.context.values())):
                for key in dict.fromkeys(meaning.destination for meaning, _name, _found in entry.figures):
                    parts[key].append((entry, [figure for figure in entry.figures if figure[0].destination == key]))
        self._naming.survey({str(entry.context["size"].read.value) for entry in entries if _states(entry, "size")})
        count = 0
        for key, found in parts.items():
            destination = self._destinations.all[key]
            makes_rows = not destination.main or any(
                each[0].column == destination.main for _, some in found for each in some
            )
            filled = [(entry, figures) for entry, figures in found if self._is_filled(destination, figures)]
            givens = self._givens(destination, [entry for entry, _figures in filled], makes_rows)
            records = self._reading.records.setdefault(key, [])
            for entry, figures in filled:
                records += self._records(destination, entry, figures, givens, makes_rows)
                if count + len(records) > MAX_ROWS:
                    raise too_many_rows(MAX_ROWS)
            count += len(records)
            if key == "ratings":
                self._check_speeds([entry for entry, _figures in filled], givens)

    def _is_filled(self, destination: Destination, figures: Figures) -> bool:
        """A dash for the main figure says that there is no such unit."""
        dashed = any(found.read is DASH and meaning.column == destination.main for meaning, _name, found in figures)
        if dashed and destination.key == "thermal":
            return self._dash_is_no_limit()
        if dashed and destination.key != "dimensions":
            return False
        return any(found.read not in (DASH, EMPTY) for _meaning, _name, found in figures)

    def _dash_is_no_limit(self) -> bool:
        options = [("no limit", _("Heat is no limit there")), (SKIP, _("No figure is given"))]
        question = _("What does a dash mean in place of a thermal power?")
        decision = self._reading.decisions.decide(
            "thermal dash", _("A dash"), SKIP, options, doubt=question, shape=True
        )
        return decision.value != SKIP

    def _givens(self, destination: Destination, entries: list[Entry], makes_rows: bool) -> Context:
        givens: Context = {}
        for key in destination.needs if makes_rows else ("size",):
            lacking = [entry for entry in entries if not _states(entry, key)]
            if key == "series":
                lacking = [entry for entry in lacking if not self._naming.has_series(_text(entry.context, "size"))]
            if key in ("size", "ratio") and self._reading.decisions.questions and len(lacking) == len(entries):
                givens[key] = Found(LEFT_OUT, None)  # An open question may be about its column.
            elif lacking and (len(lacking) == len(entries) or key == "series"):
                givens[key] = Found(self._given(CONTEXTS[key], destination, lacking), None)
        return givens

    def _given(self, meaning: Meaning, destination: Destination, entries: list[Entry]) -> Value:
        guess, hint = "", ""
        if meaning.key == "shaft":
            shafts = {shaft_of(name) for name in self._seen.headings} - {""}
            named = choice_in(self._seen.name, meaning.choices)
            guess = shafts.pop() if len(shafts) == 1 and named in ("", *shafts) else "" if shafts else named
        elif meaning.key == "input_speed" and (speeds := list(filter(None, map(_implied_speed, entries)))):
            hint = _("The output speeds and ratios suggest about %(speed)s rpm.") % {"speed": round(median(speeds), -1)}
            usual = [speed for speed in _INPUT_SPEEDS if abs(median(speeds) / speed - 1) < 0.005]
            guess = str(usual[0]) if usual else ""
        choices = destination.choices.get(meaning.key, meaning.choices)
        named_as = {"meaning": meaning.label}
        question = _("%(meaning)s is not stated in this sheet. What is it?") % named_as
        decision = self._reading.decisions.decide(
            f"given:{meaning.key}",
            f"{meaning.label} (rpm)" if meaning.quantity == "speed" else str(meaning.label),
            guess,
            [(choice, choice.replace("_", " ").capitalize()) for choice in choices] or None,
            doubt="" if guess else f"{question} {hint}".strip(),
            shared=meaning.key == "series",
        )
        try:
            return self._values.typed(meaning, decision.value) if decision.value else LEFT_OUT
        except CellError as error:
            self._reading.decisions.reopen(decision.key, f"{error} {question}")
            return LEFT_OUT

    def _records(
        self, destination: Destination, entry: Entry, figures: Figures, givens: Context, makes_rows: bool
    ) -> Iterator[Record]:
        context = givens | {key: found for key, found in entry.context.items() if _states(entry, key)}
        if any(found.read is LEFT_OUT for key, found in context.items() if key != "series"):
            return
        columns = {name: Given(value) for name, value in destination.fixed.items()}
        for key, column in destination.context.items():
            if key in context and not is_left_out(context[key]) and not _other_shafts_speed(key, context, destination):
                columns[column] = Given(_as_stored(column, context[key].read.value), context[key].place)
                if column == "x" and context[key].read.excluded:
                    columns["x_excluded"] = Given(True)
            elif makes_rows and key in entry.context:
                columns.setdefault(column, Given("", entry.context[key].place))
        remarks = [found.read for found in context.values()]
        if "size" in destination.context and "size" in context:
            named = self._naming.sizes(_text(context, "size"), destination, makes_rows, _text(entry.context, "series"))
        else:
            named = [("", "")]
        for series, size in named:
            own = dict(columns)
            if size:
                own[destination.context["size"]] = Given(size, context["size"].place)
            if series:
                own["series"] = Given(series, context["size"].place)
            if "series" in context and is_left_out(context["series"]) and not series:
                continue
            if destination.key == "dimensions":
                yield from self._dimensions(entry, own, figures)
            else:
                yield self._record(destination, entry, own, figures, remarks, makes_rows)

    def _record(
        self,
        destination: Destination,
        entry: Entry,
        columns: dict[str, Given],
        figures: Figures,
        remarks: list[Value],
        makes_rows: bool,
    ) -> Record:
        for meaning, _name, found in figures:
            value = "" if found.read in (DASH, LEFT_OUT) else found.read.value
            if meaning.column in columns and "" != columns[meaning.column].value != value != "" and found.place:
                self._reading.errors[found.place] = _("Another cell of this row has the same meaning.")
            if value != "" or (makes_rows and meaning.column not in columns):
                columns[meaning.column] = Given(value, found.place)
            if destination.key == "thermal":
                columns["not_limiting"] = Given(found.read is DASH)
        remarks = [*remarks, *(found.read for _meaning, _name, found in figures)]
        notes = dict.fromkeys(value.note for value in remarks if value.note)
        if notes:
            columns["note"] = Given(" ".join(notes)[:400])
        if any(value.withheld for value in remarks):
            columns["basis"] = Given("withheld")
        return Record(entry.line, columns)

    def _dimensions(self, entry: Entry, columns: dict[str, Given], figures: Figures) -> Iterator[Record]:
        """A row for each symbol. A second value for a size is an alternative, such as another bore."""
        for _meaning, name, found in figures:
            if found.read in (DASH, EMPTY, LEFT_OUT):
                continue
            worded = re.search(r"[^\W\d]{4}", name.bare)
            symbol = (name.bare if worded else (name.bare.split() or [""])[0])[:10].strip()
            key = (*(given.value for given in columns.values()), symbol)
            self._symbols[key] += 1
            printed = " ".join(filter(None, [name.bare, found.read.remark and f"({found.read.remark})"]))
            label = printed if worded else _("Dimension %(symbol)s") % {"symbol": printed}
            if self._symbols[key] > 1:
                symbol = f"{symbol[:6]} ({self._symbols[key]})"
                label = _("%(dimension)s, alternative") % {"dimension": label}
            texts = {"symbol": symbol, "label": label[:80], "note": found.read.note}
            figure = {"value_mm": Given(found.read.value, found.place)}
            yield Record(entry.line, columns | figure | {column: Given(text) for column, text in texts.items()})

    def _check_speeds(self, entries: list[Entry], givens: Context) -> None:
        """Output speed × ratio is the input speed, which proves that a title or a group was read rightly."""
        wrong: dict[tuple[Decimal, Place | None, str], list[tuple[Entry, Decimal]]] = defaultdict(list)
        totals: Counter[object] = Counter()
        for entry in entries:
            stated = entry.context["input_speed"] if _states(entry, "input_speed") else givens.get("input_speed")
            if stated and isinstance(speed := stated.read.value, Decimal) and (implied := _implied_speed(entry)):
                block = (speed, stated.place, _text(entry.context, "size"))
                totals[block] += 1
                rounding = Decimal(entry.context["ratio"].read.value) / 2
                if abs(implied - speed) > speed * _SPEED_TOLERANCE + rounding:
                    wrong[block].append((entry, speed))
        message = _("Output speed × ratio is %(implied)s rpm, but the input speed was read as %(speed)s rpm.")
        for block, found in wrong.items():
            for entry, speed in found[:1] if 2 * len(found) > totals[block] else found[:5]:
                text = message % {"implied": round(_implied_speed(entry) or 0), "speed": f"{speed:f}"}
                if 2 * len(found) > totals[block]:
                    self._reading.errors[entry.context["output_speed"].place or (entry.line, 0)] = text
                else:
                    self._reading.notice(_("Row %(row)s: %(message)s") % {"row": entry.line, "message": text})


def _states(entry: Entry, key: str) -> bool:
    return key in entry.context and entry.context[key].read not in (DASH, EMPTY)


def _text(context: Context, key: str) -> str:
    return str(context[key].read.value) if key in context and context[key].read not in (DASH, LEFT_OUT) else ""


def _implied_speed(entry: Entry) -> Decimal | None:
    speed, ratio = (entry.context[key].read.value if key in entry.context else "" for key in ("output_speed", "ratio"))
    return speed * ratio if isinstance(speed, Decimal) and isinstance(ratio, Decimal) else None


def _split_names(context: Context) -> None:
    """A gear unit's name may hold its motor, and a motor's its poles. Failing that, its speed tells them."""
    if size := _text(context, "size"):
        unit, motor = unit_and_motor(size)
        if motor:
            context.setdefault("frame", Found(Value(motor), context["size"].place))
            context["size"] = Found(replace(context["size"].read, value=unit), context["size"].place)
    if printed := _text(context, "frame"):
        frame, poles = motor_in(printed)
        context["frame"] = Found(replace(context["frame"].read, value=frame), context["frame"].place)
        if poles and not _text(context, "poles"):
            context["poles"] = Found(Value(Decimal(poles)), context["frame"].place)
    if "poles" not in context and "motor_power" in context:
        speed = context["input_speed"].read.value if "input_speed" in context else _implied_speed(Entry(0, context, []))
        for count, (lowest, highest) in _POLES.items():
            if isinstance(speed, Decimal) and lowest <= speed <= highest:
                context["poles"] = Found(Value(Decimal(count)), None)


def _other_shafts_speed(key: str, context: Context, destination: Destination) -> bool:
    return destination.key == "shaft_loads" and key.endswith("_speed") and key != f"{_text(context, 'shaft')}_speed"


def _as_stored(column: str, value: Decimal | str) -> Decimal | str:
    if column == "mountings":
        return LIST_SEPARATOR.join(MOUNTING.findall(str(value))) or value
    if column == "frames":
        return re.sub(r"(?<=\d)[A-Za-z]+$", "", str(value))
    return value
