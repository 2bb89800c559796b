"""A sheet's own cells with the decisions marked on them, laid out for a page, and the corrections that come back."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby

from django.utils.translation import gettext_lazy as _

from catalogue.layouts.decisions import GROUP_MARK, SKIP, Decision
from catalogue.layouts.grid import Line
from catalogue.layouts.reading import Reading
from catalogue.layouts.roles import DATA, NAMES, TITLE, VALUES, row_key
from catalogue.sheets.cells import tidy

ROLE_LABELS = {
    DATA: _("Data"),
    NAMES: _("Header"),
    VALUES: _("Header of values"),
    TITLE: _("Title"),
    SKIP: _("Skipped"),
}
ROWS_SHOWN = 200
CONTROLS_SHOWN = 300
"""With a field for each row, a form stays within the 1,000 fields that Django takes."""
ANSWER_LENGTH = 300


@dataclass(frozen=True)
class Control:
    decision: Decision
    field: str
    editable: bool = True

    @property
    def groups(self) -> list[tuple[str, list[tuple[str, str]]]]:
        """The options under their groups' names."""
        options = [(value, *_grouped(label)) for value, label in self.decision.options or ()]
        return [
            (group, [(value, label) for value, _group, label in members])
            for group, members in groupby(options, key=lambda option: option[1])
        ]


def _grouped(label: str) -> tuple[str, str]:
    group, _mark, rest = label.rpartition(GROUP_MARK)
    return group, rest


@dataclass(frozen=True)
class MarkedCell:
    text: str
    controls: list[Control]
    error: str
    span: int = 1


@dataclass(frozen=True)
class MarkedRow:
    number: int
    role: str
    cells: list[MarkedCell]
    error: str
    rows_before: int
    """How many rows just above it are not shown."""

    @property
    def role_label(self) -> str:
        return str(ROLE_LABELS[self.role])


@dataclass(frozen=True)
class MarkedGrid:
    letters: list[str]
    rows: list[MarkedRow]
    rows_after: int
    others: list[Control]
    """The decisions that belong to no cell."""
    sizes: list[Control]


def marked_grid(reading: Reading, *, editable: bool, start: int | None = None) -> MarkedGrid:
    """With `start`, every row from that one on. Without, those that show how the sheet is read."""
    lines, placed = reading.grid.lines, set[str]()
    shown = range(len(lines))[start : start + ROWS_SHOWN] if start is not None else _telling(reading, editable)
    rows, last = [], -1
    for index in shown:
        line, role = lines[index], reading.roles[index]
        cells = [_cell(reading, line, place, placed, editable) for place in range(reading.grid.width)]
        if role in (TITLE, SKIP):
            controls = [control for cell in cells for control in cell.controls]
            error = " ".join(cell.error for cell in cells).strip()
            cells = [MarkedCell(" ".join(filter(None, line.texts)), controls, error, reading.grid.width)]
        rows.append(MarkedRow(line.number, role, cells, reading.errors.get((line.number, -1), ""), index - last - 1))
        last = index
    rest = [made for made in reading.decisions.made.values() if made.key not in placed and _is_a_choice(made)]
    if not editable:  # A case that is read as it is printed shows in the grid.
        rest = [made for made in rest if made.key != f"case:{made.value}" or made.question]
    rest.sort(key=lambda made: not made.question)
    controls = [Control(made, made.name, editable) for made in rest[:CONTROLS_SHOWN]]
    sizes = [
        each for each in controls if each.decision.key.startswith(("size:", "letters")) and not each.decision.question
    ]
    letters = [reading.grid.letter(place) for place in range(reading.grid.width)]
    return MarkedGrid(letters, rows, len(lines) - last - 1, [each for each in controls if each not in sizes], sizes)


def _cell(reading: Reading, line: Line, place: int, placed: set[str], editable: bool) -> MarkedCell:
    controls = []
    for key in reading.marks.get((line.number, place), ()):
        if _is_a_choice(decision := reading.decisions.made[key]):
            controls.append(
                Control(decision, decision.name, editable and key not in placed and len(placed) < CONTROLS_SHOWN)
            )
            placed.add(key)
    return MarkedCell(line.texts[place], controls, reading.errors.get((line.number, place), ""))


def _is_a_choice(decision: Decision) -> bool:
    return bool(decision.question) or not (decision.key.startswith("unit:") and len(decision.options or ()) == 1)


def _telling(reading: Reading, generous: bool) -> list[int]:
    """The rows where a decision is first made or an error is, those that are skipped, and some data after each."""
    keys_by_row: dict[int, set[str]] = {}
    for (number, _place), marks in reading.marks.items():
        keys_by_row.setdefault(number, set()).update(marks)
    failed = set(sorted({number for number, _place in reading.errors})[: 40 if generous else 5])
    shown: list[int] = []
    seen_keys, seen_texts, owed = set[str](), set[tuple[str, ...]](), 3
    for index, (line, role) in enumerate(zip(reading.grid.lines, reading.roles, strict=True)):
        keys = keys_by_row.get(line.number, set())
        new = keys - seen_keys or (role not in (DATA, TITLE) and line.texts not in seen_texts)
        # Sizes are listed beneath the grid. Each other title, such as a speed, is shown where it stands.
        titled = role == TITLE and keys != {"title:size"} and line.texts not in seen_texts and len(shown) < 40
        if new or (generous and role != DATA):
            owed = 3
        if new or titled or line.number in failed or (generous and role != DATA) or (role == DATA and owed > 0):
            shown.append(index)
            owed -= role == DATA
        seen_keys |= keys
        if role != DATA:
            seen_texts.add(line.texts)
    return shown[:ROWS_SHOWN]


def corrections(reading: Reading, posted: Mapping[str, str]) -> dict[str, str]:
    """What was changed on a sheet's page. A guess that was left alone stays a guess, and may follow the changes."""
    changed = dict(answered(((made.name, made) for made in reading.decisions.made.values()), posted))
    for line, role in zip(reading.grid.lines, reading.roles, strict=True):
        if (chosen := posted.get(f"row-{line.number}", role)) != role and chosen in ROLE_LABELS:
            changed[row_key(line)] = chosen
    return changed


def answered(fields: Iterable[tuple[str, Decision]], posted: Mapping[str, str]) -> Iterable[tuple[str, str]]:
    for name, decision in fields:
        value = " ".join(tidy(posted.get(name, "")[:ANSWER_LENGTH]).split())
        valid = decision.options is None or value in dict(decision.options)
        if value and valid and (decision.question or value != decision.value):
            yield decision.key, value
