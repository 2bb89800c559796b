from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, call_command
from django.db import connections

from configurator.first_run import create_first_admin, set_up_database
from configurator.server import run_server


class Command(BaseCommand):
    help = "Sets up or upgrades the database, loads the shipped catalogues and serves the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default="127.0.0.1")
        parser.add_argument("--workers", type=int, default=2)

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        for message in set_up_database():
            self.stdout.write(message)
        call_command("collectstatic", verbosity=0, interactive=False)
        for message in create_first_admin():
            self.stdout.write(message)
        connections.close_all()
        self.stdout.write(f"Gearwright is at http://{host}:{port}/")
        self.stdout.flush()
        run_server(host, port, workers)
