import pytest
from django.db import OperationalError, connection
from django.test import Client

from tests.operations.visiting import WORM_QUERY

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("path", "environ", "status", "message"),
    [
        ("/drive-lists/", {"CONTENT_LENGTH": str(33 * 1024**2)}, 413, "up to 32 MB"),
        ("/api/v1/selections", {"CONTENT_LENGTH": str(33 * 1024**2)}, 413, "up to 32 MB"),
        ("/api/v1/selections", {"CONTENT_LENGTH": "", "HTTP_TRANSFER_ENCODING": "chunked"}, 411, "Content-Length"),
        (f"/results/?x={'1' * 33_000}", {}, 414, "up to 32 kB"),
        (f"/project/?{'x=1&' * 1001}", {}, 400, "too many fields"),
        ("/admin/auth/user/%00/change/", {}, 400, "null character"),
        ("/admin/quotes/quote/?status__exact=%00", {}, 400, "null character"),
        ("/api/v1/nothing", {}, 404, "/api/v1/docs"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_refusal_names_the_limit(client, path, environ, status, message):
    reply = client.post(path, **environ)
    assert reply.status_code == status
    assert message in (reply.json()["errors"]["request"][0] if path.startswith("/api/") else reply.text)


@pytest.mark.parametrize(("error", "status"), [(OperationalError, 503), (ZeroDivisionError, 500)])
def test_only_a_database_failure_counts_as_an_outage(error, status):
    def failing(*_):
        raise error("secret detail")

    client = Client(raise_request_exception=False)
    with connection.execute_wrapper(failing):
        page, api = client.get(f"/results/?{WORM_QUERY}"), client.post("/api/v1/selections")
    assert (page.status_code, api.status_code, list(api.json())) == (status, status, ["errors"])
    assert "<h1>" in page.text
    assert "secret detail" not in page.text + api.text
