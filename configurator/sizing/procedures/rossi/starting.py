"""Whether the motor gets the load moving (ch. 2b, 5 and 15)."""

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Catalogue, Motor
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, compare, refer_excess, review
from configurator.sizing.factors import Factors
from configurator.sizing.mechanics import torque_nm
from configurator.sizing.memo import per_catalogue
from configurator.sizing.points import Point
from configurator.sizing.procedures.rossi.ratings import static_efficiency
from configurator.sizing.results import Assessor
from configurator.sizing.units import Unit

CHAPTER = "ch. 15"
AT_60_HZ = 0.83
"""What is left of the starting torque at unchanged power (ch. 2b)."""
DIRECT_START = Message("Start the motor direct on line: in star-delta it cannot start this load.")
_WORKING = Wording("M₂ = {demand:N·m} {sign} M start·i·ηs = {torque:(N·m)} × {ratio} × {static} = {limit:N·m}")
_UNKNOWN_MOTOR = Message("A motor that starts as weakly as we must assume cannot move this load: ask its maker.")
_NO_STATIC = Message("Our copy of the catalogue lacks this worm pair's static efficiency.")
_STAR_DELTA = Message("In star-delta the motor gives no more than its rated torque.")


def is_large(application: Application, factors: Factors, unit: Unit) -> bool:
    """Whether the service factors take the motor to start star-delta. One whose power is not given may be large."""
    power = unit.motor.power_kw if unit.motor else application.motor_power_kw
    return power is None or power > factors.constant("direct_start_kw")


def starts_in_star_delta(application: Application, factors: Factors, unit: Unit) -> bool:
    known = bool(unit.motor or application.motor_power_kw)
    return known and not application.direct_start and is_large(application, factors, unit)


def least_starting_torque(procedure: Assessor, unit: Unit, point: Point) -> float:
    """In N·m at the motor shaft; 0 if the motor is unknown. The customer's starts as weakly as the weakest listed."""
    application = procedure.application
    if motor := unit.motor:
        rated = torque_nm(motor.power_kw, motor.speed_rpm) * (1 if procedure.supply_speed == 1 else AT_60_HZ)
        ratio = motor.starting_torque_ratio or 1
    else:
        rated = torque_nm(application.motor_power_kw or 0, point.input_speed / point.turndown)
        ratio = starting_ratios(procedure.catalogue)[0]
    return rated * (min(ratio, 1) if starts_in_star_delta(application, procedure.factors, unit) else ratio)


@per_catalogue
def starting_ratios(catalogue: Catalogue) -> tuple[float, float]:
    """The least and the most starting over rated torque. A withheld figure still counts against a unit."""
    ratios = [motor.starting_torque_ratio for motor in (*catalogue.motors, *catalogue.withheld.get("motors", ()))]
    return min(filter(None, ratios), default=1), max(filter(None, ratios), default=0)


class Breakaway:
    """M₂ ≤ M start·i·ηs. A worm's efficiency at rest is far below its running one, and short duty adds no torque."""

    def __init__(self, procedure: Assessor) -> None:
        self.procedure = procedure
        self._starts: dict[Motor | None, tuple[float, bool]] = {}

    def start_of(self, unit: Unit, point: Point) -> tuple[float, bool]:
        """The motor's least starting torque, and whether it starts star-delta. A search meets few motors, often."""
        if unit.motor is None or unit.motor not in self._starts:
            star_delta = starts_in_star_delta(self.procedure.application, self.procedure.factors, unit)
            self._starts[unit.motor] = least_starting_torque(self.procedure, unit, point), star_delta
        return self._starts[unit.motor]

    def checks(self, unit: Unit, point: Point) -> list[Check]:
        torque, star_delta = self.start_of(unit, point)
        if not torque:
            return []
        if (static := static_efficiency(self.procedure.factors, unit)) is None:
            return [review("breakaway", _NO_STATIC, CHAPTER, point.torque, "Nm")]
        limit, figures, note = (
            torque * unit.ratio * static,
            (torque, unit.ratio, static),
            _STAR_DELTA if star_delta else "",
        )
        check = compare("breakaway", point.torque, limit, "Nm", CHAPTER, DERIVED, _WORKING, figures, "", note)
        return [check if unit.motor and unit.motor.starting_torque_ratio else refer_excess(check, _UNKNOWN_MOTOR)]
