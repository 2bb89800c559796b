"""What files are read for: the tables of a family, or those of a price list."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from django.utils.translation import gettext as _

from catalogue.importing.prices.offer import Pricing, offer_of_families
from catalogue.importing.spelling import VOCABULARY_OF, Spellings
from catalogue.models import Family, Line, Price, PriceList, Publishable, Revision, Values
from catalogue.procedures import PROCEDURES
from catalogue.storage import data_fields, lines_of, stored_rows
from catalogue.tables import TABLES

PRICE_TABLES: dict[str, type[Line]] = {"prices": Price}


@dataclass(frozen=True)
class Target:
    tables: Mapping[str, type[Line]]
    force_unit: str
    stored: Callable[[str], list[Values]]
    """A table's rows before the import."""
    spellings: Callable[[str], Spellings]
    """The known names; a price row passes its family's slug."""
    pricing: Pricing | None = None

    def faults(self, values: Values) -> Iterator[tuple[str, str]]:
        if "family" in values and not self.spellings("").knows("family", values["family"]):
            yield "family", _("No family has the slug “{family}”.").format(family=values["family"])


def family_target(family: Family, revision_id: int | None = None) -> Target:
    """With no revision, the family need not be in the database."""
    spellings = _revision_spellings(revision_id)
    for name, table in PROCEDURES[family.procedure].factors.items():
        spellings.learn("table", [name])
        spellings.learn("key", table.keys)
    return Target(TABLES, family.force_unit, lambda name: stored_rows(TABLES[name], revision_id), lambda _: spellings)


def price_target(price_list_id: int) -> Target:
    return target_in_currency(PriceList.objects.get(pk=price_list_id).currency, price_list_id)


def target_in_currency(currency: str, price_list_id: int | None) -> Target:
    """With no id, for a price list that is not in the database yet."""
    live_ids = dict(Family.objects.values_list("slug", "live_id"))

    @cache
    def spellings(slug: str) -> Spellings:
        names = _revision_spellings(live_ids.get(slug))
        names.learn("family", live_ids)
        return names

    pricing = Pricing(currency, offer_of_families())
    return Target(PRICE_TABLES, "N", lambda _: stored_rows(Price, price_list_id), spellings, pricing)


def target_of(owner: Publishable) -> Target:
    return family_target(owner.family, owner.pk) if isinstance(owner, Revision) else price_target(owner.pk)


def tables_of(owner: Publishable) -> Mapping[str, type[Line]]:
    return PRICE_TABLES if isinstance(owner, PriceList) else TABLES


def force_unit_of(owner: Publishable) -> str:
    return owner.family.force_unit if isinstance(owner, Revision) else "N"


def _revision_spellings(revision_id: int | None) -> Spellings:
    spellings = Spellings()
    if revision_id is not None:
        for name in ("sizes", "ratings", "gearmotors", "motors", "options"):
            rows = lines_of(TABLES[name], revision_id).order_by()
            for field in data_fields(TABLES[name]):
                if field.name in VOCABULARY_OF:
                    spellings.learn(field.name, rows.values_list(field.name, flat=True).distinct())
    return spellings
