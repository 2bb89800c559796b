"""From a sheet's entries to rows for its tables: fills in what is not stated, and names each size."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from django.utils.translation import gettext as _

from catalogue.layouts.decisions import SKIP
from catalogue.layouts.destinations import Destination, Destinations
from catalogue.layouts.dimensions import dimension_records
from catalogue.layouts.entries import DASH, EMPTY, Context, Entry, Figures, Found, is_left_out, states, text_in
from catalogue.layouts.fits import fit_records
from catalogue.layouts.givens import givens_for
from catalogue.layouts.guesses import Evidence
from catalogue.layouts.meanings import DIMENSION
from catalogue.layouts.naming import SizeNaming
from catalogue.layouts.reading import Given, Reading, Record
from catalogue.layouts.referrals import by_case, referral_records
from catalogue.layouts.roles import MOUNTING
from catalogue.layouts.saved import edition_free
from catalogue.layouts.sizes import motor_in, unit_and_motor
from catalogue.layouts.speeds import add_poles, check_speeds, check_supply
from catalogue.layouts.values import LEFT_OUT, Value, Values
from catalogue.models.fields import LIST_SEPARATOR, split_list
from catalogue.sheets import MAX_ROWS
from catalogue.sheets.limits import too_many_rows

_JUST_SHORT = Decimal("0.01")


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
            if not (self._reading.destination and self._reading.destination.key == "motor_fits"):
                _split_names(entry.context)
                add_poles(entry.context)
            if not any(map(is_left_out, entry.context.values())):
                for key in dict.fromkeys(meaning.destination for meaning, _name, _found in entry.figures):
                    parts[key].append((entry, [figure for figure in entry.figures if figure[0].destination == key]))
                # A shaft's diameter in a table of dimensions is a dimension too.
                also = [each for each in entry.figures if each[0].form == DIMENSION and each[0].destination == "shafts"]
                if also and self._reading.destination and self._reading.destination.key == "dimensions":
                    parts["dimensions"].append((entry, also))
        self._naming.survey({str(entry.context["size"].read.value) for entry in entries if states(entry, "size")})
        count = 0
        for key, found in parts.items():
            destination = self._destinations.all[key]
            makes_rows = not destination.main or any(
                each[0].column == destination.main for _, some in found for each in some
            )
            filled = [(entry, figures) for entry, figures in found if self._is_filled(destination, figures)]
            own = [entry for entry, _figures in filled]
            givens = givens_for(self._reading, destination, own, makes_rows, self._seen, self._values, self._naming)
            records = self._reading.records.setdefault(key, [])
            for entry, figures in filled:
                records += self._records(destination, entry, figures, givens, makes_rows)
                if count + len(records) > MAX_ROWS:
                    raise too_many_rows(MAX_ROWS)
            count += len(records)
            if key == "ratings":
                check_speeds(self._reading, own, givens)
            elif key == "gearmotors":
                check_supply(self._reading, records)
            elif key == "referrals":
                records[:] = by_case(records)
            elif key == "shafts":
                records += _for_hollow_shafts(records)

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

    def _records(
        self, destination: Destination, entry: Entry, figures: Figures, givens: Context, makes_rows: bool
    ) -> Iterator[Record]:
        context = givens | {key: found for key, found in entry.context.items() if states(entry, key)}
        if any(found.read is LEFT_OUT for key, found in context.items() if key != "series"):
            return
        columns = self._context_columns(destination, entry, context, makes_rows)
        remarks = [found.read for found in context.values()]
        if "size" in destination.context and "size" in context:
            named = self._naming.sizes(
                text_in(context, "size"), destination, makes_rows, text_in(entry.context, "series")
            )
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
                yield from dimension_records(self._symbols, entry, own, figures)
            elif destination.key == "referrals":
                yield from referral_records(self._reading, entry, own, figures)
            elif destination.key == "motor_fits":
                yield from fit_records(self._reading, entry, own, figures)
            elif "key" in own and destination.context.get("mounting") == "key":
                for position in split_list(str(own["key"].value)):
                    yield self._record(destination, entry, own | {"key": Given(position)}, figures, remarks, makes_rows)
            else:
                yield self._record(destination, entry, own, figures, remarks, makes_rows)

    def _context_columns(
        self, destination: Destination, entry: Entry, context: Context, makes_rows: bool
    ) -> dict[str, Given]:
        columns = {name: Given(value) for name, value in destination.fixed.items()}
        if destination.key == "service_lookups":
            columns["lookup"] = Given(edition_free(self._reading.grid.title)[:50])
        own_speed = "input_speed" if text_in(context, "shaft") == "input" else "output_speed"
        for key, column in destination.context.items():
            found = context.get(key)
            if found and destination.key == "shaft_loads" and key.endswith("_speed") and key != own_speed:
                if own_speed not in context:
                    message = _("A shaft's load is stored by that shaft's own speed, and this is the other shaft's.")
                    self._reading.errors[found.place or (entry.line, -1)] = message
            elif found and not is_left_out(found):
                value = _as_stored(column, found.read.value)
                if found.read.excluded and column == "x":
                    columns["x_excluded"] = Given(True)
                elif found.read.excluded and isinstance(value, Decimal):
                    value -= _JUST_SHORT  # Only x can say that its band stops short.
                columns[column] = Given(value, found.place)
            elif makes_rows and key in entry.context:
                columns.setdefault(column, Given("", entry.context[key].place))
        return columns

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


def _split_names(context: Context) -> None:
    """A gear unit's name may hold its motor, and a motor's its poles. Failing that, its speed tells them."""
    if size := text_in(context, "size"):
        unit, motor = unit_and_motor(size)
        if motor:
            context.setdefault("frame", Found(Value(motor), context["size"].place))
            context["size"] = Found(replace(context["size"].read, value=unit), context["size"].place)
    if printed := text_in(context, "frame"):
        frame, poles = motor_in(printed)
        context["frame"] = Found(replace(context["frame"].read, value=frame), context["frame"].place)
        if poles and not text_in(context, "poles"):
            context["poles"] = Found(Value(Decimal(poles)), context["frame"].place)


def _for_hollow_shafts(records: list[Record]) -> list[Record]:
    """Where a sheet has a cap for each kind of output shaft, its one a and b serve both."""
    if not any(record.columns.get("shaft", Given("")).value == "hollow" for record in records):
        return []
    return [
        Record(record.line, {name: record.columns[name] for name in names} | {"shaft": Given("hollow")})
        for record in records
        if record.columns.get("shaft", Given("")).value == "output"
        and (names := record.columns.keys() & {"series", "sizes", "a_mm", "b_mm"}) & {"a_mm", "b_mm"}
    ]


def _as_stored(column: str, value: Decimal | str) -> Decimal | str:
    if column == "mountings":
        return LIST_SEPARATOR.join(MOUNTING.findall(str(value))) or value
    if column == "frames":
        return re.sub(r"(?<=\d)[A-Za-z]+$", "", str(value))
    return value
