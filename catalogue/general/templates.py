"""The language of order code templates, such as `{series} {size:3} [{version}] {ratio:,}`. It is never evaluated."""

import re
from dataclasses import dataclass
from functools import lru_cache

from catalogue.messages import Message, joined

MAX_LENGTH = 200
FIELDS = {
    "series": Message("The series"),
    "size": Message("The size"),
    "ratio": Message("The ratio; the nominal one, where the ratings give it"),
    "version": Message("The version chosen"),
    "shaft": Message("The shaft chosen"),
    "mounting": Message("The mounting position"),
    "bearings": Message("The bearings chosen"),
    "extras": Message("The accessories chosen"),
    "frame": Message("The motor's frame, such as 90L"),
    "frame_height": Message("The frame's height, such as 90"),
    "poles": Message("The motor's poles"),
    "power": Message("The motor's power in kW"),
    "flange": Message("The motor flange, from the table of frames that fit"),
}
OPTION_GROUPS = {"version": "version", "shaft": "shaft", "mounting": "mounting", "bearings": "bearings"} | {
    "extras": "extra"
}
"""The fields that hold options, each with its group."""
MOTOR_FIELDS = frozenset({"frame", "frame_height", "poles", "power", "flange"})
NEEDED = ("size", "ratio")

_PADDED, _DECIMAL = ("size", "frame_height", "ratio", "power", "poles"), ("size", "ratio", "power")
_TOKEN = re.compile(r"\{[^{}\[\]]*\}|[{}\[\]]|[^{}\[\]]+")
_FORMAT = re.compile(r"(?:0?(?P<width>[1-9]))?(?:(?P<mark>[.,])(?P<decimals>[0-4])?)?")
_FIRST_DIGITS = re.compile(r"[0-9]+")


class TemplateError(ValueError):
    """The template cannot be used. The message says what to change."""


@dataclass(frozen=True, slots=True)
class Field:
    name: str
    width: int = 0
    """The digits before the decimal mark, made up with zeros."""
    mark: str = "."
    decimals: int | None = None

    def written(self, value: str | float) -> str:
        if not isinstance(value, str):
            value = f"{value:.10g}" if self.decimals is None else f"{value:.{self.decimals}f}"
        if self.width:
            value = _FIRST_DIGITS.sub(lambda digits: digits[0].lstrip("0").zfill(self.width), value, count=1)
        return value.replace(".", self.mark)


@dataclass(frozen=True, slots=True)
class Stretch:
    """A run of text and fields. An optional one is left out where any of its fields is empty."""

    parts: tuple[str | Field, ...]
    optional: bool

    @property
    def names(self) -> set[str]:
        return {part.name for part in self.parts if isinstance(part, Field)}


@lru_cache(maxsize=256)
def parse(template: str) -> tuple[Stretch, ...]:
    """Raises `TemplateError`."""
    if len(template) > MAX_LENGTH:
        raise TemplateError(Message("A template has at most {most} characters.", most=MAX_LENGTH))
    stretches: list[Stretch] = []
    parts: list[str | Field] = []
    optional = False
    for token in _TOKEN.findall(template):
        if token in ("{", "}"):
            raise TemplateError(Message("A curly bracket has no partner."))
        if token in ("[", "]"):
            if optional == (token == "["):
                raise TemplateError(Message("Square brackets come in pairs, and one pair cannot hold another."))
            stretches.append(Stretch(tuple(parts), optional))
            parts, optional = [], not optional
        else:
            parts.append(_field(token[1:-1]) if token.startswith("{") else token)
    if optional:
        raise TemplateError(Message("Square brackets come in pairs, and one pair cannot hold another."))
    stretches.append(Stretch(tuple(parts), False))
    if any(stretch.optional and not stretch.names for stretch in stretches):
        raise TemplateError(Message("Square brackets need a field, which decides whether their part is written."))
    for name in NEEDED:
        if not any(name in stretch.names and not stretch.optional for stretch in stretches):
            raise TemplateError(Message("The template needs {field}, outside square brackets.", field=f"{{{name}}}"))
    return tuple(stretch for stretch in stretches if stretch.parts)


def _field(text: str) -> Field:
    name, _, spec = (part.strip() for part in text.partition(":"))
    if (name := name.lower()) not in FIELDS:
        known = joined(", ", *FIELDS)
        raise TemplateError(Message("There is no field “{name}”. The fields are: {known}.", name=name, known=known))
    if not spec:
        return Field(name)
    found = _FORMAT.fullmatch(spec)
    if not found or name not in _PADDED or (found["mark"] and name not in _DECIMAL):
        raise TemplateError(
            Message(
                "“{spec}” is no format for {name}. A number takes a count of digits (3), a decimal comma (,),"
                " or a decimal mark with a count of decimals (,2).",
                spec=spec,
                name=name,
            )
        )
    decimals = int(found["decimals"]) if found["decimals"] else None
    return Field(name, int(found["width"] or 0), found["mark"] or ".", decimals)
