"""Which listed machines a name may mean, and which of its words are left unexplained."""

import re
from collections import ChainMap
from collections.abc import Collection, Iterable, Mapping, Sequence
from difflib import get_close_matches

from catalogue.procedures import LOAD_CLASSES
from catalogue.snapshot import Catalogue, Machine
from configurator.inputs.machine_names.entries import (
    Entry,
    Terms,
    entries_by_term,
    harshness,
    listed_machine,
    machine_label,
)
from configurator.inputs.machine_names.language import Language
from configurator.inputs.machine_names.terms import BULK, CARRIERS, HARSH, KINDS, LIFTING, TRAVELLING, VAGUE
from configurator.inputs.machine_names.words import LANGUAGES, LONGEST_WORD, Word, known_words, words_of
from configurator.sizing.driven_machine import DrivenMachine, ListedMachine

Matches = dict[Entry, Terms]
"""Entries, each with the terms that it shares with the text."""
MOST_STRANGE_WORDS = 5
NEAR = 0.82


def read_machine(catalogues: Sequence[Catalogue], text: str) -> DrivenMachine:
    if not text:
        return DrivenMachine()
    readings = (_read(catalogues, text, language) for language in LANGUAGES)
    return min(readings, key=lambda reading: (not reading.matches, len(reading.unread)))


def _read(catalogues: Sequence[Catalogue], text: str, language: Language) -> DrivenMachine:
    indexes = [index for index in map(entries_by_term, catalogues) if index]
    listed = ChainMap(*indexes)
    words = words_of(text, language, listed)
    terms = frozenset(word.term for word in words)
    lifts, travels = bool(terms & LIFTING), bool(terms & TRAVELLING)
    if lifts and "passenger" in terms:
        terms |= {"elevator"}  # Whatever lifts people is a passenger lift.
    if machine := listed_machine(catalogues, text):
        return DrivenMachine(_shown([machine]), lifts=lifts, travels=travels)

    matches = _closest(_candidates(indexes, terms), terms, frozenset(word.term for word in words if not word.aside))
    unread = _unread(words, matches, language)
    return DrivenMachine(
        _shown(entry.machine for entry in _ranked(matches)),
        unread=tuple(dict.fromkeys(word.typed for word in unread)),
        suggestion=_respelt(text, unread, language, listed),
        lifts=lifts,
        travels=travels,
    )


def _ranked(matches: Matches) -> list[Entry]:
    """The harshest, then the likeliest: those that the text says most of, and that say least besides."""
    likeliest = sorted(
        matches,
        key=lambda e: (-len(matches[e]), bool(e.trade), -harshness(e.machine), len(e.terms), machine_label(e.machine)),
    )
    return [max(likeliest, key=lambda entry: harshness(entry.machine)), *likeliest] if matches else []


def _shown(machines: Iterable[Machine]) -> tuple[ListedMachine, ...]:
    return tuple(dict.fromkeys(ListedMachine(machine_label(machine), machine.load_class) for machine in machines))


def _candidates(indexes: Sequence[Mapping[str, list[Entry]]], terms: Terms) -> Matches:
    sharing = {entry for index in indexes for term in terms for entry in index.get(term, ())}
    return {entry: entry.terms & terms for entry in sharing if _is_candidate(entry, terms)}


def _is_candidate(entry: Entry, terms: Terms) -> bool:
    if not entry.kinds:
        return _is_named(entry, terms)
    if not entry.kinds & terms:
        # "Barge haul" needs no "puller", but "pure liquids" alone must not earn an agitator's mild class.
        return len(entry.name) > 1 and entry.name <= terms and harshness(entry.machine) >= len(LOAD_CLASSES) - 1
    own = entry.name - entry.kinds
    return not (_is_referred(entry) and own and own.isdisjoint(terms))


def _is_named(entry: Entry, terms: Terms) -> bool:
    return any(naming <= terms for naming in entry.namings)


def _is_referred(entry: Entry) -> bool:
    return entry.machine.load_class not in LOAD_CLASSES


def _closest(candidates: Matches, terms: Terms, before_asides: Terms) -> Matches:
    """Without the entries that give way to one that shares their words and more."""
    groups: dict[Terms, list[Entry]] = {}
    for entry, shared in candidates.items():
        groups.setdefault(shared, []).append(entry)
    closest: Matches = {}
    for shared, entries in groups.items():
        closer = [entry for more, others in groups.items() if more > shared for entry in others]
        closest |= {
            e: shared for e in entries if not any(_gives_way(e, other, terms, before_asides) for other in closer)
        }
    return closest


def _gives_way(entry: Entry, closer: Entry, terms: Terms, before_asides: Terms) -> bool:
    if harshness(closer.machine) >= harshness(entry.machine) or _is_referred(entry):
        return True
    # A trade's own entry needs its trade stated: a "rotary kiln" need not be the oil industry's, nor a "press for
    # paper" a paper machine's.
    needs_trade = (not entry.trade and entry.name <= entry.kinds) or closer.name <= closer.kinds
    if needs_trade and closer.trade and closer.trade.isdisjoint(before_asides):
        return False
    return _is_named(closer, terms)


def _unread(words: Sequence[Word], matches: Matches, language: Language) -> list[Word]:
    """The words that could make the machine harsher than its matches."""
    if not matches:
        return list(words)
    sure = {entry: shared for entry, shared in matches.items() if _is_sure(entry, shared)}
    explained = frozenset[str]().union(*sure.values())
    # Nothing strange is excused where it would earn a milder class than that of an unnamed machine.
    specific = any(len(shared) > 1 and harshness(entry.machine) for entry, shared in sure.items())
    harmless = explained | language.everyday | (BULK if explained & CARRIERS else frozenset())
    unread, strange = [], [word for word in words if word.term not in harmless]
    for count, word in enumerate(strange):
        excused = specific and word.aside and count < MOST_STRANGE_WORDS and not _may_be_harsh(word.term, language)
        if not excused:
            unread.append(word)
    return unread


def _is_sure(entry: Entry, shared: Terms) -> bool:
    """A grinder need not be the list's "Meat grinder", nor a collector its sewage works' one."""
    has_own_heading = entry.machine.industry and not entry.trade
    if has_own_heading or harshness(entry.machine) >= len(LOAD_CLASSES) - 1:
        return True
    if entry.trade and len(shared) == 1 and (not harshness(entry.machine) or shared <= VAGUE):
        return False
    return _is_named(entry, shared) or all(term.startswith("not ") for term in entry.name - shared)


def _may_be_harsh(term: str, language: Language) -> bool:
    if term in KINDS or term in HARSH or term in BULK or term.endswith(language.agent_endings):
        return True
    return not term.isascii() or _nearest(term, KINDS | HARSH) != ""


def _respelt(text: str, unread: Sequence[Word], language: Language, listed: Collection[str]) -> str:
    """The text with its likely slips mended, to be offered and never assumed."""
    known, mended = known_words(language), text.casefold()
    for word in unread[:MOST_STRANGE_WORDS]:
        if word.term.isalpha() and word.term not in known and word.term not in listed:
            near = _nearest(word.term, filter(str.isalpha, {*KINDS, *HARSH, *listed}))
            mended = re.sub(rf"\b{re.escape(word.typed)}\b", near or word.typed, mended)
    return "" if mended == text.casefold() else mended


def _nearest(word: str, among: Iterable[str]) -> str:
    return "".join(get_close_matches(word, among, 1, NEAR)) if len(word) <= LONGEST_WORD else ""
