"""Column types that the importer, the admin and the snapshot treat specially."""

from typing import Any

from django.db import models

LIST_SEPARATOR = "|"


class Number(models.FloatField):
    """A figure. Every one is nullable, since a withheld row may lack any of them."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **{"null": True, "blank": True, **kwargs})


class Torque(Number):
    """Stored as the maker prints it, in N·m or daN·m: see `Family.force_unit`."""


class Force(Number):
    """Stored as the maker prints it, in N or daN: see `Family.force_unit`."""


class TextList(models.CharField):
    """Several names in one cell, separated by `|`."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **{"max_length": 300, "blank": True, **kwargs})


class NumberList(TextList):
    """Several numbers in one cell, separated by `|`."""


def split_list(cell: str) -> tuple[str, ...]:
    return tuple(item.strip() for item in cell.split(LIST_SEPARATOR) if item.strip())
