"""The first step: one short form makes the maker, the family and its draft."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _

from catalogue.admin.pages import url_of, who
from catalogue.general.drafts import new_family
from catalogue.models import Family, Maker
from configurator.guide.views.frame import checklist_url, page, staff_page

SLUG_LENGTH = 50


class RangeForm(forms.Form):
    maker = forms.CharField(
        label=_("Maker"),
        max_length=100,
        help_text=_("Pick one, or type a new name."),
        widget=forms.TextInput({"list": "makers", "autocomplete": "off", "autofocus": True}),
    )
    name = forms.CharField(
        label=_("Range"), max_length=100, help_text=_("As the catalogue calls it, such as W series.")
    )
    kind = forms.CharField(
        label=_("Gearing"),
        max_length=50,
        required=False,
        help_text=_("Such as Worm or Helical bevel. Optional."),
        widget=forms.TextInput({"list": "kinds", "autocomplete": "off"}),
    )
    slug = forms.SlugField(
        label=_("Name in links"),
        max_length=SLUG_LENGTH,
        required=False,
        help_text=_("Left empty, it is made from the maker and the range. It cannot change later."),
    )

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if self.errors:
            return values
        maker, name = (" ".join(values[field].split()) for field in ("maker", "name"))
        known = (
            other for other in Maker.objects.values_list("name", flat=True) if other.casefold() == maker.casefold()
        )
        maker = next(known, maker)
        if not f"{name} ".casefold().startswith(f"{maker} ".casefold()):
            name = f"{maker} {name}"
        slug = values["slug"].lower() or slugify(name)[:SLUG_LENGTH].strip("-")
        if not slug:
            raise ValidationError({"slug": _("Type a short name in Latin letters, digits and hyphens.")})
        if twin := Family.objects.filter(slug=slug).first():
            link = format_html('<a href="{}">{}</a>', url_of(twin), twin)
            message = _("{family} has the name “{slug}” in links already. Open it, or type another name here.")
            raise ValidationError({"slug": format_html(str(message), family=link, slug=slug)})
        return {**values, "maker": maker, "name": name, "slug": slug}


@staff_page("add_family", "add_maker", "add_revision")
def new_range(request: HttpRequest) -> HttpResponse:
    form = RangeForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            return redirect(checklist_url(new_family(who=who(request), **form.cleaned_data).family))
        except ValidationError as error:
            for name, faults in error.message_dict.items():
                form.add_error(name if name in form.fields else None, ValidationError(faults))
        except IntegrityError:
            form.add_error(None, _("Someone has just added this range or its maker. Try again."))
    kinds = Family.objects.order_by("kind").values_list("kind", flat=True).distinct()
    return page(request, "new_range", str(_("Add a range")), None, form=form, makers=Maker.objects.all(), kinds=kinds)
