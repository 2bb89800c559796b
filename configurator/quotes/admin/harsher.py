"""The list of open quotes that are now judged more harshly."""

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from configurator.quotes.admin.pages import page, user_of
from configurator.quotes.harsher import harsher_lines
from configurator.quotes.models import Quote, Refusal
from configurator.quotes.rechecks import LINES_A_STEP, OpenQuotes, findings_digest, mark_dealt_with, with_lines

QUOTES_A_PAGE = 20


def list_route() -> URLPattern:
    return path("harsher/", admin.site.admin_view(require_safe(_listing)), name="quotes_quote_harsher")


def _listing(request: HttpRequest) -> HttpResponse:
    if not request.user.has_perm("quotes.view_quote"):
        raise PermissionDenied
    quotes = OpenQuotes()
    quotes.check(LINES_A_STEP)
    shown = Paginator(with_lines(quotes.harsher()), QUOTES_A_PAGE).get_page(request.GET.get("page"))
    found = ((quote, harsher_lines(quote, quotes.catalogues)) for quote in shown)
    listed = [(quote, lines, findings_digest(lines)) for quote, lines in found]
    title = _("Open quotes that are now judged more harshly")
    return page(request, "harsher", title, Quote(), listed=listed, page=shown, left=quotes.unchecked().count())


def dealt_with(request: HttpRequest, quote: Quote) -> HttpResponse:
    if not mark_dealt_with(quote, user_of(request), request.POST.get("findings", "")):
        raise Refusal(_("Its checks have changed since you opened the list. Read them again."))
    messages.success(request, _("{quote} is off the list until its checks change again.").format(quote=quote))
    return redirect("admin:quotes_quote_harsher")
