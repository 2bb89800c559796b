"""From a designation, as read off a nameplate, back to the unit and its options."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches

from catalogue.messages import Message, Wording
from catalogue.procedures import GENERAL
from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, REDUCER, Application
from configurator.sizing.checks import FAIL, Check, review, verdict_of
from configurator.sizing.configuration import BEARINGS, EXTRA, MOUNTING, SHAFT, VERSION, offered_options
from configurator.sizing.figures import folded
from configurator.sizing.procedures import PROCEDURES
from configurator.sizing.results import Candidate
from configurator.sizing.selection import assess
from configurator.sizing.units import Unit, combined_units, single_units

MAX_LENGTH = 400
_BRAKE = re.compile(r"HBZ?|(?<=-)F[0O](?=\d)|BRAKEMOTOR")
_INPUT_SPEED = re.compile(r"N[1₁]=(\d+(?:\.\d+)?)")
_ATEX = re.compile(r"(?:DESIGN)?ATEX(?:II)?([23])GD(?:T4)?(?:(?:MONTHLY|QUARTERLY)CONTROL)?")

_OTHER_MOTOR = Wording(
    "{name} is in the catalogues, but not with this motor and output speed. Type the whole designation."
)
_OTHER_RATIO = Wording("{name} is in the catalogues, but not with this ratio. Type the whole designation.")
_NO_SUCH_UNIT = (
    Wording("No unit in the live catalogues has this designation."),
    Wording("No unit in the live catalogues has this designation. Is it {name}?"),
    Wording("No unit in the live catalogues has this designation. Is it {first} or {second}?"),
)


class UnreadableDesignation(ValueError):
    """The text names no unit of the live catalogues, or several, or has a part that we do not know."""


@dataclass(frozen=True)
class Nameplate:
    catalogue: Catalogue
    unit: Unit
    options: tuple[str, ...]
    brake: bool
    atex: str | None
    text: str = ""
    """As `folded`."""

    @property
    def input_speed_rpm(self) -> float | None:
        """The speed that it was ordered for, where the designation says."""
        named = _INPUT_SPEED.search(self.text)
        return float(named[1]) or None if named else None

    @property
    def drive(self) -> str:
        drives = PROCEDURES[self.catalogue.procedure].DRIVES
        return GEARMOTOR if self.unit.motor else REDUCER if REDUCER in drives else drives[0]


def read_nameplate(designation: str, catalogues: Sequence[Catalogue]) -> Nameplate:
    """Spacing and letter case do not matter. Nothing that the text says is dropped silently."""
    if len(designation) > MAX_LENGTH:
        raise UnreadableDesignation(Message("A designation has at most {most} characters.", most=MAX_LENGTH))
    text, catalogues = folded(designation), [catalogue for catalogue in catalogues if catalogue.reachable]
    atex, coded_brake, named_brake = _ATEX.search(text), bool(_BRAKE.search(text)), "BRAKEMOTOR" in text
    text = _ATEX.sub("", text).replace("BRAKEMOTOR", "")
    readings = []
    for catalogue in catalogues:
        kind = PROCEDURES[catalogue.procedure]
        # In a general family's code, the letters of the shipped makers' brakes may mean anything.
        brake = named_brake if catalogue.procedure == GENERAL else coded_brake
        units = combined_units(catalogue) if "COUPLEDWITH" in text else single_units(catalogue)
        for unit in units.values():
            if (rest := kind.read_order_code(catalogue, unit, text)) is not None:
                options, unknown = _options_in(rest, catalogue, unit)
                readings.append((unknown, Nameplate(catalogue, unit, options, brake, atex and f"{atex[1]}GD", text)))
    if not readings:
        raise UnreadableDesignation(_no_such_unit(text, catalogues))
    whole = [plate for unknown, plate in readings if not unknown]
    if not whole:
        unknown, plate = min(readings, key=lambda reading: len(reading[0]))
        name = f"{plate.unit.series} {plate.unit.size}"
        raise UnreadableDesignation(
            Message(
                "This is {name}, but “{part}” is none of its options. Check it or leave it out.",
                name=name,
                part=unknown,
            )
        )
    if len(whole) > 1:
        names = "; ".join(f"{plate.catalogue.name} {_name(plate.unit)}" for plate in whole[:6])
        raise UnreadableDesignation(Message("This could be several units: {names}.", names=names))
    return whole[0]


def assess_nameplate(plate: Nameplate, application: Application, catalogues: Sequence[Catalogue]) -> Candidate:
    """The unit as it is built: its brake counts, and it fails if it lacks a brake or ATEX design that is asked for."""
    built = replace(application, brake_motor=True, given=application.given | {"brake_motor"})
    options = plate.options or [
        o.code for o in offered_options(plate.catalogue, plate.unit).get(BEARINGS, []) if o.standard
    ]
    candidate = assess(built if plate.brake else application, catalogues, plate.catalogue.slug, plate.unit.key, options)
    lacking = {}
    if application.atex and (plate.atex is None or plate.atex > application.atex):
        lacking["atex"] = Message("The designation does not name an ATEX {category} design.", category=application.atex)
    if application.brake_motor and plate.unit.motor and not plate.brake:
        lacking["brake"] = Message("The designation does not name a brake motor.")
    kept = [check for check in candidate.made_checks if check.name not in lacking]
    candidate.made_checks = [
        *kept,
        *(Check(name, FAIL, note=note) for name, note in lacking.items()),
        *_built_otherwise(plate, candidate),
        *PROCEDURES[plate.catalogue.procedure].plate_checks(candidate, plate.text),
    ]
    candidate.verdict = verdict_of(candidate.made_checks)
    return candidate


def _built_otherwise(plate: Nameplate, candidate: Candidate) -> Iterator[Check]:
    """Where the position or the input speed that the unit was built for is not the application's."""
    position = candidate.configuration.of_group(MOUNTING)
    positions = offered_options(plate.catalogue, plate.unit).get(MOUNTING, [])
    unnamed_is_standard = any(option.standard and not option.designation for option in positions)
    if position and position.designation and position.code not in plate.options and unnamed_is_standard:
        yield review(
            "mounting", Message("The designation names no position, so the unit is built for the standard one.")
        )
    if (speed := plate.input_speed_rpm) and abs(candidate.point.input_speed / speed - 1) > 0.01:
        yield review(
            "input_speed", Message("The unit was ordered for {speed:g} rpm input: ask the maker.", speed=speed)
        )


