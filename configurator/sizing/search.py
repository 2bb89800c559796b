"""The ranked candidates, checked only as far as the question needs."""

from collections.abc import Iterable
from math import inf

from configurator.sizing.checks import PASS
from configurator.sizing.procedure import Procedure
from configurator.sizing.results import Candidate
from configurator.sizing.units import Unit

Entry = tuple[int, Procedure, Unit]
"""A unit with its place in the catalogues, which settles ties."""


class Search:
    """Among equal verdicts the ranking goes by `Unit.rank` first, which is known before any check is made.

    So units are checked smallest first, and once enough pass, no larger one can come before them.
    """

    def __init__(self, procedures: Iterable[Procedure]) -> None:
        self.offers = [(procedure, units) for procedure in procedures if (units := list(procedure.units()))]
        self.count = sum(len(units) for _, units in self.offers)
        self._checked: dict[int, Candidate] = {}

    def ranked(self, limit: int | None = None) -> list[Candidate]:
        """The first `limit` of the full ranking; with None, all of it."""
        if limit is None or limit >= self.count or not self._enough_pass(limit):
            self._check(self._entries())
        in_catalogue_order = (self._checked[place] for place in sorted(self._checked))
        return sorted(in_catalogue_order, key=lambda candidate: candidate.rank)[:limit]

    def _entries(self) -> Iterable[Entry]:
        place = 0
        for procedure, units in self.offers:
            for unit in units:
                yield place, procedure, unit
                place += 1

    def _check(self, entries: Iterable[Entry]) -> None:
        checked = self._checked
        for place, procedure, unit in entries:
            if place not in checked:
                checked[place] = procedure.offer(unit)

    def _enough_pass(self, limit: int) -> bool:
        wanted, last = limit, (inf, inf, 0)
        for entry in sorted(self._entries(), key=lambda entry: entry[2].rank):
            place, procedure, unit = entry
            if unit.rank > last:
                break
            if not procedure.too_weak(unit):
                self._check([entry])
                wanted -= self._checked[place].verdict == PASS
                if wanted == 0:
                    last = unit.rank
        return wanted <= 0
