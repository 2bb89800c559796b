"""From typed text to terms: case, accents, plurals, synonyms and joined words make no difference."""

import re
import unicodedata
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cache

from configurator.inputs.machine_names.english import ENGLISH
from configurator.inputs.machine_names.language import Language
from configurator.inputs.machine_names.terms import BULK, HARSH, KINDS

LANGUAGES = (ENGLISH,)
SHORTEST_WORD, LONGEST_WORD = 3, 30
_TOKEN = re.compile(r"[^\W\d_]+|\d+")


@dataclass(frozen=True, slots=True)
class Word:
    term: str
    typed: str
    aside: bool = False
    """Whether it follows a preposition, as "gravel" does in "conveyor for gravel"."""


def words_of(text: str, language: Language, listed: Container[str] = ()) -> list[Word]:
    """The words that say something. `listed` holds the lists' own terms, which help to split joined words."""
    typed = [part for token in _tokens(text) for part in _split(token, language, listed)]
    found, aside, negation = [], False, ""
    for terms, said, following in _phrases(typed, language):
        if said in language.prepositions or said in language.conjunctions:
            aside = said in language.prepositions
        elif said in language.negations:
            negation = f"{said} "
        else:
            for term in terms:
                if term in language.fillers or _is_code(term, following, language, listed):
                    continue
                if negation:
                    found.append(Word(f"not {term}", negation + said))
                if not negation or term in KINDS:
                    found.append(Word(term, said, aside))
            negation = ""
    return found


@cache
def known_words(language: Language) -> frozenset[str]:
    single = {phrase[0] for phrase in _synonyms(language) if len(phrase) == 1}
    return KINDS | HARSH | BULK | language.everyday | language.fillers | single


def _tokens(text: str) -> list[str]:
    # Accents and invisible marks, such as a soft hyphen, must not break a word in two.
    letters = (c for c in unicodedata.normalize("NFKD", text) if unicodedata.category(c) not in ("Mn", "Cf"))
    return _TOKEN.findall("".join(letters).casefold())


def _singular(word: str, language: Language) -> str:
    for ending, singular in language.plurals:
        if word.endswith(ending) and len(word) > SHORTEST_WORD:
            return word.removesuffix(ending) + singular
    return word


def _split(token: str, language: Language, listed: Container[str]) -> tuple[str, ...]:
    """Two known words in one, as in "hammermill". A "treadmill" stays whole, and unknown."""

    def known(word: str) -> bool:
        word = _singular(word, language)
        return word in known_words(language) or word in listed

    if len(token) <= LONGEST_WORD and not known(token):
        for cut in range(SHORTEST_WORD, len(token) - SHORTEST_WORD + 1):
            if known(token[:cut]) and known(token[cut:]):
                return token[:cut], token[cut:]
    return (token,)


def _phrases(typed: list[str], language: Language) -> Iterator[tuple[tuple[str, ...], str, str]]:
    """The terms of each longest phrase, the phrase as typed, and the token after it."""
    synonyms, singulars = _synonyms(language), tuple(_singular(word, language) for word in typed)
    start = 0
    while start < len(typed):
        ends = range(min(start + _longest_phrase(language), len(typed)), start, -1)
        end = next((end for end in ends if singulars[start:end] in synonyms), start + 1)
        phrase = singulars[start:end]
        yield synonyms.get(phrase, phrase), " ".join(typed[start:end]), "".join(typed[end : end + 1])
        start = end


def _is_code(term: str, following: str, language: Language, listed: Container[str]) -> bool:
    """Numbers and tags, as in "no. 2" or "CNV-101"."""
    if term.isdigit() or (term.isascii() and len(term) < SHORTEST_WORD):
        return True
    is_tag = term.isascii() and len(term) == SHORTEST_WORD and following.isdigit()
    return is_tag and term not in known_words(language) and term not in listed


@cache
def _synonyms(language: Language) -> dict[tuple[str, ...], tuple[str, ...]]:
    return {
        tuple(phrase.split()): tuple(terms.split())
        for terms, phrases in language.synonyms.items()
        for phrase in phrases.split(",")
    }


@cache
def _longest_phrase(language: Language) -> int:
    return max(map(len, _synonyms(language)), default=1)
