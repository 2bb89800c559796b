import json
from decimal import Decimal

import pytest

from catalogue.models import Price
from configurator.api import schemas
from configurator.quotes.models import Company
from tests.selecting import SERVO_CYCLE, near

pytestmark = pytest.mark.usefixtures("shipped_db")

JOB = {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70, "hours_per_day": 16, "starts_per_hour": 32}


def post(client, body):
    return client.post("/api/v1/selections", body, content_type="application/json")


def test_the_reply_has_the_documented_fields(client):
    reply = post(client, JOB).json()
    best = reply["candidates"][0]
    assert reply["revisions"]["rossi-a04"] == "2011-12"
    assert [referral["family"] for referral in reply["referrals"]] == ["bonfiglioli-a120"]
    assert {"family": "rossi-a04", "series": "R V", "size": "100", "ratio": 20, "motor": None}.items() <= best.items()
    assert {"designation": "R V 100 UO2A/20", "output_speed_rpm": 70, "verdict": "pass"}.items() <= best.items()
    assert best["efficiency"] == near(0.855)
    assert best["service_factor"] == {"required": 1.792, "available": near(2.433)}
    rating = {"status": "pass", "demand": 537.6, "limit": 730, "unit": "Nm", "basis": "printed", "note": ""}
    assert {**rating, "source": "Rossi A04, ch. 7"}.items() <= best["checks"]["rating"].items()
    assert best["checks"]["output_radial"]["status"] == "not_applicable"
    assert reply["candidates"][-1]["verdict"] == "fail"
    assert client.get(best["url"]).status_code == 200


def test_the_reply_says_what_the_machine_was_taken_for(client):
    reply = post(client, JOB | {"application_type": "auger"}).json()
    assert schemas.Selection.model_validate(reply).model_dump() == reply
    assert reply["machine"] == {
        "taken_for": {"label": "Conveyors, heavy duty: Screw", "load_class": "moderate"},
        "others": [{"label": "Conveyors, light duty, uniform load: Screw", "load_class": "uniform"}],
        "unread": [],
        "unknown": False,
        "suggestion": None,
    }
    assert post(client, JOB).json()["machine"] is None


@pytest.mark.parametrize("job", [JOB, {"output_torque_nm": 2000, "output_speed_rpm": 2}, SERVO_CYCLE])
def test_the_reply_is_what_the_openapi_schema_says(client, job):
    reply = post(client, job).json()
    assert schemas.Selection.model_validate(reply).model_dump() == reply


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (JOB | {"output_speed_rpm": 0}, "output_speed_rpm"),
        (JOB | {"colour": "red"}, "colour"),
        ('{"output_torque_nm": NaN, "output_speed_rpm": 70}', "output_torque_nm"),
        ('{"output_torque_nm": 900, "output_torque_nm": 9, "output_speed_rpm": 70}', "output_torque_nm"),
        ("{", "body"),
        ("[]", "body"),
        ("[" * 100_000, "body"),
        (b"\xff\xfe\xfd", "body"),
    ],
    ids=range(8),
)
def test_bad_input_gets_422_and_names_the_field(client, body, field):
    response = post(client, body)
    assert (response.status_code, list(response.json()["errors"])) == (422, [field])


def test_prices_are_marked_as_examples_and_can_be_hidden(client):
    reply = post(client, JOB).json()
    listed = Price.objects.get(family="rossi-a04", series="R V", size="100", kind="unit").price
    assert Decimal(reply["candidates"][0]["price"]) == listed
    assert (reply["price_list"]["currency"], reply["price_list"]["example"]) == ("EUR", True)
    Company.objects.create(pk=1, hide_prices=True)
    assert "price" not in post(client, JOB).text


def test_more_than_a_megabyte_is_refused(client):
    response = post(client, json.dumps(JOB) + " " * 1_000_000)
    assert (response.status_code, response.json()) == (413, {"errors": {"body": ["The JSON is larger than 1 MB."]}})


def test_the_docs_page_is_served_from_local_files(client):
    page = client.get("/api/v1/docs").content.decode()
    assert "/static/ninja/swagger-ui-bundle" in page
    assert "https://" not in page
    body = client.get("/api/v1/openapi.json").json()["paths"]["/api/v1/selections"]["post"]["requestBody"]
    assert body["content"]["application/json"]["schema"]["properties"]["ambient_c"]["default"] == 40


def test_healthz(client):
    assert client.get("/healthz").status_code == 200


@pytest.mark.parametrize("limit", [1, 3, 3.0, "3", 10_000])
def test_a_limit_gives_the_head_of_the_full_reply(client, limit):
    full = post(client, JOB).json()
    assert full["candidate_count"] == len(full["candidates"]) > 3
    head = full | {"candidates": full["candidates"][: int(limit)]}
    assert post(client, JOB | {"limit": limit}).json() == head
    assert client.post(f"/api/v1/selections?limit={limit}", JOB, content_type="application/json").json() == head


@pytest.mark.parametrize("limit", [0, -1, 2.5, True, "ten", [3], 1e300])
def test_a_limit_must_be_a_count(client, limit):
    reply = post(client, JOB | {"limit": limit})
    assert (reply.status_code, list(reply.json()["errors"])) == (422, ["limit"])
