"""What every row of a revision has in common."""

from collections.abc import Sequence
from typing import ClassVar

from django.db import models
from django.db.models import Q

from catalogue.models.families import Revision
from catalogue.models.fields import Number, TextList
from catalogue.snapshot import DERIVED, PRINTED, WITHHELD

BASES = [(PRINTED, "Printed"), (DERIVED, "Derived"), (WITHHELD, "Withheld")]
SHAFTS = [("input", "Input"), ("output", "Output")]


class Row(models.Model):
    KEY: ClassVar[tuple[str, ...]]
    """The columns that tell one usable row from another."""
    REQUIRED: ClassVar[tuple[str, ...]] = ()
    """The figures that only a withheld row may lack."""

    revision = models.ForeignKey(Revision, on_delete=models.CASCADE, related_name="+")
    chapter = models.CharField(max_length=40, help_text="Where the catalogue has it, such as ch. 7.")
    basis = models.CharField(max_length=8, choices=BASES, default=PRINTED)
    note = models.CharField(max_length=400, blank=True, help_text="The rule of a derived row, or why one is withheld.")

    class Meta:
        abstract = True

    def __str__(self) -> str:
        parts = (getattr(self, name) for name in self.KEY)
        return " ".join(f"{part:g}" if isinstance(part, float) else str(part) for part in parts if part)


class ScopedRow(Row):
    SCOPE = ("series", "sizes", "min_ratio", "max_ratio")

    series = TextList(help_text="The series it holds for; empty for all.")
    sizes = TextList(help_text="The sizes it holds for; empty for all.")
    min_ratio = Number(help_text="The lowest ratio it holds for; empty for any.")
    max_ratio = Number(help_text="The highest ratio it holds for; empty for any.")

    class Meta:
        abstract = True


def row_constraints(
    table: str, *, unique: Sequence[str] = (), required: Sequence[str] = (), optional: Sequence[str] = ()
) -> list[models.BaseConstraint]:
    """Usable rows are unique and their figures positive; a row that is not printed says why."""
    figures = Q(*(Q(**{f"{name}__isnull": False}) for name in required))
    figures &= Q(*(Q(**{f"{name}__gt": 0}) | Q(**{f"{name}__isnull": True}) for name in (*required, *optional)))
    explained = Q(basis=PRINTED) | (Q(basis__in=[DERIVED, WITHHELD]) & ~Q(note=""))
    constraints: list[models.BaseConstraint] = [
        models.CheckConstraint(
            name=f"{table}_basis", condition=explained, violation_error_message="Say in the note why or how."
        )
    ]
    if figures:
        constraints.append(models.CheckConstraint(name=f"{table}_figures", condition=Q(basis=WITHHELD) | figures))
    if unique:
        constraints.append(
            models.UniqueConstraint(name=f"{table}_unique", fields=["revision", *unique], condition=~Q(basis=WITHHELD))
        )
    return constraints
