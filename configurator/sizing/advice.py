"""When nothing passes: the limit that binds, and the nearest single changes that would work."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import ceil, floor, log10

from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO, Application
from configurator.sizing.checks import FAIL, PASS, REVIEW
from configurator.sizing.headroom import boundary, reassess, scaled_load
from configurator.sizing.results import Candidate, Selection
from configurator.sizing.selection import select

UNITS_TRIED = 4
MOST_CHANGES = 4
EASIEST = {
    "output_pitch_mm": 3000,
    "output_radial_n": 0,
    "output_thrust_n": 0,
    "output_offset_mm": 0,
    "input_pitch_mm": 2000,
    "input_radial_n": 0,
    "input_thrust_n": 0,
    "input_offset_mm": 0,
    "peak_torque_nm": 1,
    "emergency_torque_nm": 1,
    "motor_peak_torque_nm": 0.01,
    "ambient_c": 10,
    "altitude_m": 0,
    "starts_per_hour": 1,
    "hours_per_day": 1,
    "service_factor": 0.5,
}
"""The fields worth easing, each with the mildest value tried."""


@dataclass(frozen=True)
class Change:
    field: str
    application: Application
    """With the change made."""
    candidate: Candidate
    """The unit that then passes."""


def nearest_misses(selection: Selection) -> list[Candidate]:
    return nearest_of(selection.candidates)


def nearest_of(candidates: Sequence[Candidate]) -> list[Candidate]:
    def distance(candidate: Candidate) -> tuple[int, float, int]:
        failed = [check for check in candidate.made_checks if check.status == FAIL]
        excess = max((check.utilisation or 1e9 for check in failed), default=0)
        return bool(failed), excess, sum(check.status == REVIEW for check in candidate.made_checks)

    return sorted(candidates, key=distance)[:UNITS_TRIED]


def changes_that_work(selection: Selection, catalogues: Sequence[Catalogue]) -> list[Change]:
    """Each is confirmed by a selection of its own."""
    changes: list[Change] = []
    for field, values in _proposals(selection):
        if len(changes) < MOST_CHANGES and all(change.field != field for change in changes):
            kept = (selection.application.given | set(values)) - {name for name in values if values[name] in (None, ())}
            application = replace(selection.application, **values, given=kept)  # type: ignore[arg-type]
            best = select(application, catalogues, limit=1).recommendation
            if best and best.verdict == PASS:
                changes.append(Change(field, application, best))
    return changes


def _proposals(selection: Selection) -> Iterator[tuple[str, dict[str, object]]]:
    application, misses = selection.application, nearest_misses(selection)
    if application.families:
        yield "families", {"families": ()}
    for tolerance in (15, 20, 30, 50):
        if tolerance > application.speed_tolerance_pct:
            yield "speed_tolerance_pct", {"speed_tolerance_pct": tolerance}
    for field, mildest in EASIEST.items():
        if current := getattr(application, field):
            value = _eased(misses, partial(_set, field), current, mildest)
            if value is not None:
                yield field, {field: value}
    if application.drive != SERVO:
        yield "drive", {"drive": REDUCER if application.drive == GEARMOTOR else GEARMOTOR}
    if application.drive == GEARMOTOR and not application.brake_motor:
        yield "brake_motor", {"brake_motor": True}
    if application.drive == REDUCER:
        for speed in (1400, 900, 710, 500, 355, 2800):
            yield "input_speed_rpm", {"input_speed_rpm": speed, "input_speed_min_rpm": None}
    if load := application.torque_nm:
        torque = _eased(misses, lambda torque: scaled_load(application, torque / load), load, load / 1000)
        if torque:
            field = "cycle" if application.drive == SERVO else "output_torque_nm"
            yield field, scaled_load(application, torque / load) | ({} if field == "cycle" else {field: torque})


def _set(field: str, value: float) -> dict[str, object]:
    return {field: value}


def _eased(
    misses: list[Candidate], changes: Callable[[float], dict[str, object]], current: float, mildest: float
) -> float | None:
    """The value nearest the current one at which one of the near misses passes, rounded towards the mild side."""

    def works(value: float) -> bool:
        return any(reassess(miss, **changes(value)).verdict == PASS for miss in misses)

    if not works(mildest):
        return None
    good, bad = boundary(works, mildest, current)
    step = 10.0 ** (floor(log10(abs(bad) or 1)) - 2)
    rounding = floor if mildest < current else ceil
    # A round limit such as 40 °C lies between the two, and is itself the answer.
    values = (round(rounding(value / step) * step, 9) for value in (bad, good))
    return next(filter(works, values), None)
