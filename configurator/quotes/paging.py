"""Long lists of lines are edited a page at a time, which keeps a form under Django's limit on fields."""

from collections.abc import Sequence
from typing import Any, TypeVar

from django.core.paginator import Page, Paginator
from django.http import HttpRequest

LINES_A_PAGE = 100
T = TypeVar("T")


def page_of(request: HttpRequest, lines: Sequence[T]) -> Page[T]:
    """A form that is refused stays on the page that was typed on, whichever page was asked for."""
    return Paginator(lines, LINES_A_PAGE).get_page(request.POST.get("shown_page") or request.GET.get("page"))


def posted_line(request: HttpRequest, line: Any) -> dict[str, Any]:
    """The arguments of a line's form. A line that was not on the page when it was opened stays as it is."""
    prefix = f"line-{line.pk}"
    return {"data": request.POST if f"{prefix}-quantity" in request.POST else None, "prefix": prefix, "instance": line}
