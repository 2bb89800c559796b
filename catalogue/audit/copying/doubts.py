"""Turns doubts about rows into one finding for each cause."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from catalogue.audit.findings import MOST_LISTED, Findings, Severity, finding, standing_for
from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import Catalogue, Factor, Gearmotor, Rating, Row, Shaft, ShaftLoad, ThermalPower, grouped

TABLES: dict[type[Row], str] = {
    Rating: "ratings",
    Gearmotor: "gearmotors",
    ThermalPower: "thermal",
    ShaftLoad: "shaft_loads",
    Shaft: "shafts",
    Factor: "factors",
}


class Doubt(NamedTuple):
    severity: Severity
    rule: str
    row: Row
    message: str
    column: str = ""
    hint: str = ""
    """What to check if the row is the only one."""


Doubts = Iterator[Doubt]

WHOLE = "whole"
"""In place of a column: the message speaks of the whole block already."""
CHECK_FIGURE = Message("Check the figure and its decimal point.")
_TABLE = Wording("So it is in {count} rows of this table: check the unit and the heading of each column.")
_PART = Wording("So it is in {count} rows of this block: check its title, its units and that no row has slipped.")
_BLOCK = ("series", "size", "input_speed_rpm", "poles", "shaft", "table", "key")
_SCOPES = (
    ((), _TABLE),
    (("input_speed_rpm", "power_kw", "shaft"), _PART),
    (("series", "size"), _PART),
    (_BLOCK, _PART),
)
"""The parts of a table that one slip can spoil, widest first, by the columns that their rows share."""


def folded(doubts: list[Doubt], catalogue: Catalogue) -> Findings:
    told: set[Row] = set()
    wrong = {doubt.row for doubt in doubts if doubt.severity == "error"}
    errors_first = [doubt for doubt in doubts if doubt.severity == "error"]
    errors_first += [doubt for doubt in doubts if doubt.row not in wrong]
    for (table, *_), alike in grouped(errors_first, lambda d: (TABLES[type(d.row)], d.rule, d.column)).items():
        left = [same[0] for row, same in grouped(alike, lambda d: d.row).items() if row not in told]
        told.update(doubt.row for doubt in left)
        if alike[0].column == WHOLE:
            left = [same[0] for same in grouped(left, lambda doubt: doubt.message).values()]
        for shared, wording in _SCOPES if len(left) > 1 else ():
            part_of = _part(shared)
            lengths = Counter(map(part_of, getattr(catalogue, table)))
            parts = grouped(left, lambda doubt: part_of(doubt.row))  # noqa: B023 (called at once)
            left = []
            for part, found in parts.items():
                if len(found) > (min(2, lengths[part] / 2) if shared == _BLOCK else lengths[part] / 2) and found[1:]:
                    first = found[0]
                    yield finding(
                        first.severity, first.rule, first.row, joined(" ", first.message, wording(len(found)))
                    )
                else:
                    left += found
        single = [finding(d.severity, d.rule, d.row, joined(" ", d.message, d.hint)) for d in left]
        single.sort(key=lambda found: found.severity != "error")
        yield from [standing_for(single)] if len(single) > MOST_LISTED else single


def _part(columns: tuple[str, ...]) -> Callable[[Row], Hashable]:
    # A gearmotor's power is the title of its block, but a thermal power is a figure.
    return lambda row: tuple(
        getattr(row, column, None) for column in columns if column != "power_kw" or isinstance(row, Gearmotor)
    )
