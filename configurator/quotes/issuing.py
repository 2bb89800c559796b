"""Issuing, and what may happen to a quote afterwards. Checks and rendering stay outside the transactions."""

import logging
import secrets
from datetime import date

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.quotes.copies import Copy, dates, quote_copy
from configurator.quotes.documents.pdf import render_pdf
from configurator.quotes.documents.quote import quote_document
from configurator.quotes.models import IssuedCopy, NumberSeries, Quote, QuoteLine, Refusal, Request
from configurator.quotes.models.quotes import ACCEPTED, DECLINED, ISSUED, REPLACED
from configurator.quotes.review import Review, review

logger = logging.getLogger(__name__)
CHANGED = gettext_lazy(
    "The draft, its prices or its checks changed after you opened the preview. Read it again, then issue it."
)


def issue(quote: Quote, user: User, seen: str | None = None) -> Quote:
    """`seen` is the fingerprint of the review that was shown. Issuing twice gives the same quote twice."""
    if not quote.is_draft:
        return quote
    reviewed = review(quote)
    if seen not in (None, reviewed.fingerprint):
        raise Refusal(str(CHANGED))
    copy = _checked_copy(reviewed)
    with transaction.atomic():
        held = quote.locked()
        if not held.is_draft:
            return held
        if held.stamp != quote.stamp:
            raise Refusal(str(CHANGED))
        _seal(held, copy, reviewed.company.number_prefix, user)
    _keep_pdf(held)
    return held


def issue_new(reviewed: Review, user: User) -> Quote:
    """Stores an unsaved quote, its customer and its lines, and issues it: all or nothing."""
    quote, copy = reviewed.quote, _checked_copy(reviewed)
    with transaction.atomic():
        quote.customer = quote.customer.known_or_saved()
        quote.save()
        for line in reviewed.lines:
            line.line.quote, line.line.position = quote, line.number
        QuoteLine.objects.bulk_create(line.line for line in reviewed.lines)
        _seal(quote, copy, reviewed.company.number_prefix, user)
    _keep_pdf(quote)
    return quote


def stored_pdf(quote: Quote) -> bytes:
    """Made once and kept, so that not even new fonts or a new release change a reprint."""
    stored = IssuedCopy.objects.filter(quote=quote)
    if (pdf := stored.values_list("pdf", flat=True).get()) is None:
        stored.update(pdf=render_pdf(quote_document(stored.get().content)))
        return stored_pdf(quote)
    return bytes(pdf)


@transaction.atomic
def set_outcome(quote: Quote, user: User, status: str) -> None:
    """Accepted, declined, or issued again to take either back."""
    held, outcomes = quote.locked(), (ISSUED, ACCEPTED, DECLINED)
    if status not in outcomes or held.status not in outcomes:
        if held.is_draft:
            raise Refusal(_("{quote} is a draft, so it cannot be marked like that.").format(quote=held))
        raise Refusal(
            _("{quote} is {state}, so it cannot be marked like that.").format(quote=held, state=_(held.status))
        )
    if status == ISSUED and held.versions().filter(version__gt=held.version, copy__isnull=False).exists():
        status = REPLACED
    if held.status != status:
        held.status = status
        held.save(update_fields=["status"])
        held.record(user, f"Marked as {status}" if status in (ACCEPTED, DECLINED) else "Took the answer back")


@transaction.atomic
def set_link(quote: Quote, user: User, *, shared: bool) -> None:
    held = quote.locked()
    if held.is_draft:
        raise Refusal(_("A draft has no customer link."))
    if shared != bool(held.link_key):
        held.link_key = _link_key() if shared else ""
        held.save(update_fields=["link_key"])
        held.record(user, "Made a new customer link" if shared else "Revoked the customer link")


def _checked_copy(reviewed: Review) -> Copy:
    if reviewed.blockers:
        raise Refusal(_("Not issued. {blockers}").format(blockers=reviewed.blockers[0]))
    return quote_copy(reviewed)


def _seal(quote: Quote, copy: Copy, prefix: str, user: User) -> None:
    today = timezone.localdate()
    quote.number = quote.number or f"{prefix}-{today.year}-{_next_number(today.year):04}"
    copy |= {"number": quote.number, **dates(today, quote.valid_days)}
    quote.status, quote.total, quote.link_key = ISSUED, copy["total"], _link_key()
    quote.issued_on, quote.valid_until = today, date.fromisoformat(copy["valid_until"])
    quote.save()
    IssuedCopy(quote=quote, content=copy).save()
    quote.versions().filter(version__lt=quote.version, status=ISSUED).update(status=REPLACED)
    Request.objects.filter(quotes=quote).update(status=Request.Status.QUOTED)
    quote.record(user, "Issued")


def _next_number(year: int) -> int:
    """The update holds the year's row until the transaction ends, so issues queue here and no number is lost."""
    NumberSeries.objects.get_or_create(year=year)
    NumberSeries.objects.filter(year=year).update(last=F("last") + 1)
    return NumberSeries.objects.get(year=year).last


def _link_key() -> str:
    return secrets.token_urlsafe(32)


def _keep_pdf(quote: Quote) -> None:
    try:
        stored_pdf(quote)
    except Exception:  # The quote is issued and whole. The first download tries again.
        logger.exception("Could not make the PDF of %s", quote)
