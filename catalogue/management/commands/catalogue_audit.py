from collections import Counter
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from catalogue.gaps import basis_counts
from catalogue.management.families import family_named
from catalogue.models import Family, Revision
from catalogue.models.rows import BASES
from catalogue.revisions import describe, draft_of, findings_of


class Command(BaseCommand):
    help = "Audits live revisions and drafts. Exits with 1 if a live revision has an error."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("family", nargs="?", help="The family's slug; all families if left out.")

    def handle(self, *args: Any, family: str | None, **options: Any) -> None:
        families = [family_named(family)] if family else list(Family.objects.all())
        if not families:
            raise CommandError("There are no families to audit. Run catalogue_load first.")
        live_errors = 0
        for each in families:
            if each.live:
                live_errors += self.report(each.live, "live")
            else:
                self.stdout.write(f"{each.slug}: no live revision")
            if draft := draft_of(each):
                self.report(draft, "draft")
        if live_errors:
            raise CommandError(f"Errors in live data: {live_errors}.")

    def report(self, revision: Revision, state: str) -> int:
        findings = findings_of(revision)
        errors = sum(finding.severity == "error" for finding in findings)
        rows = sum(basis_counts(revision).values(), Counter[str]())
        self.stdout.write(
            f"{revision.family.slug} {revision.label} ({state}): "
            f"{', '.join(f'{rows[basis]} {basis}' for basis, _ in BASES)}; "
            f"errors: {errors}, warnings: {len(findings) - errors}"
        )
        for finding in findings:
            self.stdout.write(f"  {describe(finding)}")
        return errors
