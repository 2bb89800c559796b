"""The life of a price list: drafted, published, withdrawn."""

from uuid import UUID

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalogue import log
from catalogue.general.pairing import pairings
from catalogue.live import live_catalogues
from catalogue.models import Price, PriceList, RefusedError, Values
from catalogue.models.prices import MOTOR, UNIT
from catalogue.storage import lines_of, replace_rows, stored_rows


@transaction.atomic
def copy(original: PriceList, who: str) -> PriceList:
    if original.example:
        raise RefusedError(_("Example prices cannot be copied into a real list. Export them to use as a template."))
    draft = PriceList.objects.create(name=f"{original.name[:93]} (copy)", currency=original.currency)
    replace_rows(Price, draft, stored_rows(Price, original.pk))
    log.record(who, draft, "started draft", f"A copy of {original}.")
    return draft


@transaction.atomic
def publish(draft: PriceList, who: str, seen: UUID | None = None) -> None:
    draft.lock(seen)
    draft.refresh_from_db()
    if not lines_of(Price, draft.pk).exists():
        raise RefusedError(_("The list has no prices."))
    draft.published_at, draft.published_by = timezone.now(), who
    draft.save()
    log.record(who, draft, "published", f"Valid from {draft.valid_from}.")


@transaction.atomic
def set_withdrawn(price_list: PriceList, withdrawn: bool, who: str) -> None:
    """The one change that a published list allows. Withdrawing it brings back the list before it."""
    published = PriceList._base_manager.filter(pk=price_list.pk, published_at__isnull=False)
    if not published.filter(withdrawn=not withdrawn).update(withdrawn=withdrawn):
        raise RefusedError(
            _("{price_list} is not published.").format(price_list=price_list)
            if withdrawn
            else _("{price_list} is not withdrawn.").format(price_list=price_list)
        )
    log.record(who, price_list, "withdrawn" if withdrawn else "reinstated")


def example_count(draft: PriceList) -> int:
    """How many of the list's prices are still those of the example, which staff may have used as a template."""
    return examples_among(stored_rows(Price, draft.pk))


def examples_among(rows: list[Values]) -> int:
    example = PriceList.objects.filter(example=True).first()
    made_up = {(Price.key_of(row), row["price"]) for row in stored_rows(Price, example.pk if example else None)}
    return sum((Price.key_of(row), row["price"]) in made_up for row in rows)


def on_request(draft: PriceList) -> dict[str, list[str]]:
    """The units and motors of each live family that the list leaves without a price."""
    return unpriced(stored_rows(Price, draft.pk))


def unpriced(rows: list[Values]) -> dict[str, list[str]]:
    """The same for rows that are not stored yet."""
    priced = set(map(Price.key_of, rows))
    found = {}
    for catalogue in (each for each in live_catalogues() if each.listed):
        units = dict.fromkeys((row.series, row.size) for row in catalogue.ratings)
        units |= dict.fromkeys((row.series, row.size) for row in catalogue.gearmotors)
        names = [
            f"{series} {size}"
            for series, size in units
            if (catalogue.slug, UNIT, series, size, "", None, "") not in priced
        ]
        motors = dict.fromkeys((row.frame, row.poles) for row in catalogue.gearmotors)
        motors |= dict.fromkeys((pairing.motor.frame, pairing.motor.poles) for pairing in pairings(catalogue))
        names += [
            _("motor {frame} {poles}").format(frame=frame, poles=poles)
            for frame, poles in motors
            if (catalogue.slug, MOTOR, "", "", frame, poles, "") not in priced
        ]
        if names:
            found[catalogue.name] = names
    return found
