"""The wizard."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe
from django.views.decorators.vary import vary_on_headers
from django_htmx.http import push_url

from configurator.presentation.application_page import wizard_page, wizard_url
from configurator.presentation.state import State, wants_fragment


@require_safe
@vary_on_headers("HX-Request")
def wizard(request: HttpRequest) -> HttpResponse:
    state = State(request)
    response = wizard_page(request, state)
    return push_url(response, wizard_url(state)) if wants_fragment(request) else response
