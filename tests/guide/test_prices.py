from datetime import date, timedelta
from decimal import Decimal

import pytest

from catalogue import price_lists
from catalogue.models import Price, PriceList
from catalogue.prices import current_price_list
from tests.catalogue.staff import text_of
from tests.guide.pages import guide_url, send


def type_price(client, draft, typed, **more):
    address = guide_url(draft.family, "prices")
    field = next(field for field in client.get(address).context["form"].units if field.label == "KX 055")
    return send(client, address, {field.name: typed, **more})


@pytest.fixture
def in_force(db):
    own = PriceList.objects.create(name="Ours", currency="GBP", valid_from=date(2020, 1, 1))
    Price.objects.create(price_list=own, family="other", kind="unit", series="W", size="1", price=70)
    price_lists.publish(own, "tester")
    return own


def test_a_ranges_prices_join_those_of_the_other_ranges(draft, in_force, editor):
    next_year = PriceList.objects.create(name="Later", currency="GBP", valid_from=date.today() + timedelta(days=99))
    type_price(editor, draft, "1.234,50")
    assert "prices 1 of the 6 gear units" in text_of(editor.get(guide_url(draft.family)))
    price_lists.publish(PriceList.objects.exclude(pk=next_year.pk).get(published_at=None), "tester")
    book = current_price_list()
    assert (book.currency, book.price_of("other", "W", "1")) == ("GBP", 70)
    assert book.price_of("acme-kx", "KX", "055") == Decimal("1234.50")


def test_the_suppliers_file_updates_the_list_and_does_not_replace_it(draft, in_force, editor):
    page = editor.get(type_price(editor, draft, "", **{"import": ""}).url)
    assert 'value="update" checked' in " ".join(page.text.split())
    assert page.text.count("checked") == 1


def test_the_first_list_takes_a_currency(draft, editor):
    assert type_price(editor, draft, "500", currency="pounds").context["form"].errors.keys() == {"currency"}
    type_price(editor, draft, "500", currency="usd")
    type_price(editor, draft, "510")
    assert (PriceList.objects.get().currency, Price.objects.get().price) == ("USD", 510)


@pytest.mark.parametrize(("typed", "message"), [("1.255", "ambiguous"), ("0", "above zero"), ("1e12", "digits")])
def test_a_doubtful_price_starts_no_list(draft, editor, typed, message):
    assert message in text_of(type_price(editor, draft, typed))
    assert not PriceList.objects.exists()
