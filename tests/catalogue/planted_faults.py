"""Plants faults in true catalogues. Run it as a module to print the audit's speed and catch rates."""

import random
import sys
import time
from dataclasses import replace
from itertools import pairwise

from catalogue.audit import audit
from catalogue.snapshot import grouped
from tests.catalogue.copying_faults import COPYING_FAULTS

# The figures that a check's limit or demand comes from, and those of them that are torques or forces.
FIGURES = {
    "ratings": "ratio input_speed_rpm rated_torque peak_torque acceleration_torque input_power_kw output_power_kw "
    "efficiency max_input_speed_rpm",
    "gearmotors": "ratio power_kw output_speed_rpm output_power_kw torque service_factor output_radial",
    "motors": "power_kw speed_rpm inertia_kgm2 starts_per_hour no_load_starts_per_hour starting_torque_ratio "
    "brake_torque",
    "thermal": "speed_rpm power_kw",
    "shaft_loads": "speed_rpm radial thrust combined_thrust",
    "angle_loads": "speed_hours torque radial_a radial_b thrust_a thrust_b max_radial max_thrust",
    "final_stages": "rated_torque efficiency peak_torque size_torque",
    "factors": "value",
}
LOADS = {
    "ratings": "rated_torque peak_torque acceleration_torque",
    "gearmotors": "torque output_radial",
    "motors": "brake_torque",
    "shaft_loads": "radial thrust combined_thrust",
    "angle_loads": "torque radial_a radial_b thrust_a thrust_b max_radial max_thrust",
    "final_stages": "rated_torque peak_torque size_torque",
}
LIMITS = {
    "ratings": "rated_torque",
    "gearmotors": "service_factor",
    "thermal": "power_kw",
    "shaft_loads": "radial",
    "final_stages": "rated_torque",
}


def errors(catalogue):
    return [finding for finding in audit(catalogue) if finding.severity == "error"]


def swap_rows(catalogue, table, changed):
    return replace(catalogue, **{table: tuple(changed.get(row, row) for row in getattr(catalogue, table))})


def filled(row, columns):
    return [column for column in columns.split() if getattr(row, column)]


def scaled(row, columns, factor):
    def times(cell):
        return tuple(item * factor for item in cell) if isinstance(cell, tuple) else cell * factor

    return replace(row, **{column: times(getattr(row, column)) for column in filled(row, columns)})


def pick(catalogue, table, columns, rng):
    return rng.choice([row for row in getattr(catalogue, table) if filled(row, columns)])


def slipped_decimal(catalogue, table, rng):
    row = pick(catalogue, table, FIGURES[table], rng)
    column, factor = rng.choice(filled(row, FIGURES[table])), rng.choice((10, 0.1))
    cell = getattr(row, column)
    if isinstance(cell, tuple):
        slipped = rng.randrange(len(cell))
        cell = tuple(item * factor if place == slipped else item for place, item in enumerate(cell))
    else:
        cell *= factor
    return swap_rows(catalogue, table, {row: replace(row, **{column: cell})})


def swapped_columns(catalogue, table, rng):
    """Two figures of one row change places. Ones within 25 % of each other would make little difference."""
    for _ in range(100):
        row = pick(catalogue, table, FIGURES[table], rng)
        cells = {c: getattr(row, c) for c in filled(row, FIGURES[table]) if not isinstance(getattr(row, c), tuple)}
        if len(cells) >= 2:
            first, second = rng.sample(sorted(cells), 2)
            if not 0.8 < cells[first] / cells[second] < 1.25:
                return swap_rows(catalogue, table, {row: replace(row, **{first: cells[second], second: cells[first]})})
    return None


def swapped_table_columns(catalogue, table, rng):
    """Two whole columns change places."""
    rows = getattr(catalogue, table)
    columns = [c for c in FIGURES[table].split() if all(isinstance(getattr(row, c), float) for row in rows)]
    if len(columns) < 2:
        return None
    first, second = rng.sample(columns, 2)
    changed = {row: replace(row, **{first: getattr(row, second), second: getattr(row, first)}) for row in rows}
    return swap_rows(catalogue, table, changed)


def slid_label(catalogue, table, rng):
    """One row takes the figures of the next size up; with one size, those of the row with the next ratio."""
    keys = {
        "ratings": lambda r: (
            r.series,
            r.nominal_ratio or r.ratio,
            None if r.acceleration_torque else r.input_speed_rpm,
        ),
        "gearmotors": lambda r: (r.series, r.worm_ratio or r.ratio, r.poles, r.output_speed_rpm),
        "thermal": lambda r: (r.ratio, r.speed_rpm),
        "shaft_loads": lambda r: (r.series, r.shaft, r.bearings, r.speed_rpm),
        "angle_loads": lambda r: (r.bearings, r.speed_hours),
    }
    if table not in keys or not catalogue.top_torque:
        return None
    top, rows, pairs = catalogue.top_torque, getattr(catalogue, table), []
    for line in grouped(rows, keys[table]).values():
        for row in line:
            # The strengthened twin of a size differs by less than a correction may.
            bigger = [other for other in line if 1.5 < top[other.size] / top[row.size] < 3.5]
            figure = LIMITS.get(table, "max_radial")
            if bigger and getattr(row, figure) and getattr(bigger[0], figure) not in (None, getattr(row, figure)):
                pairs.append((row, replace(bigger[0], size=row.size, **_unit_ratio(row))))
    if table == "gearmotors" and not pairs:
        pairs = [(row, replace(after, ratio=row.ratio)) for row, after in pairwise(rows)]
    return swap_rows(catalogue, table, dict([rng.choice(pairs)])) if pairs else None


