"""Rows that add up other rows."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import accumulate

from catalogue.numbers import NumberError, read_decimal
from catalogue.sheets.cells import UNCALCULATED_SUM, Cell, Labelled, is_figure
from catalogue.sheets.delimited import Record

LONGEST_LABEL, MOST_WORDS_OF_A_LABEL = 50, 3
MOST_CANDIDATES, MOST_FIGURES = 200, 10
"""Adding up is tried for this many rows of a table and figures of a row, so that an odd file cannot make it slow."""

_WORDS = (
    "totals? (?:sub|grand|sous)-?totals? totale totali subtotale totaux totales (?:sub)?totaal totalt sum sums summa"
    " (?:zwischen|gesamt|end)?summe (?:ins)?gesamt (?:gesamt|teil)?ergebnis somma somme suma soma razem celkem toplam"
    " yhteensa итого всего 合计 合計 总计 小计 σ ∑ average mittelwert durchschnitt moyenne"
)
_WORD = f"(?:{'|'.join(_WORDS.split())})"
_ONLY_THE_WORD = re.compile(rf"\W*(?:(?:sub|grand|sous|gran)\W)?{_WORD}(?: (?:general|generale|complessivo))?\W*")
_WITH_THE_WORD = re.compile(rf"(?<!\w){_WORD}(?!\w)|^gesamt")
_NUMBER = re.compile(r"[-+]?[\d.,'’ \u00a0\u202f]*\d")


@lru_cache(maxsize=4096)
def speaks_of_a_total(text: str) -> bool:
    return len(text) <= LONGEST_LABEL and bool(_WITH_THE_WORD.search(_folded(text)))


def is_word_for_total(text: str) -> bool:
    return len(text) <= LONGEST_LABEL and bool(_ONLY_THE_WORD.fullmatch(_folded(text)))


def total_rows(body: Sequence[Record], hidden: Collection[int], summing: Collection[int] = ()) -> set[int]:
    """The numbers of the rows of totals.

    "Total" as a row's only text is enough. "Total line 1" may be a machine, and a row without text may be a drive
    without a tag, so each of their figures must also be the sum of the rows above. So must those of a row with a
    formula for a sum, which may be a drive for several loads. A short label needs only half: a speed is no sum.
    """
    totals: set[int] = set()
    tried, after_text = 0, False
    for place, (number, cells) in enumerate(body):
        texts = [cell for cell in cells if isinstance(cell, str) and cell and not is_figure(cell)]
        labelled = len(texts) <= 2 and any(map(speaks_of_a_total, texts))
        if labelled and (all(map(is_word_for_total, texts)) or any(cell is UNCALCULATED_SUM for cell in cells)):
            totals.add(number)
        elif (
            labelled or number in summing or (after_text and not texts and sum(map(is_figure, cells)) > 1)
        ) and tried < MOST_CANDIDATES:
            tried += 1
            above = [record for record in body[max(0, place - 1000) : place] if record[0] not in totals]
            shown = [record for record in above if record[0] not in hidden]
            runs = (above, shown) if len(shown) < len(above) else (above,)
            places = [place for place, cell in enumerate(cells) if _number(cell, ".")][:MOST_FIGURES]
            if any(_adds_up(cells, places, run, 1 if labelled and totals else 2) for run in runs):
                totals.add(number)
            elif labelled and len(" ".join(texts).split()) <= MOST_WORDS_OF_A_LABEL:
                sums = sum(any(_adds_up(cells, [place], run, 2) for run in runs) for place in places)
                if sums and sums * 2 >= len(places):
                    totals.add(number)
        after_text = bool(texts)
    return totals


def _adds_up(cells: list[Cell], places: list[int], above: list[Record], fewest: int) -> bool:
    """Whether one run of rows, ending just above, gives the figure at each of the places."""
    for mark in ".,":
        lengths = set(range(fewest, len(above) + 1))
        for place in places:
            if not lengths:
                break
            run = reversed(above[-max(lengths) :])
            total = _number(cells[place], mark)
            sums = accumulate(_number(row[place], mark) if place < len(row) else 0 for _, row in run)
            lengths &= {length for length, found in enumerate(sums, 1) if abs(found - total) <= abs(total) * 1e-3}
        if lengths and places:
            return True
    return False


@lru_cache(maxsize=4096, typed=True)
def _number(cell: Cell, mark: str) -> float:
    if isinstance(cell, Labelled):
        return cell.number
    if isinstance(cell, str):
        try:
            return float(read_decimal(found[0], mark)) if is_figure(cell) and (found := _NUMBER.search(cell)) else 0
        except NumberError:
            return 0
    return cell if isinstance(cell, float) else 0


def _folded(text: str) -> str:
    return "".join(
        letter for letter in unicodedata.normalize("NFD", text.casefold()) if not unicodedata.combining(letter)
    )
