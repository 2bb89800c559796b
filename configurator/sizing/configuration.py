"""The options chosen for a unit, and their effect on its limits."""

from collections.abc import Collection, Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from math import prod

from catalogue.general.options import all_options
from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue, Option, grouped
from configurator.sizing.memo import per_catalogue
from configurator.sizing.units import Unit

VERSION, SHAFT, MOUNTING, BEARINGS, EXTRA = "version", "shaft", "mounting", "bearings", "extra"
ON_ITS_FEET = "B3"

_CLASH = Wording("“{first}” cannot be combined with “{second}”.")
_NONE_LEFT = {
    VERSION: Message("No version of this unit can be combined with these options."),
    SHAFT: Message("No shaft of this unit can be combined with these options."),
    BEARINGS: Message("No bearings of this unit can be combined with these options."),
}


class InvalidOptions(ValueError):
    """The maker does not supply this unit with these options."""


@dataclass(frozen=True, eq=False)
class Configuration:
    options: tuple[Option, ...]
    bearings: str
    output_load_factor: float
    input_load_factor: float
    thermal_factor: float
    mounting_unknown: bool
    """No position of the unit serves the one asked for. A unit with none on record is taken to stand on its feet."""
    referred: tuple[Option, ...]
    """The options that the maker must confirm, always or in some applications."""
    has_positions: bool = True
    mounted_otherwise: bool = False
    """The maker has the position asked for, and another one is chosen."""

    @cached_property
    def codes(self) -> tuple[str, ...]:
        return tuple(option.code for option in self.options)

    def of_group(self, group: str) -> Option | None:
        return next((option for option in self.options if option.group == group), None)

    def wording(self, *groups: str) -> list[str]:
        """What the options of these groups add to the designation."""
        worded = self._worded_options
        return [option.designation for group in groups if group in worded for option in worded[group]]

    @cached_property
    def _worded_options(self) -> dict[str, list[Option]]:
        return grouped((option for option in self.options if option.designation), lambda option: option.group)


_options = per_catalogue(all_options)


def offered_options(catalogue: Catalogue, unit: Unit) -> dict[str, list[Option]]:
    return _offered(catalogue, _first_alike(catalogue, unit))


@per_catalogue
def _offered(catalogue: Catalogue, unit: Unit) -> dict[str, list[Option]]:
    return grouped(_fitting(_options(catalogue), unit.final), lambda option: option.group)


def _fitting(options: Iterable[Option], unit: Unit) -> tuple[Option, ...]:
    covering = (option for option in options if option.covers(unit.series, unit.size, unit.ratio))
    return tuple(option for option in covering if not option.frames or unit.frame_height in option.frames)


def _first_alike(catalogue: Catalogue, unit: Unit) -> Unit:
    """Thousands of units have some dozens of sets of options between them. The first met with a set stands for all."""
    final, known = unit.final, _alike(catalogue)
    name = final.series, final.size, final.ratio, final.frame_height
    if name not in known:
        options = _fitting((*_options(catalogue), *catalogue.withheld.get("options", ())), final)
        known[name] = known.setdefault(options, final)
    return known[name]


@per_catalogue
def _alike(catalogue: Catalogue) -> dict[Hashable, Unit]:
    return {}


def clash(first: Option, second: Option) -> bool:
    return first.code in second.excludes or second.code in first.excludes


def configure(catalogue: Catalogue, unit: Unit, mounting: str, codes: Collection[str] = ()) -> Configuration:
    """The options with these codes, completed with the standard ones and the application's mounting position."""
    offered = offered_options(catalogue, unit)
    if unknown := set(codes) - {option.code for options in offered.values() for option in options}:
        raise InvalidOptions(Message("This unit is not offered with {codes}.", codes=", ".join(sorted(unknown))))
    chosen = [option for options in offered.values() for option in options if option.code in codes]
    for index, option in enumerate(chosen):
        for other in chosen[:index]:
            if clash(option, other) or option.group == other.group != EXTRA:
                raise InvalidOptions(_CLASH(other.label, option.label))

    withheld = _withheld_positions(catalogue, unit, mounting)
    mounting_unknown = MOUNTING not in offered and (mounting != ON_ITS_FEET or bool(withheld))
    for group, options in offered.items():
        if group == EXTRA or any(option.group == group for option in chosen):
            continue
        possible = [option for option in options if not any(clash(option, other) for other in chosen)]
        if group == MOUNTING:
            possible = [option for option in possible if mounting in option.stands_for]
            mounting_unknown = not possible
        elif not possible:
            raise InvalidOptions(_NONE_LEFT[group])
        chosen += sorted(possible, key=lambda option: not option.standard)[:1]
    options = [option for option in _options(catalogue) if option in chosen]
    serving = [option for option in offered.get(MOUNTING, ()) if mounting in option.stands_for]
    return Configuration(
        options=tuple(options),
        bearings=next((option.bearings for option in options if option.bearings), ""),
        output_load_factor=prod(option.output_load_factor or 1 for option in options),
        input_load_factor=prod(option.input_load_factor or 1 for option in options),
        thermal_factor=prod(option.thermal_factor or 1 for option in options)
        * min([1, *(option.thermal_factor or 1 for option in withheld if mounting_unknown)]),
        mounting_unknown=mounting_unknown,
        referred=tuple(o for o in options if o.consult or o.max_input_speed_rpm or o.input_unrated),
        has_positions=MOUNTING in offered,
        mounted_otherwise=bool(serving) and not any(option in chosen for option in serving),
    )


def _withheld_positions(catalogue: Catalogue, unit: Unit, mounting: str) -> list[Option]:
    return [row for row in _fitting(catalogue.withheld.get("options", ()), unit.final) if mounting in row.stands_for]


@per_catalogue
def standard_configuration(catalogue: Catalogue, unit: Unit, mounting: str) -> Configuration:
    first = _first_alike(catalogue, unit)
    return configure(catalogue, unit, mounting) if first is unit else standard_configuration(catalogue, first, mounting)
