"""What a language must supply for its machine names to be read."""

from collections.abc import Mapping
from dataclasses import dataclass


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


@dataclass(frozen=True, eq=False)
class Language:
    """Words are singular, in lower case and without accents. Terms are the words of `terms.py` and the lists."""

    plurals: tuple[tuple[str, str], ...]
    """Endings, each with its singular. The first that fits is used."""
    synonyms: Mapping[str, str]
    """Terms, with the words and phrases that mean them, between commas."""
    fillers: frozenset[str]
    """Words that say nothing, even in a list's entry."""
    everyday: frozenset[str]
    """Places, positions and light goods, which make no machine harsher."""
    prepositions: frozenset[str]
    """After one of these comes what the machine handles, or where it stands."""
    conjunctions: frozenset[str]
    negations: frozenset[str]
    agent_endings: tuple[str, ...]
    """Endings that make a word likely to name a machine."""
