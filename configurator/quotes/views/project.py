from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from catalogue.live import live_catalogues, sees_hidden
from configurator.inputs.quantities import METRIC
from configurator.presentation.links import unit_url
from configurator.presentation.prices import price_book_for, price_of, price_text
from configurator.presentation.state import unit_system
from configurator.quotes import projects
from configurator.quotes.drafts import add_units
from configurator.quotes.forms import ContactForm, LineForm
from configurator.quotes.models import ProjectLine, Quote, Refusal, Request
from configurator.quotes.models.quotes import DRAFT
from configurator.quotes.paging import page_of, posted_line
from configurator.quotes.requests import own_requests, remembered_contact, submit
from configurator.quotes.units import check_unit
from configurator.quotes.views.subjects import linked_unit, read_state

DRAFTS_OFFERED = 5


@require_POST
def add(request: HttpRequest, family: str, key: str) -> HttpResponse:
    state = read_state(request)
    candidate = linked_unit(state, family, key)
    form = LineForm(request.POST, instance=ProjectLine(family=family))
    try:
        if not form.is_valid():
            faults = (f"{field.label}: {error}" for field in form for error in field.errors)
            raise Refusal(_("Not added. {faults}").format(faults=" ".join(faults)))
        projects.add_to_project(request, [(candidate, int(form.instance.quantity), form.instance.tag)])
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect(unit_url(candidate, state.system))
    messages.success(request, _("{designation} is in your project.").format(designation=candidate.designation))
    return redirect(reverse("project", query={} if state.system == METRIC else {"units": state.system}))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def project(request: HttpRequest) -> HttpResponse:
    """One form, so that whichever button is pressed, what was typed is kept."""
    system, lines = unit_system(request.GET), projects.project_lines(request)
    forms = {line.pk: LineForm(**posted_line(request, line)) for line in lines}
    sending = "send" in request.POST
    contact = ContactForm(request.POST if sending else None, initial=remembered_contact(request, keep=bool(lines)))
    if request.method == "POST":
        try:
            _save(request, forms)
            if "quote" in request.POST:
                return _to_quote(request, system)
            if not sending:
                messages.success(request, _("Your project is updated."))
                return redirect(request.get_full_path())
            if contact.is_valid():
                return _send(request, contact.instance, system)
            messages.error(request, _("Not sent yet: correct the marked fields."))
        except Refusal as refusal:
            messages.error(request, str(refusal))
    context = {"units": system, "contact": contact, **_listing(request, lines, forms, system)}
    return render(request, "quotes/project.html", context)


def _save(request: HttpRequest, forms: dict[int, LineForm]) -> None:
    removed = [pk for pk in forms if str(pk) == request.POST.get("remove")]
    changed = [form for pk, form in forms.items() if form.is_bound and pk not in removed and form.has_changed()]
    if [form for form in changed if not form.is_valid()]:
        raise Refusal(_("Nothing was changed or sent: correct the marked lines."))
    if changed or removed:
        with transaction.atomic():
            lines = projects.held_project(request).lines
            lines.bulk_update([form.instance for form in changed], LineForm.Meta.fields)
            lines.filter(pk__in=removed).delete()


def _send(request: HttpRequest, unsaved: Request, system: str) -> HttpResponse:
    def taken() -> list[ProjectLine]:
        if lines := projects.take_lines(request):
            return lines
        raise Refusal(_("Your project is empty, so there is nothing to send."))

    unsaved.kind, unsaved.units = Request.Kind.QUOTE, system
    return redirect("request", submit(request, unsaved, taken).pk)


def _to_quote(request: HttpRequest, system: str) -> HttpResponse:
    """For sales: on to a new quote, or into the draft that the button names."""
    draft = next((draft for draft in _own_drafts(request) if str(draft.pk) == request.POST["quote"]), None)
    if draft is None:
        return redirect(reverse("admin:quotes_quote_add", query={"take_project": "1", "units": system}))
    try:
        with transaction.atomic():
            add_units(draft, projects.take_lines(request))
    except Refusal as refusal:
        messages.error(request, str(refusal))
    return redirect(draft)


def _sells(request: HttpRequest) -> bool:
    return request.user.is_staff and request.user.has_perms(["quotes.add_quote", "quotes.change_quote"])


def _own_drafts(request: HttpRequest) -> list[Quote]:
    drafts = Quote.objects.filter(status=DRAFT, owner=request.user.pk).select_related("customer")
    return list(drafts[:DRAFTS_OFFERED]) if _sells(request) else []


def _listing(request: HttpRequest, lines: list[ProjectLine], forms: dict[int, LineForm], system: str) -> dict[str, Any]:
    context: dict[str, Any] = {"sent": own_requests(request)}
    if not lines:
        return context
    catalogues, book = live_catalogues(staff=sees_hidden(request)), price_book_for(request)
    rows: list[dict[str, Any]] = []
    for line in lines:
        unit = check_unit(line, catalogues, system)
        price = price_of(book, unit.candidate) if book and unit.candidate else None
        amount = None if price is None else price * line.quantity
        text = price_text(amount, book.currency) if book else ""
        rows.append({"line": line, "form": forms[line.pk], "unit": unit, "amount": amount, "amount_text": text})
    amounts = [row["amount"] for row in rows if row["amount"] is not None]
    return context | {
        "sells": _sells(request),
        "own_drafts": _own_drafts(request),
        "page": page_of(request, rows),
        "book": book,
        "total": price_text(sum(amounts), book.currency) if book and amounts else "",
        "unpriced": len(rows) - len(amounts),
    }
