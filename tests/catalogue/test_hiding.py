"""A hidden family is out of every visitor's sight, and changes no other family's verdicts."""

import re
from urllib.parse import urlencode

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from catalogue.hiding import set_hidden
from catalogue.models import Change, Family
from configurator.quotes import issuing
from configurator.quotes.rechecks import OpenQuotes
from tests.catalogue.staff import text_of, url
from tests.quotes.selling import DESIGNATION, PASSING, ROSSI, admin_url, draft_of, unit_line, unit_path

MIXER = {"drive": "gearmotor", "output_power_kw": 13, "output_speed_rpm": 45, "application_type": "Ball mill"}
# It draws on other makers' motor starts, reliability factor and chain factor, and on the K Series' machines.
BEVEL = {"drive": "gearmotor", "output_torque_nm": 20, "output_speed_rpm": 700, "application_type": "Ball mill"} | {
    "starts_per_hour": 30,
    "high_reliability": True,
    "output_element": "chain",
    "output_pitch_mm": 120,
}
SERVO = {
    "drive": "servo",
    "cycle": "0.2:300:10|1:600:5",
    "pause_s": 1,
    "output_element": "chain",
    "output_pitch_mm": 90,
}
NAMES = {
    "rossi-a04": r"Rossi|rossi-a04|R I?V \d",
    "k-series": r"K Series|k-series|K09",
    "bonfiglioli-a120": r"A 120|bonfiglioli-a120",
    "bonfiglioli-kr": r"Bonfiglioli KR|bonfiglioli-kr|KR \d",
    "bonfiglioli-ran": r"bonfiglioli-ran|RAN\b",
}


def hide(*slugs):
    for family in Family.objects.filter(slug__in=slugs):
        set_hidden(family, True, "tester")


def selected(client, job):
    return client.post("/api/v1/selections", job, content_type="application/json")


@pytest.mark.parametrize("slug", NAMES)
def test_no_visitor_sees_it(shipped_db, client, slug):
    listed = SimpleUploadedFile("a.csv", b"output_torque_nm,output_speed_rpm\n2700,45\n20,700")
    drives = client.post("/drive-lists/", {"file": listed}, follow=True).request["PATH_INFO"]
    heavy = {"drive": "reducer", "output_torque_nm": 40000, "output_speed_rpm": 20}
    jobs = (MIXER, BEVEL, SERVO, heavy)

    def mentions():
        pages = [f"/{page}?{urlencode(job)}" for page in ("", "results/") for job in jobs]
        responses = [client.get(page) for page in (*pages, "/", "/catalogues/", "/check/", "/drive-lists/", drives)]
        responses += [selected(client, job) for job in (*jobs, MIXER | {"families": ["none"]})]
        return [found for response in responses for found in re.findall(f".{{40}}(?:{NAMES[slug]})", response.text)]

    assert mentions()
    hide(slug)
    assert not mentions()


def test_no_link_reaches_it_but_staffs(shipped_db, client, publisher):
    links = [unit_path(route) for route in ("unit", "datasheet")] + ["/catalogues/rossi-a04/ratings/"]
    family = Family.objects.get(slug="rossi-a04")
    publisher.post(url(family, "hide"), {"hidden": "yes"})
    assert [client.get(link).status_code for link in links] == [404] * 3
    assert client.post(unit_path("project_add")).status_code == 404
    assert selected(client, PASSING | {"families": ["rossi-a04"]}).status_code == 422
    assert "No unit in the live" in text_of(client.get("/check/", PASSING | {"designation": DESIGNATION}))

    assert [publisher.get(link).status_code for link in links] == [200] * 3
    for link in (links[0], "/catalogues/"):
        assert "hidden from visitors" in text_of(publisher.get(link))
    assert DESIGNATION not in text_of(publisher.get("/results/", PASSING))
    assert DESIGNATION in text_of(publisher.get("/results/", PASSING | {"families": ROSSI[0]}))

    publisher.post(url(family, "hide"), {"hidden": "no"})
    assert [client.get(link).status_code for link in links] == [200] * 3
    assert list(Change.objects.values_list("action", flat=True)[:2]) == ["shown", "hidden"]


@pytest.mark.parametrize(("slug", "job"), [("bonfiglioli-ran", BEVEL), ("bonfiglioli-kr", SERVO), ("rossi-a04", MIXER)])
def test_other_families_are_judged_as_before(shipped_db, client, slug, job):
    before = [unit for unit in selected(client, job).json()["candidates"] if unit["family"] == slug]
    hide(*NAMES.keys() - {slug})
    assert before
    assert selected(client, job).json()["candidates"] == before


def test_a_live_request_makes_no_more_queries(shipped_db, client):
    client.post(unit_path("project_add"))  # So that there is a session to look up.

    def queries():
        with CaptureQueriesContext(connection) as made:
            client.get("/results/", PASSING, headers={"HX-Request": "true"})
        return len(made)

    queries()
    before = queries()
    hide("k-series")
    assert queries() == before


def test_its_quotes_stay_open_and_sound(shipped_db, client):
    user = User.objects.create_superuser("seller")
    issued, draft = issuing.issue(draft_of(user, unit_line()), user), draft_of(user, unit_line())
    hide("rossi-a04")
    assert DESIGNATION in text_of(client.get(reverse("shared_quote", args=[issued.link_key])))
    quotes = OpenQuotes()
    quotes.check(10)
    assert not quotes.harsher()
    client.force_login(user)
    assert "hidden from visitors: Rossi A04" in text_of(client.get(admin_url(draft, "preview")))
