"""Every family that the laws are tested on, and seeded jobs that load one of its units near its limits."""

import random
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from functools import cached_property

from catalogue.shipped import shipped_catalogue, shipped_catalogues
from catalogue.snapshot import Catalogue
from configurator.inputs import read_application
from configurator.sizing.selection import procedure_for
from configurator.sizing.units import combined_units, find_unit, single_units
from tests import made_up_general
from tests.made_up_a120 import made_up_catalogue


@dataclass(frozen=True)
class Range:
    name: str
    catalogue_of: Callable[[], Catalogue]
    drive: str
    combined: bool = False

    @cached_property
    def catalogue(self):
        return self.catalogue_of()

    @cached_property
    def units(self):
        units = (combined_units if self.combined else single_units)(self.catalogue).values()
        return [unit for unit in units if bool(unit.motor) == (self.drive == "gearmotor")]

    def __str__(self):
        return f"{self.name}-{self.drive}"


def _shipped(slug):
    return lambda: shipped_catalogue(slug)


STEADY = ("gearmotor", "reducer")
RANGES = [
    *(Range("rossi", _shipped("rossi-a04"), drive) for drive in STEADY),
    *(Range("rossi-combined", _shipped("rossi-a04"), drive, combined=True) for drive in STEADY),
    *(Range("ran", _shipped("bonfiglioli-ran"), drive) for drive in STEADY),
    Range("kr", _shipped("bonfiglioli-kr"), "servo"),
    Range("k", _shipped("k-series"), "gearmotor"),
    *(Range("a120", made_up_catalogue, drive) for drive in STEADY),
    *(Range("general-bevel", made_up_general.bevel, drive) for drive in STEADY),
    *(Range("general-worm", made_up_general.worm, drive) for drive in STEADY),
    Range("general-plainest", made_up_general.plainest, "reducer"),
]


def spread(draw, low, high):
    return float(f"{low * (high / low) ** draw.random():.4g}")


@dataclass(frozen=True)
class Job:
    """A unit, and the size of each kind of load that is about what it can take."""

    range: Range
    key: str
    fields: dict
    torque: float
    force: float
    motor_torque: float
    motor_inertia: float
    ratio: float

    def assess(self, changes=(), catalogue=None):
        catalogue = catalogue or self.range.catalogue
        others = [other for other in shipped_catalogues() if other.slug != catalogue.slug] + [catalogue]
        application = read_application(self.fields | dict(changes), others)
        unit = find_unit(catalogue, self.key)
        return unit and procedure_for(application, catalogue, others).assess(unit)


def plain_job(of: Range, draw: random.Random, load=None):
    """Nothing but torque and speed. `load` is the torque's share of the unit's."""
    unit = draw.choice(of.units)
    final, job = unit.final, {"drive": of.drive}
    if unit.motor:
        speed = unit.rated_output_rpm
        torque = min(9550 * unit.motor.power_kw * 0.4 / speed, of.catalogue.top_torque[unit.size])
        torque = torque if unit.stages else unit.gearmotor.torque * min(1, unit.gearmotor.service_factor)
    else:
        rating = draw.choice((unit.stages[1] if unit.stages else unit).ratings)
        job["input_speed_rpm"] = rating.input_speed_rpm * draw.choice([1, spread(draw, 0.5, 1.5)])
        speed, torque = job["input_speed_rpm"] / unit.ratio, (final.ratings[0] if unit.stages else rating).rated_torque
    asked = float(f"{torque * (load or spread(draw, 0.1, 1.1)):.4g}")
    if of.drive == "servo":
        del job["input_speed_rpm"]
        job["cycle"] = f"0.4:{speed / 2:.1f}:{asked:.4f}|{spread(draw, 0.3, 60):.2f}:{speed:.1f}:{asked / 2:.4f}"
        job["pause_s"] = spread(draw, 0.1, 60)
    else:
        job |= {"output_torque_nm": asked, "output_speed_rpm": float(f"{speed:.5g}")}
    inertia = unit.motor and unit.motor.inertia_kgm2
    motor_torque = torque / unit.ratio
    return Job(
        of,
        unit.key,
        job,
        torque,
        150 * torque**0.6,
        motor_torque,
        inertia or max(motor_torque / 3000, 1e-4),
        unit.ratio,
    )


def narrowed(catalogue, unit):
    """Only the rows of this unit's sizes, which makes a changed copy quick to read."""
    sizes = {stage.size for stage in unit.stages or (unit,)}
    tables = (field.name for field in fields(catalogue) if field.default == ())
    kept = {
        name: tuple(row for row in getattr(catalogue, name) if getattr(row, "size", "") in {"", *sizes})
        for name in tables
    }
    return replace(catalogue, **kept)


def withholding(catalogue, table, row):
    """As the snapshot is built once staff withhold this row."""
    withheld = {**catalogue.withheld, table: (*catalogue.withheld.get(table, ()), row)}
    return replace(
        catalogue,
        **{table: tuple(other for other in getattr(catalogue, table) if other is not row)},
        withheld=withheld,
        withheld_factors=frozenset((cell.table, cell.key) for cell in withheld.get("factors", ())),
    )
