"""The tables that each selection procedure reads. The procedures themselves are in the configurator."""

from dataclasses import dataclass, replace

from catalogue.messages import Message

LOAD_CLASSES = ("uniform", "moderate", "heavy")
ENGINES = ("multi_cylinder", "single_cylinder")
ELEMENTS = ("chain", "gear", "timing_belt", "v_belt", "friction_wheel")
PRIME_MOVERS = ("electric", *ENGINES)
MOUNTINGS = ("B3", "B6", "B7", "B8", "V5", "V6", "VA", "VB")
AIR_FLOWS = ("still", "indoors", "ventilated", "outdoors")
GENERAL = "general"
RISES, FALLS = 1, -1


@dataclass(frozen=True)
class FactorTable:
    meaning: str
    keys: tuple[str, ...] = ()
    """The keys that must be present; where they are load classes, the value may not fall from one to the next."""
    x: str = ""
    y: str = ""
    along_x: int = 0
    """RISES or FALLS where the value is monotonic in x."""
    along_y: int = 0
    required: bool = True
    """Whether a revision with units needs it. Without it, the checks that read it give `review`."""
    bounds: tuple[float, float] = (0.3, 5)
    """The plausible values, to catch a slipped decimal."""
    allowed_keys: tuple[str, ...] = ()
    """The keys that may be present, beside an empty one. Where there are any, no other is read."""
    by_size: bool = False
    """The key is a size."""


@dataclass(frozen=True)
class Procedure:
    label: str
    factors: dict[str, FactorTable]
    reads: frozenset[str] = frozenset()
    """Its parts of `catalogue.unread.PARTS`."""
    home: str = ""
    """The slug of the family whose maker wrote it. Any other family only borrows it."""
    source: str = ""
    """How that family's catalogue is cited."""


AMBIENT = FactorTable(Message("The ambient temperature covered, °C"), ("min", "max"), bounds=(-60, 80))
ELEMENT = FactorTable(
    Message("Radial load over the tangential force 2·M/d, by drive element"), required=False, bounds=(1, 5)
)
INERTIA_CLASS = FactorTable(
    Message("The highest load-to-motor inertia ratio of each load class"), LOAD_CLASSES, bounds=(0.1, 20)
)
PEAK = FactorTable(Message("Peak torque allowed, over rated torque"), bounds=(1, 3))
THRUST_SHARE = FactorTable(Message("Thrust allowed, as a share of the radial limit"), bounds=(0.05, 1))
BY_HOURS = FactorTable(Message("Service factor by load class"), LOAD_CLASSES, x=Message("hours a day"), along_x=RISES)

