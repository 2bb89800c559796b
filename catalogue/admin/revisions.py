"""A revision's page, and trying a draft in the configurator."""

from typing import Any

from django.conf import settings
from django.contrib import admin
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalogue import gaps, revisions
from catalogue.admin import printed, publishing, reference
from catalogue.admin.drafts import DraftAdmin
from catalogue.admin.forms import CarefulForm
from catalogue.admin.labels import badge, table_label, table_purpose
from catalogue.admin.order_code import order_code
from catalogue.admin.pages import GET, POST, next_address, route, rows_url
from catalogue.live import PREVIEW_COOKIE, PREVIEW_SESSION_KEY, previewed_drafts
from catalogue.models import RefusedError, Revision
from catalogue.tables import TABLES
from catalogue.translation import gettext_lazy

GROUPS = {
    gettext_lazy("Ratings"): ("sizes", "ratings", "gearmotors", "motors", "thermal", "final_stages", "combinations"),
    gettext_lazy("Selection"): ("factors", "machines", "shafts", "shaft_loads", "angle_loads", "inertias"),
    gettext_lazy("General procedure"): ("steps", "service_lookups", "motor_fits", "referrals", "order_codes"),
    gettext_lazy("Ordering"): ("options", "dimensions", "masses", "oil", "lubricants", "adapters", "gaps"),
}


class RevisionForm(CarefulForm):
    def clean_label(self) -> str:
        label = self.cleaned_data["label"]
        if self.instance.family.revisions.filter(label=label).exclude(pk=self.instance.pk).exists():
            raise ValidationError(_("The family has a revision with this label already."))
        return label


@admin.register(Revision)
class RevisionAdmin(DraftAdmin):
    form = RevisionForm
    fields = ["label", "notice"]
    list_display = ["__str__", "state", "published_at", "published_by"]
    list_filter = ["family"]
    list_select_related = ["family"]
    change_form_template = "admin/catalogue/revision.html"

    @admin.display(description=gettext_lazy("State"))
    def state(self, revision: Revision) -> str:
        return badge(revision.state)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False  # Drafts are started from their family.

    def get_urls(self) -> list[URLPattern]:
        return [
            path("stop-trying/", self.admin_site.admin_view(stop_preview), name="catalogue_stop_preview"),
            route(Revision, try_draft, "view_revision", POST),
            route(Revision, publishing.review, "view_revision", GET),
            route(Revision, publishing.publish, "publish_revision", POST),
            route(Revision, publishing.make_live, "publish_revision", POST),
            route(Revision, printed.printed_tables, "change_revision", GET + POST),
            route(Revision, order_code, "change_revision", (*GET, *POST)),
            route(Revision, reference.gaps, "view_revision", GET),
            route(Revision, reference.factor_tables, "view_revision", GET),
            *super().get_urls(),
        ]

    def page_context(self, request: HttpRequest, obj: Revision) -> dict[str, Any]:
        counts = gaps.basis_counts(obj)
        findings = revisions.findings_of(obj)
        errors = sum(finding.severity == "error" for finding in findings)
        tables = {
            name: {
                "label": table_label(model),
                "purpose": table_purpose(model),
                "url": rows_url(model, obj),
                "rows": counts[name].total(),
            }
            for name, model in TABLES.items()
        }
        return super().page_context(request, obj) | {
            "groups": {group: [tables[name] for name in names] for group, names in GROUPS.items()},
            "audit_errors": errors,
            "audit_warnings": len(findings) - errors,
            "trying": obj in previewed_drafts(request),
            "draft": revisions.draft_of(obj.family),
        }


def try_draft(request: HttpRequest, draft: Revision) -> HttpResponse:
    if not draft.is_draft:
        raise RefusedError(_("{draft} is not a draft.").format(draft=draft))
    request.session[PREVIEW_SESSION_KEY] = list({draft.pk, *(other.pk for other in previewed_drafts(request))})
    response = redirect(next_address(request) or admin.site.site_url or "/")
    response.set_cookie(PREVIEW_COOKIE, "1", httponly=True, samesite="Lax", secure=settings.SESSION_COOKIE_SECURE)
    return response


@require_POST
def stop_preview(request: HttpRequest) -> HttpResponse:
    request.session.pop(PREVIEW_SESSION_KEY, None)
    back = request.POST.get("next") or request.headers.get("Referer", "")
    response = redirect(back if url_has_allowed_host_and_scheme(back, request.get_host()) and "/" in back else "/")
    response.delete_cookie(PREVIEW_COOKIE)
    return response
