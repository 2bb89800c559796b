"""The columns of a drive list, and the headers that name them."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from django.utils.translation import ngettext

from catalogue.hints import keeps_unit, nearest_name, unit_warning
from catalogue.messages import Message
from catalogue.numbers import NumberError
from catalogue.sheets import SheetError, header_key
from catalogue.translation import gettext_lazy
from catalogue.unit_names import bare_unit, unit_named
from configurator.inputs.field_types import Choice, Field, Number, Text
from configurator.inputs.fields import FIELDS
from configurator.inputs.quantities import METRIC, SYSTEMS, US
from configurator.inputs.typed_units import read_quantity

TAG = Text("tag", "Tag", 60, help=gettext_lazy("Your own name for the drive."))
QUANTITY = Number("quantity", "Quantity", highest=9999, lowest=1, help=gettext_lazy("Empty is 1."))
COLUMN_FIELDS: dict[str, Field] = {TAG.name: TAG, QUANTITY.name: QUANTITY, **FIELDS}
MOST_UNKNOWN_NAMED = 10
_BEFORE_A_UNIT = re.compile(r"[\s_,:(\[/]")
_A_SIGN = re.compile(r"[%\"″'′$€£]")
_ACCEPTED = {
    "flag": "yes, no",
    "cycle": gettext_lazy("time:speed:torque, with | between phases"),
    "slugs": gettext_lazy("Family names as in the catalogue pages' addresses, with | between them"),
}


@dataclass(frozen=True)
class Column:
    field: Field
    system: str | None
    """The units of its bare numbers; None where the header does not say."""
    unit: str = ""
    """Set where they are in neither system's usual unit, such as daN·m."""

    @property
    def unit_of_bare_numbers(self) -> str:
        usual = self.field.quantity.symbol(self.system or METRIC) if isinstance(self.field, Number) else ""
        return self.unit or usual


def unit_for(field: Field, text: str) -> str | None:
    """The symbol of the unit that the text names, if the field can be read in it."""
    if not isinstance(field, Number):
        return None
    unit = unit_named(text) or bare_unit(text)
    if field is QUANTITY:
        return "" if unit == "pcs" else None
    if unit and unit in (field.quantity.metric, field.quantity.us):
        return unit
    if not unit[:1].isalpha():
        return None
    try:
        one = read_quantity(f"1 {unit}", field.quantity)
    except NumberError:
        # "in lbf" reads as a torque first.
        return unit_for(field, rest) if (rest := bare_unit(text).removeprefix("in ")) != bare_unit(text) else None
    usual = {
        1.0: field.quantity.metric,
        round(field.quantity.from_us(1), 3): field.quantity.us or field.quantity.metric,
    }
    return usual.get(round(one, 3), unit)


def in_unit(field: Field, unit: str) -> Column:
    for system in (METRIC, US):
        if (column := Column(field, system)).unit_of_bare_numbers == unit:
            return column
    return Column(field, METRIC, unit)


def header_in(field: Field, system: str) -> str:
    """The field's label with its unit, such as `Output torque (lbf·ft)`."""
    unit = field.quantity.symbol(system) if isinstance(field, Number) else ""
    return f"{field.label} ({unit})" if unit else field.label


def accepted_values(field: Field) -> str:
    if isinstance(field, Choice):
        return ", ".join(field.text(value) for value, _ in field.choices)
    return _ACCEPTED.get(field.kind, "")


def depends_on_units(field: Field) -> bool:
    return field.kind == "cycle" or (isinstance(field, Number) and bool(field.quantity.us))


def _columns_by_header() -> dict[str, Column]:
    fields = COLUMN_FIELDS.values()
    spellings = [
        *((field.name, Column(field, METRIC)) for field in fields),
        *((field.label, Column(field, None if depends_on_units(field) else METRIC)) for field in fields),
        *((header_in(field, system), Column(field, system)) for system in SYSTEMS for field in fields),
        ("qty", Column(QUANTITY, METRIC)),
    ]
    first: dict[str, tuple[str, Column]] = {}
    for header, column in spellings:
        first.setdefault(header_key(header), (header, column))
    return dict(first.values())


COLUMNS = _columns_by_header()


def _stems() -> dict[str, Field]:
    """Each number's label, and its name without the unit."""
    numbers = [field for field in COLUMN_FIELDS.values() if isinstance(field, Number)]
    names = {field.name.rpartition("_")[0]: field for field in numbers if unit_named(field.name.rpartition("_")[2])}
    return {header_key(stem): field for stem, field in (names | {field.label: field for field in numbers}).items()}


_STEMS = _stems()
_BY_KEY = {header_key(header): column for header, column in COLUMNS.items()}
_UNITS = {header: column.unit_of_bare_numbers if column.system else "" for header, column in COLUMNS.items()}


@lru_cache(maxsize=1024)
def _field_and_unit(header: str) -> tuple[Field, str] | None:
    """`Output torque (daNm)` and `output_torque_danm`, in their two parts."""
    for gap in reversed(list(_BEFORE_A_UNIT.finditer(header[:80]))):
        rest = header[gap.start() :]
        is_unit = unit_named(rest) or rest.strip()[:1] in ("(", "[")
        if is_unit and (field := _STEMS.get(header_key(header[: gap.start()]))):
            return field, bare_unit(rest)
    return None


def is_header(text: str) -> bool:
    return header_key(text) in _BY_KEY or _field_and_unit(text) is not None


def _column_named(header: str) -> Column | None:
    known = _BY_KEY.get(header_key(header))
    # A key has no signs, so `Output pitch diameter (")` would pass for the label alone.
    if (known and not _A_SIGN.search(header)) or not (parts := _field_and_unit(header)):
        return known
    field, text = parts
    if (unit := unit_for(field, text)) is None:
        raise SheetError(
            Message(
                "The header “{header}” names “{unit}”, which is not a unit that this column can be read in.",
                header=header[:60],
                unit=text[:40],
            )
        )
    return in_unit(field, unit)


def columns_named(headers: list[str], hidden: Collection[str] = ()) -> list[Column]:
    """Raises `SheetError` for an unknown or repeated column: either could drop a load unseen."""
    columns = [_column_named(header) for header in headers]
    if unknown := [header for header, column in zip(headers, columns, strict=True) if column is None]:
        named = " ".join(_no_such_column(header[:60], header in hidden) for header in unknown[:MOST_UNKNOWN_NAMED])
        advice = ngettext("Correct or remove it.", "Correct or remove these {count} columns.", len(unknown))
        raise SheetError(f"{named} {advice.format(count=len(unknown))}")
    found = [column for column in columns if column]
    seen: dict[str, int] = {}
    for place, column in enumerate(found):
        if (other := seen.setdefault(column.field.name, place)) != place:
            raise SheetError(
                Message(
                    "The columns “{first}” and “{second}” are the same field. Keep one of them.",
                    first=headers[other],
                    second=headers[place],
                )
            )
    return found


def _no_such_column(header: str, hidden: bool) -> str:
    sentences = [Message("There is no column “{header}”.", header=header)]
    if hidden:
        sentences.append(Message("It is hidden in the sheet."))
    if near := nearest_name(header, _UNITS):
        column = COLUMNS[near]
        if keeps_unit(header, near) or not (unit := column.unit_of_bare_numbers):
            sentences.append(Message("Did you mean “{name}”?", name=near))
        else:
            sentences.append(unit_warning(f"“{near if column.system else header_in(column.field, METRIC)}”", unit))
    return " ".join(sentences)
