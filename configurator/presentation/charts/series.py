"""A unit's charts. Each curve is made by running the unit's own checks again, so a chart cannot disagree with them."""

from collections.abc import Iterable
from itertools import accumulate

from django.utils.translation import gettext as _

from catalogue.snapshot import DERIVED
from catalogue.translation import gettext_lazy
from configurator.inputs.fields import LOAD_CLASSES
from configurator.inputs.quantities import FORCE, POWER, TEMPERATURE, TORQUE
from configurator.presentation.charts.model import Chart, Series
from configurator.presentation.wording import worded
from configurator.sizing.application import REDUCER, SERVO, Application
from configurator.sizing.checks import REVIEW, Check
from configurator.sizing.headroom import reassess, scaled_load
from configurator.sizing.procedure import RadialCurve
from configurator.sizing.results import Candidate
from configurator.sizing.units import same_gear_unit

STARTS = (1, 2, 4, 5, 8, 9.99, 10, 16, 32, 40, 60, 63, 125, 200, 250, 500)
"""Every break in the shipped makers' tables."""
FASTER_INPUTS_RPM = (1800, 2240, 2800)
AMBIENTS_C = (0, 10, 20, 30, 40, 50)
STEADY = {"output_speed_min_rpm": None, "input_speed_min_rpm": None}
DASHED = gettext_lazy("A dashed line is derived by us, on the safe side.")


def unit_charts(candidate: Candidate, system: str) -> list[Chart]:
    application = candidate.application
    first = cycle_charts(application, system) if application.drive == SERVO else [service_factor_chart(candidate)]
    charts = [
        *first,
        radial_chart(candidate, system),
        (gearmotor_torque_chart if candidate.unit.gearmotor else torque_chart)(candidate, system),
        thermal_chart(candidate, system),
    ]
    return [chart for chart in charts if chart]


def service_factor_chart(candidate: Candidate) -> Chart | None:
    application = candidate.application
    if not (candidate.required_factor and candidate.available_factor):
        return None
    here = max(application.starts_per_hour, 1)
    series = []
    for load_class, name in LOAD_CLASSES:
        cases = (
            (z, reassess(candidate, load_class=load_class, starts_per_hour=z, **STEADY))
            for z in sorted({*STARTS, *(z for z in candidate.procedure.breaks("starts") if z > 1), here})
        )
        points = [(z, c.required_factor) for z, c in cases if c.required_factor and c.service and not c.service.doubt]
        series.append(Series(worded(name), points, stepped=not candidate.procedure.INTERPOLATES_STARTS))
    available = candidate.available_factor
    series += [
        Series(_("This unit"), [(STARTS[0], available), (max(STARTS[-1], here), available)], "limit"),
        Series(_("Your duty"), [(here, candidate.required_factor)], "point"),
    ]
    caption = _("The factor required at {hours_per_day:g} h a day. The unit holds wherever its line is above.").format(
        hours_per_day=application.hours_per_day
    )
    return Chart(
        "service-factor", _("Service factor"), _("Starts an hour"), _("Service factor"), series, caption, log_x=True
    )


def radial_chart(candidate: Candidate, system: str) -> Chart | None:
    application, applied = candidate.application, candidate.checks["output_radial"]
    curves = candidate.procedure.radial_curves(candidate)
    directional = curves is not None
    if curves is None:
        probe = reassess(candidate, output_radial_n=1, output_element=None, **STEADY).checks["output_radial"]
        limit = applied.limit or probe.limit
        circle = tuple((angle, limit) for angle in range(0, 360, 45)) if limit else ()
        curves = [RadialCurve(_("Permissible"), circle, applied.basis or probe.basis)] if circle else []
    if not curves:
        return None
    series = [
        Series(
            worded(curve.label),
            [(a, FORCE.shown(load, system)) for a, load in curve.loads],
            derived=curve.basis == DERIVED,
        )
        for curve in curves
    ]
    caption = [
        _("Where the rotation is not known, the lower curve governs.")
        if directional
        else _("The same in every direction.")
    ]
    if applied.demand:
        angle = application.output_angle_deg
        if angle is None:
            angle = min((point for curve in curves for point in curve.loads), key=lambda point: point[1])[0]
            caption += [_("No angle was given, so the load is drawn at the worst.")] if directional else []
        series.append(Series(_("Your load"), [(angle % 360, FORCE.shown(applied.demand, system))], "vector"))
    else:
        caption.append(_("No radial load was given."))
    caption += [str(DASHED)] if any(one.derived for one in series) else []
    label = _("Radial load, {unit}").format(unit=FORCE.symbol(system))
    return Chart(
        "radial-load", _("Permissible radial load"), _("Angle, °"), label, series, " ".join(caption), polar=True
    )


