"""From a calculator's values to the application that they amount to."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import ROUND_UP, Context
from typing import Any

from django.utils.translation import gettext as _

from configurator.inputs.quantities import significant
from configurator.machines.calculators import Calculator
from configurator.presentation.report import measure
from configurator.sizing.machines.demand import Demand, Duty, Stage, demand_of
from configurator.sizing.machines.shaft import ImpossibleMachine

DIGITS = 4
PASSED_ON = ("load_class", "hours_per_day", "starts_per_hour")


@dataclass(frozen=True)
class Outcome:
    demand: Demand
    fields: dict[str, Any]
    """The application, as the API takes it."""

    def warnings(self, system: str) -> list[str]:
        found, stage = [], self.fields.get("output_element")
        if self.demand.holding_nm:
            holding = measure(self.demand.holding_nm, "Nm", system)
            found.append(
                _(
                    "This machine holds a load against gravity, so a brake motor is selected. The brake must hold"
                    " {holding} at the unit's output shaft, with the margin that your safety rules ask for."
                ).format(holding=holding)
            )
            if stage:
                found.append(
                    _("The brake acts through the stage. If that slips or breaks, nothing holds the load.")
                    if stage == "v_belt"
                    else _("The brake acts through the stage. If that breaks, nothing holds the load.")
                )
        if self.demand.overhauling:
            found.append(
                _(
                    "Downhill the load can drive the motor: an inverter needs a braking resistor, and a worm unit"
                    " that is nearly self-locking may judder."
                )
            )
        return found


def outcome_of(calculator: Calculator, values: Mapping[str, Any]) -> Outcome:
    """`values` has every input of the calculator, None where it is empty. Raises `ImpossibleMachine`."""
    flags = {name for name in ("reversing", "brake_motor") if values.get(name)} | set(calculator.always)
    if values.get("slope_deg"):
        flags |= {"hoist", "brake_motor"}
    shaft = calculator.physics(**{a.field.name: values[a.field.name] for a in calculator.machine + calculator.assumed})
    duty = Duty(
        reversing="reversing" in flags,
        **{
            name: values[name] for name in ("ramp_s", "load_class", "breakaway", "motor_overload", "other_inertia_kgm2")
        },
    )
    demand = demand_of(shaft, duty, _stage(values))
    fields = {
        "application_type": calculator.duty_names.get(values["load_class"], calculator.english_title),
        "output_torque_nm": _rounded_up(demand.torque_nm),
        "output_speed_rpm": significant(demand.speed_rpm, DIGITS),
        "peak_torque_nm": _rounded_up(demand.peak_nm),
        "load_inertia_kgm2": _rounded_up(demand.inertia_kgm2),
        **{name: values[name] for name in PASSED_ON},
        **dict.fromkeys(sorted(flags), True),
    }
    if values["stage"]:
        fields |= {"output_element": values["stage"], "output_pitch_mm": values["unit_pitch_mm"]}
    if values.get("unit_takes_thrust"):
        if demand.thrust_n is None:
            raise ImpossibleMachine(
                "unit_takes_thrust", _("A stage passes no thrust on: untick this, or drop the stage.")
            )
        fields["output_thrust_n"] = _rounded_up(demand.thrust_n)
    return Outcome(demand, fields)


def _stage(values: Mapping[str, Any]) -> Stage | None:
    if not values["stage"]:
        return None
    return Stage(values["unit_pitch_mm"], values["machine_pitch_mm"], values["stage_efficiency_pct"])


def _rounded_up(value: float) -> float:
    return float(Context(DIGITS, ROUND_UP).create_decimal(f"{value:.12g}"))