def _options_in(text: str, catalogue: Catalogue, unit: Unit) -> tuple[tuple[str, ...], str]:
    """The option codes that the text starts with, and the rest. A mounting position may be given by its code alone."""
    offered = offered_options(catalogue, unit)
    names = [
        (folded(name), option)
        for group in (VERSION, SHAFT, MOUNTING, BEARINGS, EXTRA)
        for option in offered.get(group, [])
        for name in (
            option.designation,
            *((option.code, f"mounting position {option.code}") if group == MOUNTING else ()),
        )
        if name
    ]
    names.sort(key=lambda named: -len(named[0]))
    codes = []
    while text := text.lstrip("-/."):
        name, option = next((named for named in names if text.startswith(named[0])), ("", None))
        if option is None:
            break
        codes.append(option.code)
        text = text.removeprefix(name)
        names = [named for named in names if named[1].group != option.group or option.group == EXTRA]
    return tuple(codes), text


def _name(unit: Unit) -> str:
    motor = f" {unit.motor.frame} {unit.motor.poles}-pole {unit.motor.power_kw:g} kW" if unit.motor else ""
    return f"{unit.series} {unit.size} {unit.ratio:g}{motor}"


def _no_such_unit(text: str, catalogues: Sequence[Catalogue]) -> str:
    sizes = {folded(u.series + u.size): u for catalogue in catalogues for u in single_units(catalogue).values()}
    if known := max((name for name in sizes if text.startswith(name)), key=len, default=None):
        unit = sizes[known]
        return (_OTHER_MOTOR if unit.motor else _OTHER_RATIO)(f"{unit.series} {unit.size}")
    near = [f"{sizes[name].series} {sizes[name].size}" for name in get_close_matches(text[:7], sizes, 2)]
    return _NO_SUCH_UNIT[len(near)](*near)
