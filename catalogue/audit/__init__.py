"""Checks any revision against physical identities and its own trends. Only errors block publishing."""

from catalogue.audit import (
    angle_loads,
    factors,
    final_stages,
    gearmotors,
    general,
    motors,
    ratings,
    references,
    shaft_loads,
    thermal,
    unread,
)
from catalogue.audit.findings import Finding
from catalogue.audit.measures import Scale
from catalogue.snapshot import Catalogue

__all__ = ["Finding", "audit"]

RULES = (
    references,
    factors,
    ratings,
    gearmotors,
    motors,
    thermal,
    shaft_loads,
    angle_loads,
    final_stages,
    general,
    unread,
)


def audit(catalogue: Catalogue) -> list[Finding]:
    """Every finding, errors first."""
    scale = Scale(catalogue)
    findings = [finding for rules in RULES for finding in rules.check(catalogue, scale)]
    return sorted(findings, key=lambda finding: finding.severity != "error")
