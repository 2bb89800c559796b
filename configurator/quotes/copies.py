"""The copy that an issued quote keeps: plain JSON, from which alone its documents are made."""

from dataclasses import asdict
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.utils import timezone

from catalogue.translation import in_english
from configurator.presentation.replies import candidate_reply
from configurator.presentation.report import unit_report
from configurator.quotes.money import decimal_text, minor_unit
from configurator.quotes.review import Review, ReviewedLine
from configurator.quotes.units import stored_unit
from configurator.sizing.results import Candidate

FORMAT = 1
"""Raise it with any change to the keys below or to `Report`, and let `documents` go on reading the old ones.

A key that `documents` can do without needs no new format: release 1.0 wrote no `model_labelled` in its reports.
"""

Copy = dict[str, Any]


def quote_copy(reviewed: Review) -> Copy:
    """Of a draft as it stands, in English whoever asks. Issuing fills in the number."""
    with in_english():
        return _copy(reviewed)


def _copy(reviewed: Review) -> Copy:
    quote, book, today = reviewed.quote, reviewed.book, timezone.localdate()
    lines, units = [], []
    numbers: dict[str, int] = {}
    for line in reviewed.lines:
        lines.append(_line(line))
        if line.unit and (candidate := line.unit.candidate):
            # Lines with the same unit, application and sign-off share an annex.
            same = repr((stored_unit(candidate), _sign_off(line)))
            if same not in numbers:
                units.append(_annex(candidate, quote.units) | {"sign_off": _sign_off(line)})
            lines[-1]["annex"] = numbers.setdefault(same, len(numbers) + 1)
    return {
        "format": FORMAT,
        "number": "",
        "version": quote.version,
        **dates(today, quote.valid_days),
        **{name: getattr(quote, name) for name in ("reference", "message", "delivery_terms", "payment_terms")},
        **{name: getattr(quote, name) for name in ("currency", "paper", "units")},
        "letterhead": reviewed.company.letterhead(),
        "customer": quote.customer.details(),
        "salesperson": full_name(quote.owner),
        "price_list": {"id": book.id, "name": book.name} if book else None,
        "example_prices": reviewed.example_prices,
        "lines": lines,
        "annexes": units,
        "tax_pct": decimal_text(quote.tax_pct),
        **{name: f"{amount:f}" for name, amount in reviewed.totals._asdict().items()},
    }


def dates(day: date, valid_days: int) -> dict[str, str]:
    return {"issued_on": day.isoformat(), "valid_until": (day + timedelta(days=valid_days)).isoformat()}


def full_name(user: User | None) -> str:
    """A login name is no business of the customer's."""
    return user.get_full_name() if user else ""


def _line(reviewed: ReviewedLine) -> Copy:
    line, unit = reviewed.line, reviewed.unit
    return {
        "designation": unit.designation if unit else "",
        "summary": unit.summary if unit else "",
        "verdict": unit.verdict if unit else "",
        "sign_off": _sign_off(reviewed),
        "annex": None,
        "description": line.description,
        "tag": line.tag,
        "quantity": decimal_text(line.quantity),
        "unit_price": _text(reviewed.price, reviewed.currency),
        "listed": reviewed.listed,
        "discount_pct": decimal_text(line.discount_pct),
        "net": _text(reviewed.net, reviewed.currency),
    }


def _text(amount: Decimal | None, currency: str) -> str | None:
    return None if amount is None else decimal_text(amount, minor_unit(currency))


def _sign_off(reviewed: ReviewedLine) -> dict[str, str] | None:
    line = reviewed.line
    return {"text": line.sign_off, "by": line.signed_by, "on": str(line.signed_on)} if reviewed.signed else None


def _annex(candidate: Candidate, system: str) -> Copy:
    return {
        **{name: value for name, value in stored_unit(candidate).items() if name != "stored_verdict"},
        "revision_id": candidate.catalogue.revision_id,
        "live_revision_ids": {catalogue.slug: catalogue.revision_id for catalogue in candidate.procedure.others},
        "result": candidate_reply(candidate),
        "report": asdict(unit_report(candidate, system)),
    }
