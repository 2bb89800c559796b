"""Exporting a whole family, and importing one."""

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from catalogue import revisions
from catalogue.admin.pages import GET, POST, url_of, who
from catalogue.family_files.contents import FILE_TYPE
from catalogue.family_files.reading import import_family
from catalogue.family_files.writing import family_file
from catalogue.importing.store import InvalidFilesError
from catalogue.models import Family, RefusedError
from catalogue.sheets import MAX_BYTES

PERMISSIONS = [f"catalogue.{name}" for name in ("add_family", "add_maker", "add_revision", "change_revision")]
FAULTS_SHOWN = 50


def export(request: HttpRequest, family: Family) -> HttpResponse:
    if (prices := "prices" in request.GET) and not request.user.has_perm("catalogue.view_pricelist"):
        raise PermissionDenied
    published, draft = revisions.base_of(family), revisions.draft_of(family)
    if (revision := draft if "draft" in request.GET else published or draft) is None:
        raise RefusedError(_("{family} has no such revision to export.").format(family=family))
    disposition = content_disposition_header(True, f"{family.slug}.zip")
    content = family_file(revision, prices=prices)
    return HttpResponse(content, content_type=FILE_TYPE, headers={"Content-Disposition": disposition})


def import_route() -> URLPattern:
    view = admin.site.admin_view(require_http_methods([*GET, *POST])(_import_file))
    return path("import/", view, name="catalogue_family_import_file")


def _import_file(request: HttpRequest) -> HttpResponse:
    if not request.user.has_perms(PERMISSIONS):
        raise PermissionDenied
    slug, faults = request.POST.get("slug", "").strip(), []
    if request.method == "POST":
        try:
            return _imported(request, slug)
        except RefusedError as refusal:
            faults = [str(refusal)]
        except InvalidFilesError as error:
            faults = [str(problem) for problem in error.problems[:FAULTS_SHOWN]]
    trail = [(_("Families"), reverse("admin:catalogue_family_changelist"))]
    context = {"title": _("Import a family"), "trail": trail, "slug": slug, "faults": faults}
    return TemplateResponse(request, "admin/catalogue/family_import.html", admin.site.each_context(request) | context)


def _imported(request: HttpRequest, slug: str) -> HttpResponse:
    if not (sent := request.FILES.getlist("file")):
        raise RefusedError(_("Choose a file."))
    prices = "prices" in request.POST and request.user.has_perm("catalogue.add_pricelist")
    imported = import_family(str(sent[0].name), sent[0].read(MAX_BYTES + 1), who(request), slug=slug, prices=prices)
    messages.success(request, _("The family is in a draft. Visitors see nothing of it until it is published."))
    for price_list in imported.price_lists:
        link = format_html('<a href="{}">{}</a>', url_of(price_list, "review"), price_list)
        messages.success(request, format_html(_("Its prices are in the draft price list {link}."), link=link))
    for notice in imported.notices[:FAULTS_SHOWN]:
        messages.warning(request, notice)
    return redirect(url_of(imported.draft, "review"))
