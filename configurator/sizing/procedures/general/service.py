"""The service factor: the product of every look-up that the revision holds."""

from collections.abc import Iterator

from catalogue.messages import Message, Wording, joined
from catalogue.procedures import ENGINES, LOAD_CLASSES
from configurator.sizing.application import Application
from configurator.sizing.factors import Factors
from configurator.sizing.procedures.general.lookups import Lookup, case_of
from configurator.sizing.procedures.general.method import Method
from configurator.sizing.service import ServiceFactor, Term, duty_wording, service_factor, starts_wording

FEW_STARTS = 10
"""Ours: a table that names no starts holds up to this many an hour, the usual end of the makers' first band."""
FEW_STARTS_ASSUMED = Message(
    "The service factors name no starts, and are taken to hold up to {starts} an hour.", starts=FEW_STARTS
)
_NO_TABLE = Message("Our copy of the catalogue lacks the service factors: ask the maker.")
_NO_STARTS = Message(
    "Our copy of the catalogue has no service factor for more than {starts} starts an hour: ask the maker.",
    starts=FEW_STARTS,
)
_NO_ENGINE = Message("Our copy of the catalogue has no service factor for this engine: ask the maker.")
_BEYOND = Wording("The table “{table}” does not reach this duty: ask the maker.")
_NO_FACTOR = Message("no factor is given")
_PRIME_MOVERS = {
    "electric": Message("electric motor"),
    "multi_cylinder": Message("multi-cylinder engine"),
    "single_cylinder": Message("single-cylinder engine"),
}
_HOURS, _AMBIENT = Wording("{hours:g} h a day"), Wording("{ambient:°C} ambient")
_UNDER_LOAD = Wording("{duty:~3} % under load")
_CONSTANTS = (
    ("reversing", "reversing_factor", Message("reversing")),
    ("sudden_overloads", "shock_factor", Message("sudden overloads")),
    ("high_reliability", "reliability_factor", Message("high reliability")),
)


def general_service_factor(
    application: Application, method: Method, factors: Factors, load_class: str
) -> ServiceFactor:
    case, mover = case_of(application), application.prime_mover
    terms: list[Term] = []
    chapters, doubts = [], list(_unanswered(application, method))
    for lookup in method.service:
        reading = lookup.read(case, load_class, mover)
        if reading:
            terms.append((reading.value, joined(", ", *_reasons(application, lookup, load_class))))
            chapters.append(reading.chapter)
        # A table of engines alone leaves an electric motor at 1.
        if reading.beyond if reading else mover != "electric" or not _is_for_engines(lookup):
            doubts.append(_BEYOND(lookup.name))
    for field, table, reason in _CONSTANTS:
        if getattr(application, field) and (value := factors.unless_absent(table, "")):
            terms.append((value, reason))
            chapters.append(factors.cells(table)[0].chapter)
    chapter = ", ".join(dict.fromkeys(chapters))
    # No allowance for an oversized motor is known, so its spare power always counts.
    return service_factor(application, terms or [(1, _NO_FACTOR)], chapter, next(iter(doubts), ""), few_starts=False)


def _unanswered(application: Application, method: Method) -> Iterator[str]:
    if method.unanswered("service_factor"):
        yield _NO_TABLE
    if method.unanswered("starts") and application.starts_per_hour > FEW_STARTS:
        yield _NO_STARTS
    if method.unanswered("prime_mover") and application.prime_mover != "electric":
        yield _NO_ENGINE


def _is_for_engines(lookup: Lookup) -> bool:
    return all(not keys.isdisjoint(ENGINES) for keys in (*lookup.cells, *lookup.withheld))


def _reasons(application: Application, lookup: Lookup, load_class: str) -> list[str]:
    """What the look-up depends on, in the words of the worked calculation."""
    reasons: list[str] = []
    if not lookup.keys.isdisjoint(_PRIME_MOVERS):
        reasons.append(_PRIME_MOVERS[application.prime_mover])
    if not lookup.keys.isdisjoint(LOAD_CLASSES):
        reasons.append(duty_wording(application, load_class))
    elif "hours" in lookup.axes:
        reasons.append(_HOURS(application.hours_per_day))
    if "starts" in lookup.axes:
        reasons.append(starts_wording(application))
    if "ambient" in lookup.axes:
        reasons.append(_AMBIENT(application.ambient_c))
    if "duty" in lookup.axes:
        reasons.append(_UNDER_LOAD(application.thermal_duty_pct))
    return reasons or [lookup.name]
