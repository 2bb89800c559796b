"""The fitted motor's own limits (ch. 2b)."""

from math import ceil, inf

from catalogue.messages import Message, Wording
from catalogue.snapshot import Motor
from configurator.sizing.application import CYCLES_FOR_S3, Application
from configurator.sizing.checks import FAIL, PASS, REVIEW, Check, compare, review
from configurator.sizing.factors import Factors
from configurator.sizing.procedures.rossi.dynamics import Start
from configurator.sizing.results import Candidate
from configurator.sizing.stand_ins import STARTS
from configurator.sizing.torque_checks import sized_on_load
from configurator.sizing.units import Unit

INTERMITTENT_DUTY_PCT = 70
SHORTEST_S2_REST_MIN, S2_REST_PER_RUN = 45, 3
"""Ours: the catalogue gives no time in which a motor cools."""
STOPPING_DUTIES = ("", "S3", "S4", "S5")
"""In S6 the load rests, but the motor runs on."""
LOADED_START = 0.63
SMALLEST_REWOUND_FRAME = 160
"""From this frame a motor is wound for 60 Hz, and its power grows with its speed."""

_LONG_STARTS = Wording("The usual number holds for short starts, and these take {seconds:~2} s: ask the maker.")
_REWOUND = Wording(
    "A motor of this frame is wound for 60 Hz and gives {gain:g} times the power, "
    "which lowers the factor to {factor:~3}: ask the maker."
)
_INTERMITTENT = Wording(
    "This motor is rated for intermittent duty S3 {percent} % only, "
    "which needs a rest every 10 minutes: at least {starts} starts an hour."
)
_NEEDS_INERTIA = Message("So many starts need a calculation from the load's inertia: enter it, or ask the maker.")
_BRAKE = Wording("Mb = {demand:N·m} {sign} Mf max = {limit:N·m}")
_BRAKE_STARTS = Wording(
    "z = {demand} {sign} 0.63·z₀·J₀/(J₀ + J)·[1 − 0.6·(P/P₁)²]"
    " = 0.63 × {no_load} × {motor:(kg·m²)} / {total:(kg·m²)} × [1 − 0.6 × {loading}²] = {limit}"
)


class Motors:
    """A search meets the same few motors many times, so what depends on the motor alone is worked out once."""

    def __init__(self, application: Application, factors: Factors) -> None:
        self.application, self.factors = application, factors
        self._checks: dict[Motor, list[Check]] = {}

    def duty_gain(self, unit: Unit) -> float:
        if self.application.duty_type not in ("S2", "S3") or not unit.motor:
            return 1
        return short_duty_gain(self.application, self.factors, unit.motor, unit.frame_height)

    def checks(self, motor: Motor, start: Start | None) -> list[Check]:
        application = self.application
        if (checks := self._checks.get(motor)) is None:
            checks = self._checks[motor] = [usual_starts(application, motor), *motor_checks(application, motor)]
        usual, seconds = checks[0], (start.seconds or inf) if start and start.motor_inertia else None
        slowness = seconds / self.factors.constant("longest_start_s", "motor") if seconds else 0
        if usual.status != FAIL and (usual.utilisation or 0) * slowness <= 1:
            return checks
        if application.brake_motor:
            return [frequent_brake_starts(application, motor, start), *checks[1:]]
        # Ours: the heat of a start grows with its length, so a longer one counts as that many usual starts.
        note = _LONG_STARTS(seconds or 0)
        return [*checks, review("starts", note, motor.chapter, application.starts_per_hour, "1/h")]


def long_cycle_check(application: Application, torque: Check, gain: float) -> list[Check]:
    """Refer a load that needs the extra power of duty S2 or S3 without the rests that earn it."""
    if not torque.exceeded_at(gain) or short_cycles(application) or cools_down(application):
        return []
    if application.duty_type == "S2":
        note = Message("Duty S2 needs a rest in which the motor cools fully, and these are too short: ask the maker.")
        return [review("motor_duty", note, "ch. 2b")]
    return [
        review(
            "motor_duty", Message("Duty S3 allows cycles of 10 minutes, and these are longer: ask the maker."), "ch. 2b"
        )
    ]


