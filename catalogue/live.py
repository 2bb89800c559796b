"""The snapshots that the configurator selects from. One query finds what is live; the rest is cached per process."""

from collections import OrderedDict
from collections.abc import Hashable
from dataclasses import replace
from threading import Lock
from weakref import WeakKeyDictionary

from django.http import HttpRequest

from catalogue.borrowing import with_copies_marked
from catalogue.building import build_catalogue
from catalogue.models import Family, Revision, Values
from catalogue.repeated import RepeatedQuery
from catalogue.snapshot import Catalogue
from catalogue.storage import stored_rows
from catalogue.tables import TABLES

PREVIEW_SESSION_KEY = "previewed_drafts"
PREVIEW_COOKIE = "trying_draft"
"""Only says that the session is worth reading, which spares every other visitor that query."""
OTHERS_KEPT = 6

_FAMILY = ("slug", "name", "procedure", "force_unit", "kind", "source", "maker__name")
_live_keys = RepeatedQuery(
    Family.objects.filter(live__isnull=False).order_by("id").values_list("live_id", "live__stamp", *_FAMILY, "hidden")
)

_live: dict[Hashable, Catalogue] = {}
_others: OrderedDict[Hashable, Catalogue] = OrderedDict()
_hidden: WeakKeyDictionary[Catalogue, dict[bool, Catalogue]] = WeakKeyDictionary()
_building = Lock()


def live_catalogues(*, staff: bool = False) -> list[Catalogue]:
    """Hidden families are among them, marked so: leaving one out would change the others' verdicts."""
    return _as_seen(_live_snapshots(), staff)


def _live_snapshots() -> list[tuple[Catalogue, bool]]:
    """Each with whether it is hidden."""
    global _live
    rows = _live_keys.rows()
    keys, cached = [row[:-1] for row in rows], _live
    if list(cached) != keys:
        with _building:
            cached = _live = {key: _live.get(key) or _others.get(key) or _build(key[0]) for key in keys}
    return [(cached[row[:-1]], row[-1]) for row in rows]


def _as_seen(snapshots: list[tuple[Catalogue, bool]], staff: bool) -> list[Catalogue]:
    return [as_hidden(catalogue, staff) if hidden else catalogue for catalogue, hidden in snapshots]


def as_hidden(catalogue: Catalogue, staff: bool) -> Catalogue:
    """It shares the snapshot's rows, and is kept, since sizing caches by snapshot."""
    twins = _hidden.setdefault(catalogue, {})
    return twins.get(staff) or twins.setdefault(staff, replace(catalogue, listed=False, reachable=staff))


def sees_hidden(request: HttpRequest) -> bool:
    return request.user.is_staff and request.user.has_perm("catalogue.view_family")


def catalogue_of(revision: Revision) -> Catalogue:
    """Any revision as it stands in the database now."""
    key = Revision.objects.values_list("id", "stamp", *(f"family__{name}" for name in _FAMILY)).get(pk=revision.pk)
    with _building:
        if catalogue := _live.get(key):
            return catalogue
        catalogue = _others[key] = _others.get(key) or _build(revision.pk)
        _others.move_to_end(key)
        if len(_others) > OTHERS_KEPT:
            _others.popitem(last=False)
    return catalogue


def catalogues_for(request: HttpRequest, *, asks_for_all: bool = False) -> list[Catalogue]:
    """The live catalogues, with drafts swapped in for a member of staff who is trying them.

    Staff reach a hidden family where the address names it. No other request needs to look its user up.
    """
    snapshots = _live_snapshots()
    hidden = (catalogue.slug for catalogue, is_hidden in snapshots if is_hidden)
    asked = any(asks_for_all or slug in request.get_full_path() for slug in hidden)
    catalogues = _as_seen(snapshots, asked and sees_hidden(request))
    for draft in previewed_drafts(request):
        catalogues = swapped_in(catalogues, catalogue_of(draft))
    return catalogues


def previewed_drafts(request: HttpRequest) -> list[Revision]:
    if PREVIEW_COOKIE not in request.COOKIES or not (ids := request.session.get(PREVIEW_SESSION_KEY)):
        return []
    if not (request.user.is_staff and request.user.has_perm("catalogue.view_revision")):
        return []
    return list(Revision.objects.filter(pk__in=ids, published_at=None).select_related("family"))


def swapped_in(catalogues: list[Catalogue], replacement: Catalogue) -> list[Catalogue]:
    return list(({catalogue.slug: catalogue for catalogue in catalogues} | {replacement.slug: replacement}).values())


def _build(revision_id: int) -> Catalogue:
    revision = Revision.objects.select_related("family__maker").get(pk=revision_id)
    shipped = revision.family.revisions.exclude(shipped_digest="").exists()
    tables = ((name, _rows(revision, name)) for name in TABLES)
    return build_catalogue(revision.family, revision, tables, shipped=shipped)


def _rows(revision: Revision, table: str) -> list[Values]:
    rows = stored_rows(TABLES[table], revision.pk)
    return with_copies_marked(revision.family, rows) if table == "factors" else rows
