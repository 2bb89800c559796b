"""A selection as JSON. `schemas` describes the same shape for the OpenAPI page; a test holds the two together."""

import json
from collections.abc import Hashable
from dataclasses import fields
from functools import lru_cache
from operator import attrgetter
from typing import Any

import orjson
from django.urls import get_script_prefix

from catalogue.prices import PriceBook
from configurator.inputs import as_query
from configurator.presentation.links import unit_path
from configurator.presentation.prices import price_of
from configurator.sizing.application import Application
from configurator.sizing.checks import FAIL, Check
from configurator.sizing.results import Candidate, Referral, Selection

_contents = attrgetter(*(field.name for field in fields(Check)))


class CheckWriter:
    """Most checks of a selection recur in other candidates of the family, so each is put into words only once."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._by_contents: dict[Hashable, dict[str, Any]] = {}
        self._by_identity: dict[int, dict[str, Any]] = {}
        self._seen: list[Check] = []
        """Keeps each check alive, so that its id stays its own."""

    def written(self, checks: dict[str, Check]) -> dict[str, dict[str, Any]]:
        known = self._by_identity.get
        return {name: known(id(check)) or self._write(check) for name, check in checks.items()}

    def _write(self, check: Check) -> dict[str, Any]:
        contents = _contents(check)
        if (reply := self._by_contents.get(contents)) is None:
            reply = self._by_contents[contents] = _check(check, self._source)
        self._by_identity[id(check)] = reply
        self._seen.append(check)
        return reply


def encoded(reply: dict[str, Any], ascii_only: bool = False) -> bytes:
    """A selection is some 300 kB, which orjson writes several times faster than the json module."""
    written = orjson.dumps(reply)
    # Read back, so that an infinite figure is null here too.
    return json.dumps(orjson.loads(written), separators=(",", ":")).encode() if ascii_only else written


def selection_reply(selection: Selection, book: PriceBook | None = None) -> dict[str, Any]:
    query, prefix = as_query(selection.application), get_script_prefix()
    listed = {candidate.catalogue for candidate in selection.candidates}
    writers = {catalogue.slug: CheckWriter(catalogue.source) for catalogue in listed}
    candidates = []
    for candidate in selection.candidates:
        entry = candidate_reply(candidate, writers[candidate.catalogue.slug])
        entry["url"] = f"{unit_path(candidate, prefix)}?{query}"
        candidates.append(entry)
    reply = {
        "revisions": {catalogue.slug: catalogue.revision for catalogue in selection.catalogues},
        "assumptions": selection.assumptions,
        "machine": machine_reply(selection.application),
        "recorded": sorted(selection.recorded),
        "candidates": candidates,
        "candidate_count": selection.count,
        "referrals": [_referral(referral) for referral in selection.referrals],
    }
    if book:
        reply["price_list"] = {"name": book.name, "currency": book.currency, "example": book.example}
        for entry, candidate in zip(candidates, selection.candidates, strict=True):
            price = price_of(book, candidate) if candidate.verdict != FAIL else None
            entry["price"] = None if price is None else str(price)
    return reply


def machine_reply(application: Application) -> dict[str, Any] | None:
    if not application.application_type:
        return None
    machine = application.machine
    matches = [{"label": match.label, "load_class": match.load_class} for match in machine.matches]
    return {
        "taken_for": matches[0] if matches else None,
        "others": matches[1:],
        "unread": list(machine.unread),
        "unknown": application.machine_unknown,
        "suggestion": machine.suggestion or None,
    }


def candidate_reply(candidate: Candidate, writer: CheckWriter | None = None) -> dict[str, Any]:
    unit, motor = candidate.unit, candidate.unit.motor
    writer = writer or CheckWriter(candidate.catalogue.source)
    return {
        "family": candidate.catalogue.slug,
        "key": unit.key,
        "series": unit.series,
        "size": unit.size,
        "ratio": unit.ratio,
        "worm_ratio": unit.worm_ratio,
        "motor": {"frame": motor.frame, "poles": motor.poles, "power_kw": motor.power_kw} if motor else None,
        "designation": candidate.designation,
        "options": list(candidate.configuration.codes),
        "output_speed_rpm": _rounded(candidate.point.output_speed),
        "efficiency": _rounded(candidate.efficiency),
        "verdict": candidate.verdict,
        "service_factor": {
            "required": _rounded(candidate.required_factor),
            "available": _rounded(candidate.available_factor),
        },
        "checks": writer.written(candidate.checks),
        "warnings": candidate.warnings,
    }


def _check(check: Check, source: str) -> dict[str, Any]:
    return {
        "status": check.status,
        "demand": _rounded(check.demand),
        "limit": _rounded(check.limit),
        "unit": check.unit,
        "basis": check.basis or None,
        "source": check.source_in(source),
        "formula": check.plain_formula,
        "note": check.note,
    }


def _referral(referral: Referral) -> dict[str, Any]:
    return {
        "family": referral.catalogue.slug,
        "reason": referral.reason,
        "requirement": [
            {"label": label, "value": _rounded(value), "unit": unit} for label, value, unit in referral.requirement
        ],
        "checks": {check.name: _check(check, referral.catalogue.source) for check in referral.checks},
    }


@lru_cache(maxsize=4096)
def _rounded(value: float | None) -> float | None:
    return None if value is None else float(f"{value:.6g}")
