"""What every row of a revision has in common."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from django.db import models
from django.db.models import F, Q, Value
from django.db.models.functions import Coalesce
from django.utils.translation import gettext as _

from catalogue.models.drafts import Line
from catalogue.models.families import Revision
from catalogue.models.fields import Number, TextList
from catalogue.snapshot import DERIVED, PRINTED, WITHHELD
from catalogue.translation import gettext_lazy

BASES = [(PRINTED, gettext_lazy("Printed")), (DERIVED, gettext_lazy("Derived")), (WITHHELD, gettext_lazy("Withheld"))]
SHAFTS = [
    ("input", gettext_lazy("Input")),
    ("output", gettext_lazy("Output")),
    ("hollow", gettext_lazy("Hollow output")),
]
FIGURES = (models.FloatField, models.PositiveSmallIntegerField)


class Row(Line):
    OWNER = "revision"

    revision = models.ForeignKey(Revision, on_delete=models.CASCADE, related_name="+")
    chapter = models.CharField(max_length=40, help_text=gettext_lazy("Where the catalogue has it, such as ch. 7."))
    basis = models.CharField(
        max_length=8, choices=BASES, default=PRINTED, help_text=gettext_lazy("A withheld row is never used.")
    )
    note = models.CharField(
        max_length=400, blank=True, help_text=gettext_lazy("The rule of a derived row, or why one is withheld.")
    )

    class Meta(Line.Meta):
        abstract = True

    @classmethod
    def is_usable(cls, values: Mapping[str, Any]) -> bool:
        return values["basis"] != WITHHELD

    @classmethod
    def faults(cls, values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        if values["basis"] != PRINTED and not values["note"]:
            yield "note", _("Give the rule of a derived row, or the reason for withholding one.")
        if cls.is_usable(values):
            yield from cls.usable_faults(values)

    @classmethod
    def usable_faults(cls, values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        if (values.get("efficiency") or 0) > 1:
            yield "efficiency", _("An efficiency is at most 1: write 0.85 or 85%.")
        if (values.get("min_ratio") or 0) > (values.get("max_ratio") or float("inf")):
            yield "max_ratio", _("It is below min_ratio.")


class ScopedRow(Row):
    SCOPE = ("series", "sizes", "min_ratio", "max_ratio")

    series = TextList(help_text=gettext_lazy("The series it holds for; empty for all."))
    sizes = TextList(help_text=gettext_lazy("The sizes it holds for; empty for all."))
    min_ratio = Number(help_text=gettext_lazy("The lowest ratio it holds for; empty for any."))
    max_ratio = Number(help_text=gettext_lazy("The highest ratio it holds for; empty for any."))

    class Meta(Line.Meta):
        abstract = True


R = TypeVar("R", bound=type[Row])


def constrained(model: R) -> R:
    """Have the database enforce a table's KEY, REQUIRED and SIGNED, and that a row which is not printed says why."""
    meta = model._meta
    figures = {field.name: field for field in meta.fields if isinstance(field, FIGURES)}
    usable = [Q(**{f"{name}__isnull": False}) for name in model.REQUIRED]
    usable += [Q(**{f"{name}__gt": 0}) for name in figures if name not in model.SIGNED]
    if "efficiency" in figures:
        usable.append(Q(efficiency__lte=1))
    # SQL holds no two NULLs equal, so an empty figure in the key stands in as one that no row can have.
    key = [
        Coalesce(name, Value(-1e18)) if name in figures and name not in model.REQUIRED else F(name)
        for name in model.KEY
    ]
    explained = Q(basis=PRINTED) | (Q(basis__in=[DERIVED, WITHHELD]) & ~Q(note=""))
    constraints = [
        *meta.constraints,
        models.CheckConstraint(name=f"{meta.model_name}_basis", condition=explained),
        models.UniqueConstraint(F("revision"), *key, name=f"{meta.model_name}_unique", condition=~Q(basis=WITHHELD)),
    ]
    if usable:
        condition = Q(basis=WITHHELD) | Q(*usable)
        constraints.append(models.CheckConstraint(name=f"{meta.model_name}_figures", condition=condition))
    meta.constraints = meta.original_attrs["constraints"] = constraints
    return model
