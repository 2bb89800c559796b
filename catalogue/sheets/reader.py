"""From a file's bytes to rows under known headers."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import PurePath

from django.utils.translation import gettext as _

from catalogue.messages import Message
from catalogue.sheets.blocks import tables_in
from catalogue.sheets.cells import header_key
from catalogue.sheets.delimited import decode, find_delimiter, records
from catalogue.sheets.grids import Grid
from catalogue.sheets.headers import Headers
from catalogue.sheets.limits import HEADER_DEPTH, MAX_ROWS, SheetError, check_size, too_many_rows
from catalogue.sheets.remarks import MOST_REMARKS, Remark, texts_in
from catalogue.sheets.sheet import Sheet, SheetRow
from catalogue.sheets.workbook import read_grids

__all__ = ["Sheet", "SheetRow", "header_key", "read_sheets"]

_OLD_OR_ENCRYPTED_EXCEL = b"\xd0\xcf\x11\xe0"


def read_sheets(
    file_name: str,
    data: bytes,
    known_headers: Iterable[str],
    max_rows: int = MAX_ROWS,
    *,
    is_header: Callable[[str], bool] | None = None,
    unit_rows: bool = False,
    prepare: Callable[[Grid], Grid] = lambda grid: grid,
) -> list[Sheet]:
    """A sheet for each header in a CSV file or a workbook's visible worksheets. Raises `SheetError`.

    `is_header` tells further text that names a column; it stays an unknown header, for the caller to read.
    With `unit_rows`, rows of units go into `Sheet.units`, which the caller must then heed.
    `prepare` may rewrite each grid before its headers are looked for.
    """
    check_size(len(data))
    headers = Headers(known_headers, is_header)
    if data.startswith(_OLD_OR_ENCRYPTED_EXCEL):
        raise SheetError(_("This is an old XLS workbook, or one with a password. Save it as a plain XLSX or CSV file."))
    sheets: list[Sheet] = []
    hidden = ""
    if data.startswith(b"PK\x03\x04"):
        grids = read_grids(data, max_rows)
        if titles := [f"“{grid.title}”" for grid in grids if grid.hidden]:
            hidden = Message("Hidden sheets were skipped: {titles}.", titles=", ".join(titles[:20]))
        notes: list[Remark] = []
        for grid in grids:
            if not grid.hidden:
                new_sheet = partial(
                    Sheet, _("{file_name}, sheet {title}").format(file_name=file_name, title=grid.title), grid.title
                )
                sheets += (tables := tables_in(prepare(grid), headers, new_sheet, unit_rows))
                if len(grids) > 1 and all(headers.score([*table.headers]) < 2 for table in tables):
                    notes += islice(_notes_on(grid), MOST_REMARKS - len(notes))
        for sheet in sheets:
            sheet.remarks += notes
    else:
        text, notice = decode(data)
        delimiter = find_delimiter(text, headers.score)
        _check_row_count(text, delimiter, max_rows)
        grid = Grid(PurePath(file_name).stem, list(records(text, delimiter)))
        if not grid.records:
            raise SheetError(_("The file is empty."))
        new_sheet = partial(Sheet, file_name, grid.title, delimiter=delimiter, notice=notice)
        sheets += tables_in(prepare(grid), headers, new_sheet, unit_rows)
    if not any(sheet.headers for sheet in sheets):
        examples = ", ".join(islice(headers.known.values(), 3))
        cause = _("No header row was found. A row near the top must name the columns, such as {examples}.").format(
            examples=examples
        )
        raise SheetError(f"{cause} {hidden}".strip())
    if sum(len(sheet.rows) for sheet in sheets) > max_rows:
        raise too_many_rows(max_rows)
    if hidden:
        sheets[0].omissions.append(hidden)
    return sheets


def _notes_on(grid: Grid) -> Iterator[Remark]:
    """A cover or a sheet of terms may hold for the tables on the others. A row is read as one sentence."""
    source = Message("The sheet “{title}”", title=grid.title)
    for record in grid.records:
        yield Remark(" ".join(text for _number, text in texts_in([record])), source, elsewhere=True)


def _check_row_count(text: str, delimiter: str, max_rows: int) -> None:
    """Refuse an oversized file without holding its rows."""
    limit = max_rows + HEADER_DEPTH
    if max(text.count("\n"), text.count("\r")) > limit and next(islice(records(text, delimiter), limit, None), None):
        raise too_many_rows(max_rows)
