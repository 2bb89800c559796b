"""A throwaway PostgreSQL cluster on loopback. `python -m tests.cluster COMMAND...` runs a command against one."""

import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import psycopg

# PostgreSQL refuses to run as root.
OWNER = {"user": "postgres", "group": "postgres", "extra_groups": []} if os.name == "posix" and not os.geteuid() else {}


def programs():
    """The folder with initdb and postgres, or None. Debian keeps them off PATH."""
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3]))
    found = shutil.which("initdb") or (debian and debian[-1])
    return Path(found).resolve().parent if found else None


class Cluster:
    def __init__(self, folder):
        self.folder, self.password, self.process = folder, secrets.token_hex(16), None
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        (folder / "password").write_text(self.password)
        if OWNER:
            for path in (folder, folder / "password"):
                shutil.chown(path, OWNER["user"], OWNER["group"])
        options = ["--username=gearwright", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8"]
        if self._run("initdb", *options, "--no-locale", "--no-sync", "data").wait():
            raise RuntimeError((folder / "log").read_text())

    def url(self, database="postgres"):
        return f"postgres://gearwright:{self.password}@127.0.0.1:{self.port}/{database}"

    def new_database(self, template="template1"):
        name = f"gearwright_{secrets.token_hex(4)}"
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        return self.url(name)

    def start(self):
        self.process = self._run("postgres", "-D", "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", "", "-F")
        deadline = time.monotonic() + 120
        while self.process.poll() is None and time.monotonic() < deadline:
            try:
                return psycopg.connect(self.url()).close()
            except psycopg.OperationalError:
                time.sleep(0.1)
        raise RuntimeError((self.folder / "log").read_text())

    def stop(self):
        """At once and without a checkpoint, as in a crash."""
        if self.process:
            self.process.send_signal(signal.SIGQUIT)
            self.process.wait()

    def _run(self, program, *arguments):
        # It runs in its own folder, since its user may not be able to read the checkout.
        with (self.folder / "log").open("a") as log:
            return subprocess.Popen(
                [programs() / program, *arguments], cwd=self.folder, stdout=log, stderr=log, **OWNER
            )


@contextmanager
def running_cluster():
    with tempfile.TemporaryDirectory(prefix="gearwright-postgres-", dir="/tmp" if OWNER else None) as folder:
        cluster = Cluster(Path(folder))
        try:
            cluster.start()
            yield cluster
        finally:
            cluster.stop()


if __name__ == "__main__":
    if programs() is None:
        sys.exit("PostgreSQL's server programs (initdb and postgres) are not installed.")
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    with running_cluster() as throwaway:
        sys.exit(subprocess.call(sys.argv[1:], env=os.environ | {"DATABASE_URL": throwaway.new_database()}))
