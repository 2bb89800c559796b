from typing import Any

from django.core.management.base import BaseCommand

from catalogue.shipped import load_shipped
from catalogue.upgrades.report import lack_lines


class Command(BaseCommand):
    help = "Loads the catalogues that come with Gearwright. It never replaces a revision that staff have made."

    def handle(self, *args: Any, **options: Any) -> None:
        for line in load_shipped() or ["The shipped catalogues are already loaded."]:
            self.stdout.write(line)
        for line in lack_lines():
            self.stdout.write(line)
