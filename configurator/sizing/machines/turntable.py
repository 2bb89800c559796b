"""A table that turns about a vertical axis on a bearing ring."""

from catalogue.messages import Message, Wording
from configurator.sizing.machines.shaft import G, MachineShaft, Working

TILT = 2
"""Ours: a tilting moment M adds 4/π·μ·M of friction to a flat ring, and √2 times that with 45° contact."""

_FRICTION = Wording(
    "Mf = μ·g·((mt + m)·db/2 + 2·m·R) + Mx = {friction} × {g}"
    " × (({table:(kg)} + {mass:(kg)}) × {ring:(m)} + 2 × {mass:(kg)} × {radius:(m)}) + {extra:(N·m)}",
    us=Wording(
        "Mf = μ·((mt + m)·db/2 + 2·m·R) + Mx = {friction}"
        " × (({table:(kg)} + {mass:(kg)}) × {ring:(m)} + 2 × {mass:(kg)} × {radius:(m)}) + {extra:(N·m)}"
    ),
)


def turntable(
    *,
    mass_kg: float,
    table_mass_kg: float,
    diameter_mm: float,
    speed_rpm: float,
    bearing_mm: float,
    friction: float,
    efficiency_pct: float,
    load_radius_mm: float | None = None,
    extra_torque_nm: float = 0,
) -> MachineShaft:
    """The table is an even disc. The load sits all on one side, at the rim unless its radius is given."""
    working, rim, ring = Working(), diameter_mm / 2000, bearing_mm / 2000
    working.add(Message("Shaft speed"), speed_rpm, "rpm", Wording("As given, n"))
    if load_radius_mm is None:
        radius = working.add(
            Message("Load radius"), rim, "m", Wording("Not given, so R = D/2 = {diameter:(m)} / 2"), 2 * rim
        )
    else:
        radius = load_radius_mm / 1000
    friction_nm = friction * G * ((table_mass_kg + mass_kg) * ring + TILT * mass_kg * radius) + extra_torque_nm
    figures = (friction, G, table_mass_kg, mass_kg, ring, radius, extra_torque_nm)
    working.add(Message("Friction torque"), friction_nm, "Nm", _FRICTION, *figures)
    inertia = table_mass_kg * rim**2 / 2 + mass_kg * radius**2
    template = Wording("J = mt·(D/2)²/2 + m·R² = {table:(kg)} × {rim:(m)}² / 2 + {mass:(kg)} × {radius:(m)}²")
    working.add(Message("Inertia"), inertia, "kg·m²", template, table_mass_kg, rim, mass_kg, radius)
    return MachineShaft(
        speed_rpm=speed_rpm,
        friction_nm=friction_nm,
        inertia_kgm2=inertia,
        efficiency=efficiency_pct / 100,
        steps=tuple(working.steps),
    )
