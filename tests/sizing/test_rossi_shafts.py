"""Expected values are from Rossi A04, ch. 13 and 14.

Size 100 at 70 rpm for 12 500 h falls in the block of 900 000, whose rows are for 280, 400 and 560 N·m.
"""

import pytest

from catalogue.snapshot import Factor
from tests.selecting import edited, near, outcome, selection, worm


def loaded(**fields):
    return worm(**{"output_torque_nm": 400, "output_radial_n": 1000} | fields)


def sprocket(pitch_mm, element="chain"):
    return loaded(output_radial_n=None, output_element=element, output_pitch_mm=pitch_mm, output_angle_deg=90)


def recorded(table, value):
    return edited("rossi-a04", factors=lambda rows: [*rows, Factor(table=table, value=value)])


def test_half_the_sprocket_is_twice_the_load():
    assert outcome(sprocket(200), "output_radial") == ("pass", 4000, 4750)
    assert outcome(sprocket(160), "output_radial") == ("fail", 5000, 4750)
    assert sprocket(100).checks["output_radial"].demand == 8000


@pytest.mark.parametrize(
    ("element", "constant"), [("gear", 2032), ("timing_belt", 2865), ("v_belt", 4775), ("friction_wheel", 6781)]
)
def test_drive_elements(element, constant):
    power = 400 * 70 / 9550
    assert sprocket(200, element).checks["output_radial"].demand == near(10 * constant * power / (0.2 * 70))


def test_with_no_angle_the_worst_governs():
    assert outcome(loaded(output_radial_n=4500), "output_radial") == ("fail", 4500, 4250)


def test_between_angles_the_limit_is_interpolated_and_wraps_round():
    at = {angle: loaded(output_angle_deg=angle).checks["output_radial"].limit for angle in (0, 315, 337.5, -22.5, 360)}
    assert at[337.5] == at[-22.5] == near((at[315] + at[0]) / 2)
    assert at[360] == at[0]


def test_between_torque_rows_the_lower_value_holds_at_each_angle():
    for angle in range(0, 360, 45):
        light, middle, heavy = (
            loaded(output_torque_nm=torque, output_angle_deg=angle).checks["output_radial"].limit
            for torque in (400, 480, 560)
        )
        assert middle == min(light, heavy)


def test_below_the_lowest_row_it_is_capped_at_its_mean():
    # Size 32, block 900 000, row 19 N·m: group B is 180 180 160 150 150 160 180 180 daN, and A is 180 at 135°.
    job = {"output_torque_nm": 10, "output_radial_n": 100, "output_angle_deg": 135}
    clockwise = {"catalogues": recorded("clockwise_columns", 1), "output_rotation": "cw"}
    mean_of_a = (150 + 150 + 170 + 180 + 180 + 180 + 180 + 160) / 8
    assert worm("r-v_32_20", **job, **clockwise).checks["output_radial"].limit == near(10 * mean_of_a)


def test_both_rotations_govern_until_staff_record_which_is_which():
    job = {"output_torque_nm": 560, "output_angle_deg": 135, "output_rotation": "cw"}
    known = recorded("clockwise_columns", 1)
    assert loaded(**job).checks["output_radial"].limit == 3550
    assert loaded(**job, catalogues=known).checks["output_radial"].limit == 7100
    assert loaded(**job | {"output_rotation": "ccw"}, catalogues=known).checks["output_radial"].limit == 3550
    assert loaded(**job, reversing=True, catalogues=known).checks["output_radial"].limit == 3550


@pytest.mark.parametrize(("offset", "factor"), [(25, 1.25), (26, 1), (41, 1), (42, 0.8), (65, 0.8)])
def test_offset_on_the_82_mm_shaft_end(offset, factor):
    assert outcome(loaded(output_offset_mm=offset), "output_radial") == ("pass", 1000, near(4250 * factor))


