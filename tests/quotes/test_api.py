from io import StringIO

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.api.quote_schemas import EXAMPLE, IssuedQuote
from configurator.quotes.models import ApiToken, Customer, IssuedCopy, NumberSeries, Quote
from tests.catalogue.staff import staff_user, text_of
from tests.quotes.selling import COMMISSIONING, DESIGNATION, DOUBTFUL, FAILING, PASSING, Api, pages_of

UNIT = {"designation": DESIGNATION, "quantity": 1, "application": PASSING}


def stored():
    return [model.objects.count() for model in (Quote, Customer, IssuedCopy, NumberSeries)]


def test_the_same_amounts_in_the_api_the_page_and_the_pdf(api, client):
    response = api.quote(COMMISSIONING, currency="EUR", tax_pct="22")
    reply = response.json()
    assert response.status_code == 201
    assert (reply["net"], reply["tax"], reply["total"]) == ("5350.66", "1177.15", "6527.81")
    assert reply["number"] == f"Q-{timezone.localdate().year}-0001"
    for text in (text_of(client.get(reply["customer_url"])), *pages_of(api.get(reply["pdf_url"]).content)):
        assert "Net 5350.66 Tax, 22 % 1177.15 Total, EUR 6527.81" in text
        assert "EXAMPLE" not in text


def test_the_documented_example_is_issued_in_the_documented_shape(api, shipped_db):
    reply = api.post("/api/v1/quotes", EXAMPLE, content_type="application/json").json()
    assert reply.keys() == IssuedQuote.model_validate(reply).model_dump().keys()
    assert (reply["lines"][1]["designation"], reply["lines"][1]["verdict"]) == (DESIGNATION, "pass")
    assert reply["example_prices"] is True
    assert "201" in api.get("/api/v1/openapi.json").json()["paths"]["/api/v1/quotes"]["post"]["responses"]


@pytest.mark.parametrize(
    ("currency", "price", "amounts"),
    [
        ("JPY", "100.5", ["302", "30", "332"]),
        ("kwd", "1.250", ["3.750", "0.375", "4.125"]),
        ("USD", 0.1, ["0.30", "0.03", "0.33"]),
    ],
)
def test_typed_prices_need_no_price_list(api, currency, price, amounts):
    reply = api.quote({"description": "Oil", "quantity": 3, "unit_price": price}, currency=currency, tax_pct=10).json()
    assert [reply[name] for name in ("net", "tax", "total")] == amounts


@pytest.mark.parametrize(
    ("line", "fields", "path", "cause"),
    [
        (UNIT | {"application": FAILING}, {}, "designation", "against a limit of 730"),
        (UNIT | {"application": FAILING, "sign_off": "Fine"}, {}, "designation", "does not hold"),
        (UNIT | {"application": PASSING | {"output_speed_rpm": 20}}, {}, "designation", "Output speed"),
        (UNIT | {"application": PASSING | {"atex": "2GD"}}, {}, "designation", "ATEX"),
        (UNIT | {"application": DOUBTFUL}, {}, "sign_off", "Ambient"),
        (UNIT | {"application": DOUBTFUL, "sign_off": " "}, {}, "sign_off", "Ambient"),
        (UNIT | {"designation": "R V 99 UO2A/20"}, {}, "designation", "No unit"),
        (UNIT | {"application": PASSING | {"torque": 1}}, {}, "application.torque", "no such field"),
        (UNIT | {"application": None}, {}, "application", "application"),
        (UNIT | {"quantity": 1.5}, {}, "quantity", "whole number"),
        (UNIT, {"currency": "USD"}, "unit_price", "no list price in USD"),
        ({"description": "Freight"}, {}, "unit_price", "no price"),
    ],
)
def test_a_line_that_cannot_be_issued_is_named_and_nothing_is_stored(api, shipped_db, line, fields, path, cause):
    response = api.quote(COMMISSIONING, line, **fields)
    [(where, [message])] = response.json()["errors"].items()
    assert (response.status_code, where) == (422, f"lines[1].{path}")
    assert message.startswith("Line 2")
    assert cause in message
    assert stored() == [0, 0, 0, 0]


