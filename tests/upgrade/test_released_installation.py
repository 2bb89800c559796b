"""Restores and starts an installation that release 1.0 wrote. `released/README.md` says what is in it."""

import json
from pathlib import Path
from zipfile import ZipFile

import pytest

from configurator.operations.installation import Installation
from tests.operations.conftest import cluster_or_skip

BACKUP = Path(__file__).parent / "released" / "backup-1.0.zip"
IMPORT = f"import sys; sys.path.append({str(Path(__file__).parents[2])!r}); from tests.upgrade import probe\n"

pytestmark = pytest.mark.processes


def upgraded(site):
    site.run("restore", BACKUP)
    site.evaluate(f"{IMPORT}probe.renew_dates()")
    with site.serving(workers=1) as server:
        started = server.log.read_text()
    return site.evaluate(f"{IMPORT}probe.probe()") | {"started": started}


@pytest.fixture(scope="module", params=["sqlite", "postgresql"])
def found(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("upgraded")
    if request.param == "sqlite":
        return upgraded(Installation(folder))
    with cluster_or_skip() as cluster:
        return upgraded(Installation(folder, {"DATABASE_URL": cluster.new_database()}))


def test_staffs_revisions_stay_live_and_every_page_opens(found):
    assert {slug for slug, who in found["live"].items() if who == "admin"} == {
        "rossi-a04",
        "bonfiglioli-kr",
        "own-worm",
    }
    assert found["statuses"] == [200]


def test_staff_are_told_what_each_revision_lacks(found):
    lacks = found["lacks"]
    assert "12 rows are missing" in lacks["bonfiglioli-kr"]["Factor table continuous_rpm"]
    assert "1 row is out of date" in lacks["bonfiglioli-kr"]["Adapters"]
    assert "82 rows are missing" in lacks["bonfiglioli-ran"]["Gearmotors"]
    assert {"Angle loads", "Options"} <= lacks["rossi-a04"].keys()
    assert any("explosive atmosphere" in lack for lack in lacks["own-worm"].values())
    for lack in (lack for family in lacks.values() for lack in family.values()):
        assert lack in found["started"]
        assert lack.partition(": ")[2] in found["home"]


def test_a_lack_gives_review_until_the_new_rows_are_taken(found):
    assert (found["steady"], found["steady_afterwards"]) == ("review", "pass")


def test_taking_the_new_rows_leaves_only_staffs_own_edit(found):
    assert list(found["taken"].values()) == [{"ratings": "1 changed"}] * 3
    assert found["lacks_afterwards"].keys() == {"own-worm", "bonfiglioli-ran"}


def test_staffs_price_list_is_said_to_lack_the_new_motors(found):
    [lack] = found["lacks_afterwards"]["bonfiglioli-ran"].values()
    assert "motor 90S 4-pole" in lack
    assert "112M" not in lack
    assert found["new_motor_example_prices"] == 1


def test_the_open_quotes_that_are_judged_more_harshly_are_listed(found):
    assert found["harsher"] == {
        "borrowed ATEX": [[2, "pass", "review"]],
        "new doubt": [[1, "review", "review"]],
        "accepted": [[1, "pass", "review"]],
        "doubtful draft": [[1, "", "review"]],
    }
    assert "now judged more harshly: 4 " in found["started"]
    assert "4 open quotes are now judged more harshly" in found["home"]
    assert "no rules for ATEX designs" in found["list"]


def test_sign_offs_and_designations_still_hold(found):
    assert found["signed"] == [True, True, False]
    assert found["read_back"] == ["r-v_100_20", "r-v_100_20", "ow_60_20"]


def test_a_stored_drive_list_is_sized_again(found):
    assert found["drive"] == "review"


def test_issued_quotes_do_not_change(found):
    with ZipFile(BACKUP) as backup:
        rows = map(json.loads, backup.read("quotes_issuedcopy.jsonl").splitlines())
    assert found["copies"] == {str(quote_id): content for quote_id, content, _ in rows}
