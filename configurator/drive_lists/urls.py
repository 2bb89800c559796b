from django.urls import path, re_path

from configurator.drive_lists.views import project, results, upload

urlpatterns = [
    path("", upload.drive_lists, name="drive_lists"),
    re_path(r"^template\.(?P<kind>csv|xlsx)$", upload.template, name="drive_list_template"),
    path("<uuid:pk>/", results.drive_list, name="drive_list"),
    path("<uuid:pk>/results.xlsx", results.workbook, name="drive_list_workbook"),
    path("<uuid:pk>/add/", project.add_all, name="drive_list_add"),
    path("<uuid:pk>/delete/", results.delete, name="drive_list_delete"),
]
