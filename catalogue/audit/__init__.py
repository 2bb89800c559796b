"""Checks any revision against physical identities and its own trends. Only errors block publishing."""

from catalogue.audit import (
    angle_loads,
    copying,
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
from catalogue.audit.findings import MOST_LISTED, Finding, standing_for
from catalogue.audit.measures import Scale
from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue, grouped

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
    copying,
    general,
    unread,
)
_FOR_SHIPPED_PROCEDURES = (ratings, gearmotors, shaft_loads)
"""On the general procedure, `copying` checks these tables."""


def audit(catalogue: Catalogue) -> list[Finding]:
    """Every finding, errors first."""
    scale = Scale(catalogue)
    skipped = _FOR_SHIPPED_PROCEDURES if catalogue.procedure == GENERAL else ()
    found = (finding for rules in RULES if rules not in skipped for finding in rules.check(catalogue, scale))
    findings: list[Finding] = []
    for alike in grouped(found, _kind).values():
        findings += [standing_for(alike)] if len(alike) > MOST_LISTED and alike[0].severity == "error" else alike
    return sorted(findings, key=lambda finding: finding.severity != "error")


def _kind(finding: Finding) -> tuple[str, ...]:
    return finding.severity, finding.rule, finding.table, getattr(finding.message, "template", finding.message)
