"""What is known of one sheet, which each step of its reading adds to."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from catalogue.layouts.decisions import Decision, Decisions
from catalogue.layouts.destinations import Destination
from catalogue.layouts.grid import Grid
from catalogue.layouts.sections import Section
from catalogue.models import Line, Values

Place = tuple[int, int]
"""A row's number and a column's place."""


class Given(NamedTuple):
    value: Decimal | str | bool
    place: Place | None = None


@dataclass(slots=True)
class Record:
    """A row for a table, in N·m and N, with where each of its values was printed."""

    line: int
    columns: dict[str, Given]


@dataclass
class Reading:
    grid: Grid
    decisions: Decisions
    roles: list[str]
    sections: list[Section]
    destination: Destination | None = None
    marks: dict[Place, dict[str, Decision]] = field(default_factory=dict)
    """The decisions that belong at a cell of the grid, by key."""
    errors: dict[Place, str] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    records: dict[str, list[Record]] = field(default_factory=dict)
    """By destination."""
    rows: dict[type[Line], list[Values]] = field(default_factory=dict)
    """The rows that result, as they would be stored."""
    unrated: list[str] = field(default_factory=list)
    signature: list[str] = field(default_factory=list)
    layout: str = ""
    """The name of the saved layout that was followed."""

    def mark(self, place: Place, decision: Decision) -> Decision:
        self.marks.setdefault(place, {})[decision.key] = decision
        return decision

    def notice(self, text: str) -> None:
        if text not in self.notices:
            self.notices.append(text)
