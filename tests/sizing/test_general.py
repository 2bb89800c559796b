"""The general procedure on made-up ranges. Expected values are worked out by hand from tests/made_up_general.py."""

import pytest

from catalogue.shipped import shipped_catalogues
from configurator.sizing.assumptions import assumptions
from tests.made_up_general import BEVEL, PLAINEST, WORM, bevel, catalogue_from, plainest, worm
from tests.selecting import checked, near, outcome, selection
from tests.sizing.families import withholding

REDUCER = {"drive": "reducer", "output_speed_rpm": 70, "load_class": "uniform", "ambient_c": 30}


def on(catalogue, key, options=(), **fields):
    return checked(catalogue.slug, key, options, [*shipped_catalogues(), catalogue], **REDUCER | fields)


def t30(options=(), catalogue=None, **fields):
    """T 30/20, rated 500 N·m at 1400 rpm, carrying 300 N·m."""
    return on(catalogue or bevel(), "t_30_20", options, **{"output_torque_nm": 300} | fields)


def w60(catalogue=None, **fields):
    """W 060/15, rated 150 N·m at 1450 rpm and 180 N·m at 900 rpm, carrying 80 N·m."""
    usual = {"output_torque_nm": 80, "input_speed_rpm": 1450, "output_speed_rpm": 96.7}
    return on(catalogue or worm(), "w_060_15", **usual | fields)


def p50(catalogue=None, **fields):
    """P 50/20, rated 100 N·m, carrying 80 N·m."""
    return on(catalogue or plainest(), "p_50_20", **{"output_torque_nm": 80} | fields)


def assumed(candidate):
    return " ".join(assumptions(candidate.application, [candidate.procedure]))


def test_the_plainest_family_passes_and_cites_its_own_files():
    best = selection([plainest()], drive="reducer", output_torque_nm=70, output_speed_rpm=70).recommendation
    assert (best.designation, best.verdict) == ("P 50 i=20", "pass")
    assert outcome(best, "rating") == ("pass", 87.5, 100)
    # 70 × 70 / 9550 / 0.8
    assert outcome(best, "thermal") == ("pass", near(0.6413), 1.2)
    assert best.checks["rating"].source_in(best.catalogue.source) == "Plainest, ratings.csv"


def test_with_no_thermal_factors_the_power_holds_up_to_the_highest_ambient():
    assert (p50(ambient_c=50).verdict, p50(ambient_c=51).verdict) == ("pass", "review")
    assert p50(ambient_c=50).checks["thermal"].limit == 1.2


@pytest.mark.parametrize(
    ("stated", "check"),
    [
        ({"starts_per_hour": 11}, "rating"),
        ({"prime_mover": "multi_cylinder"}, "rating"),
        ({"load_inertia_kgm2": 0.1, "motor_inertia_kgm2": 0.01}, "inertia"),
        ({"peak_torque_nm": 81}, "peak_torque"),
        ({"sudden_overloads": True}, "peak_torque"),
        ({"brake_torque_nm": 1}, "braking_torque"),
        ({"output_radial_n": 1}, "output_radial"),
        ({"input_radial_n": 1}, "input_radial"),
        ({"output_thrust_n": 1}, "output_thrust"),
        ({"mounting": "B8"}, "mounting"),
        ({"hoist": True}, "referral"),
        ({"air_flow": "still"}, "thermal"),
        ({"atex": "3GD"}, "atex"),
    ],
    ids=str,
)
def test_an_unanswered_step_is_in_review_where_it_matters(stated, check):
    assert (p50().verdict, p50(**stated).verdict, p50(**stated).checks[check].status) == ("pass", "review", "review")


def test_a_missing_table_is_in_review_until_the_maker_is_said_to_have_none():
    tables = {name: text for name, text in PLAINEST.items() if name != "thermal"}
    assert p50(catalogue_from(tables)).checks["thermal"].status == "review"
    waived = p50(catalogue_from(tables | {"steps": "step,no_such_check\nthermal,yes\nthrust,yes"}), output_thrust_n=99)
    assert (waived.verdict, waived.checks["thermal"].status) == ("pass", "not_applicable")
    assert "no thermal check" in assumed(waived)
    assert waived.warnings == ["The maker has no check of thrust, so none is made."]


def test_a_table_wins_over_none():
    catalogue = catalogue_from(PLAINEST | {"steps": "step,no_such_check\nthermal,yes"})
    assert p50(catalogue, output_torque_nm=140).checks["thermal"].status == "fail"


@pytest.mark.parametrize(
    ("stated", "factor"),
    [
        ({"hours_per_day": 3}, 0.8),
        ({"hours_per_day": 3.5}, 1),
        ({"load_class": "heavy", "hours_per_day": 16, "starts_per_hour": 11}, 2.1),
        ({"prime_mover": "single_cylinder"}, 1.5),
        # K = 4 / 20² / 0.01 = 1, which is moderate.
        ({"load_inertia_kgm2": 4, "motor_inertia_kgm2": 0.01}, 1.25),
    ],
    ids=str,
)
def test_stepped_service_factors(stated, factor):
    assert t30(**stated).required_factor == near(factor)


