"""The page on which a range's prices are typed, or the supplier's file is sent for."""

from decimal import Decimal
from hashlib import sha256
from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from catalogue.admin.pages import url_of, who, with_next
from catalogue.live import catalogue_of
from catalogue.models import Family, Price, PriceList, RefusedError
from catalogue.numbers import NumberError, read_decimal, read_typed
from catalogue.snapshot import Catalogue
from configurator.guide import prices as lists
from configurator.guide.views.frame import checklist_url, page, staff_page, working_revision
from configurator.presentation.wording import worded

MOST_TYPED = 400
"""Each price is two form fields, and Django takes a thousand."""


class PriceField(forms.CharField):
    def __init__(self, key: lists.Key, label: str, price: Decimal | None) -> None:
        initial = "" if price is None else f"{price.normalize():f}"
        super().__init__(label=label, required=False, initial=initial, show_hidden_initial=True)
        self.key = key

    def clean(self, value: Any) -> Decimal | None:
        if not (text := super().clean(value)):
            return None
        try:
            # Unlike a factor, a price of 1.250 or 1.255 may well be thousands.
            price = read_typed(text) if text == self.initial else read_decimal(text)
        except NumberError as error:
            raise ValidationError(worded(str(error))) from None
        if price <= 0:
            raise ValidationError(_("It must be above zero. Leave it empty to show “on request”."))
        Price._meta.get_field("price").run_validators(price.normalize())
        return price


class PricesForm(forms.Form):
    def __init__(self, catalogue: Catalogue, price_list: PriceList | None, data: Any = None) -> None:
        super().__init__(data, label_suffix="")
        if price_list is None:
            self.fields["currency"] = forms.CharField(label=_("Currency"), initial="EUR")
        self.known = lists.prices_in(price_list, catalogue.slug)
        self.units = self._add(lists.unit_keys(catalogue))
        self.motors = self._add(lists.motor_keys(catalogue))

    def _add(self, labels: dict[lists.Key, str]) -> list[forms.BoundField]:
        if len(self.fields) + len(labels) > MOST_TYPED:
            return []
        fields = {
            f"price-{sha256(repr(key).encode()).hexdigest()[:12]}": PriceField(key, label, self.known.get(key))
            for key, label in labels.items()
        }
        self.fields.update(fields)
        return [self[name] for name in fields]

    def clean_currency(self) -> str:
        trial = PriceList(currency=self.cleaned_data["currency"].upper())
        try:
            trial.full_clean(exclude=["name"])
        except ValidationError as error:
            raise ValidationError(error.messages) from None
        return trial.currency

    def changed_prices(self) -> dict[lists.Key, Decimal | None]:
        changed = ((self.fields[name], self.cleaned_data[name]) for name in self.changed_data)
        return {field.key: price for field, price in changed if isinstance(field, PriceField)}


@staff_page("add_pricelist", "change_pricelist")
def prices(request: HttpRequest, family: Family) -> HttpResponse:
    catalogue = catalogue_of(working_revision(family))
    if not catalogue.top_torque:
        raise RefusedError(_("Import the ratings first: a price names one of the range's units."))
    price_list = lists.open_draft() or lists.list_in_force()
    form = PricesForm(catalogue, price_list, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        context = {"form": form, "price_list": price_list, "is_first": not lists.list_in_force()}
        return page(request, "prices", _("Add prices"), family, **context)
    if not (changed := form.changed_prices()) and "import" not in request.POST:
        return redirect(checklist_url(family))
    with transaction.atomic():
        draft = lists.draft_for_prices(form.cleaned_data.get("currency", ""), who(request))
        lists.set_prices(draft, changed, who(request))
    if changed:
        messages.success(request, _("The prices are saved in the draft {draft}.").format(draft=draft))
    importing = with_next(url_of(draft, "import_files"), checklist_url(family), mode="update", family=family.slug)
    return redirect(importing if "import" in request.POST else checklist_url(family))
