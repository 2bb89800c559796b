"""What to suggest for a name that is not known. Following a hint must never change a figure's unit. No Django."""

import re
from collections.abc import Mapping
from difflib import SequenceMatcher, get_close_matches

from catalogue.messages import Message
from catalogue.unit_names import unit_named

_WORD = re.compile(r"[^\W_]+|[%\"]")
_LOAD = re.compile(r"(?<=radial|thrust)[ _](?:load|force)")
_EXCLUSIVE = (
    {"radial", "thrust", "torque", "power", "speed", "inertia"},
    {"input", "output", "brake", "breakaway", "peak", "emergency", "starting"},
    {"min", "max"},
)


def nearest_name(typed: str, units: Mapping[str, str]) -> str | None:
    """The most alike of the names, which `units` maps to their units. Of two spellings, the one in the typed unit."""
    by_words = {"_".join(_words(name)): name for name in reversed(list(units))}
    close = [by_words[key] for key in get_close_matches("_".join(_words(typed)), by_words, 8)]
    close = [name for name in close if not _is_opposite(typed, name)][:3]
    same_stem = (name for name in close if _words(name)[:2] == _words(close[0])[:2] and keeps_unit(typed, name))
    return next(same_stem, close[0]) if close and units[close[0]] else next(iter(close), None)


def keeps_unit(typed: str, name: str) -> bool:
    """Whether the two differ by slips of the pen alone, and not in the words that may be a unit."""
    ours, theirs = _words(name), _words(typed)
    if len(ours) != len(theirs):
        return "".join(ours) == "".join(theirs)
    return all(our == their or _is_slip(their, our) for our, their in zip(ours, theirs, strict=True))


def lacks_unit(typed: str, name: str) -> bool:
    """Whether it is the name with its unit left off."""
    *stem, last = _words(name)
    return unit_named(last) is not None and keeps_unit(typed, " ".join(stem))


def unit_warning(name: str, unit: str) -> Message:
    return Message("The nearest is {name}, in {unit}: convert the figure, do not just rename it.", name=name, unit=unit)


def _is_opposite(typed: str, name: str) -> bool:
    """Whether the two name different things, however alike they are spelt."""
    ours, theirs = set(_words(name)), set(_words(typed))
    return any(ours & words and theirs & words and not ours & theirs & words for words in _EXCLUSIVE)


def _is_slip(typed: str, word: str) -> bool:
    return not unit_named(word) and not unit_named(typed) and SequenceMatcher(None, typed, word).ratio() >= 0.7


def _words(name: str) -> list[str]:
    """An axial load is a thrust, and a radial load is `radial` in a field's name."""
    return _WORD.findall(_LOAD.sub("", name[:60].casefold().replace("axial", "thrust")))