def test_beyond_the_service_factors_a_unit_is_compared_at_their_edge():
    assert outcome(t30(starts_per_hour=201), "rating") == ("review", near(360), 500)
    assert t30(starts_per_hour=201, output_torque_nm=420).verdict == "fail"


@pytest.mark.parametrize(
    ("stated", "factor"),
    [
        ({"starts_per_hour": 60, "ambient_c": 35}, 1.1 * 1.05),
        ({"prime_mover": "multi_cylinder", "hours_per_day": 12, "duty_pct": 30}, 1.25 * 1.25),
        ({"reversing": True, "sudden_overloads": True}, 1.1 * 1.3),
    ],
    ids=str,
)
def test_a_product_of_interpolated_and_three_way_lookups(stated, factor):
    assert (w60(**stated).required_factor, w60(**stated).verdict) == (near(factor), "pass")


@pytest.mark.parametrize(
    ("speed", "status", "limit"), [(1175, "pass", 165), (850, "pass", 180), (700, "review", 180), (1500, "review", 150)]
)
def test_the_rating_by_input_speed(speed, status, limit):
    assert outcome(w60(input_speed_rpm=speed, output_speed_rpm=speed / 15), "rating") == (status, 80, limit)


def test_an_efficiency_holds_at_its_own_speed_and_the_rows_power_elsewhere():
    assert (w60().efficiency, w60(input_speed_rpm=900, output_speed_rpm=60).efficiency) == (0.8, near(0.75))


def test_a_rows_power_overrules_an_efficiency_that_flatters_it():
    catalogue = catalogue_from(PLAINEST | {"factors": PLAINEST["factors"] + "\nefficiency,,,,0.95"})
    assert p50(catalogue).efficiency == near(0.8)


def test_without_an_efficiency_heat_can_fail_but_not_pass():
    bare = catalogue_from(PLAINEST | {"ratings": "series,size,ratio,input_speed_rpm,rated_torque_nm\nP,50,20,1400,200"})
    assert [p50(bare, output_torque_nm=nm).checks["thermal"].status for nm in (80, 170)] == ["review", "fail"]


def test_the_cap_on_input_power():
    job = {"input_speed_rpm": 1450, "output_speed_rpm": 193.3, "output_torque_nm": 180}
    # 180 × 193.33 / 9550 / 0.88
    assert outcome(on(worm(), "w_085_7.5", **job), "input_power") == ("fail", near(4.141), 4)
    assert on(worm(), "w_085_7.5", **job | {"output_torque_nm": 170}).verdict == "pass"


@pytest.mark.parametrize(
    ("stated", "status", "limit"),
    [
        ({}, "pass", 4),
        ({"ambient_c": 31}, "pass", 3.2),
        ({"ambient_c": 20, "duty_pct": 40}, "pass", 5.6),
        ({"altitude_m": 1200, "mounting": "V5", "air_flow": "outdoors"}, "pass", 4 * 0.9 * 0.8 * 1.5),
        ({"air_flow": "ventilated"}, "pass", 4),
        ({"air_flow": "still", "ambient_c": 40}, "fail", 2.24),
        ({"ambient_c": 46}, "review", 3.2),
        ({"altitude_m": 2600}, "review", 3.6),
    ],
    ids=str,
)
def test_thermal_factors(stated, status, limit):
    # 300 × 70 / 9550 / 0.9
    assert outcome(t30(**stated), "thermal") == (status, near(2.443), near(limit))


def test_a_thermal_power_with_no_speed_holds_up_to_1500_rpm_and_some_sizes_are_exempt():
    assert t30(input_speed_rpm=1600, output_speed_rpm=80).checks["thermal"].status == "review"
    exempt = on(bevel(), "t_20_20", output_torque_nm=150)
    assert (exempt.verdict, exempt.checks["thermal"].status) == ("pass", "not_applicable")


@pytest.mark.parametrize(
    ("rows", "status", "limit"),
    [
        ("50,20,1400,1\n50,40,1400,0.8", "pass", 1),
        ("50,10,1400,1.3\n50,40,1400,0.8", "pass", 0.8),
        ("50,10,1400,1.3", "review", 1.3),
        ("50,,900,0.9\n50,,2800,1.5", "pass", 0.9),
        ("50,,2800,1.6", "pass", 0.8),
        ("50,,2800,1.4", "review", 0.7),
    ],
)
def test_thermal_powers_by_ratio_and_speed(rows, status, limit):
    catalogue = catalogue_from(PLAINEST | {"thermal": f"size,ratio,speed_rpm,power_kw\n{rows}"})
    assert outcome(p50(catalogue), "thermal") == (status, near(0.7328), near(limit))


