"""In US units a formula is still true arithmetic, and no metric figure is left in any sentence."""

import math
import re
from itertools import pairwise

import pytest

from configurator.inputs.quantities import INERTIA, METRIC, TORQUE, US, quantity_named
from configurator.presentation.wording import worded
from configurator.presentation.working import working_of
from configurator.sizing.procedures.rossi.dynamics import Start
from tests.presentation.prose import METRIC_FIGURE, candidates, catalogue_texts, parts_of, sizing_texts
from tests.selecting import near, worm, worm_gearmotor
from tests.sweep import demands

FUNCTIONS = {
    "max": max,
    "pi": math.pi,
    "atan": lambda slope: math.degrees(math.atan(slope)),
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
}
SPELLINGS = {"×": "*", "−": "-", "²": "**2", "⁴": "**4", "2π": "(2*pi)", "π": "pi", "[": "(", "]": ")"}


def value_of(text):
    """None unless the text is arithmetic on figures alone."""
    text = re.sub(r"(sin|cos|tan) (\S+?)°", r"\1(\2)", text)
    for ours, pythons in SPELLINGS.items():
        text = text.replace(ours, pythons)
    if re.fullmatch(r"([-+*/(),. \d]|max|pi|atan|sin|cos|tan)+", text) and re.search(r"\d.*[-+*/(,]", text):
        return eval(text, FUNCTIONS)
    return None


def equations(formula):
    """Each piece of arithmetic, worked out, with the figure that the formula says it equals."""
    for left, right in pairwise(re.split(r" [=≈] ", formula)):
        result = re.match(r"−?[\d.]+", right)
        if result and (value := value_of(re.split(" [≤>] ", left)[-1])) is not None:
            yield value, float(result[0].replace("−", "-"))


@pytest.mark.parametrize("system", [METRIC, US])
def test_the_arithmetic_of_every_check_holds(system):
    formulas = [worded(text, system) for text in sizing_texts()]
    formulas += [text for candidate in candidates()[::10] for _, text in working_of(candidate, system)]
    found = [(formula, *equation) for formula in formulas for equation in equations(formula)]
    assert len(found) > 3000
    # A printed output speed is only near n₁/i, and a relieved factor and a brake motor's starts have floors.
    exact = [one for one in found if not re.search("≈|fs·M₂ required|= 0$", one[0])]
    assert [formula for formula, value, said in exact if value != pytest.approx(said, rel=0.005)] == []


@pytest.mark.parametrize("system", [METRIC, US])
def test_the_arithmetic_of_every_machine_holds(system):
    steps = [step for demand in demands(100) for step in demand.steps if " = " in step.formula]
    assert len({step.formula.template for step in steps}) > 35
    for step in steps:
        formula, value = worded(step.formula, system), quantity_named(step.unit).shown(step.value, system)
        assert value_of(formula.rpartition(" = ")[2]) == pytest.approx(value, rel=0.004, abs=1e-9), formula


def test_no_metric_figure_is_left():
    assert sum(bool(METRIC_FIGURE.search(text)) for text in sizing_texts()) > 3000
    quoted = {text for text in catalogue_texts() if METRIC_FIGURE.search(text)}
    ours = (text for text in sizing_texts() if quoted.isdisjoint(parts_of(text)))
    assert [text for text in ours if METRIC_FIGURE.search(worded(text, US))] == []


def test_a_sprockets_pull():
    """300 N·m is 221.3 lbf·ft, and 200 mm is 7.874 in. 3000 N is 674.4 lbf."""
    formula = worm(output_element="chain", output_pitch_mm=200).checks["output_radial"].formula
    assert formula.startswith("Fr = 2000·M·K/d = 2000 × 300 × 1 / 200 = 3000 N ≤ ")
    assert worded(formula, US).startswith("Fr = 24·M·K/d = 24 × 221.3 × 1 / 7.874 = 674.4 lbf ≤ ")


def test_torque_from_power():
    """2.2 kW is 2.95 hp, and 9550 × 2.2 / 70 = 300.1 N·m is 221.4 lbf·ft."""
    working = dict(working_of(worm(output_torque_nm=None, output_power_kw=2.2), US))
    assert working["Load torque"] == "M₂ = 5252·P₂/n₂ = 5252 × 2.95 / 70 = 221.4 lbf·ft"


def test_the_starting_times_constant():
    candidate = worm_gearmotor(load_inertia_kgm2=20)
    check, efficiency = candidate.checks["starting_time"], candidate.efficiency
    start = Start(candidate.procedure, candidate.unit, candidate.point, efficiency)
    constant = float(re.search(r"n₁/\(([\d.]+)·", worded(check.formula, US))[1])
    inertia = INERTIA.shown(start.motor_inertia + start.inertia / efficiency, US)
    surplus = TORQUE.shown(start.least_torque - 290 / (25 * efficiency), US)
    assert inertia * candidate.point.input_speed / (constant * surplus) == near(check.demand)
