"""The limits beside the rated torque: peaks, input power and speed, and the motor's fit."""

from math import inf

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, PRINTED
from configurator.sizing.braking import braking_check
from configurator.sizing.checks import PASS, Check, compare, review
from configurator.sizing.general_ratings import general_rating, neighbours
from configurator.sizing.mechanics import power_kw
from configurator.sizing.procedures.general.gearing import Gearing
from configurator.sizing.results import Candidate
from configurator.sizing.torque_checks import motor_peak, peak_check

_NO_PEAK = Message("Our copy of the catalogue has no peak torque for this unit: ask the maker.")
_PEAK = Wording("M₂ peak = {demand:N·m} {sign} M₂max = {limit:N·m}")
_SPEED = Wording("n₁ = {demand} rpm {sign} {limit} rpm")
_ABSORBED = Wording("P₁·fs = {power:(kW)} × {factor} = {demand:kW} {sign} P₁max = {limit:kW}")
_FITTED = Wording("Motor power = {demand:kW} {sign} P₁max = {limit:kW}")
_NO_CAP = Message("Our copy of the catalogue withholds this unit's limit on input power: ask the maker.")
_FITS = Wording("Frame {frame} fits this size and ratio.")
_FIT_UNKNOWN = Wording("Our copy of the catalogue does not say whether frame {frame} fits this unit: ask the maker.")


def peak_checks(candidate: Candidate, gearing: Gearing, rated_torque: float, basis: str) -> list[Check]:
    """Against the rating's own peak torque, a multiple of the rating, or the lower of the two."""
    application, unit, speed = candidate.application, candidate.unit, candidate.point.input_speed
    demand = max(application.peak_torque_nm or 0, motor_peak(application, unit, candidate.efficiency or 1))
    brake = application.brake_torque_nm or (application.brake_motor and unit.motor and unit.motor.brake_torque)
    if not (demand or brake):
        return []
    checks: list[Check] = []
    if gearing.reducer and gearing.reaches(speed) and not gearing.holed_at(speed):
        rated = general_rating(candidate.catalogue, gearing.reducer, speed, bool(unit.motor))
        # Where only one of the two neighbours has a peak, that one still bounds it.
        printed = [row.peak_torque for row in neighbours(gearing.ratings, speed) if row.peak_torque]
        if limit := rated.peak or min(printed, default=None):
            checks += braking_check(candidate, limit, rated.chapter, rated.peak_basis)
            if demand:
                checks.append(compare("peak_torque", demand, limit, "Nm", rated.chapter, rated.peak_basis, _PEAK))
    unreached = not checks and _has_own_peak(candidate, gearing)
    if not unreached and candidate.procedure.factors.unless_absent("peak_factor", ""):
        checks += peak_check(candidate, rated_torque, basis)
    if checks:
        return checks
    demands = {"peak_torque": demand, "braking_torque": (brake or 0) * unit.ratio / (candidate.efficiency or 1)}
    return [review(name, _NO_PEAK, demand=torque, unit="Nm") for name, torque in demands.items() if torque]


def _has_own_peak(candidate: Candidate, gearing: Gearing) -> bool:
    """Then the family's multiple cannot stand in for a peak that is withheld, or printed at other speeds only."""
    holes = (row for row in candidate.catalogue.withheld.get("ratings", ()) if row.size == candidate.unit.size)
    return any(row.peak_torque for row in (*gearing.ratings, *(gearing.withheld if gearing.reducer else holes)))


def input_power_check(candidate: Candidate, gearing: Gearing, efficiency: float) -> list[Check]:
    """Ours: the cap bounds both the absorbed power times the service factor, and the motor's own power."""
    point, motor = candidate.point, candidate.unit.motor
    if gearing.holed_at(point.input_speed) and any(row.max_input_power_kw for row in gearing.withheld):
        return [review("input_power", _NO_CAP)]
    rows = [row for row in neighbours(gearing.ratings, point.input_speed) if row.max_input_power_kw]
    if not rows:
        return []
    row = min(rows, key=lambda row: row.max_input_power_kw or inf)
    absorbed, factor = power_kw(point.torque, point.output_speed) / efficiency, max(candidate.required_factor or 1, 1)
    fitted = (motor.power_kw if motor else candidate.application.motor_power_kw or 0) * point.turndown
    basis = row.basis if row.input_speed_rpm == point.input_speed else DERIVED
    formula = _FITTED if fitted > absorbed * factor else _ABSORBED
    demand, limit = max(fitted, absorbed * factor), row.max_input_power_kw or inf
    return [compare("input_power", demand, limit, "kW", row.chapter, basis, formula, (absorbed, factor))]


def input_speed_check(candidate: Candidate, gearing: Gearing) -> list[Check]:
    """A withheld rating's speed limit still counts against the unit."""
    factors = candidate.procedure.factors
    rows = (*gearing.ratings, *gearing.withheld)
    limits = [(row.max_input_speed_rpm, row.chapter) for row in rows if row.max_input_speed_rpm]
    for key in (candidate.unit.size, ""):
        if highest := factors.unless_absent("max_input_rpm", key):
            limits.append((highest, factors.cells("max_input_rpm", key)[0].chapter))
            break
    if not limits:
        return []
    limit, chapter = min(limits)
    return [compare("input_speed", candidate.point.input_speed, limit, "rpm", chapter, PRINTED, _SPEED)]


def fit_check(gearing: Gearing) -> list[Check]:
    if not (pairing := gearing.pairing):
        return []
    if fit := pairing.fit:
        return [Check("motor_fit", PASS, chapter=fit.chapter, basis=fit.basis, note=_FITS(pairing.motor.frame))]
    return [review("motor_fit", _FIT_UNKNOWN(pairing.motor.frame))]
