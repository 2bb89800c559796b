"""A sign-off answers for a digest of the checks in doubt. It must outlive a change of their wording."""

from collections.abc import Iterable, Mapping

from configurator.quotes.models.tokens import digest
from configurator.sizing.checks import Check

EARLIER_WORDINGS: list[dict[str, str]] = [
    {
        "The load is above the limit that our copy of the table proves, but may be allowed: ask the maker.": (
            "Above the limit that we can vouch for in our damaged copy, but within the size's maximum: ask the maker."
        ),
    },
]
"""For each release, today's notes that it worded otherwise. A note whose meaning changed does not belong here."""


def doubts_digest(checks: Iterable[Check], wordings: Mapping[str, str] | None = None) -> str:
    return digest(*((c.name, c.demand, c.limit, _reworded(c.note, wordings or {})) for c in checks))


def answers(signed: str, checks: list[Check]) -> bool:
    return any(signed == doubts_digest(checks, wordings) for wordings in ({}, *EARLIER_WORDINGS))


def _reworded(note: str, wordings: Mapping[str, str]) -> str:
    for today, then in wordings.items():
        note = note.replace(today, then)
    return note
