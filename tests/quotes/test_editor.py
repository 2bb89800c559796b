from decimal import Decimal

import pytest

from configurator.quotes.models import Customer, ProjectLine, Quote
from configurator.quotes.review import review
from tests.catalogue.staff import text_of
from tests.quotes.selling import (
    COMMISSIONING,
    DESIGNATION,
    DOUBTFUL,
    admin_url,
    draft_of,
    form_on,
    unit_line,
    unit_path,
)


def edit(client, quote, changes, query=""):
    """`changes` names a line's field by its index, as `(0, "quantity")`."""
    ids, address = list(quote.lines.values_list("pk", flat=True)), admin_url(quote) + query
    named = {f"line-{ids[k[0]]}-{k[1]}" if isinstance(k, tuple) else k: value for k, value in changes.items()}
    return client.post(address, form_on(client.get(address)) | named, follow=True)


def free_lines(count):
    return [{"description": f"Part {number}", "unit_price": 1} for number in range(1, count + 1)]


def descriptions(quote):
    return [line.description for line in quote.lines.all()]


def test_a_free_line_is_typed_as_people_write_numbers(sales, user):
    typed = {"new-description": "Work", "new-quantity": "16", "new-unit_price": "348,35", "new-discount_pct": "4"}
    assert "Total, EUR 6527.81" in text_of(edit(sales, draft_of(user), typed | {"tax_pct": "22"}))


def test_saving_an_untouched_page_changes_nothing(sales, user, shipped_db):
    odd = {"description": "Two\nlines", "quantity": Decimal("2.5"), "unit_price": Decimal("1.455")}
    quote = draft_of(user, odd, unit_line(DOUBTFUL, tag="M1"), tax_pct=Decimal("8.875"), message="Dear\nSirs")
    before = list(quote.lines.values())
    assert "Saved." in text_of(edit(sales, quote, {}))
    quote.refresh_from_db()
    assert (list(quote.lines.values()), quote.tax_pct, quote.message) == (before, Decimal("8.875"), "Dear\nSirs")


def test_an_error_saves_nothing_and_keeps_what_was_typed(sales, user):
    quote = draft_of(user, COMMISSIONING)
    page = edit(sales, quote, {(0, "unit_price"): "1,450", "reference": "PO 7", "new-description": "Freight"})
    assert "is ambiguous" in text_of(page)
    assert {"1,450", "PO 7", "Freight"} <= set(form_on(page).values())
    assert (Quote.objects.get().reference, descriptions(quote)) == ("", ["Commissioning"])


def test_three_decimals_are_no_doubt_in_a_currency_that_has_them(sales, user):
    quote = draft_of(user, COMMISSIONING, currency="KWD")
    edit(sales, quote, {(0, "unit_price"): "1.250"})
    assert quote.lines.get().unit_price == Decimal("1.25")


def test_lines_are_moved_removed_and_discounted_together(sales, user):
    quote = draft_of(user, *free_lines(3))
    first, _, third = quote.lines.all()
    edit(sales, quote, {"action": f"up:{third.pk}", (1, "description"): "Renamed"})
    assert descriptions(quote) == ["Part 1", "Part 3", "Renamed"]
    edit(sales, quote, {"action": f"remove:{first.pk}", (0, "quantity"): "x", "discount_all": "7,5"})
    assert list(quote.lines.values_list("description", "discount_pct")) == [("Part 3", 7.5), ("Renamed", 7.5)]


@pytest.mark.parametrize("first_try", [{}, {"tax_pct": "x"}])
def test_a_colleagues_change_is_not_overwritten_silently(sales, user, first_try):
    quote = draft_of(user, COMMISSIONING)
    mine = form_on(sales.get(admin_url(quote))) | {"reference": "Mine"}
    edit(sales, quote, {"reference": "Theirs"})
    if first_try:
        mine = form_on(sales.post(admin_url(quote), mine | first_try)) | {"tax_pct": "0"}
    page = sales.post(admin_url(quote), mine)
    assert "this draft was changed" in text_of(page)
    assert Quote.objects.get().reference == "Theirs"
    sales.post(admin_url(quote), form_on(page))
    assert Quote.objects.get().reference == "Mine"


