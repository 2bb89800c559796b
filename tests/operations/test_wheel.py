"""The package as a user gets it, in an environment of its own. It installs from the package index."""

import re
import subprocess
import sys
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

from configurator.operations.installation import Installation
from tests.operations.visiting import WORM_QUERY, Browser, issue

pytestmark = pytest.mark.wheel
CHECKOUT = Path(__file__).parents[2]


def run(*command, cwd=CHECKOUT):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--outdir", folder)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("venv")
    run(sys.executable, "-m", "venv", folder)
    return folder / "bin"


def test_the_wheel_carries_every_file_of_the_product_and_no_other(wheel):
    def tracked(*folders):
        return run("git", "ls-files", "-co", "--exclude-standard", *folders).splitlines()

    bundled = {f"configurator/bundled/{name}" for name in tracked("fixtures", "static", "templates")}
    with ZipFile(wheel) as archive:
        carried = {name for name in archive.namelist() if ".dist-info/" not in name}
    assert carried == {*tracked("catalogue", "configurator"), *bundled}


def test_the_editable_install_has_no_bundled_copy():
    folders = {Path(folder) for folder in sys.path} | {CHECKOUT}
    assert [folder for folder in folders if (folder / "configurator/bundled").exists()] == []


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_install_serves_the_whole_product_from_any_folder(source, wheel, programs, tmp_path):
    run(programs / "pip", "uninstall", "--quiet", "--yes", "gearwright", cwd=tmp_path)
    run(programs / "pip", "install", wheel if source == "wheel" else f"git+{CHECKOUT.as_uri()}", cwd=tmp_path)
    home = {"HOME": str(tmp_path / "home"), "GEARWRIGHT_DATA_DIR": "", "PYTHONPATH": ""}
    site, admin = Installation(tmp_path / "anywhere", home, [programs / "gearwright"]), Browser()
    with site.serving() as server:
        assert admin.sign_in(server, re.search(r"only once: (\S+)", server.log.read_text())[1]).status == 302
        unit = f"rossi-a04/r-v_100_20/?{WORM_QUERY}"
        for path in ("/", f"/units/{unit}", f"/datasheets/{unit}", "/machines/", "/admin/", "/api/v1/docs"):
            page = admin.open(server, path)
            files = re.findall(r'"(/static/[^"]+)"', page.body.decode())
            assert (page.status, {server.request(file).status for file in files}) == (200, {200}), path
        quote = issue(server, site.run("api_token", "admin").strip()).json()
        pdf = server.request(f"{quote['customer_url'].partition(str(server.port))[2]}pdf/").body
    assert "R V 100 UO2A/20" in PdfReader(BytesIO(pdf)).pages[0].extract_text()
    assert (tmp_path / "home/.gearwright/gearwright.sqlite3").exists()
    assert list(site.folder.iterdir()) == []
