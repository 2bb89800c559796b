from datetime import date
from decimal import Decimal
from typing import Any
from uuid import uuid4

from django.conf import settings
from django.core.validators import MinValueValidator
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.inputs.quantities import METRIC, US
from configurator.quotes.models.company import Terms
from configurator.quotes.models.fields import PERCENT, paragraph, words
from configurator.quotes.models.lines import Line, Refusal
from configurator.quotes.models.requests import Request
from configurator.quotes.money import validate_currency

DRAFT, ISSUED, ACCEPTED, DECLINED, REPLACED = "draft", "issued", "accepted", "declined", "replaced"
EXPIRED = "expired"
"""Never stored: an issued quote is expired once its last day has passed."""
STATES = (DRAFT, ISSUED, ACCEPTED, DECLINED, EXPIRED, REPLACED)


class Customer(models.Model):
    DETAILS = ("name", "contact", "email", "phone", "address", "tax_id")

    name = words(150, blank=False, db_index=True)
    contact = words(100, gettext_lazy("contact person"))
    email = models.EmailField(blank=True)
    phone = words(40)
    address = paragraph(300, 6)
    tax_id = words(40, gettext_lazy("tax number"))

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return f"{self.name} ({self.contact})" if self.contact else self.name

    def details(self) -> dict[str, str]:
        return {name: getattr(self, name) for name in self.DETAILS}

    def known_or_saved(self) -> "Customer":
        """The customer on file who has every detail given here. Nobody's record is overwritten."""
        given = {name: value for name, value in self.details().items() if value}
        if known := Customer.objects.filter(**given).first():
            return known
        self.save()
        return self


def in_state(state: str) -> Q:
    if state not in (ISSUED, EXPIRED):
        return Q(status=state)
    running = Q(valid_until__gte=timezone.localdate())
    return Q(status=ISSUED) & (running if state == ISSUED else ~running)


class Quote(Terms):
    """One version of a quote. Once it is issued, its documents come from its `copy` alone."""

    customer = models.ForeignKey(Customer, on_delete=models.PROTECT, related_name="quotes")
    request = models.ForeignKey(Request, on_delete=models.SET_NULL, null=True, blank=True, related_name="quotes")
    reference = words(100, "customer's reference")
    message = paragraph(1500, 15, gettext_lazy("opening text"))
    currency = models.CharField(max_length=3, validators=[validate_currency])
    units = models.CharField(max_length=6, choices={METRIC: gettext_lazy("Metric"), US: "US"}, default=METRIC)

    status = models.CharField(max_length=8, default=DRAFT, db_index=True)
    number = models.CharField(max_length=30, blank=True)
    version = models.PositiveSmallIntegerField(default=1)
    stamp = models.UUIDField(default=uuid4)
    """Renewed by every change to a draft, so that nobody saves over or issues what they have not seen."""
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.SET_NULL, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    issued_on = models.DateField(null=True, blank=True)
    valid_until = models.DateField(null=True, blank=True)
    total = models.CharField(max_length=40, blank=True)
    """For lists. It is text because SQLite keeps only 15 digits of a decimal."""
    link_key = models.CharField(max_length=64, blank=True)
    idempotency_key = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(name="quote_number", fields=["number", "version"], condition=~Q(number="")),
            models.UniqueConstraint(name="quote_link", fields=["link_key"], condition=~Q(link_key="")),
            models.UniqueConstraint(name="quote_repeat", fields=["idempotency_key"], condition=~Q(idempotency_key="")),
        ]

    def __str__(self) -> str:
        if not self.number:
            return _("Draft {pk}").format(pk=self.pk)
        return self.number if self.version == 1 else f"{self.number} v{self.version}"

    def get_absolute_url(self) -> str:
        return reverse("admin:quotes_quote_change", args=[self.pk])

    @property
    def is_draft(self) -> bool:
        return self.status == DRAFT

    @property
    def state(self) -> str:
        expired = self.status == ISSUED and (self.valid_until or date.max) < timezone.localdate()
        return EXPIRED if expired else self.status

    def versions(self) -> models.QuerySet["Quote"]:
        same = Q(number=self.number) if self.number else Q(pk=self.pk)
        return Quote.objects.filter(same).order_by("-version")

    def locked(self) -> "Quote":
        """The quote as it is now, held until the transaction ends."""
        if stored := Quote.objects.select_for_update().filter(pk=self.pk).first():
            return stored
        raise Refusal(_("This draft has been deleted."))

    def record(self, who: object, what: str) -> None:
        self.events.create(who=str(who), what=what)


class QuoteLine(Line):
    """A unit, or with no `family` a free line."""

    quote = models.ForeignKey(Quote, on_delete=models.CASCADE, related_name="lines")
    position = models.PositiveIntegerField(default=0)
    description = paragraph(1000, 12)
    unit_price = models.DecimalField(
        max_digits=14, decimal_places=4, null=True, blank=True, validators=[MinValueValidator(0)]
    )
    """None takes the list price in force at issue."""
    discount_pct = models.DecimalField(max_digits=5, decimal_places=2, default=Decimal(0), validators=PERCENT)
    sign_off = words(500)
    signed_by = models.CharField(max_length=320, blank=True)
    signed_on = models.DateField(null=True, blank=True)
    signed_doubts = models.CharField(max_length=64, blank=True)
    """A digest of the checks that were signed off. If a new catalogue changes them, the sign-off lapses."""

    class Meta(Line.Meta):
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return self.designation or self.description


class CopyQuerySet(models.QuerySet["IssuedCopy"]):
    def update(self, **values: Any) -> int:
        """The only change allowed is the first PDF."""
        if values.keys() != {"pdf"}:
            raise Refusal(_("An issued quote cannot be changed."))
        return models.QuerySet.update(self.filter(pdf=None), **values)

    def delete(self) -> tuple[int, dict[str, int]]:
        raise Refusal(_("An issued quote cannot be deleted."))


class IssuedCopy(models.Model):
    """Everything that an issued quote says. `copies.py` gives its format."""

    quote = models.OneToOneField(Quote, on_delete=models.PROTECT, primary_key=True, related_name="copy")
    content = models.JSONField()
    pdf = models.BinaryField(null=True)

    objects = CopyQuerySet.as_manager()

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.quote)

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise Refusal(_("An issued quote cannot be changed."))
        super().save(force_insert=True)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        return IssuedCopy.objects.filter(pk=self.pk).delete()


class NumberSeries(models.Model):
    """A counter and not a database sequence, since a rolled-back issue must give its number back."""

    year = models.PositiveSmallIntegerField(primary_key=True)
    last = models.PositiveIntegerField(default=0)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.year)


class Event(models.Model):
    quote = models.ForeignKey(Quote, on_delete=models.CASCADE, related_name="events")
    at = models.DateTimeField(auto_now_add=True)
    who = models.CharField(max_length=150)
    what = models.TextField()

    class Meta:
        ordering = ["-id"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.what
