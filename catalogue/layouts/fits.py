"""A table of the motor frames that fit each size and ratio: as lists of frames, or as marks under them."""

import re
from collections.abc import Iterator
from decimal import Decimal

from django.utils.translation import gettext as _

from catalogue.layouts.cases import frames_in, is_flange, is_tick
from catalogue.layouts.decisions import SKIP
from catalogue.layouts.entries import DASH, EMPTY, Entry, Figures, Found, text_in
from catalogue.layouts.reading import Given, Reading, Record
from catalogue.layouts.values import LEFT_OUT
from catalogue.models.fields import LIST_SEPARATOR

_RATIO = r"(\d+(?:[.,]\d{1,2})?)"
_RATIOS = re.compile(rf"(?:{_RATIO} ?(?:[-–÷…_]|\.{{2,3}}|to|bis) ?)?{_RATIO}")
_EVERY_RATIO = re.compile(r"(?:all|any|tutti|alle|tous)(?: ratios?| i rapporti)?", re.IGNORECASE)


def fit_records(reading: Reading, entry: Entry, columns: dict[str, Given], figures: Figures) -> Iterator[Record]:
    if _EVERY_RATIO.fullmatch(ratios := text_in(entry.context, "ratio")):
        columns = {name: given for name, given in columns.items() if name != "max_ratio"}
    elif ratios:
        place = entry.context["ratio"].place
        if not (span := _RATIOS.fullmatch(ratios)):
            reading.errors[place or (entry.line, -1)] = _("“%(text)s” is no ratio or span of ratios.") % {
                "text": ratios
            }
            return
        ends = {"min_ratio": span[1] or span[2], "max_ratio": span[2]}
        columns = columns | {name: Given(Decimal(end.replace(",", ".")), place) for name, end in ends.items()}
    cells = {meaning.column: found for meaning, _name, found in figures if found.read not in (DASH, EMPTY, LEFT_OUT)}
    for meaning, name, found in figures:
        if found.read in (DASH, EMPTY, LEFT_OUT) or (meaning.column == "flange" and "frames" in cells):
            continue
        listed = found if meaning.column == "frames" else entry.context.get("frame", found)
        if not (frames := frames_in(str(listed.read.value)) or frames_in(name.text)):
            message = _("“%(text)s” names no IEC motor frame.") % {"text": listed.read.value}
            reading.errors[listed.place or (entry.line, -1)] = message
        elif meaning.column == "frames" or _fits(reading, found):
            texts = (str(cells["flange"].read.value) if "flange" in cells else "", name.text)
            flange = next((text for text in texts if is_flange(text)), "")
            own = {"frames": Given(LIST_SEPARATOR.join(frames), found.place), "flange": Given(flange, found.place)}
            yield Record(entry.line, columns | own)


def _fits(reading: Reading, found: Found) -> bool:
    mark = str(found.read.value)
    usual = is_tick(mark) or is_flange(mark) or mark in ("•", "●", "x", "X")
    decision = reading.decisions.decide(
        f"fit:{mark}",
        _("The mark “%(mark)s”") % {"mark": mark},
        "fits" if usual else "",
        [("fits", _("The frame fits")), (SKIP, _("The frame does not fit"))],
        doubt="" if usual else _("What does the mark “%(mark)s” say?") % {"mark": mark},
        shape=True,
    )
    return decision.value == "fits"
