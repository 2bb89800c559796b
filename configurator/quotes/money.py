"""Amounts: each line's net is rounded half up, and tax is worked on the summed net and rounded once."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from configurator.presentation.money import EXACT_DIGITS, MINOR_UNITS, minor_unit, money_text


class Totals(NamedTuple):
    net: Decimal
    tax: Decimal
    total: Decimal


def validate_currency(code: str) -> None:
    if code not in MINOR_UNITS:
        raise ValidationError(_("Use a currency's three-letter code, such as EUR or USD."))


def line_net(quantity: Decimal, unit_price: Decimal, discount_pct: Decimal, currency: str) -> Decimal:
    with localcontext(prec=EXACT_DIGITS):
        return _rounded(quantity * unit_price * (100 - discount_pct) / 100, currency)


def totals(nets: Iterable[Decimal], tax_pct: Decimal, currency: str) -> Totals:
    with localcontext(prec=EXACT_DIGITS):
        net = _rounded(sum(nets, Decimal(0)), currency)
        tax = _rounded(net * tax_pct / 100, currency)
        return Totals(net, tax, net + tax)


def _rounded(amount: Decimal, currency: str) -> Decimal:
    return amount.quantize(Decimal(10) ** -minor_unit(currency), ROUND_HALF_UP)


def decimal_text(number: Decimal, decimals: int = 0) -> str:
    """With at least this many decimals, and never rounded."""
    needed = -int(number.normalize().as_tuple().exponent)
    return f"{number:.{max(decimals, needed)}f}"


def amount_text(amount: Decimal | str, currency: str) -> str:
    """For reading. Thousands are set apart by a thin space from five digits on, as the SI does."""
    return money_text(Decimal(amount), minor_unit(currency), grouped_from=10_000)
