"""The lines of a quote that are judged more harshly now than when it was issued, or they were stored."""

from collections.abc import Sequence
from dataclasses import dataclass

from catalogue.snapshot import Catalogue
from configurator.quotes.copies import Copy
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.units import CheckedUnit, check_unit
from configurator.sizing.checks import FAIL, PASS, REVIEW, SEVERITY


@dataclass(frozen=True)
class HarsherLine:
    number: int
    line: QuoteLine
    before: str
    """Empty for a draft's line from before verdicts were recorded."""
    unit: CheckedUnit

    @property
    def finding(self) -> tuple[object, ...]:
        """Without the wording, which may change while the finding does not."""
        checks = self.unit.candidate.checks.values() if self.unit.candidate else ()
        return self.line.pk, *((check.name, check.status) for check in checks if SEVERITY[check.status])


def harsher_lines(quote: Quote, catalogues: Sequence[Catalogue]) -> list[HarsherLine]:
    copy, found = None if quote.is_draft else quote.copy.content, []
    for number, line in enumerate(quote.lines.all(), 1):
        if line.is_unit and (unit := check_unit(line, catalogues, quote.units)).verdict != PASS:
            before = _as_stored(line, unit) if copy is None else _as_issued(copy, number, unit)
            if before is not None:
                found.append(HarsherLine(number, line, before, unit))
    return found


def _as_issued(copy: Copy, number: int, unit: CheckedUnit) -> str | None:
    """The verdict then, if today's is harsher. So is a doubt about a check that the sign-off did not answer."""
    line = copy["lines"][number - 1]
    if SEVERITY[unit.verdict] > SEVERITY.get(line["verdict"], SEVERITY[FAIL]):
        return line["verdict"]
    if not (unit.candidate and line["annex"]):
        return None
    then = copy["annexes"][line["annex"] - 1]["result"]["checks"]
    signed = {name for name, check in then.items() if check["status"] == REVIEW}
    doubted = {name for name, check in unit.candidate.checks.items() if check.status == REVIEW}
    return line["verdict"] if doubted - signed else None


def _as_stored(line: QuoteLine, unit: CheckedUnit) -> str | None:
    """A line in review whose earlier verdict is unknown counts as harsher."""
    if unit.verdict == FAIL:
        return None if line.stored_verdict == FAIL else REVIEW if line.sign_off else line.stored_verdict
    if line.sign_off:
        return None if unit.is_answered_by(line.signed_doubts) else REVIEW
    return None if line.stored_verdict in (REVIEW, FAIL) else line.stored_verdict
