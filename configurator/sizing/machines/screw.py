"""A lead screw that turns while its nut travels."""

from math import atan, cos, degrees, pi, radians, tan

from catalogue.messages import Message, Wording
from configurator.sizing.machines.linear import forces, torques
from configurator.sizing.machines.shaft import ImpossibleMachine, MachineShaft, Working

STEEL_KG_M3 = 7850
FLANK_DEG = 15
"""Half the angle of a trapezoidal thread."""
STEEPEST_LEAD = 3
"""Lead over diameter: a helix of 44°."""

_TOO_STEEP = Message("Must be at most {most} times the screw's diameter.", most=STEEPEST_LEAD)
_SPEED = Wording("n = 60·v/P = 60 × {speed:(m/s)} / {lead:(m)}", us=Wording("n = v/P = {speed:(m/s)} / {lead:(m)}"))
_INERTIA = Wording(
    "With a solid steel screw, J = m·r² + π/32 × {density} × L·d⁴"
    " = {mass:(kg)} × {radius:(m)}² + π/32 × {density} × {length:(m)} × {diameter:(m)}⁴",
    us=Wording(
        "With a solid steel screw, J = m·r² + π/32 × 490 × L·d⁴"
        " = {mass:(kg)} × {radius:(m)}² + π/32 × 490 × {length:(m)} × {diameter:(m)}⁴"
    ),
)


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
        raise ImpossibleMachine("lead_mm", _TOO_STEEP)
    working, lead, diameter, length = Working(), lead_mm / 1000, diameter_mm / 1000, length_mm / 1000
    radius = working.add(
        Message("Travel per radian"), lead / (2 * pi), "m", Wording("r = P/2π = {lead:(m)} / 2π"), lead
    )
    speed = working.add(Message("Shaft speed"), 60 * speed_ms / lead, "rpm", _SPEED, speed_ms, lead)
    resisting, weight = forces(working, mass_kg, slope_deg, friction, extra_force_n)
    friction_nm, gravity_nm = torques(working, resisting, weight, radius)

    helix, slip = atan(lead / (pi * diameter)), atan(thread_friction / cos(radians(FLANK_DEG)))
    working.add(
        Message("Lead angle"),
        degrees(helix),
        "°",
        Wording("λ = atan(P/(π·d)) = atan({lead:(m)} / (π × {diameter:(m)}))"),
        lead,
        diameter,
    )
    working.add(
        Message("Friction angle"),
        degrees(slip),
        "°",
        Wording("ρ = atan(μt/cos 15°) = atan({friction} / cos 15°)"),
        thread_friction,
    )
    efficiency = tan(helix) / tan(helix + slip) * efficiency_pct / 100
    template = Wording("η = ηb·tan λ/tan(λ + ρ) = {bearings} × tan {helix}° / tan {total}°")
    working.add(
        Message("Efficiency"), efficiency, "", template, efficiency_pct / 100, degrees(helix), degrees(helix + slip)
    )

    inertia = mass_kg * radius**2 + pi / 32 * STEEL_KG_M3 * length * diameter**4
    working.add(Message("Inertia"), inertia, "kg·m²", _INERTIA, STEEL_KG_M3, mass_kg, radius, length, diameter)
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
