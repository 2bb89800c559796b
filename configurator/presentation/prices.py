"""The price of a configured unit."""

from collections.abc import Callable
from decimal import Decimal

from django.http import HttpRequest
from django.utils.translation import gettext as _

from catalogue.prices import PriceBook, current_price_list
from configurator.presentation.money import minor_unit, money_text
from configurator.sizing.configuration import MOUNTING
from configurator.sizing.results import Candidate

_reasons_to_hide: list[Callable[[], object]] = []


def hide_prices_while(reason: Callable[[], object]) -> None:
    """Lets a feature keep prices from visitors whenever `reason()` is true."""
    _reasons_to_hide.append(reason)


def _hidden() -> bool:
    return any(reason() for reason in _reasons_to_hide)


def public_price_book() -> PriceBook | None:
    return None if _hidden() else current_price_list()


def price_book_for(request: HttpRequest) -> PriceBook | None:
    """The prices that this visitor may see."""
    if _hidden() and not request.user.has_perm("catalogue.view_pricelist"):
        return None
    return current_price_list()


def price_of(book: PriceBook, candidate: Candidate) -> Decimal | None:
    """None is "on request". A combined unit costs what its two stages do."""
    application, unit = candidate.application, candidate.unit
    atex = [f"ATEX-{application.atex}"] if application.atex else []
    chosen = [o.code for o in candidate.configuration.options if not o.standard and o.group != MOUNTING]
    total = Decimal(0)
    for stage in unit.stages or (unit,):
        motor = (stage.motor.frame, stage.motor.poles) if stage.motor else None
        options = chosen + atex if stage is unit.final else atex
        price = book.price_of(
            candidate.catalogue.slug, stage.series, stage.size, motor, application.brake_motor, options
        )
        if price is None:
            return None
        total += price
    return total


def price_text(amount: Decimal | float | None, currency: str) -> str:
    """To the whole unit of currency where that is exact, as list prices mostly are."""
    if amount is None:
        return _("On request")
    exact = round(Decimal(amount), minor_unit(currency)) if isinstance(amount, float) else Decimal(amount)
    return f"{money_text(exact, 0 if exact == int(exact) else minor_unit(currency))} {currency}"
