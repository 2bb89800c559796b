"""Column and table names for people."""

from django.db.models import Model
from django.utils.html import format_html
from django.utils.text import capfirst, slugify

from catalogue.importing.columns import Column

UNITS = {"rpm": "rpm", "kw": "kW", "mm": "mm", "kg": "kg", "kgm2": "kg·m²", "kgcm2": "kg·cm²", "c": "°C"}


def column_label(column: Column, force_unit: str) -> str:
    words, unit = str(column.field.verbose_name), column.unit(force_unit)
    stem, _, suffix = words.rpartition(" ")
    if stem and suffix in UNITS:
        words, unit = stem, UNITS[suffix]
    words = words if len(words) == 1 else str(capfirst(words))
    return f"{words} ({unit})" if unit else words


def table_label(model: type[Model]) -> str:
    return str(capfirst(model._meta.verbose_name_plural))


def table_purpose(model: type[Model]) -> str:
    return " ".join((model.__doc__ or "").split())


def badge(state: str) -> str:
    return format_html('<span class="badge {}">{}</span>', slugify(state), state)
