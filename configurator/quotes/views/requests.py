from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from catalogue.live import live_catalogues
from configurator.presentation.application_page import wizard_page
from configurator.presentation.wording import worded_inputs
from configurator.quotes.documents.application_sheet import sheet_document
from configurator.quotes.documents.pdf import render_pdf
from configurator.quotes.forms import ContactForm
from configurator.quotes.models import Company, Refusal, Request, RequestLine
from configurator.quotes.requests import own_requests, remembered_contact, submit
from configurator.quotes.units import CheckedUnit, check_unit, refuse_drafts, stored_unit
from configurator.quotes.views.documents import Link, page_response, pdf_response
from configurator.quotes.views.subjects import read_question, read_state


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def engineering(request: HttpRequest) -> HttpResponse:
    state = read_state(request)
    if state.application is None:
        return wizard_page(request, state, insist=True)
    question = read_question(request, state)
    contact = ContactForm(request.POST if request.method == "POST" else None, initial=remembered_contact(request))
    candidate = question.candidate
    try:
        refuse_drafts(state.catalogues)
        if contact.is_valid():
            unsaved = contact.instance
            unsaved.kind, unsaved.units, unsaved.query = Request.Kind.ENGINEERING, state.system, question.query
            unsaved.sheet = question.sheet(unsaved)
            lines = [RequestLine(**stored_unit(candidate))] if candidate else []
            return redirect("request", submit(request, unsaved, lambda: lines).pk)
    except Refusal as refusal:
        messages.error(request, str(refusal))
    context = {
        "state": state,
        "units": state.system,
        "question": question,
        "unit": candidate and CheckedUnit(candidate.designation, candidate, state.system),
        "inputs": [(label, value) for _, label, value in worded_inputs(state.application, state.system)],
        "contact": contact,
    }
    return render(request, "quotes/engineering.html", context)


@never_cache
@require_safe
def sent(request: HttpRequest, pk: int) -> HttpResponse:
    stored = get_object_or_404(own_requests(request), pk=pk)
    return render(
        request, "quotes/request.html", {"sent": stored, "lines": checked_lines(stored), "units": stored.units}
    )


@never_cache
@require_safe
def sent_sheet(request: HttpRequest, pk: int, pdf: bool = False) -> HttpResponse:
    """For the sender and for sales."""
    staff = request.user.is_staff and request.user.has_perm("quotes.view_request")
    stored = get_object_or_404(Request.objects.all() if staff else own_requests(request), pk=pk)
    if not stored.sheet:
        raise Http404
    company = Company.current()
    document = sheet_document(stored.sheet, company.letterhead(), company.paper)
    if pdf:
        return pdf_response(render_pdf(document), f"{document['title']} {stored}")
    back = Link(
        _("Back to {request}").format(request=stored),
        reverse("admin:quotes_request_change" if staff else "request", args=[pk]),
    )
    return page_response(request, document, reverse("request_sheet_pdf", args=[pk]), back=back)


def checked_lines(stored: Request) -> list[tuple[RequestLine, CheckedUnit]]:
    catalogues = live_catalogues(staff=True)
    return [(line, check_unit(line, catalogues, stored.units)) for line in stored.lines.all()]