def _unit_ratio(row):
    labels = ("ratio", "worm_ratio") if hasattr(row, "worm_ratio") else ()
    return {label: getattr(row, label) for label in labels}


def wrong_unit(factor, *, whole_table):
    def plant(catalogue, table, rng):
        rows = [row for row in getattr(catalogue, table) if filled(row, LOADS.get(table, ""))]
        if not rows:
            return None
        chosen = rows if whole_table else [rng.choice(rows)]
        return swap_rows(catalogue, table, {row: scaled(row, LOADS[table], factor) for row in chosen})

    return plant


def correction(factor):
    def plant(catalogue, table, rng):
        if table not in LIMITS:
            return None
        row = pick(catalogue, table, LIMITS[table], rng)
        return swap_rows(catalogue, table, {row: scaled(row, LIMITS[table], factor)})

    return plant


FAULTS = {
    "slipped decimal": slipped_decimal,
    "swapped columns, one row": swapped_columns,
    "swapped columns, throughout": swapped_table_columns,
    "slid label": slid_label,
    "daN as N, one row": wrong_unit(0.1, whole_table=False),
    "N as daN, one row": wrong_unit(10, whole_table=False),
    "daN as N, whole table": wrong_unit(0.1, whole_table=True),
    "N as daN, whole table": wrong_unit(10, whole_table=True),
}
CORRECTIONS = {"raised 3 %": correction(1.03), "lowered 25 %": correction(0.75)}


def trials(catalogue, table, plant, count):
    """For each seeded trial that applies to the table, whether the audit gave an error."""
    rng = random.Random(1)
    planted = (plant(catalogue, table, rng) for _ in range(count if getattr(catalogue, table) else 0))
    return [bool(errors(faulty)) for faulty in planted if faulty]


def new_findings(catalogue, plant, count):
    """For each seeded trial that has a place in the catalogue, the findings that it adds."""
    rng, before = random.Random(1), set(audit(catalogue))
    planted = (plant(catalogue, rng) for _ in range(count))
    return [[finding for finding in audit(faulty) if finding not in before] for faulty in planted if faulty]


def rates(catalogues, plant, count):
    results = [found for catalogue in catalogues for found in new_findings(catalogue, plant, count)]
    stopped = sum(any(finding.severity == "error" for finding in found) for found in results)
    once = sum(len(found) == 1 for found in results)
    return f"{len(results)} / {sum(map(bool, results))} / {stopped} / {once}"


def general_rates():
    from catalogue.shipped import shipped_catalogue, shipped_catalogues
    from tests.catalogue.irregular_ranges import MAKERS, SHAPES, as_general, example_range, no_power

    ranges = [example_range(), as_general(shipped_catalogue("bonfiglioli-ran")), *(make(0) for make in MAKERS)]
    powered = [SHAPES[name](found) for found in ranges for name in SHAPES if "no power" not in name]
    powered = [found for found in powered if found.top_torque]
    bare = [no_power(SHAPES[name](found)) for found in ranges for name in ("whole", "one speed")]
    print("Planted, found, errors, told once: general ranges; the same without powers; the shipped families")
    for name, plant in COPYING_FAULTS.items():
        cells = (rates(catalogues, plant, 10) for catalogues in (powered, bare, shipped_catalogues()))
        print(f"| {name} | {' | '.join(cells)} |", flush=True)


def timed(catalogue, copies):
    """Seconds for the catalogue with its ratings and gearmotors repeated under new series names."""
    big = {
        table: tuple(
            replace(row, series=f"{row.series} {n}") for n in range(copies) for row in getattr(catalogue, table)
        )
        for table in ("ratings", "gearmotors")
    }
    catalogue, start = replace(catalogue, **big), time.process_time()
    audit(catalogue)
    return f"{sum(len(getattr(catalogue, table)) for table in FIGURES)} rows: {time.process_time() - start:.2f} s"


def main():
    from catalogue.shipped import shipped_catalogue, shipped_catalogues

    print(timed(shipped_catalogue("rossi-a04"), 5))
    for name, plant in (FAULTS | CORRECTIONS).items():
        total = []
        for catalogue in shipped_catalogues():
            for table in FIGURES:
                results = trials(catalogue, table, plant, 1 if "whole" in name else 60)
                total += results
                if results and set(results) != {name in FAULTS}:
                    print(f"  {catalogue.slug} {table}: {sum(results)} of {len(results)}")
        print(f"{name}: an error in {sum(total)} of {len(total)}", flush=True)


if __name__ == "__main__":
    import os

    import django

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    django.setup()
    general_rates() if "general" in sys.argv else main()
