"""What units can transmit."""

from collections.abc import Iterator, Mapping
from typing import Any

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext as _

from catalogue.models.fields import Force, Number, Torque
from catalogue.models.rows import BASES, Row, constrained
from catalogue.snapshot import WITHHELD
from catalogue.translation import gettext_lazy


@constrained
class Size(Row):
    """A size that the maker lists, rated here or not."""

    KEY = ("size",)

    size = models.CharField(max_length=20)
    description = models.CharField(max_length=200, blank=True)


@constrained
class Rating(Row):
    """A reducer's rating at one input speed, for service factor 1."""

    KEY = ("series", "size", "ratio", "input_speed_rpm")
    REQUIRED = ("ratio", "input_speed_rpm", "rated_torque")

    series = models.CharField(max_length=20)
    size = models.CharField(max_length=20)
    ratio = Number(help_text=gettext_lazy("The real overall ratio."))
    nominal_ratio = Number(help_text=gettext_lazy("The ratio in the designation, where it differs."))
    worm_ratio = Number(help_text=gettext_lazy("The ratio of the worm pair alone."))
    input_speed_rpm = Number(help_text=gettext_lazy("For a servo unit, the reference speed."))
    rated_torque = Torque()
    peak_torque = Torque(help_text=gettext_lazy("For a servo unit, the emergency stop torque."))
    peak_basis = models.CharField(
        max_length=8, blank=True, choices=BASES[:2], help_text=gettext_lazy("Where it differs from the row's basis.")
    )
    acceleration_torque = Torque(help_text=gettext_lazy("Servo units only."))
    input_power_kw = Number()
    output_power_kw = Number()
    efficiency = Number(help_text=gettext_lazy("From 0 to 1. Empty: worked out from torque and input power."))
    max_input_speed_rpm = Number(help_text=gettext_lazy("Where the unit has a speed limit of its own."))
    input_radial = Force(help_text=gettext_lazy("Where it is printed with the rating."))
    output_radial = Force(help_text=gettext_lazy("Where it is printed with the rating."))
    output_radial_hollow = Force(help_text=gettext_lazy("The same for the hollow shaft, where it differs."))
    max_input_power_kw = Number(help_text=gettext_lazy("Where the maker caps the input power, whatever the torque."))


@constrained
class Gearmotor(Row):
    """A gear unit with a motor fitted, at 50 Hz."""

    KEY = ("series", "size", "ratio", "frame", "poles", "power_kw")
    REQUIRED = ("ratio", "poles", "power_kw", "output_speed_rpm", "torque", "service_factor")

    series = models.CharField(max_length=20)
    size = models.CharField(max_length=20)
    ratio = Number(help_text=gettext_lazy("The real overall ratio."))
    worm_ratio = Number(help_text=gettext_lazy("The ratio of the worm pair alone."))
    frame = models.CharField(max_length=20, blank=True, help_text=gettext_lazy("The motor frame, such as 90L."))
    poles = models.PositiveSmallIntegerField(null=True, blank=True)
    power_kw = Number(help_text=gettext_lazy("The motor's power."))
    output_speed_rpm = Number()
    output_power_kw = Number()
    torque = Torque(help_text=gettext_lazy("At the motor's full power."))
    service_factor = Number()
    output_radial = Force(help_text=gettext_lazy("Where it is printed with the rating."))
    output_radial_hollow = Force(help_text=gettext_lazy("The same for the hollow shaft, where it differs."))
    motor_mounting = models.CharField(
        max_length=20, blank=True, help_text=gettext_lazy("The motor flange, such as B5 or B5R.")
    )
    order_code = models.CharField(max_length=60, blank=True, help_text=gettext_lazy("Where the maker prints one."))
    brake_consult = models.CharField(
        max_length=200,
        blank=True,
        help_text=gettext_lazy("Why the maker must confirm a brake motor; the unit is then in review."),
    )


