"""What a selection gives back."""

from dataclasses import dataclass, field
from functools import cache
from typing import TYPE_CHECKING

from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO, Application
from configurator.sizing.checks import (
    FAIL,
    NOT_APPLICABLE,
    PASS,
    SEVERITY,
    TITLES,
    Check,
    harshest_by_name,
)
from configurator.sizing.configuration import Configuration
from configurator.sizing.points import Point
from configurator.sizing.service import ServiceFactor
from configurator.sizing.units import Unit

if TYPE_CHECKING:
    from configurator.sizing.procedure import Procedure

SHAFT_CHECKS = ("output_radial", "output_thrust", "input_radial", "input_thrust")
_COMMON = ("peak_torque", "thermal", *SHAFT_CHECKS, "input_speed", "starts", "ambient")
ALWAYS_LISTED = {
    REDUCER: _COMMON,
    GEARMOTOR: _COMMON,
    SERVO: ("acceleration_torque", "emergency_torque", *_COMMON),
}


@dataclass(slots=True)
class Candidate:
    procedure: "Procedure"
    unit: Unit
    configuration: Configuration
    point: Point
    made_checks: list[Check]
    efficiency: float | None = None
    service: ServiceFactor | None = None
    required_factor: float | None = None
    available_factor: float | None = None
    verdict: str = FAIL

    @property
    def catalogue(self) -> Catalogue:
        return self.procedure.catalogue

    @property
    def application(self) -> Application:
        return self.procedure.application

    @property
    def designation(self) -> str:
        return self.procedure.designation(self.unit, self.configuration)

    @property
    def checks(self) -> dict[str, Check]:
        """Every check by name, in display order, with those that do not apply."""
        listed = self.procedure.unmade_checks | harshest_by_name(self.made_checks)
        return {name: listed[name] for name in _in_display_order(tuple(listed))}

    @property
    def tightest(self) -> Check:
        """The check that decides the verdict, or in a passing unit the one nearest its limit."""
        applicable = [check for check in self.made_checks if check.status != NOT_APPLICABLE]
        # A speed limit says nothing about how much more load a passing unit takes.
        return max(applicable, key=lambda check: (0, 0) if _idle_speed_check(check) else check.harshness)

    @property
    def speed_error(self) -> float:
        return self.point.output_speed / self.application.speed_rpm - 1

    @property
    def rank(self) -> tuple[int, tuple[float, float, int], float, float]:
        """The last part settles sizes that share their highest torque, such as Rossi's 63 and 64."""
        miss = abs(self.point.output_speed - self.procedure.application.speed_rpm)
        return SEVERITY[self.verdict], self.unit.rank, miss, self.available_factor or 0

    @property
    def warnings(self) -> list[str]:
        return self.procedure.warnings(self)


@cache
def _in_display_order(names: tuple[str, ...]) -> list[str]:
    return [name for name in TITLES if name in names]


def _idle_speed_check(check: Check) -> bool:
    return check.status == PASS and check.name in ("input_speed", "starts", "starting_time")


@dataclass(frozen=True)
class Referral:
    """A family that may suit but cannot be sized here, with what could be worked out for its maker."""

    catalogue: Catalogue
    reason: str
    requirement: tuple[tuple[str, float, str], ...] = ()
    """Label, value and unit."""
    checks: tuple[Check, ...] = ()


@dataclass(frozen=True)
class Selection:
    application: Application
    catalogues: tuple[Catalogue, ...]
    candidates: list[Candidate]
    """Ranked: by verdict, then smallest first."""
    referrals: list[Referral] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    recorded: frozenset[str] = frozenset()
    """The fields given that change no check of any candidate."""

    @property
    def usable(self) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.verdict != FAIL]

    @property
    def rejected(self) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.verdict == FAIL]

    @property
    def recommendation(self) -> Candidate | None:
        return self.candidates[0] if self.candidates and self.candidates[0].verdict != FAIL else None
