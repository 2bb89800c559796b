"""Names put back as the catalogue spells them, after a spreadsheet has made 9 of 09 or 18,14 of 18.14."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from catalogue.models.fields import LIST_SEPARATOR, split_list
from catalogue.sheets import CellError

VOCABULARIES = {
    "size": ("size", "sizes", "final_size", "initial_size"),
    "series": ("series", "final_series", "initial_series"),
    "frame": ("frame", "frames"),
    "table": ("table",),
    "key": ("key",),
    "family": ("family",),
    "code": ("code", "option"),
}
VOCABULARY_OF = {column: vocabulary for vocabulary, columns in VOCABULARIES.items() for column in columns}

_NUMERAL = re.compile(r"\d+([.,]\d+)?", re.ASCII)


def _likeness(name: str) -> Decimal | str:
    return Decimal(name.replace(",", ".")) if _NUMERAL.fullmatch(name) else name.casefold()


class Spellings:
    def __init__(self) -> None:
        self._known: dict[tuple[str, Decimal | str], set[str]] = defaultdict(set)

    def learn(self, column: str, cells: Iterable[str]) -> None:
        for cell in set(cells):
            for name in split_list(cell):
                self._known[VOCABULARY_OF[column], _likeness(name)].add(name)

    def learn_rows(self, rows: list[Mapping[str, Any]] | list[dict[str, Any]]) -> None:
        for column in VOCABULARY_OF.keys() & (rows[0].keys() if rows else ()):
            self.learn(column, (row[column] for row in rows))

    def knows(self, column: str, name: str) -> bool:
        return name in self._known.get((VOCABULARY_OF[column], _likeness(name)), ())

    def repair(self, column: str, cell: str) -> str:
        return LIST_SEPARATOR.join(self._repair(VOCABULARY_OF[column], name) for name in split_list(cell))

    def _repair(self, vocabulary: str, name: str) -> str:
        likeness = _likeness(name)
        known = self._known.get((vocabulary, likeness), set())
        if vocabulary == "key" and not known:  # Some factor tables are keyed by size.
            known = self._known.get(("size", likeness), set())
        numeral = isinstance(likeness, Decimal)
        # No spreadsheet adds a leading zero, so one that is there is meant. Codes may differ by case alone.
        if name in known or (numeral and name.startswith("0")) or (vocabulary == "code" and not numeral):
            return name
        if len(known) > 1:
            raise CellError(
                _("“{name}” could be {names}. Format the column as text and retype it.").format(
                    name=name, names=_(" or ").join(sorted(known))
                )
            )
        if known:
            return next(iter(known))
        return re.sub(r"\.0+$", "", name.replace(",", ".")) if numeral else name
