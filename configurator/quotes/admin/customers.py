from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import Count, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from catalogue.translation import gettext_lazy as _
from configurator.quotes.admin.pages import SalesAdmin
from configurator.quotes.forms import form_field
from configurator.quotes.models import Customer


@admin.register(Customer)
class CustomerAdmin(SalesAdmin):
    fields = Customer.DETAILS
    list_display = ["name", "contact", "email", "phone", "quotes"]
    search_fields = Customer.DETAILS
    ordering = ["name", "id"]
    change_form_template = "admin/quotes/customer.html"

    def get_queryset(self, request: HttpRequest) -> QuerySet[Customer]:
        return super().get_queryset(request).annotate(quote_count=Count("quotes"))

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> forms.Field | None:
        return form_field(db_field, **kwargs)

    @admin.display(ordering="quote_count")
    @admin.display(description=_("quotes"))
    def quotes(self, customer: Any) -> str:
        url = reverse("admin:quotes_quote_changelist", query={"customer__id__exact": customer.pk})
        return format_html('<a href="{}">{}</a>', url, customer.quote_count)
