"""A CSV file or a worksheet as rows of cells, before anything is known of its headers."""

from dataclasses import dataclass, field

from catalogue.sheets.delimited import Record


@dataclass
class Grid:
    title: str
    records: list[Record] = field(default_factory=list)
    """The filled rows, hidden ones too."""
    hidden: bool = False
    """A hidden worksheet is not read, so it has no records."""
    hidden_rows: set[int] = field(default_factory=set)
    """By number. A filter hides rows in the same way."""
    hidden_columns: set[int] = field(default_factory=set)
    """By place, from 0."""
    spans: dict[int, list[range]] = field(default_factory=dict)
    """By row number, the places of the cells that are merged side by side."""
