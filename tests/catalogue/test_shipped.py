import shutil
from dataclasses import astuple

import pytest

from catalogue import revisions
from catalogue.admin.revisions import GROUPS
from catalogue.live import live_catalogues
from catalogue.models import Family, PriceList, Revision
from catalogue.shipped import load_shipped, shipped_catalogue, shipped_catalogues
from catalogue.tables import TABLES
from tests.catalogue.staff import correct, publish, text_of, torque_in


@pytest.fixture
def upgrade(ran, ran_folder, tmp_path, settings):
    """Ships another torque for RAN 8."""

    def ship(torque="0.26"):
        folder = settings.CATALOGUE_FIXTURES_DIR = shutil.copytree(ran_folder, tmp_path / torque)
        ratings = folder / "bonfiglioli-ran" / "ratings.csv"
        ratings.write_bytes(ratings.read_bytes().replace(b"RAN,8,1,1400,0.25,", f"RAN,8,1,1400,{torque},".encode()))
        return load_shipped()

    return ship


def test_the_database_gives_the_same_snapshots_as_the_files(db):
    load_shipped()
    for live, shipped in zip(live_catalogues(), shipped_catalogues(), strict=True):
        assert (live.slug, live.revision, live.notice) == (shipped.slug, shipped.revision, shipped.notice)
        for table in TABLES:
            assert [astuple(row)[1:] for row in getattr(live, table)] == [
                astuple(row)[1:] for row in getattr(shipped, table)
            ]


def test_snapshots_are_in_newtons_with_angles_folded():
    rossi = shipped_catalogue("rossi-a04")
    assert next(row.rated_torque for row in rossi.reducers["R V", "100", 20] if row.input_speed_rpm == 1400) == 730
    assert {(len(row.radial_a), len(row.radial_b)) for row in rossi.angle_loads} == {(8, 8)}


def test_the_revision_page_lists_every_table():
    assert sorted(name for names in GROUPS.values() for name in names) == sorted(TABLES)


def test_loading_again_changes_nothing(ran):
    assert load_shipped() == []
    assert (Revision.objects.count(), PriceList.objects.count()) == (1, 1)


def test_an_upgrade_replaces_an_untouched_edition(ran, upgrade):
    upgrade()
    assert torque_in(live_catalogues()) == 2.6
    assert Family.objects.get().live.previous == ran.live
    assert PriceList.objects.filter(withdrawn=False).count() == 1


def test_an_upgrade_waits_beside_staffs_revision(draft, upgrade, editor):
    correct(draft)
    publish(draft)
    assert "not live" in upgrade()[0]
    assert torque_in(live_catalogues()) == 2.4
    assert "newer edition" in text_of(editor.get("/admin/"))


def test_an_upgrade_does_not_pull_the_ground_from_under_a_draft(ran, draft, upgrade):
    upgrade()
    assert revisions.draft_of(ran) == draft
    assert Family.objects.get().live == draft.previous


def test_neither_a_restart_nor_an_upgrade_undoes_a_rollback(ran, upgrade):
    upgrade()
    revisions.make_live(ran, ran.live, "tester", replacing=Family.objects.get().live_id)
    load_shipped()
    upgrade("0.255")
    assert torque_in(live_catalogues()) == 2.5


def test_shipped_files_must_pass_the_audit(upgrade):
    with pytest.raises(revisions.AuditError):
        upgrade("25")
    assert Revision.objects.count() == 1
