"""Sizes however they are spelt: `KX035`, `MKX 35`, `035 055`, `KX035–KX085`."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from catalogue.layouts.figures import without_mark

_NO_SERIES = r"(?!(?i:kg|tab|table|fig|pag|page|rev|ratio|seite)\b)"
_PREFIX = _NO_SERIES + r"(?:[A-Z]{1,6}|[A-Z][a-z]{1,2})(?:[-/ ][A-Z]{1,5}){0,2}(?:\.\.)?"
_STAGES = r"(?: |(?<=\d\d)/)[1-5](?![\d.,])"
_NAME = re.compile(
    rf"(?:(?P<series>{_PREFIX})[ -]?)?(?P<size>\d+(?:\.\d+)?(?:[A-Z]{{1,2}}(?![A-Za-z\d]| \d))?(?:{_STAGES})?)"
)
_BETWEEN = re.compile(r" ?(?:(?P<range>[-–—÷…]|\.{2,3}|to|bis|à)|[,;/|&+]|and|und|et|e)? ?")
_SIZE_WORD = re.compile(r"(?i)^(?:sizes?|grandezza|gr\.|(?:bau)?grö(?:ß|ss)e|taille|taglia|typ[eo]?|modell?[oe]?)[ :]+")
_MOTOR = r"(?:[A-Z]{1,4} ?)?(?P<frame>\d{2,3} ?[A-Za-z]{0,3}?)(?:[ /-]{0,3}(?P<poles>[2468])[Pp]?)?"
_MOTOR_ALONE = re.compile(_MOTOR)
_UNIT_WITH_MOTOR = re.compile(rf"(?P<unit>.*?\d)(?: ?[-+] ?| )(?P<motor>{_MOTOR})")
_RATIO_SUFFIX = re.compile(r" ?_ ?\d+(?:[.,]\d+)?(?: [PS]\d+)?")


@dataclass(frozen=True)
class SizeName:
    series: str
    size: str
    through: "SizeName | None" = None
    """The other end, where it stands for a range."""


@lru_cache(maxsize=4096)
def size_names(printed: str) -> tuple[SizeName, ...]:
    """Each size in a cell; none unless the whole cell is sizes."""
    text = _SIZE_WORD.sub("", _RATIO_SUFFIX.sub("", without_mark(printed[:300])[0]))
    names: list[SizeName] = []
    place, ranged = 0, False
    while found := _NAME.match(text, place):
        name = SizeName((found["series"] or "").rstrip(".") or (names[-1].series if names else ""), found["size"])
        if ranged:
            names[-1] = SizeName(names[-1].series, names[-1].size, name)
        else:
            names.append(name)
        if found.end() == len(text):
            break
        between = _BETWEEN.match(text, found.end())
        if not between or not between[0] or (between[0] == "," and len(names) == 1 and _is_decimal(text)):
            return ()
        place, ranged = between.end(), bool(between["range"])
    else:
        return ()
    if len(re.findall(r"\d ?- ?\w", text)) > 1:  # 30-40-50 is a list.
        return tuple(name for part in text.split("-") for name in size_names(part.strip()))
    return tuple(names)


def _is_decimal(text: str) -> bool:
    return bool(re.fullmatch(r"\d+,\d+", text))


def looks_like_sizes(text: str) -> bool:
    """Whether no figure or symbol would be printed so."""
    names = size_names(text)
    first = names[0] if names else None
    return bool(
        first and ((first.series and len(first.size) > 1) or re.match(r"0\d", first.size) or _SIZE_WORD.match(text))
    )


def motor_in(text: str) -> tuple[str, str]:
    """The frame and the poles of `90L/4` or `BN 63B4`. What is not such a name is a frame as it stands."""
    found = _MOTOR_ALONE.fullmatch(without_mark(text)[0])
    if found and found["poles"] and text[found.start("poles") - 1].isdigit():
        return re.sub(r"^\D+", "", text), ""
    return (found["frame"].replace(" ", ""), found["poles"] or "") if found else (text, "")


def unit_and_motor(text: str) -> tuple[str, str]:
    """`QK 90.1-90L/4` as its gear unit and its motor, where it names both."""
    found = _UNIT_WITH_MOTOR.fullmatch(_RATIO_SUFFIX.sub("", without_mark(text[:100])[0]))
    if found and found["poles"] and re.search(r"\d ?[A-Za-z]", found["frame"]):
        return found["unit"], found["motor"]
    return text, ""


def _likeness(size: str) -> str:
    return re.sub(r"^\D*0*(?=\d)|\s", "", size).casefold()


def _number(size: str) -> Decimal:
    found = re.search(r"\d+(\.\d+)?", size)
    return Decimal(found[0]) if found else Decimal(0)


class KnownSizes:
    """The sizes of a draft and of the files read so far, each with the series that it is rated in."""

    def __init__(self, rated: Iterable[tuple[str, str]] = ()) -> None:
        self.series: dict[str, set[str]] = defaultdict(set)
        self._alike: dict[str, list[str]] = defaultdict(list)
        for series, size in rated:
            self.learn(series, size)

    def learn(self, series: str, size: str) -> None:
        if size not in self.series:
            self._alike[_likeness(size)].append(size)
        self.series[size].update(filter(None, [series]))

    def spelt(self, name: SizeName) -> list[str]:
        """The known sizes that the name may be. More than one is a doubt."""
        alike = self._alike.get(_likeness(name.size), [])
        for spelling in (f"{name.series}{name.size}", f"{name.series} {name.size}", name.size):
            if spelling in alike:
                return [spelling]
        return alike

    def between(self, first: SizeName, last: SizeName) -> tuple[list[str], bool]:
        """The sizes of a range, and whether it is sure: both ends are known, and no other series lies between."""
        inside = [size for size in self.series if _number(first.size) <= _number(size) <= _number(last.size)]
        if first.size.startswith("0"):  # Sizes padded to three digits are not of a kind with those of two.
            inside = [size for size in inside if len(size) == len(first.size)] or inside
        ends = [*self.spelt(first), *self.spelt(last)]
        series = {series for size in ends for series in self.series[size]}
        alike = all(not self.series[size] or self.series[size] & series for size in inside)
        return sorted(inside, key=_number), len(ends) == 2 and (alike or not first.series)

    def near(self, name: SizeName) -> list[str]:
        """Sizes that differ in a last digit alone, which often counts the stages: 050 for 055, 20 for 20 2."""
        return [
            size
            for size in self.series
            if re.split("[ /]", size)[0] == re.split("[ /]", name.size)[0]
            or (len(size) == len(name.size) > 1 and size[:-1] == name.size[:-1])
        ]
