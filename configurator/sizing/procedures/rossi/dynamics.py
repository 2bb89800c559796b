"""Starting, braking and reversibility (ch. 15)."""

from math import inf

from catalogue.messages import Message, Wording, joined
from configurator.sizing.checks import Check, compare, refer_excess, review
from configurator.sizing.mechanics import TORQUE_PER_KW_RPM, power_kw, torque_nm
from configurator.sizing.points import Point
from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures.rossi.ratings import static_efficiency
from configurator.sizing.procedures.rossi.starting import CHAPTER, least_starting_torque, starting_ratios
from configurator.sizing.units import Unit

RPM_PER_RAD_S = TORQUE_PER_KW_RPM / 1000
SELF_LOCKING = 0.5

_WORKING = {
    "starting_torque": Wording(
        "(M start·i·η − M₂)·J/(J + J₀·η) + M₂, with M start = {torque:N·m}, J = {load:(kg·m²)} and"
        " J₀ = {motor:kg·m²}: {demand:N·m} {sign} M₂max = {limit:N·m}"
    ),
    "braking_torque": Wording(
        "The load's inertia against the brake, with Mf = {torque:N·m}, J = {load:(kg·m²)} and"
        " J₀ = {motor:kg·m²}: {demand:N·m} {sign} M₂max = {limit:N·m}"
    ),
}
_TIME = Wording(
    "ta = (J₀ + J/η)·n₁/(9.55·(M start − M₂/(i·η))) = {demand} s {sign} {limit} s",
    us=Wording("ta = (J₀ + J/η)·n₁/(307.2·(M start − M₂/(i·η))) = {demand} s {sign} {limit} s"),
)
_NEEDS = {
    "inertia": Message("Give the motor's inertia: the load class and the start depend on it."),
    "starting_torque": Message("To check the start, give the motor's power or the peak torque."),
    "braking_torque": Message("To check braking, give the brake torque or the peak torque."),
}
_STALLS = Message("The motor cannot start this load.")
_SLOW_START = Message("The service factors do not cover so long a start: ask the maker.")
_LOCKS = Message("This worm can lock as the large inertia runs down: choose a reversible unit, or ask the maker.")
_STOPS = Wording("Running, it stops as soon as the motor does (η = {efficiency:~2}).")
_OVERHAULS = Wording("Running, the load can drive it (η = {efficiency:~2}).")
_AT_REST = (
    (0.4, Wording("Self-locking at rest, unless it is shaken (ηs = {static:g}).")),
    (0.5, Wording("Self-locking at rest when new, but not dependably (ηs = {static:g}).")),
    (0.6, Wording("At rest, a high torque or vibration can turn it backwards (ηs = {static:g}).")),
    (inf, Wording("At rest, the load can turn it backwards (ηs = {static:g}).")),
)


