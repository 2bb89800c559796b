"""A separate installation, run as real processes. The benchmark measures one, and the tests break them."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPMessage
from pathlib import Path
from typing import Any

OUR_VARIABLES = ("GEARWRIGHT_", "DATABASE_URL", "EMAIL_URL", "DJANGO_")
LONGEST_WAIT_S = 600


@dataclass(frozen=True)
class Reply:
    status: int
    headers: HTTPMessage
    body: bytes

    def json(self) -> Any:
        return json.loads(self.body)


@dataclass
class Server:
    process: subprocess.Popen[bytes]
    log: Path
    port: int = 0

    def wait_until_serving(self) -> None:
        deadline = time.monotonic() + LONGEST_WAIT_S
        while not (announced := re.search(r"Gearwright is at http://.*:(\d+)/", self.log.read_text())):
            if self.process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The server did not start:\n{self.log.read_text()}")
            time.sleep(0.05)
        self.port = int(announced[1])

    def connect(self) -> HTTPConnection:
        return HTTPConnection("127.0.0.1", self.port, timeout=120)

    def request(self, path: str, body: bytes | None = None, headers: Mapping[str, str] | None = None) -> Reply:
        connection = self.connect()
        try:
            return exchange(connection, path, body, headers)
        finally:
            connection.close()


def exchange(
    connection: HTTPConnection, path: str, body: bytes | None = None, headers: Mapping[str, str] | None = None
) -> Reply:
    connection.request("GET" if body is None else "POST", path, body, headers or {})
    response = connection.getresponse()
    return Reply(response.status, response.headers, response.read())


@dataclass(frozen=True)
class Installation:
    folder: Path
    """Its data folder."""
    variables: Mapping[str, str] = field(default_factory=dict)
    program: Sequence[str] = (sys.executable, "-m", "configurator")

    def start(self, *arguments: str | Path, **streams: Any) -> subprocess.Popen[Any]:
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(OUR_VARIABLES)}
        environment = {**inherited, "GEARWRIGHT_DATA_DIR": str(self.folder), **self.variables}
        self.folder.mkdir(parents=True, exist_ok=True)
        return subprocess.Popen([*self.program, *arguments], env=environment, cwd=self.folder, **streams)

    def attempt(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        with self.start(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
            try:
                printed = process.communicate(timeout=LONGEST_WAIT_S)
            finally:
                process.kill()
        return subprocess.CompletedProcess(arguments, process.returncode, *printed)

    def run(self, *arguments: str | Path) -> str:
        result = self.attempt(*arguments)
        if result.returncode:
            raise RuntimeError(f"{arguments[0]} failed:\n{result.stdout}{result.stderr}")
        return result.stdout

    def evaluate(self, code: str) -> Any:
        """Runs Python in the installation, and gives the JSON that it printed."""
        return json.loads(self.run("shell", "--no-imports", "--command", code))

    @contextmanager
    def starting(self, workers: int = 2) -> Iterator[Server]:
        """A server on a free port of loopback, which ends with the block."""
        with tempfile.TemporaryDirectory() as folder, (log := Path(folder) / "log").open("w") as output:
            process = self.start("serve", "--port", "0", "--workers", str(workers), stdout=output, stderr=output)
            try:
                yield Server(process, log)
            finally:
                process.terminate()
                process.wait()

    @contextmanager
    def serving(self, workers: int = 2) -> Iterator[Server]:
        with self.starting(workers) as server:
            server.wait_until_serving()
            yield server
