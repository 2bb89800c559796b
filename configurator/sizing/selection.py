"""The one entry point: the wizard, the API, drive lists and the command line all call `select`."""

from collections.abc import Collection, Sequence
from operator import attrgetter

from catalogue.snapshot import Catalogue
from configurator.sizing.application import GEARMOTOR, Application
from configurator.sizing.assumptions import assumptions, recorded_only
from configurator.sizing.checks import FAIL, Check
from configurator.sizing.figures import figure
from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures import PROCEDURES
from configurator.sizing.results import Candidate, Selection
from configurator.sizing.units import find_unit


class UnknownUnit(LookupError):
    """The live catalogues have no such unit for this kind of drive."""


def select(application: Application, catalogues: Sequence[Catalogue]) -> Selection:
    """Check every unit within the speed tolerance by its own maker's procedure, and rank them."""
    wanted = tuple(c for c in catalogues if not application.families or c.slug in application.families)
    candidates: list[Candidate] = []
    referrals, used = [], []
    for catalogue in wanted:
        if procedure := procedure_for(application, catalogue, catalogues):
            if offers := [procedure.offer(unit) for unit in procedure.units()]:
                candidates += offers
                used.append(procedure)
            if referral := procedure.referral():
                referrals.append(referral)
    candidates.sort(key=attrgetter("rank"))
    unused = [recorded_only(application, procedure) for procedure in used] or [recorded_only(application)]
    return Selection(
        application, wanted, candidates, referrals, assumptions(application, used), frozenset.intersection(*unused)
    )


def assess(
    application: Application, catalogues: Sequence[Catalogue], family: str, key: str, options: Collection[str] = ()
) -> Candidate:
    """Check one unit with these options; it fails if its speed is out. Raises `UnknownUnit` or `InvalidOptions`."""
    catalogue = next((catalogue for catalogue in catalogues if catalogue.slug == family), None)
    unit = find_unit(catalogue, key) if catalogue else None
    if catalogue is None or unit is None:
        raise UnknownUnit("The live catalogues have no such unit.")
    procedure = procedure_for(application, catalogue, catalogues)
    if procedure is None or bool(unit.motor) != (application.drive == GEARMOTOR):
        raise UnknownUnit(f"{unit.series} {unit.size} is not a {application.drive} unit.")
    candidate = procedure.assess(unit, options) if options else procedure.offer(unit)
    slowest, fastest = application.speed_window
    if not slowest <= candidate.point.output_speed <= fastest:
        speed, asked = figure(candidate.point.output_speed, 3), figure(application.speed_rpm)
        note = (
            f"It turns at {speed} rpm, more than {application.speed_tolerance_pct:g} % from the {asked} rpm asked for."
        )
        candidate.made_checks.append(Check("output_speed", FAIL, note=note))
        candidate.verdict = FAIL
    return candidate


def procedure_for(application: Application, catalogue: Catalogue, catalogues: Sequence[Catalogue]) -> Procedure | None:
    kind = PROCEDURES.get(catalogue.procedure)
    return kind(catalogue, application, catalogues) if kind and application.drive in kind.DRIVES else None
