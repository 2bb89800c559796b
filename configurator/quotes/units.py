"""From a checked unit to a stored line, and back through the same validation and checks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.utils.translation import gettext as _

from catalogue.snapshot import Catalogue
from configurator.inputs import InvalidApplication, as_json, read_application
from configurator.inputs.quantities import METRIC
from configurator.presentation.links import unit_query, unit_url
from configurator.presentation.report import check_line
from configurator.presentation.rows import Listing, Row
from configurator.presentation.wording import all_worded, worded
from configurator.quotes.models import Line, Refusal
from configurator.quotes.sign_offs import answers, doubts_digest
from configurator.sizing.checks import FAIL, PASS, Check
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.results import Candidate
from configurator.sizing.selection import UnknownUnit, assess


def refuse_drafts(catalogues: Sequence[Catalogue]) -> None:
    if any(catalogue.draft for catalogue in catalogues):
        raise Refusal(
            _("You are trying a draft catalogue. Stop trying it first: only published ratings can be quoted.")
        )


def stored_unit(candidate: Candidate) -> dict[str, Any]:
    """The fields of a `Line` that give this candidate back."""
    # The others count too: a procedure may borrow a factor from another maker.
    refuse_drafts([candidate.catalogue, *candidate.procedure.others])
    application = as_json(candidate.application)
    application.pop("families", None)
    return {
        "family": candidate.catalogue.slug,
        "key": candidate.unit.key,
        "options": list(candidate.configuration.codes),
        "application": application,
        "designation": candidate.designation,
        "stored_verdict": candidate.verdict,
    }


@dataclass(frozen=True)
class CheckedUnit:
    """A line's unit as some catalogues judge it. One that they no longer have counts as failing."""

    designation: str
    candidate: Candidate | None
    system: str = METRIC
    fault: str = ""

    @property
    def verdict(self) -> str:
        return self.candidate.verdict if self.candidate else FAIL

    @cached_property
    def reasons(self) -> list[str]:
        """Why it does not pass."""
        if self.candidate is None:
            return [worded(self.fault, self.system)]
        if self.verdict == PASS:
            return []
        lines = (check_line(c, "", self.system) for c in self.candidate.checks.values() if c.status == self.verdict)
        return [
            _("{title}: {demand} against a limit of {limit}.").format(
                title=line.title, demand=line.demand, limit=line.limit
            )
            if line.status == FAIL and line.percent
            else f"{line.title}: {line.note}"
            for line in lines
        ]

    @property
    def doubts(self) -> str:
        """A digest of what a sign-off answers for."""
        return doubts_digest(self._deciding_checks)

    def is_answered_by(self, signed_doubts: str) -> bool:
        return answers(signed_doubts, self._deciding_checks)

    @property
    def _deciding_checks(self) -> list[Check]:
        checks = self.candidate.checks.values() if self.candidate else ()
        return [check for check in checks if check.status == self.verdict]

    @property
    def summary(self) -> str:
        if self.candidate is None:
            return ""
        row = Row(self.candidate, Listing(self.candidate.application, self.system, None))
        return "\n".join([row.summary, *all_worded(self.candidate.conditions, self.system)])

    @property
    def url(self) -> str:
        return unit_url(self.candidate, self.system) if self.candidate else ""

    @property
    def query(self) -> str:
        return unit_query(self.candidate, self.system) if self.candidate else ""


def check_unit(line: Line, catalogues: Sequence[Catalogue], system: str = METRIC) -> CheckedUnit:
    try:
        application = read_application(line.application, catalogues)
        candidate = assess(application, catalogues, line.family, line.key, line.options)
    except (InvalidApplication, InvalidOptions, UnknownUnit) as fault:
        return CheckedUnit(line.designation, None, system, str(fault))
    return CheckedUnit(candidate.designation, candidate, system)
