import pytest
from django.apps import apps
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.models.signals import post_migrate
from hypothesis import HealthCheck, settings

from catalogue.shipped import load_shipped
from tests.catalogue.staff import create_roles

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup):
    """A test that commits empties the database afterwards. Put back the roles, so that tests may run in any order."""
    post_migrate.connect(create_roles, sender=apps.get_app_config("quotes"))


@pytest.fixture(scope="session")
def _loaded_rows():
    return {}


@pytest.fixture
def shipped_db(db, _loaded_rows):
    """The database with the shipped catalogues published and the example prices in force.

    They are imported once a session; later tests get a copy of the rows, which is many times quicker.
    """
    models = list(apps.get_app_config("catalogue").get_models())
    tables = [connection.ops.quote_name(model._meta.db_table) for model in models if not model._meta.proxy]
    with transaction.atomic(), connection.cursor() as cursor:
        if not _loaded_rows:
            load_shipped()
            for table in tables:
                cursor.execute(f"SELECT * FROM {table}")
                _loaded_rows[table] = cursor.fetchall()
            return
        for table, rows in _loaded_rows.items():
            if connection.vendor == "postgresql":
                with cursor.copy(f"COPY {table} FROM STDIN") as copy:
                    for row in rows:
                        copy.write_row(row)
            elif rows:
                cursor.executemany(f"INSERT INTO {table} VALUES ({', '.join(['%s'] * len(rows[0]))})", rows)
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("django_db") or {"db", "transactional_db"} & set(item.fixturenames):
            item.add_marker("database")
