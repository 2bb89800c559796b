"""From a drive list to the visitor's project."""

from collections.abc import Mapping, Sequence

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST

from catalogue.live import live_catalogues
from catalogue.snapshot import Catalogue
from configurator.drive_lists import store
from configurator.drive_lists.answers import RECOMMENDED
from configurator.drive_lists.models import DriveList, Row
from configurator.drive_lists.reading import MAX_ROWS
from configurator.drive_lists.views.owned import owned
from configurator.drive_lists.views.upload import in_units
from configurator.inputs import InvalidApplication, read_application
from configurator.presentation.state import unit_system
from configurator.presentation.wording import worded
from configurator.quotes.models import MAX_LINES, Refusal
from configurator.quotes.projects import add_to_project
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.results import Candidate
from configurator.sizing.selection import UnknownUnit, assess


def batches(counts: Mapping[str, int]) -> list[tuple[int, int]]:
    """The first and last unit of each lot that fits in a project, counted from 1."""
    units = sum(counts.get(outcome, 0) for outcome in RECOMMENDED)
    return [(start + 1, min(start + MAX_LINES, units)) for start in range(0, units, MAX_LINES)]


@require_POST
@owned
def add_all(request: HttpRequest, drives: DriveList) -> HttpResponse:
    system, catalogues = unit_system(request.GET), live_catalogues()
    back = redirect(in_units(drives.get_absolute_url(), system))
    if store.waiting_rows(drives, catalogues).exists():
        messages.warning(request, _("Nothing was added: the catalogues have changed. Look at the new results first."))
        return back
    start = next((start for start in range(0, MAX_ROWS, MAX_LINES) if request.POST.get("first") == str(start + 1)), 0)
    rows = drives.rows.filter(outcome__in=RECOMMENDED)[start : start + MAX_LINES]
    try:
        lines = [_line(row, catalogues) for row in rows]
        if not lines:
            raise Refusal(_("No row has a unit to add."))
        with transaction.atomic():
            held = DriveList.objects.select_for_update().filter(pk=drives.pk)
            repeated = request.POST.get("additions") != str(held.values_list("additions", flat=True).first())
            if not repeated:
                add_to_project(request, lines)
                held.update(additions=drives.additions + 1)
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return back
    if repeated:
        messages.warning(
            request, _("{name} was already added from that page, so it was not added again.").format(name=drives.name)
        )
    else:
        left_out = drives.rows.exclude(outcome__in=RECOMMENDED).count()
        messages.success(
            request,
            ngettext("Added {count} line from {name}.", "Added {count} lines from {name}.", len(lines)).format(
                count=len(lines), name=drives.name
            ),
        )
        if left_out:
            messages.warning(
                request,
                ngettext(
                    "Left out: {count} row with an error or no unit.",
                    "Left out: {count} rows with an error or no unit.",
                    left_out,
                ).format(count=left_out),
            )
    return redirect(in_units(reverse("project"), system))


def _line(row: Row, catalogues: Sequence[Catalogue]) -> tuple[Candidate, int, str]:
    entry, answer = row.entry, row.answer
    try:
        application = read_application(entry.application, catalogues)
        candidate = assess(application, catalogues, answer.family, answer.key, answer.options)
    except (InvalidApplication, InvalidOptions, UnknownUnit) as fault:  # After an upgrade of the rules.
        raise Refusal(
            _("Nothing was added. Row {place}: {fault} Upload the list again.").format(
                place=entry.place, fault=worded(str(fault))
            )
        ) from None
    return candidate, entry.quantity or 1, entry.tag or _("Row {place}").format(place=entry.place)
