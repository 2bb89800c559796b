import re
from decimal import Decimal
from io import BytesIO
from math import hypot
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader

from configurator.benchmark.quote import measure_quote
from configurator.presentation.charts.figure import ticks
from configurator.presentation.charts.model import Chart, Series
from configurator.presentation.examples import EXAMPLES
from configurator.quotes.copies import quote_copy
from configurator.quotes.documents.pdf import render_pdf
from configurator.quotes.documents.quote import quote_document
from configurator.quotes.documents.svg import chart_svg
from configurator.quotes.models import Company, Customer, Quote, QuoteLine
from configurator.quotes.review import review
from tests.catalogue.staff import text_of
from tests.quotes.selling import COMMISSIONING, DESIGNATION, FAILING, PASSING, pages_of, squeezed, unit_line, unit_path

HEADINGS = "No. Description Qty Unit price Net, EUR"
TABLE_A5 = {
    "application_type": ("Mixer", "Mixer"),
    "output_power_kw": (13, "13 kW"),
    "output_power_min_kw": (6, "6 kW"),
    "output_torque_nm": (2700, "2700 N·m"),
    "output_speed_rpm": (45, "45 rpm"),
    "output_speed_min_rpm": (22, "22 rpm"),
    "input_speed_rpm": (1450, "1450 rpm"),
    "input_speed_min_rpm": (710, "710 rpm"),
    "output_radial_n": (9000, "9000 N"),
    "output_offset_mm": (61, "61 mm"),
    "output_angle_deg": (135, "135 °"),
    "output_rotation": ("cw", "Clockwise"),
    "input_radial_n": (800, "800 N"),
    "input_offset_mm": (32, "32 mm"),
    "input_angle_deg": (270, "270 °"),
    "input_rotation": ("ccw", "Anticlockwise"),
    "output_thrust_n": (-1200, "−1200 N"),
    "input_thrust_n": (150, "150 N"),
    "load_inertia_kgm2": (3.5, "3.5 kg·m²"),
    "ambient_c": (28, "28 °C"),
    "altitude_m": (640, "640 m"),
    "duty_type": ("S3", "S3 intermittent"),
    "duty_pct": (40, "40 %"),
    "starts_per_hour": (12, "12/h"),
    "motor_voltage_v": (400, "400 V"),
    "brake_voltage_v": (230, "230 V"),
    "frequency_hz": (60, "60 Hz"),
    "brake_torque_nm": (75, "75 N·m"),
    "protection_ip": ("IP55", "IP55"),
    "insulation_class": ("F", "F"),
}


def pdf_of(lines, customer=None, **fields):
    quote = Quote(customer=customer or Customer(name="Example Ltd"), currency="EUR", **fields)
    return render_pdf(quote_document(quote_copy(review(quote, lines)) | {"number": "Q-1"}))


def parts(count):
    return [QuoteLine(description=f"Part {number}.", unit_price=Decimal(1)) for number in range(1, count + 1)]


@pytest.mark.parametrize("fields", [{}, {"paper": "letter", "message": "Dear\n" * 14, "payment_terms": "Net\n" * 5}])
def test_every_length_from_1_to_40_lines(db, fields):
    page_counts = set()
    for count in range(1, 41):
        pages = pages_of(pdf_of(parts(count), **fields))
        page_counts.add(len(pages))
        assert re.findall(r"Part (\d+)\.", " ".join(pages)) == [str(number) for number in range(1, count + 1)]
        for number, page in enumerate(pages, 1):
            assert HEADINGS in page
            assert "Part " in page
            assert f"Page {number} of {len(pages)}" in page
            assert ("Total, EUR" in page) == (number == len(pages))
    assert {1, 2} <= page_counts


def test_500_lines_are_issued_and_printed(api, shipped_db):
    units = [
        {"designation": DESIGNATION, "application": PASSING | {"output_torque_nm": 300 + n % 21}} for n in range(250)
    ]
    reply = api.quote(*(unit | {"unit_price": 10} for unit in units), *[COMMISSIONING] * 250).json()
    text = " ".join(pages_of(api.get(reply["pdf_url"]).content))
    assert reply["net"] == "1340165.00"  # 250 × 10 + 250 × 5350.66
    assert (text.count("Commissioning"), text.count("Worked calculation")) == (250, 21)


