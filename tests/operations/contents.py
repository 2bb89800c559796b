"""What a database holds, read without the code that backs it up. It runs inside an installation."""

import hashlib
import json
import os
import signal
from pathlib import Path

from django.apps import apps
from django.db import connection


def contents():
    """For every table, its number of rows and a digest of their values."""
    models = {m._meta.db_table: m for m in apps.get_models(include_auto_created=True) if not m._meta.proxy}
    found = {}
    for table in set(connection.introspection.table_names()) - {"django_migrations"}:
        rows = sorted(json.dumps(row, sort_keys=True, default=_plain) for row in models[table]._base_manager.values())
        found[table] = [len(rows), hashlib.sha256(repr(rows).encode()).hexdigest()]
    return found


def _plain(value):
    return bytes(value).hex() if isinstance(value, bytes | memoryview) else str(value)


def states_after_kills(work):
    """Runs `work` in child processes, each killed one write later than the last, until one changes the database.

    Gives the number of children that left no trace, and how the last one ended.
    """
    before = contents()
    for writes in range(1, 200):
        connection.close()
        if not (child := os.fork()):
            _work_until_killed(work, writes)
        ended = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if contents() != before or ended != -signal.SIGKILL:
            return {"no_trace": writes - 1, "ended": ended}
    raise AssertionError("The work never finished.")


def _work_until_killed(work, writes):
    def count(execute, sql, *rest):
        nonlocal writes
        result = execute(sql, *rest)
        writes -= sql.startswith(("INSERT", "UPDATE", "DELETE"))
        if not writes:
            os.kill(os.getpid(), signal.SIGKILL)
        return result

    status = 1
    try:
        with connection.execute_wrapper(count):
            work()
        status = 0
    finally:
        os._exit(status)


IMPORT = f"import json, sys; sys.path.append({str(Path(__file__).parents[2])!r}); from {__name__} import *\n"


def contents_of(site):
    return site.evaluate(f"{IMPORT}print(json.dumps(contents()))")
