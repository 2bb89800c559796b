from decimal import Decimal

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.quotes.models.fields import PERCENT, paragraph, words

A4, LETTER = "a4", "letter"
PAPERS = {A4: "A4", LETTER: gettext_lazy("Letter")}


class Terms(models.Model):
    """The company's usual terms, and each quote's own."""

    tax_pct = models.DecimalField("tax, %", max_digits=6, decimal_places=3, default=Decimal(0), validators=PERCENT)
    valid_days = models.PositiveSmallIntegerField(
        gettext_lazy("days valid"), default=30, validators=[MinValueValidator(1), MaxValueValidator(730)]
    )
    delivery_terms = paragraph(300, 6)
    payment_terms = paragraph(300, 6)
    paper = models.CharField(max_length=6, choices=PAPERS, default=A4)

    class Meta:
        abstract = True

    def terms(self) -> dict[str, object]:
        return {field.name: getattr(self, field.name) for field in Terms._meta.fields}


class Company(Terms):
    """One row: the letterhead and the sales settings."""

    name = words(100)
    address = paragraph(300, 6)
    phone = words(40)
    email = models.EmailField(blank=True)
    website = words(80)
    footer = paragraph(300, 3, help_text=gettext_lazy("At the foot of every page: tax number, registration, bank."))
    logo = models.TextField(blank=True, editable=False)
    """A data URI, so that every process has it and every issued quote can keep its own."""
    number_prefix = models.CharField(
        max_length=10,
        default="Q",
        validators=[RegexValidator(r"\A[A-Za-z0-9]+\Z", gettext_lazy("Use only letters and digits."))],
        help_text=gettext_lazy("With Q, the first quote of 2030 is Q-2030-0001."),
    )
    hide_prices = models.BooleanField(
        gettext_lazy("hide prices from visitors"),
        default=False,
        help_text=gettext_lazy("Sales staff still see them once they have signed in."),
    )
    notice_email = models.EmailField(
        gettext_lazy("send notices to"),
        blank=True,
        help_text=gettext_lazy("Told of each new request. Empty is the letterhead's address."),
    )

    class Meta:
        verbose_name = verbose_name_plural = gettext_lazy("letterhead and settings")
        default_permissions = ("view", "change")
        constraints = [models.CheckConstraint(name="one_company", condition=models.Q(id=1))]

    def __str__(self) -> str:
        return self.name or _("Letterhead and settings")

    @classmethod
    def current(cls) -> "Company":
        return cls.objects.first() or cls(pk=1)

    def letterhead(self) -> dict[str, str]:
        return {
            name: getattr(self, name) for name in ("name", "address", "phone", "email", "website", "footer", "logo")
        }
