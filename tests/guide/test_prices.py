from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalogue import price_lists
from catalogue.general.drafts import new_family
from catalogue.models import Price, PriceList
from catalogue.prices import current_price_list
from tests.catalogue.staff import load, text_of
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


def test_a_file_of_bare_sizes_prices_the_range_that_it_was_sent_for(editor):
    ratings = "series,size,ratio,input_speed_rpm,rated_torque_nm\nW,40,10,1400,50\nW,50,10,1400,90"
    first, second = (new_family(slug, "Acme", slug, "tester") for slug in ("first", "second"))
    load(first, ratings)
    load(second, ratings)
    address = send(editor, guide_url(second.family, "prices"), {"import": ""}).url
    file = SimpleUploadedFile("list.csv", b"Size;Price\n040;110\n050;150")
    preview = editor.post(address, {"files": file, "mode": "update"}).context
    reply = editor.post(address, {"upload": preview["upload"].pk, "stamp": preview["owner"].stamp})
    assert reply.url == guide_url(second.family)
    rows = Price.objects.order_by("id").values_list("family", "series", "size", "price")
    assert list(rows) == [("second", "W", "40", 110), ("second", "W", "50", 150)]