@pytest.mark.parametrize(
    ("options", "offset", "status", "limit"),
    [
        ((), None, "pass", 8000),
        ((), 60, "pass", 8000 * 150 / 180),
        ((), 20, "pass", 8000 * 150 / 140),
        ((), 5, "pass", 9000),
        ((), 80, "review", 6000),
        (("hollow",), None, "pass", 3800),
        (("hollow",), 60, "pass", 4000 * 150 / 180),
    ],
)
def test_the_radial_limit_along_a_solid_and_a_hollow_shaft(options, offset, status, limit):
    candidate = t30(options, output_radial_n=3000, output_offset_mm=offset)
    assert outcome(candidate, "output_radial") == (status, 3000, near(limit))


def test_without_a_cap_a_near_load_earns_nothing_and_a_size_may_be_hollow_only():
    job = {"output_torque_nm": 150, "output_radial_n": 2000}
    assert on(bevel(), "t_40_20", **job, output_offset_mm=5).checks["output_radial"].limit == 12000
    small = on(bevel(), "t_20_20", **job)
    assert (small.configuration.of_group("shaft").code, small.checks["output_radial"].limit) == ("hollow", 3000)


def test_a_cap_counts_whichever_row_of_the_shaft_holds_it():
    shafts = "sizes,shaft,length_mm,a_mm,b_mm,max_radial_n\n30,output,60,,,\n30|40,output,,150,120,7000"
    assert t30(catalogue=catalogue_from(BEVEL | {"shafts": shafts}), output_radial_n=7500).verdict == "fail"


def test_the_input_shaft_is_capped():
    assert outcome(t30(input_radial_n=950), "input_radial") == ("fail", 950, 900)


def test_a_radial_limit_by_speed_holds_at_mid_shaft_only():
    job = {"input_speed_rpm": 1200, "output_speed_rpm": 80, "output_radial_n": 2900}
    assert outcome(w60(**job, output_offset_mm=25), "output_radial") == ("pass", 2900, 3000)
    assert w60(**job, output_offset_mm=26).checks["output_radial"].status == "review"


def test_thrust_as_a_share_and_from_a_table():
    slow = {"input_speed_rpm": 1200, "output_speed_rpm": 80}
    limits = [
        unit(output_thrust_n=100, output_radial_n=radial, **job).checks["output_thrust"].limit
        for unit, job in ((t30, {}), (w60, slow))
        for radial in (None, 100)
    ]
    assert limits == [4000, 2000, 1500, 600]


def test_a_peak_as_a_multiple_and_from_a_table():
    assert outcome(t30(peak_torque_nm=901), "peak_torque") == ("fail", 901, 900)
    assert t30(sudden_overloads=True, motor_peak_torque_nm=1).checks["peak_torque"].status == "review"
    assert outcome(w60(peak_torque_nm=375), "peak_torque") == ("pass", 375, 375)


@pytest.mark.parametrize(
    ("key", "stated", "status"),
    [
        ("t_30_20", {"mounting": "V6"}, "review"),
        ("t_30_20", {"mounting": "V5"}, None),
        ("t_40_20", {"input_speed_rpm": 1800, "output_speed_rpm": 90}, None),
        ("t_40_20", {"input_speed_rpm": 2000, "output_speed_rpm": 100}, "review"),
        ("t_40_20", {"input_speed_rpm": 2800, "output_speed_rpm": 140}, "fail"),
        ("t_20_20", {"load_inertia_kgm2": 24, "motor_inertia_kgm2": 0.01}, "review"),
        ("t_20_20", {"load_inertia_kgm2": 16, "motor_inertia_kgm2": 0.01}, None),
    ],
    ids=str,
)
def test_referrals(key, stated, status):
    check = on(bevel(), key, output_torque_nm=50, **stated).checks.get("referral")
    assert (check and check.status) == status


def test_a_position_chosen_on_the_units_page_is_the_one_checked():
    chosen = t30(("V6",))
    assert (chosen.checks["referral"].status, chosen.checks["thermal"].limit) == ("review", near(3.2))


def test_a_referral_holds_when_it_is_withheld_or_misspells_its_sizes():
    assert t30(catalogue=withholding(bevel(), "referrals", bevel().referrals[0]), mounting="V6").verdict == "review"
    misspelt = catalogue_from(BEVEL | {"referrals": "sizes,mountings,outcome\n035,B8,not_advised"})
    assert (t30(catalogue=misspelt).verdict, t30(catalogue=misspelt, mounting="B8").verdict) == ("pass", "review")


def test_withholding_any_row_of_a_loaded_unit_gives_no_pass():
    job = {"output_torque_nm": 140, "starts_per_hour": 60, "output_radial_n": 2900, "peak_torque_nm": 300}
    catalogue = catalogue_from(WORM)
    for table in ("ratings", "factors", "shaft_loads", "shafts", "service_lookups", "steps"):
        for row in getattr(catalogue, table):
            assert w60(withholding(catalogue, table, row), **job).verdict != "pass", row


def test_still_air_is_in_review_for_a_shipped_maker_that_checks_heat():
    job = {"drive": "reducer", "output_torque_nm": 50, "air_flow": "still"}
    assert checked("rossi-a04", "r-v_100_20", output_speed_rpm=70, **job).checks["thermal"].status == "review"
    assert checked("bonfiglioli-ran", "ran_28_2", output_speed_rpm=700, **job).verdict == "pass"