def test_a_line_without_a_price_blocks_until_one_is_typed(sales, user, shipped_db):
    quote = draft_of(user, unit_line(), currency="USD")
    page = edit(sales, quote, {"action": "preview"})
    assert "no list price in USD" in text_of(sales.post(admin_url(quote, "issue"), form_on(page), follow=True))
    assert Quote.objects.get().is_draft
    sales.post(admin_url(quote, "issue"), form_on(edit(sales, quote, {(0, "unit_price"): "900", "action": "preview"})))
    assert Quote.objects.get().total == "900.00"


def test_a_sign_off_is_recorded_and_lapses_when_its_checks_change(sales, user, shipped_db):
    quote = draft_of(user, unit_line(DOUBTFUL))
    assert [blocker.field for blocker in review(quote).blockers] == ["sign_off"]
    edit(sales, quote, {(0, "sign_off"): "The maker confirms."})
    assert (review(quote).blockers, quote.lines.get().signed_by) == ([], "sales")
    assert "The maker confirms." in quote.events.first().what

    quote.lines.update(application=DOUBTFUL | {"ambient_c": 48})
    edit(sales, quote, {})
    assert "needs a new sign-off" in str(review(quote).blockers[0])
    edit(sales, quote, {(0, "renew"): "on"})
    assert review(quote).blockers == []


def test_500_lines_are_edited_a_page_at_a_time_and_no_more_are_taken(sales, user):
    quote = draft_of(user, *free_lines(500))
    edit(sales, quote, {(499, "quantity"): "3"}, "?page=5")
    assert review(quote).totals.net == 502
    assert "at most 500 lines" in text_of(edit(sales, quote, {"new-description": "One more"}))
    assert quote.lines.count() == 500


def test_an_error_stays_on_its_page(sales, user):
    quote = draft_of(user, *free_lines(101))
    form = form_on(sales.get(admin_url(quote))) | {f"line-{quote.lines.first().pk}-quantity": "many"}
    assert "“many” is not a number" in text_of(sales.post(f"{admin_url(quote)}?page=2", form))


def test_staff_move_their_project_into_a_new_quote_or_a_draft(sales, shipped_db):
    customer = Customer.objects.create(name="Example Ltd")
    sales.post(unit_path("project_add"), {"quantity": 2, "tag": "M1"})
    address = sales.post("/project/?units=us", {"quote": "new"}).url
    sales.post(address, form_on(sales.get(address)) | {"customer": customer.pk, "take_project": "on"})
    quote = Quote.objects.get()
    sales.post(unit_path("project_add"), {"quantity": 1, "tag": "M2"})
    sales.post("/project/", {"quote": quote.pk})
    sales.post(unit_path("project_add"), {"quantity": 1, "tag": "M3"})
    edit(sales, quote, {"action": "project"})
    assert [(str(line), line.tag) for line in quote.lines.all()] == [(DESIGNATION, tag) for tag in ("M1", "M2", "M3")]
    assert (quote.units, ProjectLine.objects.count()) == ("us", 0)


def test_quotes_and_customers_are_searched(sales, user):
    wanted = draft_of(user, COMMISSIONING, COMMISSIONING, customer="Example Mills")
    draft_of(user, *free_lines(1), customer="Other")
    for model, words, found in (
        ("quote", "commiss", wanted),
        ("quote", "mills", wanted),
        ("customer", "mills", wanted.customer),
    ):
        assert list(sales.get(f"/admin/quotes/{model}/", {"q": words}).context["cl"].result_list) == [found]


def test_a_draft_can_be_deleted(sales, user):
    sales.post(admin_url(draft_of(user, COMMISSIONING), "delete"), {"post": "yes"})
    assert not Quote.objects.exists()
