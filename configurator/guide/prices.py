"""A range's prices. One list prices every family, so they join a copy of the list in force."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue import log, price_lists
from catalogue.models import Price, PriceList
from catalogue.models.prices import MOTOR, UNIT
from catalogue.prices import current_price_list
from catalogue.snapshot import Catalogue

Key = tuple[Any, ...]
"""As `Price.KEY`."""


def list_in_force() -> PriceList | None:
    """The one that visitors see, unless it is the example."""
    book = current_price_list()
    return PriceList.objects.get(pk=book.id) if book and not book.example else None


def open_draft() -> PriceList | None:
    """A draft that would take the place of the list in force today. Next year's is left alone."""
    drafts = PriceList.objects.filter(published_at=None, valid_from__lte=timezone.localdate())
    if current := list_in_force():
        drafts = drafts.filter(
            currency=current.currency, valid_from__gte=current.valid_from, created_at__gt=current.published_at
        )
    return drafts.first()


@transaction.atomic
def draft_for_prices(currency: str, who: str) -> PriceList:
    """`currency` counts only for the very first list."""
    if draft := open_draft():
        return draft
    name = _("Prices from {day}").format(day=timezone.localdate().isoformat())
    if current := list_in_force():
        draft = price_lists.copy(current, who)
        draft.name, draft.valid_until = name, current.valid_until
        draft.save()
    else:
        draft = PriceList.objects.create(name=name, currency=currency)
        log.record(who, draft, "started draft")
    return draft


def unit_keys(catalogue: Catalogue) -> dict[Key, str]:
    named = {(row.series, row.size) for rows in (catalogue.ratings, catalogue.gearmotors) for row in rows}
    units = sorted(named, key=lambda unit: (unit[0], catalogue.top_torque[unit[1]], unit[1]))
    return {(catalogue.slug, UNIT, series, size, "", None, ""): f"{series} {size}" for series, size in units}


def motor_keys(catalogue: Catalogue) -> dict[Key, str]:
    motors = {(row.poles, row.frame): row.power_kw for rows in (catalogue.gearmotors, catalogue.motors) for row in rows}
    label = _("{frame}, {poles} poles, {power:g} kW")
    return {
        (catalogue.slug, MOTOR, "", "", frame, poles, ""): label.format(frame=frame, poles=poles, power=power)
        for (poles, frame), power in sorted(motors.items(), key=lambda item: (item[0][0] != 4, item[0][0], item[1]))
    }


def prices_in(price_list: PriceList | None, slug: str) -> dict[Key, Decimal]:
    rows = Price.objects.filter(price_list=price_list, family=slug).values_list(*Price.KEY, "price")
    return {row[:-1]: row[-1] for row in rows}


@dataclass(frozen=True)
class Coverage:
    price_list: PriceList | None
    units: int
    priced_units: int
    motors: int
    priced_motors: int

    @property
    def is_whole(self) -> bool:
        return 0 < self.units == self.priced_units and self.motors == self.priced_motors


def coverage(catalogue: Catalogue) -> Coverage:
    """In the open draft, if it changes this range's prices, or else in the list in force."""
    draft, shown = open_draft(), list_in_force()
    if draft and prices_in(draft, catalogue.slug) != prices_in(shown, catalogue.slug):
        shown = draft
    priced, units, motors = prices_in(shown, catalogue.slug).keys(), unit_keys(catalogue), motor_keys(catalogue)
    return Coverage(shown, len(units), len(priced & units.keys()), len(motors), len(priced & motors.keys()))


@transaction.atomic
def set_prices(draft: PriceList, prices: dict[Key, Decimal | None], who: str) -> None:
    for key, price in prices.items():
        row = Price(price_list=draft, **dict(zip(Price.KEY, key, strict=True)))
        Price.objects.filter(price_list=draft, **dict(zip(Price.KEY, key, strict=True))).delete()
        if price is not None:
            row.price = price
            row.save()
        log.record(who, draft, "edited row", f"prices, {row}: {price or 'on request'}")
