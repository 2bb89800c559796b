"""From raw values to an `Application`, or to every fault at once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from catalogue.messages import Message, Wording, joined
from catalogue.procedures import LOAD_CLASSES
from catalogue.snapshot import Catalogue
from configurator.inputs.field_types import Style
from configurator.inputs.fields import FIELDS
from configurator.inputs.machine_names import listed_machine as listed_machine
from configurator.inputs.machine_names import machine_label as machine_label
from configurator.inputs.machine_names import read_machine
from configurator.inputs.unknown_names import no_such_field
from configurator.sizing.application import CYCLES_FOR_S3, GEARMOTOR, REDUCER, SERVO, Application

Errors = dict[str, list[str]]
MOST_UNKNOWN_NAMED = 20

OF_FIELD = Wording("{field}: {faults}")
_NO_FAMILY = Wording("There is no family “{slug}”. Choose from: {slugs}.")


class InvalidApplication(ValueError):
    def __init__(self, errors: Errors, values: Mapping[str, Any]) -> None:
        super().__init__(joined("; ", *(OF_FIELD(name, joined(" ", *faults)) for name, faults in errors.items())))
        self.errors = errors
        self.values = values
        """The fields that could be read."""


def read_application(
    raw: Mapping[str, Any], catalogues: Sequence[Catalogue], style: Style | None = None
) -> Application:
    """Values may be JSON values or text as typed. Empty ones count as not given. Raises `InvalidApplication`."""
    values, errors = _read_fields(raw, style or Style())
    known = [catalogue.slug for catalogue in catalogues if catalogue.reachable]
    if unknown := [slug[:40] for slug in values.get("families", ()) if slug not in known]:
        errors["families"] = [_NO_FAMILY(unknown[0], ", ".join(known))]
    for name, message in _conflicts(values, frozenset(errors)):
        errors.setdefault(name, [message])
    if errors:
        raise InvalidApplication(errors, values)

    implied = _implied_by_machine(catalogues, values)
    if "brake_torque_nm" in values and values.get("drive", GEARMOTOR) == GEARMOTOR:
        # A client generated from the schema sends `brake_motor: false` unasked, so the torque outweighs it.
        implied["brake_motor"] = True
        values = {name: value for name, value in values.items() if (name, value) != ("brake_motor", False)}
    if values.get("duty_type") == "S3" and "starts_per_hour" not in values:
        implied["starts_per_hour"] = CYCLES_FOR_S3
    return Application(**values | implied, given=frozenset(values))


def _implied_by_machine(catalogues: Sequence[Catalogue], values: Mapping[str, Any]) -> dict[str, Any]:
    if "application_type" not in values:
        return {}
    machine = read_machine(catalogues, values["application_type"])
    unknown = machine.in_doubt and "load_class" not in values
    classes = [values["load_class"]] if "load_class" in values else []
    if machine.matches:
        classes.append(machine.load_class if machine.load_class in LOAD_CLASSES else LOAD_CLASSES[-1])
    if unknown:
        classes.append(Application.load_class)
    load_class = max(classes, key=LOAD_CLASSES.index)
    if values.get("load_class", load_class) != load_class:
        machine = replace(machine, overruled=values["load_class"])
    return {
        "machine": machine,
        "machine_class": machine.load_class,
        "machine_unknown": unknown,
        "load_class": load_class,
    }


def _read_fields(raw: Mapping[str, Any], style: Style) -> tuple[dict[str, Any], Errors]:
    values: dict[str, Any] = {}
    errors: Errors = {}
    for name, value in raw.items():
        if name not in FIELDS:
            if len(errors) < MOST_UNKNOWN_NAMED:
                shown = name[:60].encode(errors="replace").decode()
                errors[shown] = [no_such_field(shown)]
        elif value is not None and not (isinstance(value, str) and not value.strip()):
            try:
                if (read := FIELDS[name].read(value, style)) != ():
                    values[name] = read
            except ValueError as error:
                errors[name] = [str(error)]
    return values, errors


def _conflicts(values: Mapping[str, Any], faulty: frozenset[str]) -> Iterator[tuple[str, str]]:
    def stated(*names: str) -> bool:
        return any(name in values or name in faulty for name in names)

    if values.get("drive") == SERVO:
        if not stated("cycle"):
            yield "cycle", Message("Enter at least one phase of the cycle.")
    elif "drive" not in faulty:
        if not stated("output_torque_nm", "output_power_kw"):
            yield "output_torque_nm", Message("Enter the output torque or the output power.")
        if not stated("output_speed_rpm"):
            yield "output_speed_rpm", Message("Enter the output speed.")
        if stated("output_power_min_kw") and not stated("output_speed_min_rpm", "input_speed_min_rpm"):
            yield "output_speed_min_rpm", Message("Enter the speed at which that power is needed.")
        if values.get("output_speed_min_rpm", 0) > values.get("output_speed_rpm", float("inf")):
            yield "output_speed_min_rpm", Message("Must not be above the output speed.")
        top = values.get("input_speed_rpm", Application().reducer_input_rpm)
        if values.get("drive") == REDUCER and values.get("input_speed_min_rpm", 0) > top:
            yield "input_speed_min_rpm", Message("Must not be above the input speed.")
    for shaft in ("output", "input"):
        element, pitch = f"{shaft}_element", f"{shaft}_pitch_mm"
        if stated(element) and not stated(pitch):
            yield pitch, Message("Enter the pitch diameter of the drive element.")
        if stated(pitch) and not stated(element):
            yield element, Message("Choose the drive element that has this diameter.")
