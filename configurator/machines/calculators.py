"""Each machine: what is asked, what is assumed until changed, and which calculation it feeds."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from catalogue.translation import gettext_lazy as _
from catalogue.translation import in_english
from configurator.inputs import quantities as q
from configurator.inputs.field_types import Number
from configurator.machines import inputs as ask
from configurator.machines.inputs import Ask
from configurator.sizing.machines.linear import drum_drive
from configurator.sizing.machines.screw import lead_screw
from configurator.sizing.machines.shaft import MachineShaft
from configurator.sizing.machines.turntable import turntable


@dataclass(frozen=True, kw_only=True)
class Calculator:
    slug: str
    title: str
    summary: str
    physics: Callable[..., MachineShaft]
    """Takes the `machine` and `assumed` inputs by name."""
    machine: tuple[Ask, ...]
    assumed: tuple[Ask, ...]
    duty: tuple[Ask, ...]
    always: tuple[str, ...] = ()
    """The application's flags that hold for every machine of this kind."""
    caution: str = ""
    duty_names: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The machine's name by load class, where the title alone would be read as a harsher listed machine."""

    @property
    def english_title(self) -> str:
        """As the catalogues' lists of machines are searched."""
        with in_english():
            return str(self.title)

    @property
    def asks(self) -> tuple[Ask, ...]:
        return (*self.machine, *self.duty, *self.assumed, *ask.STARTING, *ask.STAGE)

    @property
    def drawing(self) -> str:
        return f"machines/drawings/{self.slug}.html"


_CONVEYOR_SLOPE = ask.slope(0, 90, -90, _("Negative runs downhill."))

