"""Each measure against its target."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from statistics import median, quantiles
from typing import Any
from urllib.parse import urlsplit
from uuid import uuid4

from configurator.benchmark import over_http
from configurator.operations.installation import Installation

USERS, WORKERS = 20, 2
CROWD_ASKS = (
    ("live results", over_http.fragment, 100),
    ("API with `limit: 10`", over_http.short_api, 250),
    ("API in full", over_http.api, 0),
)


@dataclass(frozen=True)
class Figure:
    measure: str
    value: float | None
    """None is not measured."""
    unit: str
    bound: str = ""
    target: float = 0

    @property
    def result(self) -> str:
        if self.value is None:
            return "not measured"
        holds = {
            "under": self.value < self.target,
            "at most": self.value <= self.target,
            "at least": self.value >= self.target,
        }
        return "" if not self.bound else "met" if holds[self.bound] else "MISSED"

    def row(self) -> str:
        value = "" if self.value is None else f"{self.value:.{0 if self.value >= 100 else 2}f}".removesuffix(".00")
        target = self.bound and f"{self.bound} {self.target:g} {self.unit}".strip()
        return f"| {self.measure} | {value and f'{value} {self.unit}'.strip()} | {target} | {self.result} |"


@dataclass(frozen=True)
class Bench:
    site: Installation
    samples: int
    seconds: float
    postgres: str

    def call(self, module: str, function: str, *arguments: object) -> Any:
        imports = f"from configurator.benchmark.inside import show; from {module} import {function}"
        return self.site.evaluate(f"{imports}; show({function}(*{arguments!r}))")

    def inside(self, function: str, *arguments: object) -> Any:
        return self.call("configurator.benchmark.inside", function, *arguments)


def selection(bench: Bench) -> Iterator[Figure]:
    found = bench.inside("selections", bench.samples)
    yield Figure("`select()` for a gearmotor, all families, median", found["median_ms"], "ms", "at most", 3)
    yield Figure("Candidates in a selection, median", found["candidates"], "")


def live(bench: Bench) -> Iterator[Figure]:
    with bench.site.serving(WORKERS) as server:
        asks = (over_http.health, over_http.fragment, over_http.short_api, over_http.api)
        health, fragment, short, api = over_http.in_turn(server, bench.samples, *asks)
    yield Figure("`/healthz`, median", median(health), "ms")
    yield Figure("Live results, median", median(fragment), "ms")
    yield Figure("Live results against `/healthz`", median(fragment) / median(health), "×", "at most", 5)
    yield Figure("Live results, p95", quantiles(fragment, n=20, method="inclusive")[-1], "ms", "at most", 30)
    yield Figure("Live results, queries", bench.inside("most_queries", 20), "", "at most", 3)
    yield Figure("API with `limit: 10`, median", median(short), "ms")
    yield Figure("API with `limit: 10` against `/healthz`", median(short) / median(health), "×", "at most", 5)
    yield Figure("API in full, median", median(api), "ms")


def load(bench: Bench) -> Iterator[Figure]:
    crowd = f"{USERS} users, {WORKERS} workers, PostgreSQL"
    if not bench.postgres:
        yield Figure(f"{crowd} (needs --postgres)", None, "a second", "at least", 100)
        return
    with _new_database(bench.postgres) as url:
        site = replace(bench.site, variables={**bench.site.variables, "DATABASE_URL": url})
        with site.serving(WORKERS) as server:
            errors = over_http.under_load(server, over_http.fragment, USERS, bench.seconds / 5, seed=1).errors
            for seed, (name, ask, target) in enumerate(CROWD_ASKS, 2):
                measured = over_http.under_load(server, ask, USERS, bench.seconds, seed)
                errors += measured.errors
                yield Figure(f"{crowd}: {name}", measured.per_second, "a second", "at least" if target else "", target)
    yield Figure(f"{crowd}: errors", errors, "", "at most", 0)


def tenfold(bench: Bench) -> Iterator[Figure]:
    large = replace(bench, site=replace(bench.site, folder=bench.site.folder / "tenfold"))
    large.site.evaluate(SET_UP)
    growth = large.inside("growth", bench.samples // 2, large.inside("multiply_catalogue", 10))
    yield Figure("Ten times the catalogue: `select()` in full", growth["time"], "×")
    with bench.site.serving(workers=1) as shipped, large.site.serving(workers=1) as server:
        before, after = over_http.side_by_side([shipped, server], bench.samples // 2, over_http.fragment)
        over_http.in_turn(server, bench.samples // 4, over_http.fragment, over_http.api)
        peak = over_http.worker_peak_mb(server)
    yield Figure("Ten times the catalogue: live results", median(after) / median(before), "×", "at most", 3)
    yield Figure("Ten times the catalogue: a worker's peak memory", peak, "MB", "at most", 225)


def page(bench: Bench) -> Iterator[Figure]:
    with bench.site.serving(workers=1) as server:
        sizes = over_http.first_page(server)
    yield Figure("First page with its files, compressed", sum(sizes.values()) / 1000, "kB", "under", 100)
    plotly = sum(size for path, size in sizes.items() if "plotly" in path)
    yield Figure("Of that, plotly.js", plotly / 1000, "kB", "at most", 0)


def imports(bench: Bench) -> Iterator[Figure]:
    for kind in ("csv", "xlsx"):
        found = bench.call("configurator.benchmark.catalogue_import", "measure_import", kind)
        name = f"Import of {found['rows']:,} rows, {kind.upper()}"
        yield Figure(name, found["seconds"], "s", "under", 10)
        yield Figure(f"{name}: peak memory", found["peak_mb"], "MB", "under", 300)


def quote(bench: Bench) -> Iterator[Figure]:
    found = bench.call("configurator.benchmark.quote", "measure_quote")
    yield Figure(f"PDF of a quote for {found['units']} units, median", found["median_ms"], "ms", "under", 500)
    yield Figure("The first such PDF of a process", found["first_ms"], "ms")


def drive_list(bench: Bench) -> Iterator[Figure]:
    found = bench.call("configurator.benchmark.drive_list", "measure_drive_list")
    yield Figure(f"Drive list of {found['rows']:,} rows, upload to workbook", found["seconds"], "s", "under", 10)


MEASURES: dict[str, Callable[[Bench], Iterator[Figure]]] = {
    "select": selection,
    "live": live,
    "load": load,
    "tenfold": tenfold,
    "page": page,
    "import": imports,
    "quote": quote,
    "drive-list": drive_list,
}
SET_UP = "from configurator.operations.first_run import set_up_database; print(len(set_up_database()))"


@contextmanager
def _new_database(url: str) -> Iterator[str]:
    """A database of our own on that server, so that the one the URL names is left as it is."""
    from psycopg import connect

    name = f"gearwright_benchmark_{uuid4().hex[:12]}"
    with connect(url, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield urlsplit(url)._replace(path=f"/{name}").geturl()
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")
