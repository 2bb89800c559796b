from django.contrib import admin
from django.urls import include, path

from configurator.api.routes import api
from configurator.operations.health import healthz

urlpatterns = [
    path("healthz", healthz, name="healthz"),
    path("api/v1/", api.urls),
    path("", include("configurator.wizard.urls")),
    path("machines/", include("configurator.machines.urls")),
    path("drive-lists/", include("configurator.drive_lists.urls")),
    path("catalogues/", include("configurator.browse.urls")),
    path("", include("configurator.quotes.urls")),
    path("admin/ranges/", include("configurator.guide.urls")),
    path("admin/", admin.site.urls),
]

handler400 = "configurator.operations.problems.bad_request"
handler404 = "configurator.operations.problems.not_found"
handler500 = "configurator.operations.problems.server_error"
