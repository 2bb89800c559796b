"""Prose that can be translated and shown in US units later, made where there is no Django.

docs/architecture.md, under "Messages", says how to write a template.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache, partial
from string import Formatter
from typing import Any, NamedTuple, Self

from catalogue.figures import figure

UNITS = ("N·m", "N", "kW", "mm", "m", "°C", "kg·m²", "m/s", "kg")
"""The units that a placeholder may name: those that differ in the US."""
OUTCOME = ("demand", "sign", "limit")
"""The placeholders of a formula that its check fills in."""

_NUMBERS = frozenset({float, int})
_UNIT = "|".join(map(re.escape, UNITS))
_SPEC = re.compile(rf"(?:~(?P<digits>\d)|(?P<format>[^ ]+?)(?= |$))?? ?(?:(?P<unit>{_UNIT})|\((?P<bare>{_UNIT})\))?")


class Placeholder(NamedTuple):
    format: str
    """Python's; with none, a number is shown as a `figure` of `digits`."""
    digits: int
    unit: str


Show = Callable[[Any], str]
Shower = Callable[[Placeholder], tuple[Show, str]]
"""For a placeholder, how to show its value, and the symbol of its unit."""
Compiled = tuple[str, tuple[tuple[str, Show], ...]]
"""A format string, and for each of its places the argument's name and how to show it."""


class Message(str):
    """A whole sentence in English, which keeps its template and named arguments for `presentation` to word again."""

    __slots__ = ("arguments", "template")
    template: str
    arguments: dict[str, Any]

    def __new__(cls, template: str, /, **arguments: Any) -> Self:
        english = filled_in(_in_english(template), arguments) if "{" in template or "}" in template else template
        message = str.__new__(cls, english)
        message.template, message.arguments = template, arguments
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.arguments

    def __str__(self) -> Self:
        """So that `str(error)` gives back the message that was raised."""
        return self


class Wording(str):
    """A template that is filled in later, with figures in the order in which it first names them.

    `us` stands in for it in US units, where a formula has another constant there.
    """

    __slots__ = ("_by_position", "_english", "names", "us")
    _english: Compiled
    _by_position: list[tuple[int, Show]]
    names: tuple[str, ...]
    us: "Wording | None"

    def __new__(cls, template: str, /, us: "Wording | None" = None) -> Self:
        wording = super().__new__(cls, template)
        names = (name for _, name, _, _ in Formatter().parse(template) if name and name not in OUTCOME)
        wording.names, wording.us = tuple(dict.fromkeys(names)), us
        wording._english = compiled(template, as_written)
        wording._by_position = [((*OUTCOME, *wording.names).index(name), show) for name, show in wording._english[1]]
        return wording

    def __reduce__(self) -> tuple[type[Self], tuple[str, "Wording | None"]]:
        return type(self), (str(self), self.us)

    def __deepcopy__(self, memo: object) -> Self:
        return self

    @lru_cache(maxsize=2048, typed=True)  # noqa: B019 (wordings are constants)
    def __call__(self, *figures: Any) -> Message:
        """Remembered, since the candidates of a selection say the same few things many times."""
        return self.filled(figures, {})

    def in_english(self, *values: Any) -> str:
        """Plain text from the `OUTCOME` and then the figures, for a reply with hundreds of formulas."""
        return self._english[0].format(*[show(values[position]) for position, show in self._by_position])

    def filled(self, figures: Sequence[Any], outcome: dict[str, Any]) -> Message:
        """`outcome` becomes the message's arguments."""
        outcome.update(zip(self.names, figures))  # noqa: B905 (a check may hold figures that its formula leaves out)
        message = str.__new__(Message, filled_in(self._english, outcome))
        message.template, message.arguments = self, outcome
        return message


@lru_cache(maxsize=1024, typed=True)
def joined(separator: str, *parts: str) -> Message:
    """Sentences one after another, or the items of a list, without the empty ones. Each stays a message."""
    named = {f"part{place}": part for place, part in enumerate(filter(None, parts))}
    return Message(separator.join(f"{{{name}}}" for name in named), **named)


def compiled(template: str, shower: Shower) -> Compiled:
    """Placeholders in Python's own syntax, such as `{speed:g}`, are left to `str.format`."""
    text, places = "", list[tuple[str, Show]]()
    for literal, name, spec, conversion in Formatter().parse(template):
        text += literal.replace("{", "{{").replace("}", "}}")
        if name is None:
            continue
        parts = _SPEC.fullmatch(spec or "")
        unit = parts and (parts["unit"] or parts["bare"])
        if parts and name.isidentifier() and not conversion and (unit or not parts["format"]):
            show, symbol = shower(Placeholder(parts["format"] or "", int(parts["digits"] or 4), unit or ""))
            after = f" {symbol}" if parts["unit"] else ""
        else:
            name, path = re.split(r"(?=[.\[]|$)", name, maxsplit=1)
            show, after = f"{{0{path}{f'!{conversion}' if conversion else ''}:{spec}}}".format, ""
        text += f"{{}}{after}"
        places.append((name, show))
    return text, tuple(places)


def filled_in(template: Compiled, arguments: Mapping[str, Any]) -> str:
    text, places = template
    return text.format(*[show(arguments[name]) for name, show in places])


def as_written(place: Placeholder) -> tuple[Show, str]:
    """Shows a figure in its metric unit, and any other argument as it is."""
    if place.format:
        return f"{{:{place.format}}}".format, place.unit
    number: Show = figure if place.digits == 4 else partial(figure, digits=place.digits)
    return number if place.unit else lambda value: number(value) if type(value) in _NUMBERS else value, place.unit


@lru_cache(maxsize=4096)
def _in_english(template: str) -> Compiled:
    return compiled(template, as_written)