_CALCULATORS = (
    Calculator(
        slug="belt-conveyor",
        title=_("Belt conveyor"),
        duty_names={"uniform": "Belt conveyor, light duty"},
        summary=_("Level, inclined or declined, on a slider bed or idlers."),
        physics=drum_drive,
        machine=(
            ask.mass(_("Moving mass"), 800, _("The fullest load, with the belt.")),
            ask.speed(_("Belt speed"), 0.5),
            ask.length("diameter_mm", _("Drum diameter"), "D", 250),
            _CONVEYOR_SLOPE,
        ),
        assumed=(
            ask.friction(_("Belt friction"), 0.35, _("0.35 on a slider bed, 0.1 on idlers.")),
            ask.efficiency(90, _("Drum bearings and belt flexing.")),
            ask.extra_force(_("Scrapers, skirts, goods held back.")),
            ask.rotating_mass(_("Drums and idlers")),
        ),
        duty=ask.duty(4, ask.REVERSING, ask.BRAKE),
    ),
    Calculator(
        slug="roller-conveyor",
        title=_("Roller conveyor"),
        summary=_("Pallets or cartons on driven rollers."),
        physics=drum_drive,
        machine=(
            ask.mass(_("Load"), 2400, _("All that one drive moves at once.")),
            ask.speed(_("Conveying speed"), 0.25),
            ask.length("diameter_mm", _("Roller diameter"), "D", 89),
            ask.mass(_("All the rollers"), 300, name="rollers_kg", symbol="mr"),
            ask.slope(0, 15, -15, _("Negative runs downhill.")),
        ),
        assumed=(
            ask.friction(_("Rolling friction"), 0.1, _("0.1 for cartons and pallets, 0.05 for steel.")),
            ask.efficiency(70, _("Each roller-to-roller chain loses about 2 %.")),
            ask.extra_force(_("Side guides, goods held back.")),
        ),
        duty=ask.duty(30, ask.REVERSING, ask.BRAKE),
    ),
    Calculator(
        slug="hoist",
        title=_("Hoist or winch"),
        duty_names=dict.fromkeys(("uniform", "moderate"), "Hoist or winch, medium duty"),
        summary=_("A rope drum that lifts, or hauls up a slope."),
        physics=drum_drive,
        machine=(
            ask.mass(_("Load"), 1000, _("With the hook, rope or cradle.")),
            ask.speed(_("Load speed"), 0.1),
            ask.length("diameter_mm", _("Drum diameter"), "D", 220, _("At the outermost layer of rope.")),
            Ask(
                Number("falls", _("Falls of rope"), q.NUMBER, 24, 1, help=_("For each rope on the drum.")), 1, example=2
            ),
            ask.slope(90, 90, 0, _("90° lifts straight up.")),
        ),
        assumed=(
            ask.friction(_("Friction on a slope"), 0.5, _("0.5 dragged, 0.05 on wheels.")),
            ask.efficiency(85, _("Drum and sheaves; each sheave loses 2 to 4 %.")),
            ask.extra_force(_("Guides, wind, water.")),
            ask.rotating_mass(_("Drum and sheaves")),
        ),
        duty=ask.duty(30),
        always=("hoist", "reversing", "brake_motor"),
        caution=_("Not for lifting people. The rules for cranes and hoists apply as well, and are not checked here."),
    ),
    Calculator(
        slug="carriage",
        title=_("Travelling carriage"),
        summary=_("A trolley or transfer car on driven wheels."),
        physics=drum_drive,
        machine=(
            ask.mass(_("Carriage and load"), 4000, _("All that one drive moves.")),
            ask.speed(_("Travel speed"), 0.5),
            ask.length("diameter_mm", _("Wheel diameter"), "D", 250),
            ask.slope(0, 15, 0, _("It is sized for the way up.")),
        ),
        assumed=(
            ask.friction(_("Travel resistance"), 0.03, _("0.02 steel on rail, 0.03 polyurethane, 0.06 rubber.")),
            ask.efficiency(90, _("Axle bearings and couplings.")),
            ask.extra_force(_("Wind, cable drag.")),
            ask.rotating_mass(_("Wheels and axles")),
        ),
        duty=ask.duty(30),
        always=("reversing", "brake_motor"),
        caution=_("Whether the wheels grip is not checked."),
    ),
    Calculator(
        slug="turntable",
        title=_("Turntable"),
        summary=_("A table that turns or indexes on a bearing ring."),
        physics=turntable,
        machine=(
            ask.mass(_("Load"), 600),
            ask.mass(_("Table"), 400, name="table_mass_kg", symbol="mt"),
            ask.length("diameter_mm", _("Table diameter"), "D", 2000),
            ask.needed(Number("speed_rpm", _("Table speed"), q.SPEED, 1000, symbol="n"), 5),
            ask.length("bearing_mm", _("Bearing ring diameter"), "db", 800),
            Ask(
                Number("load_radius_mm", _("Load radius"), q.LENGTH, 50_000, symbol="R", help=_("Empty is at the rim."))
            ),
        ),
        assumed=(
            ask.friction(_("Bearing friction"), 0.02, _("0.02 on balls or rollers, 0.2 sliding.")),
            ask.efficiency(90, _("Seals and couplings.")),
            Ask(
                Number(
                    "extra_torque_nm", _("Other resistance"), q.TORQUE, 1e7, 0, symbol="Mx", help=_("Tools, cables.")
                ),
                0,
            ),
        ),
        duty=ask.duty(30, ask.REVERSING, ask.BRAKE),
        caution=_("The table's shaft is vertical: choose the unit's mounting position under Site and motor."),
    ),
    Calculator(
        slug="lead-screw",
        title=_("Lead screw"),
        summary=_("A trapezoidal or ball screw, level or lifting."),
        physics=lead_screw,
        machine=(
            ask.mass(_("Moving mass"), 1500),
            ask.speed(_("Travel speed"), 0.015),
            ask.length("lead_mm", _("Lead"), "P", 7, _("The travel in one turn.")),
            ask.length("diameter_mm", _("Screw diameter"), "d", 40),
            ask.length("length_mm", _("Screw length"), "L", 1500),
            ask.slope(90, 90, 0, _("90° lifts, 0° is level.")),
            ask.extra_force(_("Pressing or cutting."), _("Process force")),
        ),
        assumed=(
            Ask(
                Number(
                    "thread_friction",
                    _("Thread friction"),
                    q.NUMBER,
                    0.5,
                    0.001,
                    symbol="μt",
                    help=_("0.15 greased and sliding, 0.01 a ball screw."),
                ),
                0.15,
            ),
            ask.friction(_("Guide friction"), 0.2, _("0.2 sliding, 0.02 rolling.")),
            ask.efficiency(85, _("The screw's bearings and seals."), "ηb"),
        ),
        duty=ask.duty(20, ask.UNIT_TAKES_THRUST, ask.BRAKE),
        always=("reversing",),
        caution=_("The screw's own buckling, critical speed and wear are not checked."),
    ),
)
CALCULATORS = {calculator.slug: calculator for calculator in _CALCULATORS}
