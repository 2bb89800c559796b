"""Amounts of money as text, for pages and documents alike."""

from decimal import Decimal, localcontext
from functools import lru_cache

from babel import Locale, UnknownLocaleError
from babel.numbers import format_decimal, get_group_symbol
from django.utils.translation import get_language, to_locale
from iso4217 import Currency

from catalogue.translation import ENGLISH

EXACT_DIGITS = 50
MINOR_UNITS = {currency.code: currency.exponent for currency in Currency if currency.exponent is not None}
THIN_SPACE = "\u202f"


def minor_unit(currency: str) -> int:
    """By ISO 4217. Babel's own table follows everyday use, and would drop the Iraqi dinar's three decimals."""
    return MINOR_UNITS.get(currency, 2)


def money_text(amount: Decimal, decimals: int, *, grouped_from: int = 1000) -> str:
    """With at least this many decimals, and never rounded.

    The decimal sign is the language's. Thousands are set apart by a thin space in every language, as the SI does.
    """
    return _formatted(amount, decimals, abs(amount) >= grouped_from, get_language() or ENGLISH)


@lru_cache(maxsize=4096)
def _formatted(amount: Decimal, decimals: int, grouped: bool, language: str) -> str:
    locale, pattern = _locale(language), f"#,##0.{'0' * decimals}".rstrip(".")
    with localcontext(prec=EXACT_DIGITS):
        text = format_decimal(amount, pattern, locale, decimal_quantization=False, group_separator=grouped)
    return text.replace(get_group_symbol(locale), THIN_SPACE)


@lru_cache
def _locale(language: str) -> Locale:
    try:
        return Locale.parse(to_locale(language))
    except (UnknownLocaleError, ValueError):
        return Locale.parse(to_locale(ENGLISH))
