"""What suppliers call the columns of a price list."""

import re

from catalogue.currencies import currencies_named
from catalogue.sheets import header_key

CURRENCY = "currency"
_NAMES = {
    "family": "family",
    "kind": "kind",
    "series": "series serie baureihe",
    "size": "size sizes grosse groesse baugrosse grandezza taglia taille tamano",
    "frame": "frame motorframe framesize",
    "poles": "poles pole poli polzahl",
    "option": "option",
    CURRENCY: "currency curr ccy wahrung waehrung valuta devise moneda",
}
_COLUMN_OF = {name: column for column, names in _NAMES.items() for name in names.split()}
_A_PRICE = re.compile("(list|listen|netto|einzel|stuck|unit)?(prices?|preise?)|prezz[oi]|prix|precios?|listino|tarif")
_LEAVES_A_PRICE_AS_IT_IS = re.compile(
    r"list|unit|net|netto|each|per|piece|pc|new|in|en|ex|excl|vat|ht|di|de|unitario|unitaire|catalogue|20\d\d"
)
_WORD = re.compile(r"[A-Za-z]{0,2}\$|[€£¥₹₺₩₽₪]|[^\W_]+")


def column_named(header: str) -> str | None:
    """A column other than the price. Currencies beside the name are for the caller to check."""
    return _COLUMN_OF.get(header_key(without_currency(header)))


def speaks_of_a_price(header: str) -> bool:
    return any(_A_PRICE.fullmatch(header_key(word)) for word in _WORD.findall(header[:100]))


def is_price(header: str) -> bool:
    """`List price (EUR)` or `EUR`, but not `Price per 100`, `Price (kEUR)` or `Price incl. VAT`."""
    words = [header_key(word) for word in _WORD.findall(without_currency(header))]
    plain = all(_A_PRICE.fullmatch(word) or _LEAVES_A_PRICE_AS_IT_IS.fullmatch(word) for word in words)
    return plain and (speaks_of_a_price(header) or bool(currencies_in(header)))


def currencies_in(header: str) -> list[str]:
    return [word for word in _WORD.findall(header[:100]) if currencies_named(word)]


def without_currency(header: str) -> str:
    return _WORD.sub(lambda word: "" if currencies_named(word[0]) else word[0], header[:100]).strip(" ()[]")
