import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogue.shipped import shipped_catalogues
from configurator.inputs import read_application
from configurator.sizing.nameplate import UnreadableDesignation, assess_nameplate, read_nameplate
from tests.made_up_a120 import made_up_catalogue
from tests.selecting import SERVO_CYCLE, selection


def read(text):
    return read_nameplate(text, shipped_catalogues())


@pytest.mark.parametrize(
    ("text", "key", "options"),
    [
        ("R V 100 UO2A/20", "r-v_100_20", ("UO2A",)),
        ("rv100uo2a/20", "r-v_100_20", ("UO2A",)),
        ("  R  V 100 / 20 ", "r-v_100_20", ()),
        ("R V 80 UO3A/25 mounting position V5", "r-v_80_25", ("UO3A", "V5")),
        ("R V 250 UO2A/50 n1 = 560 min-1, mounting position B7", "r-v_250_50", ("UO2A", "B7")),
        ("R IV 100 UO2A/63,6", "r-iv_100_63.6", ("UO2A",)),
        ("R IV 100 UO2A/63", "r-iv_100_63.6", ("UO2A",)),
        ("MR V 80 UO3A - 90L 4 230.400 B5/56", "mr-v_80_25_90l_4p_1.5kw", ("UO3A",)),
        ("mrv80uo3a-hbz90l4230.400b5/56", "mr-v_80_25_90l_4p_1.5kw", ("UO3A",)),
        ("MR V 80 UO3A - 90L 4 ... B5/56 motor supplied by us", "mr-v_80_25_90l_4p_1.5kw", ("UO3A",)),
        ("R V 100 UO2A/25 coupled with R V 50 UO3A/32", "r-v_100_25_with_r-v_50_32", ("UO2A",)),
        ("ran 38 d b 7,7 va", "ran_38_7.7", ("D", "design-B", "VA")),
        ("RAN 20 CAVO 1", "ran_20-cavo_1", ()),
        ("RAN 18.14 2", "ran_18.14_2", ()),
        ("RAN 28 i=2", "ran_28_2", ()),
        ("kr 40 5 lp 110B 24 s5 u hdb", "kr_40_5", ("LP", "U", "HDB")),
        ("K093232. M - 15.A", "k_09_31.67_160l_4p_15kw", ()),
    ],
)
def test_reads_any_spacing_and_case(text, key, options):
    plate = read(text)
    assert (plate.unit.key, plate.options) == (key, options)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("R V 100 UO2A/21", "not with this ratio"),
        ("MR V 100", "not with this motor"),
        ("R V 100 UO2A/20 gold plated", "GOLDPLATED"),
        ("R V 100 UO3A/20", "none of its options"),
        ("Gearbox", "No unit"),
        ("R" * 401, "at most 400"),
    ],
)
def test_says_what_it_cannot_read(text, message):
    with pytest.raises(UnreadableDesignation, match=message):
        read(text)


@pytest.mark.parametrize(
    "job",
    [
        {"output_speed_rpm": 300, "speed_tolerance_pct": 100},
        {"output_speed_rpm": 700, "speed_tolerance_pct": 100, "brake_motor": True, "mounting": "B6", "atex": "2GD"},
        {
            "output_speed_rpm": 35,
            "families": ["k-series", "bonfiglioli-a120"],
            "frequency_hz": 60,
            "speed_tolerance_pct": 60,
        },
        {"output_speed_rpm": 1, "brake_motor": True, "atex": "3GD"},
        {
            "drive": "reducer",
            "output_speed_rpm": 700,
            "speed_tolerance_pct": 100,
            "input_speed_rpm": 300,
            "mounting": "B7",
        },
        {**SERVO_CYCLE, "motor_shaft_mm": 19, "motor_spigot_mm": 95, "motor_bolt_circle_mm": 115},
    ],
)
def test_every_designation_that_we_write_reads_back(job):
    catalogues = [*(c for c in shipped_catalogues() if c.slug != "bonfiglioli-a120"), made_up_catalogue()]
    found = selection(catalogues, output_torque_nm=10, **job).candidates
    random.Random(7).shuffle(found)
    for candidate in {(c.unit.series, c.unit.size): c for c in found}.values():
        plate = read_nameplate(candidate.designation.lower(), catalogues)
        assert plate.unit.key == candidate.unit.key, candidate.designation


def test_a_unit_without_the_atex_design_fails_in_an_explosive_atmosphere():
    job = {"drive": "reducer", "output_torque_nm": 100, "output_speed_rpm": 70, "atex": "2GD"}
    application = read_application(job, shipped_catalogues())
    suffixes = ("", " design ATEX II 3 GD T4", " design ATEX II 2 GD T4 monthly control")
    verdicts = [
        assess_nameplate(read(f"R V 100 UO2A/20{end}"), application, shipped_catalogues()).verdict for end in suffixes
    ]
    assert verdicts == ["fail", "fail", "pass"]


def test_a_brake_on_the_nameplate_doubles_the_starts():
    job = {"output_torque_nm": 100, "output_speed_rpm": 56, "load_class": "uniform", "starts_per_hour": 4}
    plate = read("MR V 80 UO3A - HBZ 90L 4 230.400 B5/56")
    assert assess_nameplate(plate, read_application(job, []), shipped_catalogues()).required_factor == 1.06


@given(
    st.sampled_from(["", "R V 100", "MR V 80 UO3A - 90L 4", "RAN 28 ", "KR 40 5", "R V 50/20 coupled with"]),
    st.text(max_size=30),
)
def test_odd_text_is_read_or_refused(start, rest):
    try:
        assert read(start + rest).unit.key
    except UnreadableDesignation as refusal:
        assert str(refusal)  # noqa: PT017


def plate_verdict(designation, **fields):
    catalogues = shipped_catalogues()
    plate = read_nameplate(designation, catalogues)
    return assess_nameplate(plate, read_application({"drive": plate.drive} | fields, catalogues), catalogues).verdict


@pytest.mark.parametrize(
    ("designation", "stated", "verdict"),
    [
        ("R V 100 UO2A/20", {"mounting": "V5"}, "review"),
        ("R V 100 UO2A/20 mounting position V5", {"mounting": "V5"}, "pass"),
        ("R V 100 UO2A/20 mounting position V5", {"mounting": "B6"}, "review"),
        ("R V 100 UO2A/20 n1 = 1400 rpm", {}, "pass"),
        ("R V 100 UO2A/20 n1 = 560 rpm", {}, "review"),
    ],
)
def test_a_unit_built_for_another_position_or_speed(designation, stated, verdict):
    assert plate_verdict(designation, output_torque_nm=200, output_speed_rpm=70, **stated) == verdict


@pytest.mark.parametrize(
    ("designation", "shaft", "verdict"),
    [
        ("KR 40 5 LP S1 U", None, "pass"),
        ("KR 40 5 LP S5 U", None, "fail"),
        ("KR 40 5 LP 55A 14 S1 U", 14, "pass"),
        ("KR 40 5 LP 55A 14 S1 U", 19, "fail"),
        ("KR 40 5 LP 55A 14 S1 U", 28, "fail"),
    ],
)
def test_a_servo_unit_keeps_its_lubricant_and_adapter(designation, shaft, verdict):
    assert plate_verdict(designation, cycle="3600:400:30", motor_shaft_mm=shaft) == verdict
