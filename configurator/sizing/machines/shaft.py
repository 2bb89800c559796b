"""What every machine comes down to: a shaft with a speed, two torques and an inertia."""

from dataclasses import dataclass, field

from configurator.sizing.figures import formula_of

G = 9.81


class ImpossibleMachine(ValueError):
    def __init__(self, name: str, message: str) -> None:
        super().__init__(message)
        self.name = name
        """The input at fault."""


@dataclass(frozen=True)
class Step:
    label: str
    formula: str
    """With its figures filled in, up to the last equals sign."""
    value: float
    unit: str


@dataclass
class Working:
    steps: list[Step] = field(default_factory=list)

    def add(self, label: str, value: float, unit: str, template: str, *figures: float | str) -> float:
        """Record a step and hand its value on. The figures go in the template's places."""
        self.steps.append(Step(label, formula_of(template, figures, {}), value, unit))
        return value


@dataclass(frozen=True, kw_only=True)
class MachineShaft:
    """Torques are in N·m and before losses."""

    speed_rpm: float
    friction_nm: float
    """Whatever opposes the motion in either direction."""
    gravity_nm: float = 0
    """Positive where the load rises, negative where it descends."""
    inertia_kgm2: float
    efficiency: float
    axial_n: float = 0
    axial_mass_kg: float = 0
    """For a screw: the steady force along the shaft, and the mass that adds to it while it accelerates."""
    linear_speed_ms: float = 0
    steps: tuple[Step, ...]
