"""What the customer tells us: table A5, and what the makers' procedures ask beyond it."""

import re
from dataclasses import dataclass
from functools import cached_property

from configurator.sizing.driven_machine import DrivenMachine
from configurator.sizing.mechanics import torque_nm

GEARMOTOR, REDUCER, SERVO = "gearmotor", "reducer", "servo"
CYCLES_FOR_S3 = 6
"""An S3 cycle lasts at most ten minutes."""
RESTING_DUTIES = ("", "S3", "S4", "S5", "S6")
"""The duty types that earn a thermal factor for their rests. With none named, the time under load speaks."""
HOIST_WORDS = re.compile(r"hoist|\blift|winch|crane|elevator|windlass", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Phase:
    """One stretch of a servo cycle, at the output shaft."""

    time_s: float
    speed_rpm: float
    torque_nm: float


@dataclass(frozen=True, slots=True)
class ShaftLoads:
    """The loads on one shaft, as given."""

    shaft: str
    radial_n: float | None
    element: str | None
    pitch_mm: float | None
    offset_mm: float | None
    length_mm: float | None
    angle_deg: float | None
    rotation: str | None
    thrust_n: float | None

    @property
    def position_mm(self) -> float | None:
        """The load's distance from the shoulder. None is the middle of the catalogue's shaft end."""
        return self.length_mm / 2 if self.offset_mm is None and self.length_mm else self.offset_mm

    @property
    def has_radial(self) -> bool:
        return bool(self.radial_n or self.element)

    @property
    def loaded(self) -> bool:
        return bool(self.radial_n or self.element or self.thrust_n)


@dataclass(frozen=True, kw_only=True)
class Application:
    """Field names and defaults are those of the API. `configurator.inputs` validates them and says what they mean."""

    drive: str = GEARMOTOR
    output_torque_nm: float | None = None
    output_power_kw: float | None = None
    output_speed_rpm: float | None = None
    input_speed_rpm: float | None = None
    speed_tolerance_pct: float = 10
    output_speed_min_rpm: float | None = None
    output_power_min_kw: float | None = None
    input_speed_min_rpm: float | None = None
    motor_power_kw: float | None = None
    motor_inertia_kgm2: float | None = None
    families: tuple[str, ...] = ()

    cycle: tuple[Phase, ...] = ()
    pause_s: float = 0
    motor_peak_torque_nm: float | None = None
    emergency_torque_nm: float | None = None
    motor_shaft_mm: float | None = None
    motor_spigot_mm: float | None = None
    motor_bolt_circle_mm: float | None = None

    application_type: str = ""
    load_class: str = "moderate"
    hours_per_day: float = 8
    starts_per_hour: float = 1
    duty_type: str = ""
    duty_pct: float = 100
    run_time_min: float | None = None
    prime_mover: str = "electric"
    load_inertia_kgm2: float | None = None
    peak_torque_nm: float | None = None
    service_factor: float | None = None
    reversing: bool = False
    sudden_overloads: bool = False
    hoist: bool = False
    high_reliability: bool = False
    excess_power_unused: bool = False

    output_radial_n: float | None = None
    output_element: str | None = None
    output_pitch_mm: float | None = None
    output_offset_mm: float | None = None
    output_shaft_length_mm: float | None = None
    output_angle_deg: float | None = None
    output_rotation: str | None = None
    output_thrust_n: float | None = None
    input_radial_n: float | None = None
    input_element: str | None = None
    input_pitch_mm: float | None = None
    input_offset_mm: float | None = None
    input_shaft_length_mm: float | None = None
    input_angle_deg: float | None = None
    input_rotation: str | None = None
    input_thrust_n: float | None = None
    bearing_life_h: float | None = None

    ambient_c: float = 40
    altitude_m: float = 0
    air_flow: str = "indoors"
    mounting: str = "B3"
    atex: str | None = None
    frequency_hz: float = 50
    motor_voltage_v: float | None = None
    direct_start: bool = False
    brake_motor: bool = False
    brake_voltage_v: float | None = None
    brake_torque_nm: float | None = None
    protection_ip: str = ""
    insulation_class: str = ""

    given: frozenset[str] = frozenset()
    """The fields that were stated; the others hold defaults, which are listed as assumptions."""
    machine_class: str = ""
    """The load class, or `consult`, that the list of driven machines gives `application_type`."""
    machine_unknown: bool = False
    """A machine is named that the list does not know, or not wholly, and no load class is stated."""
    machine: DrivenMachine = DrivenMachine()  # noqa: RUF009 (it is frozen)
    """What `application_type` was taken for."""

    @cached_property
    def stated(self) -> frozenset[str]:
        """The fields that differ from their default. A load or an inertia of zero is none."""
        values = self.__dict__ | {"hoist": self.lifts_load}
        defaults = ((name, field.default) for name, field in self.__dataclass_fields__.items())
        return frozenset(name for name, default in defaults if values[name] != default and (values[name] or default))

    @property
    def thermal_duty_pct(self) -> float:
        """The share of an hour in which the unit heats up."""
        if self.duty_type not in RESTING_DUTIES:
            return 100
        return max(self.duty_pct, min(100, (self.run_time_min or 0) / 60 * 100))

    @cached_property
    def speed_rpm(self) -> float:
        """The highest output speed asked for."""
        if self.drive == SERVO:
            return max(abs(phase.speed_rpm) for phase in self.cycle)
        assert self.output_speed_rpm
        return self.output_speed_rpm

    @cached_property
    def torque_nm(self) -> float:
        """The load torque at that speed. Where both torque and power are given, the higher governs."""
        if self.drive == SERVO:
            return max(abs(phase.torque_nm) for phase in self.cycle)
        return max(self.output_torque_nm or 0, torque_nm(self.output_power_kw or 0, self.speed_rpm))

    @property
    def reducer_input_rpm(self) -> float:
        return self.input_speed_rpm or 1400

    @cached_property
    def speed_window(self) -> tuple[float, float]:
        slack = self.speed_rpm * (self.speed_tolerance_pct / 100 + 1e-9)
        return max(self.speed_rpm - slack, self.speed_rpm / 1000), self.speed_rpm + slack

    @cached_property
    def lifts_load(self) -> bool:
        return self.hoist or self.machine.lifts or bool(HOIST_WORDS.search(self.application_type))

    @property
    def travels(self) -> bool:
        return self.machine.travels or "travel" in self.application_type.lower()

    @property
    def braked(self) -> bool:
        return self.brake_motor or self.brake_torque_nm is not None

    @cached_property
    def output_loads(self) -> ShaftLoads:
        return self._loads_on("output")

    @cached_property
    def input_loads(self) -> ShaftLoads:
        return self._loads_on("input")

    def _loads_on(self, shaft: str) -> ShaftLoads:
        names = ("radial_n", "element", "pitch_mm", "offset_mm", "shaft_length_mm", "angle_deg", "rotation", "thrust_n")
        return ShaftLoads(shaft, *(getattr(self, f"{shaft}_{name}") for name in names))
