import ast
import json
import re
from functools import cache
from io import BytesIO
from urllib.parse import urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template.loader import render_to_string
from openpyxl import load_workbook

from catalogue import revisions
from catalogue.models import Family, PriceList
from configurator.presentation.examples import EXAMPLES
from configurator.quotes.copies import quote_copy
from configurator.quotes.documents.pdf import render_pdf
from configurator.quotes.documents.quote import quote_document
from configurator.quotes.models import Request
from configurator.quotes.review import review
from tests.operations.addresses import client_in
from tests.quotes.selling import DOUBTFUL, FAILING, PASSING, ROSSI, admin_url, draft_of, pages_of, unit_line, unit_path
from tests.translation.pseudo import CYRILLIC, ROOT, latin_phrases, texts_of, translated

NAMES = {"Gearwright", "API", "CSV", "XLSX", "PDF", "UTC", "EUR", "kWh", "admin"}
STORED = {"Example prices", "Started draft", "A copy of Bonfiglioli RAN"}
"""A price list's name, and the change log."""
OF_AXES = {"Access attempts", "Access logs", "Access failures"}
NOT_PAGES = (
    *("configurator/sizing", "configurator/inputs", "catalogue/audit"),
    *("catalogue/procedures.py", "catalogue/example_prices.py"),
)
"""Their prose is made of messages, or is data. It is tested where it is made."""
TEMPLATES = sorted(path for path in (ROOT / "templates").rglob("*.*"))
ZOE = {"name": "Зоя", "email": "1@2.ee"}


@cache
def data_and_messages():
    texts = [path.read_text() for path in (ROOT / "fixtures").rglob("*.*") if path.suffix != ".xlsx"]
    for place in map(ROOT.joinpath, NOT_PAGES):
        for path in [place] if place.is_file() else place.rglob("*.py"):
            constants = (node.value for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.Constant))
            texts += [constant for constant in constants if isinstance(constant, str)]
    return "\n".join([*texts, *(str(value) for example in EXAMPLES for value in example.fields.values())])


def unmarked(texts):
    known = data_and_messages().replace("_", " ").lower()
    return {phrase for phrase in latin_phrases(texts) - NAMES - STORED - OF_AXES if not _made_of(phrase, known)}


def _made_of(phrase, known):
    """A message with its arguments filled in starts with a run or two of known words, and goes on in known words."""
    words = phrase.lower().split()
    if phrase[0].islower():
        return all(word in known for word in words)
    cuts = range(1, len(words)) if len(words) > 2 else ()
    halves = ((" ".join(words[:cut]), " ".join(words[cut:])) for cut in cuts)
    return phrase.lower() in known or any(start in known and end in known for start, end in halves)


def unmarked_on(client, *addresses):
    found = {}
    for address in addresses:
        reply = client.get(address, follow=True)
        assert reply.status_code == (404 if "nowhere" in address else 200), address
        assert set(reply.text) & set(CYRILLIC), address
        found |= dict.fromkeys(unmarked(texts_of(reply.text)), address)
    return found


def test_the_search_finds_a_sentence_that_was_never_marked():
    page = f'<p title="Nobody marked this">{translated("Marked")} Rossi</p><p>Tick up to four units, 3 kW</p>'
    assert unmarked(texts_of(page)) == {"Nobody marked this", "Tick up to four units"}


def test_no_template_has_words_outside_a_translation():
    found = {}
    for path in TEMPLATES:
        text = re.sub(r"\{% blocktranslate.*?endblocktranslate %\}", "", path.read_text(), flags=re.DOTALL)
        text = re.sub(r"\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}", " ", text)
        if path.name != "go_to_step.html":  # Attributes, with no tag around them.
            classes = {"colM", "row", "rows", "app-quotes", "guide"}
            found |= dict.fromkeys(latin_phrases(texts_of(text)) - NAMES - classes, path)
    assert found == {}


def test_scripts_hold_no_sentences():
    for path in (ROOT / "static").rglob("*.js"):
        code = re.sub(r"(?m)^\s*//.*", "", path.read_text())
        assert re.findall(r"""["'`][A-Z][a-z]+[ ."'`].*""", code) == [], path


