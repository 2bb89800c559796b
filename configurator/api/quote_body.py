"""From the JSON of a quote to its review, through the forms that staff use. Nothing is stored here."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from django import forms
from django.contrib.auth.models import User

from catalogue.live import live_catalogues
from catalogue.snapshot import Catalogue
from configurator.api.bodies import Refused
from configurator.inputs import InvalidApplication, read_application
from configurator.quotes.drafts import blank_quote, sign
from configurator.quotes.forms import CustomerForm, QuoteLineForm, TermsForm, read_points_as_decimal
from configurator.quotes.models import MAX_LINES, Customer, QuoteLine, Refusal
from configurator.quotes.review import Review, review
from configurator.quotes.units import CheckedUnit, stored_unit
from configurator.sizing.checks import FAIL
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.nameplate import UnreadableDesignation, assess_nameplate, read_nameplate
from configurator.sizing.results import Candidate
from configurator.sizing.selection import UnknownUnit

MOST_ERRORS = 100


class Faults(dict[str, list[str]]):
    def add(self, path: str, message: str) -> None:
        if len(self) < MOST_ERRORS:
            self.setdefault(path.encode(errors="replace").decode(), []).append(message)

    def add_to_line(self, index: int, field: str, message: str) -> None:
        self.add(f"lines[{index}].{field}".rstrip("."), f"Line {index + 1}: {message}")


def reviewed_body(body: dict[str, Any], user: User) -> Review:
    """Raises `Refused` with every fault found."""
    customer, lines, faults = body.pop("customer", None), body.pop("lines", None), Faults()
    quote = blank_quote(user, customer=Customer())
    for field, message in _fill(TermsForm, quote, body):
        faults.add(field, message)
    for field, message in _fill(CustomerForm, quote.customer, customer):
        faults.add(f"customer.{field}".rstrip("."), message)
    if not isinstance(lines, list) or not 0 < len(lines) <= MAX_LINES:
        faults.add("lines", f"Give a list of 1 to {MAX_LINES} lines.")
        raise Refused(faults)
    catalogues = live_catalogues()
    read = [_line(index, raw, catalogues, faults) for index, raw in enumerate(lines)]
    if faults:
        raise Refused(faults)

    reviewed = review(quote, read)
    for line in reviewed.lines:
        if line.unit and line.needs_review:
            sign(line.line, user, line.unit.doubts)
        for blocker in line.blockers:
            faults.add(f"lines[{line.number - 1}].{blocker.field}", str(blocker))
    if faults:
        raise Refused(faults)
    return reviewed


def _fill(kind: type[forms.ModelForm], instance: Any, raw: object) -> list[tuple[str, str]]:
    """Sets the fields given on the instance, which keeps its own values for the rest. Gives the faults."""
    if not isinstance(raw, dict):
        return [("", "Give a JSON object.")]
    faults, data = [], {name: getattr(instance, name) for name in kind.base_fields}
    for name, value in raw.items():
        if name not in data:
            faults.append((name[:60], "There is no such field."))
        elif isinstance(value, bool | list | dict):
            faults.append((name, "Give text or a number."))
        elif value is not None:
            data[name] = str(value)
    form = kind(data, instance=instance)
    read_points_as_decimal(form)
    return faults + [(name, str(message)) for name, messages in form.errors.items() for message in messages]


def _line(index: int, raw: object, catalogues: Sequence[Catalogue], faults: Faults) -> QuoteLine:
    line = QuoteLine()
    if isinstance(raw, dict) and (raw.get("designation"), raw.get("application")) != (None, None):
        line.family = "unknown"  # Even if its unit is not found, it is no free line and needs no description.
        try:
            line = QuoteLine(**stored_unit(_unit(raw.get("designation"), raw.get("application"), catalogues)))
        except InvalidApplication as fault:
            for field, messages in fault.errors.items():
                faults.add_to_line(index, f"application.{field}", " ".join(messages))
        except (UnreadableDesignation, UnknownUnit, InvalidOptions, Refusal) as fault:
            faults.add_to_line(index, "designation", str(fault))
    if isinstance(raw, dict):
        raw = {name: value for name, value in raw.items() if name not in ("designation", "application")}
    for field, message in _fill(QuoteLineForm, line, raw):
        faults.add_to_line(index, field, message)
    return line


def _unit(designation: object, raw: object, catalogues: Sequence[Catalogue]) -> Candidate:
    if not isinstance(designation, str) or not designation.strip():
        raise UnreadableDesignation("Give the unit's designation as text.")
    plate = read_nameplate(designation, catalogues)
    if not isinstance(raw, dict):
        raise InvalidApplication({"": ["Give the application that the unit is to be checked for, as an object."]}, {})
    application = read_application({"drive": plate.drive} | raw, catalogues)
    if plate.atex and (application.atex is None or plate.atex < application.atex):
        # The ATEX design is part of what is ordered, so it is checked, priced and printed.
        application = replace(application, atex=plate.atex, given=application.given | {"atex"})
    candidate = assess_nameplate(plate, application, catalogues)
    if candidate.verdict == FAIL:
        reasons = " ".join(CheckedUnit(candidate.designation, candidate).reasons)
        raise Refusal(f"{' '.join(designation.split())} does not hold. {reasons}")
    return candidate
