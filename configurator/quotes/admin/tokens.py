from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from configurator.quotes.admin.pages import SalesAdmin
from configurator.quotes.models import ApiToken


@admin.register(ApiToken)
class ApiTokenAdmin(SalesAdmin):
    """Tokens are made by the `api_token` command. Deleting one here revokes it."""

    list_display = ["start", "user", "created_at"]
    fields = ["start", "user", "created_at"]
    list_select_related = ["user"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
