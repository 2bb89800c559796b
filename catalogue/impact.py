"""What a revision would change for work already done. The apps that hold such work register a provider here."""

import logging
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from catalogue.snapshot import Catalogue

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class VerdictChange:
    subject: str
    url: str
    before: str
    after: str


@dataclass(frozen=True)
class Impact:
    title: str
    changes: list[VerdictChange] | None
    """None if they could not be worked out."""


Provider = Callable[[list[Catalogue], list[Catalogue]], Iterable[VerdictChange]]

_providers: dict[str, Provider] = {}


def register(title: str, provider: Provider) -> None:
    """`provider(live, proposed)` yields the verdicts that differ. A catalogue that stays is the same object in both."""
    _providers[title] = provider


def impacts(live: list[Catalogue], proposed: list[Catalogue]) -> list[Impact]:
    return [Impact(title, _changes(provider, live, proposed)) for title, provider in _providers.items()]


def _changes(provider: Provider, live: list[Catalogue], proposed: list[Catalogue]) -> list[VerdictChange] | None:
    try:
        return list(provider(live, proposed))
    except Exception:  # A draft may hold anything, and the page that shows its faults must still open.
        logger.exception("Could not compare verdicts")
        return None
