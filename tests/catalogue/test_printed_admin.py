"""Printed tables in the admin and at the command line, and their saved layouts."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from catalogue import revisions
from catalogue.general.drafts import new_family
from catalogue.models import Layout, Rating, Shaft, Upload
from catalogue.storage import lines_of
from tests.catalogue.printed import EXAMPLE_ANSWERS, example_files
from tests.catalogue.staff import text_of, url

EDITION = "n1 = 1400 rpm\nQ40\ni;M2max [Nm];P1 [kW]\n10;45;0,8\n20;47;0,4\n"
RATED = {"column:M2max": "ratings.rated_torque"}


@pytest.fixture
def draft(db):
    return new_family("example", "Example Gears", "KX", "tester")


def upload(client, draft, *files, query=None, **fields):
    sent = [SimpleUploadedFile(name, text if isinstance(text, bytes) else text.encode()) for name, text in files]
    return client.post(url(draft, "import_files", **(query or {})), {"files": sent, **fields}, follow=True)


def post(client, page, fields):
    return client.post(page.wsgi_request.get_full_path(), fields, follow=True)


def asked(page):
    return {control.decision.key: control.field for control, _askers in page.context["questions"]}


def answer(client, page, answers):
    fields = {field: answers[start] for key, field in asked(page).items() for start in answers if key.startswith(start)}
    return post(client, page, fields)


def confirm(client, page, layout="maker"):
    shown = {"stamp": page.context["owner"].stamp, "seen": page.context["seen"]}
    return post(client, page, {"import": "", "layout": layout, **shown})


def ratings(draft):
    return sorted(lines_of(Rating, draft.pk).values_list("size", "ratio", "input_speed_rpm", "rated_torque"))


@pytest.fixture
def imported(draft, editor):
    confirm(editor, answer(editor, upload(editor, draft, ("ratings 2030.csv", EDITION)), RATED))
    return draft


def test_a_whole_range_takes_one_upload_four_answers_and_one_confirmation(draft, editor):
    page = upload(editor, draft, *example_files(), query={"next": "/admin/?done"})
    assert len(asked(page)) == 4
    assert "Import into the draft" not in page.text
    page = answer(editor, page, EXAMPLE_ANSWERS)
    assert not ratings(draft)
    assert confirm(editor, page).redirect_chain == [("/admin/?done", 302)]
    assert (len(ratings(draft)), lines_of(Shaft, draft.pk).count(), Upload.objects.count()) == (35, 9, 0)
    draft.refresh_from_db()
    assert [revisions.describe(each) for each in revisions.findings_of(draft) if each.severity == "error"] == []
    again = upload(editor, draft, *example_files())
    assert {table.summary for table in again.context["tables"]} == {"no change"}
    assert again.context["ready"]


def test_nothing_is_stored_with_a_question_open_or_that_the_page_did_not_show(draft, editor):
    page = upload(editor, draft, ("ratings.csv", EDITION))
    assert "Nothing was imported" in text_of(confirm(editor, page))
    answer(editor, page, RATED)
    assert "Nothing was imported" in text_of(confirm(editor, page))
    assert not ratings(draft)
    assert not Layout.objects.exists()


def test_pasted_cells_are_corrected_by_pointing(draft, editor):
    page = upload(editor, draft, cells="Type\ti\tMn2 [Nm]\r\nQ40\t10\t4,5\r\nQ40\t20\t<b>\r\n")
    page = answer(editor, page, {"given:input_speed": "1.400,0 rpm"})
    assert "Pasted cells 3 C “<b>” is not a number." in text_of(page)
    sheet = editor.get(page.context["sheets"][0]["url"])
    controls = [control for row in sheet.context["grid"].rows for cell in row.cells for control in cell.controls]
    unit = next(control.field for control in controls if control.decision.key.startswith("unit:"))
    confirm(editor, post(editor, sheet, {"row-3": "skip", unit: "daN·m", "done": ""}))
    assert ratings(draft) == [("40", 10, 1400, 45)]


def test_an_ambiguous_answer_is_asked_again(draft, editor):
    page = answer(editor, upload(editor, draft, cells="Type\ti\tMn2 [Nm]\nQ40\t10\t45"), {"given": "1.400"})
    assert "“1.400” is ambiguous" in text_of(page)


def test_a_second_speed_leaves_the_first_and_needs_no_answer(imported, editor):
    confirm(editor, upload(editor, imported, ("slow.csv", EDITION.replace("1400", "900").replace("Q40", "Q 040"))))
    assert ratings(imported) == [("40", 10, 900, 45), ("40", 10, 1400, 45), ("40", 20, 900, 47), ("40", 20, 1400, 47)]


@pytest.mark.parametrize(("choice", "ratios"), [("keep", [10, 20]), ("remove", [10])])
def test_rows_that_a_new_edition_lacks_are_asked_about(imported, editor, choice, ratios):
    page = upload(editor, imported, ("ratings 2031.csv", EDITION.replace("20;47;0,4\n", "")))
    assert list(asked(page)) == ["stale:ratings"]
    confirm(editor, answer(editor, page, {"stale": choice}))
    assert [row[1] for row in ratings(imported)] == ratios


def test_the_kinds_of_shaft_can_be_overruled_in_a_saved_layout(draft, editor):
    file = ("r.csv", "1400 rpm\nType;i;Mn2 [Nm];Fr2 U [N];Fr2 V [N]\nQ40;10;45;900;700\n")
    confirm(editor, answer(editor, upload(editor, draft, file), {"shafts": "solid hollow"}))
    sheet = editor.get(upload(editor, draft, file).context["sheets"][0]["url"])
    field = next(each.field for each in sheet.context["grid"].others if each.decision.key.startswith("shafts"))
    confirm(editor, post(editor, sheet, {field: "hollow solid", "done": ""}))
    assert lines_of(Rating, draft.pk).values_list("output_radial", "output_radial_hollow").get() == (700, 900)


def test_a_changed_unit_is_asked_about_again(imported, editor):
    page = upload(editor, imported, ("ratings 2031.csv", EDITION.replace("[Nm]", "[daNm]")))
    assert list(asked(page)) == ["column:M2max [daNm]", "unit:torque:M2max [daNm]"]


def test_a_speed_that_was_given_for_one_file_is_not_lent_to_another(draft, editor, tmp_path):
    text = "Type;i;Mn2 [Nm]\nQ40;10;45\n"
    confirm(editor, answer(editor, upload(editor, draft, ("r-1400.csv", text)), {"given": "1400"}))
    assert list(asked(upload(editor, draft, ("r-900.csv", text)))) == ["given:input_speed"]
    with pytest.raises(CommandError):
        run(tmp_path, text, name="r-900.csv")


def run(folder, text, *flags, name="ratings 2031.csv", layout="maker"):
    (folder / name).write_text(text)
    call_command("catalogue_import", "example", str(folder / name), "--layout", layout, *flags)


def test_the_command_reads_next_years_edition_with_its_new_rows_and_sizes(imported, tmp_path):
    edition = EDITION.replace("20;47;0,4", "30;49;0,3") + "Q50\ni;M2max [Nm];P1 [kW]\n10;80;1,3\n"
    run(tmp_path, edition, "--dry-run")
    assert len(ratings(imported)) == 2
    run(tmp_path, edition)
    assert ratings(imported) == [("40", 10, 1400, 45), ("40", 30, 1400, 49), ("50", 10, 1400, 80)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (EDITION.replace("[Nm]", "[daNm]"), "The saved layout does not have this: “M2max [daNm]”"),
        (EDITION.replace("P1", "P2"), "The saved layout does not have this: “P2 [kW]”"),
        (EDITION.replace(";P1 [kW]", "").replace(";0,8", "").replace(";0,4", ""), "which this sheet lacks"),
        (EDITION.replace("45", "45*"), "Can the figures marked * be used"),
        ("Size;Pth [kW]\nQ40;2\n", "No sheet of the layout has these headings."),
    ],
)
def test_the_command_refuses_what_its_layout_has_not_seen(imported, tmp_path, capsys, text, cause):
    with pytest.raises(CommandError, match="Nothing was stored"):
        run(tmp_path, text)
    assert cause in capsys.readouterr().err
    assert len(ratings(imported)) == 2


def test_the_command_names_the_layouts_and_never_guesses_without_one(imported, tmp_path, capsys):
    with pytest.raises(CommandError, match="Saved layouts: maker"):
        run(tmp_path, EDITION, layout="other")
    with pytest.raises(CommandError):
        run(tmp_path, EDITION, layout="")
    assert "--layout" in capsys.readouterr().err


def test_another_familys_layout_can_be_used_but_not_overwritten(imported, editor):
    other = new_family("other", "Example Gears", "KY", "tester")
    page = upload(editor, other, ("ky.csv", EDITION), layout="maker")
    assert "belongs to KX" in text_of(confirm(editor, page))
    assert not ratings(other)
    confirm(editor, page, layout="")
    assert len(ratings(other)) == 2


def test_only_editors_reach_the_pages_and_next_stays_on_the_site(draft, editor, sales):
    page = answer(editor, upload(editor, draft, ("r.csv", EDITION), query={"next": "//example.com/"}), RATED)
    assert sales.get(page.wsgi_request.get_full_path()).status_code == 403
    assert editor.get(f"{page.wsgi_request.get_full_path()}&sheet=1").status_code == 404
    assert confirm(editor, page).redirect_chain == [(url(draft), 302)]
