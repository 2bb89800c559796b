import html
import re

import pytest

pytestmark = pytest.mark.usefixtures("shipped_db")

JOB = "drive=reducer&output_torque_nm=300&output_speed_rpm=70"
LIGHT_SCREW = "Conveyors, light duty, uniform load: Screw"


def link(response, words):
    return html.unescape(re.search(rf'<a href="([^"]*)">\s*{words}', response.content.decode())[1])


@pytest.mark.parametrize("path", ["/", "/results/", "/units/rossi-a04/r-v_100_20/"])
def test_another_match_is_one_click_away_and_drops_the_harsher_class(client, path):
    response = client.get(f"{path}?{JOB}&application_type=auger&load_class=uniform")
    assert "taken for “Conveyors, heavy duty: Screw”" in response.content.decode()
    application = client.get(path + link(response, LIGHT_SCREW).lstrip("/")).context["state"].application
    assert (application.application_type, application.load_class) == (LIGHT_SCREW, "uniform")
    assert application.output_torque_nm == 300


def test_a_slip_is_offered_before_the_form_is_complete(client):
    response = client.get("/?application_type=crusser")
    assert "application_type=crusher" in link(response, "Did you mean")


def test_choosing_another_match_keeps_the_load_hanging(client):
    response = client.get(f"/?{JOB}&application_type=lifting+auger")
    assert client.get(link(response, LIGHT_SCREW)).context["state"].application.lifts_load


def test_a_name_stays_text(client):
    page = client.get(f"/results/?{JOB}&application_type=<b>crusser").content.decode()
    assert "Did you mean “&lt;b&gt;crusher”" in page
    assert "<b>crus" not in page
