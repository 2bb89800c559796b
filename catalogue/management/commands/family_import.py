from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalogue import revisions
from catalogue.family_files.reading import import_family
from catalogue.importing.store import InvalidFilesError
from catalogue.log import COMMAND_LINE
from catalogue.models import RefusedError
from catalogue.sheets import MAX_BYTES


class Command(BaseCommand):
    help = "Imports a file that family_export wrote into a draft, adding the family if need be. Stores all or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--slug", default="", help="In place of the file's own.")
        parser.add_argument("--no-prices", action="store_true", help="Leave out the prices that the file holds.")

    def handle(self, *args: Any, file: Path, slug: str, no_prices: bool, **options: Any) -> None:
        try:
            with file.open("rb") as opened:
                data = opened.read(MAX_BYTES + 1)
            imported = import_family(file.name, data, COMMAND_LINE, slug=slug, prices=not no_prices)
        except OSError as error:
            raise CommandError(f"Cannot read {file}: {error.strerror}.") from error
        except (RefusedError, InvalidFilesError) as error:
            raise CommandError(f"Nothing was stored. {error}") from error
        for notice in imported.notices:
            self.stderr.write(notice)
        findings = revisions.findings_of(imported.draft)
        errors = [finding for finding in findings if finding.severity == "error"]
        for finding in errors:
            self.stderr.write(revisions.describe(finding))
        self.stdout.write(f"Stored in the draft {imported.draft}. Review and publish it in the admin.")
        self.stdout.write(f"Audit errors: {len(errors)}. Warnings: {len(findings) - len(errors)}.")
        for price_list in imported.price_lists:
            self.stdout.write(f"Its prices are in the draft price list {price_list}.")
