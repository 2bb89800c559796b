"""The one signature of every maker's procedure, and the steps they all take."""

import re
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, REDUCER, Application
from configurator.sizing.checks import Check, harshest_by_name, not_applicable, review, verdict_of
from configurator.sizing.configuration import Configuration, configure, standard_configuration
from configurator.sizing.factors import MissingData, factors_of
from configurator.sizing.figures import folded
from configurator.sizing.points import Point, low_ends
from configurator.sizing.results import ALWAYS_LISTED, SHAFT_CHECKS, Candidate, Referral
from configurator.sizing.service import governing_class, inertia_ratio
from configurator.sizing.site import configuration_checks, holding_check, motor_site_checks, site_checks
from configurator.sizing.units import Unit, gearmotor_unit, reducer_unit

HOIST_WARNING = (
    "This drive lifts a load and has no brake. Fit one: no gear unit, self-locking or not, may hold a load alone."
)


@dataclass(frozen=True, slots=True)
class RadialCurve:
    """The permissible output radial load around the shaft, as (angle, load) pairs."""

    label: str
    loads: tuple[tuple[float, float], ...]
    basis: str


class Procedure(ABC):
    """One catalogue applied to one application. Subclasses write `check` and `designation`."""

    DRIVES: ClassVar[tuple[str, ...]] = (GEARMOTOR, REDUCER)
    UNUSED: ClassVar[frozenset[str]] = frozenset()
    """The application's fields that this procedure has no rule for; they are shown as recorded for the order."""
    COVERS_ATEX: ClassVar[bool] = False
    COVERS_60_HZ: ClassVar[bool] = False
    INTERPOLATES_STARTS: ClassVar[bool] = False
    """The service factor is a line through the tabulated starts, not a step at each."""

    def __init__(self, catalogue: Catalogue, application: Application, others: Sequence[Catalogue] = ()) -> None:
        self.catalogue = catalogue
        self.application = application
        self.others = others
        self.factors = factors_of(catalogue)
        self.supply_speed = application.frequency_hz / 50
        self._holds_load = application.lifts_load and application.braked
        self._has_range = bool(application.output_speed_min_rpm or application.input_speed_min_rpm)

    @abstractmethod
    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        """Make the maker's checks at one operating point. May raise `MissingData`."""

    @abstractmethod
    def designation(self, unit: Unit, configuration: Configuration) -> str:
        """What to order."""

    @property
    def duty(self) -> str:
        """The duty type, where it decides the lubricant."""
        return ""

    @classmethod
    def read_designation(cls, unit: Unit, text: str) -> str | None:
        """If the `folded` text names this unit, what is left of it: the options. Else None."""
        prefix = folded(unit.series + unit.size)
        ratio = re.escape(f"{unit.ratio:g}")
        parts = re.fullmatch(rf"{re.escape(prefix)}([A-Z]*?)[/I=-]*{ratio}(?:\.0+)?(?![\d.]\d|\d)(.*)", text)
        if not parts:
            return None
        rest = parts[1] + parts[2]
        if motor := unit.motor:
            named = re.escape(folded(f"{motor.frame} {motor.poles}-pole {motor.power_kw:g} kW"))
            rest = re.sub(f"(MOTOR)?{named}", "", rest)
        return rest

    def referral(self) -> Referral | None:
        return None

    def assumptions(self) -> list[str]:
        """What this procedure takes for granted, beyond the application's defaults."""
        return []

    def remarks(self, candidate: Candidate) -> list[tuple[str, str]]:
        """Facts worth knowing about the unit in this application, each with a heading."""
        return []

    def warnings(self, candidate: Candidate) -> list[str]:
        return [HOIST_WARNING] if self.application.lifts_load and not self.application.braked else []

    def radial_curves(self, candidate: Candidate) -> list[RadialCurve] | None:
        """For a maker whose radial limit depends on direction. None means the same limit all round."""
        return None

    @cached_property
    def unmade_checks(self) -> dict[str, Check]:
        """What stands in a candidate's list for each usual check that was not made."""
        names = ALWAYS_LISTED[self.application.drive]
        return {name: not_applicable(name, self.why_not_checked(name)) for name in names}

    def why_not_checked(self, name: str) -> str:
        if name.startswith("input_") and name in SHAFT_CHECKS and self.application.drive == GEARMOTOR:
            return "A gearmotor has no free input shaft."
        if name in (*SHAFT_CHECKS, "peak_torque", "emergency_torque"):
            return "No such load was given."
        if name == "starts" and self.application.drive != GEARMOTOR:
            return "The motor is not part of this unit."
        return "This maker's procedure has no such check."

    def units(self) -> Iterable[Unit]:
        """The units whose output speed is within the tolerance."""
        catalogue, (slowest, fastest) = self.catalogue, self.application.speed_window
        if self.application.drive == GEARMOTOR:
            rows = catalogue.gearmotors_between(slowest / self.supply_speed, fastest / self.supply_speed)
            return [gearmotor_unit(catalogue, row) for row in rows]
        speed = self.application.reducer_input_rpm
        curves = catalogue.reducers_between(speed / fastest, speed / slowest)
        return [reducer_unit(catalogue, curve[0]) for curve in curves]

    def top_point(self, unit: Unit) -> Point:
        """The load torque holds although the unit's speed differs a little from the one asked for."""
        if unit.motor:
            supply = self.supply_speed
            return Point(self.application.torque_nm, unit.motor.speed_rpm * supply, unit.rated_output_rpm * supply)
        speed = self.application.reducer_input_rpm
        return Point(self.application.torque_nm, speed, speed / unit.ratio)

    def load_class(self, unit: Unit) -> tuple[str, float | None]:
        """The class that governs on this unit, and the inertia ratio K where it is known."""
        application = self.application
        if not application.load_inertia_kgm2:
            return application.load_class, None
        motor_inertia = (unit.motor.inertia_kgm2 if unit.motor else None) or application.motor_inertia_kgm2
        inertia = inertia_ratio(application, unit.ratio, motor_inertia)
        return governing_class(self.factors, application.load_class, inertia), inertia

    def offer(self, unit: Unit) -> Candidate:
        """The unit as the results list it."""
        return self.assess(unit)

    def assess(self, unit: Unit, codes: Collection[str] = ()) -> Candidate:
        """Every check of the unit with these options, at both ends of a speed range."""
        mounting = self.application.mounting
        if codes:
            configuration = configure(self.catalogue, unit, mounting, codes)
        else:
            configuration = standard_configuration(self.catalogue, unit, mounting)
        top = self.top_point(unit)
        try:
            candidate = self.check(unit, configuration, top)
            if self._has_range:
                for low in low_ends(self.application, top):
                    _keep_harsher(candidate, self.check(unit, configuration, low))
        except MissingData as gap:
            candidate = Candidate(self, unit, configuration, top, [review("catalogue_data", str(gap))])
        candidate.made_checks += self._site_checks
        if self._holds_load:
            candidate.made_checks += holding_check(self.application, unit)
        if configuration.mounting_unknown or configuration.referred:
            candidate.made_checks += configuration_checks(self.application, configuration, top.input_speed)
        candidate.verdict = verdict_of(candidate.made_checks)
        return candidate

    def with_changes(self, **changes: object) -> "Procedure":
        """The same procedure for an application that differs in these fields."""
        return type(self)(self.catalogue, replace(self.application, **changes), self.others)  # type: ignore[arg-type]

    @cached_property
    def _site_checks(self) -> list[Check]:
        checks = site_checks(self.application, self.factors, self.COVERS_ATEX)
        if self.application.drive == GEARMOTOR:
            checks += motor_site_checks(self.application, self.COVERS_60_HZ)
        return checks


def _keep_harsher(top: Candidate, low: Candidate) -> None:
    slow = (
        replace(check, note=f"At the low end of the speed range. {check.note}".strip()) for check in low.made_checks
    )
    top.made_checks = list(harshest_by_name([*top.made_checks, *slow]).values())
    if top.available_factor and low.available_factor:
        top.available_factor = min(top.available_factor, low.available_factor)
