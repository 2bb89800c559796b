"""The units and motors that came with an upgrade, and that staff's own price lists do not know."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from django.utils.translation import gettext as _

from catalogue.models import Gearmotor, Rating, Revision
from catalogue.models.prices import MOTOR, UNIT
from catalogue.prices import PriceBook, currencies, current_price_list
from catalogue.storage import lines_of
from catalogue.upgrades.editions import Version

Priced = tuple[str, str, str, str, int | None, str]
"""`Price.KEY` after the family."""


def unpriced_additions(live: Revision, editions: Sequence[Revision]) -> Iterator[tuple[PriceBook, list[str]]]:
    """Of each list in force that prices the family at all."""
    if len(editions) < 2:
        return
    ours, newest, first = (_priceable((each.pk, each.stamp)) for each in (live, editions[0], editions[-1]))
    if not (added := sorted((ours & newest) - first)):
        return
    slug = editions[0].family.slug
    for book in filter(None, map(current_price_list, currencies())):
        unpriced = [_name(key) for key in added if (slug, *key) not in book.prices]
        if unpriced and not book.example and any(key[0] == slug for key in book.prices):
            yield book, unpriced


@lru_cache(maxsize=64)
def _priceable(revision: Version) -> frozenset[Priced]:
    ratings, gearmotors = (lines_of(model, revision[0]).order_by() for model in (Rating, Gearmotor))
    units = ratings.values_list("series", "size").union(gearmotors.values_list("series", "size"))
    motors = gearmotors.values_list("frame", "poles").distinct()
    found: list[Priced] = [(UNIT, series, size, "", None, "") for series, size in units]
    return frozenset([*found, *((MOTOR, "", "", frame, poles, "") for frame, poles in motors)])


def _name(key: Priced) -> str:
    kind, series, size, frame, poles, _option = key
    return f"{series} {size}" if kind == UNIT else _("motor {frame} {poles}-pole").format(frame=frame, poles=poles)
