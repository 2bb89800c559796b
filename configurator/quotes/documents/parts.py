"""What documents are made of. A sheet starts a page and has rows; a row has one or two columns of parts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from django.utils.dateformat import format as format_date
from django.utils.translation import gettext as _

from configurator.presentation.charts.model import Chart, Series
from configurator.quotes.documents.svg import chart_svg
from configurator.sizing.checks import NOT_APPLICABLE

Data = dict[str, Any]


def document(title: str, letterhead: Data, paper: str, **content: Any) -> Data:
    contact = [letterhead[name] for name in ("phone", "email", "website") if letterhead[name]]
    return {
        "title": title,
        "letterhead": letterhead | {"contact": "\n".join(contact)},
        "paper": paper,
        "watermark": "",
        "quote": None,
        "sheets": [],
        **content,
    }


def sheet(eyebrow: str, title: str, rows: Iterable[Sequence[Sequence[Data | None]]], **head: Any) -> Data:
    columns = ([kept for column in row if (kept := [part for part in column if part])] for row in rows)
    blank = {"subtitle": "", "verdict": "", "facts": [], "notices": [], "closing": ""}
    return {"eyebrow": eyebrow, "title": title, **blank, **head, "rows": [row for row in columns if row]}


def part(kind: str, title: str, items: Sequence[Any]) -> Data | None:
    """Of `lines` and `steps` (label, value), `form` (symbol, label, value, unit), `list`, `checks` or `chart`."""
    return {"kind": kind, "title": title, "items": list(items)} if items else None


def notice(kind: str, lead: str, text: str) -> Data:
    return {"kind": kind, "lead": lead, "text": text}


def checks_part(title: str, checks: Iterable[Data], revision: str) -> Data | None:
    items = [
        check
        | {
            "used": "" if check["percent"] is None else f"{check['percent']}\u00a0%",
            "source": ", ".join(
                filter(None, (check["source"], _("revision {revision}").format(revision=revision), _(check["basis"])))
            ),
        }
        for check in checks
        if check["status"] != NOT_APPLICABLE
    ]
    return part("checks", title, items)


def chart_part(stored: Data) -> Data | None:
    series = [Series(**one | {"points": [tuple(point) for point in one["points"]]}) for one in stored["series"]]
    svg = chart_svg(replace(Chart(**stored), series=series))
    return part("chart", stored["title"], [{"svg": svg, "caption": stored["caption"]}] if svg else [])


def long_date(day: date | str) -> str:
    return format_date(date.fromisoformat(str(day)), _("j F Y"))
