"""Refuses an outsized request before anything reads it. Views have tighter limits of their own."""

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from catalogue.sheets.limits import MEGABYTE
from configurator.operations.middleware.proxy import Handler
from configurator.operations.problems import problem

MAX_LINK_BYTES = 32 * 1024
"""A submitted form with 200 cycle phases takes about half of this."""
MAX_BODY_BYTES = 32 * MEGABYTE


def size_limits(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        return _refusal(request) or get_response(request)

    return middleware


def _refusal(request: HttpRequest) -> HttpResponse | None:
    if len(request.path) + len(request.META.get("QUERY_STRING", "")) > MAX_LINK_BYTES:
        return problem(
            request,
            414,
            _("This link is too long"),
            _("A link may have up to {most} kB.").format(most=MAX_LINK_BYTES // 1024),
        )
    length = str(request.META.get("CONTENT_LENGTH") or "")
    if length.isdecimal() and int(length) > MAX_BODY_BYTES:
        limit = _("A request may carry up to {most} MB. Go back and send less at a time.").format(
            most=MAX_BODY_BYTES // MEGABYTE
        )
        return problem(request, 413, _("This is too much to send at once"), limit)
    if not length and "HTTP_TRANSFER_ENCODING" in request.META:  # Django would read the body as empty.
        return problem(request, 411, _("The request has no length"), _("Send it with a Content-Length, not in chunks."))
    # PostgreSQL cannot even look for this character, and the admin's filters pass it on unchecked.
    if "\0" in request.path or (request.path.startswith("/admin/") and "%00" in request.META.get("QUERY_STRING", "")):
        return problem(request, 400, _("This link is damaged"), _("It holds a null character."))
    return None
