"""What staff do to a draft of the general procedure, beside importing tables."""

from collections.abc import Iterable
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from catalogue import log, revisions
from catalogue.general.iec import iec_motors
from catalogue.general.steps import AXES, STEPS
from catalogue.models import Family, Maker, Motor, RefusedError, Revision, Step
from catalogue.models.fields import LIST_SEPARATOR
from catalogue.procedures import GENERAL
from catalogue.snapshot import DERIVED, WITHHELD

BY_STAFF = "entered by staff"
IEC_LIST = "standard IEC motors"
_IEC_SOURCE = {"chapter": IEC_LIST, "basis": DERIVED, "note": "The usual power of this frame, not the maker's figure."}
USUAL_KIND = "Right-angle"


@transaction.atomic
def new_family(
    slug: str, maker: str, name: str, who: str, kind: str = "", source: str = "", force_unit: str = "N"
) -> Revision:
    """The empty first draft of a new family. Raises `ValidationError`, by the family's field."""
    maker, name = " ".join(maker.split()), " ".join(name.split())
    known = next((other for other in Maker.objects.all() if other.name.casefold() == maker.casefold()), None)
    if known is None:
        known = Maker(name=maker)
        try:
            known.full_clean()
        except ValidationError as error:
            raise ValidationError({"maker": error.messages}) from error
        known.save()
    cited = name if name.casefold().startswith(maker.casefold()) else f"{known.name} {name}"
    family = Family(
        slug=slug,
        name=name,
        maker=known,
        kind=kind or USUAL_KIND,
        source=source or cited[: Family._meta.get_field("source").max_length],
        procedure=GENERAL,
        force_unit=force_unit,
    )
    family.full_clean()
    family.save()
    return revisions.start_draft(family, who)


def declare_none(draft: Revision, step: str, who: str, none: bool = True) -> None:
    """State that the maker has no such check, or take that back."""
    if step not in STEPS or not STEPS[step].may_be_none:
        raise RefusedError(_("The step “%(step)s” needs a table.") % {"step": step})
    _set_step(draft, step, who, "this maker has none" if none else "unanswered", no_such_check=none)


def set_interpolated(draft: Revision, step: str, axes: Iterable[str], who: str) -> None:
    """Along these axes the step's look-ups are interpolated, and along the others stepped."""
    chosen = list(axes)
    if not set(chosen) <= set(AXES.get(step, ())) or step not in AXES:
        raise RefusedError(_("The step “%(step)s” has no such axis.") % {"step": step})
    details = f"interpolated along {', '.join(chosen)}" if chosen else "stepped"
    _set_step(draft, step, who, details, interpolated=LIST_SEPARATOR.join(chosen))


@transaction.atomic
def _set_step(draft: Revision, step: str, who: str, details: str, **values: Any) -> None:
    draft.touch()
    stored = Step.objects.filter(revision=draft, step=step).exclude(basis=WITHHELD).first()
    row = stored or Step(revision=draft, step=step, chapter=BY_STAFF)
    for name, value in values.items():
        setattr(row, name, value)
    if row.no_such_check or row.interpolated:
        row.save()
    elif stored:
        stored.delete()
    log.record(who, draft, "answered step", f"{step}: {details}")


@transaction.atomic
def add_iec_motors(draft: Revision, who: str) -> int:
    """Gives the number added. A frame or a power that the draft has already, with those poles, is left as it is."""
    draft.touch()
    own = list(Motor.objects.filter(revision=draft))
    taken = {(name, motor.poles) for motor in own for name in (motor.frame, motor.power_kw)}
    added = [
        Motor(revision=draft, frame=frame, poles=poles, power_kw=power, speed_rpm=speed, **_IEC_SOURCE)
        for frame, poles, power, speed in iec_motors()
        if taken.isdisjoint({(frame, poles), (power, poles)})
    ]
    Motor.objects.bulk_create(added)
    log.record(who, draft, "added motors", f"{len(added)} from the list of {IEC_LIST}")
    return len(added)
