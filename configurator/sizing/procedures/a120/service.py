"""The service factor (ch. 7), from the curves of table A4."""

from itertools import pairwise

from configurator.sizing.application import Application
from configurator.sizing.factors import Factors, Reading
from configurator.sizing.mechanics import blend, share
from configurator.sizing.service import ServiceFactor, duty_wording, service_factor, starts_wording

CURVES = "service_factor_curve"
AT_LEAST_ONE = (1.0, "the load may never exceed the rated torque")


def a120_service_factor(application: Application, factors: Factors, load_class: str) -> ServiceFactor:
    """The catalogue has no allowance for an oversized motor, so starts never count as few."""
    if not factors.has(CURVES, load_class):
        doubt = f"Our copy lacks the service factor curve for a {load_class} load: ask the maker."
        return service_factor(application, [(1, "the least it can be")], "table A4", doubt, few_starts=False)
    reading = _read_curves(factors, load_class, application.starts_per_hour, application.hours_per_day)
    doubt = ""
    if reading.beyond:
        doubt = "The service factor curves do not reach these starts or hours: ask the maker."
    elif application.prime_mover != "electric":
        doubt = "The service factor curves do not allow for an engine: ask the maker."
    term = (reading.value, f"{duty_wording(application, load_class)}, {starts_wording(application)}")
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
