"""The hub of the path: what a range has, what it lacks, and what that costs."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue import examples, revisions
from catalogue.admin.pages import rows_url, url_of, with_next
from catalogue.live import catalogue_of
from catalogue.models import Family, Rating, Revision
from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue
from configurator.guide import prices
from configurator.guide.examples import unit_name
from configurator.guide.samples import Tally, measured
from configurator.guide.steps import shown_steps
from configurator.guide.views.examples import may_change
from configurator.guide.views.frame import checklist_url, page, staff_page, working_revision
from configurator.presentation.wording import worded


@staff_page("view_revision")
def checklist(request: HttpRequest, family: Family) -> HttpResponse:
    revision = working_revision(family)
    catalogue = catalogue_of(revision)
    steps = shown_steps(revision, catalogue)
    outcomes = examples.outcomes(revision)
    findings = revisions.findings_of(revision)
    errors = sum(finding.severity == "error" for finding in findings)
    tallies = measured(catalogue) if catalogue.procedure == GENERAL else {}
    sample = f"{reverse('results')}?{tallies['plain'].query}" if tallies else reverse("wizard")
    return page(
        request,
        "checklist",
        _("Checklist"),
        family,
        owner=revision,
        editing=revision.is_draft and request.user.has_perm("catalogue.change_revision"),
        is_general=catalogue.procedure == GENERAL,
        catalogue=catalogue,
        open_steps=[step for step in steps if step.is_open or step.hole],
        answered_steps=[step for step in steps if not (step.is_open or step.hole)],
        all_in_review=any(step.is_open and step.needed for step in steps),
        tallies=[(worded(tally.title), tally, _reason(tally, tallies["plain"])) for tally in tallies.values()],
        prices=prices.coverage(catalogue),
        examples=[(each, unit_name(each.example), may_change(request, each.example)) for each in outcomes],
        broken_count=sum(bool(each.faults) for each in outcomes),
        error_count=errors,
        warning_count=len(findings) - errors,
        sample_url=sample,
        **_addresses(revision, sample),
        **_ratings(catalogue),
    )


def _reason(tally: Tally, plain: Tally) -> str:
    """What plain jobs run into is said once, in their row."""
    said = set() if tally is plain else {note for _check, note, _count in plain.causes}
    own = next((worded(note) for _check, note, _count in tally.causes if note not in said), "")
    return own or (_("As for plain jobs.") if tally.causes else "")


def _addresses(revision: Revision, sample: str) -> dict[str, str]:
    back = checklist_url(revision.family)
    # A first edition arrives in several files, which add up. A later one replaces its tables.
    mode = {} if revision.previous_id else {"mode": "update"}
    return {
        "import_files_url": with_next(url_of(revision, "import_files"), back, **mode),
        "order_code_url": with_next(url_of(revision, "order_code"), back),
        "review_url": with_next(url_of(revision, "review"), back),
        "try_url": with_next(url_of(revision, "try_draft"), sample),
        "start_draft_url": with_next(url_of(revision.family, "start_draft"), back),
        "ratings_url": rows_url(Rating, revision),
    }


def _ratings(catalogue: Catalogue) -> dict[str, Any]:
    torques = catalogue.top_torque.values()
    return {"size_count": len(torques), "top_torque": max(torques, default=0)}
