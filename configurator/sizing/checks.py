"""A check: a demand against a limit, with its working and its source."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, PRINTED
from configurator.sizing.figures import formula_of

PASS, REVIEW, FAIL, NOT_APPLICABLE = "pass", "review", "fail", "not_applicable"
SEVERITY = {NOT_APPLICABLE: 0, PASS: 0, REVIEW: 1, FAIL: 2}

TITLES = {
    "output_speed": Message("Output speed"),
    "rating": Message("Rated torque"),
    "torque": Message("Output torque"),
    "service_factor": Message("Service factor"),
    "acceleration_torque": Message("Acceleration torque"),
    "emergency_torque": Message("Emergency stop torque"),
    "size_torque": Message("Torque limit of the size"),
    "peak_torque": Message("Peak torque"),
    "reliability": Message("High reliability"),
    "breakaway": Message("Breakaway torque"),
    "starting_torque": Message("Starting torque"),
    "starting_time": Message("Starting time"),
    "braking_torque": Message("Braking torque"),
    "thermal": Message("Thermal power"),
    "output_radial": Message("Output radial load"),
    "output_thrust": Message("Output thrust"),
    "input_radial": Message("Input radial load"),
    "input_thrust": Message("Input thrust"),
    "bearing_life": Message("Bearing life"),
    "initial_rating": Message("First stage: rated torque"),
    "initial_peak_torque": Message("First stage: peak torque"),
    "initial_thermal": Message("First stage: thermal power"),
    "input_speed": Message("Input speed"),
    "input_power": Message("Input power"),
    "mean_speed": Message("Mean input speed"),
    "speed_range": Message("Speed range"),
    "motor_power": Message("Motor power"),
    "starts": Message("Motor starts"),
    "motor_duty": Message("Motor duty"),
    "motor_supply": Message("Motor supply"),
    "motor_adapter": Message("Motor adapter"),
    "motor_fit": Message("Motor frame"),
    "brake": Message("Brake"),
    "holding_torque": Message("Brake holding torque"),
    "inertia": Message("Load inertia"),
    "ambient": Message("Ambient temperature"),
    "altitude": Message("Altitude"),
    "atex": Message("Explosive atmosphere"),
    "lubrication": Message("Lubrication"),
    "mounting": Message("Mounting position"),
    "options": Message("Options"),
    "machine": Message("Driven machine"),
    "referral": Message("Maker's restrictions"),
    "catalogue_data": Message("Catalogue data"),
    "unchecked": Message("Not covered"),
}
"""Every check's name and title, in the order they are shown."""

_ROUNDING = 1 + 1e-9

Figures = tuple[float | str, ...]


@dataclass(slots=True)
class Check:
    """Treat as read-only: candidates share checks. The formula is filled in only when someone reads it."""

    name: str
    status: str
    demand: float | None = None
    limit: float | None = None
    unit: str = ""
    chapter: str = ""
    basis: str = ""
    template: str = ""
    figures: Figures = ()
    note: str = ""

    @property
    def title(self) -> str:
        return TITLES[self.name]

    @property
    def formula(self) -> str:
        """`template` with `figures` in its places and the outcome in {demand}, {limit} and {sign}."""
        sign = ">" if self.exceeded else "≤"
        return formula_of(
            self.template, self.figures, {"demand": self.demand or 0, "limit": self.limit or 0, "sign": sign}
        )

    @property
    def plain_formula(self) -> str:
        """The same text, quicker, where it will not be worded again."""
        if not isinstance(self.template, Wording):
            return self.template and self.formula
        return self.template.in_english(self.demand or 0, ">" if self.exceeded else "≤", self.limit or 0, *self.figures)

    def source_in(self, catalogue: str) -> str:
        return f"{catalogue}, {self.chapter}" if self.chapter else catalogue

    @property
    def exceeded(self) -> bool:
        return self.demand is not None and self.limit is not None and self.demand > self.limit * _ROUNDING

    def exceeded_at(self, factor: float) -> bool:
        """Whether this many times the demand would be over the limit."""
        return (self.utilisation or 0) * factor > _ROUNDING

    @property
    def utilisation(self) -> float | None:
        """Demand over limit, for the checks that measure a load on the unit."""
        if self.demand is None or not self.limit or self.name in ("ambient", "altitude"):
            return None
        return self.demand / self.limit

    @property
    def harshness(self) -> tuple[int, float]:
        return SEVERITY[self.status], self.utilisation or 0


def over(demand: float, limit: float) -> bool:
    """Whether `compare` would fail it."""
    return demand > limit * _ROUNDING


def compare(
    name: str,
    demand: float,
    limit: float,
    unit: str,
    chapter: str,
    basis: str,
    template: str,
    figures: Figures = (),
    doubt: str = "",
    note: str = "",
) -> Check:
    """Fail above the limit. Within it, pass, unless a `doubt` says why the limit or the demand cannot be trusted.

    A case beyond a table's harsh edge is compared at that edge, with a doubt, so it never fares better than the edge.
    """
    status = FAIL if demand > limit * _ROUNDING else REVIEW if doubt else PASS
    return Check(name, status, demand, limit, unit, chapter, basis, template, figures, doubt or note)


def review(name: str, note: str, chapter: str = "", demand: float | None = None, unit: str = "") -> Check:
    return Check(name, REVIEW, demand, None, unit, chapter, note=note)


@cache
def not_applicable(name: str, note: str) -> Check:
    return Check(name, NOT_APPLICABLE, note=note)


def refer_excess(check: Check, note: str) -> Check:
    """For a limit that is only the most we can vouch for: above it the maker decides."""
    if check.status == FAIL:
        check.status, check.note = REVIEW, note
    return check


def verdict_of(checks: Iterable[Check]) -> str:
    verdict = PASS
    for check in checks:
        status = check.status
        if status == FAIL:
            return FAIL
        if status == REVIEW:
            verdict = REVIEW
    return verdict


def harshest_by_name(checks: Iterable[Check]) -> dict[str, Check]:
    """Where two checks share a name, the harsher stands for both; of equals, the first."""
    harshest: dict[str, Check] = {}
    for check in checks:
        if check.name not in harshest or check.harshness > harshest[check.name].harshness:
            harshest[check.name] = check
    return harshest


def weakest(*bases: str) -> str:
    """A figure worked from several is derived if any of them is."""
    return DERIVED if DERIVED in bases else PRINTED
