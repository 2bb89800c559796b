"""A revision as frozen plain dataclasses, in N·m, N, kW, rpm and mm. No Django.

Each row class mirrors the model of the same name in `catalogue.models`, where the columns are explained.
A `Catalogue`'s tables hold only usable rows. Withheld ones stand apart, to show where the holes are.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar, dataclass_transform

PRINTED, DERIVED, WITHHELD = "printed", "derived", "withheld"
BORROWED = "borrowed from "
"""Starts the chapter of a figure or rule that is another catalogue's."""
ANGLES_DEG = (0, 45, 90, 135, 180, 225, 270, 315)

T = TypeVar("T")
Key = TypeVar("Key", bound=Hashable)


@dataclass_transform(frozen_default=True, kw_only_default=True, eq_default=False)
def row(cls: type[T]) -> type[T]:
    """Rows compare and hash by identity, which makes them cheap dictionary keys."""
    return dataclass(frozen=True, slots=True, kw_only=True, eq=False)(cls)


@row
class Row:
    id: int = 0
    chapter: str = ""
    basis: str = PRINTED
    note: str = ""


@row
class ScopedRow(Row):
    """A row that holds for several units. An empty list or bound means any."""

    series: tuple[str, ...] = ()
    sizes: tuple[str, ...] = ()
    min_ratio: float | None = None
    max_ratio: float | None = None

    def covers(self, series: str, size: str, ratio: float) -> bool:
        return (
            (not self.sizes or size in self.sizes)
            and (not self.series or series in self.series)
            and (self.min_ratio is None or ratio >= self.min_ratio)
            and (self.max_ratio is None or ratio <= self.max_ratio)
        )


@row
class Size(Row):
    size: str
    description: str = ""


@row
class Rating(Row):
    series: str
    size: str
    ratio: float
    input_speed_rpm: float
    rated_torque: float
    nominal_ratio: float | None = None
    worm_ratio: float | None = None
    peak_torque: float | None = None
    peak_basis: str = ""
    acceleration_torque: float | None = None
    input_power_kw: float | None = None
    output_power_kw: float | None = None
    efficiency: float | None = None
    max_input_speed_rpm: float | None = None
    input_radial: float | None = None
    output_radial: float | None = None
    output_radial_hollow: float | None = None
    max_input_power_kw: float | None = None


@row
class Gearmotor(Row):
    series: str
    size: str
    ratio: float
    frame: str
    poles: int
    power_kw: float
    output_speed_rpm: float
    torque: float
    service_factor: float
    worm_ratio: float | None = None
    output_power_kw: float | None = None
    output_radial: float | None = None
    output_radial_hollow: float | None = None
    motor_mounting: str = ""
    order_code: str = ""
    brake_consult: str = ""


@row
class Motor(Row):
    frame: str
    poles: int
    power_kw: float
    speed_rpm: float
    inertia_kgm2: float | None = None
    starts_per_hour: float | None = None
    no_load_starts_per_hour: float | None = None
    starting_torque_ratio: float | None = None
    brake_torque: float | None = None
    non_standard: bool = False
    intermittent_only: bool = False


@row
class Factor(Row):
    table: str
    value: float
    key: str = ""
    x: float | None = None
    x_excluded: bool = False
    y: float | None = None


@row
class ThermalPower(Row):
    size: str
    speed_rpm: float
    """None on the general procedure, where no speed is printed. The audit refuses that on any other."""
    ratio: float | None = None
    power_kw: float | None = None
    not_limiting: bool = False


@row
class Shaft(ScopedRow):
    shaft: str
    length_mm: float | None = None
    diameter_mm: float | None = None
    a_mm: float | None = None
    b_mm: float | None = None
    c_mm: float | None = None
    max_radial: float | None = None


@row
class ShaftLoad(Row):
    size: str
    shaft: str
    radial: float
    series: str = ""
    bearings: str = ""
    speed_rpm: float | None = None
    thrust: float | None = None
    combined_thrust: float | None = None


