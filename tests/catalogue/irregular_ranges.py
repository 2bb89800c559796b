"""MADE UP: true ranges with the irregularities that makers print, and the sparser shapes that staff may import."""

import random
from dataclasses import replace
from functools import cache
from itertools import count

from catalogue.building import build_catalogue
from catalogue.models import Family, Maker, Revision
from catalogue.snapshot import Catalogue, Factor, Gearmotor, Rating, Shaft, ThermalPower
from tests.catalogue.printed import EXAMPLE_ANSWERS, example_files, read

MOTORS_KW = (0.12, 0.25, 0.55, 1.1, 2.2, 4, 7.5, 15, 30)


def digits(value, count=2):
    return float(f"{value:.{count}g}")


def general(slug, **tables):
    ids = count(1)
    numbered = {name: tuple(replace(row, id=next(ids)) for row in rows) for name, rows in tables.items()}
    return Catalogue(slug=slug, name=slug, procedure="general", **numbered)


def rating(series, size, ratio, speed, torque, efficiency, **more):
    """The power has two digits, and two decimals at most."""
    power = max(round(digits(torque * speed / ratio / 9550 / efficiency), 2), 0.01)
    figures = {"ratio": ratio, "input_speed_rpm": speed, "rated_torque": torque, "input_power_kw": power}
    return Rating(series=series, size=size, **figures, **more)


def gearmotors_of(ratings, efficiency):
    for row in ratings:
        for power in MOTORS_KW if row.input_speed_rpm == 1400 else ():
            speed = (1350 + 25 * MOTORS_KW.index(power) / 2) / row.ratio
            torque = 9550 * power * efficiency(row) / speed
            if 0.8 < row.rated_torque / torque < 4:
                yield Gearmotor(
                    series=f"M{row.series}",
                    size=row.size,
                    ratio=row.ratio,
                    poles=4,
                    frame=f"F{power}",
                    power_kw=power,
                    output_radial=row.output_radial,
                    output_speed_rpm=float(round(speed, 0 if speed > 10 else 1)),
                    torque=float(round(torque)),
                    service_factor=round(row.rated_torque / torque, 1),
                )


def worm(seed):
    """Torques zigzag by a fifth, efficiency falls with ratio and speed, and 86 is 85 in another housing."""
    rng, rows, table = random.Random(seed), [], []

    def efficiency(size, ratio, speed):
        return round(1 / (1.06 + ratio * 0.017 * (40 / size) ** 0.55 * (1400 / speed) ** 0.25), 2)

    for size in (28, 42, 54, 68, 85, 115):
        ratios = (5,) * (size == 42) + (7, 10, 14, 20, 28, 36, 46, 60, 72) + (100,) * (size > 42)
        for ratio in ratios:
            torque = 0.0013 * size**2.8 * rng.uniform(0.82, 1.18) * min(1, (40 / ratio) ** 0.4, (ratio / 14) ** 0.3)
            for name in (size, 86) if size == 85 else (size,):
                table.append(
                    Factor(table="efficiency", key=str(name), x=ratio, y=1400, value=efficiency(size, ratio, 1400))
                )
            for speed in (500, 900, 1400, 2800):
                rated = float(round(torque * (1400 / speed) ** rng.uniform(0.2, 0.35)))
                radial = digits(min(170 * size * (ratio / speed) ** (1 / 3), 65 * size), 3)
                rows += [
                    rating("W", str(name), ratio, speed, rated, efficiency(size, ratio, speed), output_radial=radial)
                    for name in ((size, 86) if size == 85 else (size,))
                ]
    motors = gearmotors_of(rows, lambda row: efficiency(int(row.size), row.ratio, 1400))
    return general("worm", ratings=rows, gearmotors=motors, factors=table)


