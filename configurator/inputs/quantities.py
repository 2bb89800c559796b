"""Metric and US units. Everything is metric inside; these convert at the edges, without drift."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal

from configurator.sizing.figures import figure

METRIC, US = "metric", "us"
SYSTEMS = (METRIC, US)

FEWEST_DIGITS, MOST_DIGITS = 5, 17
POUND_KG, FOOT_M = 0.45359237, 0.3048
POUND_FORCE_N = POUND_KG * 9.80665


@dataclass(frozen=True)
class Quantity:
    metric: str
    us: str = ""
    per_us_unit: float = 1
    us_zero: float = 0
    """The US reading at metric zero: 32 for temperature."""

    def symbol(self, system: str) -> str:
        return self.us if system == US and self.us else self.metric

    def shown(self, value: float, system: str) -> float:
        return value / self.per_us_unit + self.us_zero if system == US else value

    def worded(self, value: float, system: str, digits: int = 4, space: str = " ") -> str:
        """The value with its unit. A count per hour reads 32/h, not 32 1/h."""
        number, symbol = figure(self.shown(value, system), digits), self.symbol(system)
        return f"{number}{symbol[1:]}" if symbol.startswith("1/") else f"{number}{space}{symbol}".strip()

    def from_us(self, reading: float) -> float:
        """The shortest metric number that shows as this reading: 221.27 lbf·ft is 300 N·m again."""
        if not self.us:
            return reading
        exact = (reading - self.us_zero) * self.per_us_unit
        digits = max(FEWEST_DIGITS, len(Decimal(repr(reading)).normalize().as_tuple().digits))
        return _shortest(exact, 1, lambda metric: significant(self.shown(metric, US), digits) == reading)

    def field_text(self, value: float, system: str) -> str:
        """What to put in a field so that reading it back gives exactly this value."""
        if system == US and self.us:
            value = _shortest(self.shown(value, US), FEWEST_DIGITS, lambda reading: self.from_us(reading) == value)
        return plain(value)


def significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def plain(value: float) -> str:
    """Every digit of the value, with no exponent and no padding."""
    return format(Decimal(repr(float(value) + 0.0)).normalize(), "f")


def _shortest(exact: float, fewest: int, good: Callable[[float], bool]) -> float:
    roundings = (significant(exact, digits) for digits in range(fewest, MOST_DIGITS))
    return next(filter(good, roundings), exact)


NUMBER = Quantity("")
TORQUE = Quantity("N·m", "lbf·ft", POUND_FORCE_N * FOOT_M)
POWER = Quantity("kW", "hp", 0.55 * POUND_FORCE_N * FOOT_M)
FORCE = Quantity("N", "lbf", POUND_FORCE_N)
LENGTH = Quantity("mm", "in", 25.4)
DISTANCE = Quantity("m", "ft", FOOT_M)
VELOCITY = Quantity("m/s", "ft/min", FOOT_M / 60)
TEMPERATURE = Quantity("°C", "°F", 5 / 9, 32)
INERTIA = Quantity("kg·m²", "lb·ft²", POUND_KG * FOOT_M**2)
MASS = Quantity("kg", "lb", POUND_KG)
VOLUME = Quantity("l", "qt", 0.946352946)
SPEED = Quantity("rpm")
ANGLE = Quantity("°")
PERCENT = Quantity("%")
SECONDS = Quantity("s")
MINUTES = Quantity("min")
HOURS = Quantity("h")
PER_HOUR = Quantity("1/h")
VOLTAGE = Quantity("V")

BY_NAME = {quantity.metric: quantity for quantity in list(globals().values()) if isinstance(quantity, Quantity)}
BY_NAME["Nm"] = TORQUE


def quantity_named(unit: str) -> Quantity:
    """The quantity whose metric unit a check or a chart names."""
    return BY_NAME.get(unit) or Quantity(unit)
