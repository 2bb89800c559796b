"""Pages about a revision to read or print: its gaps, and what its factor tables mean."""

from collections import Counter

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from catalogue import gaps as report
from catalogue.admin.labels import table_label
from catalogue.admin.pages import page, row_url, rows_url
from catalogue.models import Factor, Gap, Rating, Revision
from catalogue.procedures import PROCEDURES
from catalogue.snapshot import DERIVED, WITHHELD
from catalogue.storage import lines_of
from catalogue.tables import TABLES


def gaps(request: HttpRequest, revision: Revision) -> HttpResponse:
    def linked(basis: str) -> list[tuple[report.Reason, str, str]]:
        found = []
        for reason in report.reasons(revision, basis):
            model = TABLES[reason.table]
            rows = rows_url(model, revision, basis__exact=basis, note=reason.note)
            found.append((reason, table_label(model), rows if reason.rows > 1 else row_url(model, reason.first_id)))
        return found

    counts = report.basis_counts(revision)
    return page(
        request,
        "gaps",
        _("Gaps in {family}").format(family=revision.family),
        revision,
        asks=lines_of(Gap, revision.pk),
        missing=report.missing(revision),
        reasons={"Withheld": linked(WITHHELD), "Derived": linked(DERIVED)},
        derived_peaks=report.derived_peaks(revision),
        derived_peaks_url=rows_url(Rating, revision, peak_basis=DERIVED),
        counts=[(table_label(TABLES[name]), rows) for name, rows in counts.items() if rows and name != "gaps"],
    )


def factor_tables(request: HttpRequest, revision: Revision) -> HttpResponse:
    counts = Counter(lines_of(Factor, revision.pk).exclude(basis=WITHHELD).values_list("table", flat=True))
    procedure = PROCEDURES[revision.family.procedure]
    tables = [
        (name, table, counts[name], rows_url(Factor, revision, table=name)) for name, table in procedure.factors.items()
    ]
    return page(request, "factor_tables", _("Factor tables"), revision, procedure=procedure, tables=tables)
