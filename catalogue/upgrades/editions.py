"""What the newest shipped edition changed that a revision has not taken, told apart from staff's own edits.

Rows are compared by content with every earlier edition. A revision's ancestry would not do: a draft can outlive an
upgrade or a rollback.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils.translation import gettext as _

from catalogue import log, revisions
from catalogue.differences import changed_columns, keyed
from catalogue.models import Family, RefusedError, Revision, Row, Values
from catalogue.storage import replace_rows, stored_rows
from catalogue.tables import TABLES

Version = tuple[int, UUID]
"""A revision's id and stamp."""


@dataclass
class Update:
    """Of one table."""

    added: list[Values] = field(default_factory=list)
    corrected: list[tuple[Values, Values]] = field(default_factory=list)
    """Each row as it is, and with the edition's corrections."""
    removed: list[Values] = field(default_factory=list)
    kept: list[tuple[Values, Values | None]] = field(default_factory=list)
    """Staff's rows that the edition changed in another way, each with the edition's if it has one. Staff's stand."""

    def __bool__(self) -> bool:
        return bool(self.added or self.corrected or self.removed)

    def applied_to(self, rows: list[Values]) -> list[Values]:
        corrected, removed = {old["id"]: new for old, new in self.corrected}, {row["id"] for row in self.removed}
        return [corrected.get(row["id"], row) for row in rows if row["id"] not in removed] + self.added


def editions_of(family: Family) -> list[Revision]:
    """Newest first."""
    return [revision for revision in family.revisions.all() if revision.shipped_digest]


def updates_for(revision: Revision, editions: Sequence[Revision]) -> dict[str, Update]:
    """By table. Treat them as read-only: they are cached."""
    if len(editions) < 2 or revision == editions[0]:
        return {}
    return _updates((revision.pk, revision.stamp), tuple((edition.pk, edition.stamp) for edition in editions))


@lru_cache(maxsize=32)
def _updates(revision: Version, editions: tuple[Version, ...]) -> dict[str, Update]:
    found = {}
    for name, model in TABLES.items():
        own, newest, *earlier = (stored_rows(model, pk) for pk, _stamp in (revision, *editions))
        if (update := table_update(model, own, newest, earlier)) or update.kept:
            found[name] = update
    return found


def table_update(model: type[Row], own: list[Values], newest: list[Values], earlier: list[list[Values]]) -> Update:
    ours, before = dict(keyed(model, own)), [dict(keyed(model, rows)) for rows in earlier]
    update = Update()

    def shipped_before(key: Any) -> list[Values]:
        return [edition[key] for edition in before if key in edition]

    for key, new in keyed(model, newest):
        olds = shipped_before(key)
        is_new = len(olds) < len(before)
        if (row := ours.pop(key, None)) is None:
            if is_new:  # Otherwise staff deleted it.
                update.added.append(new)
            continue
        differing = changed_columns(model, row, new)
        revised = [name for name in differing if not olds or any(old[name] != new[name] for old in olds)]
        outdated = [name for name in revised if any(old[name] == row[name] for old in olds)]
        if set(revised) - {*outdated, "note", "chapter"} or _withheld_by_staff(model, row, differing, outdated):
            update.kept += [(row, new)] if revised else []
        elif outdated:
            update.corrected.append((row, row | {name: new[name] for name in outdated}))
    for key, row in ours.items():
        if olds := shipped_before(key):
            if any(not changed_columns(model, old, row) for old in olds):
                update.removed.append(row)
            else:
                update.kept.append((row, None))
    return update


def _withheld_by_staff(model: type[Row], row: Values, differing: list[str], outdated: list[str]) -> bool:
    """A withheld row that staff have touched stays withheld, and keeps its reason."""
    return not model.is_usable(row) and differing != outdated


@transaction.atomic
def take_new_rows(family: Family, who: str) -> tuple[Revision, dict[str, Update]]:
    """Into the family's draft, which is started if need be. Staff's own edits stay."""
    family = revisions.locked(family)
    editions = editions_of(family)
    draft = revisions.draft_of(family) or revisions.start_draft(family, who)
    draft.lock()
    updates = updates_for(draft, editions)
    if not any(updates.values()):
        raise RefusedError(_("There are no new rows to take: the draft would not change."))
    for name, update in updates.items():
        if update:
            replace_rows(TABLES[name], draft, update.applied_to(stored_rows(TABLES[name], draft.pk)))
    taken = ", ".join(name for name, update in updates.items() if update)
    log.record(who, draft, "took new rows", f"From {editions[0]}: {taken}.")
    return draft, updates
