"""What a revision withholds, derives or lacks."""

from collections import Counter
from dataclasses import dataclass

from django.db.models import Count, Min
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalogue.general.steps import UNANSWERED, step_states
from catalogue.live import catalogue_of
from catalogue.models import Rating, Revision
from catalogue.procedures import GENERAL, PROCEDURES
from catalogue.snapshot import DERIVED
from catalogue.storage import lines_of
from catalogue.tables import TABLES


@dataclass(frozen=True)
class Reason:
    """The rows of one table that are withheld for one reason, or derived by one rule."""

    table: str
    chapter: str
    note: str
    rows: int
    first_id: int


def basis_counts(revision: Revision) -> dict[str, Counter[str]]:
    """Each table's rows by basis."""
    return {
        name: Counter(dict(lines_of(model, revision.pk).order_by().values_list("basis").annotate(Count("id"))))
        for name, model in TABLES.items()
    }


def reasons(revision: Revision, basis: str) -> list[Reason]:
    found = []
    for name, model in TABLES.items():
        if name != "gaps":
            rows = lines_of(model, revision.pk).filter(basis=basis).values_list("chapter", "note")
            found += [Reason(name, *row) for row in rows.annotate(n=Count("id"), first=Min("id")).order_by("first")]
    return found


def derived_peaks(revision: Revision) -> int:
    return lines_of(Rating, revision.pk).filter(peak_basis=DERIVED).count()


def missing(revision: Revision) -> list[str]:
    """What the procedure or the list of sizes calls for, and no usable row gives."""
    catalogue = catalogue_of(revision)
    found = []
    if unrated := [row.size for row in catalogue.sizes if row.size not in catalogue.top_torque]:
        found.append(
            ngettext("Ratings for size {sizes}.", "Ratings for sizes {sizes}.", len(unrated)).format(
                sizes=", ".join(unrated)
            )
        )
    if catalogue.procedure == GENERAL:
        steps = (state.step for state in step_states(catalogue) if state.state == UNANSWERED)
        line = _("The step “{step}”. {cost}")
        return found + [line.format(step=_(step.title), cost=_(step.cost)) for step in steps]
    present = {factor.table for factor in catalogue.factors}
    for name, table in PROCEDURES[catalogue.procedure].factors.items():
        if name not in present:
            line = (
                _("The factor table {name}: {meaning}.")
                if table.required
                else _("The optional factor table {name}: {meaning}.")
            )
            found.append(line.format(name=name, meaning=table.meaning))
    return found
