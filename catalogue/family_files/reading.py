"""From a family's file to a draft: all or nothing. Every row goes through the ordinary import."""

import csv
import io
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from catalogue import log, revisions
from catalogue.audit.unread import unread_findings
from catalogue.family_files.contents import Contents, row_count, settings_of, too_new, unpacked
from catalogue.importing.plan import Plan, plan_import
from catalogue.importing.store import InvalidFilesError, store
from catalogue.importing.target import family_target, price_target
from catalogue.live import catalogue_of
from catalogue.models import Family, Maker, Price, PriceList, RefusedError, Revision, WorkedExample
from catalogue.prices import current_price_list
from catalogue.storage import replace_rows, stored_rows


@dataclass
class Imported:
    draft: Revision
    price_lists: list[PriceList] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def import_family(name: str, data: bytes, who: str, *, slug: str = "", prices: bool = True) -> Imported:
    """Raises `RefusedError`, or `InvalidFilesError` with each faulty cell. `slug` replaces the file's."""
    contents = unpacked(data)
    described = _validated(Family, contents.family | ({"slug": slug} if slug else {}))
    described.maker = _validated(Maker, {"name": contents.maker})
    draft = _validated(Revision, contents.revision)
    with transaction.atomic():
        imported = Imported(draft)
        family = draft.family = _family_for(described, imported.notices)
        plan = _planned(contents, family)
        taken = set(family.revisions.values_list("label", flat=True))
        draft.label = revisions.unused_label(draft.label[:44] if draft.label in taken else draft.label, taken)
        draft.previous = family.live
        draft.save()
        log.record(who, draft, "started draft", "From a family's file.")
        store(plan, draft, who, name)
        _add_examples(family, contents.examples, who)
        imported.notices += [*plan.notices, *(finding.message for finding in unread_findings(catalogue_of(draft)))]
        for currency, content in contents.prices.items() if prices else ():
            _import_prices(imported, currency, content, who)
    return imported


def _validated(model: type[Model], values: dict[str, Any]) -> Any:
    known = {setting.name for setting in settings_of(model)}
    if unknown := values.keys() - known:
        raise too_new(min(unknown))
    subject = model(**values)
    try:
        if faulty := [name for name, value in values.items() if not str(value).isprintable()]:
            raise ValidationError({faulty[0]: _("It holds a character that cannot be shown.")})
        subject.clean_fields(exclude={field.name for field in model._meta.fields} - known)
    except ValidationError as error:
        name, faults = next(iter(error.message_dict.items()))
        refusal = _("{subject}, {setting}: {fault}")
        raise RefusedError(
            refusal.format(subject=capfirst(model._meta.verbose_name), setting=name, fault=" ".join(faults)[:200])
        ) from None
    return subject


def _family_for(described: Family, notices: list[str]) -> Family:
    """A new one; or the one with this slug, whose details stay, since they reach visitors at once."""
    if (family := Family.objects.filter(slug=described.slug).first()) is None:
        described.maker, _made = Maker.objects.get_or_create(name=described.maker.name)
        described.save()
        return described
    family = revisions.locked(family)
    if (family.procedure, family.maker.name) != (described.procedure, described.maker.name):
        refusal = _("{family} has the slug {slug}, and another maker or procedure. Give the file another slug.")
        raise RefusedError(refusal.format(family=family, slug=family.slug))
    if revisions.draft_of(family):
        raise RefusedError(_("{family} has a draft. Publish or discard it first.").format(family=family))
    if differing := [s.name for s in settings_of(Family) if getattr(family, s.name) != getattr(described, s.name)]:
        notice = _("{family} keeps its own details where the file's differ: {names}.")
        notices.append(notice.format(family=family, names=", ".join(differing)))
    return family


def _planned(contents: Contents, family: Family) -> Plan:
    files = [(f"{name}.csv", content) for name, content in contents.tables.items()]
    plan = plan_import(files, family_target(family)) if files else Plan()
    if plan.problems:
        raise InvalidFilesError(plan.problems)
    for name, content in contents.tables.items():
        read = len(plan.tables[name].read) if name in plan.tables else 0
        if read < row_count(content):
            refusal = _("Not every row of {name} could be read. {notices}")
            raise RefusedError(refusal.format(name=name, notices=" ".join(plan.notices)).strip())
    return plan


def _add_examples(family: Family, examples: list[dict[str, Any]], who: str) -> None:
    """The family's own stay, so that a file cannot take a guard away."""
    own = [example.as_values() for example in family.examples.all()]
    for values in examples:
        example = _validated(WorkedExample, values)
        if example.as_values() not in own:
            example.family = family
            example.save()
            log.record(who, family, "added example", f"{example}, from a family's file.")


def _import_prices(imported: Imported, currency: str, content: bytes, who: str) -> None:
    """A list replaces the one before it, so the draft starts with the other families' prices in force."""
    family = imported.draft.family
    name = _("With {family}").format(family=family)[:100]
    price_list = _validated(PriceList, {"name": name, "currency": currency})
    price_list.save()
    if (book := current_price_list(currency)) and not book.example:
        replace_rows(Price, price_list, [row for row in stored_rows(Price, book.id) if row["family"] != family.slug])
    log.record(who, price_list, "started draft", "From a family's file.")
    file = (f"prices-{currency}.csv", _for_family(content, family.slug))
    plan = plan_import([file], price_target(price_list.pk), merge=True)
    store(plan, price_list, who, file[0])
    imported.price_lists.append(price_list)
    imported.notices += plan.notices


def _for_family(content: bytes, slug: str) -> bytes:
    """Whatever the rows name, they may price this family alone."""
    written = io.StringIO()
    try:
        header, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig"), newline=""))
        column = header.index("family")
    except (ValueError, csv.Error):
        raise RefusedError(_("The file's prices are damaged. Export it again.")) from None
    csv.writer(written).writerows([header, *([*row[:column], slug, *row[column + 1 :]] for row in rows if any(row))])
    return written.getvalue().encode()
