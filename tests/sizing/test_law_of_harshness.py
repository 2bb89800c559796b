"""Harsher is never better: for every field, check and family."""

import random
from dataclasses import fields
from itertools import pairwise

import pytest

from configurator.sizing.application import Application
from configurator.sizing.checks import SEVERITY
from configurator.sizing.coverage import HARMLESS, NOT_INPUTS
from tests.sizing.families import RANGES, plain_job
from tests.sizing.harsher import busy_job, ladders

JOBS = 8

PRESCRIBED = {
    ("brake_torque_nm", "holding_torque"): "A stronger brake holds a hoist better.",
    ("brake_motor", "starts"): "Rossi ch. 2b allows a brake motor twice the starts.",
    ("brake_motor", "motor_duty"): "Rossi ch. 2b rates the same frames continuously as brake motors.",
    ("brake_motor", "torque"): "Rossi ch. 2b gives a brake motor more power in duty S3.",
    ("brake_motor", "braking_torque"): "Rossi ch. 15 can work out a stop only where a brake sets its pace.",
    ("starts_per_hour", "motor_duty"): "Rossi ch. 2b: duty S3 needs a rest every 10 minutes.",
    ("output_torque_nm", "braking_torque"): "Rossi ch. 15: the load helps to stop its own inertia.",
    ("output_power_kw", "braking_torque"): "The same.",
}
MOVED_TO_ANOTHER_CHECK = {(field, "service_factor") for field in ("duty_type", "duty_pct", "run_time_min")}
"""Extra power drawn on short duty comes off the service factor. Without that power, the torque check fails instead."""

NO_HARSHER_SIDE = {
    *("output_speed_rpm", "output_speed_min_rpm", "input_speed_rpm", "input_speed_min_rpm", "frequency_hz"),
    *("mounting", "motor_power_kw", "motor_shaft_mm", "motor_spigot_mm", "motor_bolt_circle_mm"),
}
"""They choose another unit or motor, or are hard at both ends: a motor can be too weak as well as too strong."""


def severities(candidate):
    return {name: SEVERITY[check.status] for name, check in candidate.checks.items()}


@pytest.mark.parametrize("of", RANGES, ids=str)
def test_no_harsher_value_improves_a_check_or_the_verdict(of):
    draw, verdicts = random.Random(str(of)), set()
    for _ in range(JOBS):
        job = busy_job(plain_job(of, draw), draw)
        for field, beside, values in ladders(job):
            for (mild, harsh), (before, after) in zip(
                pairwise(values), pairwise(job.assess(beside | {field: value}) for value in values), strict=True
            ):
                case = job.key, job.fields | beside, field, mild, harsh
                verdicts.add(before.verdict)
                was, now = severities(before), severities(after)
                # A unit that must be started direct on line is judged on that start, which is the stronger one.
                restarted = before.application.direct_start != after.application.direct_start
                eased = {name for name in was if now.get(name, 0) < was[name]}
                eased -= {name for moved, name in MOVED_TO_ANOTHER_CHECK if moved == field}
                excused = {name for name in eased if (field, name) in PRESCRIBED}
                assert restarted or not (eased - excused) & now.keys(), case
                assert excused or SEVERITY[after.verdict] >= SEVERITY[before.verdict], case
    assert verdicts == {"pass", "review", "fail"}


def test_every_field_that_can_harm_is_made_harsher():
    climbed = {field for field, _, _ in ladders(plain_job(RANGES[0], random.Random(1)))}
    assert {field.name for field in fields(Application)} - HARMLESS - NOT_INPUTS - climbed == NO_HARSHER_SIDE
