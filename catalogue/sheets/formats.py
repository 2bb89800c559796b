"""What a workbook's number format adds to a cell: a unit, a currency, a scale or a rounding."""

import locale
import operator
import re
from dataclasses import dataclass
from functools import lru_cache

from catalogue.currencies import currencies_named
from catalogue.messages import Message
from catalogue.sheets.cells import Cell, Labelled, Rounded, Unreadable, number_text, text_cell, tidy

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].?|general|e[+-][0#]+|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+(?:\.\d+)?)\]")
_CURRENCY = re.compile(r"\[\$([^-\]]*)(?:-([^\]]*))?\]")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
_MULTIPLES = {1: re.compile(r"(?:[kK]|Tsd\.?)(?=$|[ €$£¥]|[A-Z]{3}$)"), 2: re.compile(r"(?:Mio\.?|M)(?=$|[ €$£¥])")}
_ORNAMENTS = re.compile(r"^(?:ca\.|approx\.|[-+−±~≈Ø⌀ø(\s])+|[-−)\s]+$|^[.,][-–—]+")
_GROUP_MARK = re.compile(r"(?<=[0#?])[ .,'’\u00a0\u202f](?=[0#?]{3})")


@dataclass(frozen=True, slots=True)
class _Section:
    condition: tuple[str, float] | None
    before: str
    after: str
    has_digits: bool = True
    decimals: int | None = None
    thousands: int = 0
    """How often the figure is divided by 1,000 before it is shown."""
    percent: bool = False
    garbled: bool = False
    """Text among the digits, which can make 30 look like 3.0."""

    def holds_for(self, value: float) -> bool:
        return self.condition is None or _COMPARE.get(self.condition[0], operator.ne)(value, self.condition[1])


@dataclass(frozen=True, slots=True)
class NumberFormat:
    sections: tuple[_Section, ...]
    around_text: tuple[str, str] | None

    @property
    def adds_text(self) -> bool:
        return any(section.has_digits and (section.before or section.after) for section in self.sections)

    def text(self, text: str) -> str:
        return text.join(self.around_text) if self.around_text and text else text

    def number(self, value: float) -> Cell:
        section = self._section_for(value)
        before, after = section.before, section.after
        if not section.has_digits:
            if value == 0 and (not any(map(str.isalpha, before)) or currencies_named(before)):
                return value
            return text_cell(before) or _misleading(value)
        if section.garbled or (section.thousands and not (before or after)):
            return _misleading(value)
        shown = value * (100 if section.percent else 1) / 1000**section.thousands
        if before or after:
            return Labelled(shown, before, after, value, section.decimals)
        if section.decimals is not None and round(value, section.decimals) != value:
            return Rounded(value, section.decimals)
        return value

    def _section_for(self, value: float) -> _Section:
        sections = self.sections
        if any(section.condition for section in sections):
            return next((section for section in sections if section.holds_for(value)), sections[-1])
        place = 1 if value < 0 else 2 if value == 0 else 0
        return sections[place if place < len(sections) else 0]


def _misleading(value: float) -> Unreadable:
    return Unreadable(
        Message(
            "The cell holds {number}, but its format shows something else. Format it as a plain number.",
            number=number_text(value),
        )
    )


@lru_cache(maxsize=1024)
def number_format(code: str) -> NumberFormat | None:
    """None for the formats that show a cell as it is."""
    if code.casefold() in ("", "general", "@"):
        return None
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    around_text = None
    if "@" in parts[-1]:
        at = parts[-1].index("@")
        before, after = ("".join(map(_literal, side)) for side in (parts[-1][:at], parts[-1][at + 1 :]))
        around_text = (before, after) if (before + after).strip() else None
        parts[-1][at] = "General"
        parts = parts[:-1] or parts
    return NumberFormat(tuple(map(_section, parts[:3])), around_text)


def _section(tokens: list[str]) -> _Section:
    condition = next(((found[1], float(found[2])) for found in map(_CONDITION.fullmatch, tokens) if found), None)
    places = [place for place, token in enumerate(tokens) if _is_digit(token)]
    if not places:
        return _Section(condition, _words(tokens), "", has_digits=False)
    first, end = places[0], places[-1] + 1
    first -= tokens[first - 1 : first] == ["."]
    end += tokens[end : end + 1] == ["."]
    thousands = next((count for count, token in enumerate(tokens[end:]) if token != ","), len(tokens) - end)
    before, after = _words(tokens[:first]), _words(tokens[end + thousands :])
    digits = tokens[first:end]
    thousands += "".join(digits).count(",.")
    if thousands in _MULTIPLES and (multiple := _MULTIPLES[thousands].match(after)):
        # "12k" for 12,000 says what the cell holds.
        return _Section(condition, before, after[multiple.end() :].strip(), garbled=_is_garbled(digits))
    fraction = digits[digits.index(".") + 1 :] if "." in digits else []
    fixed = "/" not in digits and not any(token[0].isalpha() for token in digits)
    decimals = sum(map(_is_digit, fraction)) if fixed else None
    return _Section(condition, before, after, True, decimals, thousands, "%" in tokens, _is_garbled(digits))


def _is_digit(token: str) -> bool:
    return token in ("0", "#", "?") or token[:2].casefold() in ("ge", "e+", "e-")


def _is_garbled(digits: list[str]) -> bool:
    pattern = "".join("0" if _is_digit(token) or token in ".,/" else _literal(token) for token in digits)
    return "/" not in digits and bool(_GROUP_MARK.sub("", pattern).strip("0"))


def _words(tokens: list[str]) -> str:
    return _ORNAMENTS.sub("", tidy("".join(map(_literal, tokens)))).strip()


def _literal(token: str) -> str:
    if currency := _CURRENCY.fullmatch(token):
        return _currency(currency[1], currency[2] or "")
    if token[0] in "[_*":  # A colour, a condition or padding.
        return ""
    return token.strip('"') if token[0] == '"' else token.removeprefix("\\")


def _currency(sign: str, place: str) -> str:
    """A sign that several currencies share is settled by the format's country: `[$$-C09]` is AUD."""
    codes = currencies_named(sign)
    if re.fullmatch(r"[0-9A-Fa-f]+", place):
        place = locale.windows_locale.get(int(place, 16) & 0xFFFF, "")
    return next((code for code in codes if code[:2] == place[-2:]), sign) if len(codes) > 1 else sign
