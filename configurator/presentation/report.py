"""A checked unit as text and chart series, for its page and its documents. `dataclasses.asdict` makes it JSON."""

from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.inputs.quantities import LENGTH, MASS, POWER, TORQUE, VOLUME, quantity_named
from configurator.presentation.charts.model import Chart
from configurator.presentation.charts.series import unit_charts
from configurator.presentation.wording import all_worded, worded, worded_inputs
from configurator.presentation.working import working_of
from configurator.sizing.assumptions import assumptions, recorded_only
from configurator.sizing.checks import Check
from configurator.sizing.figures import figure
from configurator.sizing.results import Candidate
from configurator.sizing.specification import specification

Line = tuple[str, str]
"""A label and its value."""
UNKNOWN = gettext_lazy("Not in our copy of the catalogue")


class Usage(NamedTuple):
    """All that a bar shows of a check."""

    status: str
    percent: int | None


@dataclass(frozen=True)
class CheckLine:
    name: str
    title: str
    status: str
    demand: str
    limit: str
    percent: int | None
    formula: str
    note: str
    source: str
    basis: str


@dataclass(frozen=True)
class Report:
    designation: str
    family: str
    kind: str
    source: str
    revision: str
    notice: str
    verdict: str
    units: str
    facts: list[Line]
    warnings: list[str]
    checks: list[CheckLine]
    working: list[Line]
    charts: list[Chart]
    options: list[str]
    specification: list[Line]
    dimensions: list[Line]
    application: list[Line]
    recorded: list[Line]
    assumptions: list[str]
    model_labelled: bool = False


def measure(value: float | None, unit: str, system: str, digits: int = 4) -> str:
    """A metric value with its unit, in the visitor's system."""
    return "" if value is None else quantity_named(unit).worded(value, system, digits, "\u00a0")


def percent_used(check: Check) -> int | None:
    """Rounded away from 100, so that a unit just over its limit never reads as exactly on it."""
    used = check.utilisation
    return None if used is None else max(101, round(used * 100)) if check.exceeded else round(used * 100)


def check_line(check: Check, source: str, system: str) -> CheckLine:
    return CheckLine(
        name=check.name,
        title=worded(check.title),
        status=check.status,
        demand=measure(check.demand, check.unit, system),
        limit=measure(check.limit, check.unit, system),
        percent=percent_used(check),
        formula=worded(check.formula, system),
        note=worded(check.note, system),
        source=check.source_in(source),
        basis=check.basis,
    )


def unit_report(candidate: Candidate, system: str) -> Report:
    catalogue, application = candidate.catalogue, candidate.application
    recorded, inputs = recorded_only(application, candidate.procedure), worded_inputs(application, system)
    built = specification(candidate)
    physical = [
        (_("Mass, without oil"), measure(built.mass_kg, MASS.metric, system) or str(UNKNOWN)),
        (_("Oil quantity"), measure(built.oil_litres, VOLUME.metric, system, 3) or str(UNKNOWN)),
        (_("Lubricant"), built.lubricant or str(UNKNOWN)),
    ]
    if built.inertia_kgcm2:
        physical.append((_("Inertia at the input"), f"{figure(built.inertia_kgcm2)} kg·cm²"))
    if candidate.unit.stages:
        physical.append((_("Stages"), _("Oil and dimensions are the final stage's; the first stage has its own oil.")))
    return Report(
        designation=candidate.designation,
        family=catalogue.name,
        kind=catalogue.kind,
        source=catalogue.source,
        revision=catalogue.revision,
        notice=catalogue.notice,
        model_labelled=catalogue.shipped,
        verdict=candidate.verdict,
        units=system,
        facts=facts(candidate, system),
        warnings=all_worded(candidate.warnings, system),
        checks=[check_line(check, catalogue.source, system) for check in candidate.checks.values()],
        working=working_of(candidate, system),
        charts=unit_charts(candidate, system),
        options=[option.label for option in candidate.configuration.options],
        specification=physical,
        dimensions=[(f"{d.label} ({d.symbol})", measure(d.value_mm, LENGTH.metric, system)) for d in built.dimensions],
        application=[(label, value) for name, label, value in inputs if name not in recorded],
        recorded=[(label, value) for name, label, value in inputs if name in recorded],
        assumptions=all_worded(assumptions(application, [candidate.procedure]), system),
    )


def facts(candidate: Candidate, system: str) -> list[Line]:
    unit, point = candidate.unit, candidate.point
    lines = [(_("Output speed"), measure(point.output_speed, "rpm", system, 3)), (_("Ratio"), f"{unit.ratio:g}")]
    if unit.motor:
        lines.append(
            (
                _("Motor"),
                _("{power}, {poles}-pole").format(
                    power=measure(unit.motor.power_kw, POWER.metric, system, 3), poles=unit.motor.poles
                ),
            )
        )
    else:
        lines.append((_("Input speed"), measure(point.input_speed, "rpm", system)))
    lines.append((_("Load torque"), measure(point.torque, TORQUE.metric, system)))
    if candidate.available_factor and candidate.required_factor:
        available, required = figure(candidate.available_factor, 3), figure(candidate.required_factor, 3)
        lines.append(
            (_("Service factor"), _("{available} ({required} needed)").format(available=available, required=required))
        )
    if candidate.efficiency:
        lines.append((_("Efficiency"), f"{candidate.efficiency * 100:.0f}\u00a0%"))
    return lines
