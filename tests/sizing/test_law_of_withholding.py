"""No withheld row raises a limit or gives a pass."""

import random
from dataclasses import fields

import pytest

from catalogue.snapshot import Catalogue
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.units import find_unit
from tests.sizing.families import RANGES, narrowed, plain_job, withholding
from tests.sizing.harsher import busy_job

JOBS, ROWS_OF_A_TABLE = 6, 5
WITHOUT_LIMITS = {"sizes", "oil", "lubricants", "dimensions", "masses", "inertias", "machines", "gaps"}
TABLES = [field.name for field in fields(Catalogue) if field.default == () and field.name not in WITHOUT_LIMITS]


def nearest_rows(rows, candidate, draw):
    """Rows of this unit before others', and of those the ones nearest its speed: they are the ones that are read."""
    stages, point = candidate.unit.stages or (candidate.unit,), candidate.point
    ratios = {ratio for stage in stages for ratio in (stage.ratio, stage.worm_ratio)}
    speeds = {point.input_speed, point.output_speed, point.output_speed * (candidate.unit.worm_ratio or 1)}

    def distance(row):
        named = (getattr(row, name, None) for name in ("input_speed_rpm", "speed_rpm", "output_speed_rpm"))
        speed = next(filter(None, named), None)
        far = min(max(speed / own, own / speed) for own in speeds) if speed else 1
        other_motor = getattr(row, "frame", None) not in (None, candidate.unit.motor and candidate.unit.motor.frame)
        unchosen = hasattr(row, "group") and row not in candidate.configuration.options
        return getattr(row, "ratio", None) not in {None, *ratios}, other_motor, unchosen, far, draw.random()

    return sorted(rows, key=distance)


@pytest.mark.parametrize("of", RANGES, ids=str)
def test_withholding_a_row_raises_no_limit_and_gives_no_pass(of):
    draw, changed = random.Random(str(of)), 0
    for _ in range(JOBS):
        job = busy_job(plain_job(of, draw), draw)
        stated = {"output_radial_n": job.force / 3, "output_offset_mm": 20, "mounting": draw.choice(["B3", "B6"])}
        stated = dict(draw.sample(sorted(stated.items()), draw.randrange(4)))
        catalogue = narrowed(of.catalogue, find_unit(of.catalogue, job.key))
        whole = job.assess(stated, catalogue)
        for table in TABLES:
            rows = nearest_rows(getattr(catalogue, table), whole, draw)
            for row in rows[: ROWS_OF_A_TABLE * (6 if table == "factors" else 1)]:
                try:
                    holed = job.assess(stated, withholding(catalogue, table, row))
                except InvalidOptions:
                    continue
                # Without its own row, or an option's, this is no longer the same unit.
                if holed is None or set(holed.configuration.codes) - set(whole.configuration.codes):
                    continue
                case = job.key, job.fields | stated, row
                assert holed.verdict != "pass" or whole.verdict == "pass", case
                for name, check in holed.checks.items():
                    if (before := whole.checks.get(name)) and before.limit and check.limit:
                        # Of a speed range the harsher end is shown, and each end has its own limit.
                        same_end = ("low end" in check.note) == ("low end" in before.note)
                        assert check.limit <= before.limit * (1 + 1e-9) or not same_end, (name, *case)
                        assert check.status != "pass" or before.status == "pass", (name, *case)
                        changed += check.limit < before.limit
                changed += holed.verdict != whole.verdict
    assert changed
