"""Results as text for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence

from configurator.drive_lists.answers import OUTCOMES, Answer, answer_of, revisions_note
from configurator.drive_lists.reading import Entry
from configurator.presentation.report import check_line, measure
from configurator.presentation.wording import all_worded, worded
from configurator.sizing.results import Selection

UNITS_LISTED = 10


def selection_text(selection: Selection, system: str) -> Iterator[str]:
    answer, usable = answer_of(selection), selection.usable
    heading = "Recommended" if answer.outcome == "pass" else "Best match, which an engineer must review"
    yield f"{heading}: {answer.designation}" if answer.recommends else "No unit holds."
    yield from answer.remarks(system)
    if usable:
        rows = []
        for candidate in usable[:UNITS_LISTED]:
            check, motor = check_line(candidate.tightest, "", system), candidate.unit.motor
            speed = measure(candidate.point.output_speed, "rpm", system, 3)
            power = measure(motor.power_kw if motor else None, "kW", system, 3)
            rows.append(
                [
                    str(OUTCOMES[candidate.verdict]),
                    candidate.designation,
                    speed,
                    power,
                    _used(check.title, check.percent),
                ]
            )
        yield ""
        yield from _table(["Verdict", "Unit", "Speed", "Motor", "Tightest check"], rows)
        yield f"{len(rows)} of {len(usable)} usable units; {len(selection.rejected)} rejected. --json lists them all."
    yield ""
    yield from (f"{referral.catalogue.name}: {worded(referral.reason, system)}" for referral in selection.referrals)
    yield from (f"Assumed: {assumption}" for assumption in all_worded(selection.assumptions, system))
    yield revisions_note(selection.catalogues)


def list_text(rows: Sequence[tuple[Entry, Answer]], system: str) -> Iterator[str]:
    cells = [
        [
            entry.place,
            entry.tag,
            str(entry.quantity or ""),
            measure(answer.torque_nm, "Nm", system),
            measure(answer.speed_rpm, "rpm", system),
            str(OUTCOMES[answer.outcome]),
            *((answer.designation, _used(worded(answer.check), answer.percent)) if answer.recommends else ("", "")),
        ]
        for entry, answer in rows
    ]
    header, *lines = _table(["Row", "Tag", "Qty", "Torque", "Speed", "Result", "Unit", "Tightest check"], cells)
    yield header
    for line, (_, answer) in zip(lines, rows, strict=True):
        yield line
        yield from (f"     {remark}" for remark in answer.remarks(system))
    counts = Counter(answer.outcome for _, answer in rows)
    yield ""
    yield ", ".join(f"{label}: {counts[outcome]}" for outcome, label in OUTCOMES.items())


def _used(check: str, percent: int | None) -> str:
    return check if percent is None else f"{check} {percent} %"


def _table(headers: list[str], rows: list[list[str]]) -> Iterator[str]:
    """Without the columns that are empty all the way down."""
    widths = {place: max(len(row[place]) for row in (headers, *rows)) for place in range(len(headers))}
    filled = [place for place in widths if any(row[place] for row in rows)]
    for row in (headers, *rows):
        yield "  ".join(row[place].ljust(widths[place]) for place in filled).rstrip()
