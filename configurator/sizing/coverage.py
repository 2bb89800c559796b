"""Silence is not a pass: whatever an application states is harmless, answered by a check, waived, or in review."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from catalogue.messages import Message, Wording
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO, Application
from configurator.sizing.checks import NOT_APPLICABLE, Check, review
from configurator.sizing.mechanics import power_kw

Answers = Mapping[str, tuple[str, ...]]
"""For each field, the checks that take it into account. One of them must be made."""
Waivers = dict[str, str]
"""For each field, why it needs no check."""

FOR_THE_ORDER = frozenset({"motor_voltage_v", "brake_voltage_v", "protection_ip", "insulation_class"})
EASING = frozenset(
    {"excess_power_unused", "duty_pct", "run_time_min", "pause_s"}
    | {f"{shaft}_{name}" for shaft in ("output", "input") for name in ("angle_deg", "rotation")}
)
"""Left out, each takes its harshest value. Stating one can only help, so a procedure may ignore it."""
HARMLESS = FOR_THE_ORDER | EASING | {"drive", "families", "speed_tolerance_pct"}
NOT_INPUTS = frozenset({"given", "machine", "machine_class", "machine_unknown"})
BY_THE_SITE = frozenset({"ambient_c", "altitude_m", "frequency_hz", "mounting", "atex"})
"""Answered for every procedure, by `site`."""

RATING = ("rating", "service_factor")
PEAK = ("peak_torque", "starting_torque")
LOAD: Answers = dict.fromkeys(
    (
        *("output_torque_nm", "output_power_kw", "output_speed_rpm", "input_speed_rpm", "service_factor"),
        *("output_speed_min_rpm", "output_power_min_kw", "input_speed_min_rpm"),
    ),
    RATING,
) | {"motor_power_kw": ("motor_power",), "peak_torque_nm": PEAK, "motor_peak_torque_nm": PEAK}
"""What `torque_checks` answers."""
DUTY: Answers = dict.fromkeys(
    ("application_type", "load_class", "hours_per_day", "starts_per_hour", "prime_mover"), RATING
)
"""What every maker's service factor depends on."""
SHAFT_LOADS: Answers = {
    f"{shaft}_{name}": (f"{shaft}_thrust" if name == "thrust_n" else f"{shaft}_radial",)
    for shaft in ("output", "input")
    for name in ("radial_n", "element", "pitch_mm", "offset_mm", "shaft_length_mm", "thrust_n")
}

NO_CREDIT_FOR_RESTS = Message("The ratings hold for continuous duty, and no duty type raises them.")
EITHER_DIRECTION = Message("The ratings hold in both directions; count each reversal as a start.")

UNANSWERED = {
    "sudden_overloads": ("peak_torque", Message("Sudden overloads can exceed the usual peak: enter the peak torque.")),
    "load_class": ("peak_torque", Message("The load's shocks are not allowed for: enter the peak torque.")),
    "brake_motor": ("braking_torque", Message("To check braking, give the brake torque or the peak torque.")),
    "hoist": ("holding_torque", Message("To check that the brake holds the load, give the brake torque.")),
    "emergency_torque_nm": ("peak_torque", Message("This maker rates no emergency stop: enter it as the peak torque.")),
    "air_flow": ("thermal", Message("The thermal powers assume moving air: ask the maker about still air.")),
    "bearing_life_h": ("bearing_life", Message("The shaft load limits name no bearing life: ask the maker.")),
}
"""Where the user can do something about it, the check that says so."""

_NO_RULE = Wording("This maker's procedure has no rule for {fields}: ask the maker.")


