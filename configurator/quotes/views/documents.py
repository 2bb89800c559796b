"""Documents as responses, and the two that anyone may print: the datasheet and the application sheet."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from configurator.inputs.quantities import US
from configurator.presentation.application_page import wizard_page
from configurator.presentation.links import unit_url
from configurator.presentation.state import State
from configurator.quotes.documents.application_sheet import sheet_document
from configurator.quotes.documents.datasheet import datasheet as datasheet_document
from configurator.quotes.documents.parts import Data
from configurator.quotes.documents.pdf import render_pdf
from configurator.quotes.models import Company
from configurator.quotes.models.company import LETTER, PAPERS
from configurator.quotes.views.subjects import linked_unit, read_question, read_state


@dataclass(frozen=True)
class Link:
    label: str
    url: str


def pdf_response(pdf: bytes, title: str) -> HttpResponse:
    name = "-".join("".join(c if c.isalnum() or c == "." else " " for c in title).split())[:120]
    headers = {"Content-Disposition": content_disposition_header(True, f"{name}.pdf"), "X-Robots-Tag": "noindex"}
    return HttpResponse(pdf, content_type="application/pdf", headers=headers)


def page_response(request: HttpRequest, document: Data, pdf_url: str, **context: Any) -> HttpResponse:
    return render(request, "quotes/document.html", {"doc": document, "pdf_url": pdf_url, **context})


@require_safe
def datasheet(request: HttpRequest, family: str, key: str, pdf: bool = False) -> HttpResponse:
    state = read_state(request)
    if state.application is None:
        return wizard_page(request, state, insist=True)
    candidate, company = linked_unit(state, family, key), Company.current()
    document = datasheet_document(candidate, state.system, company.letterhead(), _paper(request, state, company))
    back = Link(_("Back to the unit"), unit_url(candidate, state.system))
    return _either(request, state, document, pdf, reverse("datasheet_pdf", args=[family, key]), back)


@require_safe
def application_sheet(request: HttpRequest, pdf: bool = False) -> HttpResponse:
    state = read_state(request)
    if state.application is None:
        return wizard_page(request, state, insist=True)
    question, company = read_question(request, state), Company.current()
    draft = any(catalogue.draft for catalogue in state.catalogues)
    document = sheet_document(question.sheet(), company.letterhead(), _paper(request, state, company), draft=draft)
    return _either(request, state, document, pdf, reverse("application_sheet_pdf"), Link(_("Back"), question.back))


def _paper(request: HttpRequest, state: State, company: Company) -> str:
    asked = request.GET.get("paper", "")
    return asked if asked in PAPERS else LETTER if state.system == US else company.paper


def _either(request: HttpRequest, state: State, document: Data, pdf: bool, pdf_path: str, back: Link) -> HttpResponse:
    if state.ignored:
        # Said on the paper itself: a mistyped load must not leave a printed Pass behind.
        ignored = _("The link had fields that were ignored: {listed}.").format(
            listed=", ".join(map(ascii, state.ignored))
        )
        document["sheets"][0]["notices"].append({"kind": "review", "lead": "", "text": ignored})
    if pdf:
        return pdf_response(render_pdf(document), document["title"])
    pdf_url = f"{pdf_path}?{request.GET.urlencode()}"
    return page_response(request, document, pdf_url, back=back, units=state.system, papers=PAPERS)
