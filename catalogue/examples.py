"""Whether a family's worked examples hold for a revision. The configurator hands in the function that runs one."""

import logging
from collections.abc import Callable
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalogue.live import catalogue_of
from catalogue.models import RefusedError, Revision, WorkedExample
from catalogue.snapshot import Catalogue

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Outcome:
    example: WorkedExample
    faults: tuple[str, ...]
    """A sentence for each way in which the result differs from the maker's."""
    url: str = ""
    """The unit's page, with the working."""
    lacks_unit: bool = False


Runner = Callable[[WorkedExample, Catalogue], Outcome]

_runner: Runner | None = None


class BrokenExamplesError(RefusedError):
    def __init__(self, revision: Revision, broken: list[Outcome]) -> None:
        each = _("The worked example “{title}” does not hold. {faults}")
        reasons = " ".join(each.format(title=o.example.title, faults=" ".join(o.faults)) for o in broken)
        message = _(
            "{revision} cannot go live. {reasons} Correct the tables, or the example on the family's checklist."
        )
        super().__init__(message.format(revision=revision, reasons=reasons))
        self.broken = broken


def run_with(runner: Runner) -> None:
    global _runner
    _runner = runner


def outcomes(revision: Revision) -> list[Outcome]:
    return [_outcome(example, catalogue_of(revision)) for example in revision.family.examples.all()]


def blocking(revision: Revision) -> list[Outcome]:
    """The examples that keep the revision from going live."""
    return [each for each in outcomes(revision) if each.faults and not _predates_unit(revision, each)]


def require_holding(revision: Revision) -> None:
    if broken := blocking(revision):
        raise BrokenExamplesError(revision, broken)


def _predates_unit(revision: Revision, outcome: Outcome) -> bool:
    """An earlier revision that lacks the unit says nothing wrong of it, so a rollback to that one stays open."""
    live_id = revision.family.live_id
    is_older = revision.published_at is not None and revision.published_at < outcome.example.created_at
    return outcome.lacks_unit and is_older and (live_id is None or revision.pk < live_id)


def _outcome(example: WorkedExample, catalogue: Catalogue) -> Outcome:
    try:
        if _runner:
            return _runner(example, catalogue)
    except Exception:  # A draft may hold anything, and the page that shows its faults must still open.
        logger.exception("Could not run a worked example")
    return Outcome(example, (_("It could not be worked out. Fix the audit's errors first."),))
