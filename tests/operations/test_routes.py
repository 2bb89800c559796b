import re

import pytest
from django.db import transaction

from tests.operations.addresses import Addresses, all_routes, client_in
from tests.operations.expected_access import EXPECTED, ROLES

NAMED = {name: pattern for name, pattern in all_routes() if name}
INLINE_SCRIPT = re.compile(
    r'<script(?![^>]*\s(?:src=|type="application/json"))|<\w+[^<>]*\s(?:on\w+=|href="javascript:)'
)
POST_FORM = re.compile(r'<form\b[^>]*method="post".*?</form>', re.DOTALL | re.IGNORECASE)
TOKEN = "t" * 32


@pytest.fixture
def addresses(shipped_db):
    made = Addresses()
    return {name: made.of(name, pattern) for name, pattern in NAMED.items()}


def test_every_route_has_an_expectation():
    assert NAMED.keys() == EXPECTED.keys()
    unnamed = {pattern.lookup_str for name, pattern in all_routes() if not name}
    assert unnamed == {"django.views.generic.base.RedirectView", "django.contrib.admin.sites.AdminSite.catch_all_view"}


def tried(client, method, address, **fields):
    """The reply, with whatever the request changed taken back."""
    cookies = client.cookies.copy()
    with transaction.atomic():
        reply = client.post(address, fields) if method == "post" else client.get(address)
        transaction.set_rollback(True)
    client.cookies = type(client.cookies)(cookies)
    return reply


def let_in(reply):
    assert reply.status_code < 500
    return reply.status_code not in (401, 403, 404, 405) and not reply.get("Location", "").startswith("/admin/login/")


@pytest.mark.parametrize("role", ROLES)
def test_each_role_reaches_what_it_should_and_no_more(addresses, role):
    client, reached = client_in(role, enforce_csrf_checks=True), set()
    client.cookies["csrftoken"] = TOKEN
    for name, address in addresses.items():
        reply = tried(client, "get", address)
        if not let_in(reply):
            reply = tried(client, "post", address, csrfmiddlewaretoken=TOKEN, stamp="0" * 32)
        if let_in(reply):
            reached.add(name)
        assert "script-src 'self'" in reply["Content-Security-Policy"].split("; "), address
        if reply["Content-Type"].startswith("text/html"):
            assert not INLINE_SCRIPT.search(reply.text), address
            assert all("csrfmiddlewaretoken" in form for form in POST_FORM.findall(reply.text)), address
    assert reached == {name for name, who in EXPECTED.items() if role in who}


def test_no_route_takes_a_signed_in_post_without_its_csrf_token(addresses):
    client = client_in("admin", enforce_csrf_checks=True)
    replies = {name: client.post(address) for name, address in addresses.items()}
    exempt = {name for name, reply in replies.items() if "This form has expired" not in reply.text}
    # These never look at the session.
    assert exempt == {"api:selections", "api:quotes", "api:quote_pdf"}
    assert {replies[name].status_code for name in replies.keys() - exempt} == {403}
