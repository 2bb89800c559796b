from decimal import Decimal
from fractions import Fraction
from math import floor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.presentation.prices import price_text
from configurator.quotes.forms import FigureField
from configurator.quotes.money import amount_text, line_net, totals


def half_up(exact, decimals):
    return Fraction(floor(exact * 10**decimals + Fraction(1, 2)), 10**decimals)


def figures(top, places):
    return st.decimals(0, top, places=places)


def test_half_a_cent_rounds_up_and_tax_is_rounded_once():
    assert line_net(Decimal(1), Decimal("2.665"), Decimal(0), "EUR") == Decimal("2.67")
    # Taxed line by line, three times 0.0066 would give 0.03.
    assert totals([Decimal("0.03")] * 3, Decimal(22), "EUR").tax == Decimal("0.02")


@given(
    st.lists(st.tuples(figures(100_000, 2), figures(10**10, 4), figures(100, 2)), max_size=8),
    figures(100, 3),
    st.sampled_from([("EUR", 2), ("JPY", 0), ("KWD", 3)]),
)
def test_amounts_equal_exact_arithmetic(lines, tax_pct, money):
    currency, decimals = money
    net = sum(half_up(Fraction(q) * Fraction(p) * (1 - Fraction(d) / 100), decimals) for q, p, d in lines)
    tax = half_up(net * Fraction(tax_pct) / 100, decimals)
    assert totals([line_net(*line, currency) for line in lines], tax_pct, currency) == (net, tax, net + tax)


@pytest.mark.parametrize(
    ("amount", "currency", "text"),
    [
        ("6527.81", "EUR", "6527.81"),
        ("16527.8", "EUR", "16\u202f527.80"),
        ("0.1234", "EUR", "0.1234"),
        ("1E+6", "JPY", "1\u202f000\u202f000"),
        ("1.25", "KWD", "1.250"),
    ],
)
def test_amounts_show_their_minor_unit_and_are_never_rounded(amount, currency, text):
    assert amount_text(amount, currency) == text


@given(figures(10**9, 4) | figures(999, 3), st.sampled_from([0, 2]))
def test_a_field_reads_back_what_it_shows(number, decimals):
    field = FigureField(max_digits=14, decimal_places=4)
    field.decimals = decimals
    assert field.clean(field.prepare_value(number)) == number


@pytest.mark.parametrize(
    ("amount", "currency", "text"),
    [
        (Decimal("1234.00"), "EUR", "1\u202f234 EUR"),
        (Decimal("1234.5"), "EUR", "1\u202f234.50 EUR"),
        (Decimal("412.345"), "KWD", "412.345 KWD"),
        (Decimal("412.5"), "IQD", "412.500 IQD"),
        (0.1 + 0.2, "USD", "0.30 USD"),
        (None, "EUR", "On request"),
    ],
)
def test_a_list_price_is_whole_or_has_its_currencys_decimals(amount, currency, text):
    assert price_text(amount, currency) == text


@given(figures(10**16, 4), st.sampled_from(["EUR", "JPY", "KWD"]))
def test_an_amount_reads_back_exactly(amount, currency):
    assert Decimal(amount_text(amount, currency).replace("\u202f", "")) == amount


def test_the_decimal_sign_is_the_languages(monkeypatch):
    monkeypatch.setattr("configurator.presentation.money.get_language", lambda: "de")
    assert amount_text("16527.8", "EUR") == "16\u202f527,80"
