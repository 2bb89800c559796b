import io

import openpyxl
import pytest
from django.contrib.auth.middleware import AuthenticationMiddleware
from django.contrib.sessions.middleware import SessionMiddleware
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import RequestFactory
from django.urls import reverse

from catalogue import impact
from catalogue.live import catalogues_for, live_catalogues
from catalogue.models import Factor, Family, Rating, Revision, Size, Upload
from catalogue.procedures import PROCEDURES
from catalogue.sheets import MAX_BYTES
from catalogue.storage import lines_of
from tests.catalogue.staff import RATINGS_HEADER, correct, form_of, ran_8, text_of, torque_in, url


def upload(client, draft, torque):
    file = SimpleUploadedFile("ratings.csv", f"{RATINGS_HEADER}\nRAN,8,1,1400,{torque},ratings".encode())
    return client.post(url(draft, "import_files"), {"files": file, "mode": "update"})


def confirmation(preview):
    return {"upload": preview.context["upload"].pk, "stamp": preview.context["owner"].stamp}


def request_of(client):
    """A request whose session and user have not been read yet."""
    request = RequestFactory().get("/")
    request.COOKIES = {name: cookie.value for name, cookie in client.cookies.items() if cookie.value}
    for middleware in (SessionMiddleware, AuthenticationMiddleware):
        middleware(lambda request: None).process_request(request)
    return request


def rows_in(download):
    return list(openpyxl.load_workbook(io.BytesIO(download.content)).active.values)


def test_an_import_is_previewed_then_stored_once(draft, editor):
    preview = upload(editor, draft, 0.24)
    assert "0.25 → 0.24" in text_of(preview)
    assert ran_8(draft).rated_torque == 0.25
    editor.post(url(draft, "import_files"), confirmation(preview))
    assert ran_8(draft).rated_torque == 0.24
    assert not Upload.objects.exists()
    assert "imported already" in text_of(editor.post(url(draft, "import_files"), confirmation(preview), follow=True))


def test_a_preview_that_is_out_of_date_is_shown_again(draft, editor):
    preview = upload(editor, draft, 0.24)
    correct(draft, 0.23)
    assert "0.23 → 0.24" in text_of(editor.post(url(draft, "import_files"), confirmation(preview)))
    assert ran_8(draft).rated_torque == 0.23


def test_errors_are_shown_as_text_and_can_be_downloaded(draft, editor):
    reply = upload(editor, draft, "<b>")
    assert "ratings.csv 2 rated_torque_danm “<b>” is not a number." in text_of(reply)
    errors = editor.post(url(draft, "import_files"), confirmation(reply) | {"download": ""})
    assert rows_in(errors)[1][:3] == ("ratings.csv", 2, "rated_torque_danm")


def test_an_oversized_upload_is_not_kept(draft, editor):
    reply = editor.post(url(draft, "import_files"), {"files": SimpleUploadedFile("big.csv", bytes(MAX_BYTES + 1))})
    assert "at most 10 MB" in text_of(reply)
    assert not Upload.objects.exists()


def test_a_template_has_the_familys_units(draft, sales):
    (headers,) = rows_in(sales.get(url(draft, "export", table="ratings", template="")))
    assert "rated_torque_danm" in headers
    assert sales.get(url(draft, "export", table="absent")).status_code == 404


def test_the_review_links_each_finding_to_its_row(draft, publisher):
    correct(draft, 25)
    review = publisher.get(url(draft, "review"))
    assert url(ran_8(draft)) in [link for _, _, link in review.context["errors"]]
    assert "0.25 → 25" in text_of(review)
    form = {"stamp": review.context["owner"].stamp, "live": draft.previous_id}
    assert "cannot go live" in text_of(publisher.post(url(draft, "publish"), form, follow=True))
    assert rows_in(publisher.get(url(draft, "review", download="")))[1][2:] == (
        "changed",
        "rated_torque_danm",
        "0.25",
        "25",
    )


