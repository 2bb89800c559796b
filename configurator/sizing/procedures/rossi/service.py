"""The service factor of ch. 5, with the ATEX rules of ch. 17."""

from configurator.sizing.application import Application
from configurator.sizing.factors import Factors
from configurator.sizing.service import ServiceFactor, duty_wording, service_factor, starts_wording


def rossi_service_factor(
    application: Application, factors: Factors, load_class: str, hard_start: bool
) -> ServiceFactor:
    """`hard_start` is a brake on the motor, or a large motor started direct on line: each start then counts twice."""
    counted = application.starts_per_hour * (2 if hard_start else 1)
    duty = factors.band("service_factor", application.hours_per_day, load_class)
    starts = factors.band("starts_factor", counted, load_class)
    doubled = ", counted twice" if hard_start else ""
    terms = [
        (duty.value, duty_wording(application, load_class)),
        (starts.value, f"{starts_wording(application)}{doubled}"),
    ]
    if application.prime_mover != "electric":
        engine = application.prime_mover.replace("_", "-")
        terms.append((factors.constant("engine_factor", application.prime_mover), f"{engine} engine"))
    if application.high_reliability:
        terms.append((factors.constant("reliability_factor"), "high reliability"))
    floors = []
    if application.atex:
        terms.append((factors.constant("atex_service_factor", application.atex), f"ATEX {application.atex}"))
        floors.append((factors.constant("atex", "min_service_factor"), "the ATEX minimum"))
    # Ours: by the uniform row for every class, or a heavy load would earn an allowance that a milder one does not.
    few = factors.band("starts_factor", counted, "uniform").value == 1
    beyond = duty.beyond or starts.beyond
    doubt = "The service factor tables do not reach this duty: ask the maker." if beyond else ""
    return service_factor(application, terms, duty.chapter, doubt, floors, few_starts=few)
