"""The prices in force. One query finds the list; its prices are cached per process."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple
from uuid import UUID

from django.utils import timezone

from catalogue.models import Price, PriceList
from catalogue.models.prices import BRAKE, MOTOR, OPTION, UNIT
from catalogue.repeated import RepeatedQuery
from catalogue.storage import stored_rows


@dataclass(frozen=True, eq=False)
class PriceBook:
    id: int
    name: str
    currency: str
    example: bool
    prices: Mapping[tuple[Any, ...], Decimal] = field(repr=False)
    """By `Price.KEY`."""

    def price_of(
        self,
        family_slug: str,
        series: str,
        size: str,
        motor: tuple[str, int] | None = None,
        brake: bool = False,
        options: Iterable[str] = (),
    ) -> Decimal | None:
        """The unit with its motor, brake and options, or None for "on request" if any of them has no price."""
        return self._summed(family_slug, series, size, motor, brake, frozenset(options))

    @lru_cache(maxsize=4096)  # noqa: B019 (a process keeps its few books anyway)
    def _summed(
        self,
        family_slug: str,
        series: str,
        size: str,
        motor: tuple[str, int] | None,
        brake: bool,
        codes: frozenset[str],
    ) -> Decimal | None:
        def first(kind: str, *keys: tuple[Any, ...]) -> Decimal | None:
            return next((p for key in keys if (p := self.prices.get((family_slug, kind, *key))) is not None), None)

        parts = [first(UNIT, (series, size, "", None, ""))]
        if motor:
            frame, poles = motor
            parts.append(first(MOTOR, ("", "", frame, poles, "")))
            if brake:
                parts.append(first(BRAKE, *(("", "", f, p, "") for f in (frame, "") for p in (poles, None))))
        for code in codes:
            parts.append(first(OPTION, *((s, z, "", None, code) for z in (size, "") for s in (series, ""))))
        found = [part for part in parts if part is not None]
        return _plain(sum(found, Decimal(0))) if len(found) == len(parts) else None


def _plain(amount: Decimal) -> Decimal:
    """Two decimals, unless a third is in use."""
    return rounded if (rounded := round(amount, 2)) == amount else amount


class _Listed(NamedTuple):
    id: int
    stamp: UUID
    name: str
    currency: str
    example: bool
    valid_from: date
    valid_until: date | None


_published = RepeatedQuery(
    PriceList.objects.filter(published_at__isnull=False, withdrawn=False)
    .order_by("valid_from", "published_at", "id")
    .values_list(*_Listed._fields)
)


def current_price_list(currency: str | None = None, on: date | None = None) -> PriceBook | None:
    """The list in force today, or `on` that day. With no currency, that of the first of `currencies()`."""
    lists = _in_force(on)
    listed = lists.get(currency.upper()) if currency else next(iter(lists.values()), None)
    return _book(listed) if listed else None


def currencies(on: date | None = None) -> list[str]:
    """Those with a list in force, the longest in use first."""
    return list(_in_force(on))


def ids_in_force() -> set[int]:
    return {listed.id for listed in _in_force(None).values()}


def _in_force(on: date | None) -> dict[str, _Listed]:
    """In each currency the list that started last. The first real list to start retires the example in all."""
    day = on or timezone.localdate()
    started = [listed for listed in map(_Listed._make, _published.rows()) if listed.valid_from <= day]
    real = [listed for listed in started if not listed.example]
    latest = {listed.currency: listed for listed in real or started}
    return {currency: listed for currency, listed in latest.items() if day <= (listed.valid_until or day)}


@lru_cache(maxsize=16)
def _book(listed: _Listed) -> PriceBook:
    prices = {Price.key_of(row): row["price"] for row in stored_rows(Price, listed.id)}
    return PriceBook(listed.id, listed.name, listed.currency, listed.example, prices)
