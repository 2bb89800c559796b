"""The draft editor: one form, so that whichever button is pressed, what was typed is saved first."""

from typing import Any

from django.contrib import admin, messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue.prices import currencies
from catalogue.translation import gettext_lazy
from configurator.quotes import drafts, projects
from configurator.quotes.admin.draft_forms import DraftForms
from configurator.quotes.admin.pages import page, user_of
from configurator.quotes.models import Quote, Refusal
from configurator.quotes.paging import LINES_A_PAGE, page_of
from configurator.quotes.review import review

CONFLICT = gettext_lazy(
    "Not saved: this draft was changed, by someone else or in another tab, after you opened it. "
    "What you typed is still here. Open the draft in a new tab to compare, or save again to "
    "overwrite their change."
)


def edit(request: HttpRequest, quote: Quote, model_admin: admin.ModelAdmin) -> HttpResponse:
    customer_form = model_admin.get_form(request, quote, fields=["customer"])
    forms = DraftForms(request, quote, customer_form)
    stamp = ""
    if request.method == "POST" and not forms.is_valid():
        stamp = request.POST.get("stamp", "")  # Kept, so that a typing error does not hide a conflict.
        messages.error(request, _("Not saved: correct the marked fields."))
    elif request.method == "POST":
        try:
            return redirect(_save(request, quote, forms))
        except Refusal as refusal:
            messages.error(request, str(refusal))
    # The forms have put what was typed into their instances; amounts and checks are those of the stored draft.
    stored = Quote.objects.filter(pk=quote.pk).first()
    if stored is None:
        return redirect("admin:quotes_quote_changelist")
    reviewed = review(stored)
    context: dict[str, Any] = {
        "quote": stored,
        "stamp": stamp,
        "forms": forms,
        "reviewed": reviewed,
        "page": page_of(request, [(line, forms.line_form(line.line)) for line in reviewed.lines]),
        "currencies": currencies(),
        "project_size": len(projects.project_lines(request)),
        "media": model_admin.media + forms.customer.media,
    }
    return page(request, "draft", str(stored), stored, **context)


@transaction.atomic
def _save(request: HttpRequest, quote: Quote, forms: DraftForms) -> str:
    """Gives the address to go on to."""
    held = quote.locked()
    if held.is_draft and str(held.stamp) != request.POST.get("stamp"):
        raise Refusal(str(CONFLICT))
    drafts.touch(quote)
    forms.save(user_of(request))
    action, _colon, line_id = request.POST.get("action", "").partition(":")
    here = request.get_full_path()
    if action == "preview":
        return reverse("admin:quotes_quote_preview", args=[quote.pk])
    if action == "select":
        return reverse("wizard", query={"units": quote.units})
    if action == "project":
        drafts.add_units(quote, projects.take_lines(request))
    elif action in ("up", "down"):
        _move(quote, line_id, -1 if action == "up" else 1)
        return f"{here}#line-{line_id}"
    elif removed := forms.removed:
        quote.lines.filter(pk=removed.pk).delete()
        quote.record(request.user, f"Removed {str(removed)[:100]}")
        messages.success(request, _("Removed: {removed}").format(removed=str(removed)[:100]))
        return here
    if action == "project" or forms.adds_line:
        last_page = -(-quote.lines.count() // LINES_A_PAGE)
        return f"{request.path}?page={last_page}#id_new-description"
    messages.success(request, _("Saved."))
    return here


def _move(quote: Quote, line_id: str, step: int) -> None:
    lines = list(quote.lines.only("position", "quote"))
    index = next((index for index, line in enumerate(lines) if str(line.pk) == line_id), None)
    if index is not None and 0 <= index + step < len(lines):
        moved, other = lines[index], lines[index + step]
        moved.position, other.position = other.position, moved.position
        quote.lines.bulk_update([moved, other], ["position"])
