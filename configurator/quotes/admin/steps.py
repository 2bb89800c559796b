"""A quote's pages and buttons, from the preview on."""

from decimal import Decimal
from urllib.parse import quote as escaped
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue.live import live_catalogues
from configurator.quotes import issuing
from configurator.quotes.admin.pages import page, user_of
from configurator.quotes.copies import Copy, quote_copy
from configurator.quotes.documents.fonts import missing_glyphs
from configurator.quotes.documents.pdf import render_pdf
from configurator.quotes.documents.quote import quote_document
from configurator.quotes.drafts import new_version
from configurator.quotes.harsher import harsher_lines
from configurator.quotes.models import Quote, Refusal
from configurator.quotes.review import review
from configurator.quotes.views.documents import Link, page_response, pdf_response
from configurator.quotes.views.shared import issued_pdf
from configurator.quotes.warnings import warnings_for


def preview(request: HttpRequest, quote: Quote) -> HttpResponse:
    if not quote.is_draft:
        return redirect(quote)
    reviewed = review(quote)
    copy = quote_copy(reviewed)
    context = {"reviewed": reviewed, "warnings": warnings_for(copy), "boxes": missing_glyphs(copy)}
    return page(request, "preview", str(quote), quote, quote=quote, doc=quote_document(copy, annexes=False), **context)


def document(request: HttpRequest, quote: Quote) -> HttpResponse:
    pdf_url, back = (
        reverse("admin:quotes_quote_pdf", args=[quote.pk]),
        Link(_("Back to {quote}").format(quote=quote), quote.get_absolute_url()),
    )
    return page_response(request, quote_document(_copy_of(quote)), pdf_url, back=back)


def pdf(request: HttpRequest, quote: Quote) -> HttpResponse:
    if quote.is_draft:
        return pdf_response(render_pdf(quote_document(_copy_of(quote))), _("{quote} preview").format(quote=quote))
    return issued_pdf(quote)


def _copy_of(quote: Quote) -> Copy:
    return quote_copy(review(quote)) if quote.is_draft else quote.copy.content


def issue(request: HttpRequest, quote: Quote) -> HttpResponse:
    try:
        done = issuing.issue(quote, user_of(request), request.POST.get("seen", ""))
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect("admin:quotes_quote_preview", quote.pk)
    messages.success(request, _("{quote} is issued.").format(quote=done))
    return redirect(done)


def issued(request: HttpRequest, quote: Quote) -> HttpResponse:
    if request.method == "POST":
        messages.error(
            request, _("Not saved: {quote} has been issued. To change it, make a new version.").format(quote=quote)
        )
    copy = quote.copy.content
    url = quote.link_key and request.build_absolute_uri(reverse("shared_quote", args=[quote.link_key]))
    doc = quote_document(copy, annexes=False)
    letter = {
        "subject": doc["title"],
        "body": render_to_string("quotes/letter.txt", {"copy": copy, "url": url}).strip(),
    }
    context = {
        "doc": doc,
        "link": url,
        "mailto": f"mailto:{escaped(quote.customer.email, '@')}?{urlencode(letter, quote_via=escaped)}",
        "worse": _worse_now(quote),
        "latest": quote.versions()[0],
    }
    return page(request, "issued", str(quote), quote, quote=quote, **context)


def _worse_now(quote: Quote) -> list[str]:
    """A rating may have been corrected since. The document stays, but nobody should take the order unaware."""
    return [
        _("Line {number} ({line}): {reasons}").format(
            number=one.number, line=one.line, reasons=" ".join(one.unit.reasons)
        )
        for one in harsher_lines(quote, live_catalogues(staff=True))
    ]


def outcome(request: HttpRequest, quote: Quote) -> HttpResponse:
    issuing.set_outcome(quote, user_of(request), request.POST.get("status", ""))
    return redirect(quote)


def link(request: HttpRequest, quote: Quote) -> HttpResponse:
    shared = request.POST.get("shared") == "yes"
    issuing.set_link(quote, user_of(request), shared=shared)
    messages.success(
        request, _("The quote has a new link.") if shared else _("The link is revoked: it opens nothing now.")
    )
    return redirect(quote)


def revise(request: HttpRequest, quote: Quote) -> HttpResponse:
    draft = new_version(quote, user_of(request))
    if not quote.is_draft:
        # By the stored lines' designations: a release may print the same unit differently.
        copied = zip(quote.lines.all(), quote.copy.content["lines"], strict=False)
        before = {line.designation: Decimal(then["unit_price"]) for line, then in copied if then["listed"]}
        listed = (line for line in review(draft).lines if line.listed)
        moved = [str(line.number) for line in listed if line.price != before.get(line.line.designation, line.price)]
        if moved:
            messages.warning(
                request,
                _("List prices have changed since {quote}. Check line {moved}.").format(
                    quote=quote, moved=", ".join(moved[:20])
                ),
            )
    return redirect(draft)
