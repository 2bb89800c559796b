"""What shafts and bearings can carry."""

from django.db import models

from catalogue.models.fields import Force, Number, Torque
from catalogue.models.rows import SHAFTS, Row, ScopedRow, constrained
from catalogue.snapshot import ANGLES_DEG
from catalogue.translation import gettext_lazy as _

ANGLE_COLUMNS = tuple(f"radial_{group}_{angle}" for group in "ab" for angle in ANGLES_DEG)


@constrained
class Shaft(ScopedRow):
    """A shaft end, which fixes where a radial load acts."""

    KEY = (*ScopedRow.SCOPE, "shaft")

    shaft = models.CharField(max_length=6, choices=SHAFTS)
    diameter_mm = Number()
    length_mm = Number()
    a_mm = Number(help_text=_("a in Rx = Rn·a/(b + x)."))
    b_mm = Number(help_text=_("b in Rx = Rn·a/(b + x)."))
    c_mm = Number(help_text=_("The largest offset x."))
    max_radial = Force(help_text=_("The cap on the radial load, wherever it acts."))


@constrained
class ShaftLoad(Row):
    """The load allowed at mid-shaft, in any direction."""

    KEY = ("series", "size", "shaft", "bearings", "speed_rpm")
    REQUIRED = ("radial",)

    series = models.CharField(max_length=20, blank=True, help_text=_("Empty for all."))
    size = models.CharField(max_length=20)
    shaft = models.CharField(max_length=6, choices=SHAFTS)
    bearings = models.CharField(
        max_length=20, blank=True, help_text=_("The bearing variant; empty for standard bearings.")
    )
    speed_rpm = Number(help_text=_("That shaft's speed; empty for any."))
    radial = Force()
    thrust = Force(help_text=_("With no radial load."))
    combined_thrust = Force(help_text=_("Together with a radial load."))


@constrained
class AngleLoad(Row):
    """The output load allowed at mid-shaft by angle. A and B are the two groups of columns, one for each rotation."""

    KEY = ("size", "bearings", "speed_hours", "torque")
    REQUIRED = ("speed_hours", "torque", *ANGLE_COLUMNS, "max_radial")

    size = models.CharField(max_length=20)
    bearings = models.CharField(
        max_length=20, blank=True, help_text=_("The bearing variant; empty for standard bearings.")
    )
    speed_hours = Number(help_text=_("Output speed × bearing life, in rpm·h."))
    torque = Torque()
    radial_a_0 = Force("A 0°")
    radial_a_45 = Force("A 45°")
    radial_a_90 = Force("A 90°")
    radial_a_135 = Force("A 135°")
    radial_a_180 = Force("A 180°")
    radial_a_225 = Force("A 225°")
    radial_a_270 = Force("A 270°")
    radial_a_315 = Force("A 315°")
    radial_b_0 = Force("B 0°")
    radial_b_45 = Force("B 45°")
    radial_b_90 = Force("B 90°")
    radial_b_135 = Force("B 135°")
    radial_b_180 = Force("B 180°")
    radial_b_225 = Force("B 225°")
    radial_b_270 = Force("B 270°")
    radial_b_315 = Force("B 315°")
    thrust_a = Force(help_text=_("The left thrust column."))
    thrust_b = Force(help_text=_("The right thrust column."))
    max_radial = Force(help_text=_("The size's printed maximum."))
    max_thrust = Force(help_text=_("The size's printed maximum."))
