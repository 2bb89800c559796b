from collections.abc import Callable
from functools import wraps
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django_htmx.http import HttpResponseClientRefresh

from configurator.drive_lists import store
from configurator.drive_lists.models import DriveList
from configurator.presentation.state import wants_fragment


def owned(view: Callable[[HttpRequest, DriveList], HttpResponse]) -> Callable[[HttpRequest, UUID], HttpResponse]:
    """Hands the view the visitor's own list. Someone else's looks the same as one that has expired."""

    @wraps(view)
    def with_list(request: HttpRequest, pk: UUID) -> HttpResponse:
        if drives := store.lists_of(request).filter(pk=pk).first():
            return view(request, drives)
        if wants_fragment(request):
            return HttpResponseClientRefresh()
        return render(request, "drive_lists/gone.html", {"days_kept": store.DAYS_KEPT}, status=404)

    return with_list
