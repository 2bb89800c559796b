import pytest
from django.contrib.auth.models import Permission, User
from django.test import Client

from configurator.quotes.issuing import issue
from configurator.quotes.models import Quote, Request
from tests.catalogue.staff import staff_user
from tests.quotes.selling import COMMISSIONING, CONTACT, admin_url, draft_of, form_on


@pytest.fixture
def issued(user):
    return issue(draft_of(user, COMMISSIONING), user)


@pytest.fixture
def routes(user, issued):
    """The addresses that read, and those that write."""
    draft, sent = draft_of(user, COMMISSIONING), Request.objects.create(kind="quote", **CONTACT)
    reading = [admin_url(quote, page) for quote in (draft, issued) for page in ("change", "preview", "document", "pdf")]
    reading += [admin_url(sent), admin_url(draft.customer), "/admin/quotes/quote/add/"]
    reading += [f"/admin/quotes/{model}/" for model in ("quote", "request", "customer", "company")]
    writing = [admin_url(issued, page) for page in ("outcome", "link", "revise")] + [admin_url(draft, "issue")]
    return reading, writing + [admin_url(sent, page) for page in ("make_quote", "close", "reopen")]


def signed_in(user):
    client = Client()
    client.force_login(user)
    return client


def test_a_colleague_reaches_everything_and_nobody_else_anything(routes, user):
    reading, writing = routes
    colleague = User.objects.create_user("colleague", is_staff=True)
    colleague.groups.set(user.groups.all())
    editor, visitor, colleague = signed_in(staff_user("publisher")), Client(), signed_in(colleague)
    for method, addresses in (("get", reading), ("post", writing)):
        for address in addresses:
            assert getattr(visitor, method)(address).url.startswith("/admin/login/"), address
            assert getattr(editor, method)(address).status_code == 403, address
            assert getattr(colleague, method)(address, follow=True).status_code == 200, address
    assert {colleague.get(address).status_code for address in writing} == {405}
    assert colleague.get("/admin/quotes/apitoken/").status_code == 403
    assert "new request" not in editor.get("/admin/").text


def test_someone_who_may_only_view_changes_nothing(sales, user):
    draft, reader = draft_of(user, COMMISSIONING), User.objects.create_user("reader", is_staff=True)
    reader.user_permissions.add(Permission.objects.get(codename="view_quote"))
    form = form_on(sales.get(admin_url(draft))) | {"reference": "Changed"}
    assert "5350.66" in signed_in(reader).post(admin_url(draft), form).text
    assert Quote.objects.get().reference == ""


def test_the_customers_link_is_long_private_and_revocable(client, sales, issued):
    def statuses(key):
        return {client.get(f"/quotes/{key}/{end}").status_code for end in ("", "pdf/")}

    old = issued.link_key
    assert len(old) >= 43
    assert "no-store" in client.get(f"/quotes/{old}/")["Cache-Control"]
    assert (statuses(old), statuses(old[:-1]), statuses(issued.pk), statuses(issued.number)) == ({200}, *[{404}] * 3)
    sales.post(admin_url(issued, "link"), {"shared": "no"})
    assert statuses(old) == statuses("") == {404}
    sales.post(admin_url(issued, "link"), {"shared": "yes"})
    assert (statuses(old), statuses(Quote.objects.get().link_key)) == ({404}, {200})


def test_a_draft_gets_no_link_and_no_api_pdf(sales, api, user):
    draft = draft_of(user, COMMISSIONING)
    sales.post(admin_url(draft, "link"), {"shared": "yes"})
    assert (Quote.objects.get().link_key, api.get(f"/api/v1/quotes/{draft.pk}/pdf").status_code) == ("", 404)
