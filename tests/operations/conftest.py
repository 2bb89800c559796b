"""Real installations. Without PostgreSQL's programs its tests skip, except in CI, where they fail."""

import os
import shutil

import pytest

from configurator.operations.installation import Installation
from tests.cluster import programs, running_cluster
from tests.operations.visiting import PASSWORD

SET_UP = f"""
from django.contrib.auth.models import User
from configurator.operations.first_run import collect_static_files, set_up_database
set_up_database()
collect_static_files()
print(User.objects.create_superuser("admin", password={PASSWORD!r}).pk)
"""


def cluster_or_skip():
    if programs() is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("PostgreSQL's server programs are not installed.")
    return running_cluster()


@pytest.fixture(scope="session")
def cluster():
    with cluster_or_skip() as running:
        yield running


@pytest.fixture(scope="session")
def _set_up_folder(tmp_path_factory):
    site = Installation(tmp_path_factory.mktemp("set-up"))
    site.evaluate(SET_UP)
    return site.folder


@pytest.fixture
def new_site(_set_up_folder, tmp_path):
    """Makes a data folder with static files collected and the shipped catalogues in SQLite. All share one key."""
    return lambda name="site", **variables: Installation(shutil.copytree(_set_up_folder, tmp_path / name), variables)


@pytest.fixture(scope="session")
def _set_up_database(cluster, _set_up_folder):
    url = cluster.new_database()
    Installation(_set_up_folder, {"DATABASE_URL": url}).evaluate(SET_UP)
    return url.rpartition("/")[2]


@pytest.fixture
def database_url(cluster, _set_up_database):
    """A PostgreSQL database with the shipped catalogues and an admin."""
    return cluster.new_database(template=_set_up_database)
