"""What follows from a unit and its options: oil, mass, dimensions and inertia."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import inf
from typing import TypeVar

from catalogue.snapshot import Dimension, Inertia, Lubricant, OilQuantity, ScopedRow
from configurator.sizing.configuration import MOUNTING, VERSION
from configurator.sizing.results import Candidate
from configurator.sizing.units import Unit

Scoped = TypeVar("Scoped", bound=ScopedRow)


@dataclass(frozen=True)
class Specification:
    """None, or an empty list, where our copy does not say. Oil and dimensions are the final stage's."""

    oil_litres: float | None
    lubricant: str | None
    mass_kg: float | None
    dimensions: list[Dimension]
    inertia_kgcm2: float | None


def specification(candidate: Candidate) -> Specification:
    catalogue, final = candidate.catalogue, candidate.unit.final
    oil = next((row for row in _covering(catalogue.oil, final) if _mounted_as(row, candidate)), None)
    dimensions = [row for row in _covering(catalogue.dimensions, final) if _takes(row.frames, final)]
    return Specification(
        oil.litres if oil else None, _lubricant(candidate), mass_kg(candidate), dimensions, _inertia(candidate)
    )


def mass_kg(candidate: Candidate) -> float | None:
    """Without oil and accessories; of a combined unit, both stages."""
    total = 0.0
    for unit in candidate.unit.stages or (candidate.unit,):
        rows = [row for row in _covering(candidate.catalogue.masses, unit) if _takes(row.frames, unit)]
        row = max(rows, key=lambda row: bool(unit.motor and unit.motor.frame in row.frames), default=None)
        mass = row and (row.brake_mass_kg if unit.motor and candidate.application.brake_motor else row.mass_kg)
        if not mass:
            return None
        total += mass
    return total


def _lubricant(candidate: Candidate) -> str | None:
    final, point = candidate.unit.final, candidate.point
    speed = point.output_speed * final.worm_ratio if final.worm_ratio else point.input_speed
    rows = [
        row
        for row in _covering(candidate.catalogue.lubricants, final)
        if _mounted_as(row, candidate)
        and row.duty in ("", candidate.procedure.duty)
        and speed <= _bound(row.max_speed_rpm) * 1.006
        and candidate.application.ambient_c <= _bound(row.max_ambient_c)
    ]
    row = min(rows, key=lambda row: (_bound(row.max_speed_rpm), _bound(row.max_ambient_c)), default=None)
    return row.lubricant if row else None


def _inertia(candidate: Candidate) -> float | None:
    """With no motor shaft given, that of the heaviest input coupling."""
    unit, shaft = candidate.unit, candidate.application.motor_shaft_mm
    version = candidate.configuration.of_group(VERSION)

    def holds(row: Inertia) -> bool:
        return (
            (row.size, row.ratio, row.bearings) == (unit.size, unit.ratio, candidate.configuration.bearings)
            and (not row.versions or (version is not None and version.code in row.versions))
            and (not shaft or (row.min_shaft_mm or 0) <= shaft <= _bound(row.max_shaft_mm))
        )

    return max((row.inertia_kgcm2 for row in candidate.catalogue.inertias if holds(row)), default=None)


def _covering(rows: Iterable[Scoped], unit: Unit) -> list[Scoped]:
    return [row for row in rows if row.covers(unit.series, unit.size, unit.ratio)]


def _takes(frames: tuple[str, ...], unit: Unit) -> bool:
    return not frames or (unit.motor is not None and bool({unit.frame_height, unit.motor.frame} & set(frames)))


def _mounted_as(row: OilQuantity | Lubricant, candidate: Candidate) -> bool:
    mounting = candidate.configuration.of_group(MOUNTING)
    return not row.mountings or (mounting is not None and mounting.code in row.mountings)


def _bound(value: float | None) -> float:
    return inf if value is None else value