@row
class AngleLoad(Row):
    size: str
    speed_hours: float
    torque: float
    radial_a: tuple[float, ...]
    radial_b: tuple[float, ...]
    max_radial: float
    thrust_a: float | None = None
    thrust_b: float | None = None
    max_thrust: float | None = None
    bearings: str = ""


@row
class FinalStage(Row):
    size: str
    ratio: float
    output_speed_rpm: float
    rated_torque: float
    efficiency: float
    peak_torque: float
    size_torque: float
    service_factor_relief: float | None = None


@row
class Combination(Row):
    final_series: str
    final_size: str
    final_ratio: float
    initial_series: str
    initial_size: str
    max_initial_ratio: float | None = None


@row
class Option(ScopedRow):
    group: str
    code: str
    label: str
    designation: str = ""
    standard: bool = False
    stands_for: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()
    bearings: str = ""
    hollow: bool = False
    output_load_factor: float | None = None
    input_load_factor: float | None = None
    thermal_factor: float | None = None
    frames: tuple[str, ...] = ()
    max_input_speed_rpm: float | None = None
    input_unrated: bool = False
    consult: str = ""
    consult_above_rpm: float | None = None
    consult_above_duty_pct: float | None = None


@row
class OilQuantity(ScopedRow):
    litres: float
    mountings: tuple[str, ...] = ()


@row
class Lubricant(ScopedRow):
    lubricant: str
    mountings: tuple[str, ...] = ()
    duty: str = ""
    max_speed_rpm: float | None = None
    max_ambient_c: float | None = None


@row
class Dimension(ScopedRow):
    symbol: str
    label: str
    value_mm: float
    frames: tuple[str, ...] = ()


@row
class Mass(ScopedRow):
    mass_kg: float
    frames: tuple[str, ...] = ()
    brake_mass_kg: float | None = None


@row
class Adapter(Row):
    size: str
    code: str
    shafts_mm: tuple[float, ...]
    spigot_mm: float
    bolt_circle_mm: float
    bolt_circle_max_mm: float | None = None
    shaft_length_max_mm: float | None = None
    fixing: str = ""


@row
class Inertia(Row):
    size: str
    ratio: float
    inertia_kgcm2: float
    versions: tuple[str, ...] = ()
    bearings: str = ""
    min_shaft_mm: float | None = None
    max_shaft_mm: float | None = None


@row
class ServiceLookup(Row):
    lookup: str
    value: float
    load_class: str = ""
    prime_mover: str = ""
    hours: float | None = None
    starts: float | None = None
    ambient_c: float | None = None
    duty_pct: float | None = None


@row
class MotorFit(ScopedRow):
    frames: tuple[str, ...]
    flange: str = ""


@row
class ReferralRule(ScopedRow):
    mountings: tuple[str, ...] = ()
    options: tuple[str, ...] = ()
    above_input_rpm: float | None = None
    below_input_rpm: float | None = None
    above_ambient_c: float | None = None
    below_ambient_c: float | None = None
    above_inertia_ratio: float | None = None
    outcome: str = "refer"
    reason: str = ""


@row
class OrderCode(ScopedRow):
    template: str
    drive: str = ""


@row
class Step(Row):
    step: str
    no_such_check: bool = False
    interpolated: tuple[str, ...] = ()


@row
class Machine(Row):
    name: str
    load_class: str
    industry: str = ""


@row
class Gap(Row):
    subject: str


def grouped(rows: Iterable[T], key: Callable[[T], Key]) -> dict[Key, list[T]]:
    groups: dict[Key, list[T]] = {}
    for item in rows:
        groups.setdefault(key(item), []).append(item)
    return groups


