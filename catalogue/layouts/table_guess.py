"""Our guess at which table a sheet holds."""

import re

from django.utils.translation import gettext as _

from catalogue.layouts.destinations import Destination, Destinations
from catalogue.layouts.guesses import RADIALS, TORQUES, Evidence, Guess
from catalogue.layouts.vocabulary import AXES, heading, plain

_SYMBOL = re.compile(r"[^\W\d]{1,2}\d?( \S+)?")
_MEASURES = {*TORQUES, *RADIALS, "power", "motor_power", "thermal_power", "efficiency", "service_factor"}


def destination_of(seen: Evidence, destinations: Destinations) -> Guess:
    named = heading(plain(seen.name)).concept
    guess = _by_marks(seen.concepts) or ("size" in seen.concepts and _by_size(seen, named, destinations))
    if not guess and seen.concepts & TORQUES and seen.concepts & {"ratio", "nominal_ratio"}:
        guess = _rated(seen.concepts)
    if not guess and "frame" in seen.concepts and seen.concepts & {"power", "motor_power"}:
        guess = Guess("motors")
    if not guess and seen.concepts & RADIALS and not seen.concepts & {"element", "factor", "ratio"}:
        guess = Guess("shaft_loads")
    if guess and guess.value in destinations.all:
        return guess
    return _factor_table(seen, named, destinations)


def _by_marks(concepts: frozenset[str]) -> Guess | None:
    if concepts & _MEASURES - {"torque", "service_factor"} or "size" not in concepts:
        return None
    if concepts >= {"marks", "frame"} or ("frame lists" in concepts and concepts & {"frame", "ratio"}):
        return Guess("motor_fits")
    return Guess("referrals") if concepts >= {"marks", "cases"} else None


def _rated(concepts: frozenset[str]) -> Guess:
    if concepts & {"service_factor", "factor"} and concepts & {"motor_power", "frame", "power"}:
        return Guess("gearmotors", _("Is this a table of gearmotors or of reducer ratings?") * (concepts >= TORQUES))
    return Guess("ratings")


def _by_size(seen: Evidence, named: str, destinations: Destinations) -> Guess | None:
    concepts, symbols = seen.concepts, {each.bare for each in seen.headings}
    drawn = sum(bool(_SYMBOL.fullmatch(symbol)) for symbol in symbols)
    measured = {each.unit.quantity for each in seen.headings if each.unit} - {"length", "mass"}
    loaded = measured or concepts >= {"ratio", "output_speed"} or concepts & {"rated_torque", *RADIALS}
    if not loaded and (re.search(r"dimens|abmess|encombr", plain(seen.name)) or drawn > 4):
        return Guess("dimensions")
    if concepts & {*TORQUES, "peak_torque"}:
        return _rated(concepts)
    if concepts >= {"diameter", "length"} or ({"a", "b"} <= symbols and (concepts & RADIALS or len(symbols) < 8)):
        return Guess("shafts")
    own_table = "efficiency" in destinations.all and "size" in destinations.all["efficiency"].context
    one_thrust = "output_thrust_n" in destinations.all and not concepts & {"output_speed", "input_speed"}
    for key, signs in (
        ("thermal", {"thermal_power"}),
        ("ratings" if "ratio" in concepts else "shaft_loads", RADIALS),
        ("output_thrust_n" if one_thrust else "shaft_loads", {"thrust"}),
        ("efficiency" if own_table else "ratings", {"efficiency"}),
        ("oil", {"oil"}),
        ("masses", {"mass"}),
    ):
        if concepts & signs or (named in signs and concepts <= {*AXES, "power", "cases"}):
            return Guess(key)
    if any(each.concept == "input_speed" and each.highest for each in seen.headings) and "ratio" not in concepts:
        return Guess("max_input_rpm")
    return None


def _factor_table(seen: Evidence, named: str, destinations: Destinations) -> Guess:
    axes, question = seen.concepts & AXES, _("Which table does this sheet hold?")
    signs = {*seen.concepts, named} - AXES
    tables = [each for each in destinations.all.values() if each.table == "factors" and axes <= set(each.context)]
    words = [plain(seen.name), *(plain(each.text) for each in seen.headings)]
    if "inertia" in signs:
        tables = [each for each in tables if "inertia" in each.key]
    elif any(re.search(r"therm|termic|warme", text) for text in words):
        tables = [each for each in tables if "thermal" in each.key] or tables
    elif "service_factor" in signs:
        tables = [each for each in tables if "service" in each.label.casefold()] or tables
    if not axes or (axes & {"size", "ratio"} and not signs & {"efficiency"}):
        return Guess("ratings" if axes >= {"size", "ratio"} else "", question)
    best = [each for each in tables if _fit(each, axes) == max(_fit(other, axes) for other in tables)]
    lookups = destinations.all.get("service_lookups")
    if not best and lookups and axes <= set(lookups.context):
        return Guess(lookups.key, "" if "service_factor" in signs or "load_class" in axes else question)
    return Guess(best[0].key if best else "", "" if len(best) == 1 else question)


def _fit(table: Destination, axes: frozenset[str]) -> tuple[bool, bool, bool]:
    """Whether the sheet has all that the table needs, whether it has its x, and whether it has its key."""
    stated = {column for concept, column in table.context.items() if concept in axes}
    has_x = "x" in stated or "x" not in table.context.values()
    return axes >= set(table.needs), has_x, bool(table.needs) and "key" in stated
