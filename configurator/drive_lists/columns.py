"""The columns of a drive list, and the headers that name them."""

from dataclasses import dataclass
from difflib import get_close_matches

from catalogue.sheets import SheetError, header_key
from configurator.inputs.field_types import Choice, Field, Number, Text
from configurator.inputs.fields import FIELDS
from configurator.inputs.quantities import METRIC, SYSTEMS

TAG = Text("tag", "Tag", 60, help="Your own name for the drive.")
QUANTITY = Number("quantity", "Quantity", highest=9999, lowest=1, help="Empty is 1.")
COLUMN_FIELDS: dict[str, Field] = {TAG.name: TAG, QUANTITY.name: QUANTITY, **FIELDS}
MOST_UNKNOWN_NAMED = 10
_ACCEPTED = {
    "flag": "yes, no",
    "cycle": "time:speed:torque, with | between phases",
    "slugs": "Family names such as rossi-a04, with | between them",
}


@dataclass(frozen=True)
class Column:
    field: Field
    system: str | None
    """The units of its bare numbers; None where the header does not say."""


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


def columns_named(headers: list[str]) -> list[Column]:
    """Raises `SheetError` for an unknown or repeated column: either could drop a load unseen."""
    if unknown := [header[:60] for header in headers if header not in COLUMNS]:
        named = " ".join(map(_no_such_column, unknown[:MOST_UNKNOWN_NAMED]))
        raise SheetError(f"{named} Rename or remove {'it' if len(unknown) == 1 else f'these {len(unknown)} columns'}.")
    seen: dict[str, str] = {}
    for header in headers:
        if (other := seen.setdefault(COLUMNS[header].field.name, header)) != header:
            raise SheetError(f"The columns “{other}” and “{header}” are the same field. Keep one of them.")
    return [COLUMNS[header] for header in headers]


def _no_such_column(header: str) -> str:
    known = {header_key(name): name for name in COLUMNS}
    hint = "".join(f" Did you mean “{known[key]}”?" for key in get_close_matches(header_key(header), known, 1))
    return f"There is no column “{header}”.{hint}"
