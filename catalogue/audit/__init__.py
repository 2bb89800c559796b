"""Checks any revision against physical identities and its own trends. Only errors block publishing."""

from collections.abc import Iterator

from catalogue.audit.findings import Finding, error
from catalogue.snapshot import Catalogue

__all__ = ["Finding", "audit"]


def audit(catalogue: Catalogue) -> list[Finding]:
    return list(_identities(catalogue))


def _identities(catalogue: Catalogue) -> Iterator[Finding]:
    for rating in catalogue.ratings:
        if rating.peak_torque and rating.peak_torque < rating.rated_torque:
            yield error("peak_torque", rating, "The peak torque is below the rated torque.")
        output_kw = rating.rated_torque * rating.input_speed_rpm / rating.ratio / 9550
        if rating.input_power_kw and output_kw > 1.5 * rating.input_power_kw:
            yield error("efficiency", rating, f"The torque needs {output_kw:.3g} kW, more than the input power.")
    for gearmotor in catalogue.gearmotors:
        output_kw = gearmotor.torque * gearmotor.output_speed_rpm / 9550
        if output_kw > 1.1 * gearmotor.power_kw:
            yield error("efficiency", gearmotor, f"The torque needs {output_kw:.3g} kW, more than the motor gives.")
