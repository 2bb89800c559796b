from django.urls import path

from configurator.guide.views import answers, checklist, examples, naming, prices

app_name = "guide"
urlpatterns = [
    path("new/", naming.new_range, name="new_range"),
    path("<int:pk>/", checklist.checklist, name="checklist"),
    path("<int:pk>/answers/", answers.answers, name="answers"),
    path("<int:pk>/prices/", prices.prices, name="prices"),
    path("<int:pk>/examples/new/", examples.example, name="new_example"),
    path("<int:pk>/examples/<int:example_id>/", examples.example, name="example"),
]
