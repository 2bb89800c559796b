"""Which open quotes are judged more harshly. Each is checked once for each set of rules and revisions."""

from collections.abc import Iterator
from datetime import timedelta

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.db.models import Count, F, Q, QuerySet
from django.utils import timezone

from catalogue.live import live_catalogues
from catalogue.snapshot import Catalogue
from configurator.operations.rules import rules_digest
from configurator.quotes.harsher import HarsherLine, harsher_lines
from configurator.quotes.models import MAX_LINES, Quote, Recheck
from configurator.quotes.models.quotes import ACCEPTED, DRAFT, ISSUED, in_state
from configurator.quotes.models.tokens import digest

ACCEPTED_OPEN_FOR = timedelta(days=365)
"""Deliveries are not recorded, so an order counts as open for this long after its quote was issued."""
LINES_ON_THE_HOME_PAGE = 30
LINES_A_STEP = 2 * MAX_LINES
LINES_AT_START = 5000
NAMED_AT_START = 10


class OpenQuotes:
    def __init__(self) -> None:
        self.catalogues: list[Catalogue] = live_catalogues(staff=True)
        self._against = digest(rules_digest(), *((c.slug, c.revision_id) for c in self.catalogues))
        ordered = in_state(ACCEPTED) & Q(issued_on__gte=timezone.localdate() - ACCEPTED_OPEN_FOR)
        self._open = Quote.objects.filter(in_state(DRAFT) | in_state(ISSUED) | ordered)
        self._checked = Q(recheck__against=self._against, recheck__stamp=F("stamp"), recheck__status=F("status"))

    def unchecked(self) -> QuerySet[Quote]:
        return self._open.exclude(pk__in=Quote.objects.filter(self._checked).values("pk"))

    def harsher(self) -> QuerySet[Quote]:
        """Of those that are checked, and not marked as dealt with."""
        found = self._open.filter(self._checked).exclude(recheck__findings="")
        return found.exclude(recheck__findings=F("recheck__dealt_with"))

    def check(self, most_lines: int) -> None:
        """Checks the newest unchecked quotes that fit into so many lines."""
        newest = list(self.unchecked().values_list("pk", flat=True)[:most_lines])
        sizes = Quote.objects.filter(pk__in=newest).annotate(size=Count("lines")).order_by("-id")
        chosen = []
        for pk, size in sizes.values_list("pk", "size"):
            if size <= most_lines:
                chosen.append(pk)
                most_lines -= size
        made = [self._recheck(quote) for quote in with_lines(Quote.objects.filter(pk__in=chosen)).iterator(50)]
        fields = ["against", "stamp", "status", "findings"]
        try:
            with transaction.atomic():
                Recheck.objects.bulk_create(made, update_conflicts=True, unique_fields=["pk"], update_fields=fields)
        except IntegrityError:
            return  # A draft was deleted meanwhile. The others are checked again next time.

    def _recheck(self, quote: Quote) -> Recheck:
        findings = findings_digest(harsher_lines(quote, self.catalogues))
        return Recheck(
            quote_id=quote.pk, against=self._against, stamp=quote.stamp, status=quote.status, findings=findings
        )


def with_lines(quotes: QuerySet[Quote]) -> QuerySet[Quote]:
    return quotes.select_related("copy", "customer").defer("copy__pdf").prefetch_related("lines")


def findings_digest(lines: list[HarsherLine]) -> str:
    return digest(*(line.finding for line in lines)) if lines else ""


@transaction.atomic
def mark_dealt_with(quote: Quote, user: User, findings: str) -> bool:
    """`findings` are those that the page showed. The quote is listed again if they change."""
    marked = bool(findings and Recheck.objects.filter(quote=quote, findings=findings).update(dealt_with=findings))
    if marked:
        quote.record(user, "Marked its harsher verdicts as dealt with")
    return marked


def harsher_quote_lines() -> Iterator[str]:
    """For the start-up output."""
    quotes = OpenQuotes()
    if quotes.unchecked().exists():
        quotes.check(LINES_AT_START)
    if count := quotes.harsher().count():
        names = ", ".join(map(str, quotes.harsher()[:NAMED_AT_START])) + (", …" if count > NAMED_AT_START else "")
        yield f"Open quotes that are now judged more harshly: {count:,} ({names}). The admin's first page lists them."
    if left := quotes.unchecked().count():
        yield f"Open quotes that are not checked again yet: {left:,}. The admin's first page checks them."
