"""Measures a quote from its lines to the bytes of its PDF. Nothing is stored."""

import time
from dataclasses import dataclass
from decimal import Decimal
from random import Random
from statistics import median

from catalogue.live import live_catalogues
from configurator.inputs import read_application
from configurator.quotes.copies import quote_copy
from configurator.quotes.documents.pdf import render_pdf
from configurator.quotes.documents.quote import quote_document
from configurator.quotes.models import Customer, Quote, QuoteLine
from configurator.quotes.review import review
from configurator.quotes.units import stored_unit
from configurator.sizing.selection import select


@dataclass(frozen=True)
class QuoteMeasure:
    units: int
    first_ms: float
    """With the search for fonts, if this process has made no PDF yet."""
    median_ms: float
    pdf_bytes: int


def measure_quote(units: int = 5, repeats: int = 10) -> QuoteMeasure:
    """Checks, charts and typesetting, with an annex for every unit. Each run has other units: typst has a cache."""
    random, times = Random(units), []
    for _ in range(repeats):
        quote = Quote(customer=Customer(name="Example Ltd"), currency="EUR", tax_pct=Decimal(22))
        lines = [gearmotor_line(random) for _ in range(units)]
        start = time.perf_counter()
        pdf = render_pdf(quote_document(quote_copy(review(quote, lines))))
        times.append((time.perf_counter() - start) * 1000)
    return QuoteMeasure(units, times[0], median(times), len(pdf))


def gearmotor_line(random: Random) -> QuoteLine:
    catalogues = live_catalogues()
    for _ in range(100):
        job = {"output_torque_nm": random.randint(30, 2000), "output_speed_rpm": random.randint(9, 90)}
        application = read_application({**job, "output_element": "chain", "output_pitch_mm": 250}, catalogues)
        if candidate := select(application, catalogues).recommendation:
            return QuoteLine(**stored_unit(candidate))
    raise LookupError("The live catalogues have no gearmotors to measure with.")
