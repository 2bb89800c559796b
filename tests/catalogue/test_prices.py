from datetime import date
from decimal import Decimal

import pytest
from django.urls import reverse

from catalogue import price_lists
from catalogue.importing.export import export_table
from catalogue.importing.store import InvalidFilesError, import_files
from catalogue.models import Price, PriceList, RefusedError
from catalogue.prices import currencies, current_price_list
from catalogue.sheets import write_csv, write_xlsx
from catalogue.shipped import load_shipped, shipped_catalogues
from tests.catalogue.staff import form_of, load, rows_url, text_of, url

SLUG = "bonfiglioli-ran"
HEADER = "family;kind;series;size;frame;poles;option;price"
ROWS = [
    "unit;MRAN;28;;;;1.355,90",
    "unit;RAN;18,14;;;;100",
    "motor;;;90L;4;;200",
    "motor;;;80A;4;;150",
    "brake;;;90L;;;80,5",
    "option;;;;;flange;10",
    "option;;28;;;flange;30",
    "option;;;;;paint;0",
]


def drafted(rows=ROWS, **details):
    draft = PriceList.objects.create(**{"name": "List", "currency": "EUR", "valid_from": date(2020, 1, 1), **details})
    load(draft, "\n".join([HEADER, *(f"{SLUG};{row}" for row in rows)]), "prices.csv")
    return draft


def published(**details):
    price_lists.publish(draft := drafted(**details), "tester")
    return draft


@pytest.mark.parametrize(
    ("unit", "price"),
    [
        (("RAN", "18.14", None, False, []), "100.00"),
        (("RAN", "18.14", None, False, ["flange", "paint"]), "110.00"),
        (("MRAN", "28", ("90L", 4), True, ["flange"]), "1666.40"),
        (("RAN", "28", None, False, []), None),
        (("MRAN", "28", ("90L", 6), False, []), None),
        (("MRAN", "28", ("80A", 4), True, []), None),
        (("RAN", "18.14", None, False, ["ATEX-2GD"]), None),
    ],
)
def test_a_price_is_the_sum_of_its_parts_or_on_request(ran, unit, price):
    published()
    assert current_price_list().price_of(SLUG, *unit) == (price and Decimal(price))


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("unit;RAN;28;;;;0", "price"),
        ("unit;RAN;;;;;5", "size"),
        ("unit;RAN;28;90L;;;5", "frame"),
        ("unit;RAN;28;;;;1,450", "price"),
    ],
)
def test_a_bad_price_row_names_its_column(ran, row, column):
    with pytest.raises(InvalidFilesError, match=f"row 2, column {column}"):
        drafted([row])


def test_a_price_needs_a_known_family(ran):
    with pytest.raises(InvalidFilesError, match="No family has the slug “ran”"):
        load(drafted(), f"{HEADER}\nran;unit;RAN;28;;;;5", "prices.csv")


def test_the_example_prices_every_shipped_unit_and_says_what_it_is(db):
    load_shipped()
    book = current_price_list()
    assert (book.example, book.currency) == (True, "EUR")
    for catalogue in shipped_catalogues():
        assert all(book.price_of(catalogue.slug, row.series, row.size) > 0 for row in catalogue.ratings)
        for row in catalogue.gearmotors:
            assert book.price_of(catalogue.slug, row.series, row.size, (row.frame, row.poles), True, ["ATEX-3GD"]) > 0


def test_the_first_real_list_retires_the_example_in_every_currency(ran):
    drafted()
    assert current_price_list().example
    published(currency="USD", valid_until=date(2099, 12, 31))
    assert (currencies(), current_price_list("EUR"), current_price_list().currency) == (["USD"], None, "USD")
    assert current_price_list(on=date(2100, 1, 1)) is None


def test_lists_follow_their_dates_and_can_be_withdrawn(ran, django_assert_num_queries):
    old, new = published(), published(valid_from=date(2030, 1, 1))
    assert current_price_list(on=date(2030, 1, 1)).id == new.pk
    assert current_price_list(on=date(2029, 12, 31)).id == old.pk
    price_lists.set_withdrawn(new, True, "tester")
    with django_assert_num_queries(1):
        assert current_price_list(on=date(2030, 1, 1)).id == old.pk


def test_published_prices_cannot_change(ran):
    with pytest.raises(RefusedError):
        Price.objects.filter(price_list=published()).update(price=1)


def test_export_then_import_changes_no_price(ran):
    draft = drafted([*ROWS, "unit;RAN;8;;;;1,125"])
    table = export_table(draft, "prices")
    for content in (write_csv(table), write_xlsx([table])):
        assert import_files(draft, [("file", content)], "tester") == {"prices": "no change"}


def test_staff_add_review_publish_and_copy_a_list(ran, editor, publisher):
    editor.post(
        reverse("admin:catalogue_pricelist_add"), {"name": "2027", "currency": "usd", "valid_from": "2020-01-01"}
    )
    draft = PriceList.objects.get(currency="USD")
    example = current_price_list().price_of(SLUG, "RAN", "8")
    row = {"family": SLUG, "kind": "unit", "series": "RAN", "size": "8", "price": str(example)}
    editor.post(rows_url(Price, draft, "add"), row)
    review = publisher.get(url(draft, "review"))
    assert "1 price is the same as in the made-up example list" in text_of(review)
    assert "RAN 28," in text_of(review)

    address = url(Price.objects.get(price_list=draft))
    editor.post(address, form_of(editor, address) | {"price": "1 234,50"})
    publisher.post(url(draft, "publish"), {"stamp": review.context["owner"].stamp})
    assert current_price_list().example
    publisher.post(url(draft, "publish"), {"stamp": PriceList.objects.get(pk=draft.pk).stamp})
    assert current_price_list().price_of(SLUG, "RAN", "8") == Decimal("1234.50")
    assert "Edit 1 price" in text_of(editor.post(url(draft, "copy"), follow=True))


def test_the_example_is_marked_in_the_admin_and_cannot_be_copied(ran, editor):
    example = PriceList.objects.get()
    assert "example prices" in text_of(editor.get(rows_url(Price, example)))
    assert "cannot be copied" in text_of(editor.post(url(example, "copy"), follow=True))
