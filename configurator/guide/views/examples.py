"""Adding, changing and removing a maker's worked example."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from catalogue import log, revisions
from catalogue.admin.pages import who
from catalogue.live import catalogue_of
from catalogue.models import Family, RefusedError, WorkedExample
from configurator.guide.example_form import ExampleForm
from configurator.guide.examples import unit_name
from configurator.guide.views.frame import checklist_url, page, staff_page, working_revision


def may_change(request: HttpRequest, example: WorkedExample) -> bool:
    """Once a revision has been published under an example, it is a publisher's to relax."""
    if request.user.has_perm("catalogue.publish_revision"):
        return True
    relied_on = example.family.revisions.filter(published_at__gt=example.created_at).exists()
    return request.user.has_perm("catalogue.change_revision") and not relied_on


@staff_page("change_revision")
def example(request: HttpRequest, family: Family, example_id: int | None = None) -> HttpResponse:
    subject = WorkedExample(family=family) if example_id is None else _changeable(request, family, example_id)
    if "remove" in request.POST and subject.pk:
        with transaction.atomic():
            _record(request, subject, "removed example")
            subject.delete()
        messages.success(request, _("The worked example “{title}” is removed.").format(title=subject.title))
        return redirect(checklist_url(family))
    catalogue = catalogue_of(working_revision(family))
    if not (catalogue.top_torque or subject.pk):
        raise RefusedError(_("Import the ratings first: an example names one of the range's units."))
    form = ExampleForm(subject, catalogue, request.POST if request.method == "POST" else None)
    if form.is_valid():
        with transaction.atomic():
            _record(request, form.filled(), "edited example" if subject.pk else "added example")
            subject.save()
        return redirect(f"{checklist_url(family)}#examples")
    groups = form.groups()
    opened = any(field.errors or field.value() for field in groups["further"])
    return page(request, "example", _("Worked example"), family, form=form, example=subject, opened=opened, **groups)


def _changeable(request: HttpRequest, family: Family, example_id: int) -> WorkedExample:
    found = family.examples.filter(pk=example_id).first()
    if found is None:
        raise RefusedError(_("This worked example has been removed."))
    if not may_change(request, found):
        raise RefusedError(_("A revision was published under this example, so only a publisher can change it."))
    return found


def _record(request: HttpRequest, example: WorkedExample, action: str) -> None:
    """Under the family's lock, so that no publication passes an example that is being added."""
    values = {
        **example.application,
        "options": ", ".join(example.options),
        "verdict": example.verdict,
    } | example.figures
    details = "; ".join([example.title, unit_name(example), *(f"{k}: {v}" for k, v in values.items() if v != "")])
    log.record(who(request), revisions.locked(example.family), action, details)
