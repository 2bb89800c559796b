"""Adds the sheets' records to an import plan. Each row passes the same checks as a row of a plain file."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from catalogue.importing.columns import NEWTONS, columns_of
from catalogue.importing.plan import Plan, TablePlan
from catalogue.importing.rows import RowReader
from catalogue.importing.target import Target
from catalogue.layouts.destinations import Destination, Destinations
from catalogue.layouts.reading import Given, Reading, Record
from catalogue.layouts.saved import PASTED, edition_free
from catalogue.models import Values
from catalogue.sheets import Cell, Sheet

KEEP, REMOVE, ASK = "keep", "remove", "ask"
CHAPTER_LENGTH = 40
Key = tuple[Any, ...]


@dataclass(slots=True)
class _Row:
    values: Values
    sources: dict[str, tuple[Reading, Record]] = field(default_factory=dict)
    """Who gave each column in this upload."""


def add_to_plan(
    plan: Plan, readings: Sequence[Reading], target: Target, destinations: Destinations, stale: str
) -> None:
    """Rows are added or updated. `stale` says what becomes of those that an earlier edition had and this one lacks."""
    by_table: dict[str, list[tuple[Reading, Destination]]] = defaultdict(list)
    for reading in readings:
        for key in filter(reading.records.get, reading.records):
            by_table[destinations.all[key].table].append((reading, destinations.all[key]))
    for name, sheets in by_table.items():
        if name not in plan.tables:
            stored = target.stored(name)
            plan.tables[name] = TablePlan(target.tables[name], stored, after=stored)
        _Table(plan.tables[name], target).add(sheets, stale)


class _Table:
    def __init__(self, plan: TablePlan, target: Target) -> None:
        self._plan, self._target, self._model = plan, target, plan.model
        self._columns = columns_of(plan.model)
        self._defaults = {name: column.default for name, column in self._columns.items()}
        self._scaled = {name for name, column in self._columns.items() if column.unit(target.force_unit)}
        # Withheld rows may share a key. The usable row is the one to update.
        self._old = {self._model.key_of(row): row for row in sorted(plan.after, key=self._model.is_usable)}
        self._rows: dict[Key, _Row] = {}

    def add(self, sheets: list[tuple[Reading, Destination]], stale: str) -> None:
        making = [(reading, place) for reading, place in sheets if _makes_rows(reading, place)]
        for reading, destination in making:
            fresh = {"chapter": _chapter(reading), "basis": "printed", "note": ""}
            for record in reading.records[destination.key]:
                given = self._stored(record)
                self._give(self._row(self._model.key_of(self._defaults | given), fresh), given, reading, record)
        removed = {id(row) for reading, place in making for row in self._stale(reading, place, stale)}
        self._old = {key: row for key, row in self._old.items() if id(row) not in removed}
        for reading, destination in sheets:
            if not _makes_rows(reading, destination):
                self._supply(reading, destination)
        read = self._checked()
        updates = {id(self._old[key]): row for key, row in read.items() if key in self._old}
        kept = [updates.get(id(row), row) for row in self._plan.after if id(row) not in removed]
        self._plan.after = kept + [row for key, row in read.items() if key not in self._old]
        self._plan.read += read.values()

    def _stored(self, record: Record) -> Values:
        values: Values = {}
        for name, (value, _place) in record.columns.items():
            if isinstance(value, Decimal):
                value /= NEWTONS[self._target.force_unit] if name in self._scaled else 1
            values[name] = (
                float(value) if isinstance(value, Decimal) else self._defaults[name] if value == "" else value
            )
        return values

    def _row(self, key: Key, fresh: Values) -> _Row:
        if key not in self._rows:
            self._rows[key] = _Row(self._defaults | self._old.get(key, {}) | fresh)
        return self._rows[key]

    def _give(self, row: _Row, given: Values, reading: Reading, record: Record) -> None:
        for name, value in given.items():
            had = row.values[name] if name in row.sources else None
            if had in (None, "") or name == "basis":
                row.values[name], row.sources[name] = value, (reading, record)
            elif name == "note":
                row.values[name] = had if value in had else f"{had} {value}"[:400]
            elif value not in (None, "", had):
                other, earlier = row.sources[name]
                message = _("Row %(row)s of %(sheet)s gives another figure for %(what)s.")
                what = f"{self._model.name_of(row.values)} ({name})"
                _fail(reading, record, name, message % {"row": earlier.line, "sheet": other.grid.name, "what": what})

    def _supply(self, reading: Reading, destination: Destination) -> None:
        """The sheet's figures go into every row that agrees with what it states."""
        keys = list(dict.fromkeys([*self._old, *self._rows]))
        indexes: dict[tuple[int, ...], dict[Key, list[Key]]] = {}
        unmatched = []
        for record in reading.records[destination.key]:
            given = self._stored(record)
            places = tuple(place for place, name in enumerate(self._model.KEY) if name in given)
            if places not in indexes:
                indexes[places] = defaultdict(list)
                for key in keys:
                    indexes[places][tuple(key[place] for place in places)].append(key)
            matches = indexes[places].get(tuple(given[self._model.KEY[place]] for place in places), [])
            for key in matches:
                self._give(self._row(key, {}), given, reading, record)
            if not matches:
                unmatched.append((record, self._model.name_of(given)))
        if len(unmatched) == len(reading.records[destination.key]):
            message = _("This sheet adds figures to rows of “%(table)s”, and none fits. Upload those rows with it.")
            _fail(reading, unmatched[0][0], "", message % {"table": destination.label})
        elif unmatched:
            names = "; ".join(name for _record, name in unmatched[:6])
            message = _("Figures that fit no row of “%(table)s” were left out (%(count)s), such as %(names)s.")
            reading.notice(message % {"table": destination.label, "count": len(unmatched), "names": names})

    def _stale(self, reading: Reading, destination: Destination, stale: str) -> list[Values]:
        """The rows to remove: those of this sheet's last edition that the upload no longer has."""
        own = (
            [self._defaults | self._stored(record) for record in reading.records[destination.key]] if self._old else []
        )
        scopes = {tuple(row[name] for name in destination.scope) for row in own}
        sizes = {(row["series"], row["size"]) for row in own} if destination.key == "ratings" else set()
        chapter = edition_free(_chapter(reading))
        found = [
            row
            for key, row in self._old.items()
            if key not in self._rows
            and "id" in row
            and tuple(row[name] for name in destination.scope) in scopes
            and (
                edition_free(row["chapter"]) == chapter
                or (stale == ASK and (destination.table == "factors" or (row.get("series"), row.get("size")) in sizes))
            )
        ]
        if not found or stale == KEEP:
            return []
        names = "; ".join(self._model.name_of(row) for row in found[:4])
        named = {"count": len(found), "table": destination.label, "names": names}
        question = _("“%(table)s” has rows that this sheet lacks (%(count)s), such as %(names)s. Do they stay?")
        decision = reading.decisions.decide(
            f"stale:{destination.key}",
            _("Rows of “%(table)s” that this sheet lacks (%(count)s)") % named,
            KEEP if stale == ASK or chapter == edition_free(PASTED) else REMOVE,
            [(KEEP, _("Keep them")), (REMOVE, _("Remove them: this sheet replaces them"))],
            doubt=question % named if stale == ASK else "",
            shared=False,
        )
        return found if decision.value == REMOVE else []

    def _checked(self) -> dict[Key, Values]:
        headers = {column.header(self._target.force_unit): name for name, column in self._columns.items()}
        reader = RowReader(Sheet("", "", list(headers)), self._model, self._target, [])
        read: dict[Key, Values] = {}
        taken = {key for key, row in self._old.items() if key not in self._rows and self._model.is_usable(row)}
        for key, row in self._rows.items():
            values, faults = reader.read([_cell(row.values[name]) for name in self._columns])
            if not faults and self._model.key_of(values) in taken:
                faults = [("", _("Another row has the same %(key)s.") % {"key": ", ".join(self._model.KEY)})]
            taken.add(self._model.key_of(values))
            for header, message in faults:
                name = headers.get(header, "")
                reading, record = row.sources.get(name) or next(iter(row.sources.values()))
                if not reading.decisions.questions:  # Until they are answered, rows are bound to be incomplete.
                    _fail(reading, record, name, f"{header}: {message}" if header else message)
            if not faults:
                read[key] = values
                for reading in _distinct(source for source, _record in row.sources.values()):
                    reading.rows.setdefault(self._model, []).append(values)
        return read


def _distinct(readings: Iterable[Reading]) -> Iterable[Reading]:
    return {id(reading): reading for reading in readings}.values()


def _makes_rows(reading: Reading, destination: Destination) -> bool:
    return not destination.main or any(destination.main in each.columns for each in reading.records[destination.key])


def _chapter(reading: Reading) -> str:
    return reading.grid.title[:CHAPTER_LENGTH].strip() or reading.grid.name[:CHAPTER_LENGTH]


def _cell(value: Any) -> Cell:
    if value is None or isinstance(value, bool):
        return "yes" if value else ""
    return value if isinstance(value, str) else float(value)


def _fail(reading: Reading, record: Record, column: str, message: str) -> None:
    place = record.columns.get(column, Given("")).place or (record.line, -1)
    reading.errors.setdefault(place, message)
