"""The rows of a price sheet, and what staff should know of them before they are stored."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from django.utils.translation import gettext as _

from catalogue.importing.columns import columns_of
from catalogue.importing.prices.amounts import is_on_request, read_amount
from catalogue.importing.prices.matrix import MatrixSheet
from catalogue.importing.rows import Faults, RowReader
from catalogue.importing.target import Target
from catalogue.models import Line, Values
from catalogue.models.prices import UNIT
from catalogue.sheets import Cell, Sheet

MOST_NAMED = 50
MOST_ROUNDINGS_SHOWN = 5


class PriceReader(RowReader):
    """A row that is on request has the price None, so that in an update it takes the place of the old price."""

    def __init__(self, sheet: Sheet, model: type[Line], target: Target, to_update: list[Values]) -> None:
        super().__init__(sheet, model, target, to_update)
        assert target.pricing
        self._currency, self._offer = target.pricing.currency, target.pricing.offer
        self._mark = sheet.decimal_mark(["price"])
        self._across = sheet.across if isinstance(sheet, MatrixSheet) else ""
        if "price" in self._readers:
            self._readers["price"] = self._price
        self._rounded: list[str] = []
        self._on_request: list[str] = []
        self._unmatched: list[str] = []

    def read(self, cells: Sequence[Cell]) -> tuple[Values, Faults]:
        values, faults = super().read(cells)
        return values, [(values[self._across] if self._across else header, message) for header, message in faults]

    def accepted(self, number: int, values: Values) -> None:
        if values["price"] is None:
            self._on_request.append(row_name(number, values))
        elif not self._offer.ranges[values["family"]].has(values):
            self._unmatched.append(row_name(number, values))

    def remarks(self) -> Iterator[str]:
        if self._unmatched:
            message = _("These rows match no unit, motor or option of their family, so they price nothing: %(rows)s.")
            yield message % {"rows": first_of(self._unmatched)}
        if self._on_request:
            yield _("These rows are on request, so they get no price: %(rows)s.") % {"rows": first_of(self._on_request)}
        if self._rounded:
            message = _("Prices were rounded as the file shows them, or else as the currency is paid: %(examples)s.")
            yield message % {"examples": first_of(self._rounded, MOST_ROUNDINGS_SHOWN)}

    def _price(self, cell: Cell) -> Decimal | None:
        if cell == "" or is_on_request(cell):
            return None
        price, exact = read_amount(cell, self._currency, self._mark)
        if price != exact:
            self._rounded.append(f"{exact} → {price}")
        return columns_of(self._model)["price"].read(str(price), ".")

    def _faults(self, values: Values) -> Iterator[tuple[str, str]]:
        return super()._faults(values | {"price": Decimal(1)} if values["price"] is None else values)

    def _spell(self, family: str, name: str, text: str) -> str:
        if name == "family":
            known = self._offer.slug_of(text)
        else:
            known = self._offer.ranges[family].spelt(name, text) if family in self._offer.ranges else None
        if known and known != text:
            self.repairs.append(f"{name} “{text}” as “{known}”")
        return known or super()._spell(family, name, text)


def drop_unpriced(rows: list[Values]) -> list[Values]:
    return [row for row in rows if row["price"] is not None]


def row_name(number: int, values: Values) -> str:
    kind = "" if values["kind"] == UNIT else values["kind"]
    parts = (kind, *(values[name] for name in ("option", "series", "size", "frame", "poles")))
    return _("row %(row)s (%(name)s)") % {"row": number, "name": " ".join(str(part)[:30] for part in parts if part)}


def first_of(names: list[str], most: int = MOST_NAMED) -> str:
    named = ", ".join(names[:most])
    return _("%(names)s and %(count)s more") % {"names": named, "count": len(names) - most} if names[most:] else named