@dataclass(frozen=True, kw_only=True, eq=False)
class Catalogue:
    slug: str
    name: str
    procedure: str
    maker: str = ""
    kind: str = ""
    source: str = ""
    revision: str = ""
    revision_id: int = 0
    draft: bool = False
    notice: str = ""
    shipped: bool = False
    """Whether the family came with Gearwright. Only then is its data model-labelled."""
    listed: bool = True
    """False for a hidden family, which a selection leaves out unless it names it."""
    reachable: bool = True
    """False where the user may not see the family at all. Its figures still stand in for other makers'."""
    withheld_factors: frozenset[tuple[str, str]] = frozenset()
    """The factor tables, with their key, that have a withheld cell. Reading across the hole could flatter a unit."""
    withheld: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)
    """Each table's withheld rows, where it has any. A cell may be None, and no figure may count in a unit's favour."""

    sizes: tuple[Size, ...] = ()
    ratings: tuple[Rating, ...] = ()
    gearmotors: tuple[Gearmotor, ...] = ()
    motors: tuple[Motor, ...] = ()
    factors: tuple[Factor, ...] = ()
    thermal: tuple[ThermalPower, ...] = ()
    shafts: tuple[Shaft, ...] = ()
    shaft_loads: tuple[ShaftLoad, ...] = ()
    angle_loads: tuple[AngleLoad, ...] = ()
    final_stages: tuple[FinalStage, ...] = ()
    combinations: tuple[Combination, ...] = ()
    options: tuple[Option, ...] = ()
    oil: tuple[OilQuantity, ...] = ()
    lubricants: tuple[Lubricant, ...] = ()
    dimensions: tuple[Dimension, ...] = ()
    masses: tuple[Mass, ...] = ()
    adapters: tuple[Adapter, ...] = ()
    inertias: tuple[Inertia, ...] = ()
    service_lookups: tuple[ServiceLookup, ...] = ()
    motor_fits: tuple[MotorFit, ...] = ()
    referrals: tuple[ReferralRule, ...] = ()
    order_codes: tuple[OrderCode, ...] = ()
    steps: tuple[Step, ...] = ()
    machines: tuple[Machine, ...] = ()
    gaps: tuple[Gap, ...] = ()

    @cached_property
    def reducers(self) -> dict[tuple[str, str, float], list[Rating]]:
        """The ratings of each (series, size, ratio), slowest input speed first."""
        by_speed = sorted(self.ratings, key=lambda rating: rating.input_speed_rpm)
        return grouped(by_speed, lambda rating: (rating.series, rating.size, rating.ratio))

    @cached_property
    def motor_by_frame(self) -> dict[tuple[str, int], Motor]:
        return {(motor.frame, motor.poles): motor for motor in self.motors}

    @cached_property
    def top_torque(self) -> dict[str, float]:
        """The highest torque each size is rated for: the measure of size across families."""
        top: dict[str, float] = {}
        for rating in self.ratings:
            top[rating.size] = max(top.get(rating.size, 0), rating.rated_torque)
        rated = set(top)
        for gearmotor in self.gearmotors:
            if gearmotor.size not in rated:
                top[gearmotor.size] = max(top.get(gearmotor.size, 0), gearmotor.torque * gearmotor.service_factor)
        return top

    @cached_property
    def listed_sizes(self) -> tuple[Size, ...]:
        """With no table of sizes, they follow from the ratings, weakest first."""
        return self.sizes or tuple(Size(size=size) for size in sorted(self.top_torque, key=self.top_torque.__getitem__))

    def gearmotors_between(self, slowest_rpm: float, fastest_rpm: float) -> Sequence[Gearmotor]:
        speeds, rows = self._gearmotors_by_speed
        return rows[bisect_left(speeds, slowest_rpm) : bisect_right(speeds, fastest_rpm)]

    def reducers_between(self, lowest_ratio: float, highest_ratio: float) -> Sequence[list[Rating]]:
        ratios, curves = self._reducers_by_ratio
        return curves[bisect_left(ratios, lowest_ratio) : bisect_right(ratios, highest_ratio)]

    @cached_property
    def _gearmotors_by_speed(self) -> tuple[list[float], list[Gearmotor]]:
        rows = sorted(self.gearmotors, key=lambda gearmotor: gearmotor.output_speed_rpm)
        return [gearmotor.output_speed_rpm for gearmotor in rows], rows

    @cached_property
    def _reducers_by_ratio(self) -> tuple[list[float], list[list[Rating]]]:
        curves = sorted(self.reducers.values(), key=lambda curve: curve[0].ratio)
        return [curve[0].ratio for curve in curves], curves
