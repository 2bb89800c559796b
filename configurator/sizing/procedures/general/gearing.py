"""The reducer inside a unit, and what its ratings say at an operating point."""

from dataclasses import dataclass
from math import isclose

from catalogue.general.pairing import SAME_RATIO, SLIP, Pairing
from catalogue.snapshot import Catalogue, Rating, grouped
from configurator.sizing.composed import composed_gearmotors
from configurator.sizing.configuration import MOUNTING, Configuration
from configurator.sizing.general_ratings import Reducer, neighbours, withheld_ratings
from configurator.sizing.mechanics import hole_at
from configurator.sizing.memo import per_catalogue
from configurator.sizing.units import Unit


@dataclass(frozen=True, slots=True)
class Gearing:
    reducer: Reducer | None
    """None for a printed gearmotor whose reducer has no ratings."""
    ratings: list[Rating]
    withheld: tuple[Rating, ...]
    pairing: Pairing | None
    """Of a composed gearmotor."""
    nominal_ratio: float

    def holed_at(self, speed: float) -> bool:
        trusted = (rating.input_speed_rpm for rating in self.ratings)
        return hole_at(speed, trusted, (rating.input_speed_rpm for rating in self.withheld))

    def reaches(self, speed: float) -> bool:
        rows = self.ratings
        return bool(rows) and rows[0].input_speed_rpm / SLIP <= speed <= rows[-1].input_speed_rpm * SLIP

    def lowest(self, column: str, speed: float) -> Rating | None:
        """Of the ratings on either side of this input speed, the one with less in this column; None if one lacks it."""
        rows = neighbours(self.ratings, speed)
        if rows and all(getattr(row, column) for row in rows):
            return min(rows, key=lambda row: getattr(row, column))
        return None


@per_catalogue
def gearing_of(catalogue: Catalogue, unit: Unit) -> Gearing:
    own = unit.series, unit.size, unit.ratio
    reducer = own if own in catalogue.reducers else _reducer_inside(catalogue, unit)
    ratings = catalogue.reducers[reducer] if reducer else []
    withheld = withheld_ratings(catalogue, reducer or own)
    pairing = composed_gearmotors(catalogue).get(unit.gearmotor) if unit.gearmotor else None
    return Gearing(reducer, ratings, withheld, pairing, (ratings and ratings[0].nominal_ratio) or unit.ratio)


def _reducer_inside(catalogue: Catalogue, unit: Unit) -> Reducer | None:
    """A printed gearmotor may have a series of its own. Where several reducers could be meant, none is taken."""
    rows = _ratings_by_size(catalogue).get(unit.size, ())
    found = {
        (r.series, r.size, r.ratio) for r in rows if not r.ratio or isclose(r.ratio, unit.ratio, rel_tol=SAME_RATIO)
    }
    reducer = found.pop() if len(found) == 1 else None
    return reducer if reducer in catalogue.reducers else None


@per_catalogue
def _ratings_by_size(catalogue: Catalogue) -> dict[str, list[Rating]]:
    return grouped((*catalogue.ratings, *catalogue.withheld.get("ratings", ())), lambda row: row.size)


def positions_of(configuration: Configuration, asked: str) -> tuple[str, ...]:
    """The names of the position that the unit is mounted in. One chosen on its page overrides the one asked for."""
    option = configuration.of_group(MOUNTING)
    if option is None:
        return (asked,)
    return (option.code, *((asked,) if asked in option.stands_for else option.stands_for))
