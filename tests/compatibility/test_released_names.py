"""A failure here wants the name back, or a row in catalogue/moved/table.py."""

import ast
import inspect
import subprocess
import sys
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from pkgutil import resolve_name

import pytest
from django.utils.module_loading import import_string

from catalogue.moved.table import MOVED
from tests.compatibility.released_names import PACKAGES, released

CHECKOUT = Path(__file__).parents[2]
SETTINGS_PATHS = [
    "configurator.middleware.compression.Compression",
    "configurator.middleware.proxy.behind_proxy",
    "configurator.middleware.rate_limits.RateLimits",
    "configurator.middleware.size_limits.size_limits",
    "configurator.operations.postgresql.base.DatabaseWrapper",
    "configurator.problems.OutageInOneLine",
    "configurator.problems.bad_request",
    "configurator.problems.not_found",
    "configurator.problems.server_error",
    "configurator.problems.stale_form",
    "configurator.staticfiles.HashedStorage",
    "configurator.staticfiles.PlotlyFinder",
    "configurator.templatetags.gearwright.register",
    "configurator.wsgi.application",
]


def holds(module, name):
    top, _, member = name.partition(".")
    if not hasattr(module, top):
        return False
    owner = getattr(module, top)
    if not member or hasattr(owner, member) or member in getattr(owner, "declared_fields", ()):
        return True
    # A field without a default, or a descriptor that answers only on an instance.
    return any(member in {*vars(base), *inspect.get_annotations(base)} for base in getattr(owner, "__mro__", ()))


def missing(modules):
    for name, names in modules.items():
        try:
            module = import_module(name)
        except ModuleNotFoundError:
            yield name
        else:
            yield from (f"{name}:{each}" for each in sorted(names) if not holds(module, each))


def test_every_released_name_still_imports():
    modules = released()
    assert "State.link" in modules["configurator.wizard.state"]
    assert list(missing(modules)) == []


def test_a_dropped_name_would_be_noticed():
    modules = {"configurator.gone": set(), "configurator.wizard.state": {"State", "State.gone", "gone"}}
    expected = ["configurator.gone", "configurator.wizard.state:State.gone", "configurator.wizard.state:gone"]
    assert list(missing(modules)) == expected


@pytest.mark.parametrize("path", SETTINGS_PATHS)
def test_a_released_settings_path_still_imports(path):
    assert import_string(path)


@pytest.mark.parametrize("module", ["configurator", "catalogue.envelope"])
def test_a_released_package_still_runs(module):
    assert find_spec(f"{module}.__main__").loader.get_code(f"{module}.__main__")


def test_each_old_name_gives_the_very_same_object():
    for old, new in MOVED.items():
        if "." in old.partition(":")[2]:
            assert holds(import_module(new.partition(":")[0]), new.partition(":")[2]), new
        else:
            assert resolve_name(old) is resolve_name(new), old


def test_no_row_hides_a_file():
    paths = [CHECKOUT.joinpath(*old.split(".")) for old in MOVED if ":" not in old]
    assert [path for path in paths if path.with_suffix(".py").exists() or (path / "__init__.py").exists()] == []


@pytest.mark.parametrize("first", ["import configurator.secret as old", "from configurator import secret as old"])
def test_an_old_name_may_be_a_programs_first_import(first):
    code = f"{first}; print(old.__name__)"
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=CHECKOUT, text=True)
    assert printed == "configurator.operations.secret\n"


def names_used(path):
    for node in ast.walk(ast.parse(path.read_text())):
        match node:
            case ast.Import():
                yield from (alias.name for alias in node.names)
            case ast.ImportFrom():
                yield from (f"{node.module}.{alias.name}" for alias in node.names)
            case ast.Constant(value=str(text)):
                yield from (word for word in text.split() if word.startswith(PACKAGES))


def test_the_project_itself_uses_only_the_new_names():
    old = tuple(f"{name.replace(':', '.')}." for name in MOVED)
    exempt = {"moved", "compatibility", "migrations"}
    paths = (path for folder in (*PACKAGES, "tests") for path in (CHECKOUT / folder).rglob("*.py"))
    ours = [path for path in paths if not exempt & set(path.relative_to(CHECKOUT).parts)]
    assert [f"{path}: {name}" for path in ours for name in names_used(path) if f"{name}.".startswith(old)] == []
