"""What to tell a program that sends a field which does not exist."""

from catalogue.hints import keeps_unit, lacks_unit, nearest_name, unit_warning
from catalogue.messages import Message
from configurator.inputs.field_types import Number
from configurator.inputs.fields import FIELDS


def no_such_field(name: str) -> Message:
    """Renaming `output_torque_danm` as a plain hint suggests would size for a tenth of the load."""
    units = {key: field.quantity.metric if isinstance(field, Number) else "" for key, field in FIELDS.items()}
    near = nearest_name(name, units)
    if near is None:
        return Message("There is no such field.")
    if not units[near] or keeps_unit(name, near):
        return Message("There is no such field. Did you mean {name}?", name=near)
    if lacks_unit(name, near):
        return Message("There is no such field. Did you mean {name}? It is in {unit}.", name=near, unit=units[near])
    return Message("There is no such field. {warning}", warning=unit_warning(near, units[near]))
