"""The units that catalogues print, and what each is in N·m, N, kW, rpm, mm, °C, kg or litres."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

_POUND_FORCE, _INCH, _GRAVITY = Decimal("4.4482216152605"), Decimal("0.0254"), Decimal("9.80665")
_DIGITS = 6


@dataclass(frozen=True)
class Unit:
    symbol: str
    quantity: str
    factor: Decimal
    offset: Decimal = Decimal(0)
    us: bool = False

    def to_base(self, number: Decimal) -> Decimal:
        """A figure is kept exactly where the factor is a power of ten, and otherwise to six digits."""
        converted = (number + self.offset) * self.factor
        return converted if self.factor.normalize().as_tuple().digits == (1,) else Decimal(f"{converted:.{_DIGITS}g}")


def _unit(symbol: str, quantity: str, factor: Decimal | str, *spellings: str, us: bool = False) -> dict[str, Unit]:
    unit = Unit(symbol, quantity, Decimal(factor), Decimal(-32 if symbol == "°F" else 0), us)
    return dict.fromkeys(map(_key, (symbol, *spellings)), unit)


def _key(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).casefold()
    return re.sub(r"[\s·⋅•.*×^\-−–]", "", text)


_SPELT = {
    **_unit("N·m", "torque", "1", "mN"),
    **_unit("daN·m", "torque", "10", "mdaN"),
    **_unit("kN·m", "torque", "1000"),
    **_unit("N·cm", "torque", "0.01"),
    **_unit("kgf·m", "torque", _GRAVITY, "kgm", "kpm", "mkg", "mkp"),
    **_unit("lbf·in", "torque", _POUND_FORCE * _INCH, "lb in", "lbs in", "in lb", "in lbs", "in lbf", us=True),
    **_unit("lbf·ft", "torque", _POUND_FORCE * _INCH * 12, "lb ft", "lbs ft", "ft lb", "ft lbs", "ft lbf", us=True),
    **_unit("N", "force", "1"),
    **_unit("daN", "force", "10"),
    **_unit("kN", "force", "1000"),
    **_unit("kgf", "force", _GRAVITY, "kp"),
    **_unit("lbf", "force", _POUND_FORCE, us=True),
    **_unit("kW", "power", "1"),
    **_unit("W", "power", "0.001"),
    **_unit("hp", "power", "0.74569987", us=True),
    **_unit("CV", "power", "0.73549875", "PS", "ch"),
    **_unit("rpm", "speed", "1", "min-1", "1/min", "/min", "r/min", "U/min", "Upm", "tr/min", "t/min", "giri/min"),
    **_unit("mm", "length", "1"),
    **_unit("cm", "length", "10"),
    **_unit("m", "length", "1000"),
    **_unit("in", "length", "25.4", "inch", "inches", "″", us=True),
    **_unit("ft", "length", "304.8", "feet", us=True),
    **_unit("°C", "temperature", "1", "deg C"),
    **_unit("°F", "temperature", Decimal(5) / 9, "deg F", us=True),
    **_unit("kg", "mass", "1"),
    **_unit("lb", "mass", "0.45359237", "lbs", us=True),
    **_unit("l", "volume", "1", "litres", "liters", "litri", "Liter", "lt", "dm3"),
    **_unit("ml", "volume", "0.001", "cm3"),
    **_unit("US qt", "volume", "0.946352946", "qt", "quarts", us=True),
    **_unit("US gal", "volume", "3.785411784", us=True),
    **_unit("%", "share", "0.01"),
    **_unit("0–1", "share", "1"),
    **_unit(
        "h", "hours", "1", "h/d", "h/day", "hours", "hrs", "hrs/day", "hours/day", "ore", "h/g", "Std", "h/Tag", "h/j"
    ),
    **_unit("1/h", "starts", "1", "/h", "c/h", "h-1"),
    **_unit("starts/min", "starts", "60"),
    **_unit("starts/day", "starts", Decimal(1) / 24),
    **_unit("h/week", "hours", Decimal(1) / 7),
}
UNITS = {unit.symbol: unit for unit in _SPELT.values()}
_COUNTED = r"(?:start|avviament|inserzion|schalt|d[eé]marrage)\w*\W+(?:(?:per|pro|par|al?)\W+)?"
_PERIODS = {
    "starts/min": re.compile(rf"{_COUNTED}min(?:ut|\b)", re.IGNORECASE),
    "starts/day": re.compile(rf"{_COUNTED}(?:day|giorno|tag|jour)", re.IGNORECASE),
    "h/week": re.compile(r"week|settiman|woche|semaine", re.IGNORECASE),
}
_WEIGHTS = {"kg": "kgf", "lb": "lbf"}


@lru_cache(maxsize=1024)
def unit_named(text: str) -> Unit | None:
    # Mn is a rated torque, and only mN the French for N·m. H1 is a height.
    return None if text.strip() in ("Mn", "MN", "mn", "H1", "h1") else _SPELT.get(_key(text))


def other_period_in(heading: str) -> list[Unit]:
    """Starts that are not counted by the hour, or hours that are not counted by the day."""
    return [UNITS[symbol] for symbol, words in _PERIODS.items() if words.search(heading)]


def units_of(quantity: str) -> list[Unit]:
    return [unit for unit in UNITS.values() if unit.quantity == quantity]


def as_quantity(unit: Unit | None, quantity: str) -> Unit | None:
    """The unit if it measures this quantity. A load printed in kg or lb is that weight."""
    if unit and quantity == "force" and unit.symbol in _WEIGHTS:
        return UNITS[_WEIGHTS[unit.symbol]]
    return unit if unit and unit.quantity == quantity else None
