"""The choices that follow from a general family's tables, where staff have listed no options of that group."""

from collections.abc import Iterator
from typing import Any

from catalogue.messages import Message
from catalogue.procedures import GENERAL, MOUNTINGS
from catalogue.snapshot import Catalogue, Option


def all_options(catalogue: Catalogue) -> tuple[Option, ...]:
    """The listed options, and the implied ones."""
    if catalogue.procedure != GENERAL:
        return catalogue.options
    listed = {option.group for option in _with_withheld(catalogue, "options")}
    implied = (*_shafts(catalogue), *_positions(catalogue))
    return (*catalogue.options, *(option for option in implied if option.group not in listed))


def _with_withheld(catalogue: Catalogue, table: str) -> tuple[Any, ...]:
    """Withholding a row must not change which shaft or position a unit is taken to have."""
    return (*getattr(catalogue, table), *catalogue.withheld.get(table, ()))


def _shafts(catalogue: Catalogue) -> Iterator[Option]:
    rated = (*_with_withheld(catalogue, "ratings"), *_with_withheld(catalogue, "gearmotors"))
    loads = _with_withheld(catalogue, "shaft_loads")
    solid = {row.size for row in rated if row.output_radial} | {row.size for row in loads if row.shaft == "output"}
    hollow = {row.size for row in rated if row.output_radial_hollow} | {r.size for r in loads if r.shaft == "hollow"}
    for sizes, is_hollow, standard in (
        (solid & hollow, False, True),
        (solid & hollow, True, False),
        (hollow - solid, True, True),
    ):
        if sizes:
            yield Option(
                group="shaft",
                code="hollow" if is_hollow else "solid",
                label=Message("Hollow output shaft") if is_hollow else Message("Solid output shaft"),
                designation="hollow shaft" if is_hollow else "solid shaft",
                sizes=tuple(sorted(sizes)),
                hollow=is_hollow,
                standard=standard,
            )


def _positions(catalogue: Catalogue) -> Iterator[Option]:
    rated = {cell.key for cell in _with_withheld(catalogue, "factors") if cell.table == "thermal_mounting_factor"}
    anywhere = any(row.step == "mounting" and row.no_such_check for row in catalogue.steps)
    for code in MOUNTINGS if rated or anywhere else ():
        if code in rated or code == "B3" or not rated or "" in rated:
            yield Option(
                group="mounting", code=code, label=code, designation=code, stands_for=(code,), standard=code == "B3"
            )
