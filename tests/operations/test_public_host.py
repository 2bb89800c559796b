import pytest
from django.http import HttpResponse

from configurator.operations.middleware.proxy import behind_proxy

PUBLIC, INNER = "gears.example.com", "127.0.0.1:8000"


@pytest.fixture(autouse=True)
def _proxied(settings):
    settings.PROXIES = 1
    settings.ALLOWED_HOSTS = ["127.0.0.1", "localhost", "backend", ".example.net", PUBLIC, "gears.example.de"]


@pytest.fixture
def host_seen(rf):
    def send(host, forwarded=None, **headers):
        headers = {"Host": host, "X-Forwarded-For": "192.0.2.1", **headers}
        request = rf.get("/", headers=headers | ({"X-Forwarded-Host": forwarded} if forwarded else {}))
        behind_proxy(lambda _: HttpResponse())(request)
        return request.META["HTTP_HOST"]

    return send


@pytest.mark.parametrize(
    ("host", "forwarded", "seen"),
    [
        (INNER, "gears.example.de", "gears.example.de"),
        ("unlisted.internal", f"{PUBLIC}:8443", f"{PUBLIC}:8443"),
        (INNER, f"gears.example.de, {PUBLIC}", PUBLIC),
        (INNER, None, PUBLIC),
        ("backend:8000", None, PUBLIC),
        ("gears.example.de", None, "gears.example.de"),
        ("unlisted", None, "unlisted"),
        (PUBLIC, "stranger.example.org", PUBLIC),
        (PUBLIC, "localhost", PUBLIC),
        (PUBLIC, f"{PUBLIC}/path", PUBLIC),
    ],
)
def test_the_public_host_is_restored_and_is_always_one_of_ours(host_seen, host, forwarded, seen):
    assert host_seen(host, forwarded) == seen


@pytest.mark.parametrize("forwarded", ["gears.example.de", "gears.example.de, backend", "a, gears.example.de, backend"])
def test_the_outermost_of_two_proxies_is_believed(host_seen, settings, forwarded):
    settings.PROXIES = 2
    assert host_seen(INNER, forwarded) == "gears.example.de"


def test_a_trusted_origin_gives_the_port_too(host_seen, settings):
    settings.CSRF_TRUSTED_ORIGINS = ["https://*.example.net", "https://gears.example.de:8443"]
    assert host_seen(INNER) == "gears.example.de:8443"


def test_a_form_posted_from_an_inner_name_keeps_it(host_seen):
    assert host_seen("backend:8000", Origin="http://backend:8000") == "backend:8000"


def test_without_a_trusted_proxy_the_header_counts_for_nothing(host_seen, settings):
    settings.PROXIES = 0
    assert host_seen(INNER, PUBLIC) == INNER
