"""The service factor of ch. 5, with the ATEX rules of ch. 17."""

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, compare, refer_excess
from configurator.sizing.factors import Factors
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor, duty_wording, service_factor, starts_wording

_DOUBLED, _ATEX = Wording("{starts}, counted twice"), Wording("ATEX {category}")
_ENGINES = {"multi_cylinder": Message("multi-cylinder engine"), "single_cylinder": Message("single-cylinder engine")}

LOW_BACKLASH = frozenset({"controlled-backlash", "reduced-backlash"})
BACKLASH_MARGIN = 1.25
"""Ours: the catalogue names no figure, so this is the least that it asks for high reliability."""
_MARGIN = Wording("fs × {margin} = {demand} {sign} fs available = {limit}")


def rossi_service_factor(
    application: Application, factors: Factors, load_class: str, hard_start: bool
) -> ServiceFactor:
    """`hard_start` is a brake on the motor, or a large motor started direct on line: each start then counts twice."""
    counted = application.starts_per_hour * (2 if hard_start else 1)
    duty = factors.band("service_factor", application.hours_per_day, load_class)
    starts = factors.band("starts_factor", counted, load_class)
    terms = [
        (duty.value, duty_wording(application, load_class)),
        (starts.value, _DOUBLED(starts_wording(application)) if hard_start else starts_wording(application)),
    ]
    if application.prime_mover != "electric":
        terms.append((factors.constant("engine_factor", application.prime_mover), _ENGINES[application.prime_mover]))
    if application.high_reliability:
        terms.append((factors.constant("reliability_factor"), Message("high reliability")))
    floors = []
    if application.atex:
        terms.append((factors.constant("atex_service_factor", application.atex), _ATEX(application.atex)))
        floors.append((factors.constant("atex", "min_service_factor"), Message("the ATEX minimum")))
    # Ours: by the uniform row for every class, or a heavy load would earn an allowance that a milder one does not.
    few = factors.band("starts_factor", counted, "uniform").value == 1
    beyond = duty.beyond or starts.beyond
    doubt = Message("The service factor tables do not reach this duty: ask the maker.") if beyond else ""
    return service_factor(application, terms, duty.chapter, doubt, floors, few_starts=few)


def backlash_check(candidate: Candidate) -> Check:
    required, available = candidate.required_factor or 0, candidate.available_factor or 0
    check = compare(
        "options", required * BACKLASH_MARGIN, available, "", "ch. 15", DERIVED, _MARGIN, (BACKLASH_MARGIN,)
    )
    return refer_excess(check, Message("With less backlash the maker asks for a higher service factor."))
