"""The one place where a message is put into the visitor's language and units."""

from collections.abc import Iterable
from functools import lru_cache, partial

from django.utils.translation import gettext

from catalogue.messages import Compiled, Message, Placeholder, Show, as_written, compiled, filled_in
from configurator.inputs.quantities import METRIC, US, quantity_named
from configurator.inputs.writing import described
from configurator.sizing.application import Application
from configurator.sizing.figures import figure


def worded(text: str, system: str = METRIC) -> str:
    """Any other text, such as a catalogue's own note, is data and comes back as it is."""
    if not isinstance(text, Message):
        return text
    template = (system == US and getattr(text.template, "us", None)) or text.template
    arguments = {name: worded(value, system) for name, value in text.arguments.items()}
    try:
        return filled_in(_compiled(gettext(template), system), arguments)
    except (LookupError, ValueError, TypeError, AttributeError):
        # A slip in a translation's placeholders must not take the page down.
        return filled_in(_compiled(template, system), arguments)


def all_worded(texts: Iterable[str], system: str = METRIC) -> list[str]:
    return [worded(text, system) for text in texts]


def paragraph(sentences: Iterable[str], system: str = METRIC) -> str:
    return " ".join(all_worded(sentences, system))


def worded_inputs(application: Application, system: str) -> list[tuple[str, str, str]]:
    """Name, label and value with its unit, for each field given."""
    return [(name, worded(label), worded(value)) for name, label, value in described(application, system)]


@lru_cache(maxsize=4096)
def _compiled(template: str, system: str) -> Compiled:
    return compiled(template, partial(_shower, system))


def _shower(system: str, place: Placeholder) -> tuple[Show, str]:
    if system != US or not place.unit:
        return as_written(place)
    quantity = quantity_named(place.unit)
    return lambda value: figure(quantity.shown(value, system), place.digits), quantity.symbol(system)
