"""Django's PostgreSQL backend, with a pool that fails fast and recovers at once.

Left alone, the pool hides why it cannot connect, keeps each request waiting for its whole timeout, and after a
restart of the database sleeps between one dead connection and the next.
"""

from typing import Any, ClassVar

from django.db.backends.postgresql import base
from psycopg import Connection, OperationalError
from psycopg.pq import TransactionStatus


class DatabaseWrapper(base.DatabaseWrapper):
    answering: ClassVar[bool] = False
    """Whether this process's last try reached the database."""

    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        if self.pool is None:
            return super().get_new_connection(conn_params)
        if DatabaseWrapper.answering:
            try:
                return self._working_connection(conn_params)
            except OperationalError:
                DatabaseWrapper.answering = False
                self.pool.drain()
        Connection.connect(**conn_params).close()  # Raises at once, with the cause.
        DatabaseWrapper.answering = True
        return self._working_connection(conn_params)

    def chunked_cursor(self) -> Any:
        """A server-side cursor only within a transaction: after one, PgBouncer may give us another session."""
        self.ensure_connection()
        within = self.in_atomic_block or self.connection.info.transaction_status == TransactionStatus.INTRANS
        return super().chunked_cursor() if within else self.cursor()

    def _working_connection(self, conn_params: dict[str, Any]) -> Any:
        assert self.pool is not None
        connection = super().get_new_connection(conn_params)
        try:
            self.pool.check_connection(connection)
        except OperationalError:
            self.pool.putconn(connection)
            raise
        return connection
