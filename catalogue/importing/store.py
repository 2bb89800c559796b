"""Imports: all or nothing."""

from collections.abc import Sequence
from uuid import UUID

from django.db import transaction

from catalogue import log
from catalogue.differences import difference
from catalogue.importing.plan import File, Plan, Problem, plan_import
from catalogue.importing.target import target_of
from catalogue.models import Publishable
from catalogue.storage import replace_rows


class InvalidFilesError(ValueError):
    def __init__(self, problems: list[Problem]) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


def import_files(
    draft: Publishable, files: Sequence[File], who: str, *, merge: bool = False, seen: UUID | None = None
) -> dict[str, str]:
    """Read the files into a draft revision or price list, and say what changed in each table.

    `seen` is the draft's stamp when the import was previewed.
    """
    # Reading takes the longest, so it happens outside the lock; the stamp shows if the draft changed meanwhile.
    draft.refresh_from_db(fields=["stamp"])
    seen = seen or draft.stamp
    plan = plan_import(files, target_of(draft), merge=merge)
    return store(plan, draft, who, ", ".join(name for name, _ in files), seen)


@transaction.atomic
def store(plan: Plan, draft: Publishable, who: str, source: str, seen: UUID | None = None) -> dict[str, str]:
    if plan.problems:
        raise InvalidFilesError(plan.problems)
    draft.lock(seen)
    outcome = {}
    for name, table in plan.tables.items():
        changes = difference(table.model, table.before, table.after)
        outcome[name] = str(changes)
        if changes:
            replace_rows(table.model, draft, table.after)
    log.record(who, draft, "imported", f"{source}: {'; '.join(f'{name} {text}' for name, text in outcome.items())}")
    return outcome
