"""Whole tables in and out of the database as plain values, several times quicker than through model instances."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from django.db import connection, transaction
from django.db.models import Field, QuerySet

from catalogue.models import Line, Publishable, Values

LAST = ("chapter", "basis", "note")


@cache
def data_fields(model: type[Line]) -> "tuple[Field[Any, Any], ...]":
    """A table's columns in the order that files have them."""
    fields = [field for field in model._meta.fields if field.name not in ("id", model.OWNER)]
    return tuple(sorted(fields, key=lambda field: field.name in LAST))


def lines_of(model: type[Line], owner_id: int | None) -> QuerySet[Any]:
    return model.objects.filter(**{model.OWNER: owner_id}).order_by("id")


def stored_rows(model: type[Line], owner_id: int | None) -> list[Values]:
    """The rows with their ids."""
    if owner_id is None:
        return []
    return list(lines_of(model, owner_id).values("id", *(field.name for field in data_fields(model))))


@transaction.atomic
def replace_rows(model: type[Line], draft: Publishable, rows: Iterable[Values]) -> None:
    draft.touch()
    quote = connection.ops.quote_name
    table, owner = quote(model._meta.db_table), quote(f"{model.OWNER}_id")
    names = [field.name for field in data_fields(model)]
    columns = ", ".join([owner, *map(quote, names)])
    records = [(draft.pk, *[row[name] for name in names]) for row in rows]
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {table} WHERE {owner} = %s", [draft.pk])
        if connection.vendor == "postgresql":
            with connection.wrap_database_errors, cursor.copy(f"COPY {table} ({columns}) FROM STDIN") as copy:
                for record in records:
                    copy.write_row(record)
        else:
            cursor.executemany(f"INSERT INTO {table} ({columns}) VALUES (%s{', %s' * len(names)})", records)
