"""The columns that a supplier has no reason to send, worked out from the others."""

from collections.abc import Callable, Sequence
from typing import Any

from django.utils.translation import gettext as _

from catalogue.importing.prices.offer import Offer
from catalogue.importing.prices.rows import first_of, row_name
from catalogue.models.prices import MOTOR, OPTION, UNIT
from catalogue.sheets import Cell, Sheet, SheetRow, header_key, text_of
from catalogue.sheets.cells import Unreadable

IMPLIED = ("family", "kind")


def split_unit_names(sheet: Sheet, offer: Offer) -> None:
    """Whatever its header, a column of `MR V` gives the series, and one of `MR V 100` the size too."""
    if "series" in sheet.headers:
        return
    if "size" in sheet.headers:
        if header := _mostly(sheet, lambda text: offer.knows("series", text)):
            sheet.rename(header, "series")
    elif header := _mostly(sheet, offer.unit_named):
        units = [offer.unit_named(_text(cell)) or _split(cell) for cell in sheet.column(header)]
        sheet.drop(header)
        _append(sheet, "series", [series for series, _size in units])
        _append(sheet, "size", [size for _series, size in units])


def add_kind(sheet: Sheet) -> None:
    """A brake is named like a motor, so it always needs its kind stated."""
    if "kind" not in sheet.headers:
        rows = [_names(sheet, row) for row in sheet.rows]
        _append(sheet, "kind", [OPTION if row["option"] else MOTOR if row["frame"] else UNIT for row in rows])


def add_family(sheet: Sheet, offer: Offer) -> None:
    """The one family that has the row's unit. Among several, the one that the title or the other rows point to."""
    if "family" in sheet.headers:
        return
    names = [_names(sheet, row) for row in sheet.rows]
    candidates = [offer.families_with(row) for row in names]
    title = header_key(
        " ".join([sheet.name, *(remark.text for remark in sheet.remarks if remark.row and remark.place is None)])
    )
    titled = {
        slug for slug, each in offer.ranges.items() if header_key(slug) in title or header_key(each.name) in title
    }
    certain = {slugs[0] for slugs in candidates if len(slugs) == 1}
    rows, unmatched = [], []
    for row, values, slugs in zip(sheet.rows, names, candidates, strict=True):
        for likely in (titled, {offer.expected}, certain):
            slugs = [slug for slug in slugs if slug in likely] or slugs
        spoilt = next((cell.reason for cell in row.cells if isinstance(cell, Unreadable)), "")
        problem = row.problem or ("" if slugs else spoilt)
        if len(slugs) > 1 and not problem:
            problem = _("The row fits several families: %(slugs)s. Add a column “family”.") % {
                "slugs": ", ".join(slugs)
            }
        if slugs or problem:
            rows.append(SheetRow(row.number, (*row.cells, slugs[0] if slugs else ""), problem))
        else:
            unmatched.append(row_name(row.number, values))
    sheet.headers.append("family")
    sheet.rows = rows
    if used := sorted({str(row.cells[-1]) for row in rows if not row.problem}):
        message = _("No family is named, so the rows were matched to: %(names)s.")
        sheet.omissions.append(message % {"names": ", ".join(offer.ranges[slug].name for slug in used)})
    if unmatched:
        message = _("These rows match no unit, motor or option of any family, so they were skipped: %(rows)s.")
        sheet.omissions.append(message % {"rows": first_of(unmatched)})


def add_series(sheet: Sheet, offer: Offer) -> None:
    """A list of sizes alone is enough where each size is in just one series."""
    if "series" in sheet.headers or "size" not in sheet.headers:
        return
    found = []
    for row, family in zip(sheet.rows, sheet.column("family"), strict=True):
        names, known = _names(sheet, row), offer.ranges.get(offer.slug_of(_text(family)) or "")
        size = known.spelt("size", names["size"]) if known and names["kind"] == UNIT else None
        series = [name for name, other in known.units if other == size] if known else []
        found.append(series[0] if len(series) == 1 else "")
    if any(found):
        _append(sheet, "series", found)


def _mostly(sheet: Sheet, fits: Callable[[str], object]) -> str | None:
    for header in sheet.unknown_headers:
        texts = set(map(_text, sheet.column(header))) - {""}
        if texts and sum(bool(fits(text)) for text in texts) * 2 >= len(texts):
            return header
    return None


def _split(cell: Cell) -> tuple[Cell, Cell]:
    series, _gap, size = _text(cell).rpartition(" ")
    return (cell, "") if not series else (series, size)


def _names(sheet: Sheet, row: SheetRow) -> dict[str, Any]:
    cells = dict(zip(sheet.headers, row.cells, strict=True))
    names = {name: _text(cells.get(name, "")) for name in ("kind", "series", "size", "frame", "poles", "option")}
    poles = int(names["poles"]) if names["poles"].isdecimal() and len(names["poles"]) < 6 else names["poles"] or None
    return {**names, "kind": names["kind"].casefold(), "poles": poles}


def _text(cell: Cell) -> str:
    return "" if isinstance(cell, Unreadable) else text_of(cell)


def _append(sheet: Sheet, header: str, cells: Sequence[Cell]) -> None:
    sheet.headers.append(header)
    sheet.rows = [row._replace(cells=(*row.cells, cell)) for row, cell in zip(sheet.rows, cells, strict=True)]