def refer_rewound_motor(candidate: Candidate, factor: Check) -> None:
    """Refer a service factor that holds at 60 Hz only if the motor's power stays as it is."""
    gain, service = candidate.procedure.supply_speed, candidate.service
    if int(candidate.unit.frame_height or 0) < SMALLEST_REWOUND_FRAME or factor.status != PASS:
        return
    if service and not sized_on_load(candidate.application, service) and factor.exceeded_at(gain):
        factor.status = REVIEW
        factor.note = _REWOUND(gain, (factor.limit or 0) / gain)


def short_cycles(application: Application) -> bool:
    """Whether the motor rests at least every ten minutes, as duty S3 demands."""
    if application.duty_type == "S3" and "starts_per_hour" not in application.given:
        return True
    return application.duty_type in STOPPING_DUTIES and application.starts_per_hour >= CYCLES_FOR_S3


def cools_down(application: Application) -> bool:
    """Whether the motor rests until it is cold, as duty S2 demands. It does unless a figure says otherwise."""
    if application.duty_type != "S2" or not (run := application.run_time_min):
        return False
    if "duty_pct" in application.given and application.duty_pct > ceil(100 * run / 60):
        return False
    if not application.starts_per_hour or "starts_per_hour" not in application.given | application.stated:
        return True
    return 60 / application.starts_per_hour - run >= max(SHORTEST_S2_REST_MIN, S2_REST_PER_RUN * run)


def short_duty_gain(application: Application, factors: Factors, motor: Motor, frame_height: str) -> float:
    """How much more than its rated power a motor gives in duty S2 or S3."""
    if motor.intermittent_only:
        return 1
    if application.duty_type == "S2" and application.run_time_min and frame_height:
        reading = factors.band("motor_short_time", application.run_time_min, y=float(frame_height))
    elif application.duty_type == "S3":
        reading = factors.band(
            "motor_intermittent", application.duty_pct, "brake" if application.brake_motor else "standard"
        )
    else:
        return 1
    return 1 if reading.beyond else reading.value


def motor_checks(application: Application, motor: Motor) -> list[Check]:
    checks = []
    rested = short_cycles(application) and application.duty_pct <= INTERMITTENT_DUTY_PCT
    if motor.intermittent_only and not application.brake_motor and not rested:
        note = _INTERMITTENT(INTERMITTENT_DUTY_PCT, CYCLES_FOR_S3)
        checks.append(review("motor_duty", note, motor.chapter))
    if application.brake_motor and not motor.brake_torque:
        checks.append(
            review("brake", Message("The catalogue lists no brake motor in this frame: ask the maker."), motor.chapter)
        )
    elif application.brake_motor and application.brake_torque_nm and motor.brake_torque:
        demand = application.brake_torque_nm
        checks.append(compare("brake", demand, motor.brake_torque, "Nm", motor.chapter, motor.basis, _BRAKE))
    return checks


def usual_starts(application: Application, motor: Motor) -> Check:
    starts = application.starts_per_hour
    if not motor.starts_per_hour:
        return review(
            "starts", Message("Our copy of the catalogue lacks this motor's starts."), motor.chapter, starts, "1/h"
        )
    limit = motor.starts_per_hour * (2 if application.brake_motor else 1)
    return compare("starts", starts, limit, "1/h", motor.chapter, motor.basis, STARTS)


def frequent_brake_starts(application: Application, motor: Motor, start: Start | None) -> Check:
    """z ≤ 0.63·z₀·J₀/(J₀ + J)·[1 − 0.6·(P/P₁)²], for a brake motor that starts against its load."""
    starts, no_load, own = application.starts_per_hour, motor.no_load_starts_per_hour, motor.inertia_kgm2
    if start is None or not no_load or not own:
        return review("starts", _NEEDS_INERTIA, motor.chapter, starts, "1/h")
    inertia, loading = start.inertia, start.absorbed_kw / motor.power_kw
    limit = max(0, LOADED_START * no_load * own / (own + inertia) * (1 - 0.6 * loading**2))
    figures = (no_load, own, own + inertia, loading)
    return compare("starts", starts, limit, "1/h", motor.chapter, motor.basis, _BRAKE_STARTS, figures)
