"""All that sizing, the inputs and the audit say in a seeded sweep."""

import random
import re
from dataclasses import fields, replace
from functools import cache

from catalogue.audit import audit
from catalogue.messages import Message
from catalogue.shipped import shipped_catalogues
from configurator.inputs import InvalidApplication, read_application
from configurator.inputs.fields import FIELDS
from configurator.sizing.selection import select
from tests import made_up_a120
from tests.sweep import applications, demands, with_options

METRIC_FIGURE = re.compile(r"\d (N·m|N|kW|mm|m|°C|kg·m²|m/s|kg)(?![\w·/])")
FAULTY = ("x", "3 zz", "1,400", -1e9, 1e12, 0, 1e-12, [1], "\x00", "a" * 300, "[", "1:2", "1:x:3", "1:0:1")


def catalogue_sets():
    """As shipped; with ratings for the A 120; and with a tenth of the supporting rows lost."""
    shipped, rng = shipped_catalogues(), random.Random(0)
    yield shipped
    yield [made_up_a120.made_up_catalogue() if c.slug == made_up_a120.SLUG else c for c in shipped]
    lossy = ("factors", "thermal", "shafts", "shaft_loads", "motors")
    yield [replace(c, **{t: tuple(r for r in getattr(c, t) if rng.random() > 0.1) for t in lossy}) for c in shipped]


@cache
def selections():
    return [
        select(one, catalogues)
        for n, catalogues in enumerate(catalogue_sets())
        for one in applications(100, catalogues, n)
    ]


@cache
def candidates():
    rng = random.Random(0)
    picked = [c for s in selections() for c in rng.sample(s.candidates, min(12, len(s.candidates)))]
    return picked + [with_options(rng, candidate) for candidate in picked[::6]]


@cache
def sizing_texts():
    texts, checks = [], [check for candidate in candidates() for check in candidate.checks.values()]
    for selection in selections():
        texts += selection.assumptions
        for referral in selection.referrals:
            texts += [referral.reason, *(label for label, _, _ in referral.requirement)]
            checks += referral.checks
    for candidate in candidates():
        texts += [*candidate.warnings, candidate.service and candidate.service.formula]
        texts += [text for remark in candidate.procedure.remarks(candidate) for text in remark]
    texts += [text for check in checks for text in (check.title, check.formula, check.note)]
    texts += [text for demand in demands(60) for step in demand.steps for text in (step.label, step.formula)]
    return _distinct(texts)


def input_texts():
    texts = []
    for name, field in FIELDS.items():
        texts += [field.label, field.help, *(label for code, label in getattr(field, "choices", ()) if label != code)]
        for value in FAULTY:
            try:
                read_application({name: value}, shipped_catalogues())
            except InvalidApplication as fault:
                texts += [error for errors in fault.errors.values() for error in errors]
    return _distinct(texts)


@cache
def audit_texts():
    rng = random.Random(0)

    def slipped(row):
        figures = [field.name for field in fields(row) if isinstance(getattr(row, field.name), float)]
        if not figures or rng.random() > 0.08:
            return row
        name = rng.choice(figures)
        return replace(row, **{name: getattr(row, name) * rng.choice([0.1, 0.6, 1.5, 10])})

    def damaged(catalogue):
        tables = (field.name for field in fields(catalogue) if field.default == ())
        return replace(catalogue, **{table: tuple(map(slipped, getattr(catalogue, table))) for table in tables})

    return _distinct(finding.message for catalogue in shipped_catalogues() for finding in audit(damaged(catalogue)))


@cache
def catalogue_texts():
    catalogues = [catalogue for catalogues in catalogue_sets() for catalogue in catalogues]
    rows = [row for c in catalogues for table in fields(c) if table.default == () for row in getattr(c, table.name)]
    cells = {cell for row in (*catalogues, *rows) for f in fields(row) if isinstance(cell := getattr(row, f.name), str)}
    return cells | {f"{machine.industry}: {machine.name}" for c in catalogues for machine in c.machines}


def parts_of(text):
    """The text, and every text among its arguments."""
    yield text
    for argument in text.arguments.values() if isinstance(text, Message) else ():
        if isinstance(argument, str):
            yield from parts_of(argument)


def _distinct(texts):
    return [text for _, text in dict.fromkeys((type(text), text) for text in texts if text)]
