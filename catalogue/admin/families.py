from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern
from django.utils.html import format_html
from django.utils.translation import gettext as _

from catalogue import revisions
from catalogue.admin import family_files
from catalogue.admin.base import LoggedAdmin
from catalogue.admin.overview import offered_edition
from catalogue.admin.pages import GET, POST, next_address, posted_id, route, url_of, who
from catalogue.hiding import set_hidden
from catalogue.models import Family, Maker, Revision
from catalogue.tables import TABLES
from catalogue.translation import gettext_lazy
from catalogue.upgrades.editions import take_new_rows
from catalogue.upgrades.lacks import ROWS_NAMED, standing_of


@admin.register(Maker)
class MakerAdmin(LoggedAdmin):
    fields = ["name"]


@admin.register(Family)
class FamilyAdmin(LoggedAdmin):
    fields = ["name", "slug", "maker", "kind", "source", "procedure", "force_unit"]
    list_display = ["name", "maker", "kind", "live_revision", "draft", "shown"]
    change_form_template = "admin/catalogue/family.html"
    change_list_template = "admin/catalogue/families.html"
    actions = None

    def get_queryset(self, request: HttpRequest) -> QuerySet[Family]:
        return super().get_queryset(request).select_related("maker", "live").prefetch_related("revisions")

    @admin.display(description=gettext_lazy("Live revision"))
    def live_revision(self, family: Family) -> str:
        return _link(family.live) if family.live else _("Offline")

    @admin.display(description=gettext_lazy("Draft"))
    def draft(self, family: Family) -> str:
        return next((_link(revision) for revision in family.revisions.all() if revision.is_draft), "")

    @admin.display(description=gettext_lazy("Visitors"))
    def shown(self, family: Family) -> str:
        return _("Hidden") if family.hidden else _("Shown") if family.live_id else ""

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return Family.FIXED if obj and obj.revisions.all() else ()

    def get_prepopulated_fields(self, request: HttpRequest, obj: Any = None) -> dict[str, Any]:
        return {} if obj else {"slug": ["name"]}

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """A live family's details reach visitors at once, so changing them is publishing."""
        unseen = obj is None or obj.live_id is None
        return super().has_change_permission(request, obj) and (
            unseen or request.user.has_perm("catalogue.publish_revision")
        )

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request, obj) and not (obj and obj.revisions.all())

    def response_post_save_change(self, request: HttpRequest, obj: Model) -> Any:
        return redirect(url_of(obj))

    response_post_save_add = response_post_save_change

    def get_urls(self) -> list[URLPattern]:
        return [
            route(Family, start_draft, "add_revision", POST),
            route(Family, take_rows, "change_revision", POST),
            route(Family, take_offline, "publish_revision", POST),
            route(Family, hide, "publish_revision", POST),
            route(Family, family_files.export, "view_revision", GET),
            family_files.import_route(),
            *super().get_urls(),
        ]

    def page_context(self, request: HttpRequest, obj: Family) -> dict[str, Any]:
        return {
            "title": obj.name,
            "subtitle": None,
            "family": obj,
            "draft": revisions.draft_of(obj),
            "offered": offered_edition(obj),
            "standing": standing_of(obj),
            "same_procedure": _with_factors_for(obj),
        }


def _link(revision: Revision) -> str:
    return format_html('<a href="{}">{}</a>', url_of(revision), revision.label)


def _with_factors_for(family: Family) -> QuerySet[Family]:
    return Family.objects.filter(procedure=family.procedure, live__isnull=False).exclude(pk=family.pk)


def start_draft(request: HttpRequest, family: Family) -> HttpResponse:
    factors_from = _with_factors_for(family).filter(pk=posted_id(request, "factors_from") or 0).first()
    draft = revisions.start_draft(family, who(request), factors_from=factors_from)
    messages.success(request, _("The draft is started. Visitors see nothing of it until it is published."))
    return redirect(next_address(request) or url_of(draft))


def take_rows(request: HttpRequest, family: Family) -> HttpResponse:
    if not request.user.has_perm("catalogue.add_revision"):
        raise PermissionDenied
    draft, updates = take_new_rows(family, who(request))
    messages.success(request, _("The draft has the new rows. Visitors see nothing of it until it is published."))
    for name, update in updates.items():
        if update.kept:
            rows = "; ".join(TABLES[name].name_of(row) for row, _theirs in update.kept[:ROWS_NAMED])
            kept = _("In {table}, the edition changed rows that you changed too. Yours were kept ({count}): {rows}.")
            messages.warning(request, kept.format(table=name, count=len(update.kept), rows=rows))
    return redirect(url_of(draft, "review"))


def take_offline(request: HttpRequest, family: Family) -> HttpResponse:
    revisions.make_live(family, None, who(request), replacing=posted_id(request, "live"))
    messages.success(request, _("{family} is offline. Make a revision live to bring it back.").format(family=family))
    return redirect(url_of(family))


def hide(request: HttpRequest, family: Family) -> HttpResponse:
    set_hidden(family, request.POST.get("hidden") == "yes", who(request))
    done = _("{family} is hidden from visitors.") if family.hidden else _("{family} is no longer hidden.")
    messages.success(request, done.format(family=family))
    return redirect("admin:index" if "home" in request.POST else url_of(family))
