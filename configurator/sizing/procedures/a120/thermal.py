"""Thermal capacity (ch. 5), from tables A1 and A2."""

from itertools import pairwise

from catalogue.snapshot import DERIVED, grouped
from configurator.sizing.checks import Check, compare, review
from configurator.sizing.mechanics import blend, log_share, power_kw
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure


def thermal_check(procedure: Procedure, size: str, point: Point, efficiency: float, option_factor: float = 1) -> Check:
    """Pr₁ = P₂/ηd ≤ Pt·ft, on the power absorbed, without any service factor."""
    application, speed = procedure.application, point.input_speed
    output_kw = power_kw(point.torque, point.output_speed)
    rows = [row for row in procedure.catalogue.thermal if row.size == size]
    # Table A1 has one power a speed. Should a revision give several, by ratio, the lowest is kept.
    by_speed = grouped((row for row in rows if row.power_kw), lambda row: row.speed_rpm)
    powers = sorted((rpm, min(row.power_kw or 0 for row in same)) for rpm, same in by_speed.items())
    if not powers or any(row.size == size for row in procedure.catalogue.withheld.get("thermal", ())):
        return review("thermal", "Our copy has no thermal power for this size.", "", output_kw / efficiency, "kW")

    factor = procedure.factors.band("thermal_factor", application.ambient_c, y=application.thermal_duty_pct)
    nominal, note = _nominal_power(powers, speed)
    doubt = ""
    if factor.beyond:
        doubt = "The thermal factors do not reach this ambient temperature: ask the maker."
    elif speed > powers[-1][0]:
        doubt = f"The thermal table ends at {powers[-1][0]:g} rpm input: ask the maker."
    total = factor.value * option_factor
    return compare(
        "thermal",
        output_kw / efficiency,
        nominal * total,
        "kW",
        rows[0].chapter,
        DERIVED if note else rows[0].basis,
        "Pr₁ = P₂/ηd = {} / {} = {demand} kW {sign} Pt·ft = {} × {} = {limit} kW",
        (output_kw, efficiency, nominal, total),
        doubt,
        note,
    )


def _nominal_power(powers: list[tuple[float, float]], speed: float) -> tuple[float, str]:
    """Pt at this input speed, and our rule where the table does not print it."""
    for (slow, slow_kw), (fast, fast_kw) in pairwise(powers):
        if slow < speed < fast:
            power = blend(slow_kw, fast_kw, log_share(speed, slow, fast))
            return power, f"Pt interpolated between {slow:g} and {fast:g} rpm input (our rule)."
    nearest, power = min(powers, key=lambda pair: abs(pair[0] - speed))
    if speed < nearest:
        return power, f"Pt rises as speed falls, so its value at {nearest:g} rpm is used (our rule)."
    return power, ""
