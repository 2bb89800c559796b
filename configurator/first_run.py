"""What a data folder needs before anything can be selected."""

import secrets

from django.conf import settings
from django.contrib.auth.models import User
from django.core.files import locks
from django.core.management import call_command
from django.db import connection

from catalogue.models import Family
from catalogue.shipped import load_shipped

FIRST_ADMIN = "admin"


def set_up_database() -> list[str]:
    """Create or upgrade the tables and load the shipped catalogues. Returns what was loaded, and prints nothing."""
    # Migrations take no lock of their own, and a script may start several commands at once.
    with (settings.DATA_DIR / "set_up.lock").open("w") as lock:
        locks.lock(lock, locks.LOCK_EX)
        call_command("migrate", verbosity=0, interactive=False)
        return load_shipped()


def set_up_if_new() -> None:
    """A database in use is left alone: an older server may still be running on it."""
    if Family._meta.db_table not in connection.introspection.table_names() or not Family.objects.exists():
        set_up_database()


def create_first_admin() -> list[str]:
    """If there is no user yet. Returns the message with the password, which is not kept."""
    if User.objects.exists():
        return []
    password = secrets.token_urlsafe(12)
    User.objects.create_superuser(FIRST_ADMIN, password=password)
    return [f"Sign in at /admin/ as {FIRST_ADMIN}. The password is shown only once: {password}"]
