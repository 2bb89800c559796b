"""Every field of an application: table A5, and what the makers' procedures ask beyond it."""

from configurator.inputs import quantities as q
from configurator.inputs.cycle import CycleField
from configurator.inputs.field_types import Choice, Field, Flag, Number, Slugs, Text
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO

STEADY, BARE, CYCLIC = (GEARMOTOR, REDUCER), (REDUCER,), (SERVO,)
OWN_MOTOR = (REDUCER, SERVO)

DRIVES = ((GEARMOTOR, "Gearmotor"), (REDUCER, "Reducer"), (SERVO, "Servo"))
LOAD_CLASSES = (("uniform", "Uniform"), ("moderate", "Moderate"), ("heavy", "Heavy"))
PRIME_MOVERS = (
    ("electric", "Electric motor"),
    ("multi_cylinder", "Multi-cylinder engine"),
    ("single_cylinder", "Single-cylinder engine"),
)
ELEMENTS = (
    ("chain", "Chain sprocket"),
    ("gear", "Spur gear"),
    ("timing_belt", "Timing belt pulley"),
    ("v_belt", "V-belt pulley"),
    ("friction_wheel", "Friction wheel"),
)
ROTATIONS = (("cw", "Clockwise"), ("ccw", "Anticlockwise"))
DUTY_TYPES = (
    ("S1", "S1 continuous"),
    ("S2", "S2 short-time"),
    ("S3", "S3 intermittent"),
    *((f"S{n}", f"S{n}") for n in range(4, 11)),
)
MOUNTINGS = (("B3", "B3, on its feet"), *((code, code) for code in ("B6", "B7", "B8", "V5", "V6", "VA", "VB")))
ATEX = (("2GD", "ATEX II 2 GD (zones 1, 21)"), ("3GD", "ATEX II 3 GD (zones 2, 22)"))
FASTEST_RPM, STRONGEST_KW = 50_000, 100_000


def _shaft_fields(shaft: str, index: str, drives: tuple[str, ...]) -> list[Field]:
    title = shaft.title()
    return [
        Choice(f"{shaft}_element", f"{title} drive element", ELEMENTS, drives=drives),
        Number(f"{shaft}_pitch_mm", f"{title} pitch diameter", q.LENGTH, 20_000, symbol="d", drives=drives),
        Number(
            f"{shaft}_radial_n",
            f"{title} radial load",
            q.FORCE,
            1e8,
            0,
            symbol=f"Rc{index}",
            drives=drives,
            help="If you know it; else choose the drive element.",
        ),
        Number(
            f"{shaft}_thrust_n",
            f"{title} thrust",
            q.FORCE,
            1e8,
            -1e8,
            symbol=f"Ac{index}",
            drives=drives,
            help="Positive pushes, negative pulls.",
        ),
        Number(
            f"{shaft}_offset_mm",
            f"{title} load offset",
            q.LENGTH,
            10_000,
            0,
            symbol=f"x{index}",
            drives=drives,
            help="From the shoulder; empty is mid-shaft.",
        ),
        Number(
            f"{shaft}_shaft_length_mm",
            f"{title} shaft length",
            q.LENGTH,
            10_000,
            symbol="E",
            drives=drives,
            help="Empty is the catalogue's.",
        ),
        Number(
            f"{shaft}_angle_deg",
            f"{title} load angle",
            q.ANGLE,
            360,
            -360,
            symbol="φ",
            drives=drives,
            help="90° points away from the input shaft. Empty is the worst angle." if shaft == "output" else "",
        ),
        Choice(f"{shaft}_rotation", f"{title} rotation", ROTATIONS, drives=drives),
    ]


