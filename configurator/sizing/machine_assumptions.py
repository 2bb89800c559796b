"""How a selection says what the driven machine was taken for."""

from collections.abc import Iterator

from catalogue.messages import Message, Wording
from configurator.sizing.application import SERVO, Application
from configurator.sizing.driven_machine import DrivenMachine

_AS_LISTED = {
    "uniform": Message("The load is uniform, as the list of driven machines has it for this one."),
    "moderate": Message("The load is moderate, as the list of driven machines has it for this one."),
    "heavy": Message("The load is heavy, as the list of driven machines has it for this one."),
}
_ONE_MATCH = {
    "uniform": Wording("The machine is taken for “{label}”: a uniform load."),
    "moderate": Wording("The machine is taken for “{label}”: a moderate load."),
    "heavy": Wording("The machine is taken for “{label}”: a heavy load."),
}
_HARSHEST_MATCH = {
    "uniform": Wording("The machine is taken for “{label}”: a uniform load, the harshest of {count} matches."),
    "moderate": Wording("The machine is taken for “{label}”: a moderate load, the harshest of {count} matches."),
    "heavy": Wording("The machine is taken for “{label}”: a heavy load, the harshest of {count} matches."),
}


def machine_assumptions(application: Application) -> list[str]:
    machine, name = application.machine, application.application_type
    if not name or (application.drive == SERVO and machine.load_class != "consult"):
        return []
    if machine.matches and machine.matches[0].label.casefold() == name.casefold():
        if machine.load_class != application.load_class:
            return []
        return [_AS_LISTED[machine.load_class]]
    return list(machine_reading(machine, class_stated="load_class" in application.given))


def machine_reading(machine: DrivenMachine, class_stated: bool) -> Iterator[Message]:
    if machine.matches:
        yield _taken_for(machine)
    if machine.overruled and machine.load_class != "consult":
        yield Message("That is harsher than the stated load class, so it governs.")
    if machine.in_doubt:
        yield _doubt(machine, class_stated)


def _taken_for(machine: DrivenMachine) -> Message:
    label, load_class, count = machine.matches[0].label, machine.load_class, len(machine.matches)
    if load_class == "consult":
        return Message("The machine is taken for “{label}”, which the list refers to the maker.", label=label)
    return _ONE_MATCH[load_class](label) if count == 1 else _HARSHEST_MATCH[load_class](label, count)


def _doubt(machine: DrivenMachine, stated: bool) -> Message:
    words = ", ".join(machine.unread)
    if machine.matches and stated:
        return Message("The list does not cover “{words}”, so the stated load class must allow for that.", words=words)
    if machine.matches:
        return Message(
            "The list does not cover “{words}”, so until a load class is stated a unit passes only if it holds a heavy"
            " load.",
            words=words,
        )
    if stated:
        return Message("The machine is not in the list of driven machines, so the stated load class is used.")
    return Message(
        "The machine is not in the list of driven machines, so until a load class is stated a unit passes only if it"
        " holds a heavy load."
    )
