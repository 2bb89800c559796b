import pytest

from catalogue.shipped import shipped_catalogues
from configurator.sizing.advice import changes_that_work, nearest_misses
from configurator.sizing.assumptions import recorded_only
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.headroom import headroom
from configurator.sizing.ownership import Tariff, energy_kwh
from configurator.sizing.selection import UnknownUnit
from configurator.sizing.specification import specification
from tests.selecting import EASY, SERVO_CYCLE, checked, near, selection, worm, worm_gearmotor


def advice(**fields):
    found = selection(**fields)
    assert not any(candidate.verdict == "pass" for candidate in found.candidates)
    return {
        change.field: getattr(change.application, change.field)
        for change in changes_that_work(found, shipped_catalogues())
    }


def test_ranking_is_by_verdict_then_motor_power_then_size():
    found = selection(output_torque_nm=290, output_speed_rpm=56).candidates
    verdicts = [c.verdict for c in found]
    assert verdicts == sorted(verdicts, key=["pass", "review", "fail"].index)
    assert set(verdicts) == {"pass", "review", "fail"}
    passing = [(c.unit.motor.power_kw, int(c.unit.size)) for c in found if c.verdict == "pass" and c.speed_error == 0]
    assert passing == sorted(passing)


def test_size_is_measured_across_families_by_the_highest_rated_torque():
    # At 140 rpm: RAN 28 is rated up to 190 N·m, R V 50 up to 250, RAN 38 up to 380 and R V 63 up to 475.
    found = selection(drive="reducer", output_torque_nm=50, output_speed_rpm=160, speed_tolerance_pct=15, **EASY).usable
    sizes = [f"{c.unit.series} {c.unit.size}" for c in found]
    assert [size for size in sizes if size in ("R V 63", "RAN 38", "R V 50", "RAN 28")] == [
        "RAN 28",
        "R V 50",
        "RAN 38",
        "R V 63",
    ]


def test_a_standard_4_pole_motor_comes_first():
    found = selection(
        output_torque_nm=200, output_speed_rpm=56, duty_type="S3", duty_pct=70, **EASY | {"starts_per_hour": 6}
    ).usable
    motors = [
        c.unit.motor.frame for c in found if (c.unit.size, c.unit.motor.power_kw, c.verdict) == ("80", 2.2, "pass")
    ]
    assert motors == ["100LA", "90LC"]


def test_the_tolerance_includes_its_edge():
    def ratios(speed):
        return {c.unit.ratio for c in selection(drive="reducer", output_torque_nm=1, output_speed_rpm=speed).candidates}

    assert 20 in ratios(70 / 1.1)
    assert 20 not in ratios(63.6)


def test_only_defaults_that_are_used_are_listed():
    job = {"output_torque_nm": 290, "output_speed_rpm": 56}
    assert "It runs 8 hours a day." in selection(**job).assumptions
    assert "It runs 8 hours a day." not in selection(**job, hours_per_day=8).assumptions


def test_the_higher_of_torque_and_power_governs():
    found = selection(output_torque_nm=100, output_power_kw=2, output_speed_rpm=50)
    assert found.application.torque_nm == 382
    assert any("disagree" in assumption for assumption in found.assumptions)


def test_inputs_without_effect_are_recorded():
    candidate = worm(protection_ip="IP55", altitude_m=2000, reversing=True)
    assert recorded_only(candidate.application, candidate.procedure) == {
        "protection_ip",
        "altitude_m",
        "reversing",
    }


def test_a_unit_at_the_wrong_speed_fails():
    assert worm(output_speed_rpm=30).checks["output_speed"].status == "fail"
    assert worm(output_speed_rpm=30).verdict == "fail"


@pytest.mark.parametrize(
    ("family", "key"), [("rossi-a04", "r-v_99_20"), ("nobody", "r-v_100_20"), ("bonfiglioli-kr", "kr_40_5")]
)
def test_unknown_units(family, key):
    with pytest.raises(UnknownUnit):
        checked(family, key, drive="reducer", output_torque_nm=1, output_speed_rpm=1)


@pytest.mark.parametrize("options", [["UO3A"], ["B3", "B6"], ["output-shaft", "double-shaft"], ["coupling"]])
def test_options_that_the_maker_does_not_supply_are_refused(options):
    with pytest.raises(InvalidOptions):
        worm(options=options)


def test_an_option_with_a_speed_limit():
    assert worm(options=["reduced-backlash"]).verdict == "pass"
    assert worm(options=["reduced-backlash"], input_speed_rpm=1800, output_speed_rpm=90).verdict == "review"


def test_oil_mass_and_dimensions_follow_the_configuration():
    upright, sideways = specification(worm_gearmotor()), specification(worm_gearmotor(options=["B6"]))
    assert (upright.oil_litres, sideways.oil_litres) == (1.9, 5.4)
    assert "VG 320" in upright.lubricant
    assert {d.symbol: d.value_mm for d in upright.dimensions}["D"] == 48
    assert specification(worm_gearmotor(brake_motor=True)).mass_kg > upright.mass_kg


def test_headroom_names_the_check_that_binds():
    found = headroom(worm(load_class="moderate"))
    assert (found.torque_nm, found.binding.name) == (near(730 / 1.25), "rating")
    found = headroom(worm("r-v_160_20", output_torque_nm=2200))
    assert (found.torque_nm, found.binding.name) == (near(2200 * 17.4 / 18.289), "thermal")
    found = headroom(worm(peak_torque_nm=5000))
    assert (found.torque_nm, found.binding.name) == (None, "peak_torque")
    assert headroom(checked("bonfiglioli-kr", "kr_40_5", **SERVO_CYCLE)).torque_nm == near(60 / 1.25)


def test_with_no_match_the_nearest_change_is_found():
    bevel = {"drive": "reducer", "output_speed_rpm": 700, **EASY}
    assert advice(**bevel, output_torque_nm=700)["output_torque_nm"] == 600
    assert nearest_misses(selection(**bevel, output_torque_nm=700))[0].designation == "RAN 48 S A 2 B3"
    # RAN 48 carries 4660 N at 700 rpm, which 500 N·m makes on a sprocket of 214.6 mm.
    assert advice(**bevel, output_torque_nm=500, output_element="chain", output_pitch_mm=100)["output_pitch_mm"] == 215
    assert advice(output_torque_nm=300, output_speed_rpm=56, ambient_c=50)["ambient_c"] == 40
    assert advice(drive="reducer", output_torque_nm=50, output_speed_rpm=600)["speed_tolerance_pct"] == 20


def test_energy_counts_the_gear_units_losses_for_the_work_asked():
    expected = 300 * 65 / 9550 * 0.5 / (5.3 / 6.2) * 8 * 250 * 10
    assert energy_kwh(worm(output_speed_rpm=65, duty_pct=50), Tariff()) == near(expected)
