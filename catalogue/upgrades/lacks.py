"""What a family's live revision lacks, against the newest shipped edition and the tables that its procedure reads."""

from collections.abc import Iterator
from dataclasses import dataclass

from django.utils.text import capfirst
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalogue.live import catalogue_of
from catalogue.models import Factor, Family, Revision, Row, Values
from catalogue.models.fields import Force, Torque
from catalogue.procedures import PROCEDURES
from catalogue.snapshot import BORROWED, WITHHELD, Catalogue, grouped
from catalogue.storage import data_fields
from catalogue.tables import TABLES
from catalogue.unread import unread_parts
from catalogue.upgrades import costs
from catalogue.upgrades.editions import Update, editions_of, updates_for
from catalogue.upgrades.prices import unpriced_additions

ROWS_NAMED = 10
_LIMITS = ("service_factor", "max_input_speed_rpm")


@dataclass(frozen=True)
class Lack:
    subject: str
    what: str
    cost: str
    remedy: str = ""
    """Empty where taking the edition's rows mends it."""
    unsafe: bool = False
    """Whether the revision may pass a unit that the edition would not."""

    def __str__(self) -> str:
        return " ".join(filter(None, (f"{self.subject}:", self.what, self.cost, self.remedy)))


@dataclass(frozen=True)
class Standing:
    family: Family
    lacks: list[Lack]
    edition: Revision | None
    """The newest shipped edition, if the live revision is behind it."""
    draft_is_behind: bool
    has_draft: bool

    @property
    def is_unsafe(self) -> bool:
        return any(lack.unsafe for lack in self.lacks)


def standings() -> list[Standing]:
    """Of the families that lack something."""
    families = Family.objects.select_related("live").prefetch_related("revisions")
    return [standing for standing in map(standing_of, families) if standing]


def standing_of(family: Family) -> Standing | None:
    if (live := family.live) is None:
        return None
    editions = editions_of(family)
    updates = updates_for(live, editions)
    lacks = [lack for name, update in updates.items() if update for lack in _behind(name, update)]
    lacks += (lack for name, update in updates.items() for lack in _overruled(name, update))
    if not live.shipped_digest:
        catalogue, named = catalogue_of(live), {lack.subject for lack in lacks}
        lacks += (lack for lack in _absent_factors(catalogue) if lack.subject not in named)
        lacks += [*_borrowed(catalogue), *_unread(catalogue)]
    lacks += _unpriced(live, editions)
    draft = next((revision for revision in family.revisions.all() if revision.is_draft), None)
    draft_is_behind = bool(draft and any(updates_for(draft, editions).values()))
    if not (lacks or draft_is_behind):
        return None
    lacks.sort(key=lambda lack: not lack.unsafe)
    return Standing(family, lacks, editions[0] if any(updates.values()) else None, draft_is_behind, bool(draft))


def _label(table: str) -> str:
    return str(capfirst(TABLES[table]._meta.verbose_name_plural))


def _factor_label(name: str) -> str:
    return _("Factor table {name}").format(name=name)


def _behind(table: str, update: Update) -> Iterator[Lack]:
    if table != "factors":
        yield _lack(_label(table), str(costs.OF_TABLES.get(table, costs.GENERAL)), TABLES[table], update)
        return
    added, removed = (grouped(rows, lambda row: row["table"]) for rows in (update.added, update.removed))
    corrected = grouped(update.corrected, lambda pair: pair[0]["table"])
    for name in {**added, **corrected, **removed}:
        part = Update(added.get(name, []), corrected.get(name, []), removed.get(name, []))
        yield _lack(_factor_label(name), str(costs.OF_FACTORS.get(name, costs.GENERAL)), TABLES[table], part)


def _lack(subject: str, cost: str, model: type[Row], update: Update) -> Lack:
    new, old = len(update.added), len(update.corrected) + len(update.removed)
    counts = []
    if new:
        counts.append(ngettext("{count:,} row is missing.", "{count:,} rows are missing.", new).format(count=new))
    if old:
        counts.append(
            ngettext("{count:,} row is out of date.", "{count:,} rows are out of date.", old).format(count=old)
        )
    harsher = sum(_is_harsher(model, *pair) for pair in update.corrected)
    if harsher:
        warning = ngettext(
            "The edition lowers, withdraws or corrects a limit in {count:,} row, so a unit may pass here that it would "
            "not pass.",
            "The edition lowers, withdraws or corrects a limit in {count:,} rows, so a unit may pass here that it "
            "would not pass.",
            harsher,
        ).format(count=harsher)
        return Lack(subject, " ".join(counts), f"{cost} {warning}" if new else warning, unsafe=True)
    if not new and model in (TABLES["ratings"], TABLES["gearmotors"]):
        cost = _("Units are sized on the earlier figures.")
    return Lack(subject, " ".join(counts), cost)


