from pathlib import PurePath
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from catalogue.live import live_catalogues
from configurator.drive_lists import store
from configurator.drive_lists.answers import OUTCOMES, labelling_notes, revisions_note
from configurator.drive_lists.columns import COLUMN_FIELDS
from configurator.drive_lists.models import DriveList, Row
from configurator.drive_lists.views.owned import owned
from configurator.drive_lists.views.project import batches
from configurator.drive_lists.views.upload import download, in_units
from configurator.drive_lists.workbooks import results_workbook
from configurator.presentation.state import unit_system, wants_fragment
from configurator.presentation.wording import paragraph

ROWS_A_PAGE = 100


@never_cache
@require_safe
@owned
def drive_list(request: HttpRequest, drives: DriveList) -> HttpResponse:
    """Each visit sizes the next rows. HTMX asks again until none is left, as does a refresh without JavaScript."""
    system, catalogues = unit_system(request.GET), live_catalogues()
    left, total = store.size_next_rows(drives, catalogues), drives.rows.count()
    context: dict[str, Any] = {"drives": drives, "units": system, "total": total, "done": total - left}
    if wants_fragment(request):
        return render(request, "drive_lists/progress.html", context) if left else HttpResponseClientRefresh()
    if left:
        return render(request, "drive_lists/sizing.html", context)

    counts = dict(drives.rows.order_by().values_list("outcome").annotate(Count("id")))
    chosen = request.GET.get("show") if request.GET.get("show") in counts else None
    rows = drives.rows.filter(outcome=chosen) if chosen else drives.rows.all()
    page = Paginator(rows, ROWS_A_PAGE).get_page(request.GET.get("page"))
    context |= {
        "outcomes": [(outcome, label, counts[outcome]) for outcome, label in OUTCOMES.items() if outcome in counts],
        "counts": counts,
        "chosen": chosen,
        "page": page,
        "rows": [_shown_row(row, system) for row in page],
        "batches": batches(counts),
        "revisions": revisions_note(catalogues),
    }
    return render(request, "drive_lists/results.html", context)


@never_cache
@require_safe
@owned
def workbook(request: HttpRequest, drives: DriveList) -> HttpResponse:
    catalogues = live_catalogues()
    store.size_all_rows(drives, catalogues)
    rows = ((row.entry, row.answer) for row in drives.rows.all())
    notes = [*drives.notices, revisions_note(catalogues), *labelling_notes(catalogues)]
    site = f"{request.scheme}://{request.get_host()}"
    content = results_workbook(rows, notes, unit_system(request.GET), site)
    return download(content, f"{PurePath(drives.name).stem}-results.xlsx")


@require_POST
@owned
def delete(request: HttpRequest, drives: DriveList) -> HttpResponse:
    drives.delete()
    messages.success(request, _("{name} is deleted.").format(name=drives.name))
    return redirect(in_units(reverse("drive_lists"), unit_system(request.GET)))


def _shown_row(row: Row, system: str) -> dict[str, Any]:
    answer = row.answer
    return {
        "entry": row.entry,
        "answer": answer,
        "link": answer.link(system),
        "errors": [(COLUMN_FIELDS.get(name), paragraph(texts, system)) for name, texts in answer.errors.items()],
        "remarks": [] if answer.errors else answer.remarks(system),
    }
