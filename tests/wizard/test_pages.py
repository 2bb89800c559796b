"""The public pages as a browser without JavaScript gets them."""

import html
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from catalogue.shipped import shipped_catalogues
from configurator.presentation.examples import EXAMPLES, changed_examples
from tests.selecting import edited

pytestmark = pytest.mark.usefixtures("shipped_db")

JOB = "drive=reducer&output_torque_nm=300&output_speed_rpm=70&hours_per_day=16&starts_per_hour=32"
UNIT = f"/units/rossi-a04/r-v_100_20/?{JOB}"
HTMX = {"HX-Request": "true"}


def text(response):
    assert response.status_code == 200
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.content.decode())).split())


def test_results_recommend_first_and_give_each_rejection_its_reason(client):
    page = text(client.get(f"/results/?{JOB}"))
    assert "the smallest that holds R V 100 UO2A/20" in page
    assert "R V 81 UO3A/20 Rated torque: 537.6 N·m against a limit of 435 N·m." in page
    assert "Bonfiglioli A 120: sized by its maker" in page


def test_htmx_gets_a_fragment_but_a_history_restore_gets_the_page(client):
    fragment = client.get(f"/results/?{JOB}", headers=HTMX)
    restored = client.get(f"/results/?{JOB}", headers=HTMX | {"HX-History-Restore-Request": "true"})
    assert "R V 100 UO2A/20" in text(fragment)
    assert b"<html" not in fragment.content
    assert b"<html" in restored.content
    assert "HX-Request" in fragment["Vary"]
    assert "HX-Request" in restored["Vary"]


def test_the_fragment_makes_at_most_three_queries_and_browsing_writes_nothing(client):
    client.get(f"/results/?{JOB}")
    with CaptureQueriesContext(connection) as fragment:
        client.get(f"/results/?{JOB}", headers=HTMX)
    assert len(fragment) <= 3
    with CaptureQueriesContext(connection) as browsing:
        for path in ("/", f"/results/?{JOB}", UNIT):
            client.get(path)
    assert all(query["sql"].startswith("SELECT") for query in browsing)


def test_a_submitted_form_leads_to_a_tidy_metric_link(client):
    response = client.get(
        "/results/?typed=us&step=1&drive=gearmotor&output_torque_nm=221.27&output_speed_rpm=70&ambient_c=&pause_s=3"
    )
    assert response["Location"] == "/results/?drive=gearmotor&output_torque_nm=300&output_speed_rpm=70&units=us"


def test_a_bad_value_opens_its_step_and_keeps_everything_typed(client):
    response = client.get(
        "/results/?typed=metric&output_torque_nm=7,5&output_speed_rpm=70&hours_per_day=30&application_type=<b>Saw"
    )
    page = response.content.decode()
    assert response.context["step"] == 2
    assert 'id="error_hours_per_day">Must be at most 24 h.' in page
    assert all(value in page for value in ('value="7,5"', 'value="30"', 'value="&lt;b&gt;Saw"'))


def test_a_mistyped_or_repeated_key_is_not_dropped_silently(client):
    assert "ignored: output_radial" in text(client.get(f"/results/?{JOB}&output_radial=5000"))
    assert "given twice" in text(client.get(f"/results/?{JOB}&output_torque_nm=3"))


def test_the_cycle_can_be_edited_without_javascript(client):
    rows = "typed=metric&drive=servo&cycle_time_s=1&cycle_speed_rpm=100&cycle_torque_nm=5"
    rows += "&cycle_time_s=2&cycle_speed_rpm=200&cycle_torque_nm=6"

    def times(query):
        return [row[0].text for row in client.get(f"/?{query}").context["phases"]]

    assert times(f"{rows}&add_phase=1") == ["1", "2", ""]
    assert times(f"{rows}&remove_phase=1") == ["2"]
    assert client.get(f"/results/?{rows}")["Location"] == "/results/?drive=servo&cycle=1:100:5%7C2:200:6"


def test_no_match_names_the_limit_and_a_change_that_works(client):
    page = text(client.get("/results/?drive=reducer&output_torque_nm=700&output_speed_rpm=700&load_class=uniform"))
    assert "The nearest is RAN 48 S A 2 B3 . Rated torque: 700 N·m against a limit of 600 N·m." in page
    assert "Output torque: 600 N·m" in page


def test_the_k_series_says_that_one_size_is_loaded(client):
    assert "Only one size's ratings are loaded" in text(client.get("/results/?output_power_kw=13&output_speed_rpm=45"))