def test_the_review_shows_verdicts_that_would_change(draft, editor, monkeypatch):
    def verdicts(live, proposed):
        before, after = ("pass" if torque_in(catalogues) >= 2.45 else "fail" for catalogues in (live, proposed))
        yield impact.VerdictChange("Quote 7", "/quotes/7/", before, after)

    monkeypatch.setattr(impact, "_providers", {})
    impact.register("Open quotes", verdicts)
    impact.register("Broken", lambda live, proposed: 1 / 0)
    correct(draft)
    assert "Quote 7 pass fail Broken These could not be worked out" in text_of(editor.get(url(draft, "review")))


def test_publish_and_roll_back(ran, draft, publisher):
    correct(draft)
    draft.refresh_from_db()
    reply = publisher.post(url(draft, "publish"), {"stamp": draft.stamp, "live": ran.live_id}, follow=True)
    assert torque_in(live_catalogues()) == 2.4
    assert f"Roll back to {ran.live.label}" in text_of(reply)
    publisher.post(url(ran.live, "make_live"), {"live": draft.pk})
    assert torque_in(live_catalogues()) == 2.5
    publisher.post(url(ran, "take_offline"), {"live": ran.live_id})
    assert live_catalogues() == []


def test_a_draft_is_relabelled_and_discarded(ran, draft, editor):
    assert "with this label already" in text_of(
        editor.post(url(draft), form_of(editor, url(draft)) | {"label": ran.live.label})
    )
    editor.post(url(draft), form_of(editor, url(draft)) | {"label": "2027"})
    editor.post(url(draft, "discard"), {"stamp": draft.stamp})
    editor.post(url(draft, "discard"), {"stamp": Revision.objects.get(label="2027").stamp})
    assert list(Revision.objects.all()) == [ran.live]


def test_only_the_person_trying_a_draft_sees_it(draft, editor, publisher, client, django_assert_num_queries):
    def seen_by(someone):
        return catalogues_for(request_of(someone))

    correct(draft)
    editor.post(url(draft, "try_draft"))
    assert (torque_in(seen_by(editor)), seen_by(editor)[0].draft) == (2.4, True)
    assert torque_in(seen_by(publisher)) == 2.5

    client.session.save()
    request = request_of(client)
    with django_assert_num_queries(1):
        assert torque_in(catalogues_for(request)) == 2.5

    reply = editor.post(reverse("admin:catalogue_stop_preview"), headers={"Referer": "http://testserver/results/?a=1"})
    assert reply.url == "http://testserver/results/?a=1"
    assert torque_in(seen_by(editor)) == 2.5


def test_a_new_family_starts_from_anothers_factors_and_then_keeps_its_units(ran, editor):
    details = {
        "name": "New",
        "slug": "new",
        "maker": ran.maker_id,
        "kind": "Bevel",
        "source": "New",
        "procedure": "ran",
    }
    editor.post(reverse("admin:catalogue_family_add"), details | {"force_unit": "N"})
    family = Family.objects.get(slug="new")
    editor.post(url(family, "start_draft"), {"factors_from": ran.pk})
    draft = family.revisions.get()
    assert lines_of(Factor, draft.pk).count() == lines_of(Factor, ran.live_id).count()
    assert not lines_of(Rating, draft.pk).exists()
    editor.post(url(family), form_of(editor, url(family)) | {"name": "Renamed", "force_unit": "daN"})
    assert Family.objects.filter(name="Renamed", force_unit="N").exists()


def test_the_gaps_page_names_what_is_withheld_derived_and_missing(draft, sales):
    Size.objects.create(revision=draft, size="99", chapter="a")
    Rating.objects.filter(revision=draft, size="28").update(basis="derived", note="Scaled down.")
    Factor.objects.filter(revision=draft, table="ambient").update(basis="withheld", note="Smudged.")
    page = sales.get(url(draft, "gaps"))
    assert all(text in text_of(page) for text in ("99.", "factor table ambient", "2 rows Smudged.", "Scaled down."))
    link = next(link for reason, _, link in page.context["reasons"]["Withheld"] if reason.note == "Smudged.")
    assert sales.get(link).context["cl"].result_count == 2


@pytest.mark.parametrize("name", ["service_factor", "ambient"])
def test_factor_tables_are_explained(draft, sales, name):
    meaning = PROCEDURES["ran"].factors[name].meaning
    assert meaning in text_of(sales.get(url(draft, "factor_tables")))
    assert meaning in text_of(sales.get(url(lines_of(Factor, draft.pk).filter(table=name).first())))
