"""The things that can be ordered: reducers, gearmotors and combined units."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from functools import lru_cache
from math import inf
from sys import intern

from catalogue.general.pairing import frame_height
from catalogue.snapshot import Catalogue, Gearmotor, Motor, Rating
from configurator.sizing.composed import composed_gearmotors
from configurator.sizing.memo import per_catalogue


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Unit:
    key: str
    """Names the unit in links. It stays the same from one revision to the next."""
    series: str
    size: str
    ratio: float
    rank: tuple[float, float, int]
    """Smallest first: motor power, the size's highest rated torque, then single, 4-pole and standard."""
    worm_ratio: float | None = None
    ratings: tuple[Rating, ...] = ()
    withheld_speeds: tuple[float | None, ...] = ()
    """The input speeds of its withheld ratings."""
    gearmotor: Gearmotor | None = None
    motor: Motor | None = None
    stages: tuple["Unit", "Unit"] | None = None
    """Of a combined unit: the final stage, then the initial one."""

    @property
    def final(self) -> "Unit":
        """The gear unit that carries the output shaft."""
        return self.stages[0] if self.stages else self

    @property
    def rated_output_rpm(self) -> float:
        """The output speed of a unit with a motor, at 50 Hz."""
        if self.stages:
            return self.stages[1].rated_output_rpm / self.stages[0].ratio
        assert self.gearmotor
        return self.gearmotor.output_speed_rpm

    @property
    def frame_height(self) -> str:
        """The digits of the motor frame: 100 for 100LA."""
        return frame_height(self.motor.frame) if self.motor else ""


@lru_cache(maxsize=4096)
def _shared_rank(power: float, torque: float, preference: int) -> tuple[float, float, int]:
    """Thousands of units have a few hundred ranks between them."""
    return power, torque, preference


def _key(*parts: str | float) -> str:
    text = "_".join(part if isinstance(part, str) else f"{part:g}" for part in parts if part != "")
    return "".join(letter if letter.isalnum() or letter in "._" else "-" for letter in text.lower())


@per_catalogue
def reducer_unit(catalogue: Catalogue, slowest: Rating) -> Unit:
    holes = (row for row in catalogue.withheld.get("ratings", ()) if row.ratio in (slowest.ratio, None))
    return Unit(
        withheld_speeds=tuple(r.input_speed_rpm for r in holes if (r.series, r.size) == (slowest.series, slowest.size)),
        key=_key(slowest.series, slowest.size, slowest.ratio),
        series=slowest.series,
        size=slowest.size,
        ratio=slowest.ratio,
        worm_ratio=slowest.worm_ratio,
        ratings=tuple(catalogue.reducers[slowest.series, slowest.size, slowest.ratio]),
        rank=_shared_rank(0, catalogue.top_torque[slowest.size], 0),
    )


@per_catalogue
def gearmotor_unit(catalogue: Catalogue, row: Gearmotor) -> Unit:
    motor = catalogue.motor_by_frame.get((row.frame, row.poles))
    if motor is None or motor.power_kw != row.power_kw:
        speed = row.output_speed_rpm * row.ratio
        motor = Motor(frame=row.frame, poles=row.poles, power_kw=row.power_kw, speed_rpm=speed, chapter=row.chapter)
        withheld = (m for m in catalogue.withheld.get("motors", ()) if (m.frame, m.poles) == (row.frame, row.poles))
        motor = replace(motor, intermittent_only=any(m.intermittent_only for m in withheld))
    return Unit(
        key=_key(row.series, row.size, row.ratio, row.frame, f"{row.poles}p", f"{row.power_kw:g}kw"),
        series=row.series,
        size=row.size,
        ratio=row.ratio,
        worm_ratio=row.worm_ratio,
        gearmotor=row,
        motor=motor,
        rank=_shared_rank(row.power_kw, catalogue.top_torque[row.size], 2 * (row.poles != 4) + motor.non_standard),
    )


def gearmotors_between(catalogue: Catalogue, slowest_rpm: float, fastest_rpm: float) -> list[Unit]:
    speeds, units = _gearmotors_by_speed(catalogue)
    return units[bisect_left(speeds, slowest_rpm) : bisect_right(speeds, fastest_rpm)]


@per_catalogue
def _gearmotors_by_speed(catalogue: Catalogue) -> tuple[list[float], list[Unit]]:
    rows = catalogue.gearmotors_between(0, inf)
    return [row.output_speed_rpm for row in rows], [gearmotor_unit(catalogue, row) for row in rows]


@per_catalogue
def same_gear_unit(catalogue: Catalogue, unit: Unit) -> list[Unit]:
    """The gearmotors of this series, size and ratio, whatever their motor."""
    gear = unit.series, unit.size, unit.ratio
    rows = (row for row in _gearmotors(catalogue) if (row.series, row.size, row.ratio) == gear)
    return [gearmotor_unit(catalogue, row) for row in rows]


def _gearmotors(catalogue: Catalogue) -> tuple[Gearmotor, ...]:
    return (*catalogue.gearmotors, *composed_gearmotors(catalogue))


def combined_unit(final: Unit, initial: Unit) -> Unit:
    power, _, preference = initial.rank
    return Unit(
        key=f"{final.key}_with_{initial.key}",
        series=intern(f"{final.series} + {initial.series}"),
        size=final.size,
        ratio=round(final.ratio * initial.ratio, 6),
        worm_ratio=final.worm_ratio,
        motor=initial.motor,
        stages=(final, initial),
        rank=_shared_rank(power, final.rank[1], 4 + preference),
    )


@per_catalogue
def single_units(catalogue: Catalogue) -> dict[str, Unit]:
    reducers = [reducer_unit(catalogue, curve[0]) for curve in catalogue.reducers.values()]
    gearmotors = [gearmotor_unit(catalogue, row) for row in _gearmotors(catalogue)]
    return {unit.key: unit for unit in reducers + gearmotors}


@per_catalogue
def combined_units(catalogue: Catalogue) -> dict[str, Unit]:
    singles = single_units(catalogue).values()
    combined = []
    for pair in catalogue.combinations:
        if curve := catalogue.reducers.get((pair.final_series, pair.final_size, pair.final_ratio)):
            final = reducer_unit(catalogue, curve[0])
            initials = (u for u in singles if (u.series, u.size) == (pair.initial_series, pair.initial_size))
            combined += [combined_unit(final, u) for u in initials if u.ratio <= (pair.max_initial_ratio or u.ratio)]
    return {unit.key: unit for unit in combined}


def find_unit(catalogue: Catalogue, key: str) -> Unit | None:
    return single_units(catalogue).get(key) or combined_units(catalogue).get(key)
