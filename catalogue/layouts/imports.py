"""The one way in for a revision's files, whether they have the plain columns or are as the maker prints them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from catalogue.importing.plan import File, Plan, Problem, plan_import
from catalogue.importing.recognise import known_headers
from catalogue.importing.target import Target, family_target
from catalogue.layouts.destinations import Destinations
from catalogue.layouts.grid import MAX_CELLS, Grid, read_grids
from catalogue.layouts.planning import ASK, KEEP, REMOVE, add_to_plan
from catalogue.layouts.provisos import add_reference_ambient
from catalogue.layouts.reading import Reading
from catalogue.layouts.sheets import Layouts, read_all
from catalogue.layouts.sizes import KnownSizes
from catalogue.layouts.vocabulary import heading
from catalogue.models import Family
from catalogue.procedures import GENERAL
from catalogue.sheets import SheetError
from catalogue.sheets.limits import HEADER_DEPTH, MAX_SHEETS

_LIKE_PRINTED = {"sizes", "thermal", "referrals"}
"""So few columns make these that a printed sheet may pass for one, and lose its title or its marks."""


@dataclass
class Import:
    plan: Plan
    """With the sheets' errors and open questions among its problems, so that it cannot be stored before its time."""
    readings: list[Reading] = field(default_factory=list)
    """Of the printed sheets."""
    file_problems: list[Problem] = field(default_factory=list)
    """Those of plain files, and of files that cannot be read at all."""


def plan_files(
    files: Sequence[File],
    family: Family,
    revision_id: int | None,
    *,
    merge: bool = False,
    answers: Mapping[str, Mapping[str, str]] | None = None,
    layouts: Layouts | None = None,
    named: bool = False,
    unattended: bool = False,
) -> Import:
    """`answers` are by the sheet's place among the printed ones. `named` says that staff asked for this layout. Where
    nobody is there to look at a guess (`unattended`), each printed sheet must be one of the layouts'.
    """
    target = family_target(family, revision_id)
    whole = plan_import(files, target, merge=merge)
    if not whole.problems and not whole.tables.keys() & _LIKE_PRINTED:
        return Import(whole)
    plain, grids = sorted_out(files, target, merge)
    if not grids:
        return Import(whole, file_problems=whole.problems)
    target = family_target(family, revision_id)
    plan = plan_import(plain, target, merge=merge) if plain else Plan()
    destinations = Destinations(family.procedure)
    try:
        if len(grids) > MAX_SHEETS:
            raise SheetError(_("One upload may hold at most %(count)s sheets. Split it.") % {"count": MAX_SHEETS})
        if sum(grid.cell_count for grid in grids) > MAX_CELLS:
            message = _("Printed tables may have at most %(count)s cells in one upload. Split it.")
            raise SheetError(message % {"count": f"{MAX_CELLS:,}"})
        own = [(answers or {}).get(str(place), {}) for place in range(len(grids))]
        readings = read_all(grids, own, destinations, _known_sizes(plan, target), layouts or {}, named=named)
    except SheetError as error:
        plan.problems.append(Problem(", ".join(name for name, _content in files), 0, "", str(error)))
        return Import(plan, file_problems=plan.problems)
    if family.procedure == GENERAL:
        add_reference_ambient(
            readings, plan.tables["factors"].after if "factors" in plan.tables else target.stored("factors")
        )
    add_to_plan(plan, readings, target, destinations, KEEP if merge else REMOVE if unattended else ASK)
    found = Import(plan, readings, list(plan.problems))
    for reading in readings:
        if any(question.key in reading.decisions.shape for question in reading.decisions.questions):
            reading.errors.clear()  # They may come of a doubtful guess. Those that do not will be back.
        plan.problems += _problems(reading, unattended)
    return found


def sorted_out(files: Sequence[File], target: Target, merge: bool) -> tuple[list[File], list[Grid]]:
    """A file with a header that only our own columns have is plain, however many errors it has."""
    ours = {"chapter", "basis", *(header for header in known_headers(target.tables) if len(header.split("_")) > 1)}
    plain, printed = [], []
    for file in files:
        try:
            grids = read_grids(*file)
        except SheetError:
            grids = []
        tops = {text.casefold() for grid in grids for line in grid.lines[:HEADER_DEPTH] for text in line.texts}
        if not grids or tops & ours or _reads_plainly(file, grids, target, merge):
            plain.append(file)
        else:
            printed += grids
    return plain, printed


def _reads_plainly(file: File, grids: list[Grid], target: Target, merge: bool) -> bool:
    if any(grid.cell_count > MAX_CELLS for grid in grids):
        return False
    plan = plan_import([file], target, merge=merge)
    if plan.problems or not plan.tables.keys() & _LIKE_PRINTED:
        return not plan.problems
    speeds = (heading(text).speed for grid in grids for line in grid.lines[:HEADER_DEPTH] for text in line.texts)
    return not any(speeds) and not ("sizes" in plan.tables and max(grid.width for grid in grids) > 2)


def _known_sizes(plan: Plan, target: Target) -> KnownSizes:
    known = KnownSizes()
    for name in ("sizes", "ratings", "gearmotors"):
        for row in plan.tables[name].after if name in plan.tables else target.stored(name):
            known.learn(row["series"] if name == "ratings" else "", row["size"])
    return known


def _problems(reading: Reading, unattended: bool) -> list[Problem]:
    grid = reading.grid
    if unattended and not reading.layout:
        message = _("No sheet of the layout has these headings. Import the file in the admin, which saves its layout.")
        return [Problem(grid.name, 0, "", message)]
    return [Problem(grid.name, 0, "", asked.question) for asked in reading.decisions.questions] + errors_of(reading)


def errors_of(reading: Reading) -> list[Problem]:
    return [
        Problem(reading.grid.name, row, reading.grid.letter(place) if place >= 0 else "", message)
        for (row, place), message in sorted(reading.errors.items())
    ]
