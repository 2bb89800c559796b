"""The page on which staff write a general family's order code, beside examples of it."""

from dataclasses import replace
from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from catalogue import log, snapshot
from catalogue.admin.pages import next_address, page, rows_url, seen_stamp, url_of, who
from catalogue.audit.general import order_code_findings
from catalogue.general.code_examples import code_examples
from catalogue.general.drafts import BY_STAFF
from catalogue.general.templates import FIELDS, MAX_LENGTH, TemplateError, parse
from catalogue.live import catalogue_of
from catalogue.models import OrderCode, RefusedError, Revision
from catalogue.procedures import GENERAL

SUGGESTED = "{series} {size} {ratio} {mounting}"


class TemplateField(forms.CharField):
    def __init__(self, **kwargs: Any) -> None:
        widget = forms.TextInput({"spellcheck": "false", "autocomplete": "off", "autocapitalize": "none"})
        super().__init__(required=False, max_length=MAX_LENGTH, widget=widget, label_suffix="", **kwargs)

    def validate(self, value: str) -> None:
        try:
            if value:
                parse(value)
        except TemplateError as error:
            raise forms.ValidationError(str(error)) from error


class OrderCodeForm(forms.Form):
    template = TemplateField(
        label=gettext_lazy("Order code"),
        help_text=gettext_lazy("Left empty, units are named by their series, size and ratio."),
    )
    gearmotor = TemplateField(
        label=gettext_lazy("For gearmotors, where it differs"),
        help_text=gettext_lazy("A motor that the code does not name in full is added after it."),
    )

    def __init__(self, catalogue: snapshot.Catalogue, *args: Any) -> None:
        super().__init__(*args)
        self.catalogue = catalogue

    @property
    def templates(self) -> dict[str, str]:
        """By drive."""
        typed = {"": self.cleaned_data.get("template"), "gearmotor": self.cleaned_data.get("gearmotor")}
        return {drive: template for drive, template in typed.items() if template}

    @property
    def outcome(self) -> snapshot.Catalogue:
        rows = (snapshot.OrderCode(drive=drive, template=template) for drive, template in self.templates.items())
        return replace(self.catalogue, order_codes=(*filter(_is_scoped, self.catalogue.order_codes), *rows))

    def clean(self) -> None:
        if not self.errors and (finding := next(order_code_findings(self.outcome), None)):
            raise forms.ValidationError(finding.message)


def _is_scoped(row: snapshot.OrderCode) -> bool:
    return bool(row.series or row.sizes or row.min_ratio or row.max_ratio)


def _for_every_unit(draft: Revision) -> QuerySet[OrderCode]:
    rows = OrderCode.objects.filter(revision=draft, series="", sizes="", min_ratio=None, max_ratio=None)
    return rows.exclude(basis=snapshot.WITHHELD)


def order_code(request: HttpRequest, draft: Revision) -> HttpResponse:
    """The page's script asks for it again as staff type, with the templates in the query."""
    if draft.family.procedure != GENERAL or not draft.is_draft:
        raise RefusedError(_("An order code is set in a draft of a family on the general procedure."))
    catalogue = catalogue_of(draft)
    stored = dict(_for_every_unit(draft).values_list("drive", "template"))
    shown = {
        "template": stored.get("reducer") or stored.get("") or ("" if catalogue.order_codes else SUGGESTED),
        "gearmotor": stored.get("gearmotor") or (stored.get("", "") if "reducer" in stored else ""),
    }
    form = OrderCodeForm(catalogue, request.POST or (request.GET if "template" in request.GET else shown))
    if form.is_valid() and "save" in request.POST:
        try:
            _save(request, draft, form.templates)
        except RefusedError as refusal:
            messages.error(request, str(refusal))
        else:
            messages.success(request, _("The order code is saved in the draft."))
            return redirect(next_address(request) or url_of(draft))
    return page(
        request,
        "order_code",
        _("Order code"),
        draft,
        form=form,
        examples=code_examples(form.outcome) if form.is_valid() else [],
        fields=[(f"{{{name}}}", meaning) for name, meaning in FIELDS.items()],
        exceptions=sum(map(_is_scoped, catalogue.order_codes)),
        rows_url=rows_url(OrderCode, draft),
        back=next_address(request) or url_of(draft),
    )


@transaction.atomic
def _save(request: HttpRequest, draft: Revision, templates: dict[str, str]) -> None:
    draft.lock(seen_stamp(request))
    chapters = dict(_for_every_unit(draft).values_list("drive", "chapter"))
    _for_every_unit(draft).delete()
    for drive, template in templates.items():
        OrderCode.objects.create(revision=draft, drive=drive, template=template, chapter=chapters.get(drive, BY_STAFF))
    log.record(who(request), draft, "set order code", "\n".join(templates.values()))
