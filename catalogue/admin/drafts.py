"""What the pages of revisions and price lists have in common."""

from typing import Any

from django.contrib import messages
from django.db.models import Model
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern
from django.utils.translation import gettext as _

from catalogue import revisions
from catalogue.admin.base import LoggedAdmin
from catalogue.admin.files import export, import_files
from catalogue.admin.pages import GET, POST, route, seen_stamp, trail, url_of, who
from catalogue.models import Publishable, Revision

RECENT_CHANGES = 8


class DraftAdmin(LoggedAdmin):
    actions = None

    def get_urls(self) -> list[URLPattern]:
        name = self.opts.model_name
        return [
            route(self.model, export, f"view_{name}", GET),
            route(self.model, import_files, f"change_{name}", GET + POST),
            route(self.model, discard, f"delete_{name}", POST),
            *super().get_urls(),
        ]

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_change_permission(request, obj) and (obj is None or obj.is_draft)

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False  # A draft is discarded from its page, and nothing else is ever deleted.

    def response_post_save_change(self, request: HttpRequest, obj: Model) -> Any:
        return redirect(url_of(obj))

    response_post_save_add = response_post_save_change

    def page_context(self, request: HttpRequest, obj: Any) -> dict[str, Any]:
        return {
            "owner": obj,
            "trail": trail(obj)[:-1],
            "title": str(obj),
            "subtitle": None,
            "changes": obj.changes.all()[:RECENT_CHANGES],
            "export_url": url_of(obj, "export"),
            "log_query": f"?{'revision' if isinstance(obj, Revision) else 'price_list'}={obj.pk}",
        }


def discard(request: HttpRequest, draft: Publishable) -> HttpResponse:
    revisions.discard(draft, who(request), seen_stamp(request))
    messages.success(request, _("The draft {draft} was discarded.").format(draft=draft))
    return redirect(url_of(draft.family) if isinstance(draft, Revision) else "admin:catalogue_pricelist_changelist")
