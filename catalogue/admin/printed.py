"""The pages on which staff check how printed tables were read, correct that, and confirm the import."""

from hashlib import sha256
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from catalogue.admin import comparing
from catalogue.admin.labels import column_label, table_label
from catalogue.admin.marked_grid import ROLE_LABELS, ROWS_SHOWN, Control, answered, corrections, marked_grid
from catalogue.admin.pages import download, is_id, next_address, page, seen_stamp, url_of, who
from catalogue.audit.unread import unread_findings
from catalogue.differences import difference
from catalogue.importing import store
from catalogue.importing.columns import columns_of
from catalogue.importing.plan import Problem
from catalogue.layouts.decisions import Decision
from catalogue.layouts.imports import Import, errors_of, plan_files
from catalogue.layouts.library import layouts_for, save_layout
from catalogue.layouts.reading import Reading
from catalogue.live import catalogue_of
from catalogue.models import RefusedError, Revision, Upload
from catalogue.sheets import Table

PROBLEMS_SHOWN = 100
QUESTIONS_SHOWN = 200


def planned(draft: Revision, upload: Upload) -> Import:
    return plan_files(
        [(file.name, bytes(file.content)) for file in upload.files.all()],
        draft.family,
        draft.pk,
        merge=upload.merge,
        answers=upload.answers,
        layouts=layouts_for(draft.family, upload.layout),
        named=bool(upload.layout),
    )


def address(request: HttpRequest, draft: Revision, upload: Upload, **query: object) -> str:
    query = {"upload": upload.pk, **query, "next": next_address(request)}
    return (
        f"{url_of(draft, 'printed_tables')}?{urlencode({name: value for name, value in query.items() if value != ''})}"
    )


def printed_tables(request: HttpRequest, draft: Revision) -> HttpResponse:
    """All the sheets of an upload, or with `sheet` one of them to correct."""
    if not draft.is_draft:
        raise RefusedError(_("%(draft)s is published. Import into a draft.") % {"draft": draft})
    try:
        upload = Upload.objects.get(pk=UUID(request.GET.get("upload", "")), draft=Upload.address_of(draft))
    except (ValueError, Upload.DoesNotExist):
        raise RefusedError(_("These files have been imported already, or were uploaded over a day ago.")) from None
    found = planned(draft, upload)
    if "sheet" in request.GET:
        if not is_id(request.GET["sheet"]) or int(request.GET["sheet"]) >= len(found.readings):
            raise Http404
        return _sheet(request, draft, upload, found, int(request.GET["sheet"]))
    if request.method != "POST":
        return _overview(request, draft, upload, found)
    if "download" in request.POST:
        return _download(draft, found)
    if "import" in request.POST:
        return _confirm(request, draft, upload, found)
    posted = request.POST.dict()
    for place, reading in enumerate(found.readings):
        fields = ((_field(place, question), question) for question in reading.decisions.questions)
        upload.answers.setdefault(str(place), {}).update(answered(fields, posted))
    upload.save(update_fields=["answers"])
    return redirect(address(request, draft, upload))


def _field(place: int, question: Decision) -> str:
    return question.name if question.shared else f"{question.name}-{place}"


def _overview(request: HttpRequest, draft: Revision, upload: Upload, found: Import) -> HttpResponse:
    questions: dict[str, tuple[Control, list[tuple[int, str]]]] = {}
    for place, reading in enumerate(found.readings):
        for question in reading.decisions.questions:
            field = _field(place, question)
            questions.setdefault(field, (Control(question, field), []))[1].append((place, reading.grid.name))
    problems = [*found.file_problems, *(problem for reading in found.readings for problem in errors_of(reading))]
    unit = draft.family.force_unit
    changes = [difference(table.model, table.before, table.after) for table in found.plan.tables.values()]
    followed = next((reading.layout for reading in found.readings if reading.layout), "")
    return page(
        request,
        "printed_tables",
        _("Check how the tables were read"),
        draft,
        ready=not found.plan.problems and any(table.read for table in found.plan.tables.values()),
        questions=list(questions.values())[:QUESTIONS_SHOWN],
        problems=problems[:PROBLEMS_SHOWN],
        problem_count=len(problems),
        notices=found.plan.notices,
        tables=[comparing.shown(change, unit, links=False) for change in changes],
        sheets=[
            _shown(reading, unit, rows=3)
            | {"grid": marked_grid(reading, editable=False), "url": address(request, draft, upload, sheet=place)}
            for place, reading in enumerate(found.readings)
        ],
        seen=_digest(found),
        layout_name=request.POST.get(
            "layout", followed if followed in layouts_for(draft.family) else draft.family.slug
        ),
        cancel_url=f"{url_of(draft, 'import_files')}?{urlencode({'next': next_address(request)})}".removesuffix(
            "?next="
        ),
    )


