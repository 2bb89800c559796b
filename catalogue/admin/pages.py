"""What the admin's own pages share: access, addresses and the frame."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from urllib.parse import urlencode
from uuid import UUID

from django.contrib import admin, messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.db.models import Model
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path, reverse
from django.utils.http import content_disposition_header, url_has_allowed_host_and_scheme
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from catalogue.models import Line, Publishable, RefusedError, Revision
from catalogue.sheets import XLSX_TYPE, Table, write_csv, write_xlsx

GET, POST = ("GET", "HEAD"), ("POST",)


def route(
    model: type[Model], view: Callable[..., HttpResponse], permission: str, methods: tuple[str, ...]
) -> URLPattern:
    """`admin:catalogue_<model>_<view>`, calling `view(request, object)`. A refusal shows on the object's page."""

    @wraps(view)
    def guarded(request: HttpRequest, pk: int) -> HttpResponse:
        if not request.user.has_perm(f"catalogue.{permission}"):
            raise PermissionDenied
        subject = get_object_or_404(model, pk=pk)
        try:
            return view(request, subject)
        except RefusedError as refusal:
            messages.error(request, str(refusal))
            return redirect(url_of(subject))

    return path(
        f"<int:pk>/{view.__name__.replace('_', '-')}/",
        admin.site.admin_view(require_http_methods(list(methods))(guarded)),
        name=f"catalogue_{model._meta.model_name}_{view.__name__}",
    )


def url_of(subject: Model, page: str = "change") -> str:
    return reverse(f"admin:catalogue_{subject._meta.model_name}_{page}", args=[subject.pk])


def rows_url(model: type[Line], owner: Publishable, **filters: str) -> str:
    query = urlencode({model.OWNER: owner.pk, **filters})
    return f"{reverse(f'admin:catalogue_{model._meta.model_name}_changelist')}?{query}"


def row_url(model: type[Line], row_id: int) -> str:
    return reverse(f"admin:catalogue_{model._meta.model_name}_change", args=[row_id])


def trail(owner: Publishable) -> list[tuple[str, str]]:
    """Breadcrumbs down to a revision or price list."""
    if not isinstance(owner, Revision):
        return [(_("Price lists"), reverse("admin:catalogue_pricelist_changelist")), (str(owner), url_of(owner))]
    return [
        (_("Families"), reverse("admin:catalogue_family_changelist")),
        (str(owner.family), url_of(owner.family)),
        (
            _("Draft {label}").format(label=owner.label)
            if owner.is_draft
            else _("Revision {label}").format(label=owner.label),
            url_of(owner),
        ),
    ]


def page(request: HttpRequest, template: str, title: str, owner: Publishable, **context: Any) -> TemplateResponse:
    frame = {**admin.site.each_context(request), "title": title, "owner": owner, "trail": trail(owner)}
    return TemplateResponse(request, f"admin/catalogue/{template}.html", frame | context)


def next_address(request: HttpRequest) -> str:
    """The page of this site to go on to, where the query names one."""
    address = request.GET.get("next", "")
    return address if address.startswith("/") and url_has_allowed_host_and_scheme(address, None) else ""


def with_next(address: str, following: str, **query: str) -> str:
    query = {**query, "next": following} if following else query
    return f"{address}?{urlencode(query)}" if query else address


def who(request: HttpRequest) -> str:
    return request.user.get_username()


def seen_stamp(request: HttpRequest) -> UUID:
    """The state of the draft that the person was shown."""
    try:
        return UUID(request.POST.get("stamp", ""))
    except ValueError:
        raise BadRequest from None


def posted_id(request: HttpRequest, name: str) -> int | None:
    text = request.POST.get(name, "")
    if text and not is_id(text):
        raise BadRequest
    return int(text) if text else None


def is_id(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 19


def download(name: str, tables: list[Table], *, csv: bool = False) -> HttpResponse:
    content = write_csv(tables[0]) if csv else write_xlsx(tables)
    disposition = content_disposition_header(True, f"{slugify(name)}.{'csv' if csv else 'xlsx'}")
    content_type = "text/csv; charset=utf-8" if csv else XLSX_TYPE
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})