@pytest.mark.parametrize("length", [None, 60, 110, 120, 300])
def test_an_offset_counts_against_the_catalogues_shaft_end_alone(length):
    candidate = loaded(output_radial_n=4000, output_offset_mm=60, output_shaft_length_mm=length)
    assert outcome(candidate, "output_radial") == ("fail", 4000, near(0.8 * 4250))


@pytest.mark.parametrize(("length", "factor"), [(50, 1.25), (82, 1), (120, 0.8)])
def test_a_stated_length_places_a_load_at_its_middle(length, factor):
    assert outcome(loaded(output_shaft_length_mm=length), "output_radial") == ("pass", 1000, near(4250 * factor))


@pytest.mark.parametrize(("force", "status"), [(3300, "review"), (3500, "fail")])
def test_a_load_past_the_catalogues_shaft_end_never_passes(force, status):
    candidate = loaded(output_radial_n=force, output_offset_mm=95, output_shaft_length_mm=120)
    assert candidate.checks["output_radial"].status == status


@pytest.mark.parametrize("length", [None, 30, 200])
def test_an_input_offset_counts_against_the_60_mm_shaft_end_alone(length):
    candidate = worm(input_radial_n=1000, input_offset_mm=30, input_shaft_length_mm=length)
    assert outcome(candidate, "input_radial") == ("pass", 1000, 1060)


@pytest.mark.parametrize(("force", "status"), [(100, "review"), (5300, "review"), (5400, "fail")])
def test_without_the_catalogues_length_a_placed_load_never_passes(force, status):
    lengthless = edited("rossi-a04", shafts=lambda rows: ())
    candidate = loaded(output_radial_n=force, output_offset_mm=20, output_shaft_length_mm=200, catalogues=lengthless)
    assert outcome(candidate, "output_radial") == (status, force, near(0.8 * 4250))


@pytest.mark.parametrize("harsher", [{"output_torque_nm": 600}, {"output_torque_nm": 550, "bearing_life_h": 100_000}])
def test_a_load_that_fails_in_the_table_fails_beyond_it(harsher):
    assert outcome(loaded(output_torque_nm=550, output_radial_n=8000), "output_radial") == ("fail", 8000, 3550)
    assert outcome(loaded(**harsher, output_radial_n=3600), "output_radial") == ("fail", 3600, None)
    assert outcome(loaded(**harsher, output_radial_n=1000), "output_radial") == ("review", 1000, None)
    assert loaded(**harsher, output_radial_n=None, output_thrust_n=2600).checks["output_thrust"].status == "fail"


def test_beyond_the_table_the_note_names_the_load_that_is_known_to_fail():
    assert "above 3550 N" in loaded(output_torque_nm=600, output_radial_n=8000).checks["output_radial"].note


@pytest.mark.parametrize("life", [15_000, 20_000, 25_000])
def test_a_load_that_passes_for_a_longer_life_passes_for_a_shorter_one(life):
    job = {"output_torque_nm": 1000, "output_speed_rpm": 14, "input_speed_rpm": 560, "output_radial_n": 9000}
    check = worm("r-v_160_40", **job, bearing_life_h=life).checks["output_radial"]
    assert (check.status, check.basis) == ("pass", "derived")


def test_a_longer_life_stands_in_for_a_missing_row():
    gapped = edited("rossi-a04", angle_loads=lambda rows: [r for r in rows if (r.speed_hours, r.torque) != (9e5, 560)])
    # The block of 1 120 000 proves 3150 N at 560 N·m, and that of 710 000 allows no more than 4000 N.
    for force, status in [(3100, "pass"), (4000, "review"), (4100, "fail")]:
        candidate = loaded(output_torque_nm=560, output_radial_n=force, catalogues=gapped)
        assert outcome(candidate, "output_radial") == (status, force, 3150)


def test_size_200_is_read_by_its_labels():
    # Block 2 240 000, row 250 daN·m: 2500 daN at the worst angle.
    candidate = worm("r-v_200_20", output_torque_nm=2500, output_radial_n=25_000, bearing_life_h=32_000)
    assert outcome(candidate, "output_radial") == ("pass", 25_000, 25_000)
    assert candidate.checks["output_radial"].basis == "derived"