def _sheet(request: HttpRequest, draft: Revision, upload: Upload, found: Import, place: int) -> HttpResponse:
    reading = found.readings[place]
    start = int(request.GET["from"]) if is_id(request.GET.get("from", "")) else None
    overview = address(request, draft, upload)
    if request.method == "POST":
        own = upload.answers.get(str(place), {}) | corrections(reading, request.POST.dict())
        upload.answers[str(place)] = {} if "reset" in request.POST else own
        upload.save(update_fields=["answers"])
        return redirect(overview if "done" in request.POST else request.get_full_path())
    grid = marked_grid(reading, editable=True, start=start)
    following = 0 if start is None else start + ROWS_SHOWN
    response = page(
        request,
        "printed_sheet",
        reading.grid.name,
        draft,
        sheet=_shown(reading, draft.family.force_unit, rows=ROWS_SHOWN),
        grid=grid,
        roles=ROLE_LABELS.items(),
        corrected=bool(upload.answers.get(str(place))),
        more_url=address(request, draft, upload, sheet=place, **{"from": following}),
        is_abridged=start is None and len(grid.rows) < len(reading.grid.lines),
    )
    assert response.context_data is not None
    response.context_data["trail"].append((_("Check how the tables were read"), overview))
    return response


def _shown(reading: Reading, force_unit: str, *, rows: int) -> dict[str, Any]:
    results = []
    for model, found in reading.rows.items():
        first = found[:rows]
        columns = [
            column
            for name, column in columns_of(model).items()
            if name != "chapter"
            and any(row[name] not in (None, "", "printed") and row[name] is not False for row in first)
        ]
        results.append(
            {
                "title": table_label(model),
                "count": len(found),
                "labels": [column_label(column, force_unit) for column in columns],
                "rows": [[column.show(row[column.name]) for column in columns] for row in first],
            }
        )
    return {
        "name": reading.grid.name,
        "layout": reading.layout,
        "respelt": "; ".join(
            f"{made.label} → {made.value}"
            for made in reading.decisions.made.values()
            if made.key.startswith("size:") and made.label != made.value
        )[:2000],
        "notices": reading.notices,
        "results": results,
        "questions": len(reading.decisions.questions),
        "errors": len(reading.errors),
    }


def _digest(found: Import) -> str:
    """Of every decision, so that what is stored is what the page showed."""
    made = [
        (reading.roles, [(each.key, each.value, each.question) for each in reading.decisions.made.values()])
        for reading in found.readings
    ]
    return sha256(repr(made).encode()).hexdigest()


def _confirm(request: HttpRequest, draft: Revision, upload: Upload, found: Import) -> HttpResponse:
    if found.plan.problems or seen_stamp(request) != draft.stamp or request.POST.get("seen") != _digest(found):
        messages.warning(request, _("Nothing was imported: something changed after you saw this page. Check it again."))
        return _overview(request, draft, upload, found)
    try:
        with transaction.atomic():
            if name := request.POST.get("layout", "").strip():
                save_layout(name, draft.family, found.readings, who(request))
            source = ", ".join(upload.files.values_list("name", flat=True))
            outcome = store.store(found.plan, draft, who(request), source, draft.stamp)
            upload.delete()
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return _overview(request, draft, upload, found)
    changes = "; ".join(f"{table}: {text}" for table, text in outcome.items())
    messages.success(request, _("Imported. %(changes)s.") % {"changes": changes})
    for finding in unread_findings(catalogue_of(draft)):
        messages.warning(request, finding.message)
    return redirect(next_address(request) or url_of(draft))


def _download(draft: Revision, found: Import) -> HttpResponse:
    if found.plan.problems:
        return download("import errors", [Table(_("Errors"), Problem._fields, found.plan.problems)])
    changes = {name: difference(table.model, table.before, table.after) for name, table in found.plan.tables.items()}
    return download("import differences", [comparing.as_table(changes, draft.family.force_unit)])
