"""Made-up gearmotor applications. No two are alike, so no cache of results could answer one."""

from collections.abc import Iterator
from random import Random
from typing import Any
from urllib.parse import urlencode

LIVE_HEADERS = {"HX-Request": "true", "Accept-Encoding": "gzip"}


def applications(seed: int) -> Iterator[dict[str, Any]]:
    """20 to 3,000 N·m at 3 to 200 rpm, each spread evenly on a log scale; half drive a chain."""
    chance = Random(seed)
    while True:
        torque = round(20 * 150 ** chance.random(), 2)
        chain = {"output_element": "chain", "output_pitch_mm": round(12 * torque**0.5) + 40}
        yield {
            "drive": "gearmotor",
            "output_torque_nm": torque,
            "output_speed_rpm": round(3 * 67 ** chance.random(), 2),
            "load_class": chance.choice(("uniform", "moderate", "heavy")),
            "hours_per_day": chance.choice((4, 8, 16, 24)),
            "starts_per_hour": chance.randint(1, 30),
            "ambient_c": chance.randint(10, 40),
            **(chain if chance.random() < 0.5 else {}),
        }


def live_path(application: dict[str, Any]) -> str:
    """What the wizard asks for as a visitor types."""
    return f"/results/?{urlencode({'typed': 'metric', **application})}"
