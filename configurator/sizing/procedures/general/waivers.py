"""What a general family does not check, and the reason that the user is shown."""

from catalogue.general.steps import STEPS
from catalogue.messages import Message
from configurator.sizing.application import Application
from configurator.sizing.coverage import EITHER_DIRECTION, NO_CREDIT_FOR_RESTS, Waivers, air_flow_waiver
from configurator.sizing.factors import Factors
from configurator.sizing.procedures.general.method import Method

_RADIAL = ("radial_n", "element", "pitch_mm", "offset_mm", "shaft_length_mm")
LOAD_FIELDS = {
    "peak": ("peak_torque_nm", "motor_peak_torque_nm", "brake_torque_nm", "brake_motor", "sudden_overloads"),
    "output_radial": tuple(f"output_{name}" for name in _RADIAL),
    "input_radial": tuple(f"input_{name}" for name in _RADIAL),
    "thrust": ("output_thrust_n", "input_thrust_n"),
}
"""The steps that check a load, each with the fields that state it."""
_FIELDS = LOAD_FIELDS | {
    "starts": ("starts_per_hour",),
    "prime_mover": ("prime_mover",),
    "inertia": ("load_inertia_kgm2", "motor_inertia_kgm2"),
}
_FULL_POWER = Message("The maker has no allowance for an oversized motor, so its full power counts.")


def general_waivers(application: Application, method: Method, factors: Factors) -> Waivers:
    waivers: Waivers = {name: STEPS[step].waiver for step in _FIELDS if step in method.none for name in _FIELDS[step]}
    waivers["excess_power_unused"] = _FULL_POWER
    if "duty" not in method.axes:
        waivers |= dict.fromkeys(("duty_type", "duty_pct", "run_time_min"), NO_CREDIT_FOR_RESTS)
    if not factors.has("reversing_factor"):
        waivers["reversing"] = EITHER_DIRECTION
    if factors.has("shock_factor"):
        waivers.pop("sudden_overloads", None)
    if "mounting" in method.none and "referrals" in method.none:
        waivers["mounting"] = STEPS["mounting"].waiver
    if "thermal_air_factor" not in method.thermal:
        waivers |= air_flow_waiver(application, "thermal" not in method.none)
    return waivers
