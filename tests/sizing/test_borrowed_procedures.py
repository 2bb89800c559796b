"""A family on another maker's procedure, and limits that a procedure does not read."""

from dataclasses import replace

import pytest

from catalogue.audit import audit
from catalogue.shipped import shipped_catalogue, shipped_catalogues
from catalogue.snapshot import Rating, ShaftLoad, Size, ThermalPower
from configurator.sizing.nameplate import read_nameplate
from tests.selecting import near, outcome, selection

RATING = Rating(series="XW", size="50", ratio=20, worm_ratio=20, input_speed_rpm=1400, rated_torque=400, efficiency=0.8)
JOB = {"drive": "reducer", "output_torque_nm": 100, "output_speed_rpm": 70}


def own_family(lender, marked=True, rating=RATING, **tables):
    lent = shipped_catalogue(lender)
    factors = tuple(replace(row, chapter=f"borrowed from {lent.source}" if marked else "p. 9") for row in lent.factors)
    rows = {"sizes": (Size(size="50"),), "ratings": (replace(rating, chapter="p. 1"),), "factors": factors}
    return type(lent)(slug="own", name="Own", source="Example 1", procedure=lent.procedure, **rows | tables)


def own_worm(**changes):
    thermal = (ThermalPower(size="50", ratio=20, speed_rpm=1400, power_kw=5, chapter="p. 2"),)
    return own_family("rossi-a04", rating=replace(RATING, peak_torque=700), thermal=thermal, **changes)


def best(family, **stated):
    return selection([family, *shipped_catalogues()], **JOB | stated, families=["own"]).candidates[0]


def test_atex_is_in_review_until_the_makers_own_figures_are_recorded():
    assert best(own_worm()).verdict == "pass"
    assert best(own_worm(), atex="2GD").checks["atex"].status == "review"
    assert best(own_worm(marked=False), atex="2GD").verdict == "pass"


def test_no_chapter_of_the_lenders_is_cited_as_this_makers():
    candidate = best(own_worm(), load_inertia_kgm2=1, motor_inertia_kgm2=0.01, motor_power_kw=1.5)
    assert {check.chapter for check in candidate.checks.values()} == {"", "p. 1", "p. 2", "borrowed from Rossi A04"}


@pytest.mark.parametrize("lender", ["rossi-a04", "bonfiglioli-ran", "k-series", "bonfiglioli-a120"])
def test_the_order_code_and_warnings_are_not_the_lenders(lender):
    family = own_family(lender)
    candidate = best(family, atex="3GD")
    assert (candidate.designation, candidate.warnings) == ("XW 50 i=20, ATEX 3GD", [])
    plate = read_nameplate(candidate.designation, [family])
    assert (plate.unit, plate.atex) == (candidate.unit, "3GD")


@pytest.mark.parametrize("lender", ["bonfiglioli-ran", "k-series"])
def test_an_unread_thermal_table_is_named_and_never_passes(lender):
    family = own_family(lender, thermal=(ThermalPower(size="50", speed_rpm=1400, power_kw=1),))
    assert [(f.severity, f.table) for f in audit(family) if f.rule == "unread"] == [("warning", "thermal")]
    assert best(own_family(lender)).verdict == "pass"
    assert outcome(best(family), "thermal") == ("review", near(100 * 70 / 9550 / 0.8), 1)
    assert outcome(best(family, output_torque_nm=120), "thermal") == ("fail", near(120 * 70 / 9550 / 0.8), 1)


@pytest.mark.parametrize(
    ("lender", "held", "stated", "name"),
    [
        ("k-series", {"rating": replace(RATING, peak_torque=450)}, {"peak_torque_nm": 500}, "peak_torque"),
        ("k-series", {"rating": replace(RATING, max_input_speed_rpm=1000)}, {}, "input_speed"),
        (
            "k-series",
            {
                "rating": replace(RATING, output_radial=5000),
                "shaft_loads": (ShaftLoad(size="50", shaft="output", radial=100),),
            },
            {"output_radial_n": 1000},
            "output_radial",
        ),
    ],
)
def test_an_unread_limit_puts_its_check_in_review(lender, held, stated, name):
    family = own_family(lender, **held)
    assert best(family, **stated).checks[name].status == "review"
    assert any(finding.rule == "unread" for finding in audit(family))


def test_an_unread_limit_costs_nothing_where_its_load_is_not_given():
    assert best(own_family("k-series", rating=replace(RATING, peak_torque=450))).verdict == "pass"


def test_the_shipped_procedures_read_all_that_their_catalogues_hold():
    assert not [finding for shipped in shipped_catalogues() for finding in audit(shipped) if finding.rule == "unread"]
