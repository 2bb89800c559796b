from decimal import Decimal

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from configurator.quotes.models.fields import words

MAX_LINES = 500
MAX_QUANTITY = 100_000
MAX_TAG = 80


class Refusal(Exception):
    """Nothing was stored. The message tells the person why."""


class Line(models.Model):
    """A configured unit and its application. Its verdict is worked out afresh whenever it is needed."""

    family = models.CharField(max_length=50, blank=True)
    key = models.CharField(max_length=200, blank=True)
    options = models.JSONField(default=list, blank=True)
    application = models.JSONField(default=dict, blank=True)
    designation = models.TextField(blank=True)
    stored_verdict = models.CharField(max_length=6, blank=True)
    """Only to tell when today's is harsher. Release 1.0 did not record it."""
    tag = words(MAX_TAG)
    quantity = models.DecimalField(
        max_digits=8,
        decimal_places=2,
        default=Decimal(1),
        validators=[MinValueValidator(Decimal("0.01")), MaxValueValidator(MAX_QUANTITY)],
    )

    class Meta:
        abstract = True
        ordering = ["id"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.designation

    @property
    def is_unit(self) -> bool:
        return bool(self.family)

    def unit_fields(self) -> dict[str, object]:
        """What carries over from a project to a request and on to a quote."""
        return {field.name: getattr(self, field.name) for field in Line._meta.fields}
