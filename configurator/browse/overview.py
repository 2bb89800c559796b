"""What a family offers, at a glance."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.utils.translation import gettext as _

from catalogue.general.steps import UNANSWERED, StepSpec, step_states
from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue, Gearmotor, Rating, Size, grouped
from configurator.sizing.figures import figure


@dataclass(frozen=True)
class SizeSummary:
    size: Size
    top_torque: float | None
    ratios: str
    ratings: int
    gearmotors: int


def size_summaries(catalogue: Catalogue) -> list[SizeSummary]:
    ratings = grouped(catalogue.ratings, lambda row: row.size)
    gearmotors = grouped(catalogue.gearmotors, lambda row: row.size)
    summaries = []
    for size in catalogue.listed_sizes:
        rated, motorised = ratings.get(size.size, []), gearmotors.get(size.size, [])
        ratios = ratio_span([*rated, *motorised])
        summaries.append(SizeSummary(size, catalogue.top_torque.get(size.size), ratios, len(rated), len(motorised)))
    return summaries


def open_steps(catalogue: Catalogue) -> list[StepSpec]:
    """The steps of the general procedure that have no answer."""
    states = step_states(catalogue) if catalogue.procedure == GENERAL else []
    return [state.step for state in states if state.state == UNANSWERED]


def ratio_span(rows: Iterable[Rating | Gearmotor]) -> str:
    ratios = sorted({row.ratio for row in rows})
    ends = list(dict.fromkeys(map(figure, ratios[:1] + ratios[-1:])))
    return _("{low} to {high}").format(low=ends[0], high=ends[1]) if len(ends) > 1 else "".join(ends)