_FIELDS = [
    Choice("drive", "Drive", DRIVES),
    Number(
        "output_torque_nm",
        "Output torque",
        q.TORQUE,
        symbol="M₂",
        drives=STEADY,
        help="What the machine absorbs, with no factor.",
    ),
    Number(
        "output_power_kw",
        "Output power",
        q.POWER,
        STRONGEST_KW,
        symbol="P₂",
        drives=STEADY,
        help="In place of the torque.",
    ),
    Number("output_speed_rpm", "Output speed", q.SPEED, FASTEST_RPM, symbol="n₂", drives=STEADY),
    Number(
        "input_speed_rpm",
        "Input speed",
        q.SPEED,
        FASTEST_RPM,
        symbol="n₁",
        drives=OWN_MOTOR,
        help="Empty is 1400 for a reducer, any for a servo.",
    ),
    Number("speed_tolerance_pct", "Speed tolerance", q.PERCENT, 100, 0, symbol="±"),
    Number("output_speed_min_rpm", "Lowest output speed", q.SPEED, FASTEST_RPM, symbol="n₂′", drives=STEADY),
    Number(
        "output_power_min_kw",
        "Power at the lowest speed",
        q.POWER,
        STRONGEST_KW,
        symbol="P₂′",
        drives=STEADY,
        help="Empty is constant torque.",
    ),
    Number("input_speed_min_rpm", "Lowest input speed", q.SPEED, FASTEST_RPM, symbol="n₁′", drives=STEADY),
    Slugs("families", "Catalogues"),
    CycleField("cycle", "Load cycle", drives=CYCLIC, help="Speeds and torques at the output, of either sign."),
    Number("pause_s", "Pause after the cycle", q.SECONDS, 1e6, 0, drives=CYCLIC),
    Number("emergency_torque_nm", "Emergency stop torque", q.TORQUE, drives=CYCLIC),
    Text("application_type", "Driven machine", help="Name it in your own words, or pick one. It sets the load class."),
    Choice("load_class", "Load class", LOAD_CLASSES, drives=STEADY, help="How severe its shocks are."),
    Number("hours_per_day", "Hours a day", q.HOURS, 24, drives=STEADY),
    Number("starts_per_hour", "Starts an hour", q.PER_HOUR, 100_000, 0, symbol="z", drives=STEADY),
    Choice("duty_type", "Duty type", DUTY_TYPES, drives=STEADY),
    Number("duty_pct", "Time under load", q.PERCENT, 100, drives=STEADY, help="In its busiest hour."),
    Number("run_time_min", "S2 running time", q.MINUTES, 1440, drives=STEADY),
    Number("load_inertia_kgm2", "Load inertia", q.INERTIA, 1e9, 0, symbol="Jc", help="At the output shaft."),
    Number("peak_torque_nm", "Peak torque", q.TORQUE, 1e8, help="At the output shaft."),
    Number("service_factor", "Least service factor", q.NUMBER, 20, symbol="fs", help="Used if above the maker's."),
    Choice("prime_mover", "Prime mover", PRIME_MOVERS, drives=STEADY),
    Flag("reversing", "Reverses direction", drives=STEADY),
    Flag("sudden_overloads", "Sudden overloads", drives=STEADY),
    Flag("hoist", "Lifts a load"),
    Flag("high_reliability", "High reliability needed", drives=STEADY),
    Flag("excess_power_unused", "The motor's spare power is never drawn", drives=STEADY),
    *_shaft_fields("output", "₂", ()),
    *_shaft_fields("input", "₁", BARE),
    Number(
        "bearing_life_h",
        "Bearing life",
        q.HOURS,
        1e6,
        symbol="Lh",
        drives=STEADY,
        help="Empty follows the hours a day.",
    ),
    Number("ambient_c", "Ambient temperature", q.TEMPERATURE, 200, -80, symbol="ta"),
    Number("altitude_m", "Altitude", q.DISTANCE, 9000, -5000),
    Choice("mounting", "Mounting position", MOUNTINGS),
    Choice("atex", "Explosive atmosphere", ATEX),
    Number("motor_power_kw", "Fitted motor's power", q.POWER, STRONGEST_KW, symbol="P₁", drives=BARE),
    Number("motor_inertia_kgm2", "Motor inertia", q.INERTIA, 1e4, symbol="Jm"),
    Number("motor_peak_torque_nm", "Motor peak torque", q.TORQUE, symbol="M₁PEAK", drives=OWN_MOTOR),
    Number("motor_shaft_mm", "Motor shaft diameter", q.LENGTH, 500, symbol="D", drives=CYCLIC),
    Number("motor_spigot_mm", "Motor spigot diameter", q.LENGTH, 2000, symbol="N", drives=CYCLIC),
    Number("motor_bolt_circle_mm", "Motor bolt circle", q.LENGTH, 2000, symbol="N₁", drives=CYCLIC),
    Number("motor_voltage_v", "Motor voltage", q.VOLTAGE, 20_000, drives=STEADY),
    Choice("frequency_hz", "Supply frequency", ((50, "50 Hz"), (60, "60 Hz")), drives=STEADY),
    Text("protection_ip", "Motor protection", 20, drives=STEADY),
    Text("insulation_class", "Insulation class", 20, drives=STEADY),
    Flag("direct_start", "Direct-on-line start at any power", drives=STEADY),
    Flag("brake_motor", "Brake motor"),
    Number("brake_torque_nm", "Brake torque", q.TORQUE, symbol="Mb", drives=STEADY, help="At the motor shaft."),
    Number("brake_voltage_v", "Brake voltage", q.VOLTAGE, 20_000, drives=STEADY),
]
FIELDS = {field.name: field for field in _FIELDS}
