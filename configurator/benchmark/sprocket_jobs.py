"""How often an unproven output load holds back a smaller unit: `python -m configurator.benchmark.sprocket_jobs`."""

import os
from collections import Counter
from itertools import islice

import django

from configurator.benchmark.applications import applications
from configurator.sizing.checks import PASS, REVIEW
from configurator.sizing.results import Candidate, Selection
from configurator.sizing.selection import select

JOBS, SEED = 3000, 1


def held_back(selection: Selection) -> Candidate | None:
    """The smallest unit, smaller than any that passes, whose only doubt is its output radial load."""
    passing = next((c.unit.rank for c in selection.candidates if c.verdict == PASS), None)
    for candidate in selection.candidates:
        if candidate.verdict == REVIEW and (passing is None or candidate.unit.rank < passing):
            doubts = {check.name for check in candidate.made_checks if check.status == REVIEW}
            if doubts == {"output_radial"}:
                return candidate
    return None


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
    django.setup()
    from catalogue.shipped import shipped_catalogues
    from configurator.inputs import read_application

    catalogues = shipped_catalogues()
    jobs = islice((job for job in applications(SEED) if "output_element" in job), JOBS)
    held = filter(None, (held_back(select(read_application(job, catalogues), catalogues)) for job in jobs))
    causes = Counter(str(candidate.checks["output_radial"].note) for candidate in held)
    print(f"{causes.total()} of {JOBS} sprocket jobs have a smaller unit held at review.")
    for cause, count in causes.most_common():
        print(f"{count:5}  {cause}")


if __name__ == "__main__":
    main()
