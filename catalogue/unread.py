"""The limits that a revision holds and its procedure does not read. The audit names them, and sizing doubts them."""

from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Any

from catalogue.procedures import PROCEDURES
from catalogue.snapshot import Catalogue

READ_BY_ALL = frozenset(
    {"sizes", "ratings", "motors", "factors", "shafts", "options"}
    | {"oil", "lubricants", "dimensions", "masses", "inertias", "machines", "gaps"}
)
"""Apart from their columns in `PARTS`."""


@dataclass(frozen=True)
class Part:
    """A table, or those of its rows that fill one column or hold for one shaft."""

    table: str
    checks: tuple[str, ...]
    """The checks that it bears on. With none, it could only add units."""
    column: str = ""
    shaft: str = ""

    @property
    def name(self) -> str:
        return " ".join(filter(None, (self.table, self.shaft, self.column)))

    def rows_in(self, catalogue: Catalogue) -> list[Any]:
        """Withheld rows too: withholding a limit must not lift the doubt."""
        return [
            row
            for row in (*getattr(catalogue, self.table), *catalogue.withheld.get(self.table, ()))
            if (not self.column or getattr(row, self.column)) and (not self.shaft or row.shaft == self.shaft)
        ]


_PEAKS = ("peak_torque", "starting_torque", "braking_torque")
_THRUSTS = ("output_thrust", "input_thrust")
PARTS = {
    "gearmotors": Part("gearmotors", ()),
    "thermal": Part("thermal", ("thermal",)),
    "output_loads": Part("shaft_loads", ("output_radial", "output_thrust"), shaft="output"),
    "input_loads": Part("shaft_loads", ("input_radial", "input_thrust"), shaft="input"),
    "thrust": Part("shaft_loads", _THRUSTS, "thrust"),
    "combined_thrust": Part("shaft_loads", _THRUSTS, "combined_thrust"),
    "offset_constants": Part("shafts", ("output_radial", "input_radial"), "a_mm"),
    "radial_caps": Part("shafts", ("output_radial", "input_radial"), "max_radial"),
    "hollow_loads": Part("shaft_loads", ("output_radial", "output_thrust"), shaft="hollow"),
    "hollow_options": Part("options", ("output_radial", "output_thrust"), "hollow"),
    "rated_hollow_radial": Part("ratings", ("output_radial",), "output_radial_hollow"),
    "gearmotor_hollow_radial": Part("gearmotors", ("output_radial",), "output_radial_hollow"),
    "max_input_power": Part("ratings", ("catalogue_data",), "max_input_power_kw"),
    "angle_loads": Part("angle_loads", ("output_radial", "output_thrust")),
    "peak_torque": Part("ratings", _PEAKS, "peak_torque"),
    "acceleration_torque": Part("ratings", _PEAKS, "acceleration_torque"),
    "max_input_speed": Part("ratings", ("input_speed",), "max_input_speed_rpm"),
    "rated_output_radial": Part("ratings", ("output_radial",), "output_radial"),
    "rated_input_radial": Part("ratings", ("input_radial",), "input_radial"),
    "gearmotor_radial": Part("gearmotors", ("output_radial",), "output_radial"),
    "intermittent_motors": Part("motors", ("motor_duty",), "intermittent_only"),
    "final_stages": Part("final_stages", ()),
    "combinations": Part("combinations", ()),
    "adapters": Part("adapters", ("motor_adapter",)),
}
"""What a procedure names in `reads`. A table that is neither here nor read by all bears on every unit."""


def unread_parts(catalogue: Catalogue) -> Iterator[tuple[Part, list[Any]]]:
    """Each part that has rows and no reader, with those rows."""
    reads = PROCEDURES[catalogue.procedure].reads
    known = READ_BY_ALL | {part.table for part in PARTS.values()}
    tables = (field.name for field in fields(catalogue) if field.default == () and field.name not in known)
    for name, part in (PARTS | {table: Part(table, ("catalogue_data",)) for table in tables}).items():
        if name not in reads and (rows := part.rows_in(catalogue)):
            yield part, rows
