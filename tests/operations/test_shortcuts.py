"""Each shortcut taken for speed gives what the plain way gives."""

import gzip
import json

from catalogue.models import PriceList
from catalogue.repeated import RepeatedQuery
from configurator.presentation.replies import candidate_reply
from tests.selecting import selection

CHAIN = {"output_torque_nm": 300, "output_speed_rpm": 12, "output_element": "chain", "output_pitch_mm": 200}


def test_a_repeated_query_gives_the_same_values_and_sees_changes(shipped_db):
    plain = PriceList.objects.order_by("id").values_list("stamp", "name", "example", "valid_from", "published_at")
    repeated = RepeatedQuery(plain)
    assert repr(repeated.rows()) == repr(list(plain.all()))
    PriceList.objects.create(name="Next", currency="EUR", valid_from="2100-01-01")
    assert [row[1] for row in repeated.rows()] == ["Example prices", "Next"]


def test_shared_checks_and_quick_compression_change_no_candidate(shipped_db, client):
    reply = client.post("/api/v1/selections", CHAIN, "application/json", headers={"Accept-Encoding": "br, gzip"})
    assert (reply["Content-Encoding"], reply["Content-Length"]) == ("gzip", str(len(reply.content)))
    sent = json.loads(gzip.decompress(reply.content))["candidates"]
    assert len(sent) > 50
    one_by_one = [candidate_reply(candidate) for candidate in selection(**CHAIN).candidates]
    assert [
        {name: value for name, value in each.items() if name not in ("url", "price")} for each in sent
    ] == one_by_one
