from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalogue.importing.export import export_table
from catalogue.management.price_lists import LIST_HELP, no_such_list, price_list_named
from catalogue.sheets import write_csv, write_xlsx


class Command(BaseCommand):
    help = "Writes a price list as the CSV or XLSX file that prices_import reads."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("list", help=LIST_HELP)
        parser.add_argument("file", nargs="?", type=Path, help="A .csv or .xlsx file. Without it, CSV is printed.")
        parser.add_argument("--dry-run", action="store_true", help="Say what would be written; write nothing.")

    def handle(self, *args: Any, file: Path | None, dry_run: bool, **options: Any) -> None:
        price_list = price_list_named(options["list"])
        if price_list is None:
            raise no_such_list(options["list"])
        if file and file.suffix.lower() not in (".csv", ".xlsx"):
            raise CommandError("The file's name must end in .csv or .xlsx.")
        if price_list.example:
            self.stderr.write("These are example prices, made by a formula. No maker stands behind them.")
        table = export_table(price_list, "prices")
        summary = f"{file or 'Standard output'}: {len(table.rows):,} rows of {price_list}"
        if dry_run:
            self.stdout.write(f"{summary}. Nothing was written.")
        elif file is None:
            self.stdout.write(write_csv(table).decode("utf-8-sig"))
        else:
            try:
                file.write_bytes(write_csv(table) if file.suffix.lower() == ".csv" else write_xlsx([table]))
            except OSError as error:
                raise CommandError(f"Cannot write {file}: {error.strerror}.") from error
            self.stdout.write(f"{summary}.")
