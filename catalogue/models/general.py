"""The tables that only the general procedure reads."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.db import models
from django.utils.translation import gettext as _

from catalogue.general.steps import AXES, STEPS
from catalogue.general.templates import TemplateError, parse
from catalogue.models.fields import Number, TextList, split_list
from catalogue.models.rows import Row, ScopedRow, constrained
from catalogue.procedures import LOAD_CLASSES, PRIME_MOVERS
from catalogue.translation import gettext_lazy


def step_choices() -> list[tuple[str, str]]:
    return [(key, str(spec.title)) for key, spec in STEPS.items()]


def _named(*keys: str) -> list[tuple[str, str]]:
    return [(key, key.replace("_", " ").capitalize()) for key in keys]


@constrained
class ServiceLookup(Row):
    """One cell of a service factor look-up that no factor table can hold. Each look-up multiplies the factor."""

    KEY = ("lookup", "load_class", "prime_mover", "hours", "starts", "ambient_c", "duty_pct")
    REQUIRED = ("value",)
    SIGNED = ("starts", "ambient_c")

    lookup = models.CharField(max_length=50, help_text=gettext_lazy("The look-up's name, such as f3."))
    load_class = models.CharField(
        max_length=10, blank=True, choices=_named(*LOAD_CLASSES), help_text=gettext_lazy("Empty for any.")
    )
    prime_mover = models.CharField(
        max_length=20, blank=True, choices=_named(*PRIME_MOVERS), help_text=gettext_lazy("Empty for any.")
    )
    hours = Number(help_text=gettext_lazy("Up to so many hours a day; empty for any."))
    starts = Number(help_text=gettext_lazy("Up to so many starts an hour; empty for any."))
    ambient_c = Number(help_text=gettext_lazy("Up to this ambient temperature; empty for any."))
    duty_pct = Number(help_text=gettext_lazy("Up to this time under load, in %; empty for any."))
    value = Number()


@constrained
class MotorFit(ScopedRow):
    """The motor frames that fit a reducer. A size with any row here takes no other frame."""

    KEY = (*ScopedRow.SCOPE, "frames")

    frames = TextList(blank=False, help_text=gettext_lazy("Frame heights, such as 71, or whole frames, such as 90L."))
    flange = models.CharField(
        max_length=20, blank=True, help_text=gettext_lazy("How the order code names this input, such as B14.")
    )


@constrained
class ReferralRule(ScopedRow):
    """A case in which the maker must be asked, or advises against the unit. Every condition filled in must hold."""

    KEY = (
        *ScopedRow.SCOPE,
        *("mountings", "options", "above_input_rpm", "below_input_rpm"),
        *("above_ambient_c", "below_ambient_c", "above_inertia_ratio", "outcome"),
    )
    SIGNED = ("above_ambient_c", "below_ambient_c")

    mountings = TextList(help_text=gettext_lazy("Mounting positions; empty for all."))
    options = TextList(help_text=gettext_lazy("Option codes, of which the unit has one; empty for all."))
    above_input_rpm = Number(help_text=gettext_lazy("It holds at any faster input speed."))
    below_input_rpm = Number(help_text=gettext_lazy("It holds at any slower input speed."))
    above_ambient_c = Number()
    below_ambient_c = Number()
    above_inertia_ratio = Number()
    outcome = models.CharField(
        max_length=12,
        choices=_named("refer", "not_advised"),
        default="refer",
        help_text=gettext_lazy("A referred unit is in review; one that is not advised fails."),
    )
    reason = models.CharField(max_length=200, blank=True, help_text=gettext_lazy("Shown to visitors."))

    class Meta(Row.Meta):
        verbose_name = "referral"


@constrained
class OrderCode(ScopedRow):
    """The template of the maker's order code. Of the rows that hold for a unit, the narrowest applies."""

    KEY = (*ScopedRow.SCOPE, "drive")

    drive = models.CharField(
        max_length=10, blank=True, choices=_named("reducer", "gearmotor"), help_text=gettext_lazy("Empty for both.")
    )
    template = models.CharField(
        max_length=200, help_text=gettext_lazy("Such as {series} {size:3} [{version}] {ratio:,} {mounting}.")
    )

    @classmethod
    def usable_faults(cls, values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        yield from super().usable_faults(values)
        try:
            parse(values["template"])
        except TemplateError as error:
            yield "template", str(error)


@constrained
class Step(Row):
    """What staff state of a step of the general procedure, beside its tables."""

    KEY = ("step",)

    step = models.CharField(max_length=20, choices=step_choices)
    no_such_check = models.BooleanField(
        default=False, help_text=gettext_lazy("This maker has none. Visitors are told so.")
    )
    interpolated = TextList(
        help_text=gettext_lazy(
            "For the service factor and the thermal power: the axes along which the maker allows "
            "interpolation, of hours, starts, ambient, duty and altitude."
        )
    )

    @classmethod
    def usable_faults(cls, values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        step = values["step"]
        if values["no_such_check"] and step in STEPS and not STEPS[step].may_be_none:
            yield "no_such_check", _("This step needs a table.")
        if not set(split_list(values["interpolated"])) <= set(axes := AXES.get(step, ())):
            message = _("This step's axes are: %(axes)s.") if axes else _("This step has no look-up to interpolate.")
            yield "interpolated", message % {"axes": ", ".join(axes)}
