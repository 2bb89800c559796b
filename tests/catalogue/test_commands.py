import pytest
from django.core.management import CommandError, call_command

from catalogue import revisions
from catalogue.live import live_catalogues
from catalogue.models import Change, Family, Revision
from tests.catalogue.staff import RATINGS_HEADER, correct, publish, ran_8, torque_in

SLUG = "bonfiglioli-ran"


@pytest.fixture
def file_with(tmp_path):
    def write(torque):
        (path := tmp_path / "ratings.csv").write_text(f"{RATINGS_HEADER}\nRAN,8,1,1400,{torque},ratings\n")
        return path

    return write


def test_a_dry_run_prints_the_rows_and_stores_nothing(ran, file_with, capsys):
    call_command("catalogue_import", SLUG, file_with('"0,24"'), "--dry-run")
    assert "RAN,8,1,,,1400,0.24," in capsys.readouterr().out
    assert Revision.objects.count() == 1


def test_an_import_goes_into_a_draft(ran, file_with):
    call_command("catalogue_import", SLUG, file_with(0.24), "--update")
    assert ran_8(revisions.draft_of(ran)).rated_torque == 0.24
    assert torque_in(live_catalogues()) == 2.5


def test_an_import_can_publish(ran, file_with):
    call_command("catalogue_import", SLUG, file_with(0.24), "--update", "--publish")
    assert torque_in(live_catalogues()) == 2.4
    assert Change.objects.first().who == "command line"


@pytest.mark.parametrize(("torque", "report"), [("x", "ratings.csv, row 2, column rated_torque_danm"), (25, "RAN 8")])
def test_an_error_in_the_file_or_the_audit_stores_nothing(ran, file_with, capsys, torque, report):
    with pytest.raises(CommandError, match="Nothing was stored"):
        call_command("catalogue_import", SLUG, file_with(torque), "--update", "--publish")
    assert report in capsys.readouterr().err
    assert Revision.objects.count() == 1


def test_publishing_does_not_undo_a_rollback_unseen(ran, draft, file_with):
    revisions.start_draft(publish(draft).family, "tester")
    revisions.make_live(ran, ran.live, "tester", replacing=draft.pk)
    with pytest.raises(CommandError, match="live revision has changed"):
        call_command("catalogue_import", SLUG, file_with(0.24), "--update", "--publish")


def test_a_wrong_family_or_file_is_named(ran):
    with pytest.raises(CommandError, match=f"The families are: {SLUG}"):
        call_command("catalogue_audit", "ran")
    with pytest.raises(CommandError, match=r"Cannot read absent\.csv"):
        call_command("catalogue_import", SLUG, "absent.csv")


def test_an_export_imports_back_unchanged(ran, tmp_path, capsys):
    (tmp_path / "machines.csv").write_text("name,load_class,chapter\nLeft over,heavy,a\n")
    call_command("catalogue_export", SLUG, tmp_path)
    call_command("catalogue_import", SLUG, *tmp_path.iterdir(), "--publish")
    assert "live revision: no change." in capsys.readouterr().out


def test_the_audit_fails_only_for_live_errors(ran, draft, capsys):
    correct(draft, 25)
    call_command("catalogue_audit")
    report = capsys.readouterr().out
    assert all(word in report for word in (" printed, ", " derived, ", " withheld; errors: 0", "(draft)", "error: "))
    Family.objects.update(live=draft)
    with pytest.raises(CommandError, match="Errors in live data"):
        call_command("catalogue_audit", SLUG)
