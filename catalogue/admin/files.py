"""The import and export pages of a revision or price list."""

from datetime import timedelta
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue import price_lists
from catalogue.admin import comparing, printed
from catalogue.admin.labels import table_label, table_purpose
from catalogue.admin.pages import download, next_address, page, seen_stamp, url_of, who
from catalogue.audit.unread import unread_findings
from catalogue.building import build_catalogue
from catalogue.differences import difference
from catalogue.importing import store
from catalogue.importing.columns import columns_of, needed_columns
from catalogue.importing.export import export_table
from catalogue.importing.plan import File, Plan, Problem, plan_import
from catalogue.importing.prices.implied import IMPLIED
from catalogue.importing.target import Target, force_unit_of, tables_of, target_of
from catalogue.layouts.library import NO_LAYOUT
from catalogue.layouts.saved import PASTED
from catalogue.models import Layout, Publishable, RefusedError, Revision, Upload, UploadedFile
from catalogue.sheets import MAX_BYTES, Table
from catalogue.sheets.limits import MEGABYTE

UPLOADS_KEPT = timedelta(days=1)
PROBLEMS_SHOWN = 500


def export(request: HttpRequest, owner: Publishable) -> HttpResponse:
    """The whole workbook, or with `table` one table, also as `format=csv`. With `template`, the headers alone."""
    name, template = request.GET.get("table"), "template" in request.GET
    if name and name not in tables_of(owner):
        raise Http404
    tables = [export_table(owner, each, template=template) for each in ([name] if name else tables_of(owner))]
    filled = [table for table in tables if table.rows] or tables
    title = f"{name or 'all tables'} template" if template else f"{owner} {name or ''}"
    return download(title, filled, csv=bool(name) and request.GET.get("format") == "csv")


def import_files(request: HttpRequest, draft: Publishable) -> HttpResponse:
    if not draft.is_draft:
        raise RefusedError(_("{draft} is published. Import into a draft.").format(draft=draft))
    if request.method != "POST":
        return _form(request, draft)
    if "upload" in request.POST:
        return _confirm(request, draft)
    sent = request.FILES.getlist("files")
    if (pasted := request.POST.get("cells", "")).strip():
        sent = [*sent, SimpleUploadedFile(PASTED, pasted.encode())]
    if not sent or sum(file.size or 0 for file in sent) > MAX_BYTES:
        message = (
            _("One upload may hold at most {most} MB. Split it.").format(most=MAX_BYTES // MEGABYTE)
            if sent
            else _("Choose a file.")
        )
        return _form(request, draft, problems=[Problem(", ".join(str(file.name) for file in sent), 0, "", message)])
    files = [(str(file.name), file.read()) for file in sent]
    with transaction.atomic():
        Upload.objects.filter(created_at__lt=timezone.now() - UPLOADS_KEPT).delete()
        layout = request.POST.get("layout", "")
        upload = Upload.objects.create(
            draft=Upload.address_of(draft),
            merge=request.POST.get("mode") == "update",
            layout=layout if layout in (NO_LAYOUT, *Layout.objects.values_list("name", flat=True)) else "",
        )
        UploadedFile.objects.bulk_create(UploadedFile(upload=upload, name=name, content=data) for name, data in files)
    if not isinstance(draft, Revision):
        return _preview(request, draft, upload, plan_import(files, _target(request, draft), merge=upload.merge))
    found = printed.planned(draft, upload)
    if found.readings:
        return redirect(printed.address(request, draft, upload))
    return _preview(request, draft, upload, found.plan)


def _target(request: HttpRequest, draft: Publishable) -> Target:
    target = target_of(draft)
    if target.pricing:
        target.pricing.offer.expected = request.GET.get("family", "")
    return target


def _confirm(request: HttpRequest, draft: Publishable) -> HttpResponse:
    try:
        upload = Upload.objects.get(pk=UUID(request.POST["upload"]), draft=Upload.address_of(draft))
    except (ValueError, Upload.DoesNotExist):
        raise RefusedError(_("These files have been imported already, or were uploaded over a day ago.")) from None
    files: list[File] = [(file.name, bytes(file.content)) for file in upload.files.all()]
    plan = plan_import(files, _target(request, draft), merge=upload.merge)
    if "download" in request.POST:
        if plan.problems:
            return download("import errors", [Table(_("Errors"), Problem._fields, plan.problems)])
        found = {name: difference(table.model, table.before, table.after) for name, table in plan.tables.items()}
        return download("import differences", [comparing.as_table(found, force_unit_of(draft))])
    if plan.problems or seen_stamp(request) != draft.stamp:
        messages.warning(
            request, _("Nothing was imported: the draft has changed since the preview. Here is a new one.")
        )
        return _preview(request, draft, upload, plan)
    outcome = store.store(plan, draft, who(request), ", ".join(name for name, _content in files), draft.stamp)
    upload.delete()
    tables = "; ".join(f"{name}: {text}" for name, text in outcome.items())
    messages.success(request, _("Imported. {tables}.").format(tables=tables))
    return redirect(next_address(request) or url_of(draft))


def _preview(request: HttpRequest, draft: Publishable, upload: Upload, plan: Plan) -> HttpResponse:
    if plan.problems:
        return _form(request, draft, problems=plan.problems, upload=upload, notices=plan.notices)
    tables = []
    for table in plan.tables.values():
        found = difference(table.model, table.before, table.after)
        touched = {id(row) for row in found.added} | {id(row) for _old, row in found.changed}
        unchanged = [row for row in table.read if id(row) not in touched]
        tables.append((len(table.read), comparing.shown(found, force_unit_of(draft), links=False, unchanged=unchanged)))
    unpriced = price_lists.unpriced(plan.tables["prices"].after) if "prices" in plan.tables else {}
    notices = plan.notices + _unread(draft, plan)
    context = {"upload": upload, "notices": notices, "tables": tables, "on_request": unpriced}
    return page(request, "import_preview", _("Check the import"), draft, **context)


def _unread(draft: Publishable, plan: Plan) -> list[str]:
    """What the files hold that the family's procedure would not read."""
    if not isinstance(draft, Revision):
        return []
    tables = ((name, [{"id": 0} | row for row in table.read]) for name, table in plan.tables.items())
    return [finding.message for finding in unread_findings(build_catalogue(draft.family, draft, tables))]


def _form(
    request: HttpRequest, draft: Publishable, problems: list[Problem] | None = None, **context: Any
) -> HttpResponse:
    unit = force_unit_of(draft)
    formats = [
        {
            "name": name,
            "label": table_label(model),
            "purpose": table_purpose(model),
            "columns": [
                (
                    column.header(unit),
                    column in needed_columns(model) and column.name not in IMPLIED,
                    column.field.help_text,
                    column.choices.values(),
                )
                for column in columns_of(model).values()
            ],
        }
        for name, model in tables_of(draft).items()
    ]
    problems = problems or []
    if isinstance(draft, Revision):
        context |= {"takes_printed": True, "layouts": Layout.objects.values_list("name", flat=True)}
    context |= {"problems": problems[:PROBLEMS_SHOWN], "problem_count": len(problems)}
    return page(
        request, "import", _("Import files"), draft, formats=formats, export_url=url_of(draft, "export"), **context
    )
