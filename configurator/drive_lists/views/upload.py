from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from catalogue.live import live_catalogues
from catalogue.sheets import XLSX_TYPE, SheetError, check_size, write_csv, write_xlsx
from configurator.drive_lists import store
from configurator.drive_lists.columns import COLUMN_FIELDS, accepted_values, header_in
from configurator.drive_lists.models import DriveList
from configurator.drive_lists.reading import MAX_ROWS, read_drive_list
from configurator.drive_lists.workbooks import template_table
from configurator.inputs.quantities import METRIC
from configurator.presentation.state import unit_system
from configurator.presentation.wording import worded


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def drive_lists(request: HttpRequest) -> HttpResponse:
    system, refusal = unit_system(request.GET), ""
    if request.method == "POST":
        try:
            return redirect(in_units(_store_upload(request, system).get_absolute_url(), system))
        except SheetError as fault:
            refusal = worded(str(fault), system)
    context: dict[str, Any] = {
        "units": system,
        "refusal": refusal,
        "lists": store.lists_of(request),
        "max_rows": MAX_ROWS,
        "days_kept": store.DAYS_KEPT,
        "columns": [(field, header_in(field, system), accepted_values(field)) for field in COLUMN_FIELDS.values()],
    }
    return render(request, "drive_lists/upload.html", context, status=422 if refusal else 200)


@require_safe
def template(request: HttpRequest, kind: str) -> HttpResponse:
    table = template_table(unit_system(request.GET))
    if kind == "csv":
        return download(write_csv(table), "drive-list.csv", "text/csv; charset=utf-8")
    return download(write_xlsx([table]), "drive-list.xlsx")


def download(content: bytes, name: str, content_type: str = XLSX_TYPE) -> HttpResponse:
    return HttpResponse(content, content_type, headers={"Content-Disposition": content_disposition_header(True, name)})


def in_units(path: str, system: str) -> str:
    return path if system == METRIC else f"{path}?units={system}"


def _store_upload(request: HttpRequest, system: str) -> DriveList:
    files = request.FILES.getlist("file")
    if len(files) != 1:
        raise SheetError(_("Choose one CSV or XLSX file."))
    check_size(files[0].size or 0)
    name = files[0].name or _("Drive list")
    return store.store(request, name, read_drive_list(name, files[0].read(), live_catalogues(), system))
