"""What follows from the number of gear stages, which is the last word of a series' name: A 2, MA 3."""

from dataclasses import replace

from catalogue.snapshot import Catalogue, Rating
from configurator.sizing.factors import Factors, factors_of
from configurator.sizing.memo import per_catalogue
from configurator.sizing.units import Unit

STAGES = ("2", "3")


def stages_of(series: str) -> str:
    """Empty where the name does not tell."""
    last = series.rpartition(" ")[2]
    return last if last in STAGES else ""


def stage_efficiency(factors: Factors, stages: str = "") -> float:
    """ηd of table A6; the lower of the two where the number of stages is unknown."""
    return min(factors.constant("efficiency", count) for count in ([stages] if stages else STAGES))


@per_catalogue
def ratings_with_efficiency(catalogue: Catalogue, unit: Unit) -> list[Rating]:
    efficiency = stage_efficiency(factors_of(catalogue), stages_of(unit.series))
    return [replace(rating, efficiency=rating.efficiency or efficiency) for rating in unit.ratings]
