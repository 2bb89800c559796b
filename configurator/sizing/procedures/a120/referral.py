"""What can be worked out for the maker while there are no ratings to select from."""

from collections.abc import Iterator

from catalogue.messages import Message
from configurator.sizing.application import REDUCER
from configurator.sizing.checks import FAIL, Check, refer_excess, review
from configurator.sizing.factors import MissingData
from configurator.sizing.mechanics import power_kw
from configurator.sizing.points import Point, low_ends
from configurator.sizing.procedure import Procedure
from configurator.sizing.procedures.a120.service import a120_service_factor
from configurator.sizing.procedures.a120.stages import STAGES, stage_efficiency
from configurator.sizing.procedures.a120.thermal import thermal_check
from configurator.sizing.results import Referral
from configurator.sizing.service import governing_class, inertia_ratio
from configurator.sizing.shaft_loads import radial_load

FOUR_POLE_RPM = 1400

Figure = tuple[str, float, str]

_NO_REDUCERS = Message(
    "Our copy of the catalogue has no reducer ratings, so no unit can be chosen here. "
    "Send the filled-in application sheet (table A5) to the maker, who selects one."
)
_NO_GEARMOTORS = Message(
    "Our copy of the catalogue has no gearmotor ratings, so no unit can be chosen here. "
    "Send the filled-in application sheet (table A5) to the maker, who selects one."
)


def refer(procedure: Procedure, site_checks: list[Check]) -> Referral:
    application = procedure.application
    reason = _NO_REDUCERS if application.drive == REDUCER else _NO_GEARMOTORS
    if application.drive == REDUCER:
        speed, label = application.reducer_input_rpm, Message("Input speed n₁")
    else:
        speed, label = FOUR_POLE_RPM * procedure.supply_speed, Message("Input speed n₁, with a 4-pole motor")
    point = Point(application.torque_nm, speed, application.speed_rpm)
    figures: list[Figure] = [
        (Message("Output torque Mr₂"), point.torque, "N·m"),
        (Message("Output speed n₂"), point.output_speed, "rpm"),
        (label, speed, "rpm"),
        (Message("Ratio i"), speed / point.output_speed, ""),
    ]
    checks = []
    try:
        checks.append(_thermal(procedure, point))
        figures.extend(_worked_figures(procedure, point))
    except MissingData as gap:
        checks.append(review("catalogue_data", str(gap)))
    return Referral(procedure.catalogue, reason, tuple(figures), (*checks, *site_checks))


def _worked_figures(procedure: Procedure, point: Point) -> Iterator[Figure]:
    application, factors = procedure.application, procedure.factors
    efficiency, ratio = stage_efficiency(factors), point.input_speed / point.output_speed
    yield Message("Efficiency ηd, with three stages"), efficiency, ""
    yield Message("Input power Pr₁"), power_kw(point.torque, point.output_speed) / efficiency, "kW"
    if inertia := inertia_ratio(application, ratio, application.motor_inertia_kgm2):
        yield Message("Acceleration factor K"), inertia, ""
    service = a120_service_factor(application, factors, governing_class(factors, application.load_class, inertia))
    if not service.doubt:
        yield Message("Service factor fs"), service.value, ""
        yield Message("Calculated torque Mc₂"), point.torque * service.value, "N·m"
    if application.output_loads.has_radial:
        yield (
            Message("Output radial load Rc₂"),
            radial_load(procedure, application.output_loads, point.torque).force,
            "N",
        )
    if application.drive == REDUCER and application.input_loads.has_radial:
        torque = point.torque / (ratio * efficiency)
        yield Message("Input radial load Rc₁"), radial_load(procedure, application.input_loads, torque).force, "N"


def _thermal(procedure: Procedure, top: Point) -> Check:
    """For the size that sheds most heat. The number of stages is not known yet, so both are tried."""
    coolest = max(procedure.catalogue.thermal, key=lambda row: row.power_kw or 0, default=None)
    size, points = coolest.size if coolest else "", [top, *low_ends(procedure.application, top)]

    def with_stages(stages: str) -> Check:
        efficiency = stage_efficiency(procedure.factors, stages)
        checks = (thermal_check(procedure, size, point, efficiency) for point in points)
        return max(checks, key=lambda check: check.harshness)

    best, worst = sorted(map(with_stages, STAGES), key=lambda check: check.harshness)
    if best.status == FAIL:
        worst.note = Message("It needs forced cooling or a larger unit: ask the maker.")
        return worst
    return refer_excess(worst, Message("It holds with two stages but not with three: ask the maker."))
