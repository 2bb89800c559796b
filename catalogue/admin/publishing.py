"""The page that staff check before a revision goes live, and the buttons on it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from catalogue import examples, revisions
from catalogue.admin import comparing
from catalogue.admin.labels import table_label
from catalogue.admin.pages import (
    download,
    next_address,
    page,
    posted_id,
    row_url,
    rows_url,
    seen_stamp,
    url_of,
    who,
    with_next,
)
from catalogue.audit import Finding
from catalogue.differences import revision_differences
from catalogue.impact import impacts
from catalogue.live import as_hidden, catalogue_of, live_catalogues, swapped_in
from catalogue.models import RefusedError, Revision
from catalogue.tables import TABLES

FINDINGS_SHOWN = 300


def review(request: HttpRequest, revision: Revision) -> HttpResponse:
    family = revision.family
    against = revision.previous if revision.is_live else family.live
    differences = revision_differences(against.pk if against else None, revision)
    if "download" in request.GET:
        return download(f"{revision} differences", [comparing.as_table(differences, family.force_unit)])
    findings = revisions.findings_of(revision)
    errors = [finding for finding in findings if finding.severity == "error"]
    warnings = findings[len(errors) :]
    live, proposed = live_catalogues(staff=True), catalogue_of(revision)
    if family.hidden:
        proposed = as_hidden(proposed, staff=True)
    return page(
        request,
        "review",
        _("Review and publish") if revision.is_draft else _("Audit and differences"),
        revision,
        against=against,
        broken_examples=[] if errors else examples.blocking(revision),
        example_count=family.examples.count(),
        errors=[_linked(finding, revision) for finding in errors[:FINDINGS_SHOWN]],
        warnings=[_linked(finding, revision) for finding in warnings[:FINDINGS_SHOWN]],
        error_count=len(errors),
        warning_count=len(warnings),
        tables=[comparing.shown(found, family.force_unit, links=True) for found in differences.values()],
        impacts=[] if revision.is_live or errors else impacts(live, swapped_in(live, proposed)),
    )


def _linked(finding: Finding, revision: Revision) -> tuple[Finding, str, str]:
    model = TABLES[finding.table]
    url = rows_url(model, revision) if finding.row_id is None else row_url(model, finding.row_id)
    return finding, table_label(model), url


def publish(request: HttpRequest, draft: Revision) -> HttpResponse:
    try:
        revisions.publish(draft, who(request), replacing=posted_id(request, "live"), seen=seen_stamp(request))
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return redirect(with_next(url_of(draft, "review"), next_address(request)))
    messages.success(request, _("{draft} is live.").format(draft=draft))
    return redirect(next_address(request) or url_of(draft.family))


def make_live(request: HttpRequest, revision: Revision) -> HttpResponse:
    revisions.make_live(revision.family, revision, who(request), replacing=posted_id(request, "live"))
    messages.success(request, _("{revision} is live.").format(revision=revision))
    return redirect(url_of(revision.family))
