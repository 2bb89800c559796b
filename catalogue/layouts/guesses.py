"""Our guess at what a sheet holds and what each heading means, with the question to ask where it is doubtful."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.layouts.decisions import SKIP
from catalogue.layouts.destinations import Destination, Destinations
from catalogue.layouts.figures import band_in, dimension_in, is_dash
from catalogue.layouts.meanings import CONTEXTS
from catalogue.layouts.roles import MOUNTING
from catalogue.layouts.sizes import looks_like_sizes, motor_in, size_names, unit_and_motor
from catalogue.layouts.vocabulary import AXES, BY_UNIT, LOAD_CLASSES, Heading, choice_in, heading, plain

_TORQUES = {"torque", "rated_torque"}
_RADIALS = {"radial", "input_radial", "output_radial"}
_HARMLESS = {
    "aside",
    "inertia",
    "mass",
    "oil",
    "static_efficiency",
    "input_torque",
    "frame",
    "poles",
    "series",
    "thrust",
    "input_thrust",
}
"""No check is the weaker for leaving these out."""
_CLASS_LETTERS = (("a", "b", "c"), ("i", "ii", "iii"), ("u", "m", "h"), ("1", "2", "3"))


class Guess(NamedTuple):
    value: str
    doubt: str = ""


class Evidence(NamedTuple):
    """What a whole sheet shows."""

    headings: tuple[Heading, ...]
    concepts: frozenset[str]
    name: str


def destination_of(seen: Evidence, destinations: Destinations) -> Guess:
    concepts, named = seen.concepts, heading(plain(seen.name)).concept
    symbols = {each.bare for each in seen.headings}
    drawn = sum(bool(re.fullmatch(r"[^\W\d]{1,2}\d?( \S+)?", symbol)) for symbol in symbols)
    torque = concepts & _TORQUES or any(each.concept == "peak_torque" for each in seen.headings)
    measured = {each.unit.quantity for each in seen.headings if each.unit} - {"length", "mass"}
    loaded = measured or concepts >= {"ratio", "output_speed"} or concepts & {"rated_torque", *_RADIALS}
    if "size" in concepts and not loaded and (re.search(r"dimens|abmess|encombr", plain(seen.name)) or drawn > 4):
        return Guess("dimensions")
    if torque and concepts & {"service_factor", "factor"} and concepts & {"motor_power", "frame", "power"}:
        both = concepts >= _TORQUES
        return Guess("gearmotors", _("Is this a table of gearmotors or of reducer ratings?") if both else "")
    if torque and concepts & {"ratio", "nominal_ratio", "size"}:
        return Guess("ratings")
    if {"a", "b"} <= symbols and "size" in concepts and (concepts & _RADIALS or len(symbols) < 8):
        return Guess("shafts")
    for key, signs in (
        ("thermal", {"thermal_power"}),
        ("shaft_loads", {*_RADIALS, "thrust"}),
        ("ratings", {"efficiency"}),
        ("oil", {"oil"}),
        ("masses", {"mass"}),
    ):
        if "size" in concepts and (concepts & signs or (named in signs and concepts <= AXES)):
            return Guess("ratings" if key == "shaft_loads" and "ratio" in concepts else key)
    if "frame" in concepts and concepts & {"power", "motor_power"} and concepts & {"speed", "input_speed"}:
        return Guess("motors")
    return _factor_table(concepts | {named} - AXES, concepts & AXES, destinations)


def _factor_table(concepts: frozenset[str], axes: frozenset[str], destinations: Destinations) -> Guess:
    fitting = [
        each for each in destinations.all.values() if each.table == "factors" and axes and axes <= set(each.context)
    ]
    for word in ("thermal", "service"):
        if f"{word}_factor" in concepts:
            fitting = [each for each in fitting if word in each.key] or fitting
    exact = [each for each in fitting if axes >= set(each.needs)] or fitting
    if len(exact) == 1:
        return Guess(exact[0].key)
    suggestion = exact[0].key if exact else "ratings" if axes >= {"size", "ratio"} else ""
    return Guess(suggestion, _("Which table does this sheet hold?"))


def concept_of_values(values: Sequence[str]) -> str:
    """What cells with no heading must be, by their look."""

    def most(found: Sequence[object]) -> bool:
        return 2 * sum(map(bool, found)) > len(found)

    if most([MOUNTING.match(text) for text in values]):
        return "mounting"
    if most(
        [
            re.search(r"\d[A-Za-z]{1,3}[/ ]?[2468]?$", text) and motor_in(text) != (text, "") and not text[0].isalpha()
            for text in values
        ]
    ):
        return "frame"
    units = [unit_and_motor(text)[0] for text in values]
    if any(map(looks_like_sizes, units)) and most([size_names(text) for text in units]):
        return "size"
    if most([choice_in(text, LOAD_CLASSES) for text in values]):
        return "load_class"
    quantities = {band.unit.quantity for band in map(band_in, values) if band and band.unit}
    return BY_UNIT.get(quantities.pop(), "") if len(quantities) == 1 else ""


def context_of(name: Heading, values: Sequence[str], chosen: Destination, seen: Evidence) -> Guess:
    """For a header row of values."""
    concept = name.concept or concept_of_values(values)
    guess = concept if concept in chosen.context else chosen.guesses.get(concept, "")
    if concept == "nominal_ratio" and "ratio" not in seen.concepts:
        guess = "ratio"
    if guess in CONTEXTS and (concept != "speed" or chosen.key == "thermal"):
        return Guess(guess)
    missing = [each for each in chosen.context if each not in seen.concepts and each != "series"]
    question = _("What are the values across the header (%(values)s)?") % {"values": ", ".join(values[:4])}
    return Guess(missing[0] if missing else "", question)


def meaning_of(name: Heading, values: Sequence[str], chosen: Destination, seen: Evidence, in_matrix: bool) -> Guess:
    """For a column, or for the figures of a matrix."""
    concept = name.concept or ("" if in_matrix else concept_of_values(values))
    question = _("What does “%(heading)s” mean?") % {"heading": name.shown}
    if not name.text:
        question = _("What are the cells with no heading (%(values)s)?") % {"values": ", ".join(values[:4])}
    if concept == "size" and not any(re.search(r"\d", text) for text in values):
        concept = "series"
    is_symbol = len(name.bare) < 4 or not name.concept
    if chosen.key == "dimensions" and is_symbol and (concept != "size" or any(map(_is_named_size, seen.headings))):
        return Guess("dimensions.value_mm" if any(map(dimension_in, values)) and name.bare else SKIP)
    if chosen.key == "shafts" and name.bare in ("a", "b"):
        return Guess(f"shafts.{name.bare}_mm")
    if concept == "nominal_ratio" and "ratio" not in seen.concepts:
        concept = "ratio"
    if concept in chosen.context and not (in_matrix and chosen.table == "factors"):
        return Guess(concept)
    if concept in _TORQUES and chosen.key == "ratings":
        return _reducer_torque(name, seen)
    if concept == "rated_torque" and "torque" in seen.concepts:
        return Guess(SKIP)
    if guess := chosen.guesses.get(concept):
        vague = concept in ("speed", "radial") and chosen.key == "ratings" and f"input_{concept}" not in seen.concepts
        return Guess(guess, question if vague else "")
    if concept == "mass" and chosen.key == "dimensions":
        return Guess("masses.mass_kg")
    if concept in _HARMLESS or not any(map(dimension_in, values)):
        unread = not in_matrix and not concept and not all(map(is_dash, values))
        lacking = [each for each, column in chosen.context.items() if column == "key" and each not in seen.concepts]
        return Guess(lacking[0]) if lacking and unread else Guess(SKIP)
    if in_matrix and not concept and chosen.main:
        named = chosen.guesses.get(heading(plain(seen.name)).concept, "")
        sure = len(chosen.figures or ()) == 1 and not (name.bare and chosen.table != "factors")
        return Guess(named or f"{chosen.key}.{chosen.main}", "" if sure else question)
    missing = [each for each in chosen.needs if each not in seen.concepts and each != "series"]
    if chosen.table == "factors" and not missing and not concept and len(seen.headings) <= len(chosen.context) + 1:
        return Guess(f"{chosen.key}.value")
    return Guess(missing[0] if missing and not concept else SKIP, question)


def _is_named_size(name: Heading) -> bool:
    return name.concept == "size"


def _reducer_torque(name: Heading, seen: Evidence) -> Guess:
    """M2max is one maker's rating and another's peak, and M2 beside a service factor is no rating at all."""
    others = [each for each in seen.headings if each.concept in _TORQUES and each.bare != name.bare]
    if name.concept == "rated_torque" and not (name.highest and others):
        return Guess("ratings.rated_torque")
    if name.highest and any(each.concept == "rated_torque" and not each.highest for each in others):
        return Guess("ratings.peak_torque")
    if name.highest:
        question = _("Is “%(heading)s” the rated torque, for service factor 1, or a peak torque?")
        return Guess("ratings.peak_torque" if others else "ratings.rated_torque", question % {"heading": name.shown})
    rival = any(each.concept == "rated_torque" for each in others)
    if rival or "service_factor" in seen.concepts:
        question = _("Is “%(heading)s” the rated torque, for service factor 1?") % {"heading": name.shown}
        return Guess(SKIP if rival else "ratings.rated_torque", question)
    return Guess("ratings.rated_torque")


def choice_of(text: str, choices: tuple[str, ...]) -> str:
    if choice := choice_in(text, choices):
        return choice
    if set(choices) == set(LOAD_CLASSES):
        letter = re.sub(r"^(?:class|classe|klasse) ", "", plain(text))
        return next((LOAD_CLASSES[row.index(letter)] for row in _CLASS_LETTERS if letter in row), "")
    return ""
