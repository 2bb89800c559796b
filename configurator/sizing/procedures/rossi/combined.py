"""Combined units: a worm reducer driven by a smaller one (ch. 6c and 11)."""

from bisect import bisect_left, bisect_right
from dataclasses import replace

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Catalogue, FinalStage, grouped
from configurator.sizing.application import GEARMOTOR, Application
from configurator.sizing.checks import Check, compare, not_applicable
from configurator.sizing.configuration import Configuration, standard_configuration
from configurator.sizing.factors import MissingData
from configurator.sizing.memo import per_catalogue
from configurator.sizing.points import Point
from configurator.sizing.procedures.rossi.stages import Peak, Stages, peak_check
from configurator.sizing.ratings import Rated
from configurator.sizing.results import Candidate
from configurator.sizing.service import ServiceFactor
from configurator.sizing.torque_checks import rate_reducer
from configurator.sizing.units import Unit, combined_units

FIRST_STAGE = ServiceFactor(1, ((1, Message("the catalogue asks none of a first stage")),), "ch. 6")
STAGE_CHECKS = ("rating", "peak_torque", "thermal")
FACTOR_IN_RATING = Message("A combined unit's service factor is applied to the load in its rated torque check.")
LOWEST_RATIO = 250
"""Where the catalogue's combined units begin."""

_PEAK_BETWEEN, _RELIEF = Message("peak between the stages"), Message("very low speed, ch. 11")
_SIZE_TORQUE = Wording("M₂ = {demand:N·m} {sign} {limit:N·m}")
_BETWEEN = Wording("M₂ between the stages = {demand:N·m} {sign} M₂·fs of the gearmotor = {limit:N·m}")
_THROUGH = Wording(
    "M₂ required = {demand:N·m} {sign} M₂ of the first stage·i·η = {torque:(N·m)} × {step} = {limit:N·m}"
)
_TOO_FAST = Wording("Final stages are rated up to {speed:g} rpm.")


def combined_in_window(catalogue: Catalogue, application: Application, supply_speed: float) -> list[Unit]:
    slowest, fastest = application.speed_window
    gearmotor = application.drive == GEARMOTOR
    scale = supply_speed if gearmotor else application.reducer_input_rpm
    speeds, units = _by_speed(catalogue, gearmotor)
    return units[bisect_left(speeds, slowest / scale) : bisect_right(speeds, fastest / scale)]


def check_combined(
    stages: Stages, unit: Unit, configuration: Configuration, point: Point, service: ServiceFactor, peak: Peak
) -> tuple[Candidate, Check]:
    """Both stages' checks; also the final stage's peak check on its own."""
    assert unit.stages
    procedure, (final, initial) = stages.procedure, unit.stages
    rated, row = final_stage(procedure.catalogue, final, point.output_speed)
    step = final.ratio * rated.efficiency
    between = Point(point.torque / step, point.input_speed, point.output_speed * final.ratio, point.turndown)
    # The first stage may be turned to any side, so it gets the least favourable thermal factor.
    sideways = standard_configuration(procedure.catalogue, initial, "B6")
    first, _ = stages.check(initial, sideways, between, FIRST_STAGE, (peak[0] / step, _PEAK_BETWEEN))

    heat = stages.final_thermal(final, configuration, point, rated)
    rated.efficiency *= first.efficiency or 1
    service = relieved(service, procedure.application, row)
    candidate = rate_reducer(procedure, unit, configuration, point, service, rated)
    final_peak = peak_check(peak, rated.peak, rated.chapter, rated.basis, rated.doubt)
    checks = candidate.made_checks
    checks += (final_peak, heat)
    if service.value < 1:
        checks.append(compare("size_torque", point.torque, row.size_torque, "Nm", row.chapter, row.basis, _SIZE_TORQUE))
    for check in first.made_checks:
        if check.name in STAGE_CHECKS:
            checks.append(replace(check, name=f"initial_{check.name}"))
        elif check.name == "torque":
            checks += [_at_output(check, step), not_applicable("service_factor", FACTOR_IN_RATING)]
        elif check.name not in ("service_factor", "motor_power"):
            checks.append(check)
    if (gearmotor := initial.gearmotor) and first.available_factor:
        limit = gearmotor.torque / procedure.supply_speed * first.available_factor
        checks.append(
            compare("initial_rating", between.torque, limit, "Nm", gearmotor.chapter, gearmotor.basis, _BETWEEN)
        )
    return candidate, final_peak


def _at_output(torque: Check, step: float) -> Check:
    """What the first stage's motor can deliver through the final stage, whose ratio × efficiency is `step`."""
    demand, limit = torque.demand or 0, torque.limit or 0
    return replace(torque, demand=demand * step, limit=limit * step, template=_THROUGH, figures=(limit, step))


def final_stage(catalogue: Catalogue, unit: Unit, output_speed: float) -> tuple[Rated, FinalStage]:
    """Table A between its speeds: torque from the faster row, efficiency from the slower."""
    rows = _table_a(catalogue).get((unit.size, unit.ratio))
    if not rows:
        raise MissingData(Message("Our copy of the catalogue has no rating for this final stage."))
    faster = next((row for row in rows if row.output_speed_rpm >= output_speed), rows[-1])
    slower = next((row for row in reversed(rows) if row.output_speed_rpm <= output_speed), rows[0])
    basis = faster.basis if faster is slower else DERIVED
    rated = Rated(faster.rated_torque, faster.peak_torque, slower.efficiency, basis, basis, faster.chapter)
    if output_speed > faster.output_speed_rpm:
        rated.doubt = _TOO_FAST(faster.output_speed_rpm)
    return rated, faster


@per_catalogue
def final_stage_bounds(catalogue: Catalogue, unit: Unit) -> tuple[float, float]:
    """Its highest torque and efficiency at any speed."""
    rows = _table_a(catalogue).get((unit.size, unit.ratio), ())
    return max((row.rated_torque for row in rows), default=0), max((row.efficiency for row in rows), default=0)


def relieved(service: ServiceFactor, application: Application, row: FinalStage) -> ServiceFactor:
    """At the lowest speeds the factor may be divided by the table's relief, but not to below 1."""
    if not row.service_factor_relief or service.value <= 1 or service.floor:
        return service
    lowest = max(1, application.service_factor or 1)
    value = max(lowest, service.value / row.service_factor_relief)
    return replace(service, value=value, terms=(*service.terms, (value / service.value, _RELIEF)))


@per_catalogue
def _table_a(catalogue: Catalogue) -> dict[tuple[str, float], list[FinalStage]]:
    """Without the final stages that have a withheld row: each row bounds the speeds on both sides of it."""
    holed = {(row.size, row.ratio) for row in catalogue.withheld.get("final_stages", ())}
    whole = (row for row in catalogue.final_stages if holed.isdisjoint([(row.size, row.ratio), (row.size, None)]))
    rows = sorted(whole, key=lambda row: row.output_speed_rpm)
    return grouped(rows, lambda row: (row.size, row.ratio))


@per_catalogue
def _by_speed(catalogue: Catalogue, gearmotor: bool) -> tuple[list[float], list[Unit]]:
    """Gearmotors by output speed, reducers by output speed over input speed."""

    def speed(unit: Unit) -> float:
        return unit.rated_output_rpm if gearmotor else 1 / unit.ratio

    offered = (u for u in combined_units(catalogue).values() if bool(u.motor) == gearmotor and u.ratio >= LOWEST_RATIO)
    units = sorted(offered, key=speed)
    return [speed(unit) for unit in units], units
