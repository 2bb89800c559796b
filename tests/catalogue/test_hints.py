import pytest

from catalogue.hints import keeps_unit, nearest_name

FIELDS = {"output_radial_n": "N", "output_thrust_n": "N", "input_thrust_n": "N"}
FIELDS |= {"output_torque_nm": "N·m", "brake_torque_nm": "N·m", "peak_torque_nm": "N·m"}


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("output_axial_load_n", "output_thrust_n"),
        ("input_axial_force_n", "input_thrust_n"),
        ("output_radial_load_n", "output_radial_n"),
        ("outptu_torque_nm", "output_torque_nm"),
        ("breakaway_torque_nm", None),
        ("input_torque_nm", None),
    ],
)
def test_a_hint_never_names_another_quantity(typed, name):
    assert nearest_name(typed, FIELDS) == name
    assert name is None or keeps_unit(typed, name)
