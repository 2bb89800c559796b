"""Layouts kept by name, and which of a layout's sheets a new sheet is."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from catalogue.layouts.guesses import Evidence
from catalogue.layouts.reading import Reading
from catalogue.layouts.vocabulary import choice_in, plain

PASTED = "Pasted cells"
SavedSheet = Mapping[str, Any]
"""`name`, `headings` and `decisions`, as `Layout.sheets` holds them."""


class Match(NamedTuple):
    layout: str
    decisions: dict[str, str]


def edition_free(name: str) -> str:
    """A file's name without its year, and without the (1) that a browser adds."""
    return plain(re.sub(r"(?<!\d)20[1-9]\d(?!\d)|\(\d\)$", " ", name))


def signature(seen: Evidence) -> list[str]:
    """What a sheet is known by. It has no units, so that a change of them is noticed in the right sheet."""
    return sorted({*(name.bare for name in seen.headings if name.bare), *(f"({concept})" for concept in seen.concepts)})


def to_save(reading: Reading) -> dict[str, Any]:
    rows = {key: role for key, role in reading.decisions.chosen.items() if key.startswith("row:")}
    decisions = {key: value for key, value in reading.decisions.to_save().items() if not key.startswith("stale:")}
    return {"name": reading.grid.title, "headings": reading.signature, "decisions": rows | decisions}


def with_sheets(saved: Sequence[SavedSheet], readings: Iterable[Reading]) -> list[SavedSheet]:
    """A layout gains the sheets just read, each in place of its last edition."""
    sheets = {(edition_free(sheet["name"]), *sheet["headings"]): sheet for sheet in saved}
    for sheet in map(to_save, readings):
        sheets[edition_free(sheet["name"]), *sheet["headings"]] = sheet
    return list(sheets.values())


def match(name: str, headings: list[str], layouts: Mapping[str, Sequence[SavedSheet]], *, named: bool) -> Match | None:
    """`named` says that staff have asked for this layout, so that it may be trusted with a file of another name."""
    scored = [
        (_likeness(headings, sheet["headings"]), edition_free(sheet["name"]) == edition_free(name), layout, sheet)
        for layout, sheets in layouts.items()
        for sheet in sheets
    ]
    scored = [each for each in scored if each[0] >= (0.3 if each[1] else 0.5 if named else 1)]
    if not scored:
        return None
    best = max(each[:2] for each in scored)
    tied = [(layout, sheet) for *score, layout, sheet in scored if tuple(score) == best]
    layout, sheet = tied[0]
    # What the sheets that fit do not agree on is asked again.
    decisions = {
        key: value
        for key, value in sheet["decisions"].items()
        if all(other["decisions"].get(key, value) == value for _, other in tied)
    }
    same_file = best[1] and not name.startswith(PASTED)
    if not same_file and not (named and len(tied) == 1 and _facts(name) in (_facts(sheet["name"]), _facts(""))):
        decisions = {
            key: value for key, value in decisions.items() if key == "given:series" or not key.startswith("given:")
        }
        if not named and not any(not heading.startswith("(") for heading in headings):
            return None  # Nothing but its name would tell one bare matrix from another.
    return Match(layout, decisions)


def _likeness(one: list[str], other: list[str]) -> float:
    return len(set(one) & set(other)) / len({*one, *other}) if one or other else 1


def _facts(name: str) -> tuple[object, ...]:
    """What a file's name may say of a value that staff gave for it: a speed or a size, and a shaft."""
    return re.findall(r"\d{2,}", edition_free(name)), choice_in(name, ("input", "output"))
