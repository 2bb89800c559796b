"""The one signature of every maker's procedure, and the steps they all take."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import ClassVar, Self

from catalogue.messages import Message, joined
from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO, Application
from configurator.sizing.borrowing import has_own_figures, lender_of, plain_designation, read_plain_designation
from configurator.sizing.checks import PASS, REVIEW, Check, harshest_by_name, not_applicable, review, verdict_of
from configurator.sizing.configuration import Configuration, configure, standard_configuration
from configurator.sizing.coverage import Answers, Coverage, Waivers, air_flow_waiver, common_waivers
from configurator.sizing.factors import MissingData, factors_of
from configurator.sizing.points import Point, low_ends
from configurator.sizing.results import ALWAYS_LISTED, SHAFT_CHECKS, Candidate, RadialCurve, Referral
from configurator.sizing.service import governing_class, inertia_ratio
from configurator.sizing.site import configuration_checks, holding_check, motor_site_checks, site_checks
from configurator.sizing.stand_ins import PLAIN_STARTS
from configurator.sizing.units import Unit, gearmotors_between, reducer_unit
from configurator.sizing.unread_limits import doubt_unread_limits, has_unread_limits

UNKNOWN_MACHINE = Message(
    "The machine's shocks are unknown, and this unit would not hold as heavy: state the load class."
)
HOIST_WARNING = Message(
    "This drive lifts a load and has no brake. Fit one: no gear unit, self-locking or not, may hold a load alone."
)

_AT_LOW_END = Message("At the low end of the speed range.")
_NO_INPUT_SHAFT = Message("A gearmotor has no free input shaft.")
_NO_LOAD = Message("No such load was given.")
_NO_MOTOR = Message("The motor is not part of this unit.")
_ONE_START = Message("Any motor makes one start an hour.")
_NO_CHECK = Message("This maker's procedure has no such check.")


class Procedure(ABC):
    """One catalogue applied to one application. Subclasses write `check` and `designation`, and fill in `ANSWERS`."""

    DRIVES: ClassVar[tuple[str, ...]] = (GEARMOTOR, REDUCER)
    ANSWERS: ClassVar[Answers] = {}
    """A stated field that is neither answered here, nor in `waivers`, nor harmless puts every unit in review."""
    UNUSED: ClassVar[frozenset[str]] = frozenset()
    """The harmless fields that this procedure ignores; they are shown as recorded for the order."""
    MAKERS_WARNINGS: ClassVar[tuple[str, ...]] = ()
    """About the maker's own catalogue, so not for a family that borrows the procedure."""
    COVERS_ATEX: ClassVar[bool] = False
    COVERS_60_HZ: ClassVar[bool] = False
    INTERPOLATES_STARTS: bool = False
    """The service factor is a line through the tabulated starts, not a step at each."""

    def __init__(self, catalogue: Catalogue, application: Application, others: Sequence[Catalogue] = ()) -> None:
        self.catalogue = catalogue
        self.application = application
        self.others = others
        self.factors = factors_of(catalogue)
        self.supply_speed = application.frequency_hz / 50
        self.lender = lender_of(catalogue)
        """The catalogue that this family borrows the procedure from, if it does."""
        self._holds_load = application.lifts_load and application.braked
        self._has_unread_limits = has_unread_limits(catalogue)
        self._has_range = bool(application.output_speed_min_rpm or application.input_speed_min_rpm)

    @abstractmethod
    def check(self, unit: Unit, configuration: Configuration, point: Point) -> Candidate:
        """Make the maker's checks at one operating point. May raise `MissingData`."""

    @abstractmethod
    def designation(self, unit: Unit, configuration: Configuration) -> str:
        """The unit in the order code of the procedure's own maker."""

    def order_code(self, unit: Unit, configuration: Configuration) -> str:
        """What to order."""
        if self.lender:
            return plain_designation(self.application, unit, configuration)
        return self.designation(unit, configuration)

    def waivers(self) -> Waivers:
        """The fields that need no check of this maker's, each with the reason that the user is shown."""
        return {}

    @cached_property
    def waived(self) -> Waivers:
        """The maker's waivers, and those of every maker."""
        waivers = self.waivers() | common_waivers(self.application)
        if "air_flow" not in self.ANSWERS:
            has_thermal = bool(self.catalogue.thermal) or "thermal" in self.catalogue.withheld
            waivers |= air_flow_waiver(self.application, has_thermal)
        if self.application.motor_inertia_kgm2 and self.application.drive == GEARMOTOR:
            motors = self.catalogue.motors
            if motors and all(motor.inertia_kgm2 for motor in motors):
                waivers.setdefault("motor_inertia_kgm2", Message("The inertia of the maker's own motor is used."))
        return waivers

    @property
    def duty(self) -> str:
        """The duty type, where it decides the lubricant."""
        return ""

    @classmethod
    def read_designation(cls, unit: Unit, text: str) -> str | None:
        """If the `folded` text names this unit, what is left of it: the options. Else None."""
        return read_plain_designation(unit, text)

    @classmethod
    def read_order_code(cls, catalogue: Catalogue, unit: Unit, text: str) -> str | None:
        """The reverse of `order_code`. Release 1.0 gave a borrowing family the lender's code, so that is read too."""
        own = cls.read_designation(unit, text)
        if not lender_of(catalogue):
            return own
        readings = (rest for rest in (read_plain_designation(unit, text), own) if rest is not None)
        return min(readings, key=len, default=None)

    @classmethod
    def plate_checks(cls, candidate: Candidate, text: str) -> list[Check]:
        """For parts of the `folded` designation that follow from an application, and are not this application's."""
        return []

    def referral(self) -> Referral | None:
        return None

    def assumptions(self) -> list[str]:
        """What this procedure takes for granted, beyond the application's defaults."""
        return []

    def remarks(self, candidate: Candidate) -> list[tuple[str, str]]:
        """Facts worth knowing about the unit in this application, each with a heading."""
        return []

    def conditions(self, candidate: Candidate) -> list[str]:
        """How the unit must be run for its verdict to hold, beyond what the application states."""
        return []

    def warnings(self, candidate: Candidate) -> list[str]:
        unbraked: list[str] = [HOIST_WARNING] if self.application.lifts_load and not self.application.braked else []
        return [*unbraked, *self.conditions(candidate), *(() if self.lender else self.MAKERS_WARNINGS)]

    def radial_curves(self, candidate: Candidate) -> list[RadialCurve] | None:
        """For a maker whose radial limit depends on direction. None means the same limit all round."""
        return None

    def breaks(self, axis: str) -> set[float]:
        """The `starts` or `ambient` values at which a factor steps, where a chart cannot know them."""
        return set()

    @cached_property
    def unmade_checks(self) -> dict[str, Check]:
        """What stands in a candidate's list for each usual check that was not made."""
        names = ALWAYS_LISTED[self.application.drive]
        return {name: not_applicable(name, self.why_not_checked(name)) for name in names}

    def why_not_checked(self, name: str) -> str:
        if name.startswith("input_") and name in SHAFT_CHECKS and self.application.drive == GEARMOTOR:
            return _NO_INPUT_SHAFT
        if name in (*SHAFT_CHECKS, "peak_torque", "emergency_torque"):
            return _NO_LOAD
        if name == "starts" and self.application.drive != GEARMOTOR:
            return _NO_MOTOR
        if name == "starts" and self.application.starts_per_hour <= PLAIN_STARTS:
            return _ONE_START
        return _NO_CHECK

    def units(self) -> Iterable[Unit]:
        """The units whose output speed is within the tolerance."""
        catalogue, (slowest, fastest) = self.catalogue, self.application.speed_window
        if self.application.drive == GEARMOTOR:
            return gearmotors_between(catalogue, slowest / self.supply_speed, fastest / self.supply_speed)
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

    def too_weak(self, unit: Unit) -> bool:
        """A quick look that spares a short list the full check. It may be true only of a unit that cannot pass."""
        return False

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
        lows = low_ends(self.application, top) if self._has_range else ()
        try:
            candidate = self.check(unit, configuration, top)
            for low in lows:
                _keep_harsher(candidate, self.check(unit, configuration, low))
        except MissingData as gap:
            candidate = Candidate(self, unit, configuration, top, [review("catalogue_data", str(gap))])
        else:
            if self._holds_load:
                heaviest = max(point.torque for point in (top, *lows))
                candidate.made_checks += holding_check(self.application, unit, heaviest)
            candidate.made_checks += self._coverage.unanswered(candidate.made_checks)
        checks = candidate.made_checks
        checks += self._site_checks
        if configuration.mounting_unknown or configuration.mounted_otherwise or configuration.referred:
            checks += configuration_checks(self.application, configuration, top.input_speed)
        if self._has_unread_limits:
            doubt_unread_limits(candidate)
        candidate.verdict = verdict_of(checks)
        if candidate.verdict == PASS and self._as_heavy:
            if (heavy := self._as_heavy.assess(unit, codes)).verdict == PASS:
                return replace(heavy, procedure=self)  # The pass rests on these figures, so they are the ones shown.
            checks.append(review("machine", UNKNOWN_MACHINE))
            candidate.verdict = REVIEW
        return candidate

    def with_changes(self, **changes: object) -> Self:
        """The same procedure for an application that differs in these fields."""
        return type(self)(self.catalogue, replace(self.application, **changes), self.others)  # type: ignore[arg-type]

    def covers(self, *tables: str) -> bool:
        """Whether the maker's approval that rests on these factor tables holds for this family."""
        return not self.lender or has_own_figures(self.catalogue, *tables)

    @cached_property
    def _coverage(self) -> Coverage:
        return Coverage(self.application, {"hoist": ("holding_torque",), **self.ANSWERS}, self.waived)

    @cached_property
    def _as_heavy(self) -> Self | None:
        """The harsher reading of a machine that we do not know. A servo's cycle states its shocks."""
        if not self.application.machine_unknown or self.application.drive == SERVO:
            return None
        return self.with_changes(load_class="heavy", machine_unknown=False)

    @cached_property
    def _site_checks(self) -> list[Check]:
        atex = self.COVERS_ATEX and self.covers("atex", "atex_service_factor", "atex_thermal_factor")
        checks = site_checks(self.application, self.factors, atex)
        if self.application.drive == GEARMOTOR:
            checks += motor_site_checks(self.application, self.COVERS_60_HZ and self.covers("sixty_hertz_factor"))
        return checks


def _keep_harsher(top: Candidate, low: Candidate) -> None:
    slow = (replace(check, note=joined(" ", _AT_LOW_END, check.note)) for check in low.made_checks)
    top.made_checks = list(harshest_by_name([*top.made_checks, *slow]).values())
    if top.available_factor and low.available_factor:
        top.available_factor = min(top.available_factor, low.available_factor)
