"""What the sales pages share: access, addresses and the frame."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db.models import Model
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.text import capfirst
from django.views.decorators.http import require_http_methods

from configurator.quotes.models import Refusal


class SalesAdmin(admin.ModelAdmin):
    show_facets = admin.ShowFacets.NEVER
    list_per_page = 50

    class Media:
        css = {"all": ["quotes/sales.css"]}

    def changelist_view(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        return super().changelist_view(request, {"title": capfirst(self.opts.verbose_name_plural)})

    def viewed(self, request: HttpRequest, object_id: str) -> Any:
        if not self.has_view_permission(request):
            raise PermissionDenied
        if found := self.get_object(request, unquote(object_id)):
            return found
        raise Http404


def route(
    model: type[Model], view: Callable[..., HttpResponse], permission: str, methods: tuple[str, ...]
) -> URLPattern:
    """`admin:quotes_<model>_<view>`, calling `view(request, object)`. A refusal shows on the object's page."""
    name = f"quotes_{model._meta.model_name}"

    @wraps(view)
    def guarded(request: HttpRequest, pk: int) -> HttpResponse:
        if not request.user.has_perm(f"quotes.{permission}"):
            raise PermissionDenied
        try:
            return view(request, get_object_or_404(model, pk=pk))
        except Refusal as refusal:
            messages.error(request, str(refusal))
            return redirect(f"admin:{name}_change", pk)

    checked = admin.site.admin_view(require_http_methods(list(methods))(guarded))
    return path(f"<int:pk>/{view.__name__.replace('_', '-')}/", checked, name=f"{name}_{view.__name__}")


def page(request: HttpRequest, template: str, title: str, subject: Model, **context: Any) -> TemplateResponse:
    listing = reverse(f"admin:quotes_{subject._meta.model_name}_changelist")
    frame = {"title": title, "trail": [(capfirst(subject._meta.verbose_name_plural), listing)]}
    return TemplateResponse(
        request, f"admin/quotes/{template}.html", admin.site.each_context(request) | frame | context
    )


def user_of(request: HttpRequest) -> User:
    return cast(User, request.user)


def badge(state: str) -> str:
    return format_html('<span class="badge {}">{}</span>', state, state)
