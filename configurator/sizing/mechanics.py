"""Relations that every maker's procedure shares."""

from collections.abc import Iterable
from math import inf, log

TORQUE_PER_KW_RPM = 9550
"""60 000/2π, rounded as the catalogues round it."""


def power_kw(torque_nm: float, speed_rpm: float) -> float:
    """P = M·n/9550."""
    return torque_nm * speed_rpm / TORQUE_PER_KW_RPM


def torque_nm(kw: float, speed_rpm: float) -> float:
    """M = 9550·P/n, for n > 0."""
    return TORQUE_PER_KW_RPM * kw / speed_rpm


def share(x: float, low: float, high: float) -> float:
    """How far x lies from low (0) to high (1)."""
    return (x - low) / (high - low)


def log_share(x: float, low: float, high: float) -> float:
    """The same on a logarithmic axis. For a rating that falls with speed it never gives more than `share`."""
    return log(x / low) / log(high / low)


def blend(low: float, high: float, part: float) -> float:
    return low + (high - low) * part


def too_far_apart(slow: float, fast: float) -> bool:
    """Ours: a straight line over more than the makers' usual step in speed, 500 to 900 rpm, can overstate a limit."""
    return fast > 1.85 * slow


def hole_at(speed: float, trusted: Iterable[float], withheld: Iterable[float | None]) -> bool:
    """Whether a withheld row lies between the trusted speeds on either side of this one. One with no speed may."""
    if not (holes := list(withheld)):
        return False
    speeds = list(trusted)
    low = max((other for other in speeds if other <= speed), default=0)
    high = min((other for other in speeds if other >= speed), default=inf)
    return low < high and any(hole is None or low < hole < high for hole in holes)
