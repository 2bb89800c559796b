"""What a column, a row or a title can mean: something that figures belong to, or a figure of a table."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _

from catalogue.procedures import LOAD_CLASSES

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

LABELS = "labels"
TEXT, CHOICE, NUMBER, BAND, DIMENSION = "text", "choice", "number", "band", "dimension"


@dataclass(frozen=True)
class Meaning:
    key: str
    label: "StrOrPromise"
    form: str = NUMBER
    quantity: str = ""
    stored_in: str = ""
    """The unit that it is stored in, where that is not the quantity's own."""
    choices: tuple[str, ...] = ()
    destination: str = ""
    """Empty for what figures belong to, which any destination may use."""
    column: str = ""
    shaft: str = ""
    """Where the figure goes into that shaft's row, whatever the sheet's shaft."""


CONTEXTS = {
    meaning.key: meaning
    for meaning in (
        Meaning("series", _("Series"), TEXT),
        Meaning("size", _("Size"), TEXT),
        Meaning("ratio", _("Ratio")),
        Meaning("input_speed", _("Input speed"), quantity="speed"),
        Meaning("output_speed", _("Output speed"), quantity="speed"),
        Meaning("motor_power", _("Motor power"), quantity="power"),
        Meaning("frame", _("Motor frame"), TEXT),
        Meaning("poles", _("Poles")),
        Meaning("shaft", _("Shaft"), CHOICE, choices=("input", "output", "hollow")),
        Meaning("load_class", _("Load class"), CHOICE, choices=LOAD_CLASSES),
        Meaning("hours", _("Hours a day"), BAND, "hours"),
        Meaning("starts", _("Starts an hour"), BAND, "starts"),
        Meaning("duty", _("Duty"), BAND, "share", "%"),
        Meaning("ambient", _("Ambient temperature"), BAND, "temperature"),
        Meaning("altitude", _("Altitude"), BAND, "length", "m"),
        Meaning("air", _("Air flow"), CHOICE),
        Meaning("mounting", _("Mounting position"), TEXT),
        Meaning("prime_mover", _("Prime mover"), CHOICE),
        Meaning("element", _("Drive element"), CHOICE),
        Meaning("key", _("Key of the factor table"), CHOICE),
        Meaning("x", _("x of the factor table"), BAND),
        Meaning("y", _("y of the factor table"), BAND),
    )
}
