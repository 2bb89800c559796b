import io
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone
from openpyxl import load_workbook

from catalogue import revisions
from catalogue.models import Family
from configurator.benchmark.drive_list import measure_drive_list
from configurator.drive_lists import store
from configurator.drive_lists.models import DriveList, Row
from configurator.drive_lists.views import project
from configurator.quotes.models import ProjectLine

pytestmark = pytest.mark.usefixtures("shipped_db")

HEAD = "tag;quantity;drive;output_torque_nm;output_speed_rpm;load_class;ambient_c\n"
GOOD = "Belt;2;reducer;600;70;uniform;10\n"
MIXED = f"{HEAD}{GOOD}Bad;1;reducer;600;0;;\nHuge;1;reducer;900000;70;;\nHot;3;reducer;50;70;;45\n"
HTMX = {"HX-Request": "true"}


def post(client, text, name="plant.csv", query=""):
    return client.post(f"/drive-lists/{query}", {"file": SimpleUploadedFile(name, text.encode())})


def opened(client, text):
    url = post(client, text)["Location"]
    client.get(url)
    return url


def sheet_of(response):
    return load_workbook(io.BytesIO(response.content))["Results"]


def withdraw(slug):
    family = Family.objects.get(slug=slug)
    revisions.make_live(family, None, "tester", replacing=family.live_id)


def test_each_row_gets_a_unit_a_reason_or_an_error(client):
    url = opened(client, MIXED)
    response = client.get(url)
    assert [row["answer"].outcome for row in response.context["rows"]] == ["pass", "error", "no_unit", "review"]
    assert "R V 100 UO2A/20" in response.text
    assert "(<code>output_speed_rpm</code>): Must be greater than zero." in response.text
    assert "The nearest is R V 250" in response.text
    assert "Ambient temperature: " in response.text
    assert [row["entry"].tag for row in client.get(url, {"show": "error"}).context["rows"]] == ["Bad"]
    for row in response.context["rows"]:
        assert not row["link"] or client.get(row["link"]).status_code == 200


def test_the_workbook_has_every_row_in_the_visitors_units(client):
    url = post(client, MIXED)["Location"]
    headers, *rows = sheet_of(client.get(f"{url}results.xlsx?units=us")).values
    good, bad, huge, _ = (dict(zip(headers, row, strict=True)) for row in rows)
    assert (good["Row"], good["Designation"], good["Torque asked (lbf·ft)"]) == (2, "R V 100 UO2A/20", 442.54)
    assert (bad["Result"], bad["Remarks"]) == ("Error", "output_speed_rpm: Must be greater than zero.")
    assert (huge["Result"], huge["Designation"]) == ("No unit", None)


def test_a_lift_without_a_brake_is_warned_of(client):
    url = opened(client, "output_torque_nm;output_speed_rpm;hoist\n600;18;yes")
    assert "has no brake" in client.get(url).text
    assert "has no brake" in sheet_of(client.get(f"{url}results.xlsx"))["F2"].value


def test_a_visitors_text_stays_text(client):
    url = post(client, HEAD + GOOD.replace("Belt", "=1+1 <b>"), name="<i>Łódź.csv")["Location"]
    page, download = client.get(url).text, client.get(f"{url}results.xlsx")
    assert "=1+1 &lt;b&gt;" in page
    assert "<i>" not in page
    assert (sheet_of(download)["B2"].value, sheet_of(download)["B2"].data_type) == ("=1+1 <b>", "s")
    assert download["Content-Disposition"] == "attachment; filename*=utf-8''%3Ci%3E%C5%81%C3%B3d%C5%BA-results.xlsx"


def test_progress_counts_the_rows_that_are_stored(client):
    url = post(client, HEAD + GOOD * 250)["Location"]
    page = client.get(url).text
    assert "100 of 250 rows sized" in page
    assert '<noscript><meta http-equiv="refresh"' in page
    assert "200 of 250 rows sized" in client.get(url, headers=HTMX).text
    assert Row.objects.exclude(outcome="").count() == 200
    assert client.get(url, headers=HTMX)["HX-Refresh"] == "true"
    assert "Rows 201 to 250 of 250" in client.get(url, {"page": 3}).text


