from django.urls import path

from configurator.quotes.views import project

urlpatterns = [
    path("project/", project.project, name="project"),
    path("project/add/<slug:family>/<str:key>/", project.add, name="project_add"),
]
