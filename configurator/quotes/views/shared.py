"""The customer's link. Its key is the only credential."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from catalogue.translation import gettext_lazy as _
from configurator.quotes.documents.quote import quote_document
from configurator.quotes.issuing import stored_pdf
from configurator.quotes.models import Quote
from configurator.quotes.models.quotes import EXPIRED, REPLACED
from configurator.quotes.views.documents import page_response, pdf_response

REMARKS = {
    EXPIRED: _("This quote has expired. Ask us for a new one."),
    REPLACED: _("A newer version replaces this quote."),
}


@never_cache
@require_safe
def shared_quote(request: HttpRequest, key: str, pdf: bool = False) -> HttpResponse:
    quote = get_object_or_404(Quote, link_key=key)
    if pdf:
        return issued_pdf(quote)
    document = quote_document(quote.copy.content)
    return page_response(request, document, reverse("shared_quote_pdf", args=[key]), remark=REMARKS.get(quote.state))


def issued_pdf(quote: Quote) -> HttpResponse:
    return pdf_response(stored_pdf(quote), str(quote))