def helical_bevel(seed):
    """One torque at every speed and most ratios, a lighter line numbered among the rest, and radial loads that dip."""
    rng, rows, shafts, thermal = random.Random(seed), [], [], []
    for size, top in (("32", 190), ("38", 130), ("42", 410), ("52", 640), ("72", 1500), ("92", 4100)):
        radial, ratio = digits(150 * top ** (2 / 3)), rng.uniform(4, 7)
        while (ratio := round(ratio * rng.uniform(1.08, 1.4), 2)) < 190:
            torque = digits(top * min(1, (ratio / 22) ** 0.45 * rng.uniform(0.8, 1.2)))
            dip = rng.choice((0.3, 0.6, *[1] * 10))
            for speed in (900, 1400):
                loads = {
                    "output_radial": digits(radial * min(1, 3 * (ratio / speed) ** 0.35) * dip, 3),
                    "input_radial": digits(radial / 7 * rng.choice((0.3, 0.5, 0.9, 1, 1, 1)), 3),
                }
                rows.append(rating("H", size, ratio, speed, torque, 0.94 if ratio < 60 else 0.91, **loads))
        a = round(21 * top ** (1 / 3))
        shafts.append(Shaft(sizes=(size,), shaft="output", a_mm=a, b_mm=round(0.78 * a), max_radial=radial))
        thermal.append(ThermalPower(size=size, speed_rpm=None, power_kw=digits(0.35 * top**0.5)))
    motors = gearmotors_of(rows, lambda row: 0.94 if row.ratio < 60 else 0.91)
    return general("helical-bevel", ratings=rows, gearmotors=motors, shafts=shafts, thermal=thermal)


def planetary(seed):
    """Torque jumps with the last stage's ratio, ratios reach the thousands, and sizes share a thermal power."""
    rng, rows, thermal = random.Random(seed), [], []
    for size, top, heat in (
        ("200", 1100, 8),
        ("201", 2100, 8),
        ("204", 5200, 13),
        ("208", 16e3, 21),
        ("214", 70e3, 42),
    ):
        for stages, ratios in enumerate(
            ((3.6, 4.4, 5.6, 7.4), (13, 16, 19, 25, 32, 41, 55), (70, 110, 240, 900, 2100))
        ):
            for ratio in ratios:
                torque = digits(top * rng.choice((0.55, 0.75, 1, 1)) * (0.7, 0.9, 1)[stages], 3)
                more = {"peak_torque": 1.25 * top, "output_radial": digits(300 * top ** (2 / 3))}
                rows.append(rating(f"P{stages + 1}", size, ratio, 1400, torque, 0.97 ** (stages + 1), **more))
        thermal.append(ThermalPower(size=size, speed_rpm=None, power_kw=heat))
    return general("planetary", ratings=rows, thermal=thermal)


MAKERS = (worm, helical_bevel, planetary)


@cache
def example_range():
    ids, tables = count(1), read(*example_files(), answers=EXAMPLE_ANSWERS).plan.tables
    family = Family(slug="example", name="Example", procedure="general", maker=Maker(name="Nobody"))
    rows = ((name, [row | {"id": next(ids)} for row in table.after]) for name, table in tables.items())
    return build_catalogue(family, Revision(pk=97, label="made up"), rows)


def as_general(shipped):
    """A shipped maker's figures, as if staff had imported them."""
    kept = {name: getattr(shipped, name) for name in ("ratings", "gearmotors", "thermal", "shafts", "shaft_loads")}
    return Catalogue(slug=shipped.slug, name=shipped.name, procedure="general", **kept)


def one_speed(catalogue):
    return replace(catalogue, ratings=tuple(row for row in catalogue.ratings if row.input_speed_rpm == 1400))


def no_power(catalogue):
    ratings = tuple(replace(row, input_power_kw=None, output_power_kw=None) for row in catalogue.ratings)
    return replace(catalogue, ratings=ratings, gearmotors=())


def two_sizes(catalogue):
    sizes = sorted(catalogue.top_torque, key=catalogue.top_torque.get)[1:4:2]
    tables = ("ratings", "gearmotors", "thermal", "shaft_loads")
    return replace(catalogue, **{t: tuple(row for row in getattr(catalogue, t) if row.size in sizes) for t in tables})


SHAPES = {
    "whole": lambda catalogue: catalogue,
    "one speed": one_speed,
    "no power": no_power,
    "one speed, no power": lambda catalogue: no_power(one_speed(catalogue)),
    "only gearmotors": lambda catalogue: replace(catalogue, ratings=()),
    "two sizes": two_sizes,
}
