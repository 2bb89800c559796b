import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pint import UnitRegistry

from configurator.inputs import quantities as q
from configurator.inputs.typed_units import read_quantity

CONVERTED = [quantity for quantity in dict.fromkeys(q.BY_NAME.values()) if quantity.us]


@pytest.mark.parametrize(
    ("quantity", "us", "metric"),
    [
        (q.TORQUE, "lbf*ft", "N*m"),
        (q.POWER, "hp", "kW"),
        (q.FORCE, "lbf", "N"),
        (q.INERTIA, "lb*ft**2", "kg*m**2"),
        (q.VELOCITY, "ft/min", "m/s"),
        (q.VOLUME, "quart", "l"),
        (q.TEMPERATURE, "degF", "degC"),
    ],
)
def test_factors_agree_with_pint(quantity, us, metric):
    assert quantity.from_us(77) == pytest.approx(UnitRegistry().Quantity(77, us).m_as(metric), rel=1e-4)


def switched(text, quantity, start, end):
    return quantity.field_text(read_quantity(text, quantity, start), end)


def test_round_numbers_stay_round():
    assert switched("300", q.TORQUE, q.METRIC, q.US) == "221.27"
    assert switched("221.27", q.TORQUE, q.US, q.METRIC) == "300"
    assert switched("104", q.TEMPERATURE, q.US, q.METRIC) == "40"


@settings(max_examples=500)
@given(st.sampled_from(CONVERTED), st.integers(-999_999_999, 999_999_999), st.integers(0, 6))
def test_a_metric_value_survives_the_switch(quantity, digits, decimals):
    typed = q.plain(digits / 10**decimals)
    assert switched(switched(typed, quantity, q.METRIC, q.US), quantity, q.US, q.METRIC) == typed


@settings(max_examples=500)
@given(st.sampled_from(CONVERTED), st.integers(-99_999, 99_999), st.integers(0, 4))
def test_a_us_value_survives_the_switch(quantity, digits, decimals):
    typed = q.plain(digits / 10**decimals)
    assert switched(switched(typed, quantity, q.US, q.METRIC), quantity, q.METRIC, q.US) == typed
