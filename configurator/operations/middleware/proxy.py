"""Requests as they arrive through a reverse proxy or a load balancer."""

from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from configurator.operations.hosts import origin_hosts, public_host

Handler = Callable[[HttpRequest], HttpResponse]


def behind_proxy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        if settings.PROXIES:
            # Each proxy appends the address that called it. Whatever stands further left, the client wrote itself.
            forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
            with suppress(IndexError, ValueError):
                request.META["REMOTE_ADDR"] = _without_port(forwarded[-settings.PROXIES].strip())
            _restore_host(request)
        if request.path_info == "/healthz":
            request.META["HTTP_HOST"] = "localhost"  # A load balancer calls by address, not by the site's name.
        return get_response(request)

    return middleware


def _restore_host(request: HttpRequest) -> None:
    """So that every absolute link and redirect has the public name, though the proxy rewrote `Host`."""
    meta = request.META
    called = meta.get("HTTP_HOST", "")
    proxied = any(f"HTTP_X_FORWARDED_{part}" in meta for part in ("FOR", "HOST", "PROTO"))
    # A browser that posts from this very host does know the site by it.
    if called and proxied and [called] != origin_hosts([meta.get("HTTP_ORIGIN", "")]):
        # Some proxies append to this header, and others replace it.
        forwarded = meta.get("HTTP_X_FORWARDED_HOST", "").split(",")[-settings.PROXIES :][0].strip()
        meta["HTTP_HOST"] = public_host(called, forwarded, settings.ALLOWED_HOSTS, settings.CSRF_TRUSTED_ORIGINS)


def _without_port(address: str) -> str:
    if address.startswith("[") or address.count(":") == 1:
        address = address.rsplit(":", 1)[0].strip("[]") if not address.endswith("]") else address[1:-1]
    return str(ip_address(address.partition("%")[0]))
