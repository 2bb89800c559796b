"""The list of quotes, and starting one. A draft opens in the editor, an issued quote on its own page."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.defaultfilters import date
from django.urls import URLPattern
from django.utils.html import format_html
from django.utils.translation import gettext as _

from catalogue.admin.pages import GET, POST
from catalogue.translation import gettext_lazy
from configurator.presentation.state import unit_system
from configurator.quotes import projects
from configurator.quotes.admin import harsher, steps
from configurator.quotes.admin.editor import edit
from configurator.quotes.admin.pages import SalesAdmin, badge, route, user_of
from configurator.quotes.drafts import add_units, blank_quote
from configurator.quotes.models import Quote
from configurator.quotes.models.quotes import STATES, in_state
from configurator.quotes.money import amount_text


class StateFilter(admin.SimpleListFilter):
    title = gettext_lazy("state")
    parameter_name = "state"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(state, _(state).title()) for state in STATES]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Quote]) -> QuerySet[Quote]:
        return queryset.filter(in_state(str(self.value()))) if self.value() in STATES else queryset


class NewQuoteForm(forms.ModelForm):
    take_project = forms.BooleanField(
        required=False, initial=True, label=gettext_lazy("Move the units of my project into it")
    )


@admin.register(Quote)
class QuoteAdmin(SalesAdmin):
    form = NewQuoteForm
    add_form_template = "admin/quotes/new_quote.html"
    autocomplete_fields = ["customer"]
    list_display = ["quote", "state", "for_whom", "amount", "issued"]
    list_filter = [StateFilter, ("owner", admin.RelatedOnlyFieldListFilter)]
    list_select_related = ["customer"]
    search_fields = [
        *("number", "reference", "customer__name", "customer__contact", "customer__email"),
        *("lines__designation", "lines__description", "lines__tag"),
    ]
    search_help_text = gettext_lazy("By number, customer, reference, designation, description or tag.")
    actions = None

    def get_urls(self) -> list[URLPattern]:
        reading = (steps.preview, steps.document, steps.pdf)
        changing = (steps.issue, steps.outcome, steps.link, harsher.dealt_with)
        return [
            *(route(Quote, view, "view_quote", GET) for view in reading),
            *(route(Quote, view, "change_quote", POST) for view in changing),
            route(Quote, steps.revise, "add_quote", POST),
            harsher.list_route(),
            *super().get_urls(),
        ]

    def change_view(self, request: HttpRequest, object_id: str, *args: Any, **kwargs: Any) -> HttpResponse:
        quote = self.viewed(request, object_id)
        if not quote.is_draft:
            return steps.issued(request, quote)
        return edit(request, quote, self) if self.has_change_permission(request) else steps.preview(request, quote)

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        field: Any = super().formfield_for_dbfield(db_field, request, **kwargs)
        if db_field.name == "customer":
            field.widget.can_delete_related = field.widget.can_view_related = False
        return field

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return ["customer", *["take_project"] * bool(projects.project_lines(request))]

    def save_model(self, request: HttpRequest, obj: Quote, form: Any, change: bool) -> None:
        quote = blank_quote(user_of(request), customer=obj.customer, units=unit_system(request.GET))
        quote.save()
        obj.pk = quote.pk
        if form.cleaned_data["take_project"]:
            add_units(quote, projects.take_lines(request))
        quote.record(request.user, "Started")

    def response_add(self, request: HttpRequest, obj: Quote, post_url_continue: str | None = None) -> HttpResponse:
        return redirect(obj)

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> HttpResponse:
        return super().add_view(request, form_url, {"title": _("New quote")})

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return (obj is None or obj.is_draft) and super().has_delete_permission(request, obj)

    @admin.display(ordering="number", description=gettext_lazy("quote"))
    def quote(self, quote: Quote) -> str:
        return str(quote)

    @admin.display(description=gettext_lazy("customer"), ordering="customer__name")
    def for_whom(self, quote: Quote) -> str:
        return format_html('{} <span class="quiet">{}</span>', quote.customer.name, quote.reference)

    @admin.display(description=gettext_lazy("issued"), ordering="issued_on")
    def issued(self, quote: Quote) -> str:
        return date(quote.issued_on, "j\u00a0M\u00a0Y")

    @admin.display(description=gettext_lazy("total"))
    def amount(self, quote: Quote) -> str:
        return f"{amount_text(quote.total, quote.currency)}\u00a0{quote.currency}" if quote.total else ""

    @admin.display(description=gettext_lazy("state"), ordering="status")
    def state(self, quote: Quote) -> str:
        return badge(quote.state)
