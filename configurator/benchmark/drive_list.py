"""Measures a made-up drive list as a browser drives it, through every middleware. The database is left as it was."""

import random
import time
from collections import Counter
from dataclasses import dataclass
from typing import Any, Literal

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.urls import reverse

from catalogue.sheets import Table, write_csv, write_xlsx
from catalogue.sheets.writer import Value
from configurator.drive_lists.models import DriveList
from configurator.drive_lists.reading import MAX_ROWS

HEADERS = (
    "tag quantity drive output_torque_nm output_speed_rpm load_class hours_per_day starts_per_hour ambient_c "
    "output_element output_pitch_mm load_inertia_kgm2 brake_motor"
)


@dataclass(frozen=True)
class DriveListMeasure:
    rows: int
    seconds: float
    """From the upload to the finished page and the downloaded workbook."""
    outcomes: dict[str, int]


def measure_drive_list(file_format: Literal["csv", "xlsx"] = "xlsx", rows: int = MAX_ROWS) -> DriveListMeasure:
    chance = random.Random(1)
    table = Table("Drives", HEADERS.split(), [_drive(number, chance) for number in range(rows)])
    upload = SimpleUploadedFile(
        f"drives.{file_format}", write_csv(table) if file_format == "csv" else write_xlsx([table])
    )
    client = Client(headers={"host": "localhost"})

    def get(url: str, **headers: str) -> Any:
        response = client.get(url, headers=headers, secure=True)
        if response.status_code != 200:
            raise RuntimeError(f"{url} answered {response.status_code}.")
        return response

    with transaction.atomic():
        start = time.perf_counter()
        url = client.post(reverse("drive_lists"), {"file": upload}, secure=True)["Location"]
        drives = DriveList.objects.get(pk=url.split("/")[-2])
        get(url)
        while "HX-Refresh" not in get(url, hx_request="true"):
            pass
        get(url)
        get(reverse("drive_list_workbook", args=[drives.pk]))
        seconds = time.perf_counter() - start
        outcomes = Counter(drives.rows.values_list("outcome", flat=True))
        transaction.set_rollback(True)
    return DriveListMeasure(outcomes.total(), seconds, dict(outcomes))


def _drive(number: int, chance: random.Random) -> list[Value]:
    """20 to 3,000 N·m at 3 to 200 rpm, four in five gearmotors, half with a chain, a third with inertia."""
    torque, gearmotor, chain = 20 * 150 ** chance.random(), chance.random() < 0.8, chance.random() < 0.5
    return [
        f"M-{number + 1}",
        chance.randint(1, 4),
        "gearmotor" if gearmotor else "reducer",
        round(torque, 1),
        round(3 * 67 ** chance.random(), 1),
        chance.choice(("uniform", "moderate", "heavy")),
        chance.choice((4, 8, 16, 24)),
        chance.choice((1, 4, 16, 30)),
        chance.choice((20, 30, 40)),
        "chain" if chain else None,
        round(12 * torque**0.5) + 40 if chain else None,
        round(torque * chance.uniform(0.005, 0.05), 2) if gearmotor and chance.random() < 0.4 else None,
        gearmotor and chance.random() < 0.2,
    ]
