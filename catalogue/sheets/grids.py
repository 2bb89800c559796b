"""A CSV file or a worksheet as rows of cells, before anything is known of its headers."""

from dataclasses import dataclass, field

from catalogue.sheets.delimited import Record
from catalogue.sheets.remarks import Remark


@dataclass
class Grid:
    title: str
    records: list[Record] = field(default_factory=list)
    """The filled rows, hidden ones too."""
    hidden: bool = False
    """A hidden worksheet is not read, so it has no records."""
    hidden_rows: set[int] = field(default_factory=set)
    """By number. A filter hides rows in the same way."""
    struck_rows: set[int] = field(default_factory=set)
    """Rows of figures that are struck out. They count among the hidden ones."""
    summing_rows: set[int] = field(default_factory=set)
    """Rows with a formula that adds up a column."""
    annotations: list[Remark] = field(default_factory=list)
    hidden_columns: set[int] = field(default_factory=set)
    """By place, from 0."""
    spans: dict[int, list[range]] = field(default_factory=dict)
    """By row number, the places of the cells that are merged side by side."""
