"""Our guess at what each heading means, with the question to ask where it is doubtful."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.layouts.cases import condition_in, frames_in, is_flange, is_tick
from catalogue.layouts.decisions import SKIP
from catalogue.layouts.destinations import Destination
from catalogue.layouts.figures import band_in, dimension_in, is_dash
from catalogue.layouts.meanings import CONTEXTS
from catalogue.layouts.roles import MOUNTING
from catalogue.layouts.sizes import looks_like_sizes, motor_in, size_names, unit_and_motor
from catalogue.layouts.vocabulary import AXES, BY_UNIT, Heading, choice_in, heading, plain
from catalogue.procedures import AIR_FLOWS, ELEMENTS, LOAD_CLASSES, PRIME_MOVERS

TORQUES = {"torque", "rated_torque"}
RADIALS = {"radial", "input_radial", "output_radial"}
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
_TELLING = 30
"""So many cells show what a column holds."""
_AIR_SPEEDS = {"indoors": 0.5, "ventilated": 1.4, "outdoors": 3.7}
_OTHER_SERVICE_FACTOR = re.compile(r"(?i)\b(?:s\.?f|f\.?[sb]|service factor)\.? ?[=:]? ?(?!1(?:[.,]0+)?(?![.,]?\d))\d")
_CLASS_LETTERS = (("a", "b", "c"), ("i", "ii", "iii"), ("u", "m", "h"), ("1", "2", "3"))


class Guess(NamedTuple):
    value: str
    doubt: str = ""


class Evidence(NamedTuple):
    """What a whole sheet shows."""

    headings: tuple[Heading, ...]
    concepts: frozenset[str]
    name: str


def most(found: Sequence[object]) -> bool:
    return 2 * sum(map(bool, found)) > len(found)


def concept_of(name: Heading, values: Sequence[str], in_matrix: bool) -> str:
    """The heading's concept, or failing that its cells'. "Motor" may stand over frames or over prime movers."""
    by_look = "" if in_matrix else concept_of_values(values)
    worded = by_look in ("prime_mover", "element", "air", "load_class") and name.concept in ("frame", "size", "duty")
    series = by_look == "size" and name.bare.isupper() and name.concept not in AXES and not name.unit
    return by_look if worded or series or not name.concept else name.concept


def signs_of(name: Heading, values: Sequence[str], in_matrix: bool) -> Iterator[str]:
    """What tells the tables that have no figures: of cases referred to the maker, and of frames that fit."""
    values = values[:_TELLING]
    if (not in_matrix and most([condition_in(text) for text in values])) or condition_in(name.text):
        yield "cases"
    if most([is_dash(text) or is_tick(text) or re.fullmatch(r"[A-Za-z!•○●□■✗✘×]{1,2}", text) for text in values]):
        yield "marks"
    if most([is_flange(text) or is_dash(text) for text in values]) and in_matrix:
        yield "marks"
    if any(len(frames_in(text)) > 1 for text in values) and most([frames_in(text) or is_dash(text) for text in values]):
        yield "frame lists"


def concept_of_values(values: Sequence[str]) -> str:
    """What cells with no heading must be, by their look."""
    values = values[:_TELLING]
    if all(re.fullmatch(r"(?!0\d)[\d.,]+", text) for text in values):
        return ""
    if most([re.match(r"(?:IEC|PAM|P) ?\d", text) and frames_in(text) for text in values]):
        return "frame"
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
    for concept, choices in (("prime_mover", PRIME_MOVERS), ("element", (*ELEMENTS, "flat_belt")), ("air", AIR_FLOWS)):
        if len(values) > 1 and most([choice_of(text, choices) for text in values]):
            return concept
    quantities = {band.unit.quantity for band in map(band_in, values) if band and band.unit}
    return BY_UNIT.get(quantities.pop(), "") if len(quantities) == 1 else ""


def context_of(name: Heading, values: Sequence[str], chosen: Destination, seen: Evidence) -> Guess:
    """For a header row of values."""
    concept = concept_of(name, values, False)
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
    concept = concept_of(name, values, in_matrix)
    if chosen.key in ("referrals", "motor_fits") and (in_matrix or concept not in ("size", "ratio")):
        return _mark_meaning(values, concept, chosen, seen, in_matrix)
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
    if concept == "input_speed" and name.highest and chosen.key in ("ratings", "thermal"):
        return Guess("ratings.max_input_speed_rpm")
    if concept in RADIALS and chosen.key == "shafts":
        return _radial_beside_constants(name, chosen)
    if concept in chosen.context and not (in_matrix and chosen.table == "factors"):
        return Guess(concept)
    if concept in TORQUES and chosen.key == "ratings":
        return _reducer_torque(name, seen)
    if concept == "rated_torque" and "torque" in seen.concepts:
        return Guess(SKIP)
    if guess := chosen.guesses.get(concept):
        vague = concept in ("speed", "radial") and chosen.key == "ratings" and f"input_{concept}" not in seen.concepts
        if guess == "shaft_loads.radial" and name.highest and not seen.concepts & {"output_speed", "input_speed"}:
            doubt = _("Does “%(heading)s” hold at mid-shaft at every speed, or is it only a cap?")
            return Guess(guess, doubt % {"heading": name.shown})
        return Guess(guess, question if vague else "")
    if concept == "mass" and chosen.key == "dimensions":
        return Guess("masses.mass_kg")
    if concept in _HARMLESS or not any(map(dimension_in, values)):
        unread = not in_matrix and not concept and not all(map(is_dash, values))
        lacking = [each for each, column in chosen.context.items() if column == "key" and each not in seen.concepts]
        if lacking and unread:
            return Guess(lacking[0])
        return Guess(SKIP, question if unread and chosen.table in ("factors", "service_lookups") else "")
    if in_matrix and not concept and chosen.main:
        named = chosen.guesses.get(heading(plain(seen.name)).concept, "")
        sure = len(chosen.figures or ()) == 1 and not (name.bare and (name.unit or chosen.table != "factors"))
        return Guess(named or f"{chosen.key}.{chosen.main}", "" if sure else question)
    missing = [each for each in chosen.needs if each not in seen.concepts and each != "series"]
    if chosen.table == "factors" and not missing and not concept and len(seen.headings) <= len(chosen.context) + 1:
        return Guess(f"{chosen.key}.value")
    return Guess(missing[0] if missing and not concept else SKIP, question)


def _mark_meaning(values: Sequence[str], concept: str, chosen: Destination, seen: Evidence, in_matrix: bool) -> Guess:
    if chosen.key == "referrals":
        return Guess("referrals.outcome")
    if most([frames_in(text) or is_dash(text) for text in values]):
        return Guess("frame" if "marks" in seen.concepts and not in_matrix else "motor_fits.frames")
    return Guess("motor_fits.flange" if in_matrix or any(map(is_flange, values)) else SKIP)


def _radial_beside_constants(name: Heading, chosen: Destination) -> Guess:
    """A cap read as the load at mid-shaft would allow too much at high speeds."""
    if "max_radial" not in (chosen.figures or ()):
        question = _("Does “%(heading)s” hold at mid-shaft at every speed, or is it only a cap to leave out?")
        return Guess(SKIP, question % {"heading": name.shown})
    question = _("Is “%(heading)s” the load allowed at mid-shaft, or a cap on it?") % {"heading": name.shown}
    return Guess("shafts.max_radial", "" if name.highest else question)


def _is_named_size(name: Heading) -> bool:
    return name.concept == "size"


def _reducer_torque(name: Heading, seen: Evidence) -> Guess:
    """M2max is one maker's rating and another's peak, and M2 beside a service factor is no rating at all."""
    others = [each for each in seen.headings if each.concept in TORQUES and each.bare != name.bare]
    if _OTHER_SERVICE_FACTOR.search(name.text):
        return Guess(SKIP, _("Is “%(heading)s” the rated torque, for service factor 1?") % {"heading": name.shown})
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
    if "no_objection" in choices:
        return "no_objection" if is_tick(text) else ""
    if choices == AIR_FLOWS and (air := re.search(r"([<≤>≥]?) ?=? ?(\d+(?:[.,]\d+)?) ?m/s", text)):
        # The factor is filed under the first of our flows that is at least as brisk as the maker's.
        speed = float(air[2].replace(",", "."))
        if air[1] in ("<", "≤"):
            return "still" if speed <= 0.5 else ""
        return next((flow for flow, least in _AIR_SPEEDS.items() if speed <= least), "")
    if choice := choice_in(text, choices):
        return choice
    if set(choices) == set(LOAD_CLASSES):
        letter = re.sub(r"^(?:class|classe|klasse) ", "", plain(text))
        return next((LOAD_CLASSES[row.index(letter)] for row in _CLASS_LETTERS if letter in row), "")
    return ""