@pytest.mark.parametrize(
    ("line", "fields", "path"),
    [
        ({"quantity": 0}, {}, "lines[0].quantity"),
        ({"quantity": True}, {}, "lines[0].quantity"),
        ({"unit_price": "-1"}, {}, "lines[0].unit_price"),
        ({"unit_price": "NaN"}, {}, "lines[0].unit_price"),
        ({"unit_price": "1e12"}, {}, "lines[0].unit_price"),
        ({"discount_pct": 101}, {}, "lines[0].discount_pct"),
        ({"description": "a\x00b"}, {}, "lines[0].description"),
        ({"description": "a\ud800"}, {}, "lines[0].description"),
        ({"description": "a\n" * 13}, {}, "lines[0].description"),
        ({"discount": 4}, {}, "lines[0].discount"),
        ({}, {"currency": "EUX"}, "currency"),
        ({}, {"tax": 22}, "tax"),
        ({}, {"customer": {"name": ""}}, "customer.name"),
        ({}, {"customer": "Example Ltd"}, "customer"),
        ({}, {"lines": []}, "lines"),
        ({}, {"lines": [COMMISSIONING] * 501}, "lines"),
    ],
)
def test_bad_input_is_named(api, line, fields, path):
    response = api.quote(COMMISSIONING | line, **fields)
    assert (response.status_code, list(response.json()["errors"])) == (422, [path])


ODD = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=12),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(max_size=4), inner, max_size=2),
    max_leaves=3,
)


@settings(max_examples=120)
@given(
    st.sampled_from([*COMMISSIONING, *UNIT, "sign_off", "tag"]), st.sampled_from([*EXAMPLE, "valid_days", "units"]), ODD
)
def test_odd_values_are_issued_or_refused(api, in_line, in_quote, value):
    for response in (api.quote(COMMISSIONING | {in_line: value}), api.quote(COMMISSIONING, **{in_quote: value})):
        assert response.status_code in (201, 422)
    assert not IssuedCopy.objects.filter(pdf=None).exists()


def test_a_signed_off_unit_is_marked_on_its_line_and_in_its_annex(api, shipped_db):
    reply = api.quote(UNIT | {"application": DOUBTFUL, "sign_off": "The maker confirms 45 °C."}).json()
    front, annex, *_ = pages_of(api.get(reply["pdf_url"]).content)
    assert reply["lines"][0]["verdict"] == "review"
    assert "Engineering review: signed off by sales" in front
    assert "The maker confirms 45 °C." in annex


def test_an_atex_design_in_the_designation_is_kept(api, shipped_db):
    plain = api.quote(UNIT).json()["lines"][0]
    atex = api.quote(UNIT | {"designation": f"{DESIGNATION} ATEX II 3 GD", "sign_off": "Seen"}).json()["lines"][0]
    assert "ATEX" in atex["designation"]
    assert float(atex["unit_price"]) > float(plain["unit_price"])


def test_a_repeat_returns_the_first_quote(api):
    first = api.quote(COMMISSIONING, key="order-7")
    again = api.quote(COMMISSIONING | {"quantity": 1}, key="order-7")
    assert (again.status_code, again.json(), again["Idempotent-Replayed"]) == (201, first.json(), "true")
    colleague = Api(User.objects.create_superuser("colleague"))
    others = [api.quote(COMMISSIONING), api.quote(COMMISSIONING), colleague.quote(COMMISSIONING, key="order-7")]
    assert [other.json()["number"][-4:] for other in others] == ["0002", "0003", "0004"]
    assert Customer.objects.count() == 1


def test_a_refused_request_does_not_use_up_its_key(api):
    assert api.quote({"description": "Freight"}, key="k").status_code == 422
    assert api.quote(COMMISSIONING, key="k").status_code == 201


def test_only_a_live_token_with_the_sales_role_counts(api, user, sales):
    pdf_url = api.quote(COMMISSIONING).json()["pdf_url"]

    def statuses(client):
        return {client.get(pdf_url).status_code, client.post("/api/v1/quotes", {}, "application/json").status_code}

    assert statuses(Client()) == statuses(sales) == statuses(Client(headers={"Authorization": "Bearer é"})) == {401}
    assert statuses(Api(staff_user("editor"))) == {403}
    assert statuses(api) == {200, 422}
    User.objects.filter(pk=user.pk).update(is_active=False)
    assert statuses(api) == {401}


def test_api_token_makes_the_first_admin_and_keeps_only_a_hash(shipped_db):
    out, err = StringIO(), StringIO()
    call_command("api_token", "admin", stdout=out, stderr=err)
    [token] = out.getvalue().split()
    assert ApiToken.user_of(token).is_superuser
    assert "password" in err.getvalue()
    assert token not in str(ApiToken.objects.values().get())
    for name, cause in (("nobody", "no user"), (staff_user("editor").username, "sales role")):
        with pytest.raises(CommandError, match=cause):
            call_command("api_token", name)


def test_links_have_the_public_host_behind_a_proxy_that_rewrites_it(api, settings):
    settings.PROXIES, settings.ALLOWED_HOSTS = 1, ["127.0.0.1", "gears.example.com"]
    api.defaults |= {"HTTP_HOST": "127.0.0.1:8000", "HTTP_X_FORWARDED_HOST": "gears.example.com"}
    reply = api.quote(COMMISSIONING, currency="EUR").json()
    assert [reply[link].split("/")[2] for link in ("customer_url", "pdf_url")] == ["gears.example.com"] * 2
