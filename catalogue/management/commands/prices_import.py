from argparse import ArgumentTypeError
from datetime import date
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import transaction
from django.utils import timezone

from catalogue import log, price_lists
from catalogue.currencies import currencies_named
from catalogue.differences import difference
from catalogue.importing.columns import columns_of
from catalogue.importing.plan import Plan, plan_import
from catalogue.importing.store import store
from catalogue.importing.target import target_in_currency
from catalogue.log import COMMAND_LINE
from catalogue.management.files import read_file
from catalogue.management.price_lists import LIST_HELP, no_such_list, price_list_named
from catalogue.models import Price, PriceList, RefusedError
from catalogue.sheets import Table, write_csv
from catalogue.storage import replace_rows

LONGEST_NAME = 100


class Command(BaseCommand):
    help = "Imports CSV or XLSX files into a draft price list, starting one if need be. Stores all or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("list", help=LIST_HELP)
        parser.add_argument("files", nargs="+", type=Path, metavar="file")
        parser.add_argument("--currency", type=currency_code, help="Such as EUR. A new list needs it.")
        parser.add_argument("--valid-from", type=day, metavar="YYYY-MM-DD", help="Its first day.")
        parser.add_argument("--update", action="store_true", help="Add and update rows instead of replacing them.")
        parser.add_argument("--dry-run", action="store_true", help="Print the rows as understood; store nothing.")
        parser.add_argument("--publish", action="store_true", help="Publish the list.")

    def handle(self, *args: Any, **options: Any) -> None:
        base = price_list_named(options["list"], options["currency"] or "")
        draft = _draft_from(base, options["list"], options["currency"])
        files = [read_file(path) for path in options["files"]]
        plan = plan_import(
            files, target_in_currency(draft.currency, base.pk if base else None), merge=options["update"]
        )
        for line in (*plan.notices, *plan.problems):
            self.stderr.write(str(line))
        if plan.problems:
            raise CommandError(f"Nothing was stored. Errors: {len(plan.problems)}.")
        table = plan.tables["prices"]
        report = [f"Prices read: {len(table.read):,}; {difference(Price, table.before, table.after)}"]
        for family, names in price_lists.unpriced(table.after).items():
            report.append(f"{family}: {len(names):,} without a price")
        if made_up := price_lists.examples_among(table.after):
            report.append(f"Prices that are the same as in the made-up example list: {made_up:,}")
        if options["dry_run"]:
            columns = columns_of(Price)
            shown = [[column.show(row[name]) for name, column in columns.items()] for row in table.read]
            rows = write_csv(Table("prices", list(columns), shown))
            self.stdout.write("\n".join([*report, rows.decode("utf-8-sig"), "Nothing was stored."]))
            return
        try:
            _store(plan, draft, ", ".join(name for name, _ in files), options["valid_from"], options["publish"])
        except RefusedError as error:
            raise CommandError(f"{error} Nothing was stored.") from error
        outcome = f"Published {draft}" if options["publish"] else f"Stored in the draft {draft}"
        self.stdout.write("\n".join([*report, f"{outcome}, valid from {draft.valid_from}."]))


def currency_code(text: str) -> str:
    if currencies_named(text) != [text.upper()]:
        raise ArgumentTypeError(f"“{text}” is not a currency's three-letter code, such as EUR or USD.")
    return text.upper()


def day(text: str) -> date:
    return date.fromisoformat(text)


def _draft_from(base: PriceList | None, name: str, currency: str | None) -> PriceList:
    """Not saved if it is new. A published list is followed by a draft of the same name, which starts no sooner."""
    if base and base.example:
        raise CommandError("The example list cannot change. Give a name and --currency for a list of your own.")
    if base and base.is_draft:
        return base
    if base:
        start = max(base.valid_from, timezone.localdate())
        end = base.valid_until if base.valid_until and base.valid_until >= start else None
        return PriceList(name=base.name, currency=base.currency, valid_from=start, valid_until=end)
    if not currency:
        raise no_such_list(name, "To start a new one, give --currency.")
    if not 0 < len(name.strip()) <= LONGEST_NAME:
        raise CommandError(f"A list's name has from 1 to {LONGEST_NAME} characters.")
    return PriceList(name=name.strip(), currency=currency)


@transaction.atomic
def _store(plan: Plan, draft: PriceList, source: str, valid_from: date | None, publish: bool) -> None:
    is_new = draft.pk is None
    if not is_new:
        draft.lock(draft.stamp)
    if valid_from and draft.valid_until and draft.valid_until < valid_from:
        raise RefusedError(f"The list ends on {draft.valid_until}, before it would start.")
    draft.valid_from = valid_from or draft.valid_from
    draft.save()
    if is_new:
        replace_rows(Price, draft, plan.tables["prices"].before)
        log.record(COMMAND_LINE, draft, "started draft")
    store(plan, draft, COMMAND_LINE, source)
    if publish:
        price_lists.publish(draft, COMMAND_LINE)
