"""The catalogues that come with Gearwright: ordinary import files, listed in `families.csv`."""

import csv
import hashlib
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from itertools import count
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone

from catalogue import log, revisions
from catalogue.building import build_catalogue
from catalogue.example_prices import example_prices
from catalogue.examples import BrokenExamplesError
from catalogue.importing.plan import File, Plan, plan_import
from catalogue.importing.store import InvalidFilesError
from catalogue.importing.target import family_target
from catalogue.models import Family, Maker, Price, PriceList, Revision
from catalogue.snapshot import Catalogue
from catalogue.storage import replace_rows

FAMILY_COLUMNS = ("slug", "name", "kind", "source", "procedure", "force_unit")


@dataclass(frozen=True)
class ShippedFamily:
    number: int
    listing: dict[str, str]
    files: list[File]

    @cached_property
    def digest(self) -> str:
        """Of what goes into the revision. A checkout with other line ends is no new edition."""
        files = [(name, content.replace(b"\r\n", b"\n")) for name, content in self.files]
        return hashlib.sha256(repr((self.listing["revision"], self.listing["notice"], files)).encode()).hexdigest()

    @cached_property
    def family(self) -> Family:
        return Family(maker=Maker(name=self.listing["maker"]), **{name: self.listing[name] for name in FAMILY_COLUMNS})

    @cached_property
    def plan(self) -> Plan:
        plan = plan_import(self.files, family_target(self.family)) if self.files else Plan()
        if plan.problems:
            raise InvalidFilesError(plan.problems)
        return plan

    @cached_property
    def catalogue(self) -> Catalogue:
        ids = count(self.number * 1_000_000)
        tables = ((name, [row | {"id": next(ids)} for row in table.after]) for name, table in self.plan.tables.items())
        revision = Revision(
            pk=self.number, label=self.listing["revision"], notice=self.listing["notice"], published_at=timezone.now()
        )
        return build_catalogue(self.family, revision, tables, shipped=True)


def shipped_catalogues() -> list[Catalogue]:
    """Snapshots straight from the files, with no database."""
    return [shipped.catalogue for shipped in _shipped(settings.CATALOGUE_FIXTURES_DIR).values()]


def shipped_catalogue(slug: str) -> Catalogue:
    return _shipped(settings.CATALOGUE_FIXTURES_DIR)[slug].catalogue


@cache
def _shipped(folder: Path) -> dict[str, ShippedFamily]:
    listings = csv.DictReader((folder / "families.csv").read_text(encoding="utf-8").splitlines())
    return {
        listing["slug"]: ShippedFamily(
            number,
            listing,
            [(path.name, path.read_bytes()) for path in sorted((folder / listing["slug"]).glob("*.csv"))],
        )
        for number, listing in enumerate(listings, 1)
    }


@transaction.atomic
def load_shipped() -> list[str]:
    """Store whatever shipped edition the database has not seen, and say what was done.

    A new edition goes live only where staff have left the last one alone. Elsewhere it waits among the family's
    revisions, to be compared and made live by a publisher.
    """
    editions = _shipped(settings.CATALOGUE_FIXTURES_DIR).values()
    news = [report for shipped in editions if (report := _load_family(shipped))]
    # The families stay locked until the commit, so a process that started alongside cannot add the list twice.
    digest = hashlib.sha256("".join(shipped.digest for shipped in editions).encode()).hexdigest()
    if not PriceList.objects.filter(shipped_digest=digest).exists():
        _load_example_prices(digest)
    return news


def _load_family(shipped: ShippedFamily) -> str | None:
    listing = shipped.listing
    family = Family.objects.filter(slug=listing["slug"]).first()
    if family is None:
        maker, _ = Maker.objects.get_or_create(name=listing["maker"])
        defaults = {"maker": maker, **{name: listing[name] for name in FAMILY_COLUMNS}}
        family, _ = Family.objects.get_or_create(slug=listing["slug"], defaults=defaults)
    family = revisions.locked(family)
    stored = list(family.revisions.all())
    if any(revision.shipped_digest == shipped.digest for revision in stored):
        return None
    if (family.procedure, family.force_unit) != (listing["procedure"], listing["force_unit"]):
        return f"{family} was not loaded: your own family has the slug {family.slug}."

    label = revisions.unused_label(listing["revision"], {revision.label for revision in stored})
    edition = Revision.objects.create(
        family=family, label=label, notice=listing["notice"], shipped_digest=shipped.digest, previous=family.live
    )
    for table in shipped.plan.tables.values():
        replace_rows(table.model, edition, table.after)
    revisions.seal(edition, log.INSTALLER, shipped.catalogue)
    has_draft = any(revision.is_draft for revision in stored)
    untouched = not stored or (stored[0] == family.live and stored[0].shipped_digest and not has_draft)
    if not untouched:
        log.record(log.INSTALLER, edition, "offered", "Came with an upgrade. What is live has not changed.")
        return f"{edition} came with this upgrade. It is not live: compare it with yours in the admin."
    try:
        revisions.make_live(family, edition, log.INSTALLER, replacing=family.live_id)
    except BrokenExamplesError as refusal:
        log.record(log.INSTALLER, edition, "offered", f"Came with an upgrade. {refusal}")
        return f"{edition} came with this upgrade. {refusal}"
    return f"Loaded {edition}."


def _load_example_prices(digest: str) -> None:
    earlier = PriceList.objects.filter(example=True).first()
    example = PriceList.objects.create(
        name="Example prices", currency="EUR", valid_from=date(2000, 1, 1), example=True, shipped_digest=digest
    )
    replace_rows(Price, example, example_prices(shipped_catalogues()))
    example.published_at, example.published_by = timezone.now(), log.INSTALLER
    example.withdrawn = bool(earlier and earlier.withdrawn)
    example.save()
    PriceList._base_manager.filter(example=True).exclude(pk=example.pk).update(withdrawn=True)
