"""Machines whose drum, roller or wheel moves a load along a line. Slopes are in degrees, upward positive."""

from math import cos, pi, radians, sin

from catalogue.messages import Message, Wording
from configurator.sizing.machines.shaft import G, MachineShaft, Working

ROTATING_SHARE = 0.2
"""Ours: drums, idlers or wheels whose mass is not given weigh this much of the load."""

# A pound weighs a pound-force, so the US forms have no g; and their speeds are in feet a minute.
_WITH_ROLLERS = Wording(
    "Ff = μ·g·(m·cos α + mr) + Fx = {friction} × {g} × ({mass:(kg)} × cos {slope}° + {rollers:(kg)}) + {extra:(N)}",
    us=Wording("Ff = μ·(m·cos α + mr) + Fx = {friction} × ({mass:(kg)} × cos {slope}° + {rollers:(kg)}) + {extra:(N)}"),
)
_FRICTION = Wording(
    "Ff = μ·m·g·cos α + Fx = {friction} × {mass:(kg)} × {g} × cos {slope}° + {extra:(N)}",
    us=Wording("Ff = μ·m·cos α + Fx = {friction} × {mass:(kg)} × cos {slope}° + {extra:(N)}"),
)
_WEIGHT = Wording(
    "Fg = m·g·sin α = {mass:(kg)} × {g} × sin {slope}°", us=Wording("Fg = m·sin α = {mass:(kg)} × sin {slope}°")
)
_SPEED = Wording(
    "n = 60·v/(2π·r) = 60 × {speed:(m/s)} / (2π × {radius:(m)})",
    us=Wording("n = v/(2π·r) = {speed:(m/s)} / (2π × {radius:(m)})"),
)


def forces(
    working: Working, mass_kg: float, slope_deg: float, friction: float, extra_n: float, rollers_kg: float = 0
) -> tuple[float, float]:
    """Ff = μ·g·(m·cos α + mr) + Fx against the motion, and Fg = m·g·sin α down the slope, in N."""
    slope = radians(slope_deg)
    resisting = friction * G * (mass_kg * round(cos(slope), 12) + rollers_kg) + extra_n
    if rollers_kg:
        working.add(
            Message("Friction"), resisting, "N", _WITH_ROLLERS, friction, G, mass_kg, slope_deg, rollers_kg, extra_n
        )
    else:
        working.add(Message("Friction"), resisting, "N", _FRICTION, friction, mass_kg, G, slope_deg, extra_n)
    weight = mass_kg * G * sin(slope)
    if slope:
        working.add(Message("Weight on the slope"), weight, "N", _WEIGHT, mass_kg, G, slope_deg)
    return resisting, weight


def torques(working: Working, resisting_n: float, weight_n: float, radius_m: float) -> tuple[float, float]:
    friction = working.add(
        Message("Friction torque"),
        resisting_n * radius_m,
        "Nm",
        Wording("Mf = Ff·r = {force:(N)} × {radius:(m)}"),
        resisting_n,
        radius_m,
    )
    if weight_n:
        working.add(
            Message("Gravity torque"),
            weight_n * radius_m,
            "Nm",
            Wording("Mg = Fg·r = {force:(N)} × {radius:(m)}"),
            weight_n,
            radius_m,
        )
    return friction, weight_n * radius_m


def drum_drive(
    *,
    mass_kg: float,
    speed_ms: float,
    diameter_mm: float,
    slope_deg: float,
    friction: float,
    efficiency_pct: float,
    extra_force_n: float = 0,
    rotating_mass_kg: float | None = None,
    rollers_kg: float = 0,
    falls: float = 1,
) -> MachineShaft:
    """A belt or roller conveyor, a carriage, or a winch whose load hangs on `falls` parts of rope.

    The load moves r = D/(2·falls) for each radian, so n = 60·v/(2π·r), M = F·r and J = m·r² + mr·(D/2)².
    Rotating parts count as thin tubes, which no drum or wheel of the same mass exceeds. `rollers_kg` is rotating mass
    that adds to the friction too.
    """
    working, rim = Working(), diameter_mm / 2000
    if falls == 1:
        radius = working.add(Message("Radius"), rim, "m", Wording("r = D/2 = {diameter:(m)} / 2"), 2 * rim)
    else:
        radius = working.add(
            Message("Radius"),
            rim / falls,
            "m",
            Wording("r = D/(2·falls) = {diameter:(m)} / (2 × {falls})"),
            2 * rim,
            falls,
        )
    speed = 60 * speed_ms / (2 * pi * radius)
    working.add(Message("Shaft speed"), speed, "rpm", _SPEED, speed_ms, radius)
    resisting, weight = forces(working, mass_kg, slope_deg, friction, extra_force_n, rollers_kg)
    friction_nm, gravity_nm = torques(working, resisting, weight, radius)
    rotating = rollers_kg or rotating_mass_kg
    if rotating is None:
        rotating = ROTATING_SHARE * mass_kg
        working.add(
            Message("Rotating mass"),
            rotating,
            "kg",
            Wording("Not given, so mr = {share} × {mass:(kg)}"),
            ROTATING_SHARE,
            mass_kg,
        )
    inertia = mass_kg * radius**2 + rotating * rim**2
    template = Wording("J = m·r² + mr·(D/2)² = {mass:(kg)} × {radius:(m)}² + {rotating:(kg)} × {rim:(m)}²")
    working.add(Message("Inertia"), inertia, "kg·m²", template, mass_kg, radius, rotating, rim)
    return MachineShaft(
        speed_rpm=speed,
        friction_nm=friction_nm,
        gravity_nm=gravity_nm,
        inertia_kgm2=inertia,
        efficiency=efficiency_pct / 100,
        steps=tuple(working.steps),
    )
