"""Where a maker prints no figure, the most cautious that another maker prints stands in for it."""

from collections.abc import Iterable, Sequence

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Catalogue, Motor
from configurator.sizing.checks import Check, compare, refer_excess, review
from configurator.sizing.factors import MissingData, factors_of
from configurator.sizing.memo import per_catalogue
from configurator.sizing.results import Candidate

PLAIN_STARTS = 1
"""Starts an hour that any motor makes."""
BORROWED_STARTS = Message(
    "Where a motor's own starts are not printed, it is allowed the fewest that another maker prints for its power."
)

STARTS = Wording("z = {demand} {sign} {limit} an hour")
_NO_STARTS = Message("Our copy of the catalogue lacks this motor's starts: ask the maker.")
_RELIABILITY = Wording("fs × {factor} = {demand} {sign} fs available = {limit}")
_NO_RELIABILITY = Message("This maker gives no factor for high reliability: ask the maker.")
_BORROWED = Message("This maker gives no factor for high reliability, so the highest of the other makers' is used.")
_LACKS_MARGIN = Message("It lacks the margin that another maker asks for high reliability.")


def highest_factor(catalogues: Iterable[Catalogue], table: str, key: str = "") -> float | None:
    """A withheld cell may have been the highest, so it raises `MissingData`."""
    return max(filter(None, (factors_of(other).unless_absent(table, key) for other in catalogues)), default=None)


def reliability_check(candidate: Candidate) -> list[Check]:
    """For a maker with no factor for high reliability."""
    if not candidate.application.high_reliability:
        return []
    required, available = candidate.required_factor, candidate.available_factor
    try:
        extra = highest_factor(candidate.procedure.others, "reliability_factor")
    except MissingData:
        extra = None
    if not (extra and required and available):
        return [review("reliability", _NO_RELIABILITY)]
    check = compare("reliability", required * extra, available, "", "", DERIVED, _RELIABILITY, (extra,), note=_BORROWED)
    return [refer_excess(check, _LACKS_MARGIN)]


def starts_check(candidate: Candidate) -> list[Check]:
    """The fitted motor's starts an hour, for a maker whose procedure has no rule for them."""
    motor, starts = candidate.unit.motor, candidate.application.starts_per_hour
    if motor is None or (starts <= PLAIN_STARTS and not motor.starts_per_hour):
        return []
    if motor.starts_per_hour:
        return [compare("starts", starts, motor.starts_per_hour, "1/h", motor.chapter, motor.basis, STARTS)]
    withheld = any(row.frame == motor.frame for row in candidate.catalogue.withheld.get("motors", ()))
    if withheld or not (limit := _fewest_starts(candidate.procedure.others, motor)):
        return [review("starts", _NO_STARTS, demand=starts, unit="1/h")]
    check = compare("starts", starts, limit, "1/h", "", DERIVED, STARTS, note=BORROWED_STARTS)
    return [refer_excess(check, _NO_STARTS)]


def _fewest_starts(catalogues: Sequence[Catalogue], motor: Motor) -> float | None:
    return min(filter(None, (_starts_at(other, motor.power_kw) for other in catalogues)), default=None)


@per_catalogue
def _starts_at(catalogue: Catalogue, power_kw: float) -> float | None:
    """Of the motors of this power, or else of the next one up. A withheld figure still counts against a unit."""
    motors = (*catalogue.motors, *catalogue.withheld.get("motors", ()))
    reaching = ((m.power_kw, m.starts_per_hour) for m in motors if m.starts_per_hour and (m.power_kw or 0) >= power_kw)
    return min(reaching, default=(0, None))[1]
