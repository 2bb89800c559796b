from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.models import Price, PriceList
from catalogue.price_rises import Rise
from tests.catalogue.staff import text_of, url
from tests.catalogue.test_prices import published


@pytest.mark.parametrize(
    ("price", "percent", "step", "rounding", "raised"),
    [
        ("1355.90", "3.5", "0.01", "nearest", "1403.36"),
        ("1355.90", "3.5", "0.05", "down", "1403.35"),
        ("1355.90", "3.5", "5", "nearest", "1405"),
        ("100", "10", "10", "up", "110"),
        ("100", "-2.5", "1", "nearest", "98"),
        ("3", "3", "10", "down", "10"),
        ("0", "3", "10", "up", "0"),
    ],
)
def test_a_price_is_raised_and_rounded(price, percent, step, rounding, raised):
    assert Rise(Decimal(percent), Decimal(step), rounding).applied(Decimal(price)) == Decimal(raised)


@settings(derandomize=True, max_examples=60)
@given(st.decimals(100, 10**6, places=2), st.decimals(-50, 50, places=1), st.sampled_from(["0.01", "0.05", "1", "10"]))
def test_the_roundings_enclose_the_exact_price_within_a_step(price, percent, step):
    down, nearest, up = (Rise(percent, Decimal(step), way).applied(price) for way in ("down", "nearest", "up"))
    assert down <= price * (1 + percent / 100) <= up <= down + Decimal(step)
    assert nearest in (down, up)


def test_staff_preview_and_start_next_years_list(ran, editor):
    old = published(name="List 2040", valid_from=date(2040, 1, 1))
    address = url(old, "raise_prices")
    form = editor.get(address).context["form"].initial | {"percent": "3,5 %", "step": "1", "rounding": "up"}
    assert "from -90 to 1000" in text_of(editor.post(address, form | {"percent": "-100", "start": ""}))
    assert "1404.00" in text_of(editor.post(address, form))
    assert not PriceList.objects.filter(published_at=None).exists()

    editor.post(address, form | {"start": ""})
    new = PriceList.objects.get(published_at=None)
    assert (new.name, new.valid_from, new.currency) == ("List 2041", date(2041, 1, 1), "EUR")
    assert sorted(Price.objects.filter(price_list=new).values_list("price", flat=True)) == [
        0,
        11,
        32,
        84,
        104,
        156,
        207,
        1404,
    ]

    example = url(PriceList.objects.get(example=True), "raise_prices")
    assert "cannot be copied" in text_of(editor.post(example, form | {"start": ""}, follow=True))
