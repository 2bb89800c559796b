"""Silence is not a pass: every field of every family is checked, waived with a reason that shows, or harmless."""

import random
from dataclasses import dataclass, fields, replace

import pytest

from catalogue.shipped import shipped_catalogue, shipped_catalogues
from configurator.inputs import read_application
from configurator.inputs.fields import FIELDS
from configurator.sizing.application import Application
from configurator.sizing.assumptions import assumptions
from configurator.sizing.checks import compare
from configurator.sizing.coverage import HARMLESS, NOT_INPUTS
from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures import PROCEDURES
from configurator.sizing.results import Candidate
from configurator.sizing.selection import select
from tests.sizing.families import RANGES, plain_job
from tests.sizing.harsher import ladders

HARMFUL = sorted(FIELDS.keys() - HARMLESS)


def statements(job):
    """For each field that can harm: what stands beside it, and a mild and a harsh value."""
    speed, input_speed = job.fields.get("output_speed_rpm", 100), job.fields.get("input_speed_rpm", 1400)
    servo = job.range.drive == "servo"
    return {field: (beside, values[0], values[-1]) for field, beside, values in ladders(job)} | {
        "cycle": ({}, job.fields.get("cycle"), "1:3000:90000"),
        "output_speed_rpm": ({"output_power_kw": job.torque * speed / 95500}, speed, 40_000 if servo else speed / 9),
        "output_speed_min_rpm": ({"output_power_min_kw": job.torque * speed / 95500}, speed, speed / 50),
        "input_speed_rpm": ({}, job.fields.get("input_speed_rpm"), 9000),
        "input_speed_min_rpm": ({"output_power_min_kw": job.torque * speed / 95500}, input_speed, input_speed / 50),
        "frequency_hz": ({}, 50, 60),
        "mounting": ({}, "B3", "VB" if job.range.name.startswith("rossi") else "V5"),
        "bearing_life_h": ({"output_radial_n": job.force / 9}, None, 900_000),
        "output_power_min_kw": ({"output_speed_min_rpm": speed * 0.6}, None, 900),
        "output_shaft_length_mm": ({"output_radial_n": job.force / 9}, None, 900),
        "input_shaft_length_mm": ({"input_radial_n": job.force / 90}, None, 900),
        "motor_power_kw": ({}, None, 900),
        **dict.fromkeys(("motor_shaft_mm", "motor_spigot_mm", "motor_bolt_circle_mm"), ({}, None, 499)),
        # Rossi's service factors differ from 4 starts on, and for a direct start above 9.2 kW.
        "direct_start": ({"starts_per_hour": 32}, False, True),
        "brake_motor": ({"starts_per_hour": 32}, False, True),
    }


def outcomes(candidate):
    return {name: (check.status, check.demand, check.limit) for name, check in candidate.checks.items()}


def passing_jobs(of, count=12):
    draw = random.Random(str(of))
    jobs = (plain_job(of, draw, load=0.3) for _ in range(20 * count))
    return [job for job in jobs if job.assess().verdict == "pass"][:count]


def test_the_form_and_the_application_have_the_same_fields():
    assert {field.name for field in fields(Application)} - NOT_INPUTS == FIELDS.keys() >= HARMLESS


@pytest.mark.parametrize("kind", PROCEDURES.values())
def test_a_procedure_ignores_only_what_is_harmless(kind):
    assert kind.UNUSED <= HARMLESS


@pytest.mark.parametrize("of", RANGES, ids=str)
def test_every_field_changes_a_check_or_is_waived_in_words(of):
    """Whatever a procedure claims: the harsh value must show in the checks of some unit, or in the assumptions."""
    silent = set(HARMFUL)
    for job in passing_jobs(of, 40):
        stated = statements(job)
        for field in sorted(silent):
            beside, mild, harsh = stated[field]
            before, after = (job.assess(beside | {field: value}) for value in (mild, harsh))
            reason = after.procedure.waived.get(field)
            shown = reason and any(reason in line for line in assumptions(after.application, [after.procedure]))
            referred = after.checks.get(f"{field.partition('_')[0]}_radial")
            unrated = referred and referred.status == "review" and not referred.limit
            if shown or unrated or outcomes(before) != outcomes(after):
                silent.remove(field)
    # No combined gearmotor has a motor above 9.2 kW, up to which Rossi's factors are for a direct start.
    assert silent == ({"direct_start"} if str(of) == "rossi-combined-gearmotor" else set())


class Careless(Procedure):
    """Checks the load torque, and has not thought about anything else."""

    ANSWERS = dict.fromkeys(("output_torque_nm", "output_speed_rpm"), ("rating",))

    def check(self, unit, configuration, point):
        rating = compare("rating", point.torque, unit.ratings[-1].rated_torque, "Nm", "", "printed", "{demand}")
        return Candidate(self, unit, configuration, point, [rating])

    def designation(self, unit, configuration):
        return unit.key


JOB = {"drive": "reducer", "output_torque_nm": 50, "output_speed_rpm": 700}


def careless_verdict(**stated):
    procedure = Careless(shipped_catalogue("bonfiglioli-ran"), read_application(JOB | stated, shipped_catalogues()))
    return procedure.assess(next(unit for unit in procedure.units() if unit.key == "ran_28_2")).verdict


@pytest.mark.parametrize(
    "stated",
    [
        *(
            {flag: True}
            for flag in ("reversing", "sudden_overloads", "high_reliability", "direct_start", "brake_motor")
        ),
        *({name: 20} for name in ("hours_per_day", "starts_per_hour", "peak_torque_nm", "brake_torque_nm")),
        *({name: 20} for name in ("output_radial_n", "input_thrust_n", "load_inertia_kgm2", "emergency_torque_nm")),
        *({"load_class": "heavy"}, {"application_type": "Ball mill"}, {"atex": "3GD"}, {"duty_type": "S7"}),
    ],
    ids=str,
)
def test_a_new_procedure_is_safe_until_someone_thinks_about_it(stated):
    assert (careless_verdict(), careless_verdict(**stated)) == ("pass", "review")


@dataclass(frozen=True, kw_only=True)
class Later(Application):
    vibration_g: float | None = None


def test_a_new_field_is_safe_until_someone_thinks_about_it():
    calm = Later(**JOB)
    assert select(calm, shipped_catalogues()).recommendation.verdict == "pass"
    shaken = select(replace(calm, vibration_g=3), shipped_catalogues()).recommendation
    assert shaken.verdict == "review"
    assert "vibration_g" in shaken.checks["unchecked"].note
