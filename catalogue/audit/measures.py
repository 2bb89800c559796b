"""Yardsticks that several rules share. They use medians, so that the faulty row does not set its own limit."""

import re
from collections.abc import Iterable
from statistics import median

from catalogue.audit.findings import Finding, Findings, error, warning
from catalogue.audit.trends import GROSS
from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import Catalogue, Rating, Row, grouped

KW_PER_NM_RPM = 1 / 9550
POWER_ROUNDING_KW = 0.005
POWER_TOLERANCE = 1.08
LEAST_EFFICIENCY = 0.15
SIZE_SPREAD = 4

_OTHER_POWER = Wording("Torque and speed give {power:.3g kW}, not {printed:g kW}.")
_EFFICIENCY = Wording("Torque and speed give {output:.3g kW} from {input:g kW}, an efficiency of {efficiency:.0%}.")
_ALL_HIGH = Wording("{what} are too high for the rated torques.")
_ALL_LOW = Wording("{what} are too low for the rated torques.")
_HIGH = Wording("{what} is too high for the size's rated torque.")
_LOW = Wording("{what} is too low for the size's rated torque.")
_HINT = Message("Check the decimal point and the unit, here and in the ratings.")


def output_kw(rating: Rating) -> float:
    return rating.rated_torque * rating.input_speed_rpm / rating.ratio * KW_PER_NM_RPM


def check_output_power(row: Row, from_torque_kw: float, printed_kw: float | None) -> Findings:
    """P2 = M2·n2/9550. A torque under its power is safe, and is what a lowered rating looks like."""
    if not printed_kw:
        return
    too_high = from_torque_kw > (printed_kw + POWER_ROUNDING_KW) * POWER_TOLERANCE
    shortfall = (printed_kw - POWER_ROUNDING_KW) / from_torque_kw
    if too_high or shortfall > POWER_TOLERANCE:
        report = error if too_high or shortfall > GROSS else warning
        yield report("output_power", row, _OTHER_POWER(from_torque_kw, printed_kw))


def check_input_power(row: Row, from_torque_kw: float, input_kw: float | None) -> Findings:
    if (
        input_kw
        and not LEAST_EFFICIENCY * input_kw <= from_torque_kw <= (input_kw + POWER_ROUNDING_KW) * POWER_TOLERANCE
    ):
        yield error("efficiency", row, _EFFICIENCY(from_torque_kw, input_kw, from_torque_kw / input_kw))


def high_value(values: Iterable[float]) -> float:
    """Near the top of the values, but never the single highest of three or more."""
    ordered = sorted(values, reverse=True)
    return ordered[0] if len(ordered) < 3 else ordered[max(1, len(ordered) // 20)]


class Scale:
    """How big each size of a catalogue is."""

    def __init__(self, catalogue: Catalogue) -> None:
        units = [(r.size, r.rated_torque, r.series, r.ratio) for r in catalogue.ratings]
        rated = {size for size, *_ in units}
        units += [
            (g.size, g.torque * g.service_factor, g.series, g.ratio)
            for g in catalogue.gearmotors
            if g.size not in rated
        ]
        self._by_size = grouped(units, lambda unit: unit[0])
        self.torque = {size: high_value(unit[1] for unit in rows) for size, rows in self._by_size.items()}
        numbered = all(re.fullmatch(r"\d+(\.\d+)?", size) for size in self.torque)
        order = sorted(self.torque, key=float if numbered else self.torque.__getitem__)
        # A size rated the same as an earlier one is a variant of it, and has no place in the order.
        distinct = [sizes[0] for sizes in grouped(order, self.torque.__getitem__).values()]
        self.rank = {size: place for place, size in enumerate(order if numbered else distinct, 1)}

    def input_torque(self, series: str, size: str) -> float | None:
        """Losses aside. An empty series means any."""
        torques = [torque / ratio for _, torque, name, ratio in self._by_size.get(size, ()) if series in ("", name)]
        return high_value(torques) if torques else None


def check_magnitude(
    table: str, what: str, samples: list[tuple[Row, float, float]], bounds: tuple[float, float], plural: str = ""
) -> Findings:
    """Catches a wrong unit, given (row, figure, torque of its size) for each size.

    Torque grows with the cube of a unit's length, but bearing loads and cooling with the square, so a figure over
    torque^(2/3) varies little between sizes and makers. The bounds are for the median size.
    """
    indices = [(row, figure / torque ** (2 / 3)) for row, figure, torque in samples]
    if not indices:
        return
    middle = median(index for _, index in indices)
    if not bounds[0] <= middle <= bounds[1]:
        wording = _ALL_HIGH if middle > bounds[1] else _ALL_LOW
        yield Finding("error", "magnitude", table, None, "", joined(" ", wording(plural or f"{what}s"), _HINT))
    for row, index in indices:
        if not middle / SIZE_SPREAD <= index <= middle * SIZE_SPREAD:
            yield error("magnitude", row, joined(" ", (_HIGH if index > middle else _LOW)(what), _HINT))
