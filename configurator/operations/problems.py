"""Replies for requests that cannot be served: a page for people, JSON for programs. None needs the database."""

import logging
import sys

from django.core.exceptions import DisallowedHost
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _
from django.views import defaults

OUTAGE = (OperationalError, InterfaceError)
OUTAGE_RETRY_SECONDS = 5


def problem(request: HttpRequest, status: int, heading: str, advice: str, retry_after: int = 0) -> HttpResponse:
    response: HttpResponse
    if _from_program(request):
        response = JsonResponse({"errors": {"request": [f"{heading}. {advice}"]}}, status=status)
    else:
        context = {"heading": heading, "advice": advice, "passing": bool(retry_after)}
        response = HttpResponse(render_to_string("refused.html", context), status=status)
    if retry_after:
        response["Retry-After"] = retry_after
    add_never_cache_headers(response)
    return response


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        advice = _("If it is the right one, the administrator must add it to GEARWRIGHT_HOSTS.")
        return problem(request, 400, _("This site does not answer to the name you used"), advice)
    return problem(
        request, 400, _("This request could not be read"), _("It may be too large, or have too many fields.")
    )


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if _from_program(request):
        return problem(request, 404, _("There is no such address"), _("/api/v1/docs lists them all."))
    return defaults.page_not_found(request, exception)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    advice = _("Nothing was stored. Allow cookies for this site, then go back, reload the page and send it again.")
    return problem(request, 403, _("This form has expired, or came from another site"), advice)


def server_error(request: HttpRequest) -> HttpResponse:
    """Django calls this while it handles the exception, whether a view or a middleware raised it."""
    if isinstance(sys.exception(), OUTAGE):
        advice = _("Its database is not answering. Service returns by itself, so try again in a moment.")
        return problem(request, 503, "Gearwright is unavailable just now", advice, OUTAGE_RETRY_SECONDS)
    if _from_program(request):
        return problem(request, 500, _("Something went wrong on our side"), _("The server's log has the details."))
    return defaults.server_error(request)


class OutageInOneLine(logging.Filter):
    """An outage fails every request, and a traceback for each would bury its cause."""

    def filter(self, record: logging.LogRecord) -> bool:
        if record.exc_info and isinstance(error := record.exc_info[1], OUTAGE):
            record.args = (record.getMessage(), " ".join(str(error).split()))
            record.msg, record.exc_info = "%s: %s", None
        return True


def _from_program(request: HttpRequest) -> bool:
    return request.path_info.startswith("/api/") or request.path_info == "/healthz"
