"""What the quote tests share."""

import re
from html.parser import HTMLParser
from io import BytesIO
from urllib.parse import urlencode

from django.test import Client
from django.urls import reverse
from PIL import Image
from pypdf import PdfReader

from catalogue.live import live_catalogues
from configurator.inputs import read_application
from configurator.quotes import drafts
from configurator.quotes.models import ApiToken, Customer, QuoteLine
from configurator.quotes.units import stored_unit
from configurator.sizing.selection import assess

ROSSI = ("rossi-a04", "r-v_100_20")
DESIGNATION = "R V 100 UO2A/20"
# R V 100/20 is rated 730 N·m at 1400 rpm (ch. 7), for an ambient of up to 40 °C (ch. 4).
PASSING = {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70}
DOUBTFUL = PASSING | {"ambient_c": 45}
FAILING = PASSING | {"output_torque_nm": 800}
# RAN 8/1 is rated 2.5 N·m: 1.22 × 2 holds, but not once the rating is corrected to 2.4.
RAN = ("bonfiglioli-ran", "ran_8_1")
MARGINAL = {"drive": "reducer", "output_torque_nm": 1.22, "output_speed_rpm": 1400, "service_factor": 2}
COMMISSIONING = {"description": "Commissioning", "quantity": 16, "unit_price": "348.35", "discount_pct": "4"}
CONTACT = {"name": "Ada Buyer", "company": "Example Mills", "email": "ada@example.com"}


def candidate(application=PASSING, unit=ROSSI):
    catalogues = live_catalogues()
    return assess(read_application(application, catalogues), catalogues, *unit)


def unit_line(application=PASSING, unit=ROSSI, **fields):
    return QuoteLine(**stored_unit(candidate(application, unit)), **fields)


def draft_of(user, *lines, customer="Example Ltd", **fields):
    quote = drafts.blank_quote(user, customer=Customer.objects.create(name=customer), **fields)
    quote.save()
    drafts.append(quote, [line if isinstance(line, QuoteLine) else QuoteLine(**line) for line in lines])
    quote.refresh_from_db()
    return quote


def unit_path(route, application=PASSING, unit=ROSSI, **more):
    return f"{reverse(route, args=unit)}?{urlencode(application | more, doseq=True)}"


def admin_url(subject, page="change"):
    return reverse(f"admin:quotes_{subject._meta.model_name}_{page}", args=[subject.pk])


class Api(Client):
    def __init__(self, user):
        super().__init__(headers={"Authorization": f"Bearer {ApiToken.make(user)}"}, enforce_csrf_checks=True)

    def quote(self, *lines, key=None, **fields):
        body = {"customer": {"name": "Example Ltd"}, "lines": list(lines), **fields}
        headers = {"Idempotency-Key": key} if key else {}
        return self.post("/api/v1/quotes", body, content_type="application/json", headers=headers)


class FormValues(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.open = {}, None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "input" and "name" in given and (given.get("type") != "checkbox" or "checked" in given):
            self.values[given["name"]] = given.get("value", "")
        elif tag in ("textarea", "select"):
            self.open = (tag, given["name"])
        elif tag == "option" and "selected" in given:
            self.values[self.open[1]] = given["value"]

    def handle_data(self, data):
        if self.open and self.open[0] == "textarea":
            self.values[self.open[1]] = data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag in ("textarea", "select"):
            self.open = None


def form_on(response):
    """What a browser would send from the page if nothing were changed."""
    parser = FormValues()
    parser.feed(response.text)
    return parser.values


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def squeezed(text):
    """PDF readers guess at spaces."""
    return re.sub(r"\s", "", text)


def picture(kind="PNG", size=(300, 100), colour="blue", mode="RGB"):
    written = BytesIO()
    Image.new(mode, size, colour).save(written, kind)
    return written.getvalue()
