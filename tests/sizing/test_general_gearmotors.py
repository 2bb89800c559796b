"""Gearmotors composed from a reducer and a motor list, and the order codes of a general family."""

import re

import pytest

from catalogue.general.order_codes import Coded, write_code
from catalogue.general.templates import TemplateError, parse
from configurator.inputs import read_application
from configurator.sizing.nameplate import UnreadableDesignation, read_nameplate
from configurator.sizing.selection import procedure_for
from configurator.sizing.units import find_unit, single_units
from tests.made_up_general import BEVEL, IEC_MOTORS, PLAINEST, bevel, catalogue_from, worm
from tests.selecting import checked, near, outcome, selection
from tests.sizing.families import withholding

JOB = {"output_torque_nm": 150, "output_speed_rpm": 40, "ambient_c": 30}
WITH_MOTORS = PLAINEST | {"motors": IEC_MOTORS}


def powers(catalogue, size, ratio, poles=4):
    units = single_units(catalogue).values()
    motors = (unit.motor for unit in units if unit.motor and (unit.size, unit.ratio) == (size, ratio))
    return sorted(motor.power_kw for motor in motors if motor.poles == poles)


def test_a_composed_gearmotor_has_the_motors_torque_and_the_reducers_margin():
    candidate = checked("bevel", "t_30_35_80b_4p_0.75kw", catalogues=[bevel()], **JOB)
    # 9550 × 0.75 × 0.9 / 40, and 500 over that.
    assert outcome(candidate, "torque") == ("pass", 150, near(161.2))
    assert outcome(candidate, "service_factor") == ("pass", 1.25, near(3.103))
    assert (candidate.verdict, candidate.designation) == ("pass", "TM030 35 P80B14 B3 0,75kW/4")


def test_with_the_iec_list_alone_only_the_fit_is_in_review():
    best = selection([catalogue_from(WITH_MOTORS)], output_torque_nm=60, output_speed_rpm=70).recommendation
    assert best.designation == "P 50 i=20, motor 80A 4-pole 0.55 kW"
    assert {name for name, check in best.checks.items() if check.status == "review"} == {"motor_fit"}


def test_only_sensible_motors_that_fit_at_rated_speeds_are_offered():
    plain = catalogue_from(WITH_MOTORS)
    # P 50/20 takes 0.916 kW, so 0.183 to 1.31 kW give a factor of 5 to 0.7.
    assert (powers(plain, "50", 20), powers(plain, "50", 20, poles=6)) == ([0.25, 0.37, 0.55, 0.75, 1.1], [])
    # T 30/35 takes 2.33 kW. Of frames 71, 80 and 90S, 0.25 kW is there as the smallest.
    assert powers(bevel(), "30", 35) == [0.25, 0.55, 0.75, 1.1]


def test_a_printed_gearmotor_takes_the_place_of_the_composed_one_even_if_withheld():
    assert powers(bevel(), "30", 20).count(2.2) == 1
    printed = checked("bevel", "tm_30_20_100lx_4p_2.2kw", catalogues=[bevel()], **JOB | {"output_speed_rpm": 72})
    assert (printed.verdict, printed.checks["torque"].limit, printed.point.input_speed) == ("pass", 263, 1440)
    assert 2.2 not in powers(withholding(bevel(), "gearmotors", bevel().gearmotors[0]), "30", 20)


def test_a_key_outlasts_a_revision():
    revised = catalogue_from(
        BEVEL | {"motor_fits": "sizes,frames\n30,80", "motors": IEC_MOTORS.replace("1400", "1440")}
    )
    row = find_unit(revised, "t_30_35_80b_4p_0.75kw").gearmotor
    # Between the ratings at 1400 and 2800 rpm, which are too far apart for a line.
    assert (row.output_speed_rpm, row.torque * row.service_factor) == (near(41.14), near(400))


def test_a_slightly_faster_motor_is_held_to_the_rated_power():
    catalogue = catalogue_from(PLAINEST | {"motors": "frame,poles,power_kw,speed_rpm\n80B,4,0.75,1450"})
    row = find_unit(catalogue, "p_50_20_80b_4p_0.75kw").gearmotor
    assert row.torque * row.service_factor == near(100 * 1400 / 1450)


@pytest.mark.parametrize(
    ("template", "code"),
    [
        ("{series}{size:3}-{ratio:,}", "W063-7,5"),
        ("{size} i={ratio:2.2} [P{frame}] {mounting}", "63 i=07.50 B3"),
        ("{SIZE}/{ratio} <b>%s $0", "63/7.5 <b>%s $0"),
    ],
)
def test_a_template_is_filled_in(template, code):
    assert write_code(template, Coded("W", "63", 7.5), (), "B3") == code


@pytest.mark.parametrize(
    ("template", "cause"),
    [
        ("{size} {ratio.__class__}", "no field “ratio.__class__”"),
        ("{size} {ratio!r}", "no field"),
        ("{size:>9999999} {ratio}", "is no format"),
        ("{size} {ratio} {series:3}", "is no format"),
        ("{size} {ratio", "no partner"),
        ("{size} {ratio} [[{frame}]]", "come in pairs"),
        ("{size} {ratio} [VS]", "need a field"),
        ("{size} [{ratio}]", "needs {ratio}"),
        ("{size}{ratio}" + "x" * 200, "at most 200"),
    ],
)
def test_a_faulty_template_is_refused_with_its_cause(template, cause):
    with pytest.raises(TemplateError, match=re.escape(cause)):
        parse(template)


@pytest.mark.parametrize("catalogue_of", [bevel, worm, lambda: catalogue_from(WITH_MOTORS)])
def test_codes_read_back_as_their_own_unit(catalogue_of):
    catalogue = catalogue_of()
    procedure = procedure_for(read_application(JOB, [catalogue]), catalogue, [catalogue])
    units = list(single_units(catalogue).values())
    for unit in units[:12] + units[12::7]:
        assert read_nameplate(procedure.assess(unit).designation, [catalogue]).unit is unit


@pytest.mark.parametrize(
    ("typed", "key", "options"),
    [
        ("W 060 F 7,5 V5 +TA FC", "w_060_7.5", {"F", "V5", "TA", "FC"}),
        ("w60-7.5", "w_060_7.5", set()),
        ("W 060 U 60", "w_060_60", {"U"}),
        ("W 060 U 15 80B B3, motor 80B 4-pole 0.75 kW", "w_060_15_80b_4p_0.75kw", {"U", "B3"}),
    ],
)
def test_a_typed_code_is_read_with_its_options(typed, key, options):
    plate = read_nameplate(typed, [worm()])
    assert (plate.unit.key, set(plate.options)) == (key, options)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("W 060 U 15 80B B3", "several units"), ("W 060 U 15 B3 XY", "“XY” is none"), ("W 060 U 16", "not with this")],
)
def test_a_code_that_is_not_one_units_is_not_guessed(typed, cause):
    with pytest.raises(UnreadableDesignation, match=cause):
        read_nameplate(typed, [worm()])


def test_what_the_template_has_no_place_for_follows_the_code_and_reads_back():
    job = JOB | {"brake_motor": True}
    code = checked("bevel", "t_30_35_80b_4p_0.75kw", ["hollow"], [bevel()], **job).designation
    assert code == "TM030 35 P80B14 B3 0,75kW/4, hollow shaft, brake motor"
    plate = read_nameplate(code, [bevel()])
    assert (set(plate.options), plate.brake) == ({"B3", "hollow"}, True)