@pytest.mark.usefixtures("shipped_db", "pseudo_language")
class TestInAnotherLanguage:
    def test_visitors_pages(self, client):
        client.post(unit_path("project_add"), {"quantity": 2})
        assert not unmarked_on(
            client,
            *("/", f"/?{EXAMPLES[-1].query}", "/nowhere/", "/project/", "/drive-lists/"),
            *(f"/results/?{urlencode(fields)}" for fields in (PASSING, DOUBTFUL, PASSING | {"output_torque_nm": 9e5})),
            unit_path("unit", FAILING),
            unit_path("datasheet", DOUBTFUL),
            f"/compare/?{urlencode(PASSING)}&unit={'~'.join(ROSSI)}",
            f"/check/?designation=R+V+100+UO2A/20&{urlencode(PASSING)}",
            *(f"/{page}/?{urlencode(PASSING)}" for page in ("engineering", "application-sheet")),
            *("/machines/", "/machines/lead-screw/", "/machines/hoist/?mass_kg=900&speed_m_s=0.1&diameter_mm=220"),
            *("/catalogues/", "/catalogues/bonfiglioli-ran/", "/catalogues/bonfiglioli-ran/ratings/"),
        )

    def test_a_drive_list_and_its_workbook(self, client):
        rows = b"output_torque_nm,output_speed_rpm\n300,70\n900000,70\n300,0\n"
        address = client.post("/drive-lists/", {"file": SimpleUploadedFile("1.csv", rows)})["Location"]
        assert not unmarked_on(client, address).keys() - {"csv"}
        link = re.search(r'href="([^"]*xlsx[^"]*)"', client.get(address).text)[1]
        book = load_workbook(BytesIO(client.get(link).getvalue()))
        cells = [cell for sheet in book for row in sheet.values for cell in row if isinstance(cell, str)]
        assert not unmarked([*book.sheetnames, *(cell for cell in cells if not cell.startswith("http"))])

    def test_staffs_pages(self, client, django_user_model):
        staff = client_in("admin")
        client.post(f"/engineering/?{urlencode(PASSING)}", ZOE)
        quote = draft_of(django_user_model.objects.get(), unit_line(DOUBTFUL), customer="Зоя")
        draft = revisions.start_draft(Family.objects.get(slug="bonfiglioli-ran"), "admin")
        revision = f"/admin/catalogue/revision/{draft.pk}"
        assert (
            unmarked_on(
                staff,
                *(
                    "/admin/quotes/quote/",
                    "/admin/quotes/request/",
                    "/admin/quotes/customer/",
                    "/admin/quotes/company/",
                ),
                *(admin_url(quote), admin_url(Request.objects.get())),
                *("/admin/catalogue/family/", f"/admin/catalogue/rating/?revision={draft.pk}"),
                *(f"{revision}/{page}/" for page in ("change", "review", "gaps")),
                f"/admin/catalogue/pricelist/{PriceList.objects.get().pk}/change/",
            )
            == {}
        )

    def test_a_quotes_pdf_and_emails(self, client, admin_user):
        copy = quote_copy(review(draft_of(admin_user, unit_line(DOUBTFUL, tag="1"), customer="Зоя")))
        front, *annex = pages_of(render_pdf(quote_document(copy)))
        # The copy's own words are English, and the layout's are not.
        stored = json.dumps(copy, ensure_ascii=False)
        assert not {
            word
            for word in re.findall(r"[A-Za-z]{3,}", " ".join([front, *annex]))
            if word.lower() not in stored.lower()
        }
        assert translated("Page {page} of {pages}").format(page=1, pages=1 + len(annex)) in front
        assert all(translated(word) in annex[0] for word in ("Status", "Demand", "Limit", "Review"))
        client.post(f"/engineering/?{urlencode(PASSING)}", ZOE)
        context = {"copy": copy, "sent": Request.objects.get()}
        assert not latin_phrases(render_to_string(f"quotes/{name}.txt", context) for name in ("letter", "notice"))

    def test_the_api_and_quote_copies_stay_english(self, client, admin_user):
        copy = quote_copy(review(draft_of(admin_user, unit_line(DOUBTFUL))))
        replies = [
            client.post("/api/v1/selections", DOUBTFUL, content_type="application/json"),
            client.post("/api/v1/selections", {"output_speed_rpm": 0}, content_type="application/json"),
            client.get("/api/v1/nowhere"),
        ]
        assert [reply.status_code for reply in replies] == [200, 422, 404]
        assert not set(json.dumps([copy, *(reply.json() for reply in replies)], ensure_ascii=False)) & set(CYRILLIC)