def test_the_longest_texts_stay_on_the_paper(db):
    def longest(length, lines):
        return "W" * (length - 2 * lines) + "\nW" * (lines - 1)

    Company.objects.create(pk=1, name="W" * 100, address=longest(300, 6), website="W" * 80, footer=longest(300, 3))
    line = QuoteLine(description=longest(1000, 12), quantity=Decimal(100_000), unit_price=Decimal("9999999999.9999"))
    line.discount_pct = Decimal("0.01")
    terms = {"delivery_terms": longest(300, 6), "payment_terms": longest(300, 6), "message": longest(1500, 15)}
    pdf = pdf_of([line], Customer(name="W" * 150, address=longest(300, 6)), reference="W" * 100, **terms)
    places = []

    def note(text, matrix, *_):
        places.extend([matrix[4:]] if text.strip() else [])

    for page in PdfReader(BytesIO(pdf)).pages:
        page.extract_text(visitor_text=note)
    assert all(45 < x < 550 and 10 < y < 830 for x, y in places)
    assert "Total, EUR" in pages_of(pdf)[-1]


def test_a_long_last_line_takes_the_totals_with_it(db):
    long = QuoteLine(description="Fitting and alignment on site. " * 32, unit_price=Decimal(1))
    for count in range(8, 30, 3):
        last_page = pages_of(pdf_of([*parts(count), long], payment_terms="Net\n" * 5))[-1]
        assert (last_page.count("Fitting"), last_page.count("Total, EUR")) == (32, 1)


def test_an_empty_draft_has_a_preview(db):
    assert "Total, EUR 0.00" in pages_of(pdf_of([]))[0]


def test_example_prices_put_a_watermark_on_every_page(shipped_db):
    listed, typed = (pages_of(pdf_of([unit_line(unit_price=price), *parts(30)])) for price in (None, Decimal(5)))
    assert len(listed) > 2
    assert all("EXAMPLEPRICES" in squeezed(page) for page in listed)
    assert not any("EXAMPLE" in squeezed(page) for page in typed)


def test_the_annex_has_its_charts_as_vectors_in_the_quotes_units(shipped_db):
    pdf = pdf_of([unit_line(PASSING | {"output_radial_n": 2000, "output_angle_deg": 90})], units="us")
    annex = " ".join(pages_of(pdf)[1:])
    # 730 N·m is 538.4 lbf·ft.
    for part in ("Starts an hour", "Permissible radial load", "Radial load, lbf", "270°", "538.4 lbf·ft", "ch. 7"):
        assert part in annex
    assert not any(page.images for page in PdfReader(BytesIO(pdf)).pages)


@pytest.mark.parametrize(("query", "width", "torque"), [({}, 595, "730 N·m"), ({"units": "us"}, 612, "538.4 lbf·ft")])
def test_a_datasheet_as_a_page_and_a_pdf(client, shipped_db, query, width, torque):
    page, pdf = (client.get(unit_path(route, **query)) for route in ("datasheet", "datasheet_pdf"))
    for text in (text_of(page), " ".join(pages_of(pdf.content))):
        for part in (DESIGNATION, torque, "Application", "Main dimensions", "Rossi A04, ch. 7, revision 2011-12"):
            assert part in text
        assert "EUR" not in text
    assert round(PdfReader(BytesIO(pdf.content)).pages[0].mediabox.width) == width
    assert pdf["Content-Disposition"] == 'attachment; filename="Datasheet-R-V-100-UO2A-20.pdf"'


def test_a_datasheet_says_what_is_wrong(client, shipped_db):
    text = pages_of(client.get(unit_path("datasheet_pdf", FAILING, output_radial="9000")).content)[0]
    assert "This unit does not hold" in text
    assert "ignored: 'output_radial'" in text
    assert "Enter the output speed" in client.get(unit_path("datasheet_pdf", {"output_torque_nm": 1})).text


