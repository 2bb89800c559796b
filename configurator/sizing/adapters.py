"""Which servo motor adapters take a given motor."""

from catalogue.snapshot import Adapter, Catalogue
from configurator.sizing.application import Application

PRINTED_ROUNDING_MM = 0.011
"""A 3/8 in shaft is 9.525 mm and printed as 9.52."""
BOLT_CLEARANCE_MM = 0.11


def motor_described(application: Application) -> bool:
    return bool(application.motor_shaft_mm or application.motor_spigot_mm or application.motor_bolt_circle_mm)


def fitting_adapters(catalogue: Catalogue, size: str, application: Application) -> list[Adapter]:
    """The size's adapters that match every motor dimension given."""
    return [adapter for adapter in catalogue.adapters if adapter.size == size and _fits(adapter, application)]


def _fits(adapter: Adapter, application: Application) -> bool:
    shaft, spigot, circle = application.motor_shaft_mm, application.motor_spigot_mm, application.motor_bolt_circle_mm
    widest = adapter.bolt_circle_max_mm or adapter.bolt_circle_mm
    return (
        (not shaft or any(abs(bore - shaft) <= PRINTED_ROUNDING_MM for bore in adapter.shafts_mm))
        and (not spigot or abs(adapter.spigot_mm - spigot) <= PRINTED_ROUNDING_MM)
        and (not circle or adapter.bolt_circle_mm - BOLT_CLEARANCE_MM <= circle <= widest + BOLT_CLEARANCE_MM)
    )