def test_a_load_near_the_shoulder_keeps_its_share_of_the_tables_value():
    # Size 100 with strengthened bearings is at its maximum here, 12 500 N and 5600 N.
    job = {"output_radial_n": 2400, "output_thrust_n": 5000, "options": ["strengthened"]}
    assert {loaded(**job, output_offset_mm=offset).checks["output_thrust"].status for offset in (10, 41)} == {"pass"}


@pytest.mark.parametrize(
    "fields",
    [
        {"output_offset_mm": 70},
        {"output_offset_mm": 150, "output_shaft_length_mm": 300},
        {"output_torque_nm": 600},
        {"bearing_life_h": 100_000},
        {"output_radial_n": 2000, "output_thrust_n": 1000},
    ],
)
def test_outside_the_table_is_review(fields):
    assert loaded(**fields).checks["output_radial"].status == "review"


def test_thrust_takes_the_lower_column():
    job = {"output_torque_nm": 560, "output_radial_n": None}
    assert outcome(loaded(**job, output_thrust_n=-2600), "output_thrust") == ("fail", 2600, 2500)
    known = {"catalogues": recorded("clockwise_push_column", 2), "output_rotation": "cw"}
    assert loaded(**job, **known, output_thrust_n=2600).checks["output_thrust"].limit == 3750
    assert loaded(**job, **known, output_thrust_n=-2600).checks["output_thrust"].limit == 2500


def test_a_small_second_load_may_act_with_the_first():
    assert loaded(output_torque_nm=560, output_radial_n=3000, output_thrust_n=500).verdict == "pass"


@pytest.mark.parametrize(("force", "status"), [(1500, "pass"), (7900, "review"), (8100, "fail")])
def test_a_damaged_table_passes_under_its_envelope_and_fails_above_the_printed_maximum(force, status):
    check = worm("r-v_80_20", output_torque_nm=200, output_radial_n=force).checks["output_radial"]
    assert (check.status, check.basis) == (status, "derived")


def test_every_size_has_output_limits():
    job = {"output_torque_nm": 10, "output_speed_rpm": 35, "output_radial_n": 300, "output_thrust_n": 50}
    found = [c for c in selection(drive="reducer", families=["rossi-a04"], **job).candidates if c.unit.ratio == 40]
    assert len(found) == 14
    assert {c.verdict for c in found} == {"pass"}


def test_strengthened_bearings_raise_the_limit():
    assert loaded(output_radial_n=5000).verdict == "fail"
    assert loaded(output_radial_n=5000, options=["strengthened"]).verdict == "pass"


def test_input_radial_load():
    assert outcome(worm(input_radial_n=1100), "input_radial") == ("fail", 1100, 1060)
    belt = worm(input_element="v_belt", input_pitch_mm=100)
    assert outcome(belt, "input_radial") == ("pass", near(47750 * 2.572 / (0.1 * 1400)), 1060)
    assert worm(input_radial_n=10, input_speed_rpm=1000, output_speed_rpm=50).checks["input_radial"].limit == 1120


def test_input_thrust_above_a_fifth_is_for_the_maker():
    assert outcome(worm(input_thrust_n=212), "input_thrust") == ("pass", 212, near(212))
    assert worm(input_thrust_n=213).checks["input_thrust"].status == "review"


def test_no_input_load_above_1400_rpm():
    fast = worm(input_radial_n=10, input_thrust_n=1, input_speed_rpm=1800, output_speed_rpm=90)
    assert fast.checks["input_radial"].status == fast.checks["input_thrust"].status == "fail"


def test_the_reduced_worm_shaft_end_has_no_rated_load():
    assert worm(options=["UO2B"]).verdict == "pass"
    assert worm(options=["UO2B"], input_radial_n=100).verdict == "review"
