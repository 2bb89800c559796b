"""Thermal capacity (ch. 5), from tables A1 and A2."""

from itertools import pairwise

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, grouped
from configurator.sizing.checks import Check, compare, review
from configurator.sizing.mechanics import blend, log_share, power_kw
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure

_THERMAL = Wording(
    "Pr₁ = P₂/ηd = {power:(kW)} / {efficiency} = {demand:kW} {sign} Pt·ft = {nominal:(kW)} × {factor} = {limit:kW}"
)
_TABLE_ENDS = Wording("The thermal table ends at {speed:g} rpm input: ask the maker.")
_INTERPOLATED = Wording("Pt interpolated between {slower:g} and {faster:g} rpm input (our rule).")
_SLOWEST = Wording("Pt rises as speed falls, so its value at {speed:g} rpm is used (our rule).")


def thermal_check(procedure: Procedure, size: str, point: Point, efficiency: float, option_factor: float = 1) -> Check:
    """Pr₁ = P₂/ηd ≤ Pt·ft, on the power absorbed, without any service factor."""
    application, speed = procedure.application, point.input_speed
    output_kw = power_kw(point.torque, point.output_speed)
    rows = [row for row in procedure.catalogue.thermal if row.size == size]
    # Table A1 has one power a speed. Should a revision give several, by ratio, the lowest is kept.
    by_speed = grouped((row for row in rows if row.power_kw), lambda row: row.speed_rpm)
    powers = sorted((rpm, min(row.power_kw or 0 for row in same)) for rpm, same in by_speed.items())
    if not powers or any(row.size == size for row in procedure.catalogue.withheld.get("thermal", ())):
        return review(
            "thermal", Message("Our copy has no thermal power for this size."), "", output_kw / efficiency, "kW"
        )

    factor = procedure.factors.band("thermal_factor", application.ambient_c, y=application.thermal_duty_pct)
    nominal, note = _nominal_power(powers, speed)
    doubt = ""
    if factor.beyond:
        doubt = Message("The thermal factors do not reach this ambient temperature: ask the maker.")
    elif speed > powers[-1][0]:
        doubt = _TABLE_ENDS(powers[-1][0])
    total = factor.value * option_factor
    return compare(
        "thermal",
        output_kw / efficiency,
        nominal * total,
        "kW",
        rows[0].chapter,
        DERIVED if note else rows[0].basis,
        _THERMAL,
        (output_kw, efficiency, nominal, total),
        doubt,
        note,
    )


def _nominal_power(powers: list[tuple[float, float]], speed: float) -> tuple[float, str]:
    """Pt at this input speed, and our rule where the table does not print it."""
    for (slow, slow_kw), (fast, fast_kw) in pairwise(powers):
        if slow < speed < fast:
            power = blend(slow_kw, fast_kw, log_share(speed, slow, fast))
            return power, _INTERPOLATED(slow, fast)
    nearest, power = min(powers, key=lambda pair: abs(pair[0] - speed))
    if speed < nearest:
        return power, _SLOWEST(nearest)
    return power, ""
