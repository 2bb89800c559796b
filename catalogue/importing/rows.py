"""One sheet's rows, from cells to checked values."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from functools import cache, partial
from typing import Any

from catalogue.importing.columns import NEWTONS, columns_of, headers_of, row_faults
from catalogue.importing.spelling import VOCABULARY_OF
from catalogue.importing.target import Target
from catalogue.models import Line, Values
from catalogue.sheets import Cell, CellError, Sheet
from catalogue.snapshot import grouped

Faults = list[tuple[str, str]]


class RowReader:
    def __init__(self, sheet: Sheet, model: type[Line], target: Target, to_update: list[Values]) -> None:
        self._model, self._target = model, target
        columns, known = columns_of(model), headers_of(model)
        mark = sheet.decimal_mark(header for header in sheet.headers if known[header][0].is_figure)
        self._headers = {name: column.header(target.force_unit) for name, column in columns.items()}
        self._readers: dict[str, Callable[[Cell], Any]] = {}
        for header in sheet.headers:
            column, unit = known[header]
            scale = Decimal(NEWTONS[unit]) / NEWTONS[target.force_unit] if column.unit(unit) else Decimal(1)
            self._headers[column.name] = header
            # Most cells of a column repeat.
            self._readers[column.name] = cache(
                partial(column.read, decimal_mark=mark, scale=scale, unit=column.figure_unit(unit))
            )
        self.names = list(self._readers)
        # A price's family says whose sizes are meant, so it is repaired first.
        self._named = sorted(VOCABULARY_OF.keys() & self.names, key=lambda name: (name != "family", name))
        self._defaults = {name: column.default for name, column in columns.items()}
        if "chapter" in columns:
            self._defaults["chapter"] = sheet.name[: columns["chapter"].field.max_length].strip()
        self._to_update = grouped(sorted(to_update, key=model.is_usable), model.key_of)
        self._spelled = cache(self._spell)
        self.repairs: list[str] = []

    def read(self, cells: Sequence[Cell]) -> tuple[Values, Faults]:
        """The row, and the header and message of each fault in it."""
        given: Values = {}
        unread: dict[str, str] = {}
        for (name, read), cell in zip(self._readers.items(), cells, strict=True):
            try:
                given[name] = read(cell)
            except CellError as error:
                unread[name] = str(error)
        for name in self._named:
            try:
                given[name] = self._spelled(given.get("family", ""), name, given.get(name, ""))
            except CellError as error:
                unread[name] = str(error)
        if given.get("chapter") == "":
            del given["chapter"]
        values = self._defaults | given
        # Withheld rows may share a key; the usable row is updated first, and each row only once.
        if self._to_update and (matches := self._to_update.get(self._model.key_of(values))):
            values = matches.pop() | given
        faults = dict(unread)
        if "basis" not in unread and not (self._to_update and unread.keys() & self._model.KEY):
            for name, message in self._faults(values):
                faults.setdefault(name, message)
        return values, [(self._headers[name], message) for name, message in faults.items()]

    def accepted(self, number: int, values: Values) -> None:
        """Called for each sound row, which `remarks` may then speak of."""

    def remarks(self) -> Iterable[str]:
        return ()

    def _faults(self, values: Values) -> Iterator[tuple[str, str]]:
        yield from row_faults(self._model, values)
        yield from self._target.faults(values)

    def _spell(self, family: str, name: str, text: str) -> str:
        repaired = self._target.spellings(family).repair(name, text)
        if repaired != text:
            self.repairs.append(f"{name} “{text}” as “{repaired}”")
        return repaired
