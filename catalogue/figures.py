"""A number as text. No Django."""

from functools import lru_cache
from math import floor, isfinite, log10


@lru_cache(maxsize=4096)
def figure(value: float, digits: int = 4) -> str:
    """A number for reading: about four significant digits, whole numbers kept whole, never an exponent."""
    if not isfinite(value):
        return "∞"
    if value == 0:
        return "0"
    decimals = max(0, digits - 1 - floor(log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return (text.rstrip("0").rstrip(".") if decimals else text).replace("-", "−")
