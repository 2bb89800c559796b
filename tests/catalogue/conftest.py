import shutil

import pytest
from django.conf import settings
from django.test import Client

from catalogue import revisions
from catalogue.models import Family
from catalogue.shipped import load_shipped
from tests.catalogue.staff import staff_user


@pytest.fixture(scope="session")
def ran_folder(tmp_path_factory):
    """Shipped files with the RAN family alone, which is small."""
    folder, shipped = tmp_path_factory.mktemp("fixtures"), settings.CATALOGUE_FIXTURES_DIR
    shutil.copytree(shipped / "bonfiglioli-ran", folder / "bonfiglioli-ran")
    lines = (shipped / "families.csv").read_text().splitlines(keepends=True)
    (folder / "families.csv").write_text(
        "".join(line for line in lines if line.startswith(("slug", "bonfiglioli-ran")))
    )
    return folder


@pytest.fixture
def ran(db, settings, ran_folder):
    settings.CATALOGUE_FIXTURES_DIR = ran_folder
    load_shipped()
    return Family.objects.get()


@pytest.fixture
def draft(ran):
    return revisions.start_draft(ran, "tester")


def client_of(role):
    client = Client()
    client.force_login(staff_user(role))
    return client


@pytest.fixture
def editor(db):
    return client_of("editor")


@pytest.fixture
def publisher(db):
    return client_of("publisher")


@pytest.fixture
def sales(db):
    return client_of("sales")
