"""Numbers typed with a unit, such as `3 hp` or `250 lbf·ft`."""

import re
from functools import cache
from typing import TYPE_CHECKING

from catalogue.messages import Message, Wording
from catalogue.numbers import NOT_A_NUMBER, NumberError, read_decimal, read_typed
from catalogue.unit_names import symbol_of
from configurator.inputs import quantities as q

if TYPE_CHECKING:
    from pint import UnitRegistry

MAX_LENGTH = 60
_WITH_UNIT = re.compile(r"(?P<number>[-+−]?[\d.,'’\s]*\d[.,]?(?:[eE][-+]?\d+)?)\s*(?P<unit>[^\d\s.,].*)?")
_SEPARATORS = re.compile(r"[\s·⋅•.*^-]")

# Pint alone reads Nm as a yarn count, and lb as a mass where a force is meant.
_UNITS: dict[q.Quantity, dict[str, str]] = {
    q.TORQUE: {
        "N·m": "N*m",
        "daN·m": "daN*m",
        "kN·m": "kN*m",
        "kgf·m": "kgf*m",
        "lbf·ft": "lbf*ft",
        "lbf·in": "lbf*inch",
    },
    q.POWER: {"kW": "kW", "W": "W", "hp": "hp", "PS": "metric_horsepower"},
    q.FORCE: {"N": "N", "daN": "daN", "kN": "kN", "kgf": "kgf", "kg": "kgf", "lbf": "lbf", "lb": "lbf"},
    q.LENGTH: {"mm": "mm", "cm": "cm", "m": "m", "in": "inch", "ft": "ft"},
    q.DISTANCE: {"m": "m", "mm": "mm", "km": "km", "ft": "ft"},
    q.VELOCITY: {unit: unit for unit in ("m/s", "m/min", "mm/s", "km/h", "ft/min", "ft/s")},
    q.TEMPERATURE: {"°C": "degC", "°F": "degF", "K": "kelvin"},
    q.INERTIA: {"kg·m²": "kg*m**2", "kg·cm²": "kg*cm**2", "lb·ft²": "lb*ft**2", "lb·in²": "lb*inch**2"},
    q.MASS: {"kg": "kg", "t": "metric_ton", "lb": "lb"},
    q.SPEED: {"rpm": "rpm", "rps": "rps", "rad/s": "rad/s"},
    q.ANGLE: {"°": "degree", "rad": "radian"},
    q.SECONDS: {"s": "s", "ms": "ms", "min": "min"},
    q.MINUTES: {"min": "min", "h": "h"},
    q.HOURS: {"h": "h"},
}
"""For each quantity, pint's name for each symbol of `catalogue.unit_names`, the metric unit first."""

_NOT_THE_UNIT = Wording("“{typed}” is not a unit for this field: use {unit}.")
_NOT_EITHER_UNIT = Wording("“{typed}” is not a unit for this field: use {metric} or {us}.")


def read_quantity(text: str, quantity: q.Quantity, system: str = q.METRIC, decimal_mark: str | None = None) -> float:
    """The metric value of a typed number. Without a unit it is in `system`. Raises `NumberError`."""
    if len(text) > MAX_LENGTH:
        raise NumberError(Message("“{start}…” is too long for a number.", start=text[:12]))
    parts = _WITH_UNIT.fullmatch(text.strip())
    digits, unit = (parts["number"], parts["unit"]) if parts else (text, None)
    if unit in ("/min", "/s") and digits.endswith(" 1"):  # The 1 of "1400 1/min".
        digits = digits[:-2]
    number = float(read_decimal(digits, decimal_mark) if decimal_mark else read_typed(digits))
    if not unit:
        return quantity.from_us(number) if system == q.US else number
    spelling = _spelling(unit)
    if spelling == _spelling(quantity.metric):
        return number
    if quantity.us and spelling == _spelling(quantity.us):
        return quantity.from_us(number)
    units = _UNITS.get(quantity, {})
    if name := units.get(symbol_of(unit) or ""):
        return q.significant(_registry().Quantity(number, name).m_as(next(iter(units.values()))), 8)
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
