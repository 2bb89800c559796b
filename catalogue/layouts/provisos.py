"""What a sheet says beside its figures that limits them: a condition, a comment, hidden rows, a reference ambient."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from hashlib import sha256

from django.utils.translation import gettext as _

from catalogue.layouts.decisions import SKIP, Decisions
from catalogue.layouts.headings import title_text
from catalogue.layouts.reading import Given, Reading, Record
from catalogue.layouts.roles import DATA
from catalogue.layouts.units import UNITS
from catalogue.layouts.vocabulary import plain
from catalogue.models import Values
from catalogue.sheets.remarks import other_unit_declared, states_a_factor
from catalogue.sheets.sheet import row_list
from catalogue.unit_names import unit_named

LIMITS = ("ratings", "gearmotors", "thermal", "shafts", "shaft_loads", "output_thrust_n")
"""The tables whose figures a condition can raise."""
_CONDITION = re.compile(
    r"(?P<without>\b(?:without|no|not|non|senza|ohne|sans) (?:\w+ )?)?\b"
    r"(?:fans?\b|ventol[ae]|luft?er\b|ventilateur|forced|forzat|cooling coil|serpentin|kuhlschlange|oil cooler"
    r"|reinforced|rinforzat|verstarkt|renforc|heavy duty bearing|taper(?:ed)? roller|rulli conici|kegelrollen"
    r"|intermittent|aussetzbetrieb|s[23]\b)"
)
_TEMPERATURE = re.compile(r"(?<![\d.,])(\d{2,3}) ?[°º] ?([CF])\b")
_COOLEST, _WARMEST = 15, 60
"""A temperature outside these is the cold end of a range, or the oil's."""
_THERMAL_FACTOR = "thermal_factor"


def is_conditional(text: str) -> bool | None:
    """Whether figures so named need a fan, other bearings or short duty. None if the text does not speak of it."""
    found = list(_CONDITION.finditer(plain(text)))
    return any(not each["without"] for each in found) if found else None


def condition_is_met(decisions: Decisions, text: str) -> bool:
    named = {"text": text[:120]}
    decision = decisions.decide(
        f"condition:{text}",
        _("Figures under “%(text)s”") % named,
        SKIP,
        [("use", _("They hold for the standard unit in continuous duty")), (SKIP, _("Leave them out"))],
        doubt=_("“%(text)s” names a condition. Do its figures hold for every unit that you sell?") % named,
    )
    return decision.value != SKIP


def rows_left_out(reading: Reading) -> set[int]:
    """Without its hidden rows a table could lose a limit, and with them could gain a rating that nobody saw."""
    grid, left_out = reading.grid, set[int]()
    data = [line for line, role in zip(grid.lines, reading.roles, strict=True) if role == DATA]
    for numbers, label in (
        (grid.hidden_rows - grid.struck_rows, _("Hidden or filtered rows: %(rows)s")),
        (grid.struck_rows, _("Rows that are struck out: %(rows)s")),
    ):
        if lines := [line for line in data if line.number in numbers]:
            rows = label % {"rows": row_list(line.number for line in lines)}
            decision = reading.decisions.decide(
                f"hidden:{sha256(repr([line.texts for line in lines]).encode()).hexdigest()[:12]}",
                rows,
                SKIP,
                [("use", _("Read them like the others")), (SKIP, _("Leave them out, with any limit that they hold"))],
                doubt=_("%(rows)s. Are they part of the table?") % {"rows": rows},
                shared=False,
            )
            left_out.update(line.number for line in lines if decision.value == SKIP)
    return left_out


def ask_about_comments(reading: Reading) -> None:
    """A comment, text box or page header may give the figures another unit, or a multiplier."""
    chosen = (made.value for key, made in reading.decisions.made.items() if key.startswith("unit:"))
    units = set(filter(None, map(unit_named, chosen)))
    question = _("%(source)s says “%(text)s”. Correct the unit or the file if need be. Are the units right as shown?")
    for remark in reading.grid.annotations:
        if other_unit_declared(remark, units) or states_a_factor(remark.text):
            reading.decisions.decide(
                f"comment:{remark.text[:200]}",
                str(remark.source),
                "yes",
                [("yes", _("The units are right as shown"))],
                doubt=question % {"source": remark.source, "text": remark.text[:120]},
                shared=False,
            )


def add_reference_ambient(readings: Sequence[Reading], factors: Iterable[Values]) -> None:
    """Without a thermal factor, a power printed for 20 °C would hold up to the family's highest ambient."""
    if any(row["table"] == _THERMAL_FACTOR for row in factors):
        return
    if any(reading.records.get(_THERMAL_FACTOR) for reading in readings):
        return
    stated = [
        (UNITS[f"°{scale}"].to_base(Decimal(figure)), line.number, reading)
        for reading in readings
        if reading.records.get("thermal")
        for line, role in zip(reading.grid.lines, reading.roles, strict=True)
        if role != DATA
        for figure, scale in _TEMPERATURE.findall(title_text(line))
    ]
    if stated := [each for each in stated if _COOLEST <= each[0] <= _WARMEST]:
        ambient, number, reading = min(stated, key=lambda each: each[0])
        columns = {"table": Given(_THERMAL_FACTOR), "x": Given(ambient), "value": Given(Decimal(1))}
        reading.records[_THERMAL_FACTOR] = [Record(number, columns)]
        message = _("The thermal powers are for %(ambient)s °C. Warmer jobs go to review until you add their factors.")
        reading.notice(message % {"ambient": f"{float(ambient):g}"})
