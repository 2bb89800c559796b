"""A query that every request makes. Compiling its SQL takes several times longer than running it, so that is kept."""

from functools import cached_property
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import QuerySet


class RepeatedQuery:
    def __init__(self, values_list: QuerySet[Any, Any]) -> None:
        self.query = values_list.query
        self._last: tuple[list[Any], list[tuple[Any, ...]]] = [], []
        """The rows as the database last gave them, and converted. They seldom change."""

    @cached_property
    def _compiled(self) -> tuple[str, Any, list[Any]]:
        compiler = self.query.clone().get_compiler(DEFAULT_DB_ALIAS)
        sql, parameters = compiler.as_sql()
        return sql, parameters, [column for column, _, _ in compiler.select]

    def rows(self) -> list[tuple[Any, ...]]:
        sql, parameters, columns = self._compiled
        connection = connections[DEFAULT_DB_ALIAS]  # Each thread has its own.
        with connection.cursor() as cursor:
            cursor.execute(sql, parameters)
            stored = cursor.fetchall()
        before, converted = self._last
        if stored != before:
            compiler = self.query.get_compiler(connection=connection)
            converted = list(map(tuple, compiler.apply_converters(stored, compiler.get_converters(columns))))
            self._last = stored, converted
        return list(converted)
