"""Storing a visitor's request. The email notice comes afterwards, so its failure loses nothing."""

from collections.abc import Callable, Iterable

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.http import HttpRequest

from configurator.quotes import projects
from configurator.quotes.forms import ContactForm
from configurator.quotes.models import Line, Request, RequestLine
from configurator.quotes.models.tokens import digest
from configurator.quotes.notices import send_notice

SESSION_KEY = "requests"
CONTACT_KEY = "contact"
REMEMBERED = 50
LONGEST_KEPT = 5000


def submit(request: HttpRequest, unsaved: Request, lines: Callable[[], Iterable[Line]]) -> Request:
    """`lines` is called in the transaction that stores the request, and may refuse."""
    unsaved.submission = _submission(request)
    try:
        with transaction.atomic():
            unsaved.save()
            RequestLine.objects.bulk_create(RequestLine(request=unsaved, **line.unit_fields()) for line in lines())
    except IntegrityError:
        stored = Request.objects.get(submission=unsaved.submission)
    else:
        stored = unsaved
        send_notice(request, stored)
    request.session[SESSION_KEY] = [*request.session.get(SESSION_KEY, [])[-REMEMBERED:], stored.submission]
    request.session[CONTACT_KEY] = {name: getattr(stored, name) for name in ContactForm.Meta.fields} | {"message": ""}
    return stored


def remembered_contact(request: HttpRequest, *, keep: bool = False) -> dict[str, str]:
    """What the visitor last typed in a contact form. With `keep`, one that is posted but not sent counts too."""
    if keep and request.method == "POST":
        request.session[CONTACT_KEY] = {
            name: request.POST.get(name, "")[:LONGEST_KEPT] for name in ContactForm.Meta.fields
        }
    return request.session.get(CONTACT_KEY, {})


def own_requests(request: HttpRequest) -> QuerySet[Request]:
    """Those that were sent from this session."""
    return Request.objects.filter(submission__in=request.session.get(SESSION_KEY, []))


def _submission(request: HttpRequest) -> str:
    """The form's CSRF token is masked afresh for every page, so only the same form sent again has the same digest."""
    return digest(request.get_full_path(), request.session.get(projects.SESSION_KEY), sorted(request.POST.lists()))
