"""Made-up prices, so that quotes can be tried before a real list is imported. No maker's price is behind them."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from catalogue.models import Values
from catalogue.models.prices import BRAKE, MOTOR, OPTION, UNIT
from catalogue.snapshot import Catalogue

ATEX_SHARES = {"ATEX-2GD": 0.25, "ATEX-3GD": 0.12}
OPTION_SHARE = 0.06
BRAKE_SHARE = 0.55
STAGE_FACTORS = {"2IV": 1.35, "IV": 1.2}
SERVO_FACTOR = 3.0


def example_prices(catalogues: Iterable[Catalogue]) -> Iterator[Values]:
    for catalogue in catalogues:
        yield from _unit_prices(catalogue)
        yield from _motor_prices(catalogue)


def _unit_prices(catalogue: Catalogue) -> Iterator[Values]:
    """A unit costs 90 + 4.2·M^0.78, where M is the top torque of its size in N·m."""
    units = {(row.series, row.size) for row in catalogue.ratings}
    units |= {(row.series, row.size) for row in catalogue.gearmotors}
    extras = (option.code for option in catalogue.options if option.group != "mounting" and not option.standard)
    shares = dict.fromkeys(extras, OPTION_SHARE) | ATEX_SHARES
    for size, torque in catalogue.top_torque.items():
        base = (90 + 4.2 * torque**0.78) * (SERVO_FACTOR if catalogue.procedure == "kr" else 1)
        for series in sorted(series for series, unit_size in units if unit_size == size):
            stages = STAGE_FACTORS.get(series.split()[-1], 1)
            yield _price(catalogue, UNIT, base * stages, series=series, size=size)
        for code, share in shares.items():
            yield _price(catalogue, OPTION, base * share, size=size, option=code)


def _motor_prices(catalogue: Catalogue) -> Iterator[Values]:
    """A four-pole motor costs 70 + 95·P^0.85, with P in kW."""
    for (frame, poles), power in {(row.frame, row.poles): row.power_kw for row in catalogue.gearmotors}.items():
        amount = (70 + 95 * power**0.85) * (poles / 4) ** 0.4
        yield _price(catalogue, MOTOR, amount, frame=frame, poles=poles)
        yield _price(catalogue, BRAKE, amount * BRAKE_SHARE, frame=frame, poles=poles)


def _price(catalogue: Catalogue, kind: str, amount: float, **names: str | int) -> Values:
    blank = {"series": "", "size": "", "frame": "", "poles": None, "option": ""}
    return {"family": catalogue.slug, "kind": kind, **blank, **names, "price": Decimal(round(amount))}
