"""Which name the public knows the site by, when a proxy calls it by another."""

import re
from collections.abc import Iterable, Sequence

from django.http.request import split_domain_port, validate_host

LOOPBACK = ("127.0.0.1", "localhost", "[::1]")


def origin_hosts(origins: Iterable[str]) -> list[str]:
    """The host of each origin, with its port. A wildcard names no host."""
    hosts = (origin.partition("://")[2].rstrip("/").lower() for origin in origins)
    return [host for host in hosts if without_port(host)]


def without_port(host: str) -> str:
    """Empty for what is no host."""
    return split_domain_port(host)[0]


def public_host(called: str, forwarded: str, allowed: Sequence[str], origins: Iterable[str]) -> str:
    """`called` is the Host header. The answer is always that, or a name from the settings."""
    if without_port(forwarded) not in ("", *LOOPBACK) and validate_host(without_port(forwarded), allowed):
        return forwarded
    trusted = origin_hosts(origins)
    if called.lower() in trusted or not (_internal(called) and validate_host(without_port(called), allowed)):
        return called
    names = (name for name in allowed if not name.startswith(".") and not _internal(name))
    return next(iter([*trusted, *names]), called)


def _internal(host: str) -> bool:
    """An address, or a name without a dot, as containers have."""
    name = without_port(host)
    return "." not in name or bool(re.fullmatch(r"[\d.]+|\[.*", name))
