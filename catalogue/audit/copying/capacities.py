"""A gearmotor's M₂·fs is the rated torque of the reducer inside it."""

from collections.abc import Container

from catalogue.audit.copying.columns import capacity
from catalogue.audit.copying.doubts import Doubt, Doubts
from catalogue.audit.findings import Severity
from catalogue.audit.gearmotors import CAPACITY_TOLERANCE, rated_torque_at
from catalogue.audit.trends import GROSS
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Gearmotor, Rating, Row, grouped

_CAPACITY = Wording("M₂·fs is {share:.2f} times the rated torque of {series} {size} at that speed.")
_CHECK = Message("Check the torque and the service factor, and the reducer's rating.")
_SERVICE_FACTOR_ROUNDING = 0.05


def check(catalogue: Catalogue, doubted: Container[Row]) -> Doubts:
    reducers = grouped(catalogue.reducers.values(), lambda curve: curve[0].size)
    for (_, size), rows in grouped(catalogue.gearmotors, lambda row: (row.series, row.size)).items():
        curves = _built_on({row.ratio for row in rows}, reducers.get(size, []))
        for row in rows:
            curve = curves.get(row.ratio)
            if curve and row.worm_ratio in (None, curve[0].worm_ratio) and not any(r in doubted for r in curve):
                yield from _against_reducer(row, curve)


def _built_on(ratios: set[float], curves: list[list[Rating]]) -> dict[float, list[Rating]]:
    """The reducers of the series that has most of these ratios. One with another gear train shares a few by chance."""
    every = ({c[0].ratio: c for c in same} for same in grouped(curves, lambda curve: curve[0].series).values())
    best = max(every, key=lambda series: len(ratios & series.keys()), default={})
    return best if 2 * len(ratios & best.keys()) > len(ratios) else {}


def _against_reducer(row: Gearmotor, curve: list[Rating]) -> Doubts:
    share = capacity(row) / _most_torque(curve, row.output_speed_rpm * row.ratio)
    least = share * (1 - _SERVICE_FACTOR_ROUNDING / row.service_factor)
    if least > CAPACITY_TOLERANCE or share < 1 / GROSS:
        # With a pre-stage, a gearmotor of the same size and ratio can be half as strong again.
        severity: Severity = "error" if least > 2 else "warning"
        yield Doubt(severity, "capacity", row, _CAPACITY(share, curve[0].series, row.size), hint=_CHECK)


def _most_torque(curve: list[Rating], speed_rpm: float) -> float:
    """Below the slowest printed speed, the torque may go on rising."""
    return rated_torque_at(curve, speed_rpm) * max(curve[0].input_speed_rpm / speed_rpm, 1) ** 0.4
