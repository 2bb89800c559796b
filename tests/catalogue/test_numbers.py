from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.numbers import NumberError, decimal_mark_of, read_decimal, read_typed


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("13,75", "13.75"),
        ("1.355,90", "1355.90"),
        ("1,355.90", "1355.90"),
        ("1 400", "1400"),
        ("1\u202f400,5", "1400.5"),
        ("1'400.5", "1400.5"),
        ("1.234.567", "1234567"),
        ("0,450", "0.45"),
        ("−15", "-15"),
        (" 2.5E-3 ", "0.0025"),
    ],
)
def test_numbers_as_people_write_them(text, number):
    assert read_decimal(text) == Decimal(number)


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1,2,3", "12 34", "1_000", "٣", "7 kW", "9" * 50])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(NumberError):
        read_decimal(text)


def test_a_number_that_could_be_two_names_both():
    with pytest.raises(NumberError, match=r"ambiguous: write 1450 or 1\.45"):
        read_decimal("1,450")
    assert (read_decimal("1,450", ","), read_decimal("1,450", ".")) == (Decimal("1.45"), 1450)


def test_a_typed_point_is_decimal_unless_it_pads_a_thousand():
    assert read_typed("1.125") == Decimal("1.125")
    with pytest.raises(NumberError, match="ambiguous"):
        read_typed("1.400")


@pytest.mark.parametrize(
    ("cells", "mark"),
    [
        (["1,450", "13,75"], ","),
        (["1,450", "2.5"], "."),
        (["1.234.567"], ","),
        (["1,450"], None),
        (["1,5", "2.5"], None),
    ],
)
def test_other_cells_tell_the_decimal_mark(cells, mark):
    assert decimal_mark_of(cells) == mark


@settings(derandomize=True)
@given(st.decimals(-(10**9), 10**9, places=2), st.sampled_from([",.", ".,", " ,", "'."]))
def test_any_grouping_reads_back(number, marks):
    assert read_decimal(f"{number:,f}".translate(str.maketrans(",.", marks))) == number


@settings(derandomize=True)
@given(st.text("0123456789.,' -+eE−"))
def test_odd_text_gives_a_finite_number_or_a_message(text):
    try:
        number = read_decimal(text)
    except NumberError:
        return
    assert abs(number) <= 10**15
