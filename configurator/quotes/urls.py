from django.urls import path

from configurator.quotes.views import documents, project, requests, shared

PDF = {"pdf": True}

urlpatterns = [
    path("project/", project.project, name="project"),
    path("project/add/<slug:family>/<str:key>/", project.add, name="project_add"),
    path("datasheets/<slug:family>/<str:key>/", documents.datasheet, name="datasheet"),
    path("datasheets/<slug:family>/<str:key>/pdf/", documents.datasheet, PDF, name="datasheet_pdf"),
    path("application-sheet/", documents.application_sheet, name="application_sheet"),
    path("application-sheet/pdf/", documents.application_sheet, PDF, name="application_sheet_pdf"),
    path("engineering/", requests.engineering, name="engineering"),
    path("requests/<int:pk>/", requests.sent, name="request"),
    path("requests/<int:pk>/sheet/", requests.sent_sheet, name="request_sheet"),
    path("requests/<int:pk>/sheet/pdf/", requests.sent_sheet, PDF, name="request_sheet_pdf"),
    path("quotes/<slug:key>/", shared.shared_quote, name="shared_quote"),
    path("quotes/<slug:key>/pdf/", shared.shared_quote, PDF, name="shared_quote_pdf"),
]
