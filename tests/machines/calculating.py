from urllib.parse import urlencode

from django.http import QueryDict

from catalogue.shipped import shipped_catalogues
from configurator.machines.calculators import CALCULATORS
from configurator.machines.state import MachineState

BELT = {"mass_kg": 800, "speed_ms": 0.5, "diameter_mm": 250}
SCREW = {"mass_kg": 1500, "speed_ms": 0.015, "lead_mm": 7, "diameter_mm": 40, "length_mm": 1500}
CHAIN = {"stage": "chain", "unit_pitch_mm": 120, "machine_pitch_mm": 360, "stage_efficiency_pct": 95}


def calculated(slug, **typed):
    return MachineState(CALCULATORS[slug], QueryDict(urlencode(typed)), shipped_catalogues())


def example(slug):
    return {ask.field.name: ask.example for ask in CALCULATORS[slug].machine if ask.example}
