"""Laws that hold for every unit of every family."""

from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.sizing.checks import SEVERITY
from tests.selecting import selection

CLASSES = ("uniform", "moderate", "heavy")
MOVERS = ("electric", "multi_cylinder", "single_cylinder")
LOAD_CHECKS = ("rating", "torque", "service_factor", "peak_torque", "thermal", "acceleration_torque", "initial_thermal")


def spread(low, high):
    return st.floats(0, 1).map(lambda part: low * (high / low) ** part)


def pair(values, order=None):
    """A milder and a harsher value, which are often the same."""
    return (values.map(lambda value: (value, value)) | st.tuples(values, values)).map(
        lambda two: sorted(two, key=order)
    )


HARSHER = st.fixed_dictionaries(
    {
        "output_torque_nm": pair(spread(5, 8000)),
        "load_class": pair(st.sampled_from(CLASSES), CLASSES.index),
        "hours_per_day": pair(spread(0.2, 24)),
        "starts_per_hour": pair(spread(0.5, 900)),
        "ambient_c": pair(st.integers(0, 60)),
        "duty_pct": pair(spread(10, 100)),
        "prime_mover": pair(st.sampled_from(MOVERS), MOVERS.index),
        "reversing": pair(st.booleans()),
        "high_reliability": pair(st.booleans()),
        "atex": pair(st.sampled_from([None, "3GD", "2GD"]), [None, "3GD", "2GD"].index),
        "peak_torque_nm": st.just([None, None]) | pair(spread(10, 20000)),
    }
)
COMMON = st.fixed_dictionaries(
    {"drive": st.sampled_from(["gearmotor", "reducer"]), "output_speed_rpm": spread(0.5, 1400)},
    optional={
        "input_speed_rpm": spread(50, 3200),
        "excess_power_unused": st.booleans(),
        "brake_motor": st.booleans(),
        "motor_power_kw": spread(0.1, 50),
        "duty_type": st.sampled_from(["S1", "S3"]),
        "frequency_hz": st.sampled_from([50, 60]),
    },
)


def assert_no_better(mild, harsh):
    before = {(c.catalogue.slug, c.unit.key): c.checks for c in selection(**mild).candidates}
    for candidate in selection(**harsh).candidates:
        milder, checks = before[candidate.catalogue.slug, candidate.unit.key], candidate.checks
        for name in checks.keys() & LOAD_CHECKS:
            assert SEVERITY[checks[name].status] >= SEVERITY[milder[name].status], (candidate.designation, name)


@settings(max_examples=250)
@given(COMMON, HARSHER)
def test_a_harsher_application_never_improves_rating_peak_or_thermal(common, pairs):
    mild, harsh = ({name: values[side] for name, values in pairs.items()} for side in (0, 1))
    assert_no_better(common | mild, common | harsh)


@given(pair(spread(1, 200)), pair(st.integers(0, 60)), pair(spread(0.1, 100), lambda pause: -pause), spread(10, 3000))
def test_a_harsher_cycle_never_improves_a_servo_unit(torques, ambients, pauses, speed):
    mild, harsh = (
        {
            "drive": "servo",
            "cycle": f"0.2:{speed:.1f}:{torque:.2f}|1:{speed:.1f}:1",
            "ambient_c": ambient,
            "pause_s": pause,
        }
        for torque, ambient, pause in zip(torques, ambients, pauses, strict=True)
    )
    assert_no_better(mild, harsh)


@given(
    COMMON,
    spread(5, 8000),
    st.sampled_from(["output_radial", "output_thrust", "input_radial", "input_thrust"]),
    spread(1, 1e5),
)
def test_a_load_that_is_given_is_checked_and_a_pass_is_within_its_limit(common, torque, name, force):
    for candidate in selection(**common, output_torque_nm=torque, **{f"{name}_n": force}).candidates:
        checks = candidate.checks
        if not (name.startswith("input") and candidate.unit.motor):
            assert checks[name].status != "not_applicable"
        assert SEVERITY[candidate.verdict] == max(SEVERITY[check.status] for check in checks.values())
        for check in checks.values():
            if check.status == "pass":
                assert check.demand <= check.limit * (1 + 1e-9)
                assert check.formula
            elif check.status == "review":
                assert check.note
