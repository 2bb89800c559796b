"""Runs a maker's worked example on a revision, and says where the result differs from the printed one."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import isclose

from django.utils.translation import gettext as _

from catalogue.examples import Outcome
from catalogue.live import live_catalogues, swapped_in
from catalogue.messages import Message
from catalogue.models import WorkedExample
from catalogue.snapshot import Catalogue
from configurator.inputs import InvalidApplication, read_application
from configurator.inputs import quantities as q
from configurator.presentation.links import unit_url
from configurator.presentation.wording import worded
from configurator.sizing.checks import PASS
from configurator.sizing.configuration import InvalidOptions
from configurator.sizing.results import Candidate
from configurator.sizing.selection import select
from configurator.sizing.units import Unit

TOLERANCE = 0.01
MOTOR_TOLERANCE = 0.03
"""A motor of 2 hp is the one of 1.5 kW."""


@dataclass(frozen=True)
class Result:
    """A figure that makers print in their examples."""

    label: str
    quantity: q.Quantity
    check: str = ""
    side: str = ""

    def of(self, candidate: Candidate) -> float | None:
        return getattr(candidate.checks.get(self.check) if self.check else candidate, self.side, None)


RESULTS = {
    "required_factor": Result(Message("Service factor required"), q.NUMBER, side="required_factor"),
    "available_factor": Result(Message("Service factor of the unit"), q.NUMBER, side="available_factor"),
    "rating_demand": Result(Message("Torque with the factor"), q.TORQUE, "rating", "demand"),
    "rating_limit": Result(Message("Rated torque"), q.TORQUE, "rating", "limit"),
    "thermal_demand": Result(Message("Input power"), q.POWER, "thermal", "demand"),
    "thermal_limit": Result(Message("Thermal limit"), q.POWER, "thermal", "limit"),
    "radial_demand": Result(Message("Radial load"), q.FORCE, "output_radial", "demand"),
    "radial_limit": Result(Message("Radial limit"), q.FORCE, "output_radial", "limit"),
}
"""The names are stored with each example."""


def run_example(example: WorkedExample, catalogue: Catalogue) -> Outcome:
    """Beside the live families, as a visitor would run it. With no motor stated, on the one that is offered first."""
    catalogues = swapped_in(live_catalogues(), catalogue)
    try:
        application = read_application(example.application | {"families": [catalogue.slug]}, catalogues)
        offered = select(application, catalogues).candidates
        of_size = [each for each in offered if (each.unit.series, each.unit.size) == (example.series, example.size)]
        fitting = (each for each in of_size if _is_unit(example, each.unit))
        found = min(fitting, key=lambda each: abs(each.unit.ratio - example.ratio), default=None)
        if found is None:
            return Outcome(example, tuple(_absence(example, of_size)), lacks_unit=True)
        if example.options:
            found = found.procedure.assess(found.unit, example.options)
    except (InvalidApplication, InvalidOptions) as error:
        return Outcome(example, (worded(str(error)),))
    return Outcome(example, tuple(_faults(example, found)), unit_url(found))


def unit_name(example: WorkedExample) -> str:
    power = example.motor_power_kw
    name = _("{series} {size}, ratio {ratio:g}, {power:g} kW") if power else _("{series} {size}, ratio {ratio:g}")
    return name.format(series=example.series, size=example.size, ratio=example.ratio, power=power)


def _is_unit(example: WorkedExample, unit: Unit) -> bool:
    power = example.motor_power_kw
    same_motor = not power or not unit.motor or isclose(unit.motor.power_kw, power, rel_tol=MOTOR_TOLERANCE)
    return same_motor and isclose(unit.ratio, example.ratio, rel_tol=TOLERANCE)


def _absence(example: WorkedExample, of_size: list[Candidate]) -> Iterator[str]:
    yield _("The range offers no {unit} at this output speed.").format(unit=unit_name(example))
    if ratios := sorted({each.unit.ratio for each in of_size}):
        yield _("Near this speed, the size has these ratios: {ratios}.").format(ratios=", ".join(map(q.plain, ratios)))


def _faults(example: WorkedExample, candidate: Candidate) -> Iterator[str]:
    if candidate.verdict != example.verdict:
        message = _("The verdict is {found}, and the maker's is {printed}.")
        yield message.format(found=_(candidate.verdict), printed=_(example.verdict))
        if candidate.verdict != PASS:
            check = candidate.tightest
            yield f"{worded(check.title)}: {worded(check.note or check.formula).rstrip('.')}."
    # In our own order: PostgreSQL does not keep that of a JSON object's keys.
    for name in sorted(example.figures, key=list(RESULTS).index):
        result, printed = RESULTS[name], example.figures[name]
        found, show = result.of(candidate), result.quantity.worded
        words = {"figure": worded(result.label), "printed": show(printed, q.METRIC)}
        if found is None:
            yield _("{figure}: none is worked out, and the maker prints {printed}.").format(**words)
        elif not _agrees(found, printed, result.quantity):
            message = _("{figure}: it comes to {found}, and the maker prints {printed}.")
            yield message.format(found=show(found, q.METRIC), **words)


def _agrees(found: float, printed: float, quantity: q.Quantity) -> bool:
    """Makers print a power to a tenth of a kW, which at a few kW is coarser than the tolerance."""
    rounded = quantity is q.POWER and printed >= 1 and round(found, 1) == printed
    return rounded or isclose(found, printed, rel_tol=TOLERANCE)
