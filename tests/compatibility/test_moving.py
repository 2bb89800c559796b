"""Each kind of row, on a made-up package."""

import pickle
import runpy
import sys
from importlib import import_module
from unittest.mock import patch

import pytest

from catalogue.moved.importer import keep_old_names

FILES = {
    "__init__.py": "",
    "stayed.py": """
kept = 1
class Shaft:
    diameter = 20
    def radius(self): return self.diameter / 2
""",
    "floor/__init__.py": "",
    "floor/__main__.py": "ran = __name__",
    "floor/gears.py": """
TEETH = 25
class Gear: pass
def teeth(): return TEETH
def girth(shaft): return 3 * shaft.diameter
""",
    "floor/split.py": "from works.floor.gears import teeth",
}
TABLE = {
    "works.attic": "works.floor",
    "works.attic.split:COUNT": "works.floor.gears:TEETH",
    "works.cogs": "works.attic.gears",
    "works.stayed:Cog": "works.floor.gears:Gear",
    "works.stayed:Shaft.around": "works.floor.gears:girth",
    "works.stayed:Shaft.half": "works.stayed:Shaft.radius",
    "works.stayed:Shaft.width": "works.stayed:Shaft.diameter",
    "works.stayed:TEETH": "works.floor.gears:TEETH",
    "works.stayed:retained": "works.stayed:kept",
}


@pytest.fixture(autouse=True)
def _works(tmp_path, monkeypatch):
    for name, source in FILES.items():
        (path := tmp_path / "works" / name).parent.mkdir(exist_ok=True)
        path.write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    finder = keep_old_names(TABLE)
    yield
    sys.meta_path.remove(finder)
    for name in [name for name in sys.modules if name.partition(".")[0] == "works"]:
        del sys.modules[name]


@pytest.mark.parametrize(
    "statement",
    [
        "import works.cogs; found = works.cogs.Gear",
        "import works; found = works.cogs.Gear",
        "import works.attic.gears as gears; found = gears.Gear",
        "from works import cogs; found = cogs.Gear",
        "from works.attic import gears; found = gears.Gear",
        "from works.attic.gears import Gear as found",
        "from works.stayed import Cog as found",
        "from works.stayed import *; found = kept and Cog",
    ],
)
def test_every_form_of_import_gives_the_one_object(statement):
    exec(statement, scope := {})
    gears = import_module("works.floor.gears")
    assert scope["found"] is gears.Gear
    assert gears.__name__ == gears.__spec__.name == "works.floor.gears"


@pytest.mark.parametrize(
    "path", ["works.cogs.TEETH", "works.attic.gears.TEETH", "works.stayed.TEETH", "works.attic.split.COUNT"]
)
def test_a_patch_of_an_old_path_reaches_the_code_and_is_undone(path, monkeypatch):
    teeth = import_module("works.floor.gears").teeth
    with patch(path, 150):
        assert teeth() == 150
    assert teeth() == 25
    with monkeypatch.context() as patches:
        patches.setattr(path, 150)
        assert teeth() == 150
    assert teeth() == 25


def test_a_renamed_attribute_is_read_and_written():
    stayed = import_module("works.stayed")
    shaft = stayed.Shaft()
    shaft.width = 30
    assert (stayed.Shaft.width, shaft.diameter, shaft.half(), shaft.around(), stayed.retained) == (20, 30, 15, 90, 1)


def test_a_moved_package_runs_as_a_program():
    assert runpy.run_module("works.attic", run_name="__main__")["ran"] == "__main__"


def test_an_old_pickle_opens():
    assert pickle.loads(b"cworks.stayed\nCog\n.") is import_module("works.floor.gears").Gear


def test_a_new_home_is_not_imported_until_it_is_needed():
    import_module("works.stayed")
    assert "works.floor" not in sys.modules


@pytest.mark.parametrize("statement", ["import works.attic.nothing", "from works.stayed import nothing"])
def test_a_name_that_never_was_is_still_an_error(statement):
    with pytest.raises(ImportError, match="nothing"):
        exec(statement)