class Start:
    """Starting and stopping a load whose inertia is given. Inertias in kg·m² and torques in N·m, at the motor shaft."""

    def __init__(self, procedure: Procedure, unit: Unit, point: Point, efficiency: float) -> None:
        self.application, self.factors = application, factors = procedure.application, procedure.factors
        self.unit, self.point, self.efficiency = unit, point, efficiency
        worm = (factors.unless_absent("worm_inertia", unit.size) or 0) * (unit.worm_ratio or 0) ** 2
        self.inertia = ((application.load_inertia_kgm2 or 0) + worm) / unit.ratio**2
        self.absorbed_kw = power_kw(point.torque, point.output_speed) / efficiency / point.turndown
        if motor := unit.motor:
            self.motor_inertia, self.brake_torque = (
                motor.inertia_kgm2,
                application.brake_torque_nm or motor.brake_torque,
            )
            own = (motor.starting_torque_ratio or 0) * torque_nm(motor.power_kw, motor.speed_rpm)
            self.motor_torque = max(own, application.motor_peak_torque_nm or 0)
        else:
            self.motor_inertia, self.brake_torque = application.motor_inertia_kgm2, application.brake_torque_nm
            # The customer's motor is taken to start as hard as the hardest in the catalogue.
            hardest = starting_ratios(procedure.catalogue)[1]
            rated = torque_nm(application.motor_power_kw or 0, point.input_speed / point.turndown)
            self.motor_torque = application.motor_peak_torque_nm or hardest * rated
        # The gears must bear the hardest start, and the load must be up to speed in time after the weakest.
        least = least_starting_torque(procedure, unit, point)
        self.least_torque = min(least, self.motor_torque) or least or self.motor_torque

    @property
    def seconds(self) -> float | None:
        """ta = (J₀ + J/η)·n₁ / (9.55·(M start − M₂/(i·η))). None if the motor is unknown or cannot start the load."""
        surplus = self.least_torque - self.point.torque / (self.unit.ratio * self.efficiency)
        if not self.motor_inertia or surplus <= 0:
            return None
        return (
            (self.motor_inertia + self.inertia / self.efficiency) * self.point.input_speed / (RPM_PER_RAD_S * surplus)
        )

    def checks(self, peak: Check) -> list[Check]:
        """Torques are held against the limit of the `peak` check. A stated peak stands in for one that is unknown."""
        if not self.motor_inertia:
            return [review("inertia", _NEEDS["inertia"], CHAPTER)]
        torques = [("starting_torque", self.motor_torque, self._starting_torque(self.motor_inertia))]
        if self.application.braked:
            torques.append(("braking_torque", self.brake_torque or 0, self._braking_torque(self.motor_inertia)))
        checks = self._time() + self._coasting(self.motor_inertia)
        for name, applied, torque in torques:
            if torque is not None and peak.limit:
                figures = (applied, self.inertia, self.motor_inertia)
                checks.append(
                    compare(name, max(torque, 0), peak.limit, "Nm", CHAPTER, peak.basis, _WORKING[name], figures)
                )
            elif not self.application.peak_torque_nm:
                checks.append(review(name, _NEEDS[name], CHAPTER))
        return checks

    def _starting_torque(self, own: float) -> float | None:
        """M₂ start = (M start·i·η − M₂)·J/(J + J₀·η) + M₂."""
        if not self.motor_torque:
            return None
        surplus = max(0, self.motor_torque * self.unit.ratio * self.efficiency - self.point.torque)
        return surplus * self.inertia / (self.inertia + own * self.efficiency) + self.point.torque

    def _braking_torque(self, own: float) -> float | None:
        """Statically reversible: (Mf·i/ηs inv + M₂)·J/(J + J₀/ηs inv) − M₂, with ηs inv = 2 − 1/ηs.

        Otherwise the motor stops as if unloaded: J·i²·α₂ − M₂, with α₂ = Mf/(J₀·i).
        The load helps to stop, except on a hoist, which is taken to brake while lowering.
        """
        static = static_efficiency(self.factors, self.unit)
        if not self.brake_torque or static is None:
            return None
        load, braking = (
            self.point.torque * (-1 if self.application.lifts_load else 1),
            self.brake_torque * self.unit.ratio,
        )
        if static > SELF_LOCKING:
            inverse = 2 - 1 / static
            return (braking / inverse + load) * self.inertia / (self.inertia + own / inverse) - load
        return braking * self.inertia / own - load

    def _time(self) -> list[Check]:
        if (seconds := self.seconds) is None:
            return [review("starting_time", _STALLS, CHAPTER)] if self.least_torque else []
        longest = self.factors.cells("longest_start_s", "gear_unit")[0]
        check = compare("starting_time", seconds, longest.value, "s", longest.chapter, longest.basis, _TIME)
        return [refer_excess(check, _SLOW_START)]

    def _coasting(self, own: float) -> list[Check]:
        """Only a known brake sets the deceleration, which matters where a worm that can lock meets a large inertia."""
        static = static_efficiency(self.factors, self.unit) or 0
        if (
            (self.application.braked and self.brake_torque)
            or static > SELF_LOCKING
            or self.inertia / own <= self.factors.constant("inertia_class", "heavy")
        ):
            return []
        return [review("braking_torque", _LOCKS, CHAPTER)]


def reversibility(efficiency: float, static: float | None) -> str:
    running = (_STOPS if efficiency < 0.5 else _OVERHAULS)(efficiency)
    if static is None:
        return running
    resting = next(wording for highest, wording in _AT_REST if static <= highest)
    return joined(" ", resting(static), running)