def torque_chart(candidate: Candidate, system: str) -> Chart | None:
    unit, rating = candidate.unit, candidate.checks.get("rating")
    if candidate.application.drive != REDUCER or not unit.ratings or not (rating and rating.demand):
        return None
    here = candidate.point.input_speed
    speeds = sorted({*(row.input_speed_rpm for row in unit.ratings), *FASTER_INPUTS_RPM, here})
    light = scaled_load(candidate.application, 1e-3) | {"motor_power_kw": None, **STEADY}
    checks = ((n, reassess(candidate, input_speed_rpm=n, **light).checks.get("rating")) for n in speeds)
    points = [(speed, TORQUE.shown(limit, system)) for speed, limit in _limits(checks)]
    demand = TORQUE.shown(candidate.point.torque * (candidate.required_factor or 1), system)
    if not (candidate.application.output_speed_min_rpm or candidate.application.input_speed_min_rpm):
        demand = TORQUE.shown(rating.demand, system)
    series = [
        Series(_("Rated torque"), points, derived=rating.basis == DERIVED),
        Series(_("Your load × fs"), [(here, demand)], "point"),
    ]
    return _rated_torque_chart(series, _("At service factor 1."), system)


def gearmotor_torque_chart(candidate: Candidate, system: str) -> Chart | None:
    """M₂·fs of the same gear unit at each motor speed that the catalogue lists it with."""
    unit, required, available = candidate.unit, candidate.required_factor, candidate.available_factor
    if not (unit.gearmotor and required and available):
        return None
    procedure = candidate.procedure.with_changes(**scaled_load(candidate.application, 1e-3) | STEADY)
    rated: dict[float, tuple[float, str]] = {}
    for other in same_gear_unit(candidate.catalogue, unit):
        row = other.gearmotor
        assert row
        # Rows at one speed differ by their rounding. The unit's own stands at its speed, the lowest elsewhere.
        if other is not unit and row.poles == unit.gearmotor.poles:
            continue
        case = procedure.assess(other)
        if case.available_factor:
            torque = row.torque / procedure.supply_speed * case.available_factor
            found = TORQUE.shown(torque, system), case.checks["service_factor"].basis
            rated[case.point.input_speed] = min(found, rated.get(case.point.input_speed, found))
    here = candidate.point.input_speed
    if len(rated) < 2 or here not in rated:
        return None
    points = [(speed, torque) for speed, (torque, _other) in sorted(rated.items())]
    series = [
        Series(_("Rated torque"), points, derived=any(basis == DERIVED for _other, basis in rated.values())),
        Series(_("Required"), [(here, rated[here][0] * required / available)], "point"),
    ]
    caption = _("M₂·fs of this gear unit at each listed motor speed, and what the service factor check asks of it.")
    return _rated_torque_chart(series, caption, system)


def _rated_torque_chart(series: list[Series], caption: str, system: str) -> Chart:
    caption += f" {DASHED}" if series[0].derived else ""
    labels = _("Input speed, rpm"), _("Torque, {unit}").format(unit=TORQUE.symbol(system))
    return Chart("rated-torque", _("Rated torque"), *labels, series, caption)


def thermal_chart(candidate: Candidate, system: str) -> Chart | None:
    thermal = candidate.checks["thermal"]
    if not (thermal.demand and thermal.limit):
        return None
    here = candidate.application.ambient_c
    light = scaled_load(candidate.application, 1e-3)
    ambients = sorted({*AMBIENTS_C, *candidate.procedure.breaks("ambient"), here})
    checks = ((t, reassess(candidate, ambient_c=t, **light).checks["thermal"]) for t in ambients)
    points = [(TEMPERATURE.shown(t, system), POWER.shown(limit, system)) for t, limit in _limits(checks)]
    series = [
        Series(_("Thermal limit"), points, derived=thermal.basis == DERIVED, stepped=True),
        Series(
            _("Your input power"), [(TEMPERATURE.shown(here, system), POWER.shown(thermal.demand, system))], "point"
        ),
    ]
    caption = _("The input power that the unit can shed as heat.") + (f" {DASHED}" if thermal.basis == DERIVED else "")
    labels = (
        _("Ambient, {unit}").format(unit=TEMPERATURE.symbol(system)),
        _("Power, {unit}").format(unit=POWER.symbol(system)),
    )
    return Chart("thermal", _("Thermal limit"), *labels, series, caption)


def cycle_charts(application: Application, system: str) -> list[Chart]:
    phases = [(phase.time_s, phase.speed_rpm, TORQUE.shown(phase.torque_nm, system)) for phase in application.cycle]
    phases += [(application.pause_s, 0, 0)] if application.pause_s else []
    ends = list(accumulate(phase[0] for phase in phases))
    charts = []
    axes = (
        ("cycle-speed", _("Cycle: speed"), _("Speed"), _("Speed, rpm")),
        ("cycle-torque", _("Cycle: torque"), _("Torque"), _("Torque, {unit}").format(unit=TORQUE.symbol(system))),
    )
    for column, (key, title, name, label) in enumerate(axes, 1):
        points = [(0.0, phases[0][column]), *zip(ends, (phase[column] for phase in phases), strict=True)]
        charts.append(Chart(key, title, _("Time, s"), label, [Series(name, points, stepped=True)]))
    return charts


def _limits(checks: Iterable[tuple[float, Check | None]]) -> list[tuple[float, float]]:
    """Leave out the cases that the catalogue does not cover."""
    return [(x, check.limit) for x, check in checks if check and check.limit and check.status != REVIEW]