_SHAFT_KEYS = ("output", "input")
_GENERAL_FACTORS = {
    "ambient": AMBIENT,
    "service_factor": replace(BY_HOURS, y=Message("starts an hour"), along_y=RISES, allowed_keys=LOAD_CLASSES),
    "starts_factor": FactorTable(
        Message("Service factor for starts"),
        x=Message("starts an hour"),
        y=Message("hours a day"),
        along_x=RISES,
        allowed_keys=LOAD_CLASSES,
    ),
    "ambient_factor": FactorTable(
        Message("Service factor for the ambient temperature"),
        x=Message("ambient °C"),
        y=Message("duty %"),
        allowed_keys=LOAD_CLASSES,
    ),
    "duty_factor": FactorTable(
        Message("Service factor for the time under load"), x=Message("duty %"), along_x=RISES, allowed_keys=LOAD_CLASSES
    ),
    "engine_factor": FactorTable(
        Message("Service factor for the prime mover"),
        x=Message("hours a day"),
        along_x=RISES,
        allowed_keys=PRIME_MOVERS,
    ),
    "reversing_factor": FactorTable(Message("Service factor for reversing"), bounds=(1, 3)),
    "shock_factor": FactorTable(Message("Service factor for sudden overloads"), bounds=(1, 3)),
    "reliability_factor": FactorTable(Message("Service factor for high reliability"), bounds=(1, 3)),
    "inertia_class": INERTIA_CLASS,
    "efficiency": FactorTable(
        Message("Efficiency; the key is the size, or empty for all"),
        x=Message("ratio"),
        y=Message("input rpm"),
        bounds=(0.15, 1),
        by_size=True,
    ),
    "thermal_factor": FactorTable(
        Message("Thermal factor for the ambient temperature"),
        x=Message("ambient °C"),
        y=Message("duty %"),
        along_x=FALLS,
        along_y=FALLS,
        bounds=(0.1, 5),
    ),
    "thermal_duty_factor": FactorTable(
        Message("Thermal factor for the time under load"), x=Message("duty %"), along_x=FALLS
    ),
    "thermal_air_factor": FactorTable(Message("Thermal factor for the air flow"), allowed_keys=AIR_FLOWS),
    "thermal_altitude_factor": FactorTable(
        Message("Thermal factor for the altitude"), x=Message("altitude m"), along_x=FALLS, bounds=(0.3, 1.5)
    ),
    "thermal_mounting_factor": FactorTable(
        Message("Thermal factor for the mounting position"), allowed_keys=MOUNTINGS, bounds=(0.3, 2)
    ),
    "thermal_max_rpm": FactorTable(
        Message("The input speed up to which a thermal power with no speed holds"), bounds=(500, 6000)
    ),
    "max_input_rpm": FactorTable(
        Message("The highest input speed; the key is the size, or empty for all"), bounds=(100, 12_000), by_size=True
    ),
    "peak_factor": replace(PEAK, bounds=(1, 5)),
    "element_factor": ELEMENT,
    "thrust_share": replace(THRUST_SHARE, allowed_keys=_SHAFT_KEYS),
    "thrust_alone_share": FactorTable(
        Message("Thrust allowed with no radial load, as a share of the radial limit"),
        bounds=(0.05, 2),
        allowed_keys=_SHAFT_KEYS,
    ),
    "output_thrust_n": FactorTable(
        Message("Output thrust, in N; the key is the size"), bounds=(20, 500_000), by_size=True
    ),
}

