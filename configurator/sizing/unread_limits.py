"""A limit that the revision holds and the procedure does not read keeps its check from passing."""

from dataclasses import replace

from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue
from catalogue.unread import unread_parts
from configurator.sizing.checks import PASS, REVIEW, Check, compare, review
from configurator.sizing.mechanics import power_kw
from configurator.sizing.memo import per_catalogue
from configurator.sizing.results import Candidate
from configurator.sizing.units import Unit

ALWAYS_MATTER = ("input_speed", "motor_duty", "catalogue_data")
"""With thermal, these bear on every job. The others matter only where their load is given."""

_THERMAL = Wording("P₁ = P₂/η = {power:(kW)} / {efficiency} = {demand:kW} {sign} Pt = {limit:kW}")


@per_catalogue
def has_unread_limits(catalogue: Catalogue) -> bool:
    return any(part.checks for part, _ in unread_parts(catalogue))


def doubt_unread_limits(candidate: Candidate) -> None:
    notes, checks = _notes(candidate.catalogue, candidate.unit), candidate.made_checks
    checks[:] = [
        replace(check, status=REVIEW, note=notes[check.name]) if check.status == PASS and check.name in notes else check
        for check in checks
    ]
    checks += [review(name, notes[name]) for name in ALWAYS_MATTER if name in notes]
    if "thermal" in notes:
        checks.append(_thermal(candidate, notes["thermal"]))


def _thermal(candidate: Candidate, note: str) -> Check:
    """With no rule to apply, the table can still rule out a unit that exceeds all of its size's figures."""
    catalogue, size = candidate.catalogue, candidate.unit.size
    rows = [row for row in catalogue.thermal if row.size == size]
    holed = any(row.size == size for row in catalogue.withheld.get("thermal", ()))
    if holed or not (rows and candidate.efficiency and all(row.power_kw for row in rows)):
        return review("thermal", note)
    row = max(rows, key=lambda row: row.power_kw or 0)
    output_kw, efficiency = power_kw(candidate.point.torque, candidate.point.output_speed), candidate.efficiency
    limit, figures = row.power_kw or 0, (output_kw, efficiency)
    return compare("thermal", output_kw / efficiency, limit, "kW", row.chapter, row.basis, _THERMAL, figures, note)


@per_catalogue
def _notes(catalogue: Catalogue, unit: Unit) -> dict[str, str]:
    return {
        name: Message(
            "The table “{table}” has limits that this family's procedure does not read: ask the maker.",
            table=part.table,
        )
        for part, rows in unread_parts(catalogue)
        if any(_holds_for(row, stage) for row in rows for stage in unit.stages or (unit,))
        for name in part.checks
    }


def _holds_for(row: object, unit: Unit) -> bool:
    """By its size, or by its motor's frame. A row that names neither holds for every unit."""
    if size := getattr(row, "size", ""):
        return size == unit.size
    if frame := getattr(row, "frame", ""):
        return unit.motor is not None and frame == unit.motor.frame
    return unit.size in (getattr(row, "sizes", ()) or (unit.size,))
