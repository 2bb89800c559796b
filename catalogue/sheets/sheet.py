"""Rows under one header."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from itertools import compress
from typing import NamedTuple

from catalogue.numbers import decimal_mark_of
from catalogue.sheets.cells import Cell, Labelled
from catalogue.sheets.delimited import Record
from catalogue.sheets.remarks import Remark

MOST_RUNS_NAMED = 20
_DOUBTS_THE_POINT = re.compile(r",|\..*\.|^[+-]?[1-9]\d{0,2}\.\d\d0$")
_NUMBER = re.compile(r"[.,]?\d(?:[\d.,'’\s]*\d)?")


class SheetRow(NamedTuple):
    number: int
    """As a spreadsheet shows it."""
    cells: tuple[Cell, ...]
    """One for each header."""
    problem: str = ""
    """Set where the cells do not line up with the headers. Such a row must not be used."""


@dataclass
class Sheet:
    name: str
    """For messages: the file's name, with the worksheet's."""
    title: str
    """The worksheet's title, or the CSV file's stem."""
    headers: list[str] = field(default_factory=list)
    """Known headers in the caller's spelling, others as typed. Empty if no header row was found."""
    unknown_headers: list[str] = field(default_factory=list)
    header_row: int = 0
    rows: list[SheetRow] = field(default_factory=list)
    delimiter: str = ""
    notice: str = ""
    """Something assumed, which the user should be told."""
    omissions: list[str] = field(default_factory=list)
    """What was left out and why, which the user should be told."""
    typed: dict[str, str] = field(default_factory=dict)
    """Each header as the file has it. `Price ($)` is the known header `price`, and its sign is only here."""
    units: dict[str, tuple[int, str]] = field(default_factory=dict)
    """By header, the number of the row of units and what it says."""
    hidden_headers: list[str] = field(default_factory=list)
    """Those of hidden columns, which are read like the others."""
    remarks: list[Remark] = field(default_factory=list)
    """Titles, comments and notes, which may name a unit."""
    above: list[Record] = field(default_factory=list)
    """The rows above the worksheet's first header."""
    places: dict[int, str] = field(default_factory=dict)
    """The header of each of the file's columns, from 0, as the file has it."""
    hidden_rows: list[SheetRow] = field(default_factory=list)
    """Those left out of `rows` because they are hidden or filtered."""

    def decimal_mark(self, numeric_headers: Iterable[str]) -> str | None:
        """The mark that these columns show, which settles `1,450`. None if they do not tell.

        Numbers with a unit count too: `7,5 kW` shows the mark, and `1.400 Nm` casts doubt on it.
        """
        wanted = set(numeric_headers)
        places = [place for place, header in enumerate(self.headers) if header in wanted]
        cells = (row.cells[place] for row in self.rows for place in places)
        texts = {cell for cell in cells if isinstance(cell, str) and not isinstance(cell, Labelled)}
        numbers = {number for text in texts for number in _NUMBER.findall(text)}
        if mark := decimal_mark_of(numbers):
            return mark
        # Commas between cells imply decimal points, though not so surely that 1.400 may be read as 1.4.
        return "." if self.delimiter == "," and not any(map(_DOUBTS_THE_POINT.search, numbers)) else None

    def is_about(self, remark: Remark, header: str) -> bool:
        """A comment is about its own column, unless it stands in one without a header or above the table."""
        own = self.places.get(-1 if remark.place is None or 0 < remark.row < self.header_row else remark.place)
        return own is None or own == self.typed.get(header, header)

    def column(self, header: str) -> list[Cell]:
        place = self.headers.index(header)
        return [row.cells[place] for row in self.rows]

    def drop(self, header: str) -> None:
        self.drop_all([header])

    def drop_all(self, headers: Collection[str]) -> None:
        """Each call copies every row, so many columns go in one."""
        if not headers:
            return
        kept = [True] * len(self.headers)
        for header in headers:
            kept[next(at for at, each in enumerate(self.headers) if each == header and kept[at])] = False
        self.headers[:] = compress(self.headers, kept)
        self.rows, self.hidden_rows = (
            [row._replace(cells=tuple(compress(row.cells, kept))) for row in rows]
            for rows in (self.rows, self.hidden_rows)
        )

    def rename(self, header: str, new: str) -> None:
        self.headers[self.headers.index(header)] = new
        self.typed[new] = self.typed.pop(header, header)
        if header in self.units:
            self.units[new] = self.units.pop(header)
        if header in self.unknown_headers:
            self.unknown_headers.remove(header)


def row_list(numbers: Iterable[int]) -> str:
    """Row numbers for a message, such as `3, 7–9`."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    named = [str(first) if first == last else f"{first}–{last}" for first, last in runs[:MOST_RUNS_NAMED]]
    return ", ".join(named + ["…"] * (len(runs) > MOST_RUNS_NAMED))
