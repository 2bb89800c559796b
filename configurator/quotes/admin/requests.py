"""The inbox."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import Case, Count, QuerySet, When
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.template.defaultfilters import date
from django.urls import URLPattern
from django.utils.timezone import localtime
from django.utils.translation import gettext as _

from catalogue.admin.pages import POST
from catalogue.translation import gettext_lazy
from configurator.presentation.state import State
from configurator.presentation.wording import worded_inputs
from configurator.quotes.admin.pages import SalesAdmin, badge, page, route, user_of
from configurator.quotes.drafts import draft_from_request
from configurator.quotes.models import Request
from configurator.quotes.views.requests import checked_lines

NEW, QUOTED, CLOSED = Request.Status.NEW, Request.Status.QUOTED, Request.Status.CLOSED


def make_quote(request: HttpRequest, stored: Request) -> HttpResponse:
    return redirect(draft_from_request(stored, user_of(request)))


def close(request: HttpRequest, stored: Request) -> HttpResponse:
    Request.objects.filter(pk=stored.pk).update(status=CLOSED)
    messages.success(request, _("{request} is closed.").format(request=stored))
    return redirect("admin:quotes_request_changelist")


def reopen(request: HttpRequest, stored: Request) -> HttpResponse:
    answered = stored.quotes.filter(copy__isnull=False).exists()
    Request.objects.filter(pk=stored.pk).update(status=QUOTED if answered else NEW)
    return redirect("admin:quotes_request_change", stored.pk)


@admin.register(Request)
class RequestAdmin(SalesAdmin):
    list_display = ["request", "state", "sender", "kind", "line_count", "received"]
    list_display_links = ["request", "sender"]
    list_filter = ["status", "kind"]
    search_fields = ["name", "company", "email", "message", "lines__designation", "lines__tag"]
    actions = ["close_all"]
    ordering = [Case(When(status=NEW, then=0), default=1).asc(), "-id"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Request]:
        return super().get_queryset(request).defer("sheet").annotate(line_count=Count("lines", distinct=True))

    def get_urls(self) -> list[URLPattern]:
        views = ((make_quote, "add_quote"), (close, "change_request"), (reopen, "change_request"))
        return [*(route(Request, view, permission, POST) for view, permission in views), *super().get_urls()]

    def change_view(self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any) -> HttpResponse:
        stored = self.viewed(request, object_id)
        title = _("{request} from {sender}").format(request=stored, sender=stored.sender)
        state = State(request, QueryDict(stored.query))
        inputs = worded_inputs(state.application, stored.units) if state.application else []
        context = {"sent": stored, "lines": checked_lines(stored), "inputs": [given[1:] for given in inputs]}
        return page(request, "request", title, stored, **context)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    @admin.display(description=gettext_lazy("request"), ordering="id")
    def request(self, stored: Request) -> str:
        return str(stored)

    @admin.display(description=gettext_lazy("sender"))
    def sender(self, stored: Request) -> str:
        return stored.sender

    @admin.display(description=gettext_lazy("received"), ordering="created_at")
    def received(self, stored: Request) -> str:
        return date(localtime(stored.created_at), "j\u00a0M\u00a0Y, H:i")

    @admin.display(description=gettext_lazy("lines"))
    def line_count(self, stored: Any) -> int:
        return stored.line_count

    @admin.display(description=gettext_lazy("state"), ordering="status")
    def state(self, stored: Request) -> str:
        return badge(stored.status)

    @admin.action(description=gettext_lazy("Close selected requests"), permissions=["change"])
    def close_all(self, request: HttpRequest, queryset: QuerySet[Request]) -> None:
        queryset.update(status=CLOSED)
