"""What the tests of printed tables share."""

from pathlib import Path

from catalogue.layouts.imports import plan_files
from catalogue.models import Family

EXAMPLE_RANGE = Path(__file__).parents[2] / "docs" / "example-range"
EXAMPLE_ANSWERS = {
    "shafts:S:H": "solid hollow",
    "mark:*": "use",
    "word:referrals.outcome:R": "refer",
    "word:referrals.outcome:N": "not_advised",
}


def example_files():
    return [(path.name, path.read_bytes()) for path in sorted(EXAMPLE_RANGE.glob("*.csv"))]


def questions(found):
    return [asked.key for reading in found.readings for asked in reading.decisions.questions]


def read(*sheets, answers=None, force_unit="N"):
    """Each sheet is its text, or a name and content. An answer goes to each question whose key starts with its own."""
    files = [sheet if isinstance(sheet, tuple) else (f"page {n}.csv", sheet) for n, sheet in enumerate(sheets)]
    files = [(name, content.encode() if isinstance(content, str) else content) for name, content in files]
    family, given = Family(slug="example", procedure="general", force_unit=force_unit), {}
    while True:
        found = plan_files(files, family, None, answers=given)
        new = [
            (str(place), asked.key, answer)
            for place, reading in enumerate(found.readings)
            for asked in reading.decisions.questions
            for start, answer in (answers or {}).items()
            if asked.key.startswith(start) and asked.key not in given.get(str(place), {})
        ]
        if not new:
            return found
        for place, key, answer in new:
            given.setdefault(place, {})[key] = answer


def rows(found, table, columns, /, **where):
    assert not found.plan.problems, found.plan.problems
    chosen = (row for row in found.plan.tables[table].after if all(row[name] == where[name] for name in where))
    return [tuple(row[name] for name in columns.split()) for row in chosen]