@constrained
class Motor(Row):
    """A motor that the maker fits, at 50 Hz."""

    KEY = ("frame", "poles")
    REQUIRED = ("poles", "power_kw", "speed_rpm")

    frame = models.CharField(max_length=20)
    poles = models.PositiveSmallIntegerField(null=True, blank=True)
    power_kw = Number()
    speed_rpm = Number(help_text=gettext_lazy("The speed that the gearmotor tables assume."))
    inertia_kgm2 = Number()
    starts_per_hour = Number(help_text=gettext_lazy("Direct starts allowed without a brake."))
    no_load_starts_per_hour = Number(help_text=gettext_lazy("z₀ of the brake motor."))
    starting_torque_ratio = Number(help_text=gettext_lazy("Starting torque over rated torque."))
    brake_torque = Torque(help_text=gettext_lazy("The highest brake setting; empty where there is no brake motor."))
    non_standard = models.BooleanField(
        default=False, help_text=gettext_lazy("The power is not the standard one for the frame.")
    )
    intermittent_only = models.BooleanField(
        default=False, help_text=gettext_lazy("Without a brake, rated for 70 % intermittent duty only.")
    )


@constrained
class Factor(Row):
    """One cell of a factor table, or a single constant. The procedure says what key, x and y mean."""

    KEY = ("table", "key", "x", "y")
    REQUIRED = ("value",)
    SIGNED = ("x", "y", "value")

    table = models.CharField(max_length=50)
    key = models.CharField(max_length=50, blank=True)
    x = Number()
    x_excluded = models.BooleanField(
        default=False, help_text=gettext_lazy("The band is printed with <, so it stops short of x.")
    )
    y = Number()
    value = Number()


@constrained
class ThermalPower(Row):
    """The input power that a size can shed as heat."""

    KEY = ("size", "ratio", "speed_rpm")

    size = models.CharField(max_length=20)
    ratio = Number(help_text=gettext_lazy("The worm ratio, for worm units; empty for any ratio."))
    speed_rpm = Number(
        help_text=gettext_lazy("The worm's speed, or the input speed. On the general procedure it may be empty.")
    )
    power_kw = Number()
    not_limiting = models.BooleanField(
        default=False, help_text=gettext_lazy("Printed as a dash: the mechanical rating governs.")
    )

    class Meta(Row.Meta):
        constraints = [
            models.CheckConstraint(
                name="thermalpower_power_or_dash",
                condition=Q(basis=WITHHELD)
                | Q(power_kw__isnull=False, not_limiting=False)
                | Q(power_kw__isnull=True, not_limiting=True),
            )
        ]

    @classmethod
    def usable_faults(cls, values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        if (values["power_kw"] is None) != values["not_limiting"]:
            yield "power_kw", _("Give either a power or not_limiting, and not both.")


@constrained
class FinalStage(Row):
    """A worm unit's rating as the slow stage of a combined unit."""

    KEY = ("size", "ratio", "output_speed_rpm")
    REQUIRED = ("ratio", "output_speed_rpm", "rated_torque", "efficiency", "peak_torque", "size_torque")

    size = models.CharField(max_length=20)
    ratio = Number()
    output_speed_rpm = Number(help_text=gettext_lazy("The lowest row also holds for slower speeds."))
    rated_torque = Torque()
    efficiency = Number()
    peak_torque = Torque()
    size_torque = Torque(help_text=gettext_lazy("The most the size may carry at a service factor under 1."))
    service_factor_relief = Number(help_text=gettext_lazy("What the required service factor may be divided by."))


@constrained
class Combination(Row):
    """Two units that the maker couples into a combined unit."""

    KEY = ("final_series", "final_size", "final_ratio", "initial_series", "initial_size")
    REQUIRED = ("final_ratio",)

    final_series = models.CharField(max_length=20)
    final_size = models.CharField(max_length=20)
    final_ratio = Number()
    initial_series = models.CharField(max_length=20)
    initial_size = models.CharField(max_length=20)
    max_initial_ratio = Number(help_text=gettext_lazy("Empty for any."))
