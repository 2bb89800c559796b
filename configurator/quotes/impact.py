"""The open quotes whose units a catalogue revision would judge differently."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from catalogue.impact import VerdictChange
from catalogue.snapshot import Catalogue
from configurator.quotes.models import Quote
from configurator.quotes.models.quotes import DRAFT, ISSUED, in_state
from configurator.quotes.units import CheckedUnit, check_unit


def changed_quotes(live: list[Catalogue], proposed: list[Catalogue]) -> Iterator[VerdictChange]:
    for quote in Quote.objects.filter(in_state(DRAFT) | in_state(ISSUED)).prefetch_related("lines").iterator(200):
        for number, line in enumerate(quote.lines.all(), 1):
            if line.is_unit:
                before, after = (_verdict(check_unit(line, catalogues)) for catalogues in (live, proposed))
                if before != after:
                    yield VerdictChange(
                        _("{quote}, line {number}: {line}").format(quote=quote, number=number, line=line),
                        quote.get_absolute_url(),
                        before,
                        after,
                    )


def _verdict(unit: CheckedUnit) -> str:
    return unit.verdict if unit.candidate else "not offered"
