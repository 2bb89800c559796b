"""Behind a real PgBouncer in transaction mode, where no session is ours from one transaction to the next."""

import os
import re
import shutil
import socket
import subprocess
from contextlib import suppress
from urllib.parse import urlsplit

import psycopg
import pytest

from configurator.operations.installation import Installation
from tests.cluster import OWNER
from tests.operations.visiting import Browser, eventually, issue, selection

pytestmark = pytest.mark.processes
# The smallest pool that the docs allow. Each transaction gets the other session, so that none works by luck.
CONFIGURATION = """
[databases]
* = host=127.0.0.1 port={cluster.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = pgbouncer.users
pool_mode = transaction
default_pool_size = 2
server_round_robin = 1
"""
LEFT_IN_SESSION = """
SELECT (SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid())
     + (SELECT count(*) FROM pg_prepared_statements) + (SELECT count(*) FROM pg_cursors WHERE name <> '')
"""


def answers(url):
    with suppress(psycopg.OperationalError), psycopg.connect(url):
        return True


@pytest.fixture
def pooled(cluster):
    """Turns a database's URL into one that leads through PgBouncer."""
    if not (program := shutil.which("pgbouncer") or shutil.which("/usr/sbin/pgbouncer")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PgBouncer is not installed.")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    (cluster.folder / "pgbouncer.ini").write_text(CONFIGURATION.format(cluster=cluster, port=port))
    (cluster.folder / "pgbouncer.users").write_text(f'"gearwright" "{cluster.password}"\n')

    def through(url):
        return url.replace(f":{cluster.port}/", f":{port}/")

    with subprocess.Popen([program, "--quiet", "pgbouncer.ini"], cwd=cluster.folder, **OWNER) as process:
        try:
            eventually(lambda: answers(through(cluster.url())))
            yield through
        finally:
            process.kill()


def test_two_first_starts_take_turns_and_leave_nothing_in_a_session(cluster, pooled, new_site):
    url = pooled(cluster.new_database())
    one, other = (new_site(name, DATABASE_URL=url) for name in ("one", "other"))
    with one.starting(1) as a, other.starting(1) as b:
        eventually(lambda: all("Gearwright is at" in each.log.read_text() for each in (a, b)), seconds=180)
        for server in (a, b):
            server.wait_until_serving()
            # psycopg would prepare a statement on its sixth use.
            assert [selection(server).status for _ in range(8)] == [200] * 8
        printed = a.log.read_text() + b.log.read_text()
    assert (printed.count("password"), printed.count("Loaded Rossi")) == (1, 1)
    with psycopg.connect(url) as first, psycopg.connect(url) as second:
        assert [session.execute(LEFT_IN_SESSION).fetchone() for session in (first, second)] == [(0,), (0,)]


def test_long_lists_quotes_backups_and_restores_work(cluster, pooled, database_url, new_site, tmp_path):
    site = new_site(DATABASE_URL=pooled(database_url))
    token = site.run("api_token", "admin").strip()
    with site.serving(1) as server:
        quote = issue(server, token).json()
        assert server.request(urlsplit(quote["customer_url"]).path).status == 200
        (admin := Browser()).sign_in(server)
        assert admin.open(server, "/admin/auth/user/1/change/").status == 200  # Its choices come by iterator().
    saved = site.run("backup", tmp_path / "all.zip")
    restored = Installation(tmp_path / "restored", {"DATABASE_URL": pooled(cluster.new_database())})
    assert rows_in(restored.run("restore", tmp_path / "all.zip")) == rows_in(saved)


def rows_in(message):
    return re.search(r"([\d,]+) rows", message)[1]
