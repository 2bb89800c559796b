"""Any table's rows as JSON values that SQLite and PostgreSQL both read back unchanged.

Rows move by SQL, since saving models would renew their timestamps and meet the guards on published data.
"""

from base64 import b64encode
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Model

Migration = tuple[str, str]
ROWS_AT_ONCE = 200


def models_after(loader: MigrationLoader, migrations: Iterable[Migration]) -> dict[str, type[Model]]:
    """By table, as these migrations leave them, which may be older than this release's models."""
    apps = loader.project_state(sorted(migrations)).apps
    return {m._meta.db_table: m for m in apps.get_models(include_auto_created=True) if not m._meta.proxy}


def columns(model: type[Model]) -> list[str]:
    return [field.attname for field in model._meta.local_fields]


def read_rows(model: type[Model]) -> Iterator[tuple[Any, ...]]:
    return model._base_manager.order_by("pk").values_list(*columns(model)).iterator(ROWS_AT_ONCE)


def as_json(value: Any) -> str:
    """For what JSON has no type for. Each field's `to_python` reads it back."""
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


def write_rows(model: type[Model], names: list[str], rows: Iterator[list[Any]]) -> int:
    quote, count = connection.ops.quote_name, 0
    fields: list[Any] = [model._meta.get_field(name) for name in names]
    listed, places = ", ".join(quote(field.column) for field in fields), ", ".join(["%s"] * len(fields))
    with connection.cursor() as cursor:
        while batch := [_prepared(fields, row) for row in islice(rows, ROWS_AT_ONCE)]:
            cursor.executemany(f"INSERT INTO {quote(model._meta.db_table)} ({listed}) VALUES ({places})", batch)
            count += len(batch)
    return count


def _prepared(fields: list[Any], row: list[Any]) -> list[Any]:
    return [
        None if value is None else field.get_db_prep_save(field.to_python(value), connection)
        for field, value in zip(fields, row, strict=True)
    ]
