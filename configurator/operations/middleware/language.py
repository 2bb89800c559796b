"""The API answers in English, whatever language the pages are in."""

from django.http import HttpRequest, HttpResponse

from catalogue.translation import in_english
from configurator.operations.middleware.proxy import Handler


def english_api(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        if not request.path_info.startswith("/api/"):
            return get_response(request)
        with in_english():
            return get_response(request)

    return middleware
