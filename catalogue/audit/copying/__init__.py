"""Finds copying errors in a range of which nothing is known but its own figures.

The rules for the shipped procedures lean on how regular those makers' tables are. Other makers' torques zigzag and
their radial loads dip, so here only physics or a gross departure is an error.
"""

from dataclasses import replace

from catalogue.audit.copying import capacities, columns, loads, powers, repeats, rows
from catalogue.audit.copying.doubts import TABLES, Doubt, folded
from catalogue.audit.findings import Findings
from catalogue.audit.measures import Scale
from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue

_WITHIN_TABLES = (repeats.check, powers.identities, rows.check, columns.check, powers.efficiencies, columns.sizes)
_ACROSS_TABLES = (capacities.check, loads.check)


def check(catalogue: Catalogue, scale: Scale) -> Findings:
    if catalogue.procedure != GENERAL:
        # Warnings only, so that whatever an earlier release published can be published again.
        return folded([doubt._replace(severity="warning") for doubt in repeats.check(catalogue)], catalogue)
    doubts: list[Doubt] = []
    for rule in _WITHIN_TABLES:
        doubts += rule(_without_errors(catalogue, doubts))
    for comparison in _ACROSS_TABLES:
        doubts += comparison(_without_errors(catalogue, doubts), {doubt.row for doubt in doubts})
    return folded(_without_echoes(doubts), catalogue)


def _without_echoes(doubts: list[Doubt]) -> list[Doubt]:
    """A repeated block also leaves its size out of step with everything else."""
    sizes = {getattr(doubt.row, "size", None) for doubt in doubts if doubt.rule == "repeat"} - {None}
    return [
        doubt
        for doubt in doubts
        if doubt.severity == "error"
        or doubt.rule == "repeat"
        or sizes.isdisjoint((getattr(doubt.row, "size", None), *getattr(doubt.row, "sizes", ())))
    ]


def _without_errors(catalogue: Catalogue, doubts: list[Doubt]) -> Catalogue:
    """A wrong row is no witness against others, nor is the rest of a table that is mostly wrong."""
    wrong = {doubt.row for doubt in doubts if doubt.severity == "error"}
    for table in TABLES.values() if wrong else ():
        every = getattr(catalogue, table)
        kept = tuple(row for row in every if row not in wrong)
        catalogue = replace(catalogue, **{table: kept if 2 * len(kept) >= len(every) else ()})  # type: ignore[arg-type]
    return catalogue
