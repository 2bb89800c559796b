"""The worked examples on the start page. Staff see how a draft revision would change their answers."""

from collections.abc import Iterator
from dataclasses import dataclass
from urllib.parse import urlencode

from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue.impact import VerdictChange
from catalogue.snapshot import Catalogue
from catalogue.translation import gettext_lazy
from configurator.inputs import read_application
from configurator.sizing.selection import select


@dataclass(frozen=True)
class Example:
    title: str
    fields: dict[str, str | float]

    @property
    def query(self) -> str:
        return urlencode(self.fields)

    def answer(self, catalogues: list[Catalogue]) -> str:
        best = select(read_application(self.fields, catalogues), catalogues, limit=1).recommendation
        return f"{best.designation}: {best.verdict}" if best else _("No unit")


EXAMPLES = (
    Example(
        gettext_lazy("Chain conveyor"),
        {
            "drive": "gearmotor",
            "application_type": "Chain conveyor",
            "output_torque_nm": 290,
            "output_speed_rpm": 56,
            "load_class": "moderate",
            "hours_per_day": 8,
            "starts_per_hour": 16,
            "output_element": "chain",
            "output_pitch_mm": 200,
            "output_angle_deg": 90,
        },
    ),
    Example(
        gettext_lazy("Hoist with brake"),
        {
            "drive": "gearmotor",
            "application_type": "Hoist, medium duty",
            "output_torque_nm": 600,
            "output_speed_rpm": 18,
            "load_class": "moderate",
            "hours_per_day": 4,
            "starts_per_hour": 30,
            "duty_type": "S3",
            "duty_pct": 40,
            "hoist": "true",
            "reversing": "true",
            "brake_motor": "true",
        },
    ),
    Example(
        gettext_lazy("Mixer, round the clock"),
        {
            "drive": "gearmotor",
            "application_type": "Mixer, constant density",
            "output_power_kw": 13,
            "output_speed_rpm": 45,
            "load_class": "uniform",
            "hours_per_day": 24,
            "ambient_c": 20,
        },
    ),
    Example(
        gettext_lazy("Line shaft"),
        {
            "drive": "reducer",
            "application_type": "Line shaft",
            "output_torque_nm": 100,
            "output_speed_rpm": 700,
            "input_speed_rpm": 1400,
            "load_class": "moderate",
            "starts_per_hour": 20,
            "reversing": "true",
            "output_element": "chain",
            "output_pitch_mm": 100,
        },
    ),
    Example(
        gettext_lazy("Servo axis"),
        {
            "drive": "servo",
            "cycle": "0.2:300:40|1:600:20|0.2:300:-30",
            "pause_s": 1.1,
            "motor_peak_torque_nm": 9,
            "emergency_torque_nm": 80,
            "ambient_c": 30,
        },
    ),
)


def changed_examples(live: list[Catalogue], proposed: list[Catalogue]) -> Iterator[VerdictChange]:
    for example in EXAMPLES:
        if (before := example.answer(live)) != (after := example.answer(proposed)):
            yield VerdictChange(example.title, f"{reverse('results')}?{example.query}", before, after)
