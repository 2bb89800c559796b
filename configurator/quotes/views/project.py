from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from catalogue.live import live_catalogues
from configurator.inputs.quantities import METRIC
from configurator.pricing import price_book_for, price_of, price_text
from configurator.quotes import projects
from configurator.quotes.forms import ContactForm, LineForm
from configurator.quotes.models import ProjectLine, Quote, Refusal, Request
from configurator.quotes.models.quotes import DRAFT
from configurator.quotes.paging import page_of, posted_line
from configurator.quotes.requests import own_requests, submit
from configurator.quotes.units import check_unit
from configurator.quotes.views.subjects import linked_unit, read_state
from configurator.wizard.links import unit_url
from configurator.wizard.state import unit_system

DRAFTS_OFFERED = 5


@require_POST
def add(request: HttpRequest, family: str, key: str) -> HttpResponse:
    state = read_state(request)
    candidate = linked_unit(state, family, key)
    form = LineForm(request.POST, instance=ProjectLine(family=family))
    try:
        if not form.is_valid():
            faults = (f"{field.label}: {error}" for field in form for error in field.errors)
            raise Refusal(f"Not added. {' '.join(faults)}")
        projects.add_to_project(request, [(candidate, int(form.instance.quantity), form.instance.tag)])
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect(unit_url(candidate, state.system))
    messages.success(request, f"{candidate.designation} is in your project.")
    return redirect(_url("project", state.system))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def project(request: HttpRequest) -> HttpResponse:
    """One form, so that whichever button is pressed, what was typed is kept."""
    system, lines = unit_system(request.GET), projects.project_lines(request)
    forms = {line.pk: LineForm(**posted_line(request, line)) for line in lines}
    sending = "send" in request.POST
    contact = ContactForm(request.POST) if sending else ContactForm(initial=request.POST.dict())
    if request.method == "POST" and _save(request, forms):
        if sending and contact.is_valid():
            try:
                return _send(request, contact.instance, system)
            except Refusal as refusal:
                messages.error(request, str(refusal))
        elif "quote" in request.POST:
            return redirect(f"{reverse('admin:quotes_quote_add')}?from_project=1&units={system}")
        elif not sending:
            messages.success(request, "Your project is updated.")
        lines = projects.project_lines(request)
        forms = {line.pk: LineForm(prefix=f"line-{line.pk}", instance=line) for line in lines}
    elif request.method == "POST":
        messages.error(request, "Nothing was changed: correct the marked lines.")
    context = {"units": system, "contact": contact, **_listing(request, lines, forms, system)}
    return render(request, "quotes/project.html", context)


def _save(request: HttpRequest, forms: dict[int, LineForm]) -> bool:
    removed = [pk for pk in forms if str(pk) == request.POST.get("remove")]
    changed = [form for pk, form in forms.items() if form.is_bound and pk not in removed and form.has_changed()]
    if [form for form in changed if not form.is_valid()]:
        return False
    if changed or removed:
        with transaction.atomic():
            lines = projects.held_project(request).lines
            lines.bulk_update([form.instance for form in changed], LineForm.Meta.fields)
            lines.filter(pk__in=removed).delete()
    return True


def _send(request: HttpRequest, unsaved: Request, system: str) -> HttpResponse:
    def taken() -> list[ProjectLine]:
        if lines := projects.take_lines(request):
            return lines
        raise Refusal("Your project is empty, so there is nothing to send.")

    unsaved.kind, unsaved.units = Request.Kind.QUOTE, system
    return redirect(_url("request", system, submit(request, unsaved, taken).pk))


def _listing(request: HttpRequest, lines: list[ProjectLine], forms: dict[int, LineForm], system: str) -> dict[str, Any]:
    context: dict[str, Any] = {"sent": own_requests(request)}
    if not lines:
        return context
    catalogues, book = live_catalogues(), price_book_for(request)
    rows: list[dict[str, Any]] = []
    for line in lines:
        unit = check_unit(line, catalogues, system)
        price = price_of(book, unit.candidate) if book and unit.candidate else None
        amount = None if price is None else price * Decimal(forms[line.pk].initial["quantity"])
        text = price_text(amount, book.currency) if book else ""
        rows.append({"line": line, "form": forms[line.pk], "unit": unit, "amount": amount, "amount_text": text})
    amounts = [row["amount"] for row in rows if row["amount"] is not None]
    if request.user.has_perms(["quotes.add_quote", "quotes.change_quote"]):
        drafts = Quote.objects.filter(status=DRAFT, owner=request.user.pk).select_related("customer")
        context |= {"sells": True, "drafts": drafts[:DRAFTS_OFFERED]}
    return context | {
        "page": page_of(request, rows),
        "book": book,
        "total": price_text(sum(amounts), book.currency) if book and amounts else "",
        "unpriced": len(rows) - len(amounts),
    }


def _url(route: str, system: str, *args: int) -> str:
    return reverse(route, args=args, query={} if system == METRIC else {"units": system})
