"""Limits on what one anonymous address may ask for. Each process counts in its own memory, which costs no query."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from ipaddress import IPv6Address, ip_address
from math import ceil
from threading import Lock
from time import monotonic
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.exceptions import MiddlewareNotUsed
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalogue.translation import gettext_lazy
from configurator.operations.middleware.proxy import Handler
from configurator.operations.problems import problem

ADDRESSES_KEPT = 10_000

_token_readers: list[Callable[[str], User | None]] = []


def recognise_tokens(user_of: Callable[[str], User | None]) -> None:
    """Lets the feature that keeps bearer tokens say whose one is, so that staff's programs are not limited."""
    _token_readers.append(user_of)


@dataclass(frozen=True)
class Limit:
    what: str
    burst: int
    per_minute: float


# A live form sends at most five updates a second, so typing never uses up the first.
PAGES = Limit("selections", 1000, 600)
FORMS = Limit("forms", 300, 10)
DOWNLOADS = Limit("downloads", 60, 10)
UPLOADS = Limit("uploads", 30, 0.5)
REQUESTS = Limit("requests to our staff", 20, 0.25)
TOO_MANY = {
    PAGES.what: gettext_lazy("Too many selections from your address"),
    FORMS.what: gettext_lazy("Too many forms from your address"),
    DOWNLOADS.what: gettext_lazy("Too many downloads from your address"),
    UPLOADS.what: gettext_lazy("Too many uploads from your address"),
    REQUESTS.what: gettext_lazy("Too many requests to our staff from your address"),
}


class Allowance:
    """A token bucket for each address. The address heard from longest ago is forgotten first."""

    def __init__(self, limit: Limit) -> None:
        self.interval = 60 / limit.per_minute
        self.credit = (limit.burst - 1) * self.interval
        self.refilled_at: OrderedDict[Hashable, float] = OrderedDict()
        self.lock = Lock()

    def take(self, address: Hashable, now: float) -> float:
        """Uses one and gives 0, or gives the seconds until there is one."""
        with self.lock:
            refilled_at = max(self.refilled_at.pop(address, now), now)
            wait = max(round(refilled_at - now - self.credit, 6), 0)
            self.refilled_at[address] = refilled_at if wait else refilled_at + self.interval
            if len(self.refilled_at) > ADDRESSES_KEPT:
                self.refilled_at.popitem(last=False)
        return wait


class RateLimits:
    def __init__(self, get_response: Handler) -> None:
        if not settings.RATE_LIMIT:
            raise MiddlewareNotUsed
        self.get_response = get_response
        self.allowances = {limit: Allowance(limit) for limit in (PAGES, FORMS, DOWNLOADS, UPLOADS, REQUESTS)}

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        if (limit := limit_for(request)) is None:
            return None
        wait = ceil(self.allowances[limit].take(_subscriber(request.META.get("REMOTE_ADDR", "")), monotonic()))
        # Only now is it worth a query to see who is asking.
        if not wait or _is_staff(request):
            return None
        if wait < 120:
            advice = ngettext(
                "Nothing was stored. Wait {count} second, then try again.",
                "Nothing was stored. Wait {count} seconds, then try again.",
                count := wait,
            )
        else:
            advice = ngettext(
                "Nothing was stored. Wait {count} minute, then try again.",
                "Nothing was stored. Wait {count} minutes, then try again.",
                count := ceil(wait / 60),
            )
        heading = TOO_MANY.get(limit.what, _("Too many requests from your address"))
        return problem(request, 429, heading, advice.format(count=count), retry_after=wait)


def limit_for(request: HttpRequest) -> Limit | None:
    """A new route falls under one of the general limits without being listed."""
    assert request.resolver_match is not None
    route = request.resolver_match.view_name
    if route == "healthz":
        return None
    if route.endswith(("_pdf", "_workbook")):
        return DOWNLOADS
    if request.method != "POST" or route == "api:selections":
        return PAGES
    if route == "drive_lists":
        return UPLOADS
    return REQUESTS if route == "engineering" or (route == "project" and "send" in request.POST) else FORMS


def _subscriber(address: str) -> Hashable:
    """One IPv6 subscriber has a whole /64 network."""
    parsed = ip_address(address) if ":" in address else None
    if isinstance(parsed, IPv6Address):
        return str(parsed.ipv4_mapped) if parsed.ipv4_mapped else parsed.packed[:8]
    return address


def _is_staff(request: HttpRequest) -> bool:
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    users = [user_of(token.strip()) for user_of in _token_readers] if scheme.lower() == "bearer" else [request.user]
    return any(user and user.is_staff for user in users)
