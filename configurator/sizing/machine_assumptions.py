"""How a selection says what the driven machine was taken for."""

from collections.abc import Iterator

from catalogue.messages import Message
from configurator.sizing.application import SERVO, Application
from configurator.sizing.driven_machine import DrivenMachine


def machine_assumptions(application: Application) -> list[str]:
    machine, name = application.machine, application.application_type
    if not name or (application.drive == SERVO and machine.load_class != "consult"):
        return []
    if machine.matches and machine.matches[0].label.casefold() == name.casefold():
        if machine.load_class != application.load_class:
            return []
        template = "The load is {load_class}, as the list of driven machines has it for this one."
        return [Message(template, load_class=machine.load_class)]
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
    if count == 1:
        return Message("The machine is taken for “{label}”: a {load_class} load.", label=label, load_class=load_class)
    return Message(
        "The machine is taken for “{label}”: a {load_class} load, the harshest of {count} matches.",
        label=label,
        load_class=load_class,
        count=count,
    )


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
