from typing import Any

from django.contrib.auth.models import User
from django.db import IntegrityError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils.cache import add_never_cache_headers
from ninja import Router

from configurator.api import quote_schemas
from configurator.api.bodies import Refused, json_body
from configurator.api.quote_body import reviewed_body
from configurator.api.schemas import Errors
from configurator.api.tokens import StaffToken
from configurator.quotes.issuing import issue_new
from configurator.quotes.models import Quote
from configurator.quotes.models.tokens import digest
from configurator.quotes.views.shared import issued_pdf
from configurator.quotes.warnings import warnings_for

router = Router(tags=["Quotes"])
MAX_KEY_LENGTH = 255
LINE_FIELDS = ("designation", "description", "tag", "verdict", "quantity", "unit_price", "discount_pct", "net")


@router.post(
    "/quotes",
    auth=StaffToken("quotes.add_quote"),
    response={201: quote_schemas.IssuedQuote, 401: Errors, 403: Errors, 413: Errors, 422: Errors},
    openapi_extra=quote_schemas.REQUEST,
    summary="Issue a quote",
)
def quotes(request: HttpRequest) -> HttpResponse:
    """Checks every unit on the live catalogues, then numbers and issues the quote. After a 422 nothing is stored."""
    user: User = request.auth  # type: ignore[attr-defined]
    key = request.headers.get("Idempotency-Key", "").strip()
    if len(key) > MAX_KEY_LENGTH:
        raise Refused({"Idempotency-Key": [f"Use at most {MAX_KEY_LENGTH} characters."]})
    repeats = Quote.objects.filter(idempotency_key=digest(user.pk, key))
    if not (key and repeats.exists()):
        reviewed = reviewed_body(json_body(request), user)
        reviewed.quote.idempotency_key = key and digest(user.pk, key)
        try:
            return JsonResponse(_reply(request, issue_new(reviewed, user)), status=201)
        except IntegrityError:
            if not repeats.exists():
                raise
    return JsonResponse(_reply(request, repeats.get()), status=201, headers={"Idempotent-Replayed": "true"})


@router.get(
    "/quotes/{int:quote_id}/pdf",
    auth=StaffToken("quotes.view_quote"),
    response={401: Errors, 403: Errors, 404: Errors},
    openapi_extra=quote_schemas.PDF,
    url_name="quote_pdf",
    summary="Download an issued quote",
)
def quote_pdf(request: HttpRequest, quote_id: int) -> HttpResponse:
    """The same bytes every time."""
    if not (quote := Quote.objects.filter(pk=quote_id, copy__isnull=False).first()):
        raise Refused({"quote_id": ["There is no such issued quote."]}, 404)
    response = issued_pdf(quote)
    add_never_cache_headers(response)
    return response


def _reply(request: HttpRequest, quote: Quote) -> dict[str, Any]:
    copy = quote.copy.content
    link = quote.link_key and request.build_absolute_uri(reverse("shared_quote", args=[quote.link_key]))
    return {
        "id": quote.pk,
        **{name: copy[name] for name in ("number", "version", "issued_on", "valid_until", "currency")},
        **{name: copy[name] for name in ("net", "tax", "total", "example_prices")},
        "lines": [{name: line[name] for name in LINE_FIELDS} for line in copy["lines"]],
        "pdf_url": request.build_absolute_uri(reverse("api:quote_pdf", args=[quote.pk])),
        "customer_url": link or None,
        "warnings": warnings_for(copy),
    }
