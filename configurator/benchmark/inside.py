"""Measures that run inside the throwaway installation, each in a process of its own."""

import json
import time
from dataclasses import asdict, is_dataclass
from itertools import islice
from statistics import median
from typing import Any
from uuid import uuid4

from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from catalogue import revisions
from catalogue.live import live_catalogues
from catalogue.models import Family, Revision
from catalogue.snapshot import Catalogue
from catalogue.storage import replace_rows, stored_rows
from catalogue.tables import TABLES
from configurator.benchmark.applications import LIVE_HEADERS, applications, live_path
from configurator.inputs import read_application
from configurator.sizing.selection import select


def show(result: Any) -> None:
    print(json.dumps(asdict(result) if is_dataclass(result) and not isinstance(result, type) else result))


def selections(count: int) -> dict[str, float]:
    times, candidates = zip(*(_timed(fields, live_catalogues()) for fields in _after_warm_up(count)), strict=True)
    return {"median_ms": median(times), "candidates": median(candidates)}


def growth(count: int, shipped: int) -> dict[str, float]:
    """Each application on the first `shipped` families and then on all, so that a busy moment slows both alike."""
    catalogues = live_catalogues()
    pairs = [(_timed(fields, catalogues[:shipped]), _timed(fields, catalogues)) for fields in _after_warm_up(count)]
    return {
        "time": median(large[0] / small[0] for small, large in pairs),
        "candidates": sum(large[1] for _, large in pairs) / sum(small[1] for small, _ in pairs),
    }


def most_queries(count: int) -> int:
    client, counts = Client(headers={"host": "localhost", **LIVE_HEADERS}), []
    for fields in islice(applications(3), count + 1):
        with CaptureQueriesContext(connection) as queries:
            status = client.get(live_path(fields)).status_code
        if status != 200:
            raise RuntimeError(f"The live results answered {status}.")
        counts.append(len(queries))
    return max(counts[1:])  # The first request of a process loads the catalogues.


@transaction.atomic
def multiply_catalogue(times: int) -> int:
    """Publishes copies of every family under other names, and gives the number of originals."""
    originals = list(Family.objects.exclude(live=None).order_by("id"))
    for original in originals * (times - 1):
        shared = {name: getattr(original, name) for name in ("name", "maker", "kind", "source", *Family.FIXED)}
        family = Family.objects.create(**shared | {"slug": uuid4().hex})
        copy = Revision.objects.create(family=family, label="copy")
        for model in TABLES.values():
            replace_rows(model, copy, stored_rows(model, original.live_id))
        copy.published_at = timezone.now()
        copy.save()
        revisions.make_live(family, copy, "benchmark", replacing=None)
    return len(originals)


def _after_warm_up(count: int) -> list[dict[str, Any]]:
    """A running server has long since built its indexes. Other applications than those measured do that here."""
    catalogues = live_catalogues()
    for fields in islice(applications(1), count // 4):
        _timed(fields, catalogues)
    return list(islice(applications(2), count))


def _timed(fields: dict[str, Any], catalogues: list[Catalogue]) -> tuple[float, int]:
    application = read_application(fields, catalogues)
    start = time.perf_counter()
    found = len(select(application, catalogues).candidates)
    return (time.perf_counter() - start) * 1000, found
