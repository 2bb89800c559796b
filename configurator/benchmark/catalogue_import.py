"""Measures an import of made-up ratings, from the file's bytes to stored rows. The database is left as it was."""

import sys
import time
from dataclasses import dataclass
from typing import Literal
from uuid import uuid4

from django.db import transaction

from catalogue.importing.store import import_files
from catalogue.models import Family, Maker, Rating
from catalogue.revisions import start_draft
from catalogue.sheets import Table, write_csv, write_xlsx
from catalogue.sheets.limits import MEGABYTE
from catalogue.storage import lines_of

HEADERS = (
    "series size ratio input_speed_rpm rated_torque_nm peak_torque_nm input_power_kw output_power_kw chapter basis"
)


@dataclass(frozen=True)
class ImportMeasure:
    rows: int
    seconds: float
    peak_mb: float | None
    """The whole process's peak so far, so measure before anything larger. None on Windows."""


def measure_import(file_format: Literal["csv", "xlsx"], rows: int = 25_000) -> ImportMeasure:
    table = Table("ratings", HEADERS.split(), [_rating(number) for number in range(rows)])
    content = write_csv(table) if file_format == "csv" else write_xlsx([table])
    with transaction.atomic():
        name = uuid4().hex
        family = Family.objects.create(slug=name, name=name, maker=Maker.objects.create(name=name), procedure="ran")
        draft = start_draft(family, "benchmark")
        start = time.perf_counter()
        import_files(draft, [(f"ratings.{file_format}", content)], "benchmark")
        seconds = time.perf_counter() - start
        stored = lines_of(Rating, draft.pk).count()
        transaction.set_rollback(True)
    return ImportMeasure(stored, seconds, _peak_mb())


def _rating(number: int) -> list[str | float]:
    size, ratio, speed = 10 + number // 500, 5.5 + number // 20 % 25, 100 + number % 20 * 70
    torque = 100 + number * 0.37
    power = torque * speed / ratio / 9550
    figures = (round(figure, 2) for figure in (torque, torque * 1.8, power / 0.9, power))
    return ["B", str(size), ratio, speed, *figures, "ch. 1", "printed"]


def _peak_mb() -> float | None:
    if sys.platform == "win32":
        return None
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / MEGABYTE
