"""Column and table names for people."""

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.db.models import Model
from django.utils.html import format_html
from django.utils.text import capfirst, slugify
from django.utils.translation import gettext as _

from catalogue.importing.columns import Column
from catalogue.models import Line
from catalogue.translation import in_english

UNITS = {"rpm": "rpm", "kw": "kW", "mm": "mm", "kg": "kg", "kgm2": "kg·m²", "kgcm2": "kg·cm²", "c": "°C"}


def name_and_unit(field: Any) -> tuple[str, str]:
    """In English: "input speed" and "rpm" for `input_speed_rpm`."""
    with in_english():
        words = str(field.verbose_name)
    stem, _space, suffix = words.rpartition(" ")
    return (stem, UNITS[suffix]) if stem and suffix in UNITS else (words, "")


def purpose_of(model: type[Model]) -> str:
    return " ".join((model.__doc__ or "").split())


def table_texts() -> Iterator[str]:
    """The English of every column's label and every table's purpose, for an extractor."""
    for model in apps.get_models():
        if issubclass(model, Line):
            yield purpose_of(model)
            yield from (name_and_unit(field)[0] for field in model._meta.fields)


def column_label(column: Column, force_unit: str) -> str:
    words, unit = name_and_unit(column.field)
    words, unit = _(words), unit or column.unit(force_unit)
    words = words if len(words) == 1 else str(capfirst(words))
    return f"{words} ({unit})" if unit else words


def table_label(model: type[Model]) -> str:
    return str(capfirst(model._meta.verbose_name_plural))


def table_purpose(model: type[Model]) -> str:
    return _(purpose_of(model))


def badge(state: str) -> str:
    return format_html('<span class="badge {}">{}</span>', slugify(state), _(state))
