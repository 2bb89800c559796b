from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalogue.importing.export import export_table
from catalogue.management.families import family_named
from catalogue.sheets import write_csv
from catalogue.tables import TABLES


class Command(BaseCommand):
    help = "Writes a family's live revision as CSV files, one for each table that has rows."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("family", help="The family's slug, such as rossi-a04.")
        parser.add_argument("folder", type=Path)

    def handle(self, *args: Any, family: str, folder: Path, **options: Any) -> None:
        live = family_named(family).live
        if live is None:
            raise CommandError(f"{family} has no live revision.")
        try:
            folder.mkdir(parents=True, exist_ok=True)
            for name in TABLES:
                table, path = export_table(live, name), folder / f"{name}.csv"
                # An earlier export's file must not pass for part of this one.
                if table.rows or path.exists():
                    path.write_bytes(write_csv(table))
                    self.stdout.write(f"{path}: {len(table.rows):,} rows")
        except OSError as error:
            raise CommandError(f"Cannot write {error.filename}: {error.strerror}.") from error
