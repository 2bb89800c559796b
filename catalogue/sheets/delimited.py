"""CSV files: their encoding, their delimiter and their records."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from django.utils.translation import gettext as _

from catalogue.sheets.cells import Cell, text_cell
from catalogue.sheets.limits import HEADER_DEPTH, MAX_COLUMNS, SheetError
from catalogue.translation import gettext_lazy

Record = tuple[int, list[Cell]]
"""A filled row's number, as a spreadsheet shows it, and its cells."""

DELIMITERS = ",;\t|"
FORMULA_START = re.compile(r"'*[=+\-@]")
SAVE_AS_UTF8 = gettext_lazy("Save the file as CSV UTF-8 or as XLSX.")
WINDOWS_NOTICE = gettext_lazy("The file is not UTF-8, so it was read as Windows-1252. Check any accents and symbols.")

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# Bytes that Windows-1252 lacks, runs that only another script gives, and UTF-8 pairs in a partly broken file.
_NOT_WESTERN = re.compile(rb"[\x81\x83\x8d\x8f\x90\x9d]|[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]")


def decode(data: bytes) -> tuple[str, str]:
    """The text, and a notice if its encoding had to be assumed."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None) or _bare_utf16(data)
    notice = ""
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        odd = _NOT_WESTERN.search(data)
        if encoding or odd:
            line = data.count(b"\n", 0, error.start) + 1
            raise SheetError(
                _("Line {line} has characters in an unknown encoding. {advice}").format(line=line, advice=SAVE_AS_UTF8)
            ) from None
        text, notice = data.decode("cp1252"), str(WINDOWS_NOTICE)
    if "\x00" in text.rstrip("\x00"):
        raise SheetError(_("This is not a CSV or XLSX file."))
    return text, notice


def _bare_utf16(data: bytes) -> str | None:
    start = data[:200]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > 0.8 * len(high_bytes):
            return encoding
    return None


def find_delimiter(text: str, header_score: Callable[[list[Cell]], int]) -> str:
    """The delimiter that brings out the most known headers."""

    def score(delimiter: str) -> int:
        best = 0
        try:
            for _other, cells in islice(records(start, delimiter, strict=False), HEADER_DEPTH):
                best = max(best, header_score(cells))
        except SheetError:
            pass
        return best

    start = text[:200_000]
    return max(DELIMITERS, key=score)


def records(text: str, delimiter: str, *, strict: bool = True) -> Iterator[Record]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = 0
    try:
        for number, fields in enumerate(reader, 1):
            if not any(fields):
                continue
            if any(fields[MAX_COLUMNS:]):
                raise SheetError(
                    _("Row {number} has more than {max_columns} columns, which is the limit.").format(
                        number=number, max_columns=MAX_COLUMNS
                    )
                )
            cells = [text_cell(_unguarded(field)) if field else "" for field in fields[:MAX_COLUMNS]]
            if any(cells):
                yield number, cells
    except csv.Error as error:
        if "limit" in str(error):
            cause = _(
                "Row {row} has a cell that is far too long, or a quotation mark that is misplaced or never closed."
            )
        else:
            cause = _("Row {row} has a quotation mark that is misplaced or never closed.")
        raise SheetError(cause.format(row=number + 1)) from error


def _unguarded(field: str) -> str:
    """Undo the apostrophe that keeps a spreadsheet from running text as a formula."""
    return field[1:] if field[0] == "'" and FORMULA_START.match(field) else field
