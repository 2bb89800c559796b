"""What the guide's pages share: access, the way back to the checklist, and the frame."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from catalogue import revisions
from catalogue.admin.pages import url_of
from catalogue.models import Family, RefusedError, Revision

View = Callable[..., HttpResponse]


def staff_page(*permissions: str) -> Callable[[View], View]:
    """Where the address has a family's `pk`, the view gets the family, and a refusal shows on its checklist."""

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, pk: int | None = None, **rest: int) -> HttpResponse:
            if not request.user.has_perms([f"catalogue.{name}" for name in permissions]):
                raise PermissionDenied
            if pk is None:
                return view(request)
            family = get_object_or_404(Family, pk=pk)
            if not family.revisions.exists():
                messages.info(request, _("Start a draft first."))
                return redirect(url_of(family))
            try:
                return view(request, family, **rest)
            except RefusedError as refusal:
                messages.error(request, str(refusal))
                return redirect(checklist_url(family))

        return admin.site.admin_view(require_http_methods(["GET", "HEAD", "POST"])(guarded))

    return decorate


def checklist_url(family: Family) -> str:
    return reverse("guide:checklist", args=[family.pk])


def working_revision(family: Family) -> Revision:
    """The draft, or else what a draft would copy."""
    revision = revisions.draft_of(family) or revisions.base_of(family)
    assert revision is not None
    return revision


def page(request: HttpRequest, template: str, title: str, family: Family | None, **context: Any) -> TemplateResponse:
    trail = [(_("Families"), reverse("admin:catalogue_family_changelist"))]
    if family:
        trail.append((family.name, url_of(family)))
        context |= {"family": family, "checklist_url": checklist_url(family)}
        if template != "checklist":
            trail.append((_("Checklist"), checklist_url(family)))
    frame = {**admin.site.each_context(request), "title": title, "trail": trail, "in_guide": True}
    return TemplateResponse(request, f"admin/guide/{template}.html", frame | context)
