import os
import platform
import re
import tempfile
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from psycopg import Error as PostgresError

from configurator.benchmark.measures import MEASURES, SET_UP, Bench
from configurator.operations.environment import ENCODE_IT, password_runs_into_path
from configurator.operations.installation import Installation


class Command(BaseCommand):
    help = "Measures speed and memory against their targets, on a throwaway installation with servers on loopback."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--postgres",
            metavar="URL",
            default="",
            help="A PostgreSQL server for the load test, which makes a database of its own there and drops it.",
        )
        parser.add_argument("--only", nargs="+", choices=list(MEASURES), default=list(MEASURES))
        parser.add_argument("--samples", type=int, default=1000, help="Applications for each timing, 20 to 20,000.")
        parser.add_argument("--seconds", type=float, default=10, help="Length of each load test, 1 to 300.")

    def handle(self, *args: Any, postgres: str, only: list[str], samples: int, seconds: float, **options: Any) -> None:
        if not (20 <= samples <= 20_000 and 1 <= seconds <= 300):
            raise CommandError("--samples must be from 20 to 20000, and --seconds from 1 to 300.")
        if password_runs_into_path(postgres):
            raise CommandError(f"The --postgres URL cannot be read. {ENCODE_IT}")
        self.stdout.write(f"{_hardware()}\n\n| Measure | Figure | Target | Result |\n|---|---|---|---|")
        with tempfile.TemporaryDirectory(prefix="gearwright-benchmark-") as folder:
            site = Installation(Path(folder), {"GEARWRIGHT_RATE_LIMIT": "off"})
            try:
                site.evaluate(SET_UP)
                for name in only:
                    for figure in MEASURES[name](Bench(site, samples, seconds, postgres)):
                        self.stdout.write(figure.row())
                        self.stdout.flush()
            except PostgresError as error:
                raise CommandError(f"Cannot make a database at the --postgres URL: {error}") from None


def _hardware() -> str:
    facts = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.+)", facts.read_text()) if facts.exists() else None
    busy = f" Load average at the start: {os.getloadavg()[0]:.1f}." if hasattr(os, "getloadavg") else ""
    processor = f"{named[1] if named else platform.processor() or platform.machine()}, {os.cpu_count()} cores"
    return f"{processor}; {platform.system()}; Python {platform.python_version()}.{busy}"
