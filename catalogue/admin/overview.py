"""The state of every catalogue and of the prices, for the admin's first page."""

from typing import Any

from django.http import HttpRequest

from catalogue.models import Change, Family, Revision
from catalogue.prices import current_price_list
from catalogue.upgrades.editions import editions_of, updates_for
from catalogue.upgrades.lacks import standings

RECENT_CHANGES = 8


def overview(request: HttpRequest) -> dict[str, Any]:
    context: dict[str, Any] = {}
    if request.user.has_perms(["catalogue.view_family", "catalogue.view_revision"]):
        families = Family.objects.select_related("live").prefetch_related("revisions")
        context["families"] = [
            (family, next((each for each in family.revisions.all() if each.is_draft), None), offered_edition(family))
            for family in families
        ]
        context["standings"] = standings()
    if request.user.has_perm("catalogue.view_pricelist"):
        context["price_book"] = current_price_list()
    if request.user.has_perm("catalogue.view_change"):
        context["changes"] = Change.objects.all()[:RECENT_CHANGES]
    return context


def offered_edition(family: Family) -> Revision | None:
    """The newest shipped edition, if it came after the live revision or has rows that it has not taken."""
    editions = editions_of(family)
    if not (family.live and editions) or family.live == editions[0]:
        return None
    newer = family.live.shipped_digest or editions[0].created_at > (family.live.published_at or family.live.created_at)
    return editions[0] if newer or any(updates_for(family.live, editions).values()) else None
