import pytest
from django.utils.html import escape

from catalogue import revisions
from catalogue.live import live_catalogues
from catalogue.models import Family, Rating
from configurator.browse.tables import layouts

pytestmark = pytest.mark.usefixtures("shipped_db")
ROSSI = "/catalogues/rossi-a04/"
WORM = {"series": "R V", "size": "100", "ratio": "20", "input_speed_rpm": "1400"}


def rows_of(response):
    headers = [f"{column.label} {column.unit}".strip() for column in response.context["columns"]]
    return [dict(zip(headers, (text for text, _ in row["cells"]), strict=True)) for row in response.context["rows"]]


def test_the_families_have_their_revision_and_notice(client):
    page = client.get("/catalogues/").text
    assert "Rossi · revision 2011-12" in page
    assert "K09 with a 15 kW motor" in page
    assert page.count("Our copy has no ratings") == 1


def test_a_family_credits_its_maker_and_says_what_is_missing(client):
    page = client.get(ROSSI).text
    assert "The ratings are the maker's (Rossi). Our copy is model-labelled" in page
    assert "Direction arrows of the output load tables" in page
    assert client.get("/catalogues/k-series/").text.count("No ratings in our copy") == 11


def test_every_table_of_every_family_opens(client):
    for catalogue in live_catalogues():
        assert client.get(f"/catalogues/{catalogue.slug}/").status_code == 200
        for name in layouts(catalogue):
            assert 'class="data figures"' in client.get(f"/catalogues/{catalogue.slug}/{name}/?units=us").text


@pytest.mark.parametrize(("units", "header", "value"), [("metric", "N·m", "730"), ("us", "lbf·ft", "538.4")])
def test_a_rating_printed_as_73_dan_m(client, units, header, value):
    (row,) = rows_of(client.get(f"{ROSSI}ratings/", WORM | {"units": units}))
    assert row[f"Rated torque {header}"] == value


@pytest.mark.parametrize("basis", ["derived", "withheld"])
def test_a_row_that_is_not_printed_shows_its_note(client, basis):
    response = client.get(f"{ROSSI}gearmotors/", {"basis": basis})
    assert response.context["rows"]
    for row in response.context["rows"]:
        assert row["basis"] == basis
        assert f'<li id="note-{row["footnote"]}">{escape(row["note"])}</li>' in response.text


def test_factors_are_laid_out_as_printed(client):
    grids = {grid.name: grid for grid in client.get(f"{ROSSI}factors/").context["grids"]}
    label, places = grids["service_factor"].rows[0]
    assert grids["service_factor"].headers == ["2", "4", "8", "16", "24"]
    assert (label, [cell.value for (cell,) in places]) == ("uniform", ["0.67", "0.85", "1", "1.25", "1.6"])
    assert grids["reliability_factor"].sources[0][1] == "derived"


def test_paging_keeps_the_filter_and_takes_few_queries(client, django_assert_max_num_queries):
    client.get(f"{ROSSI}ratings/")
    with django_assert_max_num_queries(5):
        response = client.get(f"{ROSSI}ratings/", {"size": "100", "page": 2})
    assert [row["Size"] for row in rows_of(response)] == ["100"] * 50
    assert 'href="?size=100&amp;page=3"' in response.text


@pytest.mark.parametrize("query", [{"size": "99"}, {"ratio": "nan"}, {"series": "\x00<b>"}])
def test_a_filter_that_no_row_has_says_so(client, query):
    response = client.get(f"{ROSSI}ratings/", query | {"page": "x"})
    assert "No row has" in response.text
    assert "<b>" not in response.text
    assert response.context["rows"] == []


def test_only_what_is_published_shows(client):
    family = Family.objects.get(slug="bonfiglioli-kr")
    draft = revisions.start_draft(family, "tester")
    Rating.objects.filter(revision=draft).update(rated_torque=98765)
    assert "98765" not in client.get("/catalogues/bonfiglioli-kr/ratings/").text
    revisions.make_live(family, None, "tester", replacing=family.live_id)
    for path in ("bonfiglioli-kr/", "bonfiglioli-kr/ratings/", "bonfiglioli-a120/ratings/", "rossi-a04/prices/"):
        assert client.get(f"/catalogues/{path}").status_code == 404
