"""The page that makes next year's price list from this one."""

import re
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalogue.admin import comparing
from catalogue.admin.pages import page, url_of, who
from catalogue.currencies import decimals_of
from catalogue.differences import difference
from catalogue.models import Price, PriceList
from catalogue.numbers import NumberError, read_typed
from catalogue.price_rises import Rise, raised_copy, raised_rows
from catalogue.storage import stored_rows

STEPS = ("0.001", "0.01", "0.05", "0.10", "0.50", "1", "5", "10", "50", "100", "1000")
LOWEST_PERCENT, HIGHEST_PERCENT = -90, 1000
_YEAR = re.compile(r"\b20\d\d\b")


class RiseForm(forms.Form):
    percent = forms.CharField(
        label=gettext_lazy("Raise every price by (%)"),
        help_text=gettext_lazy("Such as 3.5. A negative figure lowers the prices."),
        widget=forms.TextInput({"autofocus": True}),
    )
    rounding = forms.ChoiceField(
        label=gettext_lazy("Round"),
        choices=[
            ("nearest", gettext_lazy("To the nearest")),
            ("up", gettext_lazy("Up")),
            ("down", gettext_lazy("Down")),
        ],
    )
    step = forms.TypedChoiceField(label=gettext_lazy("In steps of"), coerce=Decimal)
    name = forms.CharField(label=gettext_lazy("Name of the new list"), max_length=100)
    valid_from = forms.DateField(
        label=gettext_lazy("Valid from"), widget=forms.DateInput({"type": "date"}, format="%Y-%m-%d")
    )

    def __init__(self, original: PriceList, data: Any = None) -> None:
        year = max(timezone.localdate(), original.valid_from).year + 1
        name, dated = _YEAR.subn(str(year), original.name, count=1)
        initial = {"name": name if dated else f"{name[:95]} {year}", "valid_from": date(year, 1, 1)}
        super().__init__(data, initial=initial, label_suffix="")
        coin = Decimal(1).scaleb(-decimals_of(original.currency))
        step: Any = self.fields["step"]
        step.choices = [(text, f"{text} {original.currency}") for text in STEPS if Decimal(text) >= coin]

    def clean_percent(self) -> Decimal:
        try:
            percent = read_typed(self.cleaned_data["percent"].removesuffix("%"))
        except NumberError as error:
            raise forms.ValidationError(str(error)) from None
        if not LOWEST_PERCENT <= percent <= HIGHEST_PERCENT:
            message = _("Enter a percentage from %(lowest)s to %(highest)s.")
            raise forms.ValidationError(message % {"lowest": LOWEST_PERCENT, "highest": HIGHEST_PERCENT})
        return percent


def raise_prices(request: HttpRequest, original: PriceList) -> HttpResponse:
    form, table = RiseForm(original, request.POST or None), None
    if form.is_valid():
        given = form.cleaned_data
        rise = Rise(given["percent"], given["step"], given["rounding"])
        if "start" in request.POST:
            draft = raised_copy(original, rise, given["name"], given["valid_from"], who(request))
            messages.success(
                request, _("The draft %(name)s has the new prices. Review and publish it.") % {"name": draft}
            )
            return redirect(url_of(draft))
        found = difference(Price, stored_rows(Price, original.pk), raised_rows(original, rise))
        table = comparing.shown(found, "", links=False)
    return page(request, "price_rise", _("Next year's list"), original, form=form, table=table)
