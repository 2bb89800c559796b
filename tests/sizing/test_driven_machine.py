import pytest

from catalogue.shipped import shipped_catalogues
from configurator.inputs import read_application
from configurator.presentation.examples import EXAMPLES
from tests.selecting import SERVO_CYCLE, selection

JOB = {"families": ["rossi-a04"], "output_torque_nm": 300, "output_speed_rpm": 70}


@pytest.mark.parametrize("name", ["ball mill", "stone crusher"])
def test_a_heavy_machine_asks_rossis_factor_for_heavy_loads(name):
    best = selection(**JOB, application_type=name).recommendation
    assert (best.verdict, best.unit.size, best.required_factor) == ("pass", "100", 1.5)


def test_a_hammer_mill_is_too_much_for_a_unit_that_holds_a_moderate_load():
    # 2700 N·m × 1.5 for heavy shocks is over the 2995 N·m × 1.26 that K09 is rated for.
    job = {"families": ["k-series"], "output_torque_nm": 2700, "output_speed_rpm": 46, "ambient_c": 20}

    def verdict(**fields):
        return next(c.verdict for c in selection(**job, **fields).candidates if c.unit.ratio == 31.67)

    assert (verdict(), verdict(application_type="Hammer mill")) == ("pass", "fail")


@pytest.mark.parametrize(
    ("fields", "line"),
    [
        ({"application_type": "ball mill"}, "The machine is taken for “Mills: Rotary or ball mill”: a heavy load."),
        ({"application_type": "Hammer mills"}, "The load is heavy, as the list of driven machines has it"),
        ({"application_type": "auger"}, "a moderate load, the harshest of 2 matches."),
        ({"application_type": "auger", "load_class": "uniform"}, "harsher than the stated load class"),
        ({"application_type": "jib crane"}, "“Cranes”, which the list refers to the maker."),
        ({"application_type": "Unit 7"}, "passes only if it holds a heavy load."),
        ({"application_type": "Unit 7", "load_class": "uniform"}, "so the stated load class is used."),
        ({"application_type": "shredder fan"}, "does not cover “shredder”, so until a load class is stated"),
    ],
)
def test_the_assumptions_say_how_the_machine_was_read(fields, line):
    found = selection(**JOB, **fields)
    assert line in " ".join(found.assumptions)
    assert "The load has moderate shocks." not in found.assumptions


def test_a_servo_cycle_has_no_load_class_to_assume():
    named = set(selection(**SERVO_CYCLE, application_type="Unit 7").assumptions)
    assert named - set(selection(**SERVO_CYCLE).assumptions) == {
        "Bonfiglioli KR: A servo unit is sized on its load cycle, run without end."
    }


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.title)
def test_an_examples_machine_agrees_with_its_load_class(example):
    application = read_application(example.fields, shipped_catalogues())
    assert (application.machine.overruled, application.machine_unknown) == ("", False)


def test_an_unknown_machine_passes_only_units_that_hold_a_heavy_load():
    found = selection(**JOB, application_type="Unit 7")
    smaller = next(c for c in found.candidates if c.unit.key.startswith("mr-v_81_20_100lb_4p"))
    assert (smaller.verdict, smaller.checks["machine"].status) == ("review", "review")
    assert (found.recommendation.verdict, found.recommendation.unit.size) == ("pass", "100")
    assert selection(**JOB, application_type="Unit 7", load_class="moderate").recommendation.unit.size == "81"


def test_a_pass_for_an_unknown_machine_shows_the_heavy_figures():
    best = selection(output_torque_nm=300, output_speed_rpm=70, application_type="Unit 7").recommendation
    assert (best.verdict, best.required_factor, best.checks["peak_torque"].demand) == ("pass", 1.5, 2.5 * 300)
