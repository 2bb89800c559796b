"""A general family's order code, written from its template and read back by it."""

from collections.abc import Iterator, Sequence

from catalogue.general.order_codes import Coded, names_motor, option_text, template_row, write_code
from catalogue.general.templates import MOTOR_FIELDS, OPTION_GROUPS, Field, parse
from catalogue.snapshot import Catalogue, OrderCode
from configurator.sizing.application import Application
from configurator.sizing.borrowing import plain_designation, read_plain_designation
from configurator.sizing.configuration import EXTRA, MOUNTING, ON_ITS_FEET, Configuration, offered_options
from configurator.sizing.figures import folded
from configurator.sizing.memo import per_catalogue
from configurator.sizing.procedures.general.gearing import gearing_of
from configurator.sizing.units import Unit

_PUNCTUATION = "-/._=:"
Places = dict[int, tuple[str, ...]]
"""Each place in the text that the parts so far can reach, with the options read on the way."""


def general_designation(
    catalogue: Catalogue, application: Application, unit: Unit, configuration: Configuration
) -> str:
    row, coded = _template_of(catalogue, unit)
    if row is None:
        return plain_designation(application, unit, configuration)
    parts = [write_code(row.template, coded, configuration.options, application.mounting)]
    parts += ["brake motor"] if unit.motor and application.brake_motor else []
    parts += [f"ATEX {application.atex}"] if application.atex else []
    return ", ".join(parts)


def read_general_designation(catalogue: Catalogue, unit: Unit, text: str) -> str | None:
    """If the `folded` text names this unit, its options and whatever else it says. Else None."""
    row, coded = _template_of(catalogue, unit)
    if row is None:
        return _read_plain(catalogue, unit, coded, text)
    places = _through_template(catalogue, unit, row, coded, text)
    if not places:
        return None
    end = max(places)
    rest = text[end:]
    if unit.motor:
        motor = folded(coded.motor_name)
        names = {name for stretch in parse(row.template) for name in stretch.names if coded.values.get(name)}
        if not names_motor(names) and motor in rest:
            rest = rest.replace(motor, "", 1)
        elif not row.drive and names.isdisjoint(MOTOR_FIELDS):
            return None  # With no word of a motor, it is the reducer's code.
    return "/".join(filter(None, (*places[end], rest)))


def _read_plain(catalogue: Catalogue, unit: Unit, coded: Coded, text: str) -> str | None:
    """A gearmotor that has its reducer's series is meant only where its motor is named."""
    if not (unit.gearmotor and unit.gearmotor.order_code):
        if not text.startswith(folded(unit.series + unit.size)):
            return None
        shares_name = unit.motor and (unit.series, unit.size, unit.ratio) in catalogue.reducers
        if shares_name and folded(coded.motor_name).removeprefix("MOTOR") not in text:
            return None
    return read_plain_designation(unit, text)


@per_catalogue
def _template_of(catalogue: Catalogue, unit: Unit) -> tuple[OrderCode | None, Coded]:
    """A gearmotor's printed code wins over the template."""
    printed = unit.gearmotor
    flange = printed.motor_mounting if printed else ""
    coded = Coded(unit.series, unit.size, gearing_of(catalogue, unit).nominal_ratio, unit.motor, flange)
    if printed and printed.order_code:
        return None, coded
    return template_row(catalogue, unit.series, unit.size, unit.ratio, bool(unit.motor)), coded


def _through_template(catalogue: Catalogue, unit: Unit, row: OrderCode, coded: Coded, text: str) -> Places:
    """All readings advance together, a part at a time, so nothing is tried twice."""
    places: Places = {0: ()}
    values = coded.values
    for stretch in parse(row.template):
        fixed = stretch.names - OPTION_GROUPS.keys()
        if stretch.optional and not all(values.get(name) for name in fixed):
            continue
        reached = places
        for part in stretch.parts:
            if isinstance(part, Field) and part.name in OPTION_GROUPS:
                reached = _past_options(catalogue, unit, OPTION_GROUPS[part.name], reached, text)
            else:
                spellings = _spellings(part, "" if isinstance(part, str) else values.get(part.name, ""))
                reached = {end: read for at, read in reached.items() for end in _ends(text, at, spellings)}
            if not reached:
                break
        # A part that names the motor tells a gearmotor from its reducer, so it cannot be left out.
        places = reached | places if stretch.optional and fixed.isdisjoint(MOTOR_FIELDS) else reached
        if not places:
            break
    return places


def _past_options(catalogue: Catalogue, unit: Unit, group: str, places: Places, text: str) -> Places:
    """An option may be left out. Accessories come in any number."""
    offered = offered_options(catalogue, unit).get(group, [])
    names = [name for option in offered if (name := folded(option_text(option)))]
    reached = dict(places)
    if group == MOUNTING and not offered:
        reached |= {end: read for at, read in places.items() for end in _ends(text, at, (ON_ITS_FEET,))}
    waiting = sorted(places)
    for at in waiting:
        for name in names:
            for end in _ends(text, at, (name,)):
                if end not in reached:
                    reached[end] = (*reached[at], name)
                    waiting += [end] if group == EXTRA else []
    return reached


def _spellings(part: str | Field, value: str | float) -> Sequence[str]:
    """As the template writes it, or without its punctuation, padding or trailing zeros."""
    if isinstance(part, str):
        return folded(part), folded(part).strip(_PUNCTUATION)
    plain = folded(Field(part.name).written(value))
    unpadded = plain.lstrip("0") if part.name == "size" else ""
    return folded(part.written(value)), plain, unpadded or plain


def _ends(text: str, at: int, spellings: Sequence[str]) -> Iterator[int]:
    """One mark that the template lacks may come first, though not a decimal point."""
    starts = (at, at + 1) if text[at : at + 1] in ("-", "/", "_") else (at,)
    return (start + len(word) for start in starts for word in spellings if text.startswith(word, start))