def test_every_kind_of_unit_has_a_datasheet(client, shipped_db):
    long_cycle = {"drive": "servo", "cycle": "|".join(f"0.1:{n + 1}:5" for n in range(200))}
    for values in (
        long_cycle,
        {"output_torque_nm": 2000, "output_speed_rpm": 0.5},
        *(each.fields for each in EXAMPLES),
    ):
        found = client.post("/api/v1/selections", values, "application/json").json()["candidates"][0]
        pdf = client.get(unit_path("datasheet_pdf", values, (found["family"], found["key"]))).content
        assert squeezed(found["designation"]) in squeezed(pages_of(pdf)[0])


def test_the_application_sheet_has_every_field_of_table_a5_filled_or_blank(client, shipped_db):
    def entries(query):
        rows = client.get("/application-sheet/", query).context["doc"]["sheets"][0]["rows"]
        forms = (part for column in rows[0] for part in column if part["kind"] == "form" and part["title"] != "From")
        return [(label, value) for part in forms for _, label, value, _ in part["items"]]

    full = {"drive": "reducer", **{name: value for name, (value, _) in TABLE_A5.items()}}
    filled, blank = entries(full), entries(PASSING)
    assert sorted(" ".join(value.split()) for _, value in filled) == sorted(shown for _, shown in TABLE_A5.values())
    assert [label for label, _ in blank] == [label for label, _ in filled]
    text = squeezed("".join(pages_of(client.get("/application-sheet/pdf/", full).content)))
    assert all(squeezed(label + value) in text for label, value in filled)
    assert "RequirementforBonfiglioliA120" in text
    assert "82.4 °F" in text_of(client.get("/application-sheet/", full | {"units": "us"}))


def test_a_copy_of_an_unknown_format_is_not_guessed_at():
    with pytest.raises(ValueError, match="format 2"):
        quote_document({"format": 2})


def test_the_benchmark_makes_a_pdf_and_stores_nothing(shipped_db):
    assert measure_quote(units=1, repeats=1).pdf_bytes > 10_000
    assert not Quote.objects.exists()


def drawn(*series, **options):
    """Each series' corners, and its SVG element."""
    root = ElementTree.fromstring(chart_svg(Chart("key", "<Title>", "x & <b>", "y", list(series), **options)))
    lines = [line for line in root.findall("{*}polyline") if float(line.get("stroke-width")) > 1][: len(series)]
    return [([tuple(map(float, point.split(","))) for point in line.get("points").split()], line) for line in lines]


def test_a_step_holds_up_to_its_own_x_and_a_log_axis_spaces_decades_evenly():
    [(corners, line)] = drawn(Series("a", [(1, 1), (10, 2), (100, 3)], stepped=True, derived=True), log_x=True)
    (x1, y1), (rise_x, y2), (x2, level_y), _, (x3, y3) = corners
    assert (rise_x, level_y) == (x1, y2)
    assert (x2 - x1, y1 - y2) == pytest.approx((x3 - x2, y2 - y3), abs=0.2)
    assert y1 > y2
    assert line.get("stroke-dasharray")


def test_a_polar_angle_runs_anticlockwise_from_the_right():
    circle = Series("Limit", [(angle, 1000) for angle in range(0, 360, 45)])
    (ring, _), ([(x, y), tip], _) = drawn(circle, Series("Load", [(90, 500)], "vector"), polar=True)
    radius = ring[0][0] - x
    assert [hypot(a - x, b - y) for a, b in ring] == pytest.approx([radius] * len(ring), abs=0.2)
    assert tip == pytest.approx((x, y - radius / 2), abs=0.2)


@given(st.floats(-1e8, 1e8).map(lambda x: round(x, 9)), st.floats(0, 1e8).map(lambda x: round(x, 9)))
def test_an_axis_encloses_its_range(low, span):
    marks, slack = ticks(low, low + span), 1e-9 * (abs(low) + span)
    assert marks[0] <= low + slack
    assert marks[-1] >= low + span - slack
    assert 2 <= len(marks) <= 9
