"""The service factor (ch. 7), from the curves of table A4."""

from itertools import pairwise

from catalogue.messages import Message, joined
from configurator.sizing.application import Application
from configurator.sizing.factors import Factors, Reading
from configurator.sizing.mechanics import blend, share
from configurator.sizing.service import ServiceFactor, duty_wording, service_factor, starts_wording

CURVES = "service_factor_curve"
AT_LEAST_ONE = (1.0, Message("the load may never exceed the rated torque"))

_LEAST = (1, Message("the least it can be"))
_NO_CURVE = {
    "uniform": Message("Our copy lacks the service factor curve for a uniform load: ask the maker."),
    "moderate": Message("Our copy lacks the service factor curve for a moderate load: ask the maker."),
    "heavy": Message("Our copy lacks the service factor curve for a heavy load: ask the maker."),
}


def a120_service_factor(application: Application, factors: Factors, load_class: str) -> ServiceFactor:
    """The catalogue has no allowance for an oversized motor, so starts never count as few."""
    if not factors.has(CURVES, load_class):
        return service_factor(application, [_LEAST], "table A4", _NO_CURVE[load_class], few_starts=False)
    reading = _read_curves(factors, load_class, application.starts_per_hour, application.hours_per_day)
    doubt = ""
    if reading.beyond:
        doubt = Message("The service factor curves do not reach these starts or hours: ask the maker.")
    elif application.prime_mover != "electric":
        doubt = Message("The service factor curves do not allow for an engine: ask the maker.")
    term = (reading.value, joined(", ", duty_wording(application, load_class), starts_wording(application)))
    return service_factor(application, [term], reading.chapter, doubt, [AT_LEAST_ONE], few_starts=False)


def _read_curves(factors: Factors, load_class: str, starts: float, hours: float) -> Reading:
    """Linear in starts and in hours, as ch. 7 allows. Below the first point, the first holds."""
    upper = factors.line(CURVES, starts, load_class, hours)
    for low, high in pairwise(sorted({cell.y for cell in factors.cells(CURVES, load_class) if cell.y is not None})):
        if low < hours < high:
            lower = factors.line(CURVES, starts, load_class, low)
            value = blend(lower.value, upper.value, share(hours, low, high))
            return Reading(value, upper.chapter, upper.basis, lower.beyond or upper.beyond)
    return upper
