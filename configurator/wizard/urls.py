from django.urls import path

from configurator.wizard.views import application, check, compare, results, unit

urlpatterns = [
    path("", application.wizard, name="wizard"),
    path("results/", results.results, name="results"),
    path("units/<slug:family>/<str:key>/", unit.unit, name="unit"),
    path("compare/", compare.compare, name="compare"),
    path("check/", check.check, name="check"),
]
