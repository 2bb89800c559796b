"""The cell-by-cell difference between two states of a table."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalogue.models import Line, Revision, Values
from catalogue.storage import data_fields, stored_rows
from catalogue.tables import TABLES


@dataclass(frozen=True)
class Difference:
    model: type[Line]
    added: list[Values]
    removed: list[Values]
    changed: list[tuple[Values, Values]]
    """Each row before and after."""

    def __bool__(self) -> bool:
        return bool(self.added or self.removed or self.changed)

    def __str__(self) -> str:
        counts = (
            (ngettext("{count:,} added", "{count:,} added", len(self.added)), self.added),
            (ngettext("{count:,} changed", "{count:,} changed", len(self.changed)), self.changed),
            (ngettext("{count:,} removed", "{count:,} removed", len(self.removed)), self.removed),
        )
        return ", ".join(text.format(count=len(rows)) for text, rows in counts if rows) or _("no change")


def changed_columns(model: type[Line], before: Values, after: Values) -> list[str]:
    return [field.name for field in data_fields(model) if before[field.name] != after[field.name]]


def difference(model: type[Line], before: list[Values], after: list[Values]) -> Difference:
    """Rows are matched by their key, so their order does not matter."""
    unmatched = dict(keyed(model, before))
    added, changed = [], []
    for key, row in keyed(model, after):
        old = unmatched.pop(key, None)
        if old is None:
            added.append(row)
        elif changed_columns(model, old, row):
            changed.append((old, row))
    return Difference(model, added, list(unmatched.values()), changed)


def keyed(model: type[Line], rows: list[Values]) -> Iterator[tuple[Any, Values]]:
    """Withheld rows may share a key with each other and with a usable row, which then comes first."""
    repeats: Counter[Any] = Counter()
    for row in sorted(rows, key=lambda row: not model.is_usable(row)):
        key = model.key_of(row)
        repeats[key] += 1
        yield (key, repeats[key]), row


def revision_differences(before_id: int | None, after: Revision) -> dict[str, Difference]:
    """The tables that differ."""
    differences = (
        (name, difference(model, stored_rows(model, before_id), stored_rows(model, after.pk)))
        for name, model in TABLES.items()
    )
    return {name: found for name, found in differences if found}
