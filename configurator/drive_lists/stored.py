"""Messages in JSON. A row is sized once, and then read in either system of units and any language."""

from functools import lru_cache
from math import isfinite
from typing import Any

from catalogue.messages import Message, Wording

TEMPLATE = "$template"


def to_stored(value: Any) -> Any:
    match value:
        case Message() if all(map(_fits_json, value.arguments.values())):
            us = getattr(value.template, "us", None)
            return {TEMPLATE: [value.template, *([us] if us else [])], **to_stored(value.arguments)}
        case dict():
            return {name: to_stored(part) for name, part in value.items()}
        case list():
            return [to_stored(part) for part in value]
    return value


def from_stored(value: Any) -> Any:
    """Plain text, which is all that the first release stored, stays as it is."""
    if isinstance(value, list):
        return [from_stored(part) for part in value]
    if not isinstance(value, dict):
        return value
    parts = {name: from_stored(part) for name, part in value.items() if name != TEMPLATE}
    return Message(_wording(*value[TEMPLATE]), **parts) if TEMPLATE in value else parts


@lru_cache(maxsize=1024)
def _wording(template: str, us: str = "") -> Wording:
    return Wording(template, Wording(us) if us else None)


def _fits_json(argument: object) -> bool:
    return isinstance(argument, str | int) or (isinstance(argument, float) and isfinite(argument))
