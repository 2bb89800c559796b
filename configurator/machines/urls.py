from django.urls import path

from configurator.machines import views

urlpatterns = [
    path("", views.machines, name="machines"),
    path("<slug:slug>/", views.machine, name="machine"),
]
