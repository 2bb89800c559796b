import pytest
from django.contrib.auth.models import User
from django.test import Client
from hypothesis import given
from hypothesis import strategies as st

from configurator.operations.middleware import rate_limits
from configurator.operations.middleware.rate_limits import PAGES, Allowance, Limit
from configurator.quotes.models import ApiToken, Request
from tests.operations.visiting import WORM, WORM_QUERY

CONTACT = {"name": "Zoë", "email": "zoe@example.com"}


@pytest.fixture
def clock(db, settings, monkeypatch):
    """Switches the limits on, with time standing still until `clock[0]` is changed."""
    settings.RATE_LIMIT, now = True, [1000.0]
    monkeypatch.setattr(rate_limits, "monotonic", lambda: now[0])
    return now


def served(ask, times):
    """How many were served before the first refusal, and that refusal."""
    for number in range(times):
        if (reply := ask(number)).status_code == 429:
            return number, reply
    return times, None


def post_selection(client, **extra):
    return client.post("/api/v1/selections", WORM, content_type="application/json", **extra)


def test_a_thousand_selections_in_a_row_then_ten_a_second(clock, client):
    count, refusal = served(lambda _: post_selection(client), 1100)
    assert (count, refusal["Retry-After"]) == (1000, "1")
    assert refusal.json()["errors"]["request"] == [
        "Too many selections from your address. Nothing was stored. Wait 1 second, then try again."
    ]
    assert client.get(f"/results/?{WORM_QUERY}", headers={"HX-Request": "true"}).status_code == 429
    assert client.get("/healthz").status_code == 200
    assert post_selection(client, REMOTE_ADDR="127.0.0.2").status_code == 200
    assert post_selection(client, headers={"Authorization": "Bearer wrong"}).status_code == 429
    token = ApiToken.make(User.objects.create_user("sam", is_staff=True))
    assert post_selection(client, headers={"Authorization": f"Bearer {token}"}).status_code == 200
    clock[0] += 1
    assert served(lambda _: post_selection(client), 20)[0] == 10


def test_two_people_at_one_address_can_type_all_day():
    allowance = Allowance(PAGES)
    assert not any(allowance.take("office", tenth / 10) for tenth in range(8 * 36_000))


@pytest.mark.parametrize(
    ("method", "path", "fields", "allowed", "retry_after", "message"),
    [
        ("post", "/drive-lists/", {}, 30, "120", "Too many uploads"),
        ("post", "/project/", {"send": ""}, 20, "240", "Too many requests to our staff"),
        ("post", "/project/", {}, 300, "6", "Too many forms"),
        ("get", "/quotes/unknown/pdf/", {}, 60, "6", "Too many downloads"),
        ("get", "/datasheets/none/none/pdf/?" + WORM_QUERY, None, 60, "6", "Too many downloads"),
        ("get", "/application-sheet/pdf/", {}, 60, "6", "Too many downloads"),
    ],
)
def test_each_costly_thing_has_its_own_limit(clock, client, method, path, fields, allowed, retry_after, message):
    def ask(_):
        return getattr(client, method)(path, fields)

    count, refusal = served(ask, allowed + 1)
    assert (count, refusal["Retry-After"]) == (allowed, retry_after)
    assert message in refusal.text
    assert client.get("/").status_code == 200
    clock[0] += int(retry_after)
    assert served(ask, 2)[0] == 1
    client.force_login(User.objects.create_user("sam", is_staff=True))
    assert served(ask, 2)[0] == 2


@pytest.mark.parametrize(("switched_on", "stored"), [(True, 20), (False, 22)])
def test_a_refused_request_is_not_stored(clock, client, settings, switched_on, stored):
    settings.RATE_LIMIT = switched_on
    for number in range(22):
        client.post(f"/engineering/?{WORM_QUERY}", CONTACT | {"message": f"Question {number}"})
    assert Request.objects.count() == stored


def test_the_live_results_take_three_queries_with_the_limits_on(clock, shipped_db, django_assert_max_num_queries):
    client = Client(headers={"HX-Request": "true"})
    client.get(f"/results/?{WORM_QUERY}")
    with django_assert_max_num_queries(3):
        assert "R V 100" in client.get(f"/results/?{WORM_QUERY}").text


@pytest.mark.parametrize(
    ("proxies", "forwarded", "allowed"),
    [
        (0, "203.0.113.{}", 30),
        (1, "203.0.113.{}", 40),
        (1, "192.0.2.{}, 203.0.113.7", 30),
        (2, "192.0.2.{}, 203.0.113.7", 40),
        (1, "203.0.113.7:50{}", 30),
        (1, "203.0.113.{}:5000", 40),
        (1, "2001:db8::{}", 30),
        (1, "[2001:db8:{}::1]:443", 40),
        (1, "::ffff:203.0.113.{}", 40),
        (1, "unknown {}", 30),
    ],
)
def test_only_our_own_proxies_say_who_is_asking(clock, client, settings, proxies, forwarded, allowed):
    settings.PROXIES = proxies
    count, _ = served(lambda n: client.post("/drive-lists/", headers={"X-Forwarded-For": forwarded.format(n)}), 40)
    assert count == allowed


@given(st.lists(st.floats(0, 5), max_size=60))
def test_no_timing_gets_more_than_the_burst_and_the_rate(pauses):
    allowance, now, granted = Allowance(Limit("things", burst=5, per_minute=6)), 0.0, 0
    for pause in pauses:
        now += pause
        granted += not allowance.take("one", now)
    assert min(len(pauses), 5) <= granted <= 5 + now / 10 + 1e-3


def test_memory_is_bounded_and_a_busy_address_is_not_forgotten():
    allowance = Allowance(Limit("things", burst=1, per_minute=1))
    waits = [allowance.take(address, 0) for other in range(25_000) for address in ("busy", other)]
    assert len(allowance.refilled_at) == 10_000
    assert set(waits[2::2]) == {60}
