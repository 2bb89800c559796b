"""The input speed of a cycle: at its highest, on average, and for how long above the continuous one."""

from math import isinf

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Factor, Rating
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, compare, refer_excess
from configurator.sizing.cycle import Cycle
from configurator.sizing.factors import Factors
from configurator.sizing.procedures.kr.limits import against
from configurator.sizing.results import Assessor

_MEAN_SPEED = Wording("mean n₂·i = {speed} × {ratio} = {demand} rpm {sign} n₁ = {limit} rpm")
_TOP_SPEED = Wording("n₂MAX·i = {speed} × {ratio} = {demand} rpm {sign} n₁max = {limit} rpm")
_STATED_SPEED = Wording("n₁ = {demand} rpm {sign} n₁max = {limit} rpm")
_UNBROKEN = Wording(
    "The input runs above {symbol} = {speed:g} rpm without a break; {allowed:g} s is allowed: ask the maker."
)
_TOO_LONG = Wording(
    "The input runs above {symbol} = {speed:g} rpm for {seconds} s at a stretch; {allowed:g} s is allowed:"
    " ask the maker."
)
_NO_CONTINUOUS_SPEED = Message("Our copy of the catalogue lacks this unit's continuous speed: ask the maker.")


def input_per_output(application: Application, rating: Rating) -> float:
    """The ratio; or more, where the stated input speed runs the whole cycle faster than it is written."""
    return max(rating.ratio, (application.input_speed_rpm or 0) / application.speed_rpm)


def mean_speed_check(procedure: Assessor, cycle: Cycle, rating: Rating) -> Check:
    """n₂EQU·i ≤ n₁ in duty S1. Ours: in S5 the pause counts; and without n₁ we vouch for the lower n₁ref."""
    speed = cycle.mean_speed if procedure.duty == "S5" else cycle.equivalent_speed
    figures = speed, input_per_output(procedure.application, rating)
    demand = speed * figures[1]
    if cell := _continuous_speed(procedure.factors, rating):
        return compare("mean_speed", demand, cell.value, "rpm", cell.chapter, cell.basis, _MEAN_SPEED, figures)
    check = compare("mean_speed", demand, rating.input_speed_rpm, "rpm", rating.chapter, DERIVED, _MEAN_SPEED, figures)
    return refer_excess(check, _NO_CONTINUOUS_SPEED)


def top_speed_check(procedure: Assessor, cycle: Cycle, rating: Rating) -> Check:
    top, limit = procedure.application.speed_rpm, rating.max_input_speed_rpm
    doubt = _too_long_fast(procedure, cycle, rating)
    if (stated := procedure.application.input_speed_rpm or 0) > top * rating.ratio:
        return against(rating, "input_speed", stated, limit, _STATED_SPEED, (), doubt)
    return against(rating, "input_speed", top * rating.ratio, limit, _TOP_SPEED, (top, rating.ratio), doubt)


def _too_long_fast(procedure: Assessor, cycle: Cycle, rating: Rating) -> str:
    cell = _continuous_speed(procedure.factors, rating)
    speed = cell.value if cell else rating.input_speed_rpm
    stretch = cycle.longest_above(speed / input_per_output(procedure.application, rating))
    if stretch <= (allowed := procedure.factors.constant("momentary_s")):
        return ""
    symbol = "n₁ref" if speed == rating.input_speed_rpm else "n₁"
    return _UNBROKEN(symbol, speed, allowed) if isinf(stretch) else _TOO_LONG(symbol, speed, stretch, allowed)


def _continuous_speed(factors: Factors, rating: Rating) -> Factor | None:
    cells = factors.cells("continuous_rpm", rating.size) if factors.has("continuous_rpm", rating.size) else []
    return next((cell for cell in cells if cell.x == rating.ratio), None)
