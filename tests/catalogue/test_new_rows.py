"""An edition's changes, told apart from staff's own."""

import shutil

import pytest

from catalogue import revisions
from catalogue.hiding import set_hidden
from catalogue.live import live_catalogues
from catalogue.models import Family, Rating, RefusedError
from catalogue.shipped import load_shipped
from catalogue.upgrades.editions import table_update, take_new_rows
from catalogue.upgrades.lacks import standing_of
from tests.catalogue.staff import correct, publish, text_of, torque_in, url

BLANK = {field.name: None for field in Rating._meta.fields} | {"id": 1, "basis": "printed", "note": ""}


def rows(torque=10, **cells):
    return [BLANK | {"rated_torque": torque} | cells]


HELD = {"basis": "withheld", "note": "Doubtful."}


@pytest.mark.parametrize(
    ("earlier", "newest", "ours", "merged"),
    [
        pytest.param([rows()], rows(9), rows(), rows(9), id="corrected"),
        pytest.param([rows()], rows(9), rows(8), rows(8), id="both changed it"),
        pytest.param([rows()], rows(9), rows(peak_torque=5), rows(9, peak_torque=5), id="other cells"),
        pytest.param([rows()], rows(), [], [], id="staff deleted it"),
        pytest.param([[]], rows(), [], rows(), id="added"),
        pytest.param([[]], rows(), rows(8), rows(8), id="both added it"),
        pytest.param([rows()], [], rows(), [], id="removed"),
        pytest.param([rows()], [], rows(8), rows(8), id="removed, but staff's"),
        pytest.param([rows()], rows(**HELD), rows(8), rows(8, **HELD), id="withdrawn"),
        pytest.param([rows(**HELD)], rows(), rows(**HELD), rows(), id="recovered"),
        pytest.param([rows(**HELD)], rows(), rows(99, **HELD), rows(99, **HELD), id="staff's stays withheld"),
        pytest.param([rows(9), rows()], rows(9), rows(), rows(9), id="an edition was skipped"),
    ],
)
def test_merging(earlier, newest, ours, merged):
    assert table_update(Rating, ours, newest, earlier).applied_to(ours) == merged


@pytest.fixture
def lower_edition(ran, ran_folder, tmp_path, settings):
    """Ships 0.23 daN·m for RAN 8, in place of 0.25."""

    def ship():
        folder = settings.CATALOGUE_FIXTURES_DIR = shutil.copytree(ran_folder, tmp_path / "next")
        ratings = folder / "bonfiglioli-ran" / "ratings.csv"
        ratings.write_bytes(ratings.read_bytes().replace(b"RAN,8,1,1400,0.25,", b"RAN,8,1,1400,0.23,"))
        load_shipped()
        return Family.objects.get()

    return ship


def test_a_lowered_rating_is_flagged_until_it_is_taken(draft, lower_edition, editor):
    publish(draft)
    family = lower_edition()
    publish(revisions.start_draft(family, "tester"))  # Newer than the edition, and still without its rows.
    for page in ("/admin/", url(family)):
        assert "Ratings may overstate 1 row is out of date" in text_of(editor.get(page))
    editor.post(url(family, "take_rows"))
    assert torque_in(live_catalogues()) == 2.5
    publish(revisions.draft_of(family))
    assert torque_in(live_catalogues()) == 2.3
    assert standing_of(Family.objects.get()) is None
    assert "newer edition" not in text_of(editor.get("/admin/"))


def test_a_rollback_is_behind_again(ran, lower_edition):
    family = lower_edition()
    assert standing_of(family) is None
    revisions.make_live(family, ran.live, "tester", replacing=family.live_id)
    assert standing_of(Family.objects.get()).is_unsafe


def test_a_draft_that_would_undo_the_edition_is_named(draft, lower_edition):
    family = lower_edition()
    revisions.make_live(family, family.revisions.first(), "tester", replacing=family.live_id)
    standing = standing_of(Family.objects.get())
    assert (standing.lacks, standing.draft_is_behind) == ([], True)


def test_a_figure_that_both_changed_is_named_and_not_taken(draft, lower_edition):
    correct(draft)
    publish(draft)
    family = lower_edition()
    with pytest.raises(RefusedError, match="no new rows"):
        take_new_rows(family, "tester")
    assert revisions.draft_of(family) is None
    [lack] = standing_of(family).lacks
    assert lack.unsafe  # Staff's 0.24 is above the edition's 0.23.
    assert "RAN · 8 · 1 · 1400" in lack.what


def test_a_hidden_family_gets_the_edition_and_stays_hidden(ran, lower_edition):
    set_hidden(ran, True, "tester")
    lower_edition()
    [catalogue] = live_catalogues()
    assert (torque_in([catalogue]), catalogue.reachable) == (2.3, False)
