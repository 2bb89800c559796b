from argparse import ArgumentParser
from collections.abc import Iterable
from typing import Any

from django.core.management import BaseCommand, CommandError, call_command

from catalogue.upgrades.report import lack_lines
from configurator.operations.first_run import collect_static_files, create_first_admin, set_up_database
from configurator.operations.server import listen, loaded_application, run_server
from configurator.quotes.rechecks import harsher_quote_lines


class Command(BaseCommand):
    help = "Sets up or upgrades the database, loads the shipped catalogues and serves the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="0 takes any free port.")
        parser.add_argument("--host", default="127.0.0.1", help="The address to listen on.")
        parser.add_argument("--workers", type=int, default=2, help="Processes; one for each core is a good start.")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        if workers < 1:
            raise CommandError("--workers must be at least 1.")
        listen(host, port).close()  # An older server on this port must not have its database upgraded under it.
        self.say(set_up_database())
        self.say(lack_lines())
        self.say(harsher_quote_lines())
        call_command("clearsessions")
        collect_static_files()
        with listen(host, port) as listener:
            # Only with the port in hand, so that the password is not shown by a start that fails.
            self.say(create_first_admin())
            application = loaded_application()
            self.say([f"Gearwright is at http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"])
            run_server(application, listener, workers)

    def say(self, messages: Iterable[str]) -> None:
        for message in messages:
            self.stdout.write(message)
        self.stdout.flush()
