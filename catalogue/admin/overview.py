"""The state of every catalogue and of the prices, for the admin's first page."""

from typing import Any

from django.http import HttpRequest

from catalogue.models import Change, Family, Revision
from catalogue.prices import current_price_list

RECENT_CHANGES = 8


def overview(request: HttpRequest) -> dict[str, Any]:
    context: dict[str, Any] = {}
    if request.user.has_perms(["catalogue.view_family", "catalogue.view_revision"]):
        families = Family.objects.select_related("live").prefetch_related("revisions")
        context["families"] = [
            (family, next((each for each in family.revisions.all() if each.is_draft), None), offered_edition(family))
            for family in families
        ]
    if request.user.has_perm("catalogue.view_pricelist"):
        context["price_book"] = current_price_list()
    if request.user.has_perm("catalogue.view_change"):
        context["changes"] = Change.objects.all()[:RECENT_CHANGES]
    return context


def offered_edition(family: Family) -> Revision | None:
    """A shipped edition that came with an upgrade and is newer than what is live."""
    latest = next((revision for revision in family.revisions.all() if revision.shipped_digest), None)
    return latest if latest and family.live_id and latest.pk > family.live_id else None
