from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from decimal import Decimal
from threading import Barrier
from unittest.mock import patch

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.db.models import ProtectedError
from django.utils import timezone

from catalogue import impact, price_lists
from catalogue.live import catalogue_of, live_catalogues, swapped_in
from catalogue.models import Price, PriceList
from configurator.quotes import drafts
from configurator.quotes.issuing import issue, set_outcome, stored_pdf
from configurator.quotes.logos import logo_uri
from configurator.quotes.models import Company, Customer, IssuedCopy, Quote, Refusal
from configurator.quotes.review import review
from tests.catalogue.staff import publish, staff_user, text_of
from tests.quotes.selling import (
    COMMISSIONING,
    MARGINAL,
    RAN,
    Api,
    admin_url,
    draft_of,
    form_on,
    pages_of,
    picture,
    unit_line,
)


def at_once(*jobs):
    barrier = Barrier(len(jobs))

    def run(job):
        try:
            barrier.wait()
            return job()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(jobs)) as pool:
        return list(pool.map(run, jobs))


def publish_ran_price(amount):
    prices = PriceList.objects.create(name="Real", currency="EUR")
    Price.objects.create(price_list=prices, family=RAN[0], kind="unit", series="RAN", size="8", price=amount)
    price_lists.publish(prices, "tester")


def test_ten_issued_at_once_get_ten_consecutive_numbers(transactional_db):
    user = staff_user("sales")
    quotes = [draft_of(user, COMMISSIONING) for _ in range(10)]
    issued = at_once(*(lambda quote=quote: issue(quote, user) for quote in quotes))
    year = timezone.localdate().year
    assert sorted(quote.number for quote in issued) == [f"Q-{year}-{number:04}" for number in range(1, 11)]


def test_one_draft_issued_and_revised_by_several_at_once_gives_one_of_each(transactional_db):
    user = staff_user("sales")
    draft_of(user, COMMISSIONING)
    issued = at_once(*(lambda quote=Quote.objects.get(): issue(quote, user) for _ in range(5)))  # noqa: B008
    assert {quote.number[-4:] for quote in issued} == {"0001"}
    assert len({draft.pk for draft in at_once(*[lambda: drafts.new_version(issued[0], user)] * 5)}) == 1
    assert issue(draft_of(user, COMMISSIONING), user).number.endswith("0002")


def test_one_key_sent_by_several_at_once_gives_one_quote(transactional_db):
    user = staff_user("sales")
    replies = at_once(*(lambda api=Api(user): api.quote(COMMISSIONING, key="k") for _ in range(6)))  # noqa: B008
    assert {(reply.status_code, reply.json()["number"][-4:]) for reply in replies} == {(201, "0001")}
    assert (Quote.objects.count(), Customer.objects.count()) == (1, 1)


def test_issue_clicked_twice_gives_one_quote(sales, user):
    quote = draft_of(user, COMMISSIONING)
    form = form_on(sales.get(admin_url(quote, "preview")))
    for _ in range(2):
        assert "-0001 is issued" in text_of(sales.post(admin_url(quote, "issue"), form, follow=True))
    assert IssuedCopy.objects.count() == quote.events.filter(what="Issued").count() == 1


def test_numbers_start_again_each_year(user):
    numbers = []
    for day in (date(2030, 12, 31), date(2030, 12, 31), date(2031, 1, 1)):
        with patch("django.utils.timezone.localdate", return_value=day):
            numbers.append(issue(draft_of(user, COMMISSIONING), user).number)
    assert numbers == ["Q-2030-0001", "Q-2030-0002", "Q-2031-0001"]


def test_an_issue_that_dies_at_its_last_write_leaves_a_draft_and_no_gap(user):
    quote = draft_of(user, COMMISSIONING)
    with patch.object(Quote, "record", side_effect=SystemExit), pytest.raises(SystemExit):
        issue(quote, user)
    quote.refresh_from_db()
    assert (quote.status, quote.number, IssuedCopy.objects.count()) == ("draft", "", 0)
    assert issue(quote, user).number.endswith("0001")


def test_a_pdf_that_was_not_made_at_issue_is_made_at_the_first_download(user):
    with patch("configurator.quotes.issuing.render_pdf", side_effect=MemoryError):
        quote = issue(draft_of(user, COMMISSIONING), user)
    assert IssuedCopy.objects.get().pdf is None
    assert "5350.66" in pages_of(stored_pdf(quote))[0]


def test_a_reprint_never_changes(client, sales, user, lower_ran):
    company = Company(pk=1, name="Old Name", logo=logo_uri(SimpleUploadedFile("a.png", picture())))
    company.save()
    quote = issue(draft_of(user, unit_line(MARGINAL, RAN), COMMISSIONING), user)
    link = f"/quotes/{quote.link_key}/"
    before = client.get(link).content, client.get(f"{link}pdf/").content

    publish(lower_ran)
    publish_ran_price(999)
    company.name, company.logo = "New Name", logo_uri(SimpleUploadedFile("b.png", picture(colour="red")))
    company.save()
    Customer.objects.update(name="Renamed")
    quote.lines.update(quantity=7)

    assert (client.get(link).content, client.get(f"{link}pdf/").content) == before
    assert "2.44 N·m against a limit of 2.4 N·m" in text_of(sales.get(admin_url(quote)))


