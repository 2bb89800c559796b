from decimal import Decimal
from typing import Any

from django import template
from django.forms import BoundField

from configurator.quotes.models import Company, Quote, Request
from configurator.quotes.models.quotes import DRAFT, ISSUED, in_state
from configurator.quotes.money import amount_text, decimal_text
from configurator.quotes.rechecks import LINES_ON_THE_HOME_PAGE, OpenQuotes

register = template.Library()
register.filter(decimal_text)

NEWEST_SHOWN = 5


@register.filter
def amount(number: Decimal | None, currency: str) -> str:
    return amount_text(number, currency) if isinstance(number, Decimal) else ""


@register.simple_tag
def labelled(field: BoundField, *label: object, placeholder: str = "", **arguments: object) -> str:
    """A field of a table row, whose column heading is no label to a screen reader."""
    text = " ".join(map(str, label))
    name = text.format_map(arguments) if arguments else text
    return field.as_widget(attrs={"aria-label": name, "placeholder": placeholder or False})


@register.inclusion_tag("admin/quotes/overview.html", takes_context=True)
def sales_overview(context: template.Context) -> dict[str, Any]:
    waiting = Request.objects.filter(status=Request.Status.NEW).defer("sheet")
    return {
        "perms": context["perms"],
        "waiting": waiting,
        "newest": waiting[:NEWEST_SHOWN],
        "drafts": Quote.objects.filter(in_state(DRAFT)),
        "open": Quote.objects.filter(in_state(ISSUED)),
        "letterhead": Company.objects.exclude(name=""),
    }


@register.inclusion_tag("admin/quotes/harsher_notice.html", takes_context=True)
def harsher_quotes_notice(context: template.Context) -> dict[str, Any]:
    if "quotes.view_quote" not in context["perms"]:
        return {}
    quotes = OpenQuotes()
    if unchecked := quotes.unchecked().count():
        quotes.check(LINES_ON_THE_HOME_PAGE)
        unchecked = quotes.unchecked().count()
    return {"harsher": quotes.harsher().count(), "unchecked": unchecked}
