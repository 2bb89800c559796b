"""Every field of an application: table A5, and what the makers' procedures ask beyond it."""

from catalogue.messages import Message
from configurator.inputs import quantities as q
from configurator.inputs.cycle import CycleField
from configurator.inputs.field_types import Choice, Field, Flag, Number, Slugs, Text
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO

STEADY, BARE, CYCLIC = (GEARMOTOR, REDUCER), (REDUCER,), (SERVO,)
OWN_MOTOR = (REDUCER, SERVO)

DRIVES = ((GEARMOTOR, Message("Gearmotor")), (REDUCER, Message("Reducer")), (SERVO, Message("Servo")))
LOAD_CLASSES = (("uniform", Message("Uniform")), ("moderate", Message("Moderate")), ("heavy", Message("Heavy")))
PRIME_MOVERS = (
    ("electric", Message("Electric motor")),
    ("multi_cylinder", Message("Multi-cylinder engine")),
    ("single_cylinder", Message("Single-cylinder engine")),
)
ELEMENTS = (
    ("chain", Message("Chain sprocket")),
    ("gear", Message("Spur gear")),
    ("timing_belt", Message("Timing belt pulley")),
    ("v_belt", Message("V-belt pulley")),
    ("friction_wheel", Message("Friction wheel")),
)
ROTATIONS = (("cw", Message("Clockwise")), ("ccw", Message("Anticlockwise")))
DUTY_TYPES = (
    ("S1", Message("S1 continuous")),
    ("S2", Message("S2 short-time")),
    ("S3", Message("S3 intermittent")),
    *((f"S{n}", f"S{n}") for n in range(4, 11)),
)
MOUNTINGS = (("B3", Message("B3, on its feet")), *((code, code) for code in ("B6", "B7", "B8", "V5", "V6", "VA", "VB")))
AIR_FLOWS = (
    ("still", Message("Still air, as in an enclosure")),
    ("indoors", Message("Indoors, slight draught")),
    ("ventilated", Message("Ventilated")),
    ("outdoors", Message("Outdoors, in the wind")),
)
ATEX = (("2GD", Message("ATEX II 2 GD (zones 1, 21)")), ("3GD", Message("ATEX II 3 GD (zones 2, 22)")))
FASTEST_RPM, STRONGEST_KW = 50_000, 100_000

_SHAFT_LABELS = {
    "output": {
        "element": Message("Output drive element"),
        "pitch_mm": Message("Output pitch diameter"),
        "radial_n": Message("Output radial load"),
        "thrust_n": Message("Output thrust"),
        "offset_mm": Message("Output load offset"),
        "shaft_length_mm": Message("Output shaft length"),
        "angle_deg": Message("Output load angle"),
        "rotation": Message("Output rotation"),
    },
    "input": {
        "element": Message("Input drive element"),
        "pitch_mm": Message("Input pitch diameter"),
        "radial_n": Message("Input radial load"),
        "thrust_n": Message("Input thrust"),
        "offset_mm": Message("Input load offset"),
        "shaft_length_mm": Message("Input shaft length"),
        "angle_deg": Message("Input load angle"),
        "rotation": Message("Input rotation"),
    },
}


def _shaft_fields(shaft: str, index: str, drives: tuple[str, ...]) -> list[Field]:
    labels = _SHAFT_LABELS[shaft]
    return [
        Choice(f"{shaft}_element", labels["element"], ELEMENTS, drives=drives),
        Number(f"{shaft}_pitch_mm", labels["pitch_mm"], q.LENGTH, 20_000, symbol="d", drives=drives),
        Number(
            f"{shaft}_radial_n",
            labels["radial_n"],
            q.FORCE,
            1e8,
            0,
            symbol=f"Rc{index}",
            drives=drives,
            help=Message("If you know it; else choose the drive element."),
        ),
        Number(
            f"{shaft}_thrust_n",
            labels["thrust_n"],
            q.FORCE,
            1e8,
            -1e8,
            symbol=f"Ac{index}",
            drives=drives,
            help=Message("Positive pushes, negative pulls."),
        ),
        Number(
            f"{shaft}_offset_mm",
            labels["offset_mm"],
            q.LENGTH,
            10_000,
            0,
            symbol=f"x{index}",
            drives=drives,
            help=Message("From the shoulder; empty is mid-shaft."),
        ),
        Number(
            f"{shaft}_shaft_length_mm",
            labels["shaft_length_mm"],
            q.LENGTH,
            10_000,
            symbol="E",
            drives=drives,
            help=Message("It only places a load that has no offset, at its middle."),
        ),
        Number(
            f"{shaft}_angle_deg",
            labels["angle_deg"],
            q.ANGLE,
            360,
            -360,
            symbol="φ",
            drives=drives,
            help=Message("90° points away from the input shaft. Empty is the worst angle.")
            if shaft == "output"
            else "",
        ),
        Choice(f"{shaft}_rotation", labels["rotation"], ROTATIONS, drives=drives),
    ]


