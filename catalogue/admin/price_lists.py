from typing import Any

from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern
from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext as _

from catalogue import price_lists
from catalogue.admin import comparing
from catalogue.admin.drafts import DraftAdmin
from catalogue.admin.forms import CarefulForm
from catalogue.admin.labels import badge
from catalogue.admin.pages import GET, POST, download, next_address, page, route, rows_url, seen_stamp, url_of, who
from catalogue.admin.price_rises import raise_prices
from catalogue.differences import difference
from catalogue.models import Price, PriceList
from catalogue.prices import current_price_list, ids_in_force
from catalogue.storage import lines_of, stored_rows
from catalogue.translation import gettext_lazy


class PriceListForm(CarefulForm):
    def clean_currency(self) -> str:
        return self.cleaned_data["currency"].upper()


@admin.register(PriceList)
class PriceListAdmin(DraftAdmin):
    form = PriceListForm
    fields = ["name", "currency", "valid_from", "valid_until"]
    list_display = ["name", "currency", "valid_from", "valid_until", "state"]
    change_form_template = "admin/catalogue/price_list.html"

    @admin.display(description=gettext_lazy("State"))
    def state(self, price_list: PriceList) -> str:
        state = badge(state_of(price_list))
        return format_html("{} {}", state, badge("example")) if price_list.example else state

    def get_urls(self) -> list[URLPattern]:
        return [
            route(PriceList, review, "view_pricelist", GET),
            route(PriceList, copy, "add_pricelist", POST),
            route(PriceList, raise_prices, "add_pricelist", GET + POST),
            route(PriceList, publish, "publish_pricelist", POST),
            route(PriceList, withdraw, "publish_pricelist", POST),
            *super().get_urls(),
        ]

    def page_context(self, request: HttpRequest, obj: PriceList) -> dict[str, Any]:
        return super().page_context(request, obj) | {
            "state": state_of(obj),
            "price_count": lines_of(Price, obj.pk).count(),
            "prices_url": rows_url(Price, obj),
        }


def state_of(price_list: PriceList) -> str:
    if price_list.is_draft or price_list.withdrawn:
        return "draft" if price_list.is_draft else "withdrawn"
    if price_list.valid_from > timezone.localdate():
        return "scheduled"
    return "in force" if price_list.pk in ids_in_force() else "ended"


def review(request: HttpRequest, draft: PriceList) -> HttpResponse:
    if not draft.is_draft:
        return redirect(url_of(draft))
    start = max(draft.valid_from, timezone.localdate())
    current = current_price_list(draft.currency, start)
    later = current and PriceList.objects.filter(pk=current.id, valid_from__gt=draft.valid_from, example=False).first()
    against = current if current and not current.example else None
    found = difference(Price, stored_rows(Price, against.id if against else None), stored_rows(Price, draft.pk))
    if "download" in request.GET:
        return download(f"{draft} differences", [comparing.as_table({"prices": found}, "")])
    return page(
        request,
        "price_review",
        _("Review and publish"),
        draft,
        against=against,
        later=later,
        start=start,
        tables=[comparing.shown(found, "", links=True)] if found else [],
        example_count=price_lists.example_count(draft),
        on_request=price_lists.on_request(draft),
    )


def copy(request: HttpRequest, original: PriceList) -> HttpResponse:
    return redirect(url_of(price_lists.copy(original, who(request))))


def publish(request: HttpRequest, draft: PriceList) -> HttpResponse:
    price_lists.publish(draft, who(request), seen_stamp(request))
    messages.success(request, _("{draft} is published.").format(draft=draft))
    return redirect(next_address(request) or url_of(draft))


def withdraw(request: HttpRequest, price_list: PriceList) -> HttpResponse:
    withdrawn = "reinstate" not in request.POST
    price_lists.set_withdrawn(price_list, withdrawn, who(request))
    messages.success(
        request,
        _("{price_list} is withdrawn.").format(price_list=price_list)
        if withdrawn
        else _("{price_list} is reinstated.").format(price_list=price_list),
    )
    return redirect(url_of(price_list))
