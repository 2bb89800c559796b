from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalogue import revisions
from catalogue.family_files.writing import family_file
from catalogue.management.families import family_named


class Command(BaseCommand):
    help = "Writes a family's settings and its live revision as one ZIP file, for another installation."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("family", help="The family's slug, such as rossi-a04.")
        parser.add_argument("file", type=Path)
        parser.add_argument("--prices", action="store_true", help="Add its prices from your own lists in force.")
        parser.add_argument("--draft", action="store_true", help="Write its draft instead.")

    def handle(self, *args: Any, family: str, file: Path, prices: bool, draft: bool, **options: Any) -> None:
        found = family_named(family)
        if (revision := revisions.draft_of(found) if draft else revisions.base_of(found)) is None:
            raise CommandError(f"{family} has no {'draft' if draft else 'published revision. Try --draft'}.")
        content = family_file(revision, prices=prices)
        try:
            with file.open("xb") as written:
                written.write(content)
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.") from error
        self.stdout.write(f"Wrote {revision} to {file}.")
