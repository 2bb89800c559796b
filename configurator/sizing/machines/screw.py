"""A lead screw that turns while its nut travels."""

from math import atan, cos, degrees, pi, radians, tan

from configurator.sizing.machines.linear import forces, torques
from configurator.sizing.machines.shaft import ImpossibleMachine, MachineShaft, Working

STEEL_KG_M3 = 7850
FLANK_DEG = 15
"""Half the angle of a trapezoidal thread."""
STEEPEST_LEAD = 3
"""Lead over diameter: a helix of 44°."""


def lead_screw(
    *,
    mass_kg: float,
    speed_ms: float,
    lead_mm: float,
    diameter_mm: float,
    length_mm: float,
    slope_deg: float,
    friction: float,
    thread_friction: float,
    efficiency_pct: float,
    extra_force_n: float = 0,
) -> MachineShaft:
    """The nut moves r = P/2π for each radian. The thread's efficiency is tan λ/tan(λ + ρ), for μt up to 0.5.

    `friction` is the guides', and `efficiency_pct` that of the screw's bearings.
    """
    if lead_mm > STEEPEST_LEAD * diameter_mm:
        raise ImpossibleMachine("lead_mm", f"Must be at most {STEEPEST_LEAD} times the screw's diameter.")
    working, lead, diameter, length = Working(), lead_mm / 1000, diameter_mm / 1000, length_mm / 1000
    radius = working.add("Travel per radian", lead / (2 * pi), "m", "r = P/2π = {} / 2π", lead)
    speed = working.add("Shaft speed", 60 * speed_ms / lead, "rpm", "n = 60·v/P = 60 × {} / {}", speed_ms, lead)
    resisting, weight = forces(working, mass_kg, slope_deg, friction, extra_force_n)
    friction_nm, gravity_nm = torques(working, resisting, weight, radius)

    helix, slip = atan(lead / (pi * diameter)), atan(thread_friction / cos(radians(FLANK_DEG)))
    working.add("Lead angle", degrees(helix), "°", "λ = atan(P/(π·d)) = atan({} / (π × {}))", lead, diameter)
    working.add("Friction angle", degrees(slip), "°", "ρ = atan(μt/cos 15°) = atan({} / cos 15°)", thread_friction)
    efficiency = tan(helix) / tan(helix + slip) * efficiency_pct / 100
    template = "η = ηb·tan λ/tan(λ + ρ) = {} × tan {}° / tan {}°"
    working.add("Efficiency", efficiency, "", template, efficiency_pct / 100, degrees(helix), degrees(helix + slip))

    inertia = mass_kg * radius**2 + pi / 32 * STEEL_KG_M3 * length * diameter**4
    template = "With a solid steel screw, J = m·r² + π/32 × {} × L·d⁴ = {} × {}² + π/32 × {} × {} × {}⁴"
    working.add("Inertia", inertia, "kg·m²", template, STEEL_KG_M3, mass_kg, radius, STEEL_KG_M3, length, diameter)
    return MachineShaft(
        speed_rpm=speed,
        friction_nm=friction_nm,
        gravity_nm=gravity_nm,
        inertia_kgm2=inertia,
        efficiency=efficiency,
        axial_n=resisting + abs(weight),
        axial_mass_kg=mass_kg,
        linear_speed_ms=speed_ms,
        steps=tuple(working.steps),
    )
