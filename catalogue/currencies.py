"""Which currency a piece of text names. No Django."""

import re
from collections.abc import Iterator

from iso4217 import Currency

from catalogue.unit_names import bare_unit

_DOLLARS = "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP"
_SIGNS = {
    **dict.fromkeys(("€", "euro", "euros"), "EUR"),
    **dict.fromkeys(("$", "dollar", "dollars", "dollari"), _DOLLARS),
    **dict.fromkeys(("£", "sterling", "sterline", "pfund"), "GBP"),
    **dict.fromkeys(("fr", "sfr", "franken", "francs", "franchi"), "CHF"),
    **dict.fromkeys(("¥", "￥"), "JPY CNY"),
    **dict.fromkeys(("rmb", "yuan", "元"), "CNY"),
    **dict.fromkeys(("yen", "円"), "JPY"),
    **dict.fromkeys(("us$", "$us"), "USD"),
    **dict.fromkeys(("c$", "ca$"), "CAD"),
    **dict.fromkeys(("a$", "au$"), "AUD"),
    "nz$": "NZD",
    "s$": "SGD",
    "hk$": "HKD",
    "mx$": "MXN",
    "r$": "BRL",
    **dict.fromkeys(("kr", "kronor", "kroner"), "SEK NOK DKK ISK"),
    **dict.fromkeys(("kronen", "crowns"), "SEK NOK DKK ISK CZK"),
    **dict.fromkeys(("zł", "zloty", "złoty"), "PLN"),
    "rupees": "INR PKR LKR",
    "pesos": "MXN ARS CLP COP PHP",
    "kč": "CZK",
    "lei": "RON",
    "₹": "INR",
    "₺": "TRY",
    "₩": "KRW",
    "₽": "RUB",
    "₪": "ILS",
    "₴": "UAH",
    "฿": "THB",
    "₫": "VND",
    "₱": "PHP",
    "₦": "NGN",
}
_DECIMALS = {currency.code: currency.exponent for currency in Currency if currency.exponent is not None}
_CODES_THAT_ARE_WORDS = frozenset({"ALL", "TOP", "TRY", "CUP", "PEN", "MAD", "BOB", "GEL", "SOS", "MOP", "RON", "AMD"})
_WORD = re.compile(r"[A-Za-z]{0,2}\$|[^\W\d_]+|[^\w\s]")


def currencies_named(text: str) -> list[str]:
    """The codes that the whole text may stand for: one for `EUR` or `€`, several for `$`, none for other text."""
    name = bare_unit(text).rstrip(".")
    return [name.upper()] if name.upper() in _DECIMALS else _SIGNS.get(name.casefold(), "").split()


def currencies_mentioned(sentence: str) -> Iterator[str]:
    """The codes and signs in a title or a header, as written."""
    words = _WORD.findall(sentence[:300])
    for place, word in enumerate(words):
        before = [earlier.casefold() for earlier in words[max(0, place - 4) : place]]
        is_code = word in _DECIMALS and word not in _CODES_THAT_ARE_WORDS
        is_sign = word.casefold() in _SIGNS and not word.isalpha()
        # A name may follow its country: "in Swiss francs".
        is_name = word.casefold() in _SIGNS and len(word) > 3
        follows_in = not {"in", "en"}.isdisjoint(before if is_name else before[-1:])
        if is_code or is_sign or (follows_in and currencies_named(word) and word != "all"):
            yield word
        elif word.casefold() == "pounds" and before[-1:] == ["british"]:
            yield "£"


def decimals_of(code: str) -> int:
    return min(_DECIMALS.get(code, 2), 3)
