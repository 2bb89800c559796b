import pytest
from django.utils import translation

from tests.translation.pseudo import LANGUAGE, compile_into


@pytest.fixture(scope="session")
def _locale_folder(tmp_path_factory):
    compile_into(folder := tmp_path_factory.mktemp("locale"))
    return folder


@pytest.fixture
def pseudo_language(_locale_folder, settings, monkeypatch):
    settings.USE_I18N, settings.LOCALE_PATHS = True, [_locale_folder]
    # Django chooses once a process whether it translates at all.
    monkeypatch.setattr(translation, "_trans", type(translation._trans)())
    with translation.override(LANGUAGE, deactivate=True):
        yield
