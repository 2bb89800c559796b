"""Reads the sheets of an upload, from their grids to their records."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from django.utils.translation import gettext as _

from catalogue.layouts import saved
from catalogue.layouts.decisions import Decisions
from catalogue.layouts.destinations import Destination, Destinations
from catalogue.layouts.entries import Walker
from catalogue.layouts.grid import Grid
from catalogue.layouts.guesses import Evidence
from catalogue.layouts.headings import Headings, choose_destination, evidence_of
from catalogue.layouts.naming import RATED, SizeNaming
from catalogue.layouts.provisos import ask_about_comments
from catalogue.layouts.reading import Given, Reading
from catalogue.layouts.records import Recorder
from catalogue.layouts.roles import roles_of
from catalogue.layouts.sections import sections_of
from catalogue.layouts.sizes import KnownSizes
from catalogue.layouts.values import Values

Layouts = Mapping[str, Sequence[saved.SavedSheet]]


def read_all(
    grids: Sequence[Grid],
    answers: Sequence[Mapping[str, str]],
    destinations: Destinations,
    known: KnownSizes,
    layouts: Layouts,
    *,
    named: bool = False,
) -> list[Reading]:
    """One reading for each grid. Raises `SheetError` if there are too many rows."""
    surveyed = [_survey(grid, own, layouts, named) for grid, own in zip(grids, answers, strict=True)]
    for reading, seen in surveyed:
        choose_destination(reading, seen, destinations)
    # Ratings come first, because the other sheets' sizes are matched with theirs.
    order = {key: place for place, key in enumerate(RATED)}
    for reading, seen in sorted(surveyed, key=lambda pair: _turn(pair[0], pair[1], order)):
        _read(reading, seen, destinations, known)
    return [reading for reading, _seen in surveyed]


def _turn(reading: Reading, seen: Evidence, order: Mapping[str, int]) -> int:
    rated = reading.destination and seen.concepts & {"torque", "rated_torque"}
    return order.get(reading.destination.key, len(order)) if reading.destination and rated else len(order) + 1


def _survey(grid: Grid, answers: Mapping[str, str], layouts: Layouts, named: bool) -> tuple[Reading, Evidence]:
    reading = _structured(grid, Decisions())
    seen = evidence_of(reading)
    signature = saved.signature(seen)
    found = saved.match(grid.title, signature, layouts, named=named)
    # The layout's headings follow from its table and its kinds of shaft, so they go when either is overruled.
    overruled = (key for key in answers if key == "table" or key.startswith("shafts:"))
    if found and any(found.decisions.get(key, answers[key]) != answers[key] for key in overruled):
        found = None
    decisions = Decisions(answers, found.decisions if found else None)
    if any(key.startswith("row:") for key in decisions.chosen):
        reading = _structured(grid, decisions)
        seen = evidence_of(reading)
    reading.decisions, reading.signature, reading.layout = decisions, signature, found.layout if found else ""
    reading.notices += filter(None, [grid.notice])
    return reading, seen


def _structured(grid: Grid, decisions: Decisions) -> Reading:
    roles = roles_of(grid, decisions.chosen)
    return Reading(grid, decisions, roles, sections_of(grid, roles))


def _read(reading: Reading, seen: Evidence, destinations: Destinations, known: KnownSizes) -> None:
    if reading.destination is None:
        return
    values = Values(reading, reading.destination, seen.headings)
    headings = Headings(reading, reading.destination, seen, destinations)
    entries = Walker(reading, headings, values, destinations).entries()
    Recorder(reading, seen, values, SizeNaming(reading, known), destinations).record(entries)
    if reading.unrated:
        sizes = ", ".join(list(dict.fromkeys(reading.unrated))[:20])
        reading.notice(_("No rating has these sizes yet: %(sizes)s.") % {"sizes": sizes})
    ask_about_comments(reading)
    _ask_about_lost_headings(reading)
    _ask_about_the_trend(reading, reading.destination)
    if not any(reading.records.values()) and not reading.errors and not reading.decisions.questions:
        reading.decisions.reopen("table", _("No figures were read from this sheet. Which table does it hold?"))


def _ask_about_the_trend(reading: Reading, chosen: Destination) -> None:
    """A factor that rises with the heat multiplies the load. Taken for a thermal factor, it would raise the limit."""
    series: dict[object, list[tuple[float, float]]] = defaultdict(list)
    for record in reading.records.get(chosen.key, []) if chosen.trend else ():
        x, y, key, value = (record.columns.get(name, Given("")).value for name in ("x", "y", "key", "value"))
        if x != "" and value != "":
            series[key, y].append((float(x), float(value)))
    wrong = any((max(points)[1] - min(points)[1]) * chosen.trend < 0 for points in series.values())
    if wrong and not reading.decisions.made["table"].answered:
        question = _("The figures run the wrong way for “%(table)s”. Which table does this sheet hold?")
        reading.decisions.reopen("table", question % {"table": chosen.label})


def _ask_about_lost_headings(reading: Reading) -> None:
    """A column that the saved layout has and the sheet lacks may have been a limit."""
    decisions = reading.decisions
    lost = sorted(
        key.partition(":")[2]
        for key, value in (decisions.saved or {}).items()
        if key.startswith(("column:", "figures:")) and key not in decisions.made and value != "skip"
    )
    if (
        lost
        and not decisions.questions
        and not any(key.startswith("row:") or key == "table" for key in decisions.answers)
    ):
        named = {"headings": ", ".join(f"“{text}”" for text in lost)}
        decisions.decide(
            f"lost:{'|'.join(lost)}",
            _("Headings that the sheet lacks: %(headings)s") % named,
            "yes",
            [("yes", _("Import it without them"))],
            doubt=_("The saved layout has %(headings)s, which this sheet lacks. Is that right?") % named,
        )
