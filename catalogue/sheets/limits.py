from django.utils.translation import gettext as _

MEGABYTE = 1024 * 1024
MAX_BYTES = 10 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_ROWS = 100_000
MAX_COLUMNS = 200
MAX_SHEETS = 100
MAX_TABLES = 500
"""On one worksheet, each under a header or a row of units of its own."""
HEADER_DEPTH = 30
"""The header is looked for in this many filled rows."""


class SheetError(ValueError):
    """The file as a whole cannot be read. The message names the cause and, where there is one, the way out."""


def check_size(byte_count: int) -> None:
    """Call it with a file's size before reading the file into memory."""
    if byte_count > MAX_BYTES:
        raise SheetError(
            _("The file is larger than {most} MB. Split it into smaller files.").format(most=MAX_BYTES // MEGABYTE)
        )


def too_many_rows(max_rows: int) -> SheetError:
    return SheetError(_("There are more than {max_rows:,} rows, which is the limit.").format(max_rows=max_rows))
