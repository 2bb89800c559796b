"""How much torque a unit can take in an application, and which check stops it there."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from configurator.sizing.application import SERVO, Application
from configurator.sizing.checks import PASS, Check
from configurator.sizing.results import Candidate

HALVINGS = 22
LIGHTEST, HEAVIEST = 2**-10, 2**20
"""The range of load searched, as multiples of the application's."""


@dataclass(frozen=True)
class Headroom:
    torque_nm: float | None
    """The most that still passes; None if no load does."""
    binding: Check


def reassess(candidate: Candidate, **changes: object) -> Candidate:
    """The same unit and options in an application that differs in these fields."""
    return candidate.procedure.with_changes(**changes).assess(candidate.unit, candidate.configuration.codes)


def scaled_load(application: Application, scale: float) -> dict[str, object]:
    """The changes that multiply the load torque. A stated peak or shaft load stays as it is."""
    if application.drive == SERVO:
        return {"cycle": tuple(replace(phase, torque_nm=phase.torque_nm * scale) for phase in application.cycle)}
    low_end = application.output_power_min_kw
    return {
        "output_torque_nm": application.torque_nm * scale,
        "output_power_kw": None,
        "output_power_min_kw": low_end * scale if low_end else None,
    }


def boundary(works: Callable[[float], bool], good: float, bad: float) -> tuple[float, float]:
    """Narrow a value that works and one that does not to where they meet."""
    for _ in range(HALVINGS):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if works(middle) else (good, middle)
    return good, bad


def headroom(candidate: Candidate) -> Headroom:
    def at(scale: float) -> Candidate:
        return reassess(candidate, **scaled_load(candidate.application, scale))

    scale = 1.0
    while at(scale).verdict != PASS:
        if scale <= LIGHTEST:
            return Headroom(None, at(scale).tightest)
        scale /= 2
    while scale < HEAVIEST and at(2 * scale).verdict == PASS:
        scale *= 2
    good, bad = boundary(lambda scale: at(scale).verdict == PASS, scale, 2 * scale)
    return Headroom(candidate.application.torque_nm * good, at(bad).tightest)
