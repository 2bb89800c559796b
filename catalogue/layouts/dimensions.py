"""A table of dimensions, whose headings are the symbols of a drawing."""

import re
from collections import Counter
from collections.abc import Iterator

from django.utils.translation import gettext as _

from catalogue.layouts.entries import DASH, EMPTY, Entry, Figures
from catalogue.layouts.reading import Given, Record
from catalogue.layouts.values import LEFT_OUT


def dimension_records(
    counts: Counter[object], entry: Entry, columns: dict[str, Given], figures: Figures
) -> Iterator[Record]:
    """A row for each symbol. A second value for a size is an alternative, such as another bore."""
    for _meaning, name, found in figures:
        if found.read in (DASH, EMPTY, LEFT_OUT):
            continue
        worded = re.search(r"[^\W\d]{4}", name.bare)
        symbol = (name.bare if worded else (name.bare.split() or [""])[0])[:10].strip()
        key = (*(given.value for given in columns.values()), symbol)
        counts[key] += 1
        printed = " ".join(filter(None, [name.bare, found.read.remark and f"({found.read.remark})"]))
        label = printed if worded else _("Dimension %(symbol)s") % {"symbol": printed}
        if counts[key] > 1:
            symbol = f"{symbol[:6]} ({counts[key]})"
            label = _("%(dimension)s, alternative") % {"dimension": label}
        texts = {"symbol": symbol, "label": label[:80], "note": found.read.note}
        figure = {"value_mm": Given(found.read.value, found.place)}
        yield Record(entry.line, columns | figure | {column: Given(text) for column, text in texts.items()})
