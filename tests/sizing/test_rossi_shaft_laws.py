"""Two laws on Rossi's shaft checks: harsher is never better, and a withheld row never raises a limit."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest

from catalogue.shipped import shipped_catalogue
from catalogue.snapshot import Factor, grouped
from configurator.sizing.application import Application
from configurator.sizing.checks import SEVERITY
from configurator.sizing.configuration import standard_configuration
from configurator.sizing.points import Point
from configurator.sizing.procedures.rossi.angle_table import angle_limits
from configurator.sizing.procedures.rossi.procedure import Rossi
from configurator.sizing.units import find_unit
from tests.selecting import worm

ROSSI = shipped_catalogue("rossi-a04")
TABLES = grouped(ROSSI.angle_loads, lambda row: (row.size, row.bearings))
COLUMNS = (Factor(table="clockwise_columns", value=1), Factor(table="clockwise_push_column", value=2))
WITH_ARROWS = replace(ROSSI, factors=ROSSI.factors + COLUMNS)
HOURS_A_DAY = (1, 4, 8, 12, 16, 24)


def random_job(chance, table):
    """Near one of the table's rows, so that every status comes up."""
    row = chance.choice(TABLES[table])
    most = min(row.radial for row in ROSSI.shaft_loads if (row.size, row.series) == (table[0], "R V"))
    length = next(shaft.length_mm for shaft in ROSSI.shafts if table[0] in shaft.sizes)
    job = {
        "output_torque_nm": row.torque * chance.choice((1, chance.uniform(0.3, 1.6))),
        "bearing_life_h": chance.choice((None, row.speed_hours / 35 * chance.uniform(0.5, 1.5))),
        "hours_per_day": chance.choice(HOURS_A_DAY),
        "input_speed_rpm": chance.choice((1400, 900, chance.uniform(300, 1500))),
        "output_rotation": chance.choice((None, "cw", "ccw")),
        "output_angle_deg": chance.choice((None, chance.uniform(0, 360))),
    }
    for shaft, radial in (("output", min(row.radial_b)), ("input", most)):
        job[f"{shaft}_radial_n"] = radial * chance.uniform(0.05, 1.4)
        job[f"{shaft}_thrust_n"] = chance.choice((None, radial * chance.uniform(-0.7, 0.7), radial * 0.03))
        job[f"{shaft}_offset_mm"] = chance.choice((None, length * chance.random()))
        job[f"{shaft}_shaft_length_mm"] = chance.choice((None, length * chance.uniform(0.3, 2)))
        if chance.random() < 0.2:
            job |= {f"{shaft}_element": "chain", f"{shaft}_pitch_mm": length * 4}
    return job


def shaft_checks(catalogue, table, job):
    unit = find_unit(ROSSI, f"r-v_{table[0]}_40")
    configuration = replace(standard_configuration(ROSSI, unit, "B3"), bearings=table[1])
    shafts = Rossi(catalogue, Application(drive="reducer", **job)).shafts
    point = Point(job["output_torque_nm"], job["input_speed_rpm"], job["input_speed_rpm"] / 40)
    checks = shafts.output_checks(unit, configuration, point) + shafts.input_checks(unit, configuration, point, 0.7)
    return {check.name: check for check in checks}


def harsher_runs(job):
    """Each field that may be made harsher, with the job at rising values of it."""
    yield "hours_per_day", [job | {"hours_per_day": hours} for hours in HOURS_A_DAY]
    loads = [name for name in job if name.endswith(("radial_n", "thrust_n", "offset_mm", "length_mm"))]
    for name in ("bearing_life_h", "output_torque_nm", *loads):
        # At a favourable angle the catalogue's own limit rises with torque.
        start = job | {"output_angle_deg": None} if name == "output_torque_nm" else job
        if job[name]:
            yield name, [start | {name: job[name] * times} for times in (0.6, 0.9, 1, 1.1, 1.5, 3)]


def withholding(catalogue, table, rows):
    kept = tuple(row for row in getattr(catalogue, table) if row not in rows)
    withheld = {**catalogue.withheld, table: (*catalogue.withheld.get(table, ()), *rows)}
    return replace(catalogue, withheld=withheld, **{table: kept})