PROCEDURES = {
    GENERAL: Procedure(
        "General: any maker's own tables",
        # A step with no table is in review, which is for staff to weigh, so no table is required.
        {name: replace(table, required=False) for name, table in _GENERAL_FACTORS.items()},
        reads=frozenset(
            {"gearmotors", "thermal", "peak_torque", "max_input_speed", "max_input_power"}
            | {"output_loads", "input_loads", "hollow_loads", "hollow_options", "thrust", "combined_thrust"}
            | {"offset_constants", "radial_caps", "rated_output_radial", "rated_input_radial", "rated_hollow_radial"}
            | {"gearmotor_radial", "gearmotor_hollow_radial"}
            | {"service_lookups", "motor_fits", "referrals", "order_codes", "steps"}
        ),
    ),
    "rossi": Procedure(
        "Rossi worm units",
        {
            "ambient": AMBIENT,
            "service_factor": BY_HOURS,
            "starts_factor": FactorTable(
                Message("Service factor for starts"),
                ("heavy", "moderate", "uniform"),
                x=Message("starts an hour"),
                along_x=RISES,
            ),
            "engine_factor": FactorTable(Message("Service factor for a combustion engine"), ENGINES),
            "reliability_factor": FactorTable(Message("Service factor for high reliability")),
            "direct_start_kw": FactorTable(
                Message("The largest motor that the factors cover started direct"), bounds=(2, 60)
            ),
            "longest_start_s": FactorTable(
                Message("The longest start that the service factors and the motors' usual starts cover, s"),
                ("gear_unit", "motor"),
                bounds=(0.5, 8),
            ),
            "running_time": FactorTable(
                Message("Bearing life, h"), x=Message("hours a day"), along_x=RISES, bounds=(1e3, 1e5)
            ),
            "overload": FactorTable(Message("Peak over normal torque, by load class"), LOAD_CLASSES),
            "derived_rating": FactorTable(Message("Safe rated torque over a gearmotor's M₂·fs"), bounds=(0.5, 1)),
            "derived_peak": FactorTable(Message("Safe peak torque over rated torque"), bounds=(1, 2)),
            "speed_factor": FactorTable(
                Message("Torque factor above 1400 rpm"), x=Message("input rpm"), along_x=FALLS, bounds=(0.3, 1)
            ),
            "thermal_factor": FactorTable(
                Message("Thermal factor ft"), x=Message("ambient °C"), y=Message("duty %"), along_x=FALLS, along_y=FALLS
            ),
            "atex_service_factor": FactorTable(Message("Service factor for ATEX"), ("2GD", "3GD")),
            "atex_thermal_factor": FactorTable(Message("Thermal factor for ATEX"), ("2GD", "3GD"), bounds=(0.3, 1)),
            "atex": FactorTable(Message("ATEX limits"), ("min_service_factor", "max_input_rpm"), bounds=(0.5, 3000)),
            "sixty_hertz_factor": FactorTable(
                Message("A gearmotor's gain in service factor at 60 Hz"), bounds=(1, 1.2)
            ),
            "inertia_class": INERTIA_CLASS,
            "motor_short_time": FactorTable(
                Message("Motor power factor for S2"),
                x=Message("minutes"),
                y=Message("frame height"),
                along_x=FALLS,
                along_y=RISES,
                bounds=(1, 2),
            ),
            "motor_intermittent": FactorTable(
                Message("Motor power factor for S3"),
                ("standard", "brake"),
                x=Message("duty %"),
                along_x=FALLS,
                bounds=(1, 2),
            ),
            "element_factor": ELEMENT,
            "offset_factor": FactorTable(
                Message("Radial limit factor"), x=Message("offset over shaft length"), along_x=FALLS
            ),
            "combined_share": FactorTable(
                Message("The share of one limit allowed beside the other load"), bounds=(0.05, 1)
            ),
            "static_efficiency": FactorTable(
                Message("ηs; the key is the size"), x=Message("worm ratio"), along_x=FALLS, bounds=(0.2, 1)
            ),
            "worm_inertia": FactorTable(Message("J₁ in kg·m²; the key is the size"), required=False, bounds=(1e-6, 1)),
            "clockwise_columns": FactorTable(
                Message("Which radial load columns hold for clockwise rotation: 1 for A, 2 for B"),
                required=False,
                bounds=(1, 2),
            ),
            "clockwise_push_column": FactorTable(
                Message("Which thrust column holds for a push at clockwise rotation: 1 for A, 2 for B"),
                required=False,
                bounds=(1, 2),
            ),
        },
        reads=frozenset(
            {"gearmotors", "thermal", "input_loads", "combined_thrust", "angle_loads", "peak_torque"}
            | {"intermittent_motors", "final_stages", "combinations"}
        ),
        home="rossi-a04",
        source="Rossi A04",
    ),
    "ran": Procedure(
        "Bonfiglioli RAN bevel units",
        {
            "ambient": AMBIENT,
            "service_factor": BY_HOURS,
            "service_factor_many_starts": BY_HOURS,
            "many_starts": FactorTable(Message("Starts an hour from which the second table applies"), bounds=(2, 60)),
            "shock_factor": FactorTable(Message("Service factor for an engine, reversing or sudden overloads")),
            "power_factor": FactorTable(Message("Power factor above 1400 rpm"), x=Message("input rpm"), along_x=RISES),
            "consult_above_rpm": FactorTable(
                Message("The input speed above which the maker decides; the key is the size"),
                required=False,
                bounds=(50, 5000),
            ),
            "max_input_rpm": FactorTable(Message("The highest input speed"), bounds=(500, 6000)),
            "inertia_class": INERTIA_CLASS,
            "peak_factor": PEAK,
            "element_factor": ELEMENT,
            "thrust_share": THRUST_SHARE,
            "output_thrust_n": FactorTable(
                Message("Output thrust, in N, of a size with no radial limit; the key is the size"),
                required=False,
                bounds=(10_000, 200_000),
            ),
            "load_cap_rpm": FactorTable(
                Message("Shaft loads are certain only up to their value at this speed"), bounds=(1, 2e3)
            ),
        },
        reads=frozenset({"gearmotors", "output_loads", "input_loads", "max_input_speed"}),
        home="bonfiglioli-ran",
        source="Bonfiglioli RAN",
    ),
    "kr": Procedure(
        "Bonfiglioli KR servo units",
        {
            "ambient": AMBIENT,
            "cycle_factor": FactorTable(Message("Cycle factor fz"), x=Message("cycles an hour"), along_x=RISES),
            "temperature_factor": FactorTable(
                Message("fT = 1 + (T − from_c)/span_c"), ("from_c", "span_c"), bounds=(1, 500)
            ),
            "intermittent_duty": FactorTable(
                Message("The bounds of duty S5"), ("duty_pct", Message("minutes")), bounds=(1, 100)
            ),
            "momentary_s": FactorTable(Message("The longest run above the continuous speed, s"), bounds=(5, 120)),
            "continuous_rpm": FactorTable(
                Message("The input speed n₁ allowed without a break; the key is the size"),
                x=Message("ratio"),
                along_x=RISES,
                required=False,
                bounds=(500, 6000),
            ),
            "far_end_share": FactorTable(
                Message(
                    "A double shaft's limits at its far end over those at its near end; the key is the bearing variant"
                ),
                required=False,
                bounds=(0.1, 1),
            ),
            "element_factor": ELEMENT,
        },
        reads=frozenset(
            {"output_loads", "thrust", "combined_thrust", "adapters"}
            | {"peak_torque", "acceleration_torque", "max_input_speed"}
        ),
        home="bonfiglioli-kr",
        source="Bonfiglioli KR",
    ),
    "k": Procedure(
        "K Series helical bevel units",
        {
            "ambient": AMBIENT,
            "service_factor_electric": BY_HOURS,
            "service_factor_multi_cylinder": BY_HOURS,
            "service_factor_single_cylinder": BY_HOURS,
            "starts_factor": FactorTable(Message("Starts factor Fs"), x=Message("starts an hour"), along_x=RISES),
            "inertia_class": INERTIA_CLASS,
            "peak_factor": PEAK,
            "element_factor": ELEMENT,
        },
        reads=frozenset({"gearmotors", "rated_output_radial", "gearmotor_radial"}),
        home="k-series",
        source="K Series",
    ),
    "a120": Procedure(
        "Bonfiglioli A helical bevel units",
        {
            "ambient": AMBIENT,
            "service_factor_curve": FactorTable(
                Message("Service factor by load class"),
                LOAD_CLASSES,
                x=Message("starts an hour"),
                y=Message("hours a day"),
                along_x=RISES,
                along_y=RISES,
                required=False,
            ),
            "inertia_class": INERTIA_CLASS,
            "efficiency": FactorTable(Message("Efficiency ηd by number of stages"), ("2", "3"), bounds=(0.8, 1)),
            "thermal_factor": FactorTable(
                Message("Thermal factor ft"), x=Message("ambient °C"), y=Message("duty %"), along_x=FALLS, along_y=FALLS
            ),
            "consult_above_rpm": FactorTable(
                Message("The input speed of a reducer above which the maker decides"), bounds=(50, 5000)
            ),
            "peak_factor": PEAK,
            "element_factor": ELEMENT,
        },
        reads=frozenset(
            {"gearmotors", "thermal", "output_loads", "input_loads", "thrust", "offset_constants"}
            | {"max_input_speed", "rated_output_radial", "rated_input_radial", "gearmotor_radial"}
        ),
        home="bonfiglioli-a120",
        source="Bonfiglioli A 120",
    ),
}
