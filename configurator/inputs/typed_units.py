"""Numbers typed with a unit, such as `3 hp` or `250 lbf·ft`."""

import re
from functools import cache
from typing import TYPE_CHECKING

from catalogue.messages import Message, Wording
from catalogue.numbers import NOT_A_NUMBER, NumberError, read_decimal, read_typed
from configurator.inputs import quantities as q

if TYPE_CHECKING:
    from pint import UnitRegistry

MAX_LENGTH = 60
_WITH_UNIT = re.compile(r"(?P<number>[-+−]?[\d.,'’\s]*\d[.,]?(?:[eE][-+]?\d+)?)\s*(?P<unit>[^\d\s.,].*)?")
_SEPARATORS = re.compile(r"[\s·⋅•.*^-]")

# Shop spellings, with separators and case removed. Pint alone reads Nm as a yarn count and lb as a mass.
_SPELLINGS: dict[q.Quantity, dict[str, str]] = {
    q.TORQUE: {
        "N*m": "nm",
        "daN*m": "danm",
        "kN*m": "knm",
        "kgf*m": "kgm kgfm",
        "lbf*ft": "lbfft lbft ftlb ftlbf ftlbs lbsft",
        "lbf*inch": "lbfin lbin inlb inlbf inlbs lbsin",
    },
    q.POWER: {"kW": "kw", "W": "w watt", "hp": "hp bhp", "metric_horsepower": "ps cv"},
    q.FORCE: {"N": "n", "daN": "dan", "kN": "kn", "kgf": "kg kgf kp", "lbf": "lb lbs lbf"},
    q.LENGTH: {"mm": "mm", "cm": "cm", "m": "m", "inch": 'in inch inches " ″', "ft": "ft"},
    q.DISTANCE: {"m": "m", "mm": "mm", "km": "km", "ft": "ft feet"},
    q.VELOCITY: {
        "m/s": "m/s",
        "m/min": "m/min",
        "mm/s": "mm/s",
        "km/h": "km/h",
        "ft/min": "ft/min fpm",
        "ft/s": "ft/s",
    },
    q.TEMPERATURE: {"degC": "°c ºc c degc", "degF": "°f ºf f degf", "kelvin": "k"},
    q.INERTIA: {
        "kg*m**2": "kgm2 kgm²",
        "kg*cm**2": "kgcm2 kgcm²",
        "lb*ft**2": "lbft2 lbft²",
        "lb*inch**2": "lbin2 lbin²",
    },
    q.MASS: {"kg": "kg", "metric_ton": "t tonne tonnes", "lb": "lb lbs"},
    q.SPEED: {"rpm": "rpm /min r/min rev/min min1 min⁻¹", "rps": "rps rev/s", "rad/s": "rad/s"},
    q.ANGLE: {"degree": "° º deg", "radian": "rad"},
    q.SECONDS: {"s": "s sec", "ms": "ms", "min": "min"},
    q.MINUTES: {"min": "min", "h": "h"},
    q.HOURS: {"h": "h hr hrs hours"},
}
"""For each quantity, its metric unit first."""

_NOT_THE_UNIT = Wording("“{typed}” is not a unit for this field: use {unit}.")
_NOT_EITHER_UNIT = Wording("“{typed}” is not a unit for this field: use {metric} or {us}.")


def read_quantity(text: str, quantity: q.Quantity, system: str = q.METRIC, decimal_mark: str | None = None) -> float:
    """The metric value of a typed number. Without a unit it is in `system`. Raises `NumberError`."""
    if len(text) > MAX_LENGTH:
        raise NumberError(Message("“{start}…” is too long for a number.", start=text[:12]))
    parts = _WITH_UNIT.fullmatch(text.strip())
    digits, unit = (parts["number"], parts["unit"]) if parts else (text, None)
    if unit == "/min" and digits.endswith(" 1"):  # The 1 of "1400 1/min".
        digits = digits[:-2]
    number = float(read_decimal(digits, decimal_mark) if decimal_mark else read_typed(digits))
    if not unit:
        return quantity.from_us(number) if system == q.US else number
    spelling = _spelling(unit)
    if spelling == _spelling(quantity.metric):
        return number
    if quantity.us and spelling == _spelling(quantity.us):
        return quantity.from_us(number)
    units = _SPELLINGS.get(quantity, {})
    for name, spellings in units.items():
        if spelling in spellings.split():
            return q.significant(_registry().Quantity(number, name).m_as(next(iter(units))), 8)
    if quantity.us:
        raise NumberError(_NOT_EITHER_UNIT(unit, quantity.metric, quantity.us))
    raise NumberError(_NOT_THE_UNIT(unit, quantity.metric) if quantity.metric else NOT_A_NUMBER(text))


def _spelling(unit: str) -> str:
    return _SEPARATORS.sub("", unit).lower()


@cache
def _registry() -> "UnitRegistry":
    # Loading pint takes longer than a hundred selections, and few visitors type a unit.
    from pint import UnitRegistry

    return UnitRegistry()
