"""Drive lists in the database. Any worker can size the next rows, and sizing a row twice does no harm."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from hashlib import sha256
from uuid import UUID, uuid4

from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils import timezone

from catalogue.sheets.cells import tidy
from catalogue.snapshot import Catalogue
from configurator.drive_lists.answers import answer_for
from configurator.drive_lists.models import DriveList, Row
from configurator.drive_lists.reading import Contents
from configurator.drive_lists.stored import to_stored
from configurator.operations.rules import rules_digest

SESSION_KEY = "drive_list_owner"
DAYS_KEPT = 7
LISTS_KEPT = 20
ROWS_AT_ONCE = 100


def lists_of(request: HttpRequest) -> QuerySet[DriveList]:
    if owner := request.session.get(SESSION_KEY):
        return DriveList.objects.filter(owner=owner, uploaded_at__gte=_oldest_kept())
    return DriveList.objects.none()


@transaction.atomic
def store(request: HttpRequest, name: str, contents: Contents) -> DriveList:
    """Each upload also clears out expired lists, so that nothing needs a scheduler."""
    owner = UUID(request.session.setdefault(SESSION_KEY, str(uuid4())))
    request.session.modified = True  # The session must outlast this list too.
    DriveList.objects.filter(uploaded_at__lt=_oldest_kept()).delete()
    surplus = DriveList.objects.filter(owner=owner).values_list("pk", flat=True)[LISTS_KEPT - 1 :]
    DriveList.objects.filter(pk__in=list(surplus)).delete()
    drive_list = DriveList.objects.create(owner=owner, name=tidy(name)[:100], notices=contents.notices)
    Row.objects.bulk_create(Row(drive_list=drive_list, read=to_stored(vars(entry))) for entry in contents.entries)
    return drive_list


def waiting_rows(drive_list: DriveList, catalogues: Sequence[Catalogue]) -> QuerySet[Row]:
    """An answer from a revision that is no longer live, or from an earlier release's rules, counts as none."""
    return drive_list.rows.exclude(sized_against=_digest(catalogues))


def size_next_rows(drive_list: DriveList, catalogues: Sequence[Catalogue]) -> int:
    """Sizes some rows and says how many are left."""
    revisions, waiting = _digest(catalogues), waiting_rows(drive_list, catalogues)
    answers = {row.pk: answer_for(row.entry, catalogues) for row in waiting[:ROWS_AT_ONCE]}
    if not answers:
        return 0
    with transaction.atomic():
        for pk, answer in answers.items():
            result = to_stored(vars(answer))
            Row.objects.filter(pk=pk).update(result=result, outcome=answer.outcome, sized_against=revisions)
    return waiting.count()


def size_all_rows(drive_list: DriveList, catalogues: Sequence[Catalogue]) -> None:
    while size_next_rows(drive_list, catalogues):
        pass


def _digest(catalogues: Sequence[Catalogue]) -> str:
    return sha256(repr([rules_digest(), *((c.slug, c.revision_id, c.listed) for c in catalogues)]).encode()).hexdigest()


def _oldest_kept() -> datetime:
    return timezone.now() - timedelta(days=DAYS_KEPT)
