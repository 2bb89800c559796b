"""A few of a family's own units in its order code, to show what a template does."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

from catalogue.general.options import all_options
from catalogue.general.order_codes import Coded, template_row, write_code
from catalogue.general.pairing import pairings
from catalogue.snapshot import Catalogue, Motor, Option, Rating, grouped

T = TypeVar("T")
_WITH_NO_RATINGS = Rating(series="W", size="50", ratio=7.5, input_speed_rpm=1400, rated_torque=1)


class Example(NamedTuple):
    unit: Coded
    options: list[Option]
    code: str
    """Empty where no template holds for the unit."""


def code_examples(catalogue: Catalogue) -> list[Example]:
    """Small and large units, one with a fractional ratio, and every second one with options that are not standard."""
    offered, examples = all_options(catalogue), []
    for place, (unit, ratio) in enumerate(_units(catalogue)):
        options = _chosen([o for o in offered if o.covers(unit.series, unit.size, ratio)], usual=place % 2 == 0)
        row = template_row(catalogue, unit.series, unit.size, ratio, bool(unit.motor))
        examples.append(Example(unit, options, write_code(row.template, unit, options, "B3") if row else ""))
    return examples


def _units(catalogue: Catalogue) -> Iterator[tuple[Coded, float]]:
    """Each with its real ratio."""
    ratings = [curve[0] for curve in catalogue.reducers.values()] or [_WITH_NO_RATINGS]
    fractional = [rating for rating in ratings if (rating.nominal_ratio or rating.ratio) % 1][:1]
    for rating in dict.fromkeys((*fractional, *_ends(ratings))):
        yield Coded(rating.series, rating.size, rating.nominal_ratio or rating.ratio), rating.ratio
    for pairing in _ends([pairing for pairing in pairings(catalogue) if pairing.motor.poles == 4]):
        rating, flange = pairing.ratings[0], pairing.fit.flange if pairing.fit else ""
        yield (
            Coded(rating.series, rating.size, rating.nominal_ratio or rating.ratio, pairing.motor, flange),
            rating.ratio,
        )
    for row in [row for row in catalogue.gearmotors if not row.order_code][:1]:
        motor = Motor(frame=row.frame, poles=row.poles, power_kw=row.power_kw, speed_rpm=0)
        yield Coded(row.series, row.size, row.ratio, motor, row.motor_mounting), row.ratio


def _ends(items: Sequence[T]) -> list[T]:
    return [*items[:1], *items[1:][-1:]]


def _chosen(options: list[Option], usual: bool) -> list[Option]:
    groups = grouped(options, lambda option: option.group)
    return [
        min(same, key=lambda option: option.standard != usual)
        for group, same in groups.items()
        if group != "extra" or not usual
    ]
