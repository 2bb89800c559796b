"""Measures of a running server, from outside."""

import gzip
import json
import re
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPException
from itertools import islice
from pathlib import Path
from typing import Any

from configurator.benchmark.applications import LIVE_HEADERS, applications, live_path
from configurator.operations.installation import Reply, Server, exchange

Ask = Callable[[HTTPConnection, dict[str, Any]], Reply]
MOST_REQUESTS_A_USER = 20_000
RUN = 25


def health(connection: HTTPConnection, application: dict[str, Any]) -> Reply:
    return exchange(connection, "/healthz", headers={"Accept-Encoding": "gzip"})


def fragment(connection: HTTPConnection, application: dict[str, Any]) -> Reply:
    return exchange(connection, live_path(application), headers=LIVE_HEADERS)


def api(connection: HTTPConnection, application: dict[str, Any]) -> Reply:
    headers = {"Content-Type": "application/json", "Accept-Encoding": "gzip"}
    return exchange(connection, "/api/v1/selections", json.dumps(application).encode(), headers)


def short_api(connection: HTTPConnection, application: dict[str, Any]) -> Reply:
    return api(connection, application | {"limit": 10})


def side_by_side(servers: Sequence[Server], count: int, ask: Ask) -> list[list[float]]:
    """Milliseconds for the same requests to each server, after a warm-up. The servers take turns."""
    times: list[list[float]] = [[] for _ in servers]
    warm_up, inputs = count // 4, applications(4)
    while len(times[0]) < warm_up + count:
        run = list(islice(inputs, RUN))
        for server, taken in zip(servers, times, strict=True):
            with closing(server.connect()) as connection:
                taken += [_timed(ask, connection, application) for application in run]
    return [taken[-count:] for taken in times]


def in_turn(server: Server, count: int, *asks: Ask) -> list[list[float]]:
    """Milliseconds for each kind of request, after a warm-up.

    The kinds take turns, so that a busy moment slows all alike, but in runs: a lone quick request would be slowed by
    the processor caches that a long one left cold.
    """
    times: list[list[float]] = [[] for _ in asks]
    warm_up, inputs = count // 4, applications(4)
    with closing(server.connect()) as connection:
        while len(times[0]) < warm_up + count:
            for ask, taken in zip(asks, times, strict=True):
                taken += [_timed(ask, connection, application) for application in islice(inputs, RUN)]
    return [taken[-count:] for taken in times]


def _timed(ask: Ask, connection: HTTPConnection, application: dict[str, Any]) -> float:
    start = time.perf_counter()
    reply = ask(connection, application)
    milliseconds = (time.perf_counter() - start) * 1000
    if not _answered(reply):
        raise RuntimeError(f"{ask.__name__} answered {reply.status} for {application}.")
    return milliseconds


@dataclass(frozen=True)
class Load:
    per_second: float
    errors: int


def under_load(server: Server, ask: Ask, users: int, seconds: float, seed: int) -> Load:
    """Each user asks again as soon as it has its answer."""
    start = time.monotonic()

    def user(number: int) -> list[bool]:
        outcomes = []
        with closing(server.connect()) as connection:
            for application in islice(applications(seed * 1000 + number), MOST_REQUESTS_A_USER):
                try:
                    outcomes.append(_answered(ask(connection, application)))
                except (OSError, HTTPException):
                    outcomes.append(False)
                    connection.close()
                if time.monotonic() - start > seconds:
                    break
        return outcomes

    with ThreadPoolExecutor(users) as threads:
        outcomes = [outcome for each in threads.map(user, range(users)) for outcome in each]
    return Load(sum(outcomes) / (time.monotonic() - start), outcomes.count(False))


def first_page(server: Server) -> dict[str, int]:
    """Compressed bytes of the start page and of each file that it makes a browser fetch."""
    headers = {"Accept-Encoding": "gzip"}
    page = server.request("/", headers=headers)
    linked = re.findall(r'<(?:script|link|img)\b[^>]*?\s(?:src|href)="([^"]+)"', _content(page).decode())
    replies = {"/": page} | {path: server.request(path, headers=headers) for path in linked}
    if missing := [path for path, reply in replies.items() if reply.status != 200]:
        raise RuntimeError(f"The first page lacks {missing}.")
    return {path: len(reply.body) for path, reply in replies.items()}


def worker_peak_mb(server: Server) -> float | None:
    """The largest worker's peak resident memory, with what it shares with the others. Only Linux tells."""
    peaks = []
    for status in Path("/proc").glob("[0-9]*/status"):
        try:
            facts = dict(line.partition(":")[::2] for line in status.read_text().splitlines())
        except OSError:  # That process has just ended.
            continue
        if int(facts["PPid"]) == server.process.pid:
            peaks.append(int(facts["VmHWM"].split()[0]) / 1024)
    return max(peaks, default=None)


def _answered(reply: Reply) -> bool:
    """A refused input gets a quick 200 too, from the live results, and must not count as a selection."""
    return reply.status == 200 and b'class="faults"' not in _content(reply)


def _content(reply: Reply) -> bytes:
    return gzip.decompress(reply.body) if reply.headers["Content-Encoding"] == "gzip" else reply.body
