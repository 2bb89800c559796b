import json
import re
import sys
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError

from catalogue.live import live_catalogues
from catalogue.sheets import MAX_BYTES, SheetError, check_size
from catalogue.sheets.delimited import decode
from catalogue.snapshot import Catalogue
from configurator.api.bodies import Refused, json_object
from configurator.drive_lists.answers import ERROR, NO_UNIT, answer_for, labelling_notes, revisions_note, selection_for
from configurator.drive_lists.reading import Entry, read_drive_list
from configurator.drive_lists.text import list_text, selection_text
from configurator.drive_lists.workbooks import results_workbook
from configurator.inputs import InvalidApplication, read_application
from configurator.inputs.quantities import METRIC, SYSTEMS
from configurator.operations.first_run import set_up_if_new
from configurator.presentation.prices import public_price_book
from configurator.presentation.replies import candidate_reply, encoded, selection_reply
from configurator.sizing.selection import select

STANDARD_INPUT = "-"
MOST_ROWS_NAMED = 20


class Command(BaseCommand):
    help = "Selects gear units for one application in JSON, or for each row of a CSV or XLSX drive list."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="A JSON, CSV or XLSX file; - is standard input.")
        form = parser.add_mutually_exclusive_group()
        form.add_argument("--json", action="store_true", dest="as_json", help="Print JSON: the API's reply.")
        form.add_argument("--output", type=Path, metavar="XLSX", help="Write a drive list's results as a workbook too.")
        parser.add_argument(
            "--units", choices=SYSTEMS, default=METRIC, help="Of the table, and of columns whose header names no unit."
        )

    def handle(self, *args: Any, file: str, as_json: bool, output: Path | None, units: str, **options: Any) -> None:
        if output and (output.suffix.lower() != ".xlsx" or output.resolve() == Path(file).resolve()):
            raise CommandError("--output needs the name of an .xlsx file other than the drive list.")
        try:
            content = _content(file)
            if not _is_json(file, content):
                self._many(Path(file).name, content, as_json, output, units)
            elif output:
                raise CommandError("--output is for drive lists. For one application use --json.")
            else:
                self._one(content, as_json, units)
        except (InvalidApplication, Refused, SheetError) as fault:
            errors = {"file": [str(fault)]} if isinstance(fault, SheetError) else fault.errors
            if as_json:
                self.stdout.write(json.dumps({"errors": errors}))
            raise CommandError("\n".join(f"{name}: {' '.join(texts)}" for name, texts in errors.items())) from None

    def _one(self, content: bytes, as_json: bool, units: str) -> None:
        text, notice = decode(content)
        if notice:
            self.stderr.write(notice)
        body, catalogues = json_object(text.encode()), _catalogues()
        selection = select(read_application(body, catalogues), catalogues)
        if as_json:
            self._print([encoded(selection_reply(selection, public_price_book()), ascii_only=True).decode()])
        else:
            self._print(selection_text(selection, units))

    def _many(self, name: str, content: bytes, as_json: bool, output: Path | None, units: str) -> None:
        catalogues = _catalogues()
        contents = read_drive_list(name, content, catalogues, units)
        for notice in contents.notices:
            self.stderr.write(notice)
        if as_json:
            replies = [_row_reply(entry, catalogues) for entry in contents.entries]
            revisions = {catalogue.slug: catalogue.revision for catalogue in catalogues if catalogue.listed}
            self._print([json.dumps({"revisions": revisions, "rows": replies})])
        else:
            rows = [(entry, answer_for(entry, catalogues)) for entry in contents.entries]
            self._print([*list_text(rows, units), revisions_note(catalogues)])
            if output:
                try:
                    output.write_bytes(
                        results_workbook(
                            rows, [*contents.notices, revisions_note(catalogues), *labelling_notes(catalogues)], units
                        )
                    )
                except OSError as error:
                    raise CommandError(f"Cannot write {output}: {error.strerror}.") from None
        if faulty := [f"row {entry.place} ({', '.join(entry.errors)})" for entry in contents.entries if entry.errors]:
            more = f" and {len(faulty) - MOST_ROWS_NAMED} more" * (len(faulty) > MOST_ROWS_NAMED)
            raise CommandError(f"Errors in {'; '.join(faulty[:MOST_ROWS_NAMED])}{more}.")

    def _print(self, lines: Iterable[str]) -> None:
        self.stdout.write("\n".join(lines).replace("\u00a0", " "))


def _content(file: str) -> bytes:
    try:
        with sys.stdin.buffer if file == STANDARD_INPUT else open(file, "rb") as source:
            content = source.read(MAX_BYTES + 1)
    except OSError as error:
        raise SheetError(f"Cannot read {file}: {error.strerror}.") from None
    check_size(len(content))
    return content


def _is_json(file: str, content: bytes) -> bool:
    """By its name, or else by a bracket after any byte-order mark and spaces."""
    if (suffix := Path(file).suffix.lower()) in (".json", ".csv", ".xlsx"):
        return suffix == ".json"
    return bool(re.match(rb"[\s\x00\xef\xbb\xbf\xfe\xff]*[{\[]", content))


def _catalogues() -> list[Catalogue]:
    try:
        set_up_if_new()
        return live_catalogues()
    except DatabaseError as error:
        raise CommandError(f"The database cannot be read: {error}. After an upgrade, run serve once.") from None


def _row_reply(entry: Entry, catalogues: list[Catalogue]) -> dict[str, Any]:
    """The recommendation alone: every candidate of a thousand rows would run to hundreds of megabytes."""
    row = {"row": entry.place, "tag": entry.tag, "quantity": entry.quantity}
    if entry.errors:
        return {**row, "outcome": ERROR, "errors": entry.errors}
    selection = selection_for(entry, catalogues)
    best = selection.recommendation
    return {
        **row,
        "outcome": best.verdict if best else NO_UNIT,
        "application": entry.application,
        "assumptions": selection.assumptions,
        "recommendation": candidate_reply(best) if best else None,
    }
