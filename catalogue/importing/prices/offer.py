"""What the families sell, and so what a row of a price list can price."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from django.db.models import Q

from catalogue.models import Family, Revision
from catalogue.models.prices import BRAKE, MOTOR, OPTION, UNIT
from catalogue.sheets import header_key
from catalogue.storage import lines_of
from catalogue.tables import TABLES

ATEX_CODES = ("ATEX-2GD", "ATEX-3GD")
_NUMERAL = re.compile(r"\d{1,9}([.,]\d{1,9})?", re.ASCII)


def likeness(name: str) -> Decimal | str:
    """The same for `MR V` and `mrv`, and for `063` and `63`."""
    return Decimal(name.replace(",", ".")) if _NUMERAL.fullmatch(name) else header_key(name)


class Range:
    """The names in one family."""

    def __init__(
        self, name: str, units: set[tuple[str, str]], motors: set[tuple[str, int]], options: Iterable[str]
    ) -> None:
        self.name, self.units = name, units
        self._units = {(s, z) for series, size in units for s in (series, "") for z in (size, "")}
        self._motors = {(f, p) for frame, poles in motors for f in (frame, "") for p in (poles, None)}
        self._options = {*options, *ATEX_CODES}
        self._spellings: dict[tuple[str, Decimal | str], set[str]] = defaultdict(set)
        for column, names in (("series", units), ("size", (unit[1:] for unit in units)), ("frame", motors)):
            for first, *_rest in names:
                self._spellings[column, likeness(first)].add(first)

    def spelt(self, column: str, text: str) -> str | None:
        """The family's own spelling of a series, size or frame, if it has just one like it."""
        names = self._spellings.get((column, likeness(text)), ())
        return text if text in names else next(iter(names)) if len(names) == 1 else None

    def has(self, row: Mapping[str, Any]) -> bool:
        """Whether the row prices anything in the family."""
        if row["kind"] in (MOTOR, BRAKE):
            return (row["frame"], row["poles"]) in self._motors
        fits = (row["series"], row["size"]) in self._units
        return fits and (row["kind"] == UNIT or (row["kind"] == OPTION and row["option"] in self._options))


class Offer:
    def __init__(self, ranges: dict[str, Range]) -> None:
        self.ranges = ranges
        """By slug."""
        self.expected = ""
        """The slug of the family that staff are adding prices for, if they came from one."""
        self._units = {header_key(series + size): (series, size) for r in ranges.values() for series, size in r.units}
        self._slugs = {header_key(name): slug for slug, each in ranges.items() for name in (each.name, slug)}

    def knows(self, column: str, text: str) -> bool:
        return any(each.spelt(column, text) for each in self.ranges.values())

    def unit_named(self, text: str) -> tuple[str, str] | None:
        """The series and size of `MR V 100`."""
        return self._units.get(header_key(text))

    def slug_of(self, text: str) -> str | None:
        return text if text in self.ranges else self._slugs.get(header_key(text))

    def families_with(self, row: Mapping[str, Any]) -> list[str]:
        def spelt(each: Range) -> dict[str, str]:
            return {name: each.spelt(name, row[name]) or row[name] for name in ("series", "size", "frame")}

        return [slug for slug, each in self.ranges.items() if each.has({**row, **spelt(each)})]


@dataclass(frozen=True)
class Pricing:
    """What a price file is read against."""

    currency: str
    offer: Offer


def offer_of_families() -> Offer:
    """Drafts count too: a new range gets its prices before it is published."""
    ranges = {}
    for family in Family.objects.all():
        ids = list(
            Revision.objects.filter(Q(pk=family.live_id) | Q(family=family, published_at=None)).values_list(
                "pk", flat=True
            )
        )
        units = _names(ids, ("ratings", "gearmotors"), "series", "size")
        motors = _names(ids, ("motors", "gearmotors"), "frame", "poles")
        options = (code for (code,) in _names(ids, ("options",), "code"))
        ranges[family.slug] = Range(family.name, units, motors, options)
    return Offer(ranges)


def _names(revision_ids: list[int], tables: tuple[str, ...], *columns: str) -> set[Any]:
    queries = (lines_of(TABLES[table], pk).order_by() for table in tables for pk in revision_ids)
    return {names for query in queries for names in query.values_list(*columns).distinct()}
