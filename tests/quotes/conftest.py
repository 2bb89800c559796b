import pytest
from django.test import Client

from catalogue import revisions
from catalogue.models import Family
from tests.catalogue.staff import correct, staff_user
from tests.quotes.selling import Api


@pytest.fixture
def user(db):
    """With the role as the migrations leave it."""
    return staff_user("sales")


@pytest.fixture
def sales(user):
    client = Client()
    client.force_login(user)
    return client


@pytest.fixture
def api(user):
    return Api(user)


@pytest.fixture
def lower_ran(shipped_db):
    """A draft catalogue in which RAN 8/1 is rated 2.4 N·m, not 2.5."""
    draft = revisions.start_draft(Family.objects.get(slug="bonfiglioli-ran"), "tester")
    correct(draft)
    return draft
