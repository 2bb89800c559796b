"""What a page says the driven machine was taken for, with a link to each other reading."""

from dataclasses import dataclass

from django.http import QueryDict
from django.utils.functional import Promise
from django.utils.translation import gettext_lazy as _

from configurator.inputs.machine_names import read_machine
from configurator.presentation.state import State
from configurator.presentation.wording import all_worded
from configurator.sizing.application import SERVO
from configurator.sizing.machine_assumptions import machine_reading

CHOICES_OPEN = 4
CLASS_NAMES = {
    "uniform": _("uniform"),
    "moderate": _("moderate"),
    "heavy": _("heavy"),
    "consult": _("ask the maker"),
}
_PAGE_KEYS = ("option", "unit")


@dataclass(frozen=True)
class Choice:
    name: str
    query: str
    load_class: Promise | str = ""


@dataclass(frozen=True)
class MachineNote:
    sentences: list[str]
    in_doubt: bool
    suggestion: Choice | None
    others: list[Choice]
    further: list[Choice]


def machine_note(state: State) -> MachineNote | None:
    """It needs only the name, so it shows while the rest of the form is still incomplete."""
    name = state.values.get("application_type")
    if not name:
        return None
    machine = state.application.machine if state.application else read_machine(state.catalogues, name)
    if state.values.get("drive") == SERVO and machine.load_class != "consult":
        return None
    query = QueryDict(state.link(), mutable=True)
    for key in _PAGE_KEYS:
        query.setlist(key, state.query.getlist(key))
    if machine.lifts:
        # The entry chosen may have no word for lifting, and the load still hangs.
        query["hoist"] = "true"

    def choice(name: str, load_class: str = "") -> Choice:
        query["application_type"] = name
        return Choice(name, query.urlencode(), CLASS_NAMES.get(load_class, ""))

    stated = "load_class" in state.values
    # In doubt, the match that counts is a choice too: choosing it settles the doubt.
    offered = machine.matches if machine.in_doubt else machine.matches[1:]
    others = [choice(match.label, match.load_class) for match in offered]
    return MachineNote(
        sentences=all_worded(machine_reading(machine, stated)),
        in_doubt=machine.load_class == "consult" or (machine.in_doubt and not stated),
        suggestion=choice(machine.suggestion) if machine.suggestion else None,
        others=others[:CHOICES_OPEN],
        further=others[CHOICES_OPEN:],
    )
