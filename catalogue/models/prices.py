from collections.abc import Iterator, Mapping
from typing import Any

from django.core.validators import RegexValidator
from django.db import models
from django.db.models import F, Q
from django.db.models.functions import Coalesce
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue.models.drafts import Line, Publishable
from catalogue.translation import gettext_lazy

UNIT, MOTOR, BRAKE, OPTION = "unit", "motor", "brake", "option"

NAMED_BY = {
    UNIT: (("series", "size"), ()),
    MOTOR: (("poles",), ("frame",)),
    BRAKE: ((), ("frame", "poles")),
    OPTION: (("option",), ("series", "size")),
}
"""For each kind of price, the columns that it needs and those that may narrow it."""


class PriceList(Publishable):
    name = models.CharField(max_length=100)
    currency = models.CharField(
        max_length=3,
        validators=[RegexValidator(r"\A[A-Z]{3}\Z", gettext_lazy("Use the three-letter code, such as EUR or USD."))],
        help_text=gettext_lazy("The three-letter code, such as EUR."),
    )
    valid_from = models.DateField(
        default=timezone.localdate, help_text=gettext_lazy("From this day it replaces earlier lists in its currency.")
    )
    valid_until = models.DateField(null=True, blank=True, help_text=gettext_lazy("Its last day; empty for no end."))
    example = models.BooleanField(default=False, editable=False)
    withdrawn = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ["-valid_from", "-id"]
        permissions = [("publish_pricelist", "Can publish and withdraw price lists")]
        constraints = [
            models.CheckConstraint(
                name="price_list_dates",
                condition=Q(valid_until=None) | Q(valid_until__gte=F("valid_from")),
                violation_error_message=gettext_lazy("The list ends before it starts."),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.name} ({self.currency})"


class Price(Line):
    """The list price of a gear unit, a motor, a motor's brake or an option."""

    OWNER = "price_list"
    KEY = ("family", "kind", "series", "size", "frame", "poles", "option")
    REQUIRED = ("price",)
    SIGNED = ("price",)

    price_list = models.ForeignKey(PriceList, on_delete=models.CASCADE, related_name="+")
    family = models.CharField(max_length=50, help_text=gettext_lazy("The family's slug, such as rossi-a04."))
    kind = models.CharField(
        max_length=6,
        choices=[
            (UNIT, gettext_lazy("Unit")),
            (MOTOR, gettext_lazy("Motor")),
            (BRAKE, gettext_lazy("Brake")),
            (OPTION, gettext_lazy("Option")),
        ],
    )
    series = models.CharField(
        max_length=20, blank=True, help_text=gettext_lazy("For a unit. For an option, empty means all.")
    )
    size = models.CharField(
        max_length=20, blank=True, help_text=gettext_lazy("For a unit. For an option, empty means all.")
    )
    frame = models.CharField(
        max_length=20, blank=True, help_text=gettext_lazy("For a motor. For a brake, empty means all.")
    )
    poles = models.PositiveSmallIntegerField(
        null=True, blank=True, help_text=gettext_lazy("For a motor. For a brake, empty means all.")
    )
    option = models.CharField(
        max_length=30, blank=True, help_text=gettext_lazy("The option's code, or ATEX-2GD or ATEX-3GD.")
    )
    price = models.DecimalField(
        max_digits=13, decimal_places=3, help_text=gettext_lazy("Before tax. Only an option may be 0.")
    )

    class Meta(Line.Meta):
        constraints = [
            models.CheckConstraint(name="price_positive", condition=Q(price__gt=0) | Q(price=0, kind=OPTION)),
            models.UniqueConstraint(
                *("price_list", "family", "kind", "series", "size", "frame", "option"),
                Coalesce("poles", 0),
                name="price_unique",
            ),
        ]

    @classmethod
    def faults(cls, values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        kind = values["kind"]
        needed, optional = NAMED_BY[kind]
        for name in cls.KEY[2:]:
            if name in needed and not values[name]:
                yield name, _("The price of this {kind} needs it.").format(kind=kind)
            elif values[name] and name not in needed + optional:
                yield name, _("Leave it empty where the kind is {kind}.").format(kind=kind)
        if values["price"] < 0 or (values["price"] == 0 and kind != OPTION):
            yield "price", _("It must be above zero. Leave the row out to show “on request”.")
