"""The catalogues' lists of machines, indexed by their terms."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from catalogue.procedures import LOAD_CLASSES
from catalogue.snapshot import Catalogue, Machine
from configurator.inputs.machine_names.english import ENGLISH
from configurator.inputs.machine_names.terms import BULK, KINDS, VAGUE
from configurator.inputs.machine_names.words import words_of
from configurator.sizing.memo import per_catalogue

Terms = frozenset[str]
_ALTERNATIVES = re.compile(r"[,;/()]|(?<!\d) (?:or|and) ")


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    machine: Machine
    terms: Terms
    name: Terms
    kinds: Terms
    """The kinds of machine in its name, or else in its heading."""
    namings: tuple[Terms, ...]
    """A text that holds all of any one of these names this very entry, not only its kind."""
    trade: Terms
    """Its heading, where that is a trade ("Paper industry") and not a kind of machine ("Pumps")."""


def machine_label(machine: Machine) -> str:
    return f"{machine.industry}: {machine.name}" if machine.industry else machine.name


def harshness(machine: Machine) -> int:
    """A machine that is referred to the maker comes above every load class."""
    return LOAD_CLASSES.index(machine.load_class) if machine.load_class in LOAD_CLASSES else len(LOAD_CLASSES)


def listed_machine(catalogues: Sequence[Catalogue], text: str) -> Machine | None:
    """The entry that has just this label; the harshest, if several lists have it."""
    found = (_by_label(catalogue).get(text.casefold()) for catalogue in catalogues)
    return max(filter(None, found), key=harshness, default=None)


@per_catalogue
def _by_label(catalogue: Catalogue) -> dict[str, Machine]:
    return {machine_label(machine).casefold(): machine for machine in sorted(catalogue.machines, key=harshness)}


@per_catalogue
def entries_by_term(catalogue: Catalogue) -> dict[str, list[Entry]]:
    index: dict[str, list[Entry]] = {}
    for entry in map(_entry, catalogue.machines):
        for term in entry.terms:
            index.setdefault(term, []).append(entry)
    return index


def _entry(machine: Machine) -> Entry:
    name, heading = _terms(machine.name), _terms(machine.industry)
    kinds = name & KINDS or heading & KINDS
    parts = [part for part in map(_terms, _ALTERNATIVES.split(machine.name)) if part]
    if not kinds:
        namings = [_naming_without_kind(part, heading) for part in parts]
    elif parts and parts[0] & kinds and parts[0] - kinds:
        # In "Small waste conveyor, belt" the later words only tell it from its twin.
        namings = [parts[0]]
    else:
        # "Light duty" in a heading picks its entries as well as their own names do.
        namings = [*parts, *(frozenset({term}) for term in heading - KINDS if heading & kinds)]
    trade = frozenset() if heading & KINDS else heading
    return Entry(machine, name | heading, name, kinds, tuple(namings or [name | heading]), trade)


def _naming_without_kind(part: Terms, heading: Terms) -> Terms:
    """One common word, such as "main" or "pads", names a machine only beside its trade."""
    return part | heading if len(part) == 1 and part <= VAGUE | BULK | ENGLISH.everyday else part


def _terms(text: str) -> Terms:
    return frozenset(word.term for word in words_of(text, ENGLISH))
