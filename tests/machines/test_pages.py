from urllib.parse import parse_qsl, urlsplit

import pytest

from configurator.machines.calculators import CALCULATORS
from tests.machines.calculating import BELT, SCREW, calculated, example

pytestmark = pytest.mark.usefixtures("shipped_db")
URL = "/machines/belt-conveyor/"


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def test_each_machine_has_a_drawing_and_its_working(client):
    index = client.get("/machines/").text
    for slug in CALCULATORS:
        assert f'href="/machines/{slug}/"' in index
        page = client.get(f"/machines/{slug}/", example(slug)).text
        for part in ('<svg class="drawing"', "Shaft speed", "Running torque", "Accelerating torque", "<dt>Inertia"):
            assert part in page
    assert client.get("/machines/rocket/").status_code == 404


def test_the_wizard_links_here_in_the_same_units(client):
    assert '<a href="/machines/?units=us">Start from the machine.</a>' in client.get("/?units=us").text


def test_the_working_has_its_figures_filled_in(client):
    page = client.get(URL, BELT).text
    assert "Ff = μ·m·g·cos α + Fx = 0.35 × 800 × 9.81 × cos 0° + 0 = <strong>2747\u00a0N</strong>" in page


@pytest.mark.parametrize(("button", "path"), [("results", "/results/"), ("wizard", "/")])
def test_one_button_goes_on_with_the_application(client, button, path):
    response = client.get(URL, {**BELT, "typed": "metric", "go": button}, follow=True)
    url = response.redirect_chain[0][0]
    assert (urlsplit(url).path, query_of(url)["output_torque_nm"]) == (path, "381.5")
    assert response.context["state"].ignored == []


def test_empty_fields_are_marked_only_on_going_on(client):
    assert "aria-invalid" not in client.get(URL).text
    page = client.get(URL, {"mass_kg": 800, "go": "results"}).text
    assert '<p class="error" id="error_speed_ms">Enter the belt speed.</p>' in page


@pytest.mark.parametrize(
    ("typed", "name", "message"),
    [
        ({"mass_kg": "-5"}, "mass_kg", "greater than zero"),
        ({"mass_kg": "1,450"}, "mass_kg", "ambiguous"),
        ({"speed_ms": "nan"}, "speed_ms", "not a number"),
        ({"speed_ms": "3 hp"}, "speed_ms", "not a unit for this field"),
        ({"friction": "0"}, "friction", "at least 0.001"),
        ({"efficiency_pct": "0.9"}, "efficiency_pct", "at least 5"),
        ({"stage": "chain", "unit_pitch_mm": "100"}, "machine_pitch_mm", "Enter the pitch diameter"),
        ({"unit_pitch_mm": "100", "machine_pitch_mm": "200"}, "stage", "Choose the drive element"),
        ({"mass_kg": ["800", "80"]}, "mass_kg", "given twice"),
    ],
)
def test_a_bad_field_gets_its_message_and_no_result(client, typed, name, message):
    response = client.get(URL, BELT | typed | {"go": "results"})
    assert message in response.text.split(f'id="error_{name}">')[1].split("</p>")[0]
    assert "Running torque" not in response.text


def test_an_impossible_screw_or_speed_is_refused(client):
    assert "at most 3 times" in client.get("/machines/lead-screw/", SCREW | {"lead_mm": 500}).text
    page = client.get(URL, BELT | {"diameter_mm": 0.1, "go": "results"}).text
    assert "Output speed: Must be at most 50000 rpm." in page


def test_a_mistyped_key_is_named(client):
    assert "were ignored: slope." in client.get(URL, BELT | {"slope": 20}).text


def test_us_units_are_read_shown_and_never_drift(client):
    # 2000 lb × 9.81 × 0.35 on a 5 in radius at 90 % is 439.5 N·m, or 324.2 lbf·ft;
    # 100 ft/min on a 10 in drum is 38.2 rpm.
    typed = {"mass_kg": "2000", "speed_ms": "100", "diameter_mm": "10"}
    response = client.get(URL, typed | {"typed": "us"}, headers={"HX-Request": "true"})
    assert "<strong>324.2\u00a0lbf·ft</strong>" in response.text
    assert "38.2\u00a0rpm" in response.text
    assert "<html" not in response.text
    link = query_of(response["HX-Replace-Url"])
    assert (link["diameter_mm"], link["speed_ms"], link["units"]) == ("254", "0.508", "us")
    shown = {one.field.name: one.text for one in client.get(URL, link).context["machine_inputs"]}
    assert shown == typed | {"slope_deg": ""}


def test_a_typed_unit_is_converted():
    assert calculated("belt-conveyor", mass_kg="0,8 t", speed_ms="30 m/min", diameter_mm="25 cm").link() == (
        "mass_kg=800&speed_ms=0.5&diameter_mm=250"
    )


def test_going_back_gets_the_whole_page(client):
    response = client.get(URL, BELT, headers={"HX-Request": "true", "HX-History-Restore-Request": "true"})
    assert 'value="800"' in response.text
    assert "HX-Request" in response["Vary"]
