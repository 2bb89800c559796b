"""The steps of the general procedure, and how far a revision answers each."""

from dataclasses import dataclass
from typing import Any

from catalogue.messages import Message
from catalogue.snapshot import Catalogue

TABLE, NONE, UNANSWERED = "table", "none", "unanswered"
AXES = {"service_factor": ("hours", "starts", "ambient", "duty"), "thermal": ("ambient", "duty", "altitude")}
"""The steps that have look-ups, with the axes along which those may be interpolated."""


@dataclass(frozen=True)
class Source:
    """A table, or those of its rows that are of one factor table, fill one column, or hold for one shaft or group."""

    table: str
    factor: str = ""
    column: str = ""
    shaft: str = ""
    group: str = ""

    def is_in(self, catalogue: Catalogue) -> bool:
        """Withheld rows count: the maker prints the table, although we cannot use all of it."""
        return any(map(self._takes, (*getattr(catalogue, self.table), *catalogue.withheld.get(self.table, ()))))

    def _takes(self, row: Any) -> bool:
        return (
            (not self.factor or row.table == self.factor)
            and (not self.column or getattr(row, self.column) not in (None, ""))
            and (not self.shaft or row.shaft == self.shaft)
            and (not self.group or row.group == self.group)
        )


@dataclass(frozen=True)
class StepSpec:
    key: str
    title: str
    question: str
    cost: str
    """What it costs to leave the step unanswered."""
    sources: tuple[Source, ...]
    """Any one of them answers it."""
    waiver: str = ""
    """What visitors are told where the maker has none. Without it, the step cannot be answered that way."""
    needed: bool = False
    """Unanswered, it holds every job at review."""

    @property
    def may_be_none(self) -> bool:
        return bool(self.waiver)


@dataclass(frozen=True)
class StepState:
    step: StepSpec
    state: str
    tables: tuple[Source, ...]
    """The step's sources that have rows."""


def _factors(*names: str) -> tuple[Source, ...]:
    return tuple(Source("factors", name) for name in names)


def _columns(table: str, *names: str) -> tuple[Source, ...]:
    return tuple(Source(table, column=name) for name in names)