def test_the_copy_holds_inputs_checks_and_revision_ids(user, lower_ran):
    copy = issue(draft_of(user, unit_line(MARGINAL, RAN)), user).copy.content
    [annex] = copy["annexes"]
    assert (copy["format"], annex["application"], annex["revision_id"]) == (1, MARGINAL, lower_ran.previous_id)
    assert (annex["result"]["checks"]["rating"]["demand"], annex["result"]["checks"]["rating"]["limit"]) == (2.44, 2.5)


def test_an_issued_quote_cannot_be_changed_or_deleted(sales, user):
    draft = draft_of(user, COMMISSIONING)
    form = form_on(sales.get(admin_url(draft)))
    quote = issue(draft, user)
    pdf, copies = stored_pdf(quote), IssuedCopy.objects.all()
    assert "Not saved" in text_of(sales.post(admin_url(quote), form | {"tax_pct": "9"}))
    assert sales.post(admin_url(quote, "delete"), {"post": "yes"}).status_code == 403
    for change in (quote.copy.save, quote.copy.delete, lambda: copies.update(content={}), lambda: drafts.touch(draft)):
        with pytest.raises(Refusal):
            change()
    with pytest.raises(ProtectedError):
        Quote.objects.all().delete()
    copies.update(pdf=b"other")
    assert (stored_pdf(quote), Quote.objects.get().tax_pct) == (pdf, 0)


def test_issuing_checks_again_on_the_live_catalogue(user, lower_ran):
    quote = draft_of(user, unit_line(MARGINAL, RAN))
    assert review(quote).blockers == []
    publish(lower_ran)
    with pytest.raises(Refusal, match=r"Line 1 .* cannot be quoted"):
        issue(quote, user)


def test_a_unit_that_left_the_catalogue_blocks(user, shipped_db):
    quote = draft_of(user, unit_line(unit_price=1))
    quote.lines.update(key="gone")
    with pytest.raises(Refusal, match="no such unit"):
        issue(quote, user)


def test_prices_that_changed_since_the_preview_are_not_issued_unseen(sales, user, shipped_db):
    quote = draft_of(user, unit_line(MARGINAL, RAN))
    form = form_on(sales.get(admin_url(quote, "preview")))
    publish_ran_price(999)
    page = sales.post(admin_url(quote, "issue"), form, follow=True)
    assert "changed after you opened the preview" in text_of(page)
    sales.post(admin_url(quote, "issue"), form_on(page))
    assert Quote.objects.get().total == "999.00"


def test_a_new_version_keeps_the_old(client, sales, user, shipped_db):
    publish_ran_price(100)
    first = issue(draft_of(user, unit_line(MARGINAL, RAN), COMMISSIONING), user)
    pdf = stored_pdf(first)
    publish_ran_price(110)
    assert "List prices have changed" in text_of(sales.post(admin_url(first, "revise"), follow=True))
    assert Quote.objects.get(version=1).state == "issued"

    second = issue(Quote.objects.get(version=2), user)
    assert (str(second), first.total, second.total) == (f"{first.number} v2", "5450.66", "5460.66")
    assert "A newer version replaces" in client.get(f"/quotes/{first.link_key}/").text
    assert stored_pdf(first) == pdf
    for change in (lambda: set_outcome(first, user, "accepted"), lambda: drafts.new_version(first, user)):
        with pytest.raises(Refusal):
            change()


def test_a_quote_is_valid_through_its_last_day_and_then_expires(sales, user):
    quote, today = issue(draft_of(user, COMMISSIONING, valid_days=10), user), timezone.localdate()
    for days, state in ((10, "issued"), (11, "expired")):
        with patch("django.utils.timezone.localdate", return_value=today + timedelta(days)):
            listed = sales.get("/admin/quotes/quote/", {"state": state}).context["cl"].result_list
            assert (quote.state, list(listed)) == (state, [quote])


def test_an_answer_is_recorded_and_can_be_taken_back(sales, user):
    quote = issue(draft_of(user, COMMISSIONING), user)
    for posted, state in (("accepted",) * 2, ("draft", "accepted"), ("issued",) * 2, ("declined",) * 2):
        sales.post(admin_url(quote, "outcome"), {"status": posted})
        assert Quote.objects.get().state == state


def test_a_publisher_sees_the_open_quotes_that_would_change(user, lower_ran):
    draft, issued, declined = (draft_of(user, COMMISSIONING, unit_line(MARGINAL, RAN)) for _ in range(3))
    draft_of(user, unit_line(MARGINAL | {"output_torque_nm": 1}, RAN, unit_price=Decimal(1)))
    issued = issue(issued, user)
    set_outcome(issue(declined, user), user, "declined")
    live = live_catalogues()
    found = {each.title: each.changes for each in impact.impacts(live, swapped_in(live, catalogue_of(lower_ran)))}
    assert [(change.subject.split(":")[0], change.before, change.after) for change in found["Open quotes"]] == [
        (f"{issued}, line 2", "pass", "fail"),
        (f"{draft}, line 2", "pass", "fail"),
    ]
