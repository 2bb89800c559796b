"""The inputs that calculators share."""

from dataclasses import dataclass, replace
from typing import Any

from catalogue.translation import gettext_lazy as _
from configurator.inputs import quantities as q
from configurator.inputs.field_types import Choice, Field, Flag, Number
from configurator.inputs.fields import ELEMENTS, FIELDS


@dataclass(frozen=True)
class Ask:
    """A field on one calculator."""

    field: Field
    default: Any = None
    example: float | None = None
    required: bool = False


def needed(field: Number, example: float) -> Ask:
    return Ask(field, example=example, required=True)


def mass(label: str, example: float, hint: str = "", name: str = "mass_kg", symbol: str = "m") -> Ask:
    return needed(Number(name, label, q.MASS, 1e6, symbol=symbol, help=hint), example)


def speed(label: str, example: float) -> Ask:
    return needed(Number("speed_ms", label, q.VELOCITY, 30, symbol="v"), example)


def length(name: str, label: str, symbol: str, example: float, hint: str = "") -> Ask:
    return needed(Number(name, label, q.LENGTH, 50_000, 0.1, symbol=symbol, help=hint), example)


def slope(default: float, steepest: float, lowest: float, hint: str) -> Ask:
    return Ask(Number("slope_deg", _("Slope"), q.ANGLE, steepest, lowest, symbol="α", help=hint), default)


def friction(label: str, default: float, hint: str) -> Ask:
    return Ask(Number("friction", label, q.NUMBER, 2, 0.001, symbol="μ", help=hint), default)


def efficiency(default: float, hint: str, symbol: str = "η") -> Ask:
    return Ask(Number("efficiency_pct", _("Efficiency"), q.PERCENT, 100, 5, symbol=symbol, help=hint), default)


def extra_force(hint: str, label: str = _("Other resistance")) -> Ask:
    return Ask(Number("extra_force_n", label, q.FORCE, 1e7, 0, symbol="Fx", help=hint), 0)


def rotating_mass(label: str) -> Ask:
    return Ask(Number("rotating_mass_kg", label, q.MASS, 1e6, 0, symbol="mr", help=_("Empty is a fifth of the load.")))


def duty(starts_per_hour: float, *flags: Ask) -> tuple[Ask, ...]:
    return (
        Ask(FIELDS["hours_per_day"], 8),
        Ask(FIELDS["starts_per_hour"], starts_per_hour),
        Ask(FIELDS["load_class"], "moderate"),
        Ask(
            Number("ramp_s", _("Ramp time"), q.SECONDS, 600, 0.01, symbol="t", help=_("The quickest start or stop.")), 1
        ),
        *flags,
    )


REVERSING = Ask(FIELDS["reversing"], False)
BRAKE = Ask(replace(FIELDS["brake_motor"], label=_("Stops with a brake")), False)
UNIT_TAKES_THRUST = Ask(Flag("unit_takes_thrust", _("The gear unit's bearings take the screw's thrust")), False)

STARTING = (
    Ask(
        Number("breakaway", _("Breakaway"), q.NUMBER, 10, 1, symbol="kb", help=_("Friction at rest over running.")),
        1.5,
    ),
    Ask(
        Number(
            "motor_overload", _("Motor overload"), q.NUMBER, 3, 1, symbol="km", help=_("Starting over rated torque.")
        ),
        1.5,
    ),
    Ask(Number("other_inertia_kgm2", _("Other inertia"), q.INERTIA, 1e7, 0, help=_("On the machine's shaft.")), 0),
)

STAGE_ELEMENT = Choice("stage", _("Drive element"), tuple(pair for pair in ELEMENTS if pair[0] != "friction_wheel"))
STAGE = (
    Ask(STAGE_ELEMENT),
    Ask(Number("unit_pitch_mm", _("On the unit"), q.LENGTH, 20_000, 1, symbol="d₁", help=_("Pitch diameter."))),
    Ask(Number("machine_pitch_mm", _("On the machine"), q.LENGTH, 20_000, 1, symbol="d₂", help=_("Pitch diameter."))),
    Ask(Number("stage_efficiency_pct", _("Stage efficiency"), q.PERCENT, 100, 5, symbol="ηs"), 93),
)
