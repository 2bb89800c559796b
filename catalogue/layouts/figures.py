"""One printed cell, taken apart: `72,2*`, `1,5 kN`, `25 k6`, `≤ 10`."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from catalogue.layouts.units import Unit, unit_named

NUMBER = r"(?:\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)*|[.,]\d+)"
_SIGNED = rf"[-+−]?{NUMBER}"
_MARK = r"\(\*+\)|\*+|[†‡§•■▲●◆]+|[¹²³⁴⁵⁶⁷⁸⁹]⁾?|⁽[¹²³⁴⁵⁶⁷⁸⁹]⁾|\([1-9a-z]\)|(?<![^ ])[1-9a-z]\)"
_MARKS = re.compile(rf"^(?:{_MARK})|(?<![⁻m])(?:{_MARK})$|(?<=Nm)(?:{_MARK})$")
_FIGURE = re.compile(rf"({_SIGNED}) ?(.*)")
_BRACKETED = re.compile(rf"[(\[] ?({NUMBER}) ?[)\]]")
_DIMENSION = re.compile(rf"(M|[Øø⌀∅] ?)?({NUMBER}) ?((?:js|JS|[a-hj-npA-HJ-NP])\d{{1,2}}|[x×] ?{NUMBER})? ?(\(.+\))?")
_DASH = re.compile(r"[-–—−‒_/.·…]+|n\.? ?/?[ad]\.?", re.IGNORECASE)
_DITTOS = frozenset({"〃", '"', "''", "”", "“", "„", "»", "idem", "id.", "ditto", "dto.", "dito"})
_UP_TO = r"≤|<=|=<|up to|to|max\.?|fino a|bis(?: zu)?|jusqu['’]à"
_BAND = re.compile(
    rf"(?:(?P<below><|under|below|unter)|{_UP_TO}"
    rf"|(?:>|≥|from |da |von |de )? ?{_SIGNED} ?[^\d\s<≤]{{0,3}}? ?(?:[-–—÷…~]|\.{{2,3}}|to|a|à|bis|(?P<short><)|≤)"
    rf"|{_SIGNED} ?[<≤] ?[^\d<≤]+ ?(?:(?P<stop><)|≤)|[^\d<≤]{{1,3}}(?:(?P<under><)|≤))"
    rf" ?(?P<upper>{_SIGNED}) ?(?P<unit>.*)",
    re.IGNORECASE,
)
_ABOVE = re.compile(
    rf"(?:[^\d>≥]{{0,3}}(?:>=?|≥)|over|above|oltre|über|plus de) ?{_SIGNED} ?\D*|{NUMBER} ?\+", re.IGNORECASE
)
_FRACTION = re.compile(
    r"(?<![\w.,/])(?:(?:(?P<whole>[1-7])[ -]?)?(?P<glyph>[¼½¾⅓⅛])"
    r"|(?:(?P<units>[1-7])[ -])?(?P<over>[1-7])/(?P<under>\d\d?)"
    r"|(?P<point>\.\d+))(?= ?hp\b)",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Figure:
    number: str
    """As printed, since the decimal mark is settled for the sheet as a whole."""
    unit: Unit | None = None
    mark: str = ""
    """A footnote's mark, or `( )` for a figure in brackets."""
    remark: str = ""
    """What is printed with a dimension: a tolerance, a thread or an alternative."""
    excluded: bool = False
    """The figure ends a band that stops short of it."""


def without_fractions(text: str) -> str:
    """A power as US catalogues print it, `1-1/2 hp`, `¾ hp` or `.75 hp`, with a plain decimal."""

    def decimal(found: re.Match[str]) -> str:
        if found["point"]:
            return f"0{found['point']}"
        if found["glyph"]:
            return f"{int(found['whole'] or 0) + unicodedata.numeric(found['glyph']):.3g}"
        over, under = int(found["over"]), int(found["under"])
        if over >= under or (over > 1 and (over, under) not in ((2, 3), (3, 4), (3, 8))):
            return found[0]  # Two powers.
        return f"{int(found['units'] or 0) + over / under:.3g}"

    return _FRACTION.sub(decimal, text)


def is_dash(text: str) -> bool:
    return bool(_DASH.fullmatch(text))


def is_mark_alone(text: str) -> bool:
    return bool(_MARKS.fullmatch(text))


def is_ditto(text: str) -> bool:
    return text.casefold() in _DITTOS


@lru_cache(maxsize=4096)
def without_mark(text: str) -> tuple[str, str]:
    """The text, and the footnote mark that stood before or after it."""
    found = _MARKS.search(text)
    if not found or found[0] == text:
        return text, ""
    return _MARKS.sub("", text).strip(), found[0]


def footnote(text: str) -> tuple[str, str] | None:
    """The mark and the words of a line such as `* Thermal limit`."""
    found = _MARKS.match(text)
    words = text[found.end() :].strip(" =:") if found else ""
    return (found[0], words) if found and re.search(r"[^\W\d]{3}", words) else None


@lru_cache(maxsize=65536)
def figure_in(text: str) -> Figure | None:
    if len(text) > 60:
        return None
    if bracketed := _BRACKETED.fullmatch(text):
        return Figure(bracketed[1], mark="( )")
    text, mark = without_mark(without_fractions(text))
    found = _FIGURE.fullmatch(text)
    if not found:
        return None
    unit = unit_named(found[2]) if found[2] else None
    return Figure(found[1], unit, mark) if unit or not found[2] else None


def dimension_in(text: str) -> Figure | None:
    bare, mark = without_mark(text)
    if found := _DIMENSION.fullmatch(bare):
        return Figure(found[2], mark=mark, remark=bare if found[1] == "M" or found[3] or found[4] else "")
    return figure_in(text)


@lru_cache(maxsize=4096)
def band_in(text: str) -> Figure | None:
    """A figure, or the upper end of a band such as `10–30` or `< 8 h`."""
    if figure := figure_in(text):
        return figure
    found = _BAND.fullmatch(without_mark(text)[0]) if len(text) <= 60 else None
    if not found or (found["unit"] and not unit_named(found["unit"])):
        return None
    excluded = any(found[name] for name in ("below", "short", "stop", "under"))
    return Figure(found["upper"], unit_named(found["unit"]), excluded=excluded)


def is_open_band(text: str) -> bool:
    return len(text) <= 60 and bool(_ABOVE.fullmatch(text))