_FIELDS = [
    Choice("drive", Message("Drive"), DRIVES),
    Number(
        "output_torque_nm",
        Message("Output torque"),
        q.TORQUE,
        symbol="M₂",
        drives=STEADY,
        help=Message("What the machine absorbs, with no factor."),
    ),
    Number(
        "output_power_kw",
        Message("Output power"),
        q.POWER,
        STRONGEST_KW,
        symbol="P₂",
        drives=STEADY,
        help=Message("In place of the torque."),
    ),
    Number("output_speed_rpm", Message("Output speed"), q.SPEED, FASTEST_RPM, symbol="n₂", drives=STEADY),
    Number(
        "input_speed_rpm",
        Message("Input speed"),
        q.SPEED,
        FASTEST_RPM,
        symbol="n₁",
        drives=OWN_MOTOR,
        help=Message("Empty is 1400 for a reducer, any for a servo."),
    ),
    Number("speed_tolerance_pct", Message("Speed tolerance"), q.PERCENT, 100, 0, symbol="±"),
    Number("output_speed_min_rpm", Message("Lowest output speed"), q.SPEED, FASTEST_RPM, symbol="n₂′", drives=STEADY),
    Number(
        "output_power_min_kw",
        Message("Power at the lowest speed"),
        q.POWER,
        STRONGEST_KW,
        symbol="P₂′",
        drives=STEADY,
        help=Message("Empty is constant torque."),
    ),
    Number("input_speed_min_rpm", Message("Lowest input speed"), q.SPEED, FASTEST_RPM, symbol="n₁′", drives=STEADY),
    Slugs("families", Message("Catalogues")),
    CycleField(
        "cycle", Message("Load cycle"), drives=CYCLIC, help=Message("Speeds and torques at the output, of either sign.")
    ),
    Number("pause_s", Message("Pause after the cycle"), q.SECONDS, 1e6, 0, drives=CYCLIC),
    Number("emergency_torque_nm", Message("Emergency stop torque"), q.TORQUE, drives=CYCLIC),
    Text(
        "application_type",
        Message("Driven machine"),
        help=Message("Name it in your own words, or pick one. It sets the load class."),
    ),
    Choice(
        "load_class", Message("Load class"), LOAD_CLASSES, drives=STEADY, help=Message("How severe its shocks are.")
    ),
    Number("hours_per_day", Message("Hours a day"), q.HOURS, 24, drives=STEADY),
    Number("starts_per_hour", Message("Starts an hour"), q.PER_HOUR, 100_000, 0, symbol="z", drives=STEADY),
    Choice("duty_type", Message("Duty type"), DUTY_TYPES, drives=STEADY),
    Number("duty_pct", Message("Time under load"), q.PERCENT, 100, drives=STEADY, help=Message("In its busiest hour.")),
    Number("run_time_min", Message("S2 running time"), q.MINUTES, 1440, drives=STEADY),
    Number(
        "load_inertia_kgm2",
        Message("Load inertia"),
        q.INERTIA,
        1e9,
        0,
        symbol="Jc",
        help=Message("At the output shaft."),
    ),
    Number("peak_torque_nm", Message("Peak torque"), q.TORQUE, 1e8, help=Message("At the output shaft.")),
    Number(
        "service_factor",
        Message("Least service factor"),
        q.NUMBER,
        20,
        symbol="fs",
        help=Message("Used if above the maker's."),
    ),
    Choice("prime_mover", Message("Prime mover"), PRIME_MOVERS, drives=STEADY),
    Flag("reversing", Message("Reverses direction"), drives=STEADY),
    Flag("sudden_overloads", Message("Sudden overloads"), drives=STEADY),
    Flag("hoist", Message("Lifts a load")),
    Flag("high_reliability", Message("High reliability needed"), drives=STEADY),
    Flag("excess_power_unused", Message("The motor's spare power is never drawn"), drives=STEADY),
    *_shaft_fields("output", "₂", ()),
    *_shaft_fields("input", "₁", BARE),
    Number(
        "bearing_life_h",
        Message("Bearing life"),
        q.HOURS,
        1e6,
        symbol="Lh",
        drives=STEADY,
        help=Message("Empty follows the hours a day."),
    ),
    Number("ambient_c", Message("Ambient temperature"), q.TEMPERATURE, 200, -80, symbol="ta"),
    Number("altitude_m", Message("Altitude"), q.DISTANCE, 9000, -5000),
    Choice("air_flow", Message("Air around the unit"), AIR_FLOWS),
    Choice("mounting", Message("Mounting position"), MOUNTINGS),
    Choice("atex", Message("Explosive atmosphere"), ATEX),
    Number("motor_power_kw", Message("Fitted motor's power"), q.POWER, STRONGEST_KW, symbol="P₁", drives=BARE),
    Number("motor_inertia_kgm2", Message("Motor inertia"), q.INERTIA, 1e4, symbol="Jm"),
    Number("motor_peak_torque_nm", Message("Motor peak torque"), q.TORQUE, symbol="M₁PEAK", drives=OWN_MOTOR),
    Number("motor_shaft_mm", Message("Motor shaft diameter"), q.LENGTH, 500, symbol="D", drives=CYCLIC),
    Number("motor_spigot_mm", Message("Motor spigot diameter"), q.LENGTH, 2000, symbol="N", drives=CYCLIC),
    Number("motor_bolt_circle_mm", Message("Motor bolt circle"), q.LENGTH, 2000, symbol="N₁", drives=CYCLIC),
    Number("motor_voltage_v", Message("Motor voltage"), q.VOLTAGE, 20_000, drives=STEADY),
    Choice(
        "frequency_hz", Message("Supply frequency"), ((50, Message("50 Hz")), (60, Message("60 Hz"))), drives=STEADY
    ),
    Text("protection_ip", Message("Motor protection"), 20, drives=STEADY),
    Text("insulation_class", Message("Insulation class"), 20, drives=STEADY),
    Flag("direct_start", Message("Direct-on-line start at any power"), drives=STEADY),
    Flag("brake_motor", Message("Brake motor")),
    Number(
        "brake_torque_nm",
        Message("Brake torque"),
        q.TORQUE,
        symbol="Mb",
        drives=STEADY,
        help=Message("At the motor shaft."),
    ),
    Number("brake_voltage_v", Message("Brake voltage"), q.VOLTAGE, 20_000, drives=STEADY),
]
FIELDS = {field.name: field for field in _FIELDS}
