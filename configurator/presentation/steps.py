"""Which fields each step of the wizard asks for."""

from dataclasses import dataclass

from catalogue.translation import gettext_lazy as _


@dataclass(frozen=True)
class Group:
    title: str
    fields: tuple[str, ...]
    folded: bool = False
    """Closed until one of its fields has a value."""
    drawing: str = ""


@dataclass(frozen=True)
class Step:
    title: str
    intro: str
    groups: tuple[Group, ...]


def _shaft(shaft: str) -> tuple[str, ...]:
    names = ("element", "pitch_mm", "radial_n", "thrust_n", "offset_mm", "shaft_length_mm", "angle_deg", "rotation")
    return tuple(f"{shaft}_{name}" for name in names)


STEPS = (
    Step(
        _("Drive"),
        _("This step is enough for a first answer."),
        (
            Group(
                "",
                (
                    "drive",
                    "output_torque_nm",
                    "output_power_kw",
                    "output_speed_rpm",
                    "cycle",
                    "pause_s",
                    "emergency_torque_nm",
                    "input_speed_rpm",
                    "speed_tolerance_pct",
                ),
            ),
            Group(
                _("Speed range"), ("output_speed_min_rpm", "input_speed_min_rpm", "output_power_min_kw"), folded=True
            ),
            Group(_("Limit to some catalogues"), ("families",), folded=True),
        ),
    ),
    Step(
        _("Duty"),
        _("How hard and how long it works sets each maker's service factor."),
        (
            Group(
                "",
                (
                    "application_type",
                    "load_class",
                    "prime_mover",
                    "hours_per_day",
                    "starts_per_hour",
                    "peak_torque_nm",
                    "load_inertia_kgm2",
                ),
            ),
            Group(
                _("Conditions"), ("reversing", "sudden_overloads", "hoist", "high_reliability", "excess_power_unused")
            ),
            Group(
                _("Duty type and your own factor"),
                ("duty_type", "duty_pct", "run_time_min", "service_factor"),
                folded=True,
            ),
        ),
    ),
    Step(
        _("Shaft loads"),
        _("A sprocket, pulley or gear pulls on the shaft. With a coupling, leave this step empty."),
        (
            Group(_("Output shaft"), (*_shaft("output"), "bearing_life_h"), drawing="wizard/shaft_drawing.html"),
            Group(_("Input shaft"), _shaft("input"), folded=True),
        ),
    ),
    Step(
        _("Site and motor"),
        _("Heat and altitude lower what a unit and its motor can carry."),
        (
            Group(_("Site"), ("ambient_c", "altitude_m", "air_flow", "mounting", "atex")),
            Group(
                _("Motor"),
                (
                    "motor_power_kw",
                    "motor_peak_torque_nm",
                    "motor_inertia_kgm2",
                    "motor_shaft_mm",
                    "motor_spigot_mm",
                    "motor_bolt_circle_mm",
                    "motor_voltage_v",
                    "frequency_hz",
                    "protection_ip",
                    "insulation_class",
                    "direct_start",
                ),
            ),
            Group(_("Brake"), ("brake_motor", "brake_torque_nm", "brake_voltage_v")),
        ),
    ),
)
STEP_OF = {name: number for number, step in enumerate(STEPS, 1) for group in step.groups for name in group.fields}
