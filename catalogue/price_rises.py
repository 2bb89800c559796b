"""Next year's price list: this one, changed by a percentage and rounded by a rule."""

from dataclasses import dataclass
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal

from django.db import transaction
from django.utils.translation import gettext as _

from catalogue import log
from catalogue.importing.columns import columns_of
from catalogue.models import Price, PriceList, RefusedError, Values
from catalogue.sheets import CellError
from catalogue.storage import replace_rows, stored_rows

ROUNDINGS = {"nearest": ROUND_HALF_UP, "up": ROUND_CEILING, "down": ROUND_FLOOR}


@dataclass(frozen=True)
class Rise:
    percent: Decimal
    step: Decimal
    """Every new price is a multiple of it."""
    rounding: str = "nearest"

    def applied(self, price: Decimal) -> Decimal:
        """A free option stays free, and nothing else is rounded away to nothing."""
        steps = (price * (100 + self.percent) / 100 / self.step).to_integral_value(ROUNDINGS[self.rounding])
        return max(steps, Decimal(1)) * self.step if price else price


def raised_rows(original: PriceList, rise: Rise) -> list[Values]:
    """Each with the id of the row that it comes from."""
    if original.example:
        raise RefusedError(_("Example prices cannot be copied into a real list. Export them to use as a template."))
    column = columns_of(Price)["price"]
    try:
        rows = stored_rows(Price, original.pk)
        return [row | {"price": column.read(f"{rise.applied(row['price']):f}", ".")} for row in rows]
    except CellError as error:
        raise RefusedError(str(error)) from None


@transaction.atomic
def raised_copy(original: PriceList, rise: Rise, name: str, valid_from: date, who: str) -> PriceList:
    rows = raised_rows(original, rise)
    draft = PriceList.objects.create(name=name, currency=original.currency, valid_from=valid_from)
    replace_rows(Price, draft, rows)
    details = f"{original} changed by {rise.percent:+f} %, in steps of {rise.step}, rounding {rise.rounding}."
    log.record(who, draft, "started draft", details)
    return draft
