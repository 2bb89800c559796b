"""What a selection gives back."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import ClassVar, Protocol, Self

from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO, Application
from configurator.sizing.borrowing import cited_as_borrowed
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
from configurator.sizing.factors import Factors
from configurator.sizing.points import Point
from configurator.sizing.service import ServiceFactor
from configurator.sizing.units import Unit

SHAFT_CHECKS = ("output_radial", "output_thrust", "input_radial", "input_thrust")
_COMMON = ("peak_torque", "thermal", *SHAFT_CHECKS, "input_speed", "starts", "ambient")
ALWAYS_LISTED = {
    REDUCER: _COMMON,
    GEARMOTOR: _COMMON,
    SERVO: ("acceleration_torque", "emergency_torque", *_COMMON),
}


@dataclass(frozen=True, slots=True)
class RadialCurve:
    """The permissible output radial load around the shaft, as (angle, load) pairs."""

    label: str
    loads: tuple[tuple[float, float], ...]
    basis: str


class Assessor(Protocol):
    """What a candidate, and whoever reads it, needs of the `Procedure` that made it."""

    UNUSED: ClassVar[frozenset[str]]
    INTERPOLATES_STARTS: bool
    catalogue: Catalogue
    application: Application
    others: Sequence[Catalogue]
    factors: Factors
    supply_speed: float
    lender: str

    @property
    def duty(self) -> str: ...
    @property
    def waived(self) -> dict[str, str]: ...
    @property
    def unmade_checks(self) -> dict[str, Check]: ...
    def order_code(self, unit: Unit, configuration: Configuration) -> str: ...
    def assumptions(self) -> list[str]: ...
    def conditions(self, candidate: "Candidate") -> list[str]: ...
    def warnings(self, candidate: "Candidate") -> list[str]: ...
    def remarks(self, candidate: "Candidate") -> list[tuple[str, str]]: ...
    def radial_curves(self, candidate: "Candidate") -> list[RadialCurve] | None: ...
    def breaks(self, axis: str) -> set[float]: ...
    def assess(self, unit: Unit, codes: Collection[str] = ()) -> "Candidate": ...
    def with_changes(self, **changes: object) -> Self: ...


@dataclass(slots=True)
class Candidate:
    procedure: Assessor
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
        return self.procedure.order_code(self.unit, self.configuration)

    @property
    def checks(self) -> dict[str, Check]:
        """Every check by name, in display order, with those that do not apply."""
        listed = self.procedure.unmade_checks | harshest_by_name(self.made_checks)
        if self.procedure.lender:
            listed = {name: cited_as_borrowed(self.catalogue, check) for name, check in listed.items()}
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

    @property
    def conditions(self) -> list[str]:
        """What the verdict depends on and the designation does not say. It goes on the order."""
        return self.procedure.conditions(self)


@cache
def _in_display_order(names: tuple[str, ...]) -> list[str]:
    return [name for name in TITLES if name in names]


def _idle_speed_check(check: Check) -> bool:
    return check.status == PASS and check.name in ("input_speed", "mean_speed", "starts", "starting_time", "breakaway")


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
    count: int = 0
    """The units within the speed tolerance, of which `candidates` may be only the first."""

    @property
    def usable(self) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.verdict != FAIL]

    @property
    def rejected(self) -> list[Candidate]:
        return [candidate for candidate in self.candidates if candidate.verdict == FAIL]

    @property
    def recommendation(self) -> Candidate | None:
        return self.candidates[0] if self.candidates and self.candidates[0].verdict != FAIL else None
