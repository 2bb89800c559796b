"""The one entry point: the wizard, the API, drive lists and the command line all call `select`."""

from collections.abc import Collection, Sequence

from catalogue.messages import Message, Wording
from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, REDUCER, SERVO, Application
from configurator.sizing.assumptions import assumptions, recorded_only
from configurator.sizing.checks import FAIL, Check
from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures import PROCEDURES
from configurator.sizing.results import Candidate, Selection
from configurator.sizing.search import Search
from configurator.sizing.units import find_unit

_OTHER_DRIVE = {
    GEARMOTOR: Wording("{series} {size} is not a gearmotor unit."),
    REDUCER: Wording("{series} {size} is not a reducer unit."),
    SERVO: Wording("{series} {size} is not a servo unit."),
}
_OFF_SPEED = Wording("It turns at {speed:~3} rpm, more than {tolerance:g} % from the {asked} rpm asked for.")


class UnknownUnit(LookupError):
    """The live catalogues have no such unit for this kind of drive."""


def select(application: Application, catalogues: Sequence[Catalogue], limit: int | None = None) -> Selection:
    """Check the units within the speed tolerance by their own makers' procedures, and rank them.

    With a `limit`, the candidates are the first so many of them, and the rest of the selection is the same.
    """
    procedures = procedures_for(application, catalogues)
    search = Search(procedures)
    unused = [recorded_only(application, procedure) for procedure in search.used] or [recorded_only(application)]
    return Selection(
        application,
        _wanted(application, catalogues),
        search.ranked(limit),
        [referral for procedure in procedures if (referral := procedure.referral())],
        assumptions(application, search.used),
        frozenset.intersection(*unused),
        search.count,
    )


def procedures_for(application: Application, catalogues: Sequence[Catalogue]) -> list[Procedure]:
    """One for each family that is asked for and has this kind of drive."""
    found = (procedure_for(application, catalogue, catalogues) for catalogue in _wanted(application, catalogues))
    return [procedure for procedure in found if procedure]


def _wanted(application: Application, catalogues: Sequence[Catalogue]) -> tuple[Catalogue, ...]:
    named = application.families
    return tuple(c for c in catalogues if (c.reachable and c.slug in named if named else c.listed))


def assess(
    application: Application, catalogues: Sequence[Catalogue], family: str, key: str, options: Collection[str] = ()
) -> Candidate:
    """Check one unit with these options; it fails if its speed is out. Raises `UnknownUnit` or `InvalidOptions`."""
    catalogue = next((catalogue for catalogue in catalogues if catalogue.slug == family and catalogue.reachable), None)
    unit = find_unit(catalogue, key) if catalogue else None
    if catalogue is None or unit is None:
        raise UnknownUnit(Message("The live catalogues have no such unit."))
    procedure = procedure_for(application, catalogue, catalogues)
    if procedure is None or bool(unit.motor) != (application.drive == GEARMOTOR):
        raise UnknownUnit(_OTHER_DRIVE[application.drive](unit.series, unit.size))
    candidate = procedure.assess(unit, options) if options else procedure.offer(unit)
    slowest, fastest = application.speed_window
    if not slowest <= candidate.point.output_speed <= fastest:
        note = _OFF_SPEED(candidate.point.output_speed, application.speed_tolerance_pct, application.speed_rpm)
        candidate.made_checks.append(Check("output_speed", FAIL, note=note))
        candidate.verdict = FAIL
    return candidate


def procedure_for(application: Application, catalogue: Catalogue, catalogues: Sequence[Catalogue]) -> Procedure | None:
    kind = PROCEDURES.get(catalogue.procedure)
    return kind(catalogue, application, catalogues) if kind and application.drive in kind.DRIVES else None
