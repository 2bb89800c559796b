"""The life of a revision: drafted, published, rolled back. Each step is one transaction that locks its family."""

from collections.abc import Container
from itertools import count
from uuid import UUID
from weakref import WeakKeyDictionary

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalogue import log
from catalogue.audit import Finding, audit
from catalogue.borrowing import as_borrowed
from catalogue.examples import require_holding
from catalogue.live import catalogue_of
from catalogue.models import Factor, Family, Publishable, RefusedError, Revision
from catalogue.snapshot import Catalogue
from catalogue.storage import replace_rows, stored_rows
from catalogue.tables import TABLES

_findings: WeakKeyDictionary[Catalogue, list[Finding]] = WeakKeyDictionary()


class AuditError(RefusedError):
    def __init__(self, revision: Revision, errors: list[Finding]) -> None:
        refusal = ngettext(
            "{revision} cannot go live: the audit found {count} error.",
            "{revision} cannot go live: the audit found {count} errors.",
            len(errors),
        )
        super().__init__(refusal.format(revision=revision, count=len(errors)))
        self.errors = errors
        for finding in errors[:20]:
            self.add_note(describe(finding))


def locked(family: Family) -> Family:
    """The family as it is now, held until the transaction ends."""
    # With the stronger lock, PostgreSQL's foreign key check on a draft being edited could deadlock with a publish.
    return Family.objects.select_for_update(no_key=True).get(pk=family.pk)


def draft_of(family: Family) -> Revision | None:
    return family.revisions.filter(published_at=None).first()


def base_of(family: Family) -> Revision | None:
    """What a new draft copies: the live revision, or the last one of a family that is offline."""
    return family.live or family.revisions.filter(published_at__isnull=False).first()


def unused_label(wanted: str, taken: Container[str]) -> str:
    labels = (wanted if number == 1 else f"{wanted} ({number})" for number in count(1))
    return next(label for label in labels if label not in taken)


@transaction.atomic
def start_draft(family: Family, who: str, *, factors_from: Family | None = None) -> Revision:
    """A copy of the live revision. A family's first draft is empty, or has another family's factor tables."""
    family = locked(family)
    if draft_of(family):
        raise RefusedError(_("{family} already has a draft.").format(family=family))
    source = base_of(family)
    label = unused_label(timezone.localdate().isoformat(), set(family.revisions.values_list("label", flat=True)))
    draft = Revision.objects.create(
        family=family, label=label, notice=source.notice if source else "", previous=family.live
    )
    details = ""
    if source:
        details = f"A copy of {source}."
        for model in TABLES.values():
            replace_rows(model, draft, stored_rows(model, source.pk))
    elif factors_from:
        details = f"With the factor tables of {factors_from.live}."
        factors = stored_rows(Factor, factors_from.live_id)
        replace_rows(Factor, draft, [as_borrowed(row, factors_from.source) for row in factors])
    log.record(who, draft, "started draft", details)
    return draft


@transaction.atomic
def discard(draft: Publishable, who: str, seen: UUID | None = None) -> None:
    draft.lock(seen)
    log.record(who, draft, "discarded")
    draft.delete()


def findings_of(revision: Revision) -> list[Finding]:
    return findings_in(catalogue_of(revision))


def findings_in(catalogue: Catalogue) -> list[Finding]:
    """The audit, errors first, kept for as long as the snapshot is."""
    if catalogue not in _findings:
        _findings[catalogue] = audit(catalogue)
    return _findings[catalogue]


def describe(finding: Finding) -> str:
    return f"{finding.severity}: {', '.join(filter(None, (finding.table, finding.row)))}: {finding.message}"


def seal(draft: Revision, who: str, snapshot: Catalogue) -> None:
    """Turn a locked draft into a published revision, live or not, if the audit of its snapshot is clean."""
    _require_clean(draft, snapshot)
    draft.published_at, draft.published_by = timezone.now(), who
    draft.save()


def _require_clean(draft: Revision, snapshot: Catalogue) -> None:
    if errors := [finding for finding in findings_in(snapshot) if finding.severity == "error"]:
        raise AuditError(draft, errors)


@transaction.atomic
def publish(draft: Revision, who: str, *, replacing: int | None, seen: UUID | None = None) -> None:
    """`replacing` is the id of the live revision that the publisher compared the draft with."""
    family = _expect_live(draft.family, replacing)
    draft.lock(seen)
    draft.refresh_from_db()
    draft.previous = family.live
    draft.family = family
    snapshot = catalogue_of(draft)
    _require_clean(draft, snapshot)
    require_holding(draft)
    seal(draft, who, snapshot)
    _point(family, draft)
    log.record(who, draft, "published", f"Replaces {draft.previous}." if draft.previous else "")


@transaction.atomic
def make_live(family: Family, revision: Revision | None, who: str, *, replacing: int | None) -> None:
    """Go back, or forward, to a published revision. With None the family leaves the configurator."""
    family = _expect_live(family, replacing)
    if revision and (revision.is_draft or revision.family_id != family.pk):
        raise RefusedError(
            _("{revision} is not a published revision of {family}.").format(revision=revision, family=family)
        )
    if revision == family.live:
        return
    if revision:
        revision.family = family
        require_holding(revision)
    if replaced := family.live:
        instead = f"{revision} is live instead." if revision else "The family is offline."
        log.record(who, replaced, "rolled back" if revision == replaced.previous else "replaced", instead)
    if revision:
        log.record(who, revision, "made live")
    _point(family, revision)


def _expect_live(family: Family, live_id: int | None) -> Family:
    family = locked(family)
    if family.live_id != live_id:
        if family.live:
            refusal = _("The live revision has changed in the meantime: {revision} is live now. Check again first.")
        else:
            refusal = _("The live revision has changed in the meantime: {family} is offline now. Check again first.")
        raise RefusedError(refusal.format(revision=family.live, family=family))
    return family


def _point(family: Family, revision: Revision | None) -> None:
    family.live = revision
    family.save(update_fields=["live"])
