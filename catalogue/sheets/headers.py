"""Which rows name the columns."""

from collections.abc import Callable, Iterable, Sequence

from catalogue.sheets.cells import Cell, header_key, is_figure
from catalogue.sheets.delimited import Record
from catalogue.sheets.limits import HEADER_DEPTH


class Headers:
    def __init__(self, known: Iterable[str], is_header: Callable[[str], bool] | None = None) -> None:
        self.known = {header_key(header): header for header in known}
        self._is_header = is_header or (lambda _: False)

    def score(self, cells: list[Cell]) -> int:
        texts = {header_key(cell): cell for cell in cells if isinstance(cell, str) and cell}
        return sum(key in self.known or self._is_header(text) for key, text in texts.items())

    def first_in(self, records: Sequence[Record]) -> int | None:
        """The place of the first header: the fullest near the top, unless a smaller table stands above that."""
        scores = [self.score(cells) for _, cells in records[:HEADER_DEPTH]]
        if not any(scores):
            return None
        best = scores.index(max(scores))
        for place in range(best):
            under = (cells for _, cells in records[place + 1 : min(best, place + 3)])
            if self.starts_a_table(records[place][1], records[best][1]) and any(map(has_figures, under)):
                return place
        return best

    def starts_a_table(self, cells: list[Cell], header: list[Cell]) -> bool:
        """Whether a row is a header too: mostly names of columns, or `header` with some of its names changed."""
        if has_figures(cells):
            return cells == header
        score, filled = self.score(cells), sum(cell != "" for cell in cells)
        if score >= 2 and score * 2 > filled:
            return True
        repeated = [cell for cell, above in zip(cells, header, strict=False) if _same(cell, above)]
        return cells == header or (filled >= 2 and self.score(repeated) > 0)


def has_figures(cells: Iterable[Cell]) -> bool:
    return any(map(is_figure, cells))


def _same(cell: Cell, other: Cell) -> bool:
    return isinstance(cell, str) and isinstance(other, str) and cell.casefold() == other.casefold()
