import pytest

from catalogue.general.drafts import new_family
from catalogue.importing.store import store
from tests.catalogue.conftest import editor, publisher, ran, ran_folder, sales
from tests.catalogue.printed import EXAMPLE_ANSWERS, example_files, read
from tests.catalogue.staff import load

__all__ = ["editor", "publisher", "ran", "ran_folder", "sales"]


@pytest.fixture(scope="session")
def example_plan():
    return read(*example_files(), answers=EXAMPLE_ANSWERS).plan


@pytest.fixture
def imported(db, example_plan):
    """The draft of docs/example-range, with no step answered but by its files."""
    draft = new_family("acme-kx", "Acme", "Acme KX", "tester")
    store(example_plan, draft, "tester", "the example range")
    return draft


@pytest.fixture
def draft(imported):
    load(imported, "table,key,value\nambient,min,-10\nambient,max,40", "factors.csv")
    imported.refresh_from_db()
    return imported
