"""Environment variables, read strictly: a mistyped safety switch must not quietly mean "off"."""

import os
from pathlib import Path
from typing import Any

import environ
from django.core.exceptions import ImproperlyConfigured

SWITCH = dict.fromkeys(("on", "true", "yes", "1"), True) | dict.fromkeys(("off", "false", "no", "0"), False)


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
    wrong = ImproperlyConfigured("DATABASE_URL must look like postgres://USER:PASSWORD@HOST:5432/DATABASE.")
    try:
        database = environ.Env.db_url_config(url) if url.startswith(("postgres://", "postgresql://")) else {}
    except ValueError:
        raise wrong from None
    if not database.get("NAME"):
        raise wrong
    # A host that vanishes sends no refusal, so only timeouts notice it.
    timeouts = {"connect_timeout": 3, "tcp_user_timeout": 5000, "keepalives_idle": 5, "keepalives_interval": 1}
    # The pool grows to one connection a busy thread. It must not back off: the next request is the retry.
    pool = {"min_size": 1, "max_size": 20, "timeout": 5, "reconnect_timeout": 0}
    options = timeouts | database.get("OPTIONS", {}) | {"pool": pool}
    return database | {"ENGINE": "configurator.operations.postgresql", "OPTIONS": options}
