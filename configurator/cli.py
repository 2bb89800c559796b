"""The `gearwright` command, which `manage.py` also runs."""

import gc
import io
import os
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import OperationalError


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
    # A selection makes thousands of short-lived objects. At Python's usual 700, the collector walks them repeatedly.
    gc.set_threshold(50_000, 3, 3)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # A terminal without ° or Ø must not end the command.
    try:
        settings.INSTALLED_APPS  # noqa: B018 (with a bad setting, Django would only say that it knows no such command)
        execute_from_command_line()
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OperationalError as error:
        if "--traceback" in sys.argv:
            raise
        hint = "\nCheck DATABASE_URL, and that PostgreSQL is running." if os.environ.get("DATABASE_URL") else ""
        sys.exit(f"Cannot use the database {settings.DATABASES['default']['NAME']}: {str(error).strip()}{hint}")
