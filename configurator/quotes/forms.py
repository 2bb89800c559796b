"""The one validation of lines and terms, for visitors, staff and the API."""

from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext as _

from catalogue.numbers import NumberError, read_decimal
from configurator.presentation.wording import worded
from configurator.quotes.models import Customer, Line, ProjectLine, Quote, QuoteLine, Request
from configurator.quotes.models.fields import Paragraph
from configurator.quotes.money import decimal_text


class FigureField(forms.DecimalField):
    """A number as people type it: `348,35` and `1 400` are read, and `1,450` is refused as ambiguous."""

    widget = forms.TextInput(attrs={"inputmode": "decimal", "class": "figure", "autocomplete": "off"})
    decimal_mark: str | None = None
    decimals = 0

    def prepare_value(self, value: Any) -> Any:
        if not isinstance(value, Decimal):
            return value
        text = decimal_text(value, self.decimals)
        return f"{text}0" if text[-4:-3] == "." and not self.decimal_mark else text

    def to_python(self, value: Any) -> Any:
        if value is None or not str(value).strip():
            return None
        try:
            return read_decimal(str(value), self.decimal_mark).normalize() + 0
        except NumberError as error:
            raise ValidationError(worded(str(error))) from None


def form_field(field: "models.Field[Any, Any]", **options: Any) -> forms.Field | None:
    if isinstance(field, models.DecimalField):
        return field.formfield(**options, form_class=FigureField, show_hidden_initial=False)
    if isinstance(field, Paragraph):
        return field.formfield(**{**options, "widget": forms.Textarea(attrs={"rows": 3})})
    return field.formfield(**options)


class LineForm(forms.ModelForm):
    class Meta:
        model: type[Line] = ProjectLine
        fields = ["tag", "quantity"]
        formfield_callback = form_field

    def clean_quantity(self) -> Decimal:
        quantity = self.cleaned_data["quantity"]
        if self.instance.is_unit and (quantity < 1 or quantity % 1):
            raise ValidationError(_("Enter a whole number of units, at least 1."))
        return quantity


class QuoteLineForm(LineForm):
    class Meta(LineForm.Meta):
        model = QuoteLine
        fields = ["tag", "quantity", "description", "unit_price", "discount_pct", "sign_off"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["description"].required = not self.instance.is_unit
        self.fields["discount_pct"].required = False

    def clean_discount_pct(self) -> Decimal:
        return self.cleaned_data["discount_pct"] or Decimal(0)


class ContactForm(forms.ModelForm):
    AUTOCOMPLETE = {"name": "name", "company": "organization", "email": "email", "phone": "tel"}

    class Meta:
        model = Request
        fields = ["name", "company", "email", "phone", "address", "message"]
        formfield_callback = form_field

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name, purpose in self.AUTOCOMPLETE.items():
            self.fields[name].widget.attrs["autocomplete"] = purpose


class CustomerForm(forms.ModelForm):
    class Meta:
        model = Customer
        fields = Customer.DETAILS


class TermsForm(forms.ModelForm):
    """Everything of a quote but its customer and lines."""

    class Meta:
        model = Quote
        fields = [
            *("reference", "message", "currency", "tax_pct", "valid_days"),
            *("delivery_terms", "payment_terms", "units", "paper"),
        ]
        formfield_callback = form_field

    def clean_currency(self) -> str:
        return self.cleaned_data["currency"].upper()


def read_points_as_decimal(form: forms.BaseForm) -> None:
    """For programs, and for currencies in which `1.250` is an everyday price."""
    for field in form.fields.values():
        if isinstance(field, FigureField):
            field.decimal_mark = "."
