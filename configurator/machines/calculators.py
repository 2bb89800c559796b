"""Each machine: what is asked, what is assumed until changed, and which calculation it feeds."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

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
    def asks(self) -> tuple[Ask, ...]:
        return (*self.machine, *self.duty, *self.assumed, *ask.STARTING, *ask.STAGE)

    @property
    def drawing(self) -> str:
        return f"machines/drawings/{self.slug}.html"


_CONVEYOR_SLOPE = ask.slope(0, 90, -90, "Negative runs downhill.")

_CALCULATORS = (
    Calculator(
        slug="belt-conveyor",
        title="Belt conveyor",
        duty_names={"uniform": "Belt conveyor, light duty"},
        summary="Level, inclined or declined, on a slider bed or idlers.",
        physics=drum_drive,
        machine=(
            ask.mass("Moving mass", 800, "The fullest load, with the belt."),
            ask.speed("Belt speed", 0.5),
            ask.length("diameter_mm", "Drum diameter", "D", 250),
            _CONVEYOR_SLOPE,
        ),
        assumed=(
            ask.friction("Belt friction", 0.35, "0.35 on a slider bed, 0.1 on idlers."),
            ask.efficiency(90, "Drum bearings and belt flexing."),
            ask.extra_force("Scrapers, skirts, goods held back."),
            ask.rotating_mass("Drums and idlers"),
        ),
        duty=ask.duty(4, ask.REVERSING, ask.BRAKE),
    ),
    Calculator(
        slug="roller-conveyor",
        title="Roller conveyor",
        summary="Pallets or cartons on driven rollers.",
        physics=drum_drive,
        machine=(
            ask.mass("Load", 2400, "All that one drive moves at once."),
            ask.speed("Conveying speed", 0.25),
            ask.length("diameter_mm", "Roller diameter", "D", 89),
            ask.mass("All the rollers", 300, name="rollers_kg", symbol="mr"),
            ask.slope(0, 15, -15, "Negative runs downhill."),
        ),
        assumed=(
            ask.friction("Rolling friction", 0.1, "0.1 for cartons and pallets, 0.05 for steel."),
            ask.efficiency(70, "Each roller-to-roller chain loses about 2 %."),
            ask.extra_force("Side guides, goods held back."),
        ),
        duty=ask.duty(30, ask.REVERSING, ask.BRAKE),
    ),
    Calculator(
        slug="hoist",
        title="Hoist or winch",
        duty_names=dict.fromkeys(("uniform", "moderate"), "Hoist or winch, medium duty"),
        summary="A rope drum that lifts, or hauls up a slope.",
        physics=drum_drive,
        machine=(
            ask.mass("Load", 1000, "With the hook, rope or cradle."),
            ask.speed("Load speed", 0.1),
            ask.length("diameter_mm", "Drum diameter", "D", 220, "At the outermost layer of rope."),
            Ask(Number("falls", "Falls of rope", q.NUMBER, 24, 1, help="For each rope on the drum."), 1, example=2),
            ask.slope(90, 90, 0, "90° lifts straight up."),
        ),
        assumed=(
            ask.friction("Friction on a slope", 0.5, "0.5 dragged, 0.05 on wheels."),
            ask.efficiency(85, "Drum and sheaves; each sheave loses 2 to 4 %."),
            ask.extra_force("Guides, wind, water."),
            ask.rotating_mass("Drum and sheaves"),
        ),
        duty=ask.duty(30),
        always=("hoist", "reversing", "brake_motor"),
        caution="Not for lifting people. The rules for cranes and hoists apply as well, and are not checked here.",
    ),
    Calculator(
        slug="carriage",
        title="Travelling carriage",
        summary="A trolley or transfer car on driven wheels.",
        physics=drum_drive,
        machine=(
            ask.mass("Carriage and load", 4000, "All that one drive moves."),
            ask.speed("Travel speed", 0.5),
            ask.length("diameter_mm", "Wheel diameter", "D", 250),
            ask.slope(0, 15, 0, "It is sized for the way up."),
        ),
        assumed=(
            ask.friction("Travel resistance", 0.03, "0.02 steel on rail, 0.03 polyurethane, 0.06 rubber."),
            ask.efficiency(90, "Axle bearings and couplings."),
            ask.extra_force("Wind, cable drag."),
            ask.rotating_mass("Wheels and axles"),
        ),
        duty=ask.duty(30),
        always=("reversing", "brake_motor"),
        caution="Whether the wheels grip is not checked.",
    ),
    Calculator(
        slug="turntable",
        title="Turntable",
        summary="A table that turns or indexes on a bearing ring.",
        physics=turntable,
        machine=(
            ask.mass("Load", 600),
            ask.mass("Table", 400, name="table_mass_kg", symbol="mt"),
            ask.length("diameter_mm", "Table diameter", "D", 2000),
            ask.needed(Number("speed_rpm", "Table speed", q.SPEED, 1000, symbol="n"), 5),
            ask.length("bearing_mm", "Bearing ring diameter", "db", 800),
            Ask(Number("load_radius_mm", "Load radius", q.LENGTH, 50_000, symbol="R", help="Empty is at the rim.")),
        ),
        assumed=(
            ask.friction("Bearing friction", 0.02, "0.02 on balls or rollers, 0.2 sliding."),
            ask.efficiency(90, "Seals and couplings."),
            Ask(Number("extra_torque_nm", "Other resistance", q.TORQUE, 1e7, 0, symbol="Mx", help="Tools, cables."), 0),
        ),
        duty=ask.duty(30, ask.REVERSING, ask.BRAKE),
        caution="The table's shaft is vertical: choose the unit's mounting position under Site and motor.",
    ),
    Calculator(
        slug="lead-screw",
        title="Lead screw",
        summary="A trapezoidal or ball screw, level or lifting.",
        physics=lead_screw,
        machine=(
            ask.mass("Moving mass", 1500),
            ask.speed("Travel speed", 0.015),
            ask.length("lead_mm", "Lead", "P", 7, "The travel in one turn."),
            ask.length("diameter_mm", "Screw diameter", "d", 40),
            ask.length("length_mm", "Screw length", "L", 1500),
            ask.slope(90, 90, 0, "90° lifts, 0° is level."),
            ask.extra_force("Pressing or cutting.", "Process force"),
        ),
        assumed=(
            Ask(
                Number(
                    "thread_friction",
                    "Thread friction",
                    q.NUMBER,
                    0.5,
                    0.001,
                    symbol="μt",
                    help="0.15 greased and sliding, 0.01 a ball screw.",
                ),
                0.15,
            ),
            ask.friction("Guide friction", 0.2, "0.2 sliding, 0.02 rolling."),
            ask.efficiency(85, "The screw's bearings and seals.", "ηb"),
        ),
        duty=ask.duty(20, ask.UNIT_TAKES_THRUST, ask.BRAKE),
        always=("reversing",),
        caution="The screw's own buckling, critical speed and wear are not checked.",
    ),
)
CALCULATORS = {calculator.slug: calculator for calculator in _CALCULATORS}