def _overruled(table: str, update: Update) -> Iterator[Lack]:
    model = TABLES[table]
    if names := [model.name_of(ours) for ours, theirs in update.kept if theirs and _is_harsher(model, ours, theirs)]:
        yield Lack(
            _label(table),
            _("You and the edition both changed these rows ({count}): {rows}.").format(
                count=len(names), rows="; ".join(names[:ROWS_NAMED])
            ),
            _("Your figures stand, so a unit may pass here that the edition would not pass."),
            _("Compare them with the maker's catalogue."),
            unsafe=True,
        )


def _is_harsher(model: type[Row], old: Values, new: Values) -> bool:
    if any(model is TABLES[name] for name in costs.BEAR_ON_NO_VERDICT):
        return False
    if not (model.is_usable(old) and model.is_usable(new)):
        return model.is_usable(old)
    if model is TABLES["factors"]:  # Some factors multiply the load and some the limit.
        return old["value"] != new["value"]
    if model is TABLES["options"]:
        return any(old[name] != new[name] for name in old if name.endswith("_factor")) or (
            bool(new["consult"]) and not old["consult"]
        )
    limits = (
        field.name
        for field in data_fields(model)
        if isinstance(field, Torque | Force) or field.name in _LIMITS or field.name.endswith("power_kw")
    )
    return any(old[name] and (new[name] or 0) < old[name] for name in limits)


def _absent_factors(catalogue: Catalogue) -> Iterator[Lack]:
    procedure, present = PROCEDURES[catalogue.procedure], {factor.table for factor in catalogue.factors}
    if not catalogue.top_torque:
        return
    # An optional table counts only where the procedure's own maker prints it.
    shipped = Factor.objects.filter(revision__family__slug=procedure.home).exclude(revision__shipped_digest="")
    printed = set(shipped.exclude(basis=WITHHELD).values_list("table", flat=True).distinct())
    for name, table in procedure.factors.items():
        if name not in present and (table.required or name in printed):
            cost = costs.REQUIRED_FACTOR if table.required else costs.OF_FACTORS.get(name, costs.GENERAL)
            remedy = _("Add it to a draft from the maker's catalogue.")
            yield Lack(_factor_label(name), _("The procedure reads it, and it has no rows."), str(cost), remedy)


def _borrowed(catalogue: Catalogue) -> Iterator[Lack]:
    procedure = PROCEDURES[catalogue.procedure]
    if procedure.home in ("", catalogue.slug):
        return
    yield Lack(
        _("Procedure"),
        _("It is borrowed from {lender}.").format(lender=procedure.source),
        _("Units get a plain designation, not that maker's order code, and its rules are cited as borrowed."),
        _("Check that they suit this maker's units."),
    )
    borrowed = dict.fromkeys(factor.table for factor in catalogue.factors if factor.chapter.startswith(BORROWED))
    for start, cost in costs.OF_BORROWED.items():
        if tables := [name for name in borrowed if name.startswith(start)]:
            yield Lack(
                _factor_label(", ".join(tables)),
                _("The figures are copied from {lender}.").format(lender=procedure.source),
                str(cost),
                _("Enter this maker's own in a draft, each with its own chapter."),
            )


def _unread(catalogue: Catalogue) -> Iterator[Lack]:
    for part, _rows in unread_parts(catalogue):
        checks = ", ".join(name.replace("_", " ") for name in part.checks)
        yield Lack(
            _label(part.table),
            _("The procedure does not read “{what}”.").format(what=part.name),
            _("Where they apply, these checks give “review” at best: {checks}.").format(checks=checks)
            if checks
            else _("No unit comes of it."),
            _("Move the range to a family whose procedure reads it."),
        )


def _unpriced(live: Revision, editions: list[Revision]) -> Iterator[Lack]:
    for book, names in unpriced_additions(live, editions):
        yield Lack(
            _("Price list {name}").format(name=book.name),
            _("It has no price for what an upgrade added: {names}.").format(names=", ".join(names)),
            _("These show as “on request”."),
            _("Copy the list into a draft, and add their prices."),
        )
