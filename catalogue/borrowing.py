"""A factor copied from another family is cited as borrowed, until staff give it a chapter of its own maker's."""

from collections.abc import Iterable

from catalogue.models import Factor, Family, Values
from catalogue.procedures import PROCEDURES
from catalogue.snapshot import BORROWED

_IDENTITY = ("table", "key", "x", "y", "value", "chapter")
_LONGEST_CHAPTER = Factor._meta.get_field("chapter").max_length


def as_borrowed(row: Values, lender: str) -> Values:
    if row["chapter"].startswith(BORROWED):
        return row
    return row | {"chapter": f"{BORROWED}{lender}"[:_LONGEST_CHAPTER]}


def with_copies_marked(family: Family, rows: Iterable[Values]) -> list[Values]:
    """Finds copies that carry no mark: those that came through a file, or were made before copies were marked."""
    procedure = PROCEDURES[family.procedure]
    if procedure.home in ("", family.slug):
        return list(rows)
    lent = set(Factor.objects.filter(revision__family__slug=procedure.home).values_list(*_IDENTITY))
    return [
        as_borrowed(row, procedure.source) if tuple(row[name] for name in _IDENTITY) in lent else row for row in rows
    ]