@lru_cache(maxsize=8)  # Every family asks. Treat as read-only.
def common_waivers(application: Application) -> Waivers:
    """What follows from the application alone, whoever makes the unit."""
    waivers: Waivers = {}

    def waive(reason: str, *names: str) -> None:
        waivers.update(dict.fromkeys(names, reason))

    for loads in (application.output_loads, application.input_loads):
        if not loads.has_radial:
            reason = Message("With no radial load on a shaft, its length and the load's offset do not matter.")
            waive(reason, f"{loads.shaft}_offset_mm", f"{loads.shaft}_shaft_length_mm")
        elif loads.offset_mm is not None:
            reason = Message("An offset counts against the catalogue's shaft end, whatever the length of yours.")
            waive(reason, f"{loads.shaft}_shaft_length_mm")
    if not application.load_inertia_kgm2:
        waive(Message("The motor's inertia counts only beside the load's, which is not given."), "motor_inertia_kgm2")
    if not application.output_loads.loaded:
        waive(Message("With no outside load on the output shaft, no bearing life is worked out."), "bearing_life_h")
    if application.drive == GEARMOTOR:
        reason = Message("A gearmotor has no free input shaft, so loads on one are left out.")
        waive(reason, *(name for name in SHAFT_LOADS if name.startswith("input")))
        reason = Message("A gearmotor is checked at the power and speed of its own motor.")
        waive(reason, "motor_power_kw", "input_speed_rpm")
    else:
        waive(Message("The motor is not part of this unit, so its power at altitude is not checked."), "altitude_m")
        if application.drive != REDUCER or application.input_speed_rpm:
            waive(Message("The speeds given hold, whatever the supply frequency."), "frequency_hz")
    if application.drive != SERVO:
        reason = Message("The motor's fit is checked on servo units only.")
        waive(reason, "motor_shaft_mm", "motor_spigot_mm", "motor_bolt_circle_mm")
        if (application.emergency_torque_nm or 0) <= (application.peak_torque_nm or 0):
            waive(Message("The emergency stop is within the peak torque, which is checked."), "emergency_torque_nm")
    if not application.braked:
        waive(Message("The lifted load is taken to be held by a brake outside this unit."), "hoist")
    elif application.drive != GEARMOTOR and not application.brake_torque_nm:
        waive(Message("Your brake is taken to hold the lifted load: give its torque to have that checked."), "hoist")
    return waivers


def air_flow_waiver(application: Application, has_thermal_check: bool) -> Waivers:
    """For a maker with no factor for the air flow. Still air is not waived where heat is checked."""
    if not has_thermal_check:
        return {"air_flow": Message("The maker has no thermal check, so the air flow is not used.")}
    if application.air_flow == "still":
        return {}
    return {"air_flow": Message("The maker gives no extra thermal power for faster air.")}


def servo_waivers(application: Application) -> Waivers:
    """For a procedure that sizes on a load cycle."""
    names = ["hours_per_day", "duty_type", "reversing", "application_type", "motor_power_kw"]
    names += ["output_speed_min_rpm", "input_speed_min_rpm"]
    largest = {
        "output_torque_nm": application.torque_nm,
        "output_speed_rpm": application.speed_rpm,
        "output_power_kw": max(abs(power_kw(phase.torque_nm, phase.speed_rpm)) for phase in application.cycle),
    }
    names += [name for name, most in largest.items() if (getattr(application, name) or 0) <= most]
    waivers: Waivers = dict.fromkeys(names, Message("A servo unit is sized on its load cycle, run without end."))
    waivers["motor_inertia_kgm2"] = Message("The motor accelerates its own inertia, which does not load the gears.")
    shocks = Message("Shocks are taken to stay within the torques given.")
    if application.peak_torque_nm:
        waivers |= dict.fromkeys(("load_class", "sudden_overloads"), shocks)
    elif application.load_class != "heavy":
        waivers["load_class"] = shocks
    if not application.brake_torque_nm:
        waivers["brake_motor"] = Message("The brake is taken to hold at rest only: give its torque to check a stop.")
    return waivers


class Coverage:
    """The stated fields that each candidate must answer with a check."""

    def __init__(self, application: Application, answers: Answers, waived: Iterable[str]) -> None:
        self._awaited: dict[tuple[str, ...], list[str]] = {}
        for name in sorted(application.stated.difference(HARMLESS, NOT_INPUTS, BY_THE_SITE, waived)):
            self._awaited.setdefault(answers.get(name, ()), []).append(name)

    def unanswered(self, checks: list[Check]) -> list[Check]:
        """A review for every field that none of these checks answers."""
        made = {check.name for check in checks if check.status != NOT_APPLICABLE}
        if not any(map(made.isdisjoint, self._awaited)):
            return []
        names = [name for awaited, names in self._awaited.items() if made.isdisjoint(awaited) for name in names]
        reviews = [review(*UNANSWERED[name]) for name in names if name in UNANSWERED]
        if rest := [name for name in names if name not in UNANSWERED]:
            reviews.append(review("unchecked", _NO_RULE(", ".join(rest))))
        return reviews
