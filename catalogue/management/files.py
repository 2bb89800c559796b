from pathlib import Path

from django.core.management.base import CommandError

from catalogue.importing.plan import File
from catalogue.sheets import MAX_BYTES


def read_file(path: Path) -> File:
    """One byte past the limit is enough for the reader to refuse it."""
    try:
        with path.open("rb") as file:
            return path.name, file.read(MAX_BYTES + 1)
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}.") from error
