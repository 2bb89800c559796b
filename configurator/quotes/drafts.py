"""Starting a draft, and adding to it."""

from collections.abc import Iterable
from uuid import uuid4

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Max
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue.prices import currencies
from configurator.quotes.copies import full_name
from configurator.quotes.models import MAX_LINES, Company, Customer, Line, Quote, QuoteLine, Refusal, Request
from configurator.quotes.models.quotes import DRAFT

FALLBACK_CURRENCY = "EUR"
CARRIED_OVER = ("customer", "request", "reference", "message", "currency", "units", "number")


def blank_quote(user: User, **fields: object) -> Quote:
    """Unsaved, on the company's usual terms."""
    usual = {**Company.current().terms(), "currency": next(iter(currencies()), FALLBACK_CURRENCY)}
    return Quote(owner=user, **usual | fields)


@transaction.atomic
def draft_from_request(request: Request, user: User) -> Quote:
    """The request's quote, if it has one already."""
    held = Request.objects.select_for_update().get(pk=request.pk)
    if existing := held.quotes.first():
        return existing
    contact = held.name if held.company else ""
    customer = Customer(name=held.sender, contact=contact, email=held.email, phone=held.phone, address=held.address)
    quote = blank_quote(user, customer=customer.known_or_saved(), request=held, units=held.units)
    quote.save()
    add_units(quote, held.lines.all())
    quote.record(user, f"Started from request {held}")
    return quote


@transaction.atomic
def new_version(quote: Quote, user: User) -> Quote:
    """A draft that copies the latest version, or the draft that is already under way."""
    if quote.is_draft:
        return quote
    quote.versions().get(version=1).locked()
    latest = quote.versions()[0]
    if latest.is_draft:
        return latest
    if latest.pk != quote.pk:
        raise Refusal(_("{latest} is newer. Make the next version from that one.").format(latest=latest))
    carried = {name: getattr(latest, name) for name in CARRIED_OVER}
    draft = Quote.objects.create(**carried, **latest.terms(), version=latest.version + 1, owner=user)
    lines = list(latest.lines.all())
    for line in lines:
        line.pk, line.quote = None, draft
    QuoteLine.objects.bulk_create(lines)
    draft.record(user, f"Started from {latest}")
    return draft


def add_units(quote: Quote, lines: Iterable[Line]) -> None:
    append(quote, [QuoteLine(**line.unit_fields()) for line in lines])


@transaction.atomic
def append(quote: Quote, lines: list[QuoteLine]) -> None:
    touch(quote)
    present = quote.lines.count()
    if present + len(lines) > MAX_LINES:
        raise Refusal(
            _("A quote holds at most {most} lines. This has {present}, so {count} more do not fit.").format(
                most=MAX_LINES, present=present, count=len(lines)
            )
        )
    last = quote.lines.aggregate(last=Max("position"))["last"] or 0
    for position, line in enumerate(lines, last + 1):
        line.quote, line.position = quote, position
    QuoteLine.objects.bulk_create(lines)


def touch(quote: Quote) -> None:
    """Holds the draft until the transaction ends, and marks it as changed."""
    quote.stamp = uuid4()
    if not Quote.objects.filter(pk=quote.pk, status=DRAFT).update(stamp=quote.stamp):
        raise Refusal(
            _("{quote} is no longer a draft, so it cannot be changed. Make a new version.").format(quote=quote)
        )


def sign(line: QuoteLine, user: User, doubts: str) -> None:
    """Records who wrote the line's sign-off, and for which checks. With no text there is no sign-off."""
    line.signed_by, line.signed_on, line.signed_doubts = "", None, ""
    if line.sign_off:
        line.signed_by = full_name(user) or user.get_username()
        line.signed_on, line.signed_doubts = timezone.localdate(), doubts