@pytest.mark.parametrize("table", TABLES, ids="-".join)
def test_harsher_is_never_better(table):
    chance, seen = Random("-".join(table)), Counter()
    holed = withholding(WITH_ARROWS, "angle_loads", chance.sample(TABLES[table], len(TABLES[table]) // 3))
    for catalogue in (ROSSI, WITH_ARROWS, holed) * 8:
        for field, jobs in harsher_runs(random_job(chance, table)):
            for before, after in pairwise(shaft_checks(catalogue, table, job) for job in jobs):
                for name, check in after.items():
                    assert SEVERITY[check.status] >= SEVERITY[before[name].status], (name, field, jobs)
                    assert (check.limit or 0) <= (before[name].limit or 0) * (1 + 1e-9), (name, field, jobs)
                    seen[name, check.status] += 1
    assert all(
        seen[name, status] for name in ("output_radial", "input_radial") for status in SEVERITY if status[0] != "n"
    )


@pytest.mark.parametrize("table", TABLES, ids="-".join)
def test_a_withheld_row_never_raises_a_limit_or_gives_a_pass(table):
    chance, size, lowered = Random("-".join(table)), table[0], 0
    blocks = list(grouped(TABLES[table], lambda row: row.speed_hours).values())
    input_rows = [row for row in ROSSI.shaft_loads if (row.size, row.series) == (size, "R V")]
    holes = [
        *(("angle_loads", chance.sample(TABLES[table], count)) for count in (1, 1, 3, 8)),
        *(("angle_loads", block) for block in chance.sample(blocks, 3)),
        ("angle_loads", TABLES[table]),
        *(("shaft_loads", [row]) for row in input_rows),
        *(("shafts", [row]) for row in ROSSI.shafts if row.covers("R V", size, 40)),
    ]
    for name, rows in holes:
        whole = chance.choice((ROSSI, WITH_ARROWS))
        holed = withholding(whole, name, rows)
        for job in (random_job(chance, table) for _ in range(12)):
            before = shaft_checks(whole, table, job)
            for check in shaft_checks(holed, table, job).values():
                assert (check.limit or 0) <= (before[check.name].limit or 0) * (1 + 1e-9), (name, check, job)
                assert check.status != "pass" or before[check.name].status == "pass", (name, check, job)
                lowered += check.limit != before[check.name].limit
    assert lowered


def columns(catalogue, size, speed_hours, torque):
    limits = angle_limits(catalogue, size, "", speed_hours, torque)
    return *limits.radial[0], *limits.radial[1], *(thrust or 0 for thrust in limits.thrust)


@pytest.mark.parametrize("size", ["32", "40", "100"])
def test_no_printed_row_raises_any_column_by_its_absence(size):
    for row in TABLES[size, ""]:
        holed = withholding(ROSSI, "angle_loads", [row])
        for torque in (0.8 * row.torque, row.torque, 1.2 * row.torque):
            whole = columns(ROSSI, size, row.speed_hours, torque)
            assert all(a <= b for a, b in zip(columns(holed, size, row.speed_hours, torque), whole, strict=True))


@pytest.mark.parametrize("size", ["32", "40", "100"])
def test_on_a_printed_row_the_limits_are_that_row(size):
    for row in TABLES[size, ""]:
        printed = (*row.radial_a, *row.radial_b, row.thrust_a, row.thrust_b)
        assert columns(ROSSI, size, row.speed_hours, row.torque) == printed


def test_at_a_favourable_angle_the_catalogues_limit_rises_with_torque():
    # Size 100, block 900 000, group A at 180°: 750 daN at 40 daN·m and 800 daN at 56.
    job = {"output_radial_n": 7800, "output_angle_deg": 180, "output_rotation": "cw", "catalogues": [WITH_ARROWS]}
    assert [worm(**job, output_torque_nm=torque).checks["output_radial"].status for torque in (400, 560)] == [
        "fail",
        "pass",
    ]


def test_a_withheld_input_row_at_the_top_speed_is_review_not_a_ban():
    holed = withholding(ROSSI, "shaft_loads", [row for row in ROSSI.shaft_loads if row.speed_rpm == 1400])
    assert worm(input_radial_n=100, catalogues=[holed]).checks["input_radial"].status == "review"
