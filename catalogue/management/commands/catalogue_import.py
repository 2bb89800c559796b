from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import transaction

from catalogue import revisions
from catalogue.audit.unread import unread_findings
from catalogue.differences import difference, revision_differences
from catalogue.importing.columns import columns_of
from catalogue.importing.plan import File, Plan, plan_import
from catalogue.importing.store import store
from catalogue.importing.target import family_target
from catalogue.layouts.imports import plan_files, sorted_out
from catalogue.layouts.library import layouts_for
from catalogue.live import catalogue_of
from catalogue.log import COMMAND_LINE
from catalogue.management.families import family_named
from catalogue.management.files import read_file
from catalogue.models import Family, Layout, RefusedError
from catalogue.sheets import Table, write_csv


class Command(BaseCommand):
    help = "Imports CSV or XLSX files into a family's draft, starting one if need be. Stores all or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("family", help="The family's slug, such as rossi-a04.")
        parser.add_argument("files", nargs="+", type=Path, metavar="file")
        parser.add_argument("--update", action="store_true", help="Add and update rows instead of replacing tables.")
        parser.add_argument(
            "--layout", metavar="NAME", help="Read printed tables with this layout, saved in the admin."
        )
        parser.add_argument("--dry-run", action="store_true", help="Print the rows as understood; store nothing.")
        parser.add_argument("--publish", action="store_true", help="Publish the draft if its audit is clean.")

    def handle(self, *args: Any, **options: Any) -> None:
        family = family_named(options["family"])
        files = [read_file(path) for path in options["files"]]
        base = revisions.draft_of(family) or revisions.base_of(family)
        plan = _plan(files, family, base.pk if base else None, options["update"], options.get("layout"))
        for line in (*plan.notices, *plan.problems):
            self.stderr.write(str(line))
        if plan.problems:
            raise CommandError(f"Nothing was stored. Errors: {len(plan.problems)}.")
        if options["dry_run"]:
            self.print_rows(plan, family)
            return
        try:
            with transaction.atomic():
                family = revisions.locked(family)
                now = revisions.draft_of(family) or revisions.base_of(family)
                if (now and now.stamp) != (base and base.stamp):
                    raise RefusedError(f"Someone changed {family} while the files were being read. Run it again.")
                report = _store(plan, family, ", ".join(name for name, _ in files), options["publish"])
        except revisions.AuditError as error:
            for finding in error.errors:
                self.stderr.write(revisions.describe(finding))
            raise CommandError(f"{error} Nothing was stored; without --publish the rows go into a draft.") from error
        except RefusedError as error:
            raise CommandError(f"{error} Nothing was stored.") from error
        self.stdout.write("\n".join(report))
        self.warn_of_unread(family)

    def warn_of_unread(self, family: Family) -> None:
        family.refresh_from_db()
        if revision := revisions.draft_of(family) or family.live:
            for finding in unread_findings(catalogue_of(revision)):
                self.stderr.write(revisions.describe(finding))

    def print_rows(self, plan: Plan, family: Family) -> None:
        for name, table in plan.tables.items():
            columns = columns_of(table.model)
            headers = [column.header(family.force_unit) for column in columns.values()]
            rows = [[row[column] for column in columns] for row in table.read]
            self.stdout.write(f"{name}: {len(rows):,} rows read; {difference(table.model, table.before, table.after)}")
            self.stdout.write(write_csv(Table(name, headers, rows)).decode("utf-8-sig"))
        self.stdout.write("Nothing was stored.")


def _plan(files: list[File], family: Family, revision_id: int | None, merge: bool, layout: str | None) -> Plan:
    if not layout:
        target = family_target(family, revision_id)
        plan = plan_import(files, target, merge=merge)
        if plan.problems and sorted_out(files, target, merge)[1]:
            plan.notices.append("A table as the maker prints it needs --layout, with a layout saved in the admin.")
        return plan
    if not (layouts := layouts_for(family, layout)):
        names = ", ".join(Layout.objects.values_list("name", flat=True)) or "none"
        raise CommandError(f"No layout is named “{layout}”. Saved layouts: {names}.")
    found = plan_files(files, family, revision_id, merge=merge, layouts=layouts, named=True, unattended=True)
    found.plan.notices += [f"{each.grid.name}: {notice}" for each in found.readings for notice in each.notices]
    return found.plan


def _store(plan: Plan, family: Family, source: str, publish: bool) -> list[str]:
    draft = revisions.draft_of(family) or revisions.start_draft(family, COMMAND_LINE)
    report = [f"{name}: {outcome}" for name, outcome in store(plan, draft, COMMAND_LINE, source).items()]
    if not publish:
        return [*report, f"Stored in the draft {draft}."]
    # The draft may hold other people's edits too.
    changes = [f"{name} {found}" for name, found in revision_differences(family.live_id, draft).items()]
    revisions.publish(draft, COMMAND_LINE, replacing=draft.previous_id)
    return [*report, f"Published {draft}. Against the last live revision: {'; '.join(changes) or 'no change'}."]
