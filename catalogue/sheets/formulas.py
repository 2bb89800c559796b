"""Checks a formula's stored result by working it out again. Only everyday formulas can be, and no figure comes of it:
a cell is read as stored, or not at all.
"""

import math
import operator
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial
from typing import Any, NamedTuple

from openpyxl.utils import column_index_from_string

MOST_STEPS = 2_000_000
"""Tokens and cells for a whole workbook, so that an odd file cannot make this slow."""
LONGEST_TEXT = 1000

Address = tuple[str, int, int]
"""A worksheet's title, a row and a column, from 1."""


class Formula(NamedTuple):
    text: str
    result: object
    in_doubt: bool
    """Such a result stands only if it is confirmed; another falls only if it is refuted."""
    shift: tuple[int, int] = (0, 0)
    """The rows and columns from the cell that a shared formula was written for."""


_CELL = re.compile(r"(\$?)([A-Z]{1,3})(\$?)(\d{1,7})")
_AREA = re.compile(r"(?:(?P<sheet>'(?:[^']|'')+'|[\w.]+)!)?(?P<cells>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)")
_TOKEN = re.compile(rf'"(?:[^"]|"")*"|[A-Z][A-Z0-9.]*\(|{_AREA.pattern}|[\d.]+(?:[eE][-+]?\d+)?|\w+|<>|[<>]=|\S')


def _number(value: Any) -> float:
    return 0.0 if value is None else float(value)


def _text(value: Any) -> str:
    return value[:LONGEST_TEXT] if isinstance(value, str) else "" if value is None else f"{value:.15g}"


def _arithmetic(function: Callable[..., float]) -> Callable[..., float]:
    return lambda *values: function(*map(_number, values))


def _comparison(function: Callable[[Any, Any], bool]) -> Callable[..., bool]:
    def compare(*values: Any) -> bool:
        as_text = any(isinstance(value, str) for value in values)
        return function(*(_text(value).casefold() if as_text else _number(value) for value in values))

    return compare


def _over_areas(function: Callable[[list[float]], float]) -> Callable[..., float]:
    def gather(*values: Any) -> float:
        cells = (cell for value in values for row in (value if isinstance(value, list) else [[value]]) for cell in row)
        return function([cell for cell in cells if isinstance(cell, int | float)])

    return gather


def _round(rounding: str, number: float, digits: float) -> float:
    return float(Decimal(f"{number:.15g}").quantize(Decimal(1).scaleb(-int(digits)), rounding))


def _look_up(key: Any, table: list[list[Any]], column: float, nearest: Any = True) -> Any:
    fits = _comparison(operator.le if nearest else operator.eq)
    return [row for row in table if row[0] is not None and fits(row[0], key)][-1 if nearest else 0][int(column) - 1]


_COMPARISONS = {"=": "eq", "<>": "ne", "<": "lt", ">": "gt", "<=": "le", ">=": "ge"}
_OPERATORS: dict[str, tuple[int, Callable[..., Any]]] = {
    **{sign: (1, _comparison(getattr(operator, name))) for sign, name in _COMPARISONS.items()},
    "&": (2, lambda left, right: _text(left) + _text(right)),
    "+": (3, _arithmetic(operator.add)),
    "-": (3, _arithmetic(operator.sub)),
    "*": (4, _arithmetic(operator.mul)),
    "/": (4, _arithmetic(operator.truediv)),
    "^": (5, _arithmetic(math.pow)),
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "(": lambda value: value,
    "ABS(": _arithmetic(abs),
    "CONCATENATE(": lambda *values: "".join(map(_text, values)),
    "IF(": lambda test, then, otherwise=False: then if test else otherwise,
    "MAX(": _over_areas(max),
    "MIN(": _over_areas(min),
    "PI(": lambda: math.pi,
    "POWER(": _arithmetic(math.pow),
    "PRODUCT(": _over_areas(math.prod),
    "ROUND(": _arithmetic(partial(_round, ROUND_HALF_UP)),
    "ROUNDDOWN(": _arithmetic(partial(_round, ROUND_DOWN)),
    "ROUNDUP(": _arithmetic(partial(_round, ROUND_UP)),
    "SQRT(": _arithmetic(math.sqrt),
    "SUM(": _over_areas(sum),
    "VLOOKUP(": _look_up,
}


class Checker:
    def __init__(self, formulas: Mapping[Address, Formula], stored: Callable[[Address], object]) -> None:
        """`stored` gives any other cell's value, None if it is empty, and raises `LookupError` if it is not known."""
        self._formulas, self._stored = formulas, stored
        self._verdicts: dict[Address, bool] = {}
        self._steps = 0

    def holds(self, address: Address) -> bool:
        if address not in self._verdicts:
            formula = self._formulas[address]
            self._verdicts[address] = not formula.in_doubt
            with suppress(ArithmeticError, LookupError, RecursionError, TypeError, ValueError):
                tokens = [found[0] for found in _TOKEN.finditer(formula.text[:LONGEST_TEXT])]
                self._spend(len(tokens))
                tokens = ["", *reversed(tokens)]
                value = self._expression(tokens, address)
                if tokens == [""] and len(formula.text) <= LONGEST_TEXT:
                    self._verdicts[address] = _agree(value, formula.result)
        return self._verdicts[address]

    def _expression(self, tokens: list[str], at: Address, above: int = 0) -> Any:
        value = self._operand(tokens, at)
        while tokens[-1] in _OPERATORS and _OPERATORS[tokens[-1]][0] > above:
            rank, operate = _OPERATORS[tokens.pop()]
            value = operate(value, self._expression(tokens, at, rank))
        return value

    def _operand(self, tokens: list[str], at: Address) -> Any:
        token = tokens.pop()
        value: Any
        if token in ("+", "-"):
            return _number(self._operand(tokens, at)) * (-1 if token == "-" else 1)
        if token in _FUNCTIONS:
            arguments = []
            while tokens[-1] != ")":
                arguments.append(self._expression(tokens, at))
                if tokens[-1] == ",":
                    tokens.pop()
            tokens.pop()
            value = _FUNCTIONS[token](*arguments)
        elif area := _AREA.fullmatch(token):
            value = self._area(area, at)
        elif token.startswith('"'):
            value = token[1:-1].replace('""', '"')
        else:
            value = token == "TRUE" if token in ("TRUE", "FALSE") else float(token)
        if tokens[-1] == "%":
            tokens.pop()
            return _number(value) / 100
        return value

    def _area(self, area: re.Match[str], at: Address) -> Any:
        """One cell's value, or rows of them."""
        sheet = area["sheet"].strip("'").replace("''", "'") if area["sheet"] else at[0]
        down, across = self._formulas[at].shift
        corners = [
            (int(row) + down * (not fixed_row), column_index_from_string(column) + across * (not fixed_column))
            for fixed_column, column, fixed_row, row in _CELL.findall(area["cells"])
        ]
        rows, columns = (range(min(ends), max(ends) + 1) for ends in zip(*corners, strict=True))
        self._spend(len(rows) * len(columns))
        values = [[self._value((sheet, row, column)) for column in columns] for row in rows]
        return values if corners[1:] else values[0][0]

    def _value(self, address: Address) -> object:
        if address not in self._formulas:
            return self._stored(address)
        if not self.holds(address):
            raise LookupError(address)
        return self._formulas[address].result

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MOST_STEPS:
            raise OverflowError


def _agree(value: Any, result: Any) -> bool:
    if isinstance(value, str) or isinstance(result, str):
        return _text(value) == _text(result)
    # Programs often store a result to a few decimals.
    return math.isclose(_number(value), result, rel_tol=1e-4, abs_tol=1e-9)
