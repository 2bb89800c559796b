"""Environment variables, read strictly: a mistyped safety switch must not quietly mean "off"."""

import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import environ
from django.core.exceptions import ImproperlyConfigured

SWITCH = dict.fromkeys(("on", "true", "yes", "1"), True) | dict.fromkeys(("off", "false", "no", "0"), False)
ENCODE_IT = "Encode each / # ? [ ] % in the user name and password, as %2F %23 %3F %5B %5D %25."
YEAR_SECONDS = 365 * 24 * 3600


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def words(name: str) -> list[str]:
    return text(name).replace(",", " ").split()


def switch(name: str, default: bool) -> bool:
    value = text(name).lower()
    if value and value not in SWITCH:
        raise ImproperlyConfigured(f"{name} must be on or off, not “{value}”.")
    return SWITCH.get(value, default)


def whole_number(name: str, default: int) -> int:
    value = text(name, str(default))
    if not value.isdecimal():
        raise ImproperlyConfigured(f"{name} must be a whole number, not “{value}”.")
    return int(value)


def time_zone(name: str) -> str:
    value = text(name, "UTC")
    try:
        ZoneInfo(value)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise ImproperlyConfigured(f"{name} must be a time zone such as Europe/Rome, not “{value}”.") from None
    return value


def hsts_preload(seconds: int, subdomains: bool) -> bool:
    """Only when asked for: browsers ship the list, and leaving it takes months."""
    asked = switch("GEARWRIGHT_HSTS_PRELOAD", False)
    if asked and not (subdomains and seconds >= YEAR_SECONDS):
        raise ImproperlyConfigured(
            "GEARWRIGHT_HSTS_PRELOAD needs GEARWRIGHT_HSTS_SUBDOMAINS on, "
            f"and GEARWRIGHT_HSTS_SECONDS of at least {YEAR_SECONDS}."
        )
    return asked


def make_folder(path: Path) -> None:
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(f"Cannot keep data in {path}: {error.strerror}. Set GEARWRIGHT_DATA_DIR.") from None


def sqlite_database(path: Path) -> dict[str, Any]:
    options = {"init_command": "PRAGMA journal_mode=WAL", "transaction_mode": "IMMEDIATE", "timeout": 30}
    return {"ENGINE": "django.db.backends.sqlite3", "NAME": path, "CONN_MAX_AGE": None, "OPTIONS": options}


def postgresql_database(url: str) -> dict[str, Any]:
    """Options in the URL's query string, such as `sslmode`, win over ours."""
    wrong = ImproperlyConfigured(
        f"DATABASE_URL must look like postgres://USER:PASSWORD@HOST:5432/DATABASE. {ENCODE_IT}"
    )
    try:
        database = environ.Env.db_url_config(url) if url.startswith(("postgres://", "postgresql://")) else {}
    except ValueError:
        raise wrong from None
    if not database.get("NAME") or password_runs_into_path(url):
        raise wrong
    # A host that vanishes sends no refusal, so only timeouts notice it.
    timeouts = {"connect_timeout": 3, "tcp_user_timeout": 5000, "keepalives_idle": 5, "keepalives_interval": 1}
    # The pool grows to one connection a busy thread. It must not back off: the next request is the retry.
    pool = {"min_size": 1, "max_size": 20, "timeout": 5, "reconnect_timeout": 0}
    options = timeouts | database.get("OPTIONS", {}) | {"pool": pool}
    return database | {"ENGINE": "configurator.operations.postgresql", "OPTIONS": options}


def password_runs_into_path(url: str) -> bool:
    """A bare / ends the host early, so that the rest of the password would be printed as the database's name."""
    after_host = url.partition("://")[2].partition("/")[2]
    return "@" in re.sub(r"[?&]\w+=[^&]*", "", after_host)


def email_settings(url: str) -> dict[str, Any]:
    """No message quotes the URL, or an error about it: any part may be a piece of the password."""
    wrong = ImproperlyConfigured(f"EMAIL_URL must look like smtp+tls://USER:PASSWORD@HOST:587. {ENCODE_IT}")
    try:
        parts, found = urlsplit(url), environ.Env.email_url_config(url)
    except (ValueError, ImproperlyConfigured):
        raise wrong from None
    if parts.scheme.startswith("smtp") and "@" in parts.path + parts.query + parts.fragment:
        raise wrong
    return found