_SPECS = (
    StepSpec(
        "ratings",
        Message("Ratings"),
        Message("What torque does each size carry, by ratio and input speed?"),
        Message("The range has no units."),
        (Source("ratings"), Source("gearmotors")),
        needed=True,
    ),
    StepSpec(
        "service_factor",
        Message("Service factor"),
        Message("Which service factor does the maker ask for, by load class and hours a day?"),
        Message("Every job is in review."),
        (*_factors("service_factor"), *_columns("service_lookups", "load_class", "hours")),
        Message("The maker asks for no service factor for the load class or the hours."),
        needed=True,
    ),
    StepSpec(
        "starts",
        Message("Starts"),
        Message("Does the service factor depend on the starts an hour?"),
        Message("Every job with more than 10 starts an hour is in review."),
        (*_factors("starts_factor"), Source("factors", "service_factor", "y"), *_columns("service_lookups", "starts")),
        Message("The maker's service factor does not depend on the starts."),
    ),
    StepSpec(
        "prime_mover",
        Message("Engines"),
        Message("Is there a service factor for a combustion engine?"),
        Message("Every job driven by an engine is in review."),
        (*_factors("engine_factor"), *_columns("service_lookups", "prime_mover")),
        Message("The maker's service factor does not depend on the prime mover."),
    ),
    StepSpec(
        "inertia",
        Message("Load inertia"),
        Message("Up to which inertia ratio does each load class hold?"),
        Message("Every job that states the load's inertia is in review."),
        _factors("inertia_class"),
        Message("The maker has no rule for the load's inertia."),
    ),
    StepSpec(
        "ambient",
        Message("Ambient range"),
        Message("Between which ambient temperatures do the ratings hold?"),
        Message("Every job is in review."),
        _factors("ambient"),
        needed=True,
    ),
    StepSpec(
        "efficiency",
        Message("Efficiency"),
        Message("What is the efficiency, or the input power at each rating?"),
        Message("The thermal check and every composed gearmotor are in review."),
        (*_factors("efficiency"), *_columns("ratings", "efficiency", "input_power_kw"), Source("gearmotors")),
    ),
    StepSpec(
        "thermal",
        Message("Thermal power"),
        Message("What input power can each size shed as heat?"),
        Message("Every job is in review."),
        (Source("thermal"),),
        Message("The maker prints no thermal check, so none is made."),
        needed=True,
    ),
    StepSpec(
        "peak",
        Message("Peak torque"),
        Message("What peak torque is allowed: a multiple of the rating, or a figure for each unit?"),
        Message("Every job with a peak torque or a brake torque is in review."),
        (*_factors("peak_factor"), *_columns("ratings", "peak_torque")),
        Message("The maker has no check of the peak or braking torque, so none is made."),
    ),
    StepSpec(
        "output_radial",
        Message("Output radial load"),
        Message("What radial load may the output shaft carry?"),
        Message("Every job with a sprocket, gear or pulley on the output shaft is in review."),
        (
            *_columns("ratings", "output_radial", "output_radial_hollow"),
            *_columns("gearmotors", "output_radial", "output_radial_hollow"),
            Source("shaft_loads", shaft="output"),
            Source("shaft_loads", shaft="hollow"),
        ),
        Message("The maker has no check of the radial load on the output shaft, so none is made."),
    ),
    StepSpec(
        "input_radial",
        Message("Input radial load"),
        Message("What radial load may the input shaft carry?"),
        Message("Every reducer with a sprocket, gear or pulley on the input shaft is in review."),
        (*_columns("ratings", "input_radial"), Source("shaft_loads", shaft="input")),
        Message("The maker has no check of the radial load on the input shaft, so none is made."),
    ),
    StepSpec(
        "thrust",
        Message("Thrust"),
        Message("What thrust is allowed: a share of the radial limit, or a figure for each size?"),
        Message("Every job with a thrust load is in review."),
        (
            *_factors("thrust_share", "thrust_alone_share", "output_thrust_n"),
            *_columns("shaft_loads", "thrust", "combined_thrust"),
        ),
        Message("The maker has no check of thrust, so none is made."),
    ),
    StepSpec(
        "mounting",
        Message("Mounting positions"),
        Message("Is the range limited to certain mounting positions?"),
        Message("Every job in a position other than B3 is in review."),
        (Source("options", group="mounting"), *_factors("thermal_mounting_factor")),
        Message("The maker's ratings hold in every mounting position."),
    ),
    StepSpec(
        "referrals",
        Message("Refer to the maker"),
        Message("For which sizes, positions, speeds, temperatures or inertias must the maker be asked?"),
        Message("Every hoist, and every job in a position other than B3, is in review."),
        (Source("referrals"),),
        Message("The maker names no case in which it must be asked."),
    ),
    StepSpec(
        "motors",
        Message("Motors"),
        Message("Which motors are fitted to make gearmotors?"),
        Message("Visitors who ask for a gearmotor are offered none but the printed ones."),
        (Source("motors"),),
        Message("No gearmotors are offered but the printed ones."),
    ),
    StepSpec(
        "motor_fits",
        Message("Motor frames"),
        Message("Which motor frames fit each size and ratio?"),
        Message("Every composed gearmotor is in review."),
        (Source("motor_fits"),),
    ),
    StepSpec(
        "order_code",
        Message("Order code"),
        Message("How does the maker write an order?"),
        Message("Units are named by their series, size and ratio."),
        (Source("order_codes"),),
        Message("The maker has no order code."),
    ),
)
STEPS = {spec.key: spec for spec in _SPECS}


def step_states(catalogue: Catalogue) -> list[StepState]:
    """Every step in order. A table wins over the statement that the maker has none."""
    declared = {row.step for row in catalogue.steps if row.no_such_check}
    states = []
    for spec in STEPS.values():
        tables = tuple(source for source in spec.sources if source.is_in(catalogue))
        state = TABLE if tables else NONE if spec.may_be_none and spec.key in declared else UNANSWERED
        states.append(StepState(spec, state, tables))
    return states
