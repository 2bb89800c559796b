"""What can be ordered with a unit, and what follows from the choice."""

from django.db import models

from catalogue.models.fields import Number, NumberList, TextList
from catalogue.models.rows import Row, ScopedRow, constrained
from catalogue.translation import gettext_lazy as _


@constrained
class Option(ScopedRow):
    """A version, mounting position, bearing variant or extra. A unit takes one of each group, and any extras."""

    KEY = (*ScopedRow.SCOPE, "group", "code")

    group = models.CharField(
        max_length=10,
        choices=[
            ("version", _("Version")),
            ("shaft", _("Shaft")),
            ("mounting", _("Mounting")),
            ("bearings", _("Bearings")),
            ("extra", _("Extra")),
        ],
    )
    code = models.CharField(max_length=30)
    label = models.CharField(max_length=120)
    designation = models.CharField(max_length=120, blank=True, help_text=_("What it adds to the designation."))
    standard = models.BooleanField(default=False, help_text=_("Chosen unless the visitor picks another of its group."))
    stands_for = TextList(help_text=_("For a mounting position: the application's positions that it serves."))
    excludes = TextList(help_text=_("Codes that cannot be ordered with it."))
    bearings = models.CharField(
        max_length=20, blank=True, help_text=_("The bearing variant whose load tables then apply.")
    )
    hollow = models.BooleanField(default=False, help_text=_("The hollow shaft's load tables then apply."))
    output_load_factor = Number(help_text=_("Multiplies the output shaft's load limits."))
    input_load_factor = Number(help_text=_("Multiplies the input shaft's load limits."))
    thermal_factor = Number(help_text=_("Multiplies the thermal power."))
    frames = TextList(help_text=_("The motor frame heights it is offered with, such as 180; empty for all."))
    max_input_speed_rpm = Number(help_text=_("Above it, the unit is in review."))
    input_unrated = models.BooleanField(
        default=False, help_text=_("A load on the input shaft puts the unit in review.")
    )
    consult = models.CharField(
        max_length=200, blank=True, help_text=_("Why the maker must confirm it; the unit is then in review.")
    )
    consult_above_rpm = Number(help_text=_("The maker need only be asked above this input speed."))
    consult_above_duty_pct = Number(help_text=_("The maker need only be asked above this time under load, in %."))


@constrained
class OilQuantity(ScopedRow):
    """How much oil a unit holds."""

    KEY = (*ScopedRow.SCOPE, "mountings")
    REQUIRED = ("litres",)

    mountings = TextList(help_text=_("Mounting codes; empty for all."))
    litres = Number()

    class Meta(Row.Meta):
        verbose_name_plural = _("oil quantities")


@constrained
class Lubricant(ScopedRow):
    """The lubricant grade. Of the rows that hold, the one with the lowest bounds applies."""

    KEY = (*ScopedRow.SCOPE, "mountings", "duty", "max_speed_rpm", "max_ambient_c")
    SIGNED = ("max_ambient_c",)

    mountings = TextList(help_text=_("Mounting codes; empty for all."))
    duty = models.CharField(max_length=5, blank=True, help_text=_("S1 or S5, for servo units."))
    max_speed_rpm = Number(help_text=_("The worm's speed, or the input speed."))
    max_ambient_c = Number()
    lubricant = models.CharField(max_length=200)


@constrained
class Dimension(ScopedRow):
    """A main dimension."""

    KEY = (*ScopedRow.SCOPE, "frames", "symbol")
    REQUIRED = ("value_mm",)

    frames = TextList(help_text=_("Motor frame heights, such as 90; empty for all."))
    symbol = models.CharField(max_length=10)
    label = models.CharField(max_length=80)
    value_mm = Number()


@constrained
class Mass(ScopedRow):
    """A unit's mass without oil."""

    KEY = (*ScopedRow.SCOPE, "frames")
    REQUIRED = ("mass_kg",)

    frames = TextList(help_text=_("Motor frame heights, such as 90; empty for all."))
    mass_kg = Number()
    brake_mass_kg = Number(help_text=_("With a brake motor."))

    class Meta(Row.Meta):
        verbose_name_plural = "masses"


@constrained
class Adapter(Row):
    """A servo motor adapter."""

    KEY = ("size", "code")
    REQUIRED = ("spigot_mm", "bolt_circle_mm")

    size = models.CharField(max_length=20)
    code = models.CharField(max_length=20)
    shafts_mm = NumberList(help_text=_("The motor shaft diameters it takes."))
    spigot_mm = Number()
    bolt_circle_mm = Number()
    bolt_circle_max_mm = Number(help_text=_("For slotted holes."))
    shaft_length_max_mm = Number()
    fixing = models.CharField(max_length=30, blank=True)


@constrained
class Inertia(Row):
    """A unit's moment of inertia at its input."""

    KEY = ("size", "ratio", "versions", "bearings", "min_shaft_mm")
    REQUIRED = ("ratio", "inertia_kgcm2")

    size = models.CharField(max_length=20)
    ratio = Number()
    versions = TextList(help_text=_("Version codes; empty for all."))
    bearings = models.CharField(
        max_length=20, blank=True, help_text=_("The bearing variant; empty for standard bearings.")
    )
    min_shaft_mm = Number(help_text=_("Motor shaft diameter."))
    max_shaft_mm = Number(help_text=_("Motor shaft diameter."))
    inertia_kgcm2 = Number()
