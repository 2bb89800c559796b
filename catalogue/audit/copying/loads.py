"""Radial loads, thermal powers and shaft constants must suit the torque of their size, and each other."""

from collections.abc import Container, Iterable, Iterator
from math import inf
from statistics import median
from typing import NamedTuple

from catalogue.audit.copying.columns import RADIALS, THERMAL
from catalogue.audit.copying.doubts import CHECK_FIGURE, TABLES, WHOLE, Doubt, Doubts
from catalogue.audit.copying.rows import over, plausible
from catalogue.audit.findings import Severity
from catalogue.audit.measures import Scale
from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import Catalogue, Gearmotor, Rating, Row, grouped


class _Kind(NamedTuple):
    """A figure over its size's torque to `power` varies little between sizes and makers."""

    usual: tuple[float, float]
    most: float
    spread: tuple[float, float] = (3, 6)
    """How far from the other sizes gives a warning, and an error."""
    power: float = 2 / 3


_KINDS = {
    "output": _Kind((45, 600), 1100),
    "hollow": _Kind((30, 600), 1100, (4, 6)),
    "input": _Kind((25, 550), inf, (4, inf)),
    "thrust": _Kind((8, 600), 2000),
    "thermal": _Kind((0.018, 0.6), 6, (3.5, 7)),
    "length": _Kind((6, 70), 140, (2.5, 5), 1 / 3),
}
_SHAFTS = {"input_radial": "input", "output_radial": "output", "output_radial_hollow": "hollow"}
_LOADS = {shaft: RADIALS[column] for column, shaft in _SHAFTS.items()}
_CAPS = {
    "input": Message("The input shaft's highest radial load"),
    "output": Message("The output shaft's highest radial load"),
    "hollow": Message("The hollow shaft's highest radial load"),
}
_CONSTANTS = {
    "input": Message("The input shaft's constant a"),
    "output": Message("The output shaft's constant a"),
    "hollow": Message("The hollow shaft's constant a"),
}

_ALL_HIGH = Wording("{what} is too high for the rated torque in most sizes. Check its unit, and that of the torques.")
_ALL_LOW = Wording("{what} is too low for the rated torque in most sizes. Check its unit, and that of the torques.")
_LIKEWISE = Wording("The same goes for: {columns}.")
_APART = Wording("{what} is {times:.2g} times what the other sizes suggest for this size's torque.")
_CHECK_SIZE = Message("Check the decimal point and the unit, here and in this size's ratings.")
_CAP = Wording("{what} is {cap:g N}, but this size's ratings go up to {top:g N}.")
_SWAPPED = Wording("{what} is above the solid output shaft's in most rows. Check both columns' headings and units.")
_REACH = Wording("a − b is {reach:g mm}, where half the shaft's length is {half:g mm}. Check a, b and the length.")


class _Cell(NamedTuple):
    kind: str
    what: str
    size: str
    row: Row
    value: float


def check(catalogue: Catalogue, doubted: Container[Row]) -> Doubts:
    loads = [cell for cell in _loads(catalogue) if cell.row not in doubted]
    shafts, swapped = list(_shafts(catalogue)), list(_swapped(catalogue))
    wrong = {doubt.row for doubt in shafts}
    others = [cell for cell in _others(catalogue) if cell.row not in wrong]
    sized = [*_loads_by_size(catalogue, loads, doubted), *_magnitudes(catalogue, others, doubted)]
    if any(doubt.severity == "error" and doubt.column == WHOLE for doubt in sized):
        swapped = []
    elif swapped:
        sized = [doubt for doubt in sized if not isinstance(doubt.row, Rating | Gearmotor)]
    yield from (*shafts, *swapped, *_one_for_all_columns(sized))
    if not swapped and not any(doubt.column == WHOLE for doubt in sized):
        wrong = {doubt.row for doubt in sized}
        yield from _caps(catalogue, [cell for cell in loads if cell.row not in wrong], wrong)


def _one_for_all_columns(doubts: list[Doubt]) -> Doubts:
    """Columns that are all off the same way share a unit, or it is the torques that are off."""
    columns = sorted((doubt for doubt in doubts if doubt.column == WHOLE), key=lambda d: d.severity != "error")
    for first, *rest in grouped(columns, lambda doubt: doubt.message == _ALL_HIGH(doubt.hint)).values():
        more = dict.fromkeys(doubt.hint for doubt in rest if doubt.hint != first.hint)
        yield first._replace(hint=_LIKEWISE(joined("; ", *more)) if more else "")
    yield from (doubt for doubt in doubts if doubt.column != WHOLE and not (columns and doubt.rule == "maximum"))


def _loads(catalogue: Catalogue) -> Iterator[_Cell]:
    for table in (catalogue.ratings, catalogue.gearmotors):
        for column, shaft in _SHAFTS.items():
            yield from (_Cell(shaft, _LOADS[shaft], r.size, r, v) for r in table if (v := getattr(r, column, None)))
    yield from (_Cell(row.shaft, _LOADS[row.shaft], row.size, row, row.radial) for row in catalogue.shaft_loads)


