from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import Group
from django.db.models import F
from django.test import Client
from django.urls import reverse

from catalogue.models import Change, PriceList, Rating
from tests.catalogue.conftest import client_of
from tests.catalogue.staff import PASSWORD, create_roles, ran_8, rows_url, staff_user, text_of, url

ROLES = ["sales", "editor", "publisher"]


@pytest.mark.parametrize("role", ["visitor", *ROLES])
def test_each_role_reaches_what_it_should_and_no_more(ran, draft, role):
    client = Client() if role == "visitor" else client_of(role)
    prices = PriceList.objects.get()
    least_role = [
        *(("sales", "get", url(draft, page)) for page in ("change", "review", "gaps", "factor_tables", "export")),
        *(("sales", "get", url(subject)) for subject in (ran, ran.live, prices, ran_8(draft))),
        ("sales", "get", rows_url(Rating, draft)),
        ("sales", "post", url(draft, "try_draft")),
        ("editor", "get", reverse("admin:catalogue_change_changelist")),
        ("editor", "get", url(draft, "import_files")),
        ("editor", "get", rows_url(Rating, draft, "add")),
        *(("editor", "post", url(subject)) for subject in (draft, ran_8(draft))),
        ("editor", "post", url(ran, "start_draft")),
        ("editor", "post", url(draft, "discard")),
        ("editor", "post", url(prices, "copy")),
        ("publisher", "post", url(ran)),
        ("publisher", "post", url(ran, "take_offline")),
        ("publisher", "post", url(ran.live, "make_live")),
        ("publisher", "post", url(draft, "publish")),
        ("publisher", "post", url(prices, "publish")),
        ("publisher", "post", url(prices, "withdraw")),
    ]
    for least, method, address in least_role:
        reply = getattr(client, method)(address, {"stamp": "0" * 32} if method == "post" else None)
        if role == "visitor":
            assert reply.url.startswith("/admin/login/"), address
        else:
            assert reply.status_code in ((200, 302) if ROLES.index(role) >= ROLES.index(least) else (403,)), address


def test_a_link_never_changes_anything(ran, draft, publisher):
    for address in (url(draft, "publish"), url(draft, "discard"), url(ran, "take_offline"), url(ran, "start_draft")):
        assert publisher.get(address).status_code == 405


def test_the_migration_makes_the_roles(db):
    Group.objects.all().delete()
    create_roles()
    assert list(Group.objects.filter(permissions__codename="publish_revision").values_list("name")) == [("publisher",)]
    assert Group.objects.count() == 3


def test_the_log_cannot_be_edited(ran, admin_client):
    entry = Change.objects.first()
    assert [admin_client.post(url(entry, page), {"post": "yes"}).status_code for page in ("change", "delete")] == [
        403
    ] * 2


def test_five_wrong_passwords_lock_one_account_for_a_while(db):
    def log_in(name, password=PASSWORD):
        return Client().post(reverse("admin:login"), {"username": name, "password": password})

    staff_user("editor")
    staff_user("sales")
    assert [log_in("editor", "wrong").status_code for _ in range(5)] == [200] * 4 + [429]
    assert "Too many failed logins" in text_of(log_in("editor"))
    assert log_in("sales").status_code == 302
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert log_in("editor").status_code == 302
