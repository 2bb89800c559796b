import socket
from urllib.parse import urlencode

import pytest
from django.test import Client

from configurator.quotes.issuing import issue
from configurator.quotes.models import Company, Customer, ProjectLine, Quote, Request
from tests.catalogue.staff import text_of
from tests.quotes.selling import CONTACT, DESIGNATION, DOUBTFUL, ROSSI, admin_url, form_on, pages_of, unit_path

pytestmark = pytest.mark.usefixtures("shipped_db")
MIXER = {"output_power_kw": 13, "output_speed_rpm": 45, "family": "bonfiglioli-a120"}


@pytest.fixture
def form(client):
    """A project of one line, ready to be sent."""
    page = client.post(unit_path("project_add"), {"quantity": 2, "tag": "M1"}, follow=True)
    return form_on(page) | CONTACT | {"send": "1"}


@pytest.fixture
def smtp(settings):
    settings.EMAIL_URL = "smtp://127.0.0.1"
    Company.objects.create(pk=1, email="sales@example.com")


def test_a_project_is_sent_once_with_its_last_changes(client, form, mailoutbox):
    form[f"line-{ProjectLine.objects.get().pk}-quantity"] = "3"
    pages = [client.post("/project/", form, follow=True) for _ in range(2)]
    sent = Request.objects.get()
    assert all(f"Its reference is {sent}" in text_of(page) for page in pages)
    assert list(sent.lines.values_list("designation", "quantity", "tag")) == [(DESIGNATION, 3, "M1")]
    assert (ProjectLine.objects.count(), mailoutbox) == (0, [])


@pytest.mark.parametrize("fault", [{"email": "ada"}, {"name": ""}, {"name": "Ada\nBcc: x@example.com"}])
def test_a_faulty_form_loses_nothing(client, form, fault):
    page = client.post("/project/", form | fault | {"message": "By March"})
    assert "Not sent yet" in text_of(page)
    assert (form_on(page)["message"], ProjectLine.objects.count(), Request.objects.count()) == ("By March", 1, 0)


def test_an_empty_project_is_not_sent(client):
    assert "nothing to send" in text_of(client.post("/project/", CONTACT | {"send": "1"}))
    assert not Request.objects.exists()


def test_sales_get_a_notice(client, form, smtp, mailoutbox):
    client.post("/project/", form | {"company": "Łódź & <Sons>"})
    [mail], sent = mailoutbox, Request.objects.get()
    assert (mail.to, mail.reply_to, sent.notice) == (["sales@example.com"], ["ada@example.com"], "sent")
    for part in ("Łódź & <Sons>", f"2 × {DESIGNATION} (M1)", admin_url(sent)):
        assert part in mail.body


def test_a_mail_server_that_never_answers_loses_nothing(client, sales, form, smtp, settings):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        settings.EMAIL_BACKEND, settings.EMAIL_TIMEOUT = "django.core.mail.backends.smtp.EmailBackend", 0.05
        settings.EMAIL_HOST, settings.EMAIL_PORT = silent.getsockname()
        assert "We have your request" in client.post("/project/", form, follow=True).text
    page = text_of(sales.get(admin_url(Request.objects.get())))
    assert "The email notice failed" in page
    assert DESIGNATION in page


def test_a_referral_goes_to_engineering_with_its_sheet(client, sales):
    client.post(f"/engineering/?{urlencode(MIXER)}", CONTACT)
    sent = Request.objects.get()
    [sheet] = pages_of(sales.get(f"/requests/{sent.pk}/sheet/pdf/").content)
    assert sent.kind == "engineering"
    for part in ("13 kW", "2759 N·m", "ada@example.com"):  # 9550 × 13 / 45
        assert part in sheet
    assert "Output power 13 kW" in text_of(sales.get(admin_url(sent)))


def test_a_review_unit_goes_to_engineering_with_its_doubts(client):
    client.post(f"/engineering/?{urlencode(DOUBTFUL | {'family': ROSSI[0], 'key': ROSSI[1]})}", CONTACT)
    sent = Request.objects.get()
    sheet = text_of(client.get(f"/requests/{sent.pk}/sheet/"))
    assert sent.lines.get().designation == DESIGNATION
    assert f"Unit to review: {DESIGNATION}" in sheet
    assert "45 °C is outside 0 to 40 °C" in sheet


def test_only_the_sender_reaches_a_request(client):
    address = client.post(f"/engineering/?{urlencode(MIXER)}", CONTACT).url
    for path in (address, f"{address}sheet/", f"{address}sheet/pdf/"):
        assert (client.get(path).status_code, Client().get(path).status_code) == (200, 404)


def test_one_click_makes_the_quote_and_issuing_clears_the_inbox(client, sales, user, form):
    known = Customer.objects.create(name="Example Mills", contact="Ada Buyer", email="ada@example.com", tax_id="GB1")
    client.post("/project/?units=us", form)
    sent = Request.objects.get()
    assert "1 new request" in text_of(sales.get("/admin/"))
    for _ in range(2):
        assert sales.post(admin_url(sent, "make_quote")).url == admin_url(Quote.objects.get())
    quote = Quote.objects.get()
    assert (quote.customer, quote.units, quote.lines.get().quantity, quote.lines.get().tag) == (known, "us", 2, "M1")
    issue(quote, user)
    assert "0 new requests" in text_of(sales.get("/admin/"))


def test_requests_are_searched_closed_and_reopened(client, sales, form):
    client.post("/project/", form)
    sent = Request.objects.get()
    assert list(sales.get("/admin/quotes/request/", {"q": "UO2A"}).context["cl"].result_list) == [sent]
    sales.post("/admin/quotes/request/?q=UO2A", {"action": "close_all", "_selected_action": sent.pk})
    assert Request.objects.get().status == "closed"
    for page, status in (("reopen", "new"), ("close", "closed")):
        sales.post(admin_url(sent, page))
        assert Request.objects.get().status == status
