from dataclasses import fields

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogue.shipped import shipped_catalogues
from configurator.inputs import InvalidApplication, as_json, read_application
from configurator.inputs.fields import FIELDS
from configurator.presentation.steps import STEP_OF
from configurator.sizing.application import Application
from tests.selecting import near

JOB = {"output_torque_nm": 300, "output_speed_rpm": 70}


def read(**changes):
    return read_application(JOB | changes, shipped_catalogues())


def errors(**changes):
    with pytest.raises(InvalidApplication) as caught:
        read(**changes)
    return caught.value.errors


def test_the_fields_the_application_and_the_wizard_agree():
    implied = {"given", "machine", "machine_class", "machine_unknown"}
    assert {field.name for field in fields(Application)} - implied == set(FIELDS) == set(STEP_OF)


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        ("output_power_kw", "7,5", 7.5),
        ("input_speed_rpm", "1 400", 1400),
        ("input_speed_rpm", "1\u202f400 rpm", 1400),
        ("input_speed_rpm", "1400 1/min", 1400),
        ("input_speed_rpm", "10 rad/s", 95.493),
        ("output_power_kw", "3 hp", 2.237),
        ("output_power_kw", "3CV", 2.2065),
        ("output_power_kw", "750 W", 0.75),
        ("output_power_kw", "2.237", 2.237),
        ("output_torque_nm", "250 lbf·ft", 338.95),
        ("output_torque_nm", "250 ft-lb", 338.95),
        ("output_torque_nm", "1.355,90 Nm", 1355.9),
        ("output_torque_nm", "30 daN m", 300),
        ("output_radial_n", "4.5 kN", 4500),
        ("output_radial_n", "100 kg", 980.665),
        ("output_thrust_n", "−500", -500),
        ("ambient_c", "104 °F", 40),
        ("ambient_c", "-10", -10),
        ("duty_pct", "60%", 60),
        ("load_inertia_kgm2", "10 lb·ft²", 0.4214),
        ("motor_inertia_kgm2", "51 kg cm2", 0.0051),
    ],
)
def test_numbers_as_people_type_them(name, typed, value):
    assert getattr(read(**{name: typed}), name) == near(value)


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("nan", "not a number"),
        ("1e999", "too large"),
        ("-5", "greater than zero"),
        (0, "greater than zero"),
        ("1,450", "ambiguous"),
        ("1.400", "ambiguous"),
        ("3 kW", "not a unit for this field"),
        ("3 mNm", "not a unit for this field"),
        ("1 2 3", "not a number"),
        (True, "Enter a number"),
        (float("inf"), "Enter a number"),
        (10**400, "at most"),
        ([1], "Enter a number"),
    ],
)
def test_bad_numbers_are_named(typed, message):
    assert message in errors(output_torque_nm=typed)["output_torque_nm"][0]


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"output_speed_rpm": None}, "output_speed_rpm"),
        ({"output_torque_nm": ""}, "output_torque_nm"),
        ({"output_element": "chain"}, "output_pitch_mm"),
        ({"output_pitch_mm": 200}, "output_element"),
        ({"output_speed_min_rpm": 80}, "output_speed_min_rpm"),
        ({"output_power_min_kw": 1}, "output_speed_min_rpm"),
        ({"drive": "reducer", "input_speed_min_rpm": 1500}, "input_speed_min_rpm"),
        ({"hours_per_day": 25}, "hours_per_day"),
        ({"families": ["rossi"]}, "families"),
        ({"reversing": "perhaps"}, "reversing"),
        ({"application_type": "a\x00b"}, "application_type"),
        ({"drive": "servo"}, "cycle"),
        ({"drive": "servo", "cycle": "1:0:5"}, "cycle"),
        ({"drive": "servo", "cycle": [{"time_s": 1, "speed_rpm": 5}]}, "cycle"),
        ({"drive": "servo", "cycle": "|".join(["1:5:5"] * 201)}, "cycle"),
    ],
)
def test_the_fault_is_at_its_field(changes, name):
    assert list(errors(**changes)) == [name]


def test_every_fault_is_reported_at_once_and_a_mistyped_name_gets_a_hint():
    found = errors(output_speed_rpm=0, load_class="gentle", output_radial=5000)
    assert set(found) == {"output_speed_rpm", "load_class", "output_radial"}
    assert "output_radial_n" in found["output_radial"][0]


def test_choices_and_flags_in_any_spelling():
    application = read(
        drive="Reducer",
        output_element="V-belt",
        output_pitch_mm=90,
        atex="2 gd",
        reversing="YES",
        frequency_hz=60.0,
        protection_ip=55,
    )
    assert (application.drive, application.output_element, application.atex) == ("reducer", "v_belt", "2GD")
    assert (application.reversing, application.frequency_hz, application.protection_ip) == (True, 60, "55")


def test_a_listed_machine_sets_the_load_class_and_the_harsher_governs():
    assert read(application_type="Agitators: Pure liquids").load_class == "uniform"
    assert read(application_type="Agitators: Pure liquids", load_class="heavy").load_class == "heavy"
    assert read(application_type="My own machine").load_class == "moderate"


@given(st.floats(1e-3, 1e6), st.floats(-50, 100), st.booleans(), st.floats(1, 5000))
def test_json_gives_the_same_application_back(torque, ambient, reversing, speed):
    cycle = [{"time_s": 1, "speed_rpm": speed, "torque_nm": -torque}]
    application = read(
        output_torque_nm=torque, ambient_c=round(ambient, 3), reversing=reversing, cycle=cycle, families="k-series"
    )
    assert read_application(as_json(application), shipped_catalogues()) == application