@pytest.mark.parametrize(
    ("text", "message"),
    [(HEAD + GOOD * 1001, "more than 1,000 rows"), ("output_torque_nm;colour\n1;red", "no column “colour”")],
    ids=["too long", "unknown column"],
)
def test_a_refused_file_stores_nothing(client, text, message):
    response = post(client, text)
    assert (response.status_code, message in response.text, DriveList.objects.count()) == (422, True, 0)


def test_no_file_is_an_error_at_the_field(client):
    assert 'id="error_file">Choose one CSV or XLSX file.' in client.post("/drive-lists/").text


def test_an_upload_in_us_units_stays_in_them(client):
    url = post(client, "Output torque;Output speed\n250;56", query="?units=us")["Location"]
    assert "250\u00a0lbf·ft at 56\u00a0rpm" in client.get(url).text


def test_the_template_can_be_uploaded(client):
    for kind in ("csv", "xlsx"):
        content = client.get(f"/drive-lists/template.{kind}").content
        response = client.post("/drive-lists/", {"file": SimpleUploadedFile("t", content)}, follow=True)
        assert response.context["counts"] == {"pass": 3}


def test_only_the_owner_reaches_a_list(client, admin_client):
    url, neighbour = opened(client, MIXED), Client()
    post(neighbour, MIXED, "theirs.csv")
    for other in (Client(), neighbour, admin_client):
        replies = [
            other.get(url),
            other.get(f"{url}results.xlsx"),
            other.post(f"{url}add/"),
            other.post(f"{url}delete/"),
        ]
        assert [reply.status_code for reply in replies] == [404] * 4
        assert "plant.csv" not in other.get("/drive-lists/").text
    assert "no-store" in client.get(url)["Cache-Control"]
    client.post(f"{url}delete/")
    assert [drives.name for drives in DriveList.objects.all()] == ["theirs.csv"]


def test_old_lists_expire(client):
    url = opened(client, MIXED)
    DriveList.objects.update(uploaded_at=timezone.now() - timedelta(days=7, minutes=1))
    assert client.get(url).status_code == 404
    post(Client(), HEAD + GOOD)
    assert (DriveList.objects.count(), Row.objects.count()) == (1, 1)


def test_a_visitor_keeps_only_the_latest_lists(client, monkeypatch):
    monkeypatch.setattr(store, "LISTS_KEPT", 2)
    for name in "abc":
        post(client, HEAD + GOOD, name)
    assert [drives.name for drives in DriveList.objects.all()] == ["c", "b"]


def test_an_answer_does_not_outlive_its_revision(client):
    url = opened(client, HEAD + GOOD)
    withdraw("rossi-a04")
    assert client.post(f"{url}add/", {"additions": 0})["Location"] == url
    assert not ProjectLine.objects.exists()
    assert client.get(url).context["counts"] == {"no_unit": 1}


def test_add_all_adds_the_recommended_rows_once(client):
    url = opened(client, MIXED)
    first, second = (client.post(f"{url}add/", {"additions": 0, "first": 1}, follow=True) for _ in range(2))
    assert first.redirect_chain == [("/project/", 302)]
    assert "Left out: 2 rows" in first.text
    assert "not added again" in second.text
    assert [(line.tag, line.quantity) for line in ProjectLine.objects.order_by("pk")] == [("Belt", 2), ("Hot", 3)]
    assert ProjectLine.objects.get(tag="Belt").designation == "R V 100 UO2A/20"


def test_a_list_longer_than_a_project_is_added_in_lots(client, monkeypatch):
    monkeypatch.setattr(project, "MAX_LINES", 2)
    url = opened(client, HEAD + GOOD * 2 + GOOD.replace("Belt", "Last"))
    assert "Add units 3 to 3" in client.get(url).text
    client.post(f"{url}add/", {"additions": 0, "first": 3})
    assert [line.tag for line in ProjectLine.objects.all()] == ["Last"]


def test_a_full_project_refuses_and_the_list_can_be_added_later(client, monkeypatch):
    monkeypatch.setattr("configurator.quotes.projects.MAX_LINES", 1)
    url = opened(client, MIXED)
    assert "nothing was added" in client.post(f"{url}add/", {"additions": 0}, follow=True).text
    assert DriveList.objects.get().additions == 0


def test_the_benchmark_sizes_every_row_and_leaves_nothing():
    measure = measure_drive_list("csv", rows=120)
    assert measure.rows == sum(measure.outcomes.get(name, 0) for name in ("pass", "review", "no_unit")) == 120
    assert not DriveList.objects.exists()
