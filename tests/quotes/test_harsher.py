"""The list of open quotes that are judged more harshly than when they were issued or stored."""

from datetime import date

from django.db import connection
from django.test.utils import CaptureQueriesContext

from configurator.quotes import drafts, issuing, rechecks
from configurator.quotes.models import Quote, Recheck
from configurator.quotes.rechecks import OpenQuotes
from tests.catalogue.staff import publish, text_of
from tests.quotes.selling import DOUBTFUL, MARGINAL, RAN, admin_url, draft_of, unit_line

LIST = "/admin/quotes/quote/harsher/"


def listed():
    quotes = OpenQuotes()
    quotes.check(1000)
    return set(quotes.harsher())


def marginal(user):
    return draft_of(user, unit_line(MARGINAL, RAN))


def test_only_open_quotes_are_listed(user, lower_ran):
    draft, (waiting, expired, ordered, delivered) = (
        marginal(user),
        (issuing.issue(marginal(user), user) for _ in "1234"),
    )
    draft_of(user, unit_line(DOUBTFUL))  # In review from the start.
    Quote.objects.filter(pk__in=[ordered.pk, delivered.pk]).update(status="accepted")
    Quote.objects.filter(pk__in=[expired.pk, delivered.pk]).update(
        issued_on=date(2020, 1, 1), valid_until=date(2020, 2, 1)
    )
    assert listed() == set()
    publish(lower_ran)
    assert listed() == {draft, waiting, ordered}
    draft.lines.all().delete()
    drafts.touch(draft)
    assert listed() == {waiting, ordered}


def test_new_rules_alone_have_every_quote_checked_again(user, shipped_db, monkeypatch):
    quote = marginal(user)
    listed()
    assert not OpenQuotes().unchecked()
    monkeypatch.setattr(rechecks, "rules_digest", lambda: "the next release")
    assert list(OpenQuotes().unchecked()) == [quote]


def test_a_quote_that_is_dealt_with_leaves_the_list(user, sales, lower_ran):
    quote = issuing.issue(marginal(user), user)
    publish(lower_ran)
    assert "It was “pass”, and is now “fail”" in text_of(sales.get(LIST))
    sales.post(admin_url(quote, "dealt_with"), {"findings": "those of an older page"})
    assert listed() == {quote}
    sales.post(admin_url(quote, "dealt_with"), {"findings": Recheck.objects.get().findings})
    assert "There are none" in text_of(sales.get(LIST))
    assert "more harshly than when it was issued" in text_of(sales.get(admin_url(quote)))


def test_the_home_page_checks_a_few_lines_and_counts_the_rest(user, sales, lower_ran):
    for _ in range(4):
        draft_of(user, *(unit_line(MARGINAL, RAN) for _ in range(12)))
    publish(lower_ran)
    home = text_of(sales.get("/admin/"))
    assert "2 open quotes are now judged more harshly. 2 open quotes have not been checked" in home
    sales.get(LIST)
    with CaptureQueriesContext(connection) as queries:
        assert "4 open quotes are now judged more harshly. See" in text_of(sales.get("/admin/"))
    assert not [query for query in queries if "quotes_quoteline" in query["sql"]]
