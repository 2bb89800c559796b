"""Which of the family's sizes a sheet's sizes are."""

import re
from collections.abc import Iterable

from django.utils.translation import gettext as _

from catalogue.layouts.destinations import Destination
from catalogue.layouts.reading import Reading
from catalogue.layouts.sizes import KnownSizes, SizeName, size_names

RATED = ("ratings", "gearmotors")
"""The tables that bring sizes into a family. The others speak of sizes that these have."""


class SizeNaming:
    def __init__(self, reading: Reading, known: KnownSizes) -> None:
        self._reading, self._known = reading, known
        self._named: dict[tuple[str, str, str], list[tuple[str, str]]] = {}
        self._printed: list[str] = []
        self._own: set[str] = set()

    def survey(self, printed: Iterable[str]) -> None:
        self._printed = sorted(printed)
        self._own = {size for text in self._printed for name in size_names(text) for size in self._known.spelt(name)}

    def has_series(self, printed: str) -> bool:
        """Whether the size's own name, or the draft, tells its series."""
        return all(self._series(name) for name in self._names(printed))

    def sizes(self, printed: str, destination: Destination, makes_rows: bool, series: str) -> list[tuple[str, str]]:
        """The series, where it is to be stored, and the size of each unit that the cell names."""
        key = (printed, destination.key, series)
        if key not in self._named:
            defines = makes_rows and destination.key in RATED
            self._named[key] = list(self._resolve(printed, destination, defines, series))
        return self._named[key]

    def _names(self, printed: str) -> tuple[SizeName, ...]:
        names = size_names(printed)
        if any(name.series for name in names) and self._keeps_letters(printed):
            return tuple(_whole(name) for name in names)
        return names or (SizeName("", printed),)

    def _keeps_letters(self, example: str) -> bool:
        options = [("series", _("Are the series")), ("size", _("Belong to the size"))]
        label = _("The letters before a size, as in “%(size)s”") % {"size": example}
        return self._reading.decisions.decide("letters", label, "series", options).value == "size"

    def _series(self, name: SizeName) -> str:
        rated = {series for size in self._known.spelt(name) for series in self._known.series[size]}
        return name.series or (rated.pop() if len(rated) == 1 else "")

    def _resolve(self, printed: str, destination: Destination, defines: bool, stated: str) -> Iterable[tuple[str, str]]:
        named: list[tuple[str, str]] = []
        doubt = ""
        for name in self._names(printed):
            sizes, question = self._candidates(name, printed, defines)
            for size in sizes:
                rated = self._known.series.get(size, set())
                if defines:
                    named.append((stated or self._series(SizeName(name.series, size)), size))
                elif len(rated) > 1 and (stated or name.series) in rated:
                    named.append(((stated or name.series) if destination.has_series else "", size))
                    if not destination.has_series:
                        question = _("“%(size)s” would hold for all of %(series)s. Which sizes is it for?")
                        question %= {"size": printed, "series": ", ".join(sorted(rated))}
                else:
                    named.append(("", size))
            doubt = doubt or question
        if defines and len(named) > 1 and re.search(r"\d ?[/+] ?\D{0,7}\d", printed):
            doubt = _("Does each size in “%(size)s” have these ratings? If it is one combined unit, type its one name.")
            doubt %= {"size": printed}
        guess = ", ".join(dict.fromkeys(size for _series, size in named))
        decision = self._reading.decisions.decide(f"size:{printed}", printed, guess, doubt=doubt)
        if decision.value != guess:
            typed = [size.strip() for size in re.split(r"[,;|]", decision.value) if size.strip(" -–")]
            named = [(named[0][0] if named else "", size) for size in typed]
        for series, size in named if defines else ():
            self._known.learn(series if destination.key == "ratings" else "", size)
        return named

    def _candidates(self, name: SizeName, printed: str, defines: bool) -> tuple[list[str], str]:
        question = _("Which sizes does “%(size)s” stand for? Part them with commas, or type a dash for none.")
        question %= {"size": printed}
        if name.through:
            sizes, sure = self._known.between(name, name.through)
            return sizes or [name.size, name.through.size], "" if sure else question
        if spelt := self._known.spelt(name):
            return spelt, question if len(spelt) > 1 else ""
        if not defines and (near := self._near(name)) and self._takes_near_sizes():
            return near, ""
        if not defines and self._known.series:
            self._reading.unrated.append(name.size)
        return [name.size], ""

    def _near(self, name: SizeName) -> list[str]:
        """A size that has a row of its own in the sheet is not what another one stands for."""
        return [size for size in self._known.near(name) if size not in self._own]

    def _takes_near_sizes(self) -> bool:
        """One question for all the sheet's sizes that are not rated but resemble some that are."""
        pairs = "; ".join(
            f"{printed if len(self._names(printed)) == 1 else name.size} → {', '.join(near)}"
            for printed in self._printed
            for name in self._names(printed)
            if not name.through and not self._known.spelt(name) and (near := self._near(name))
        )
        return (
            self._reading.decisions.decide(
                f"near:{pairs}",
                _("Sizes read as others: %(pairs)s") % {"pairs": pairs},
                "yes",
                [("yes", _("Yes, read them so")), ("no", _("No, they are other sizes"))],
                doubt=_("No rating has these sizes. Do they stand for the rated ones? %(pairs)s") % {"pairs": pairs},
            ).value
            == "yes"
        )


def _whole(name: SizeName) -> SizeName:
    return SizeName("", f"{name.series}{name.size}", name.through and _whole(name.through))