@pytest.mark.parametrize(("order", "measure"), [("price", "price"), ("ownership", "ownership"), ("efficiency", None)])
def test_results_sort_within_each_verdict(client, order, measure):
    context = client.get(f"/results/?output_torque_nm=2000&output_speed_rpm=46&sort={order}").context
    rows = [context["best"], *context["alternatives"]]
    assert {row.candidate.catalogue.slug for row in rows} == {"rossi-a04", "k-series"}
    keys = [(row.candidate.verdict, getattr(row, measure) if measure else -row.candidate.efficiency) for row in rows]
    assert len(set(keys)) > 5
    assert keys == sorted(keys)


def test_the_unit_page_shows_checks_working_and_what_is_only_recorded(client):
    page = text(client.get(f"{UNIT}&protection_ip=IP66"))
    assert "M₂·fs = 300 × 1.792 = 537.6 N·m ≤ MN₂ = 730 N·m Rossi A04, ch. 7, revision 2011-12 · printed" in page
    assert "fs = 1.6 (moderate load, 16 h a day) × 1.12 (32 starts/h) = 1.792" in page
    assert "Recorded for the order Motor protection IP66" in page
    assert "takes up to 407 N·m" in page


def test_us_units_on_the_unit_page(client):
    page = text(client.get(f"{UNIT}&units=us"))
    assert "396.5 lbf·ft 538.4 lbf·ft" in page
    assert "Ambient, °F" in page


def test_options_change_the_designation_and_the_limits(client):
    page = text(client.get(f"{UNIT}&option=B6"))
    assert "R V 100 UO2A/20 mounting position B6" in page
    assert "6.48 kW" in page
    assert "is not offered with UO3A" in text(client.get(f"{UNIT}&option=UO3A"))


def test_stronger_bearings_are_suggested_where_they_help(client):
    job = "drive=reducer&output_torque_nm=400&output_speed_rpm=70&load_class=uniform&output_radial_n=5000"
    assert "Other output bearings carry this load better" in text(client.get(f"/units/rossi-a04/r-v_100_20/?{job}"))


def test_an_unknown_unit_is_not_found(client):
    assert client.get(f"/units/rossi-a04/r-v_99_20/?{JOB}").status_code == 404


def test_compare_prices_the_energy(client):
    units = "&unit=rossi-a04~r-v_100_20&unit=rossi-a04~r-v_125_20~B6&unit=rossi-a04~gone"
    page = text(client.get(f"/compare/?{JOB}{units}&price_per_kwh=0,25&years=5"))
    # 2.572 kW × 16 h × 250 days × 5 years.
    assert "Energy over 5 years 51 447 kWh" in page
    assert "Energy cost over 5 years 12 862 EUR" in page
    assert "R V 125 UO2A/20 mounting position B6" in page
    assert "gone: The live catalogues have no such unit." in page
    assert "Those of the motor and inverter" in page


def test_compare_takes_four_units(client):
    units = "".join(f"&unit=rossi-a04~r-v_{size}_20" for size in (100, 125, 126, 160, 161))
    response = client.get(f"/compare/?{JOB}{units}")
    assert len(response.context["rows"]) == 4
    assert "first 4 of your 5" in text(response)


def test_check_my_unit_gives_verdict_headroom_and_other_families(client):
    job = "typed=metric&output_torque_nm=100&load_class=uniform&speed_tolerance_pct=25"
    page = text(client.get(f"/check/?designation=ran38 7,7&{job}"))
    assert "RAN 38 S A 7.7 B3 ✓ Pass" in page
    assert "takes up to 200 N·m , which is 200 % of your load. Beyond that, rated torque binds." in page
    assert "Rossi A04 worm" in page


def test_check_my_unit_says_what_it_cannot_read(client):
    assert "not with this ratio" in text(client.get("/check/?designation=RV100/21&output_torque_nm=100"))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example.title)
def test_every_example_has_a_passing_unit(client, example):
    assert client.get(f"/results/?{example.query}").context["best"].candidate.verdict == "pass"


def test_staff_are_told_which_examples_a_draft_changes():
    proposed = edited("bonfiglioli-kr", ratings=lambda rows: [])
    changes = list(changed_examples(shipped_catalogues(), proposed))
    assert [(change.subject, change.after) for change in changes] == [("Servo axis", "No unit")]
