"""Whatever a generated client meets, the schema told it of."""

import re

import pytest
from django.db import OperationalError, connection
from django.test import Client

from configurator.api.schemas import Errors
from configurator.operations.middleware.rate_limits import Allowance

pytestmark = pytest.mark.django_db
REQUESTS = {
    400: {"HTTP_HOST": "stranger.example.com"},
    405: {"REQUEST_METHOD": "TRACE"},
    411: {"CONTENT_LENGTH": "", "HTTP_TRANSFER_ENCODING": "chunked"},
    413: {"CONTENT_LENGTH": str(33 * 1024**2)},
    414: {"QUERY_STRING": "x" * 33_000},
}
FAILURES = {500: ZeroDivisionError, 503: OperationalError}


@pytest.mark.parametrize("status", [*REQUESTS, 429, *FAILURES])
def test_every_call_lists_the_refusal_and_gives_it_as_json(client, settings, monkeypatch, status):
    def database(execute, *query):
        if status in FAILURES:
            raise FAILURES[status]
        return execute(*query)

    paths = client.get("/api/v1/openapi.json").json()["paths"]
    assert "/api/v1/selections" in paths
    if status == 429:
        settings.RATE_LIMIT = True
        monkeypatch.setattr(Allowance, "take", lambda *_: 7)
    caller = Client(raise_request_exception=False, headers={"Authorization": "Bearer unknown"})
    for path, method, operation in ((path, *each) for path, calls in paths.items() for each in calls.items()):
        address = re.sub(r"\{.*?\}", "1", path)
        with connection.execute_wrapper(database):
            reply = caller.generic(method.upper(), address, '{"text": "R V 80"}', **REQUESTS.get(status, {}))
        assert (path, reply.status_code, reply["Content-Type"]) == (path, status, "application/json")
        assert Errors.model_validate(reply.json()).errors
        listed = operation["responses"][str(status)]
        assert listed["content"]["application/json"]["schema"] == {"$ref": "#/components/schemas/Errors"}
        assert set(listed.get("headers", ())) == {"Allow", "Retry-After"} & set(reply.headers)


def test_a_wrong_method_is_told_the_right_one(client):
    reply = client.get("/api/v1/selections")
    assert reply["Allow"] == "POST"
    assert reply.json() == {"errors": {"request": ["This address does not take GET. Use POST."]}}
