from functools import lru_cache

from django import template
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from catalogue.live import previewed_drafts
from catalogue.models import Revision
from catalogue.translation import gettext_lazy as _
from configurator.inputs.quantities import METRIC
from configurator.presentation.charts.figure import figure_json
from configurator.presentation.machine_note import machine_note
from configurator.presentation.report import CheckLine, Usage, measure
from configurator.presentation.state import State, unit_system
from configurator.presentation.steps import STEP_OF
from configurator.sizing.checks import FAIL, NOT_APPLICABLE, PASS, REVIEW

register = template.Library()
register.filter(figure_json)
register.simple_tag(measure)

SELECTION_PAGES = ("results/", "units/", "compare/")
STATUS = {
    PASS: ("✓", _("Pass")),
    REVIEW: ("?", _("Review")),
    FAIL: ("✕", _("Fail")),
    NOT_APPLICABLE: ("–", _("Not applicable")),
}


@register.simple_tag
def status(value: str) -> SafeString:
    """A sign and a word, so that colour never stands alone."""
    return _status(value, get_language())


@lru_cache
def _status(value: str, language: str | None) -> SafeString:
    """Remembered for each language, as bars are: every row of the live results has one of each."""
    sign, word = STATUS[value]
    return format_html('<span class="status status-{}"><span aria-hidden="true">{}</span> {}</span>', value, sign, word)


@register.simple_tag
def bar(check: CheckLine | Usage) -> str:
    """How much of its limit a check uses."""
    return "" if check.percent is None else _bar(check.status, min(check.percent, 1000))


@lru_cache(maxsize=1024)
def _bar(verdict: str, percent: int) -> SafeString:
    markup = (
        '<span class="bar bar-{}"><span class="track"><span style="width:{}%"></span></span><b>{}&nbsp;%</b></span>'
    )
    return format_html(markup, verdict, min(percent, 100), percent if percent < 1000 else ">999")


@register.simple_tag(takes_context=True)
def shown_units(context: template.Context) -> str:
    request = context.get("request")
    return context.get("units") or (unit_system(request.GET) if request else METRIC)


@register.simple_tag(takes_context=True)
def nav_link(context: template.Context, route: str, label: str) -> SafeString:
    """A link of the main menu, which keeps the visitor's units."""
    path, request = reverse(route), context.get("request")
    section = tuple(path + page for page in SELECTION_PAGES) if route == "wizard" else path
    here = request is not None and (request.path == path or request.path.startswith(section))
    query = "" if (system := shown_units(context)) == METRIC else f"?units={system}"
    return format_html(
        '<a href="{}{}"{}>{}</a>', path, query, SafeString(' aria-current="page"' if here else ""), label
    )


@register.simple_tag
def drafts_on_trial(request: HttpRequest | str) -> list[Revision]:
    """Error pages are rendered without a request."""
    return previewed_drafts(request) if isinstance(request, HttpRequest) else []


@register.inclusion_tag("wizard/machine_note.html")
def machine_taken_for(state: State, in_wizard: bool = False) -> dict[str, object]:
    """Its links lead back to the wizard's field, or else stay on the page."""
    note = machine_note(state)
    if note and in_wizard:
        return {"note": note, "path": reverse("wizard"), "step": STEP_OF["application_type"]}
    return {"note": note}
