"""The admin's name and the order of its index. Settings install `StaffAdminConfig` in place of Django's."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.apps import AdminConfig
from django.http import HttpRequest
from django.template.response import TemplateResponse

from catalogue.translation import gettext_lazy as _

FIRST_MODELS = ("Family", "Revision", "PriceList", "Maker", "Change")
LAST_APPS = {"auth": _("Staff and roles"), "axes": _("Logins and lockouts")}


class StaffAdminConfig(AdminConfig):
    default_site = "catalogue.admin_site.StaffSite"


class StaffSite(admin.AdminSite):
    site_header = site_title = "Gearwright"
    index_title = _("Staff area")

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        apps = super().get_app_list(request, app_label)
        for app in apps:
            app["name"] = LAST_APPS.get(app["app_label"], app["name"])
            if app["app_label"] == "catalogue":
                app["models"].sort(key=lambda model: FIRST_MODELS.index(model["object_name"]))
        return sorted(apps, key=lambda app: (app["app_label"] in LAST_APPS, app["app_label"] == "axes"))

    def index(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> TemplateResponse:
        from catalogue.admin.overview import overview  # This module is imported before the models are.

        return super().index(request, {**overview(request), **(extra_context or {})})
