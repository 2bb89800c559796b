from django.urls import path

from configurator.browse import views

urlpatterns = [
    path("", views.families, name="catalogues"),
    path("<slug:slug>/", views.family, name="catalogue"),
    path("<slug:slug>/<slug:name>/", views.table, name="catalogue_table"),
]
