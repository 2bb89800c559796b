from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.template.defaultfilters import truncatechars
from django.utils.translation import gettext as _

from catalogue.models import Change
from catalogue.translation import gettext_lazy


@admin.register(Change)
class ChangeAdmin(admin.ModelAdmin):
    fields = ["at", "who", "subject", "action", "details"]
    list_display = ["at", "who", "subject", "action", "summary"]
    list_filter = ["at", "who", "action", "revision__family"]
    search_fields = ["who", "subject", "details"]
    show_facets = admin.ShowFacets.NEVER

    @admin.display(description=gettext_lazy("Details"))
    def summary(self, change: Change) -> str:
        return truncatechars(change.details, 160)

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return super().changelist_view(request, {"title": _("Change log")})

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_change_permission = has_delete_permission = has_add_permission
