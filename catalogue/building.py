"""From stored rows to a snapshot: withheld rows are set apart, lists become tuples, and forces become newtons."""

from collections.abc import Callable, Iterable
from functools import cache
from itertools import filterfalse
from typing import Any

from catalogue import snapshot
from catalogue.importing.columns import NEWTONS
from catalogue.models import AngleLoad, Family, Revision, Row, Values
from catalogue.models.fields import Force, NumberList, TextList, Torque, split_list
from catalogue.storage import data_fields
from catalogue.tables import TABLES


def build_catalogue(
    family: Family, revision: Revision, tables: Iterable[tuple[str, list[Values]]], *, shipped: bool = False
) -> snapshot.Catalogue:
    rows: dict[str, Any] = {}
    withheld: dict[str, Any] = {}
    for name, stored in tables:
        model = TABLES[name]
        rows[name] = _snapshot_rows(model, filter(model.is_usable, stored), family.force_unit)
        if holes := _snapshot_rows(model, filterfalse(model.is_usable, stored), family.force_unit):
            withheld[name] = holes
    return snapshot.Catalogue(
        slug=family.slug,
        name=family.name,
        procedure=family.procedure,
        maker=family.maker.name,
        kind=family.kind,
        source=family.source,
        revision=revision.label,
        revision_id=revision.pk,
        draft=revision.is_draft,
        notice=revision.notice,
        shipped=shipped,
        withheld=withheld,
        withheld_factors=frozenset((cell.table, cell.key) for cell in withheld.get("factors", ())),
        **rows,
    )


def _snapshot_rows(model: type[Row], rows: Iterable[Values], force_unit: str) -> tuple[snapshot.Row, ...]:
    row_class = getattr(snapshot, model.__name__)
    conversions = _conversions(model, NEWTONS[force_unit])
    # Rows share their repeated names and figures, to save memory.
    shared: dict[str, dict[Any, Any]] = {name: {} for name in conversions}
    built = []
    for stored in rows:
        values = {"id": stored["id"]}
        for name, convert in conversions.items():
            value, seen = stored[name], shared[name]
            if value not in seen:
                seen[value] = None if value is None else convert(value)
            values[name] = seen[value]
        if model is AngleLoad:
            for group in ("radial_a", "radial_b"):
                values[group] = tuple(values.pop(f"{group}_{angle}") for angle in snapshot.ANGLES_DEG)
        built.append(row_class(**values))
    return tuple(built)


@cache
def _conversions(model: type[Row], newtons: int) -> dict[str, Callable[[Any], Any]]:
    def conversion(field: object) -> Callable[[Any], Any]:
        if isinstance(field, Torque | Force):
            return lambda figure: float(f"{figure * newtons:.15g}")
        if isinstance(field, NumberList):
            return lambda cell: tuple(map(float, split_list(cell)))
        return split_list if isinstance(field, TextList) else lambda value: value

    return {field.name: conversion(field) for field in data_fields(model)}
