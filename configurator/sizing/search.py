"""The ranked candidates, checked only as far as the question needs."""

from collections.abc import Iterable
from itertools import groupby
from operator import attrgetter, itemgetter

from configurator.sizing.checks import PASS
from configurator.sizing.procedure import Procedure
from configurator.sizing.results import Candidate
from configurator.sizing.units import Unit

_rank = attrgetter("rank")


class Search:
    """Among equal verdicts the ranking goes by size and then speed error, which are known before any check is made.

    So units are checked in that order, and once enough pass, no later one can come before them.
    """

    def __init__(self, procedures: Iterable[Procedure]) -> None:
        self.used: list[Procedure] = []
        """The procedures that have a unit at this speed."""
        self._units: list[Unit] = []
        self._procedures: list[Procedure] = []
        self._checked: dict[int, Candidate] = {}
        """All three by a unit's place in the catalogues, which settles ties."""
        for procedure in procedures:
            if units := list(procedure.units()):
                self.used.append(procedure)
                self._units += units
                self._procedures += [procedure] * len(units)

    @property
    def count(self) -> int:
        return len(self._units)

    def ranked(self, limit: int | None = None) -> list[Candidate]:
        """The first `limit` of the full ranking; with None, all of it."""
        settled = limit is not None and limit < self.count and self._enough_pass(limit)
        places = sorted(self._checked) if settled else range(self.count)
        return sorted(map(self._candidate, places), key=_rank)[:limit]

    def _candidate(self, place: int) -> Candidate:
        if (candidate := self._checked.get(place)) is None:
            candidate = self._checked[place] = self._procedures[place].offer(self._units[place])
        return candidate

    def _enough_pass(self, wanted: int) -> bool:
        units, procedures = self._units, self._procedures
        size_at = list(map(_rank, units)).__getitem__
        for _, same_size in groupby(sorted(range(len(units)), key=size_at), size_at):
            hopeful = [place for place in same_size if not procedures[place].too_weak(units[place])]
            for _, tied in groupby(sorted((self._speed_error(place), place) for place in hopeful), itemgetter(0)):
                wanted -= sum(self._candidate(place).verdict == PASS for _, place in tied)
                if wanted <= 0:
                    return True
        return False

    def _speed_error(self, place: int) -> float:
        procedure = self._procedures[place]
        return abs(procedure.top_point(self._units[place]).output_speed - procedure.application.speed_rpm)
