"""What a data folder needs before anything can be selected."""

import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files import locks
from django.core.management import call_command
from django.db import connection

from catalogue.models import Family
from catalogue.shipped import load_shipped
from configurator.operations.staticfiles import collect_if_changed

FIRST_ADMIN = "admin"
# Not the key of release 1.0, whose session lock a connection pooler may still be holding.
SET_UP_LOCK = int.from_bytes(b"gearturn")
LOCK_RETRY_SECONDS = 0.2


@contextmanager
def _holding_data_folder() -> Iterator[None]:
    with (settings.DATA_DIR / "set_up.lock").open("w") as lock:
        locks.lock(lock, locks.LOCK_EX)
        yield


@contextmanager
def holding_database() -> Iterator[None]:
    """Migrations take no lock of their own, and several processes may start at once, even on different machines."""
    if connection.vendor != "postgresql":
        with _holding_data_folder():
            yield
        return
    from psycopg import connect

    # A transaction's lock, on a connection of its own, ends however we do. A session's would live on in PgBouncer.
    with connection.wrap_database_errors, connect(**connection.get_connection_params()) as holder:
        # Waiting inside a transaction would take a pooled connection, which the one whose turn it is may need.
        while holder.execute("SELECT pg_try_advisory_xact_lock(%s)", [SET_UP_LOCK]).fetchone() != (True,):
            holder.rollback()
            time.sleep(LOCK_RETRY_SECONDS)
        holder.execute("SET LOCAL idle_in_transaction_session_timeout = 0")
        yield


def set_up_database() -> list[str]:
    """Create or upgrade the tables and load the shipped catalogues. Returns what was loaded, and prints nothing."""
    with holding_database():
        call_command("migrate", verbosity=0, interactive=False)
        return load_shipped()


def set_up_if_new() -> None:
    """A database in use is left alone: an older server may still be running on it."""
    if Family._meta.db_table not in connection.introspection.table_names() or not Family.objects.exists():
        set_up_database()


def collect_static_files() -> None:
    with _holding_data_folder():
        collect_if_changed()


def create_first_admin() -> list[str]:
    """If there is no user yet. Returns the message with the password, which is not kept."""
    with holding_database():
        if User.objects.exists():
            return []
        password = secrets.token_urlsafe(12)
        User.objects.create_superuser(FIRST_ADMIN, password=password)
    return [f"Sign in at /admin/ as {FIRST_ADMIN}. The password is shown only once: {password}"]