def _others(catalogue: Catalogue) -> Iterator[_Cell]:
    yield from (_Cell("thermal", THERMAL, row.size, row, row.power_kw) for row in catalogue.thermal if row.power_kw)
    for factor in catalogue.factors:
        if factor.table == "output_thrust_n":
            yield _Cell("thrust", Message("The thrust"), factor.key, factor, factor.value)
    for shaft in catalogue.shafts:
        for size in shaft.sizes:
            if shaft.max_radial:
                yield _Cell(shaft.shaft, _CAPS[shaft.shaft], size, shaft, shaft.max_radial)
            if shaft.a_mm:
                yield _Cell("length", _CONSTANTS[shaft.shaft], size, shaft, shaft.a_mm)


def _loads_by_size(catalogue: Catalogue, cells: list[_Cell], doubted: Container[Row]) -> Doubts:
    """A gearmotor has its reducer's bearings, and those are the better yardstick where their loads are printed."""
    rated = grouped((cell for cell in cells if isinstance(cell.row, Rating)), lambda cell: (cell.kind, cell.size))
    tops = {key: max(cell.value for cell in same) for key, same in rated.items()}
    alone = []
    for cell in cells:
        if not (isinstance(cell.row, Gearmotor) and (top := tops.get((cell.kind, cell.size)))):
            alone.append(cell)
        elif cell.value > 2 * top:
            severity: Severity = "error" if cell.value > 5 * top else "warning"
            yield Doubt(severity, "maximum", cell.row, _CAP(cell.what, cell.value, top), cell.what, CHECK_FIGURE)
    yield from _magnitudes(catalogue, alone, doubted)


def _magnitudes(catalogue: Catalogue, cells: Iterable[_Cell], doubted: Container[Row]) -> Doubts:
    """Torque grows with the cube of a unit's length, but bearing loads and cooling with the square."""
    scale = Scale(catalogue)
    unsure = {unit.size for table in (catalogue.ratings, catalogue.gearmotors) for unit in table if unit in doubted}
    for (_, name, what), column in grouped(cells, lambda cell: (TABLES[type(cell.row)], cell.kind, cell.what)).items():
        kind, indices = _KINDS[name], {}
        for size, of_size in grouped(column, lambda cell: cell.size).items():
            if torque := scale.input_torque("", size) if name == "input" else scale.torque.get(size):
                top = max(of_size, key=lambda cell: cell.value)
                indices[top] = top.value / torque**kind.power
        if not indices:
            continue
        middle, first = median(indices.values()), next(iter(indices)).row
        if not kind.usual[0] <= middle <= kind.usual[1]:
            severity: Severity = "error" if middle > kind.most else "warning"
            yield Doubt(
                severity, "magnitude", first, (_ALL_HIGH if middle > kind.usual[1] else _ALL_LOW)(what), WHOLE, what
            )
            continue
        for cell, index in indices.items() if len(indices) > 1 else ():
            # Among few sizes, a wrong one would pull the median its own way.
            others = (other for peer, other in indices.items() if peer is not cell)
            times = index / (middle if len(indices) > 8 else median(others))
            if times > kind.spread[0] or (1 / times > kind.spread[0] and len(indices) > 2 and cell.size not in unsure):
                severity = "error" if times > kind.spread[1] and index > kind.usual[1] else "warning"
                yield Doubt(severity, "magnitude", cell.row, _APART(what, times), what, _CHECK_SIZE)


def _shafts(catalogue: Catalogue) -> Doubts:
    lengths = {(s.shaft, size): s.length_mm for s in catalogue.shafts if s.shaft != "hollow" for size in s.sizes}
    for row in catalogue.shafts:
        slender = over(row.length_mm, row.diameter_mm)
        longest = 9 if row.shaft == "hollow" else 5
        yield from plausible("shaft", row, Message("Length over diameter"), slender, (0.5, longest), (0.3, 2 * longest))
        yield from plausible("shaft", row, Message("a over b"), over(row.a_mm, row.b_mm), (1, 3.5), (1, 8))
        length = row.length_mm or next((lengths.get((row.shaft, size)) for size in row.sizes), None)
        if row.a_mm and row.b_mm and length and row.a_mm - row.b_mm > 0.75 * length:
            yield Doubt("warning", "shaft", row, _REACH(row.a_mm - row.b_mm, length / 2))


def _swapped(catalogue: Catalogue) -> Doubts:
    """Where a unit reduces speed much, its input shaft is the weaker by far."""
    for table in (catalogue.ratings, catalogue.gearmotors):
        for column, likely, possible in (("input_radial", 1, 2.5), ("output_radial_hollow", 1.5, inf)):
            shares = {r: s for r in table if r.ratio > 5 and (s := over(getattr(r, column, None), r.output_radial))}
            if shares and (share := median(shares.values())) > likely:
                severity: Severity = "error" if share > possible else "warning"
                yield Doubt(severity, "swapped", next(iter(shares)), _SWAPPED(RADIALS[column]), RADIALS[column])


def _caps(catalogue: Catalogue, loads: list[_Cell], doubted: Container[Row]) -> Doubts:
    by_shaft = grouped(loads, lambda cell: (cell.kind, cell.size))
    for row in catalogue.shafts:
        values = [cell.value for size in row.sizes for cell in by_shaft.get((row.shaft, size), ())]
        if row.max_radial and values and row not in doubted and not 1 / 2 < row.max_radial / max(values) < 5:
            message = _CAP(_CAPS[row.shaft], row.max_radial, max(values))
            yield Doubt("warning", "maximum", row, message, _CAPS[row.shaft], CHECK_FIGURE)
