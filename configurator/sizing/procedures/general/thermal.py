"""The thermal check: absorbed input power against the size's thermal power, times the factors of the site."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf, isclose, prod

from catalogue.general.pairing import SAME_RATIO, SLIP
from catalogue.messages import Message, Wording, joined
from catalogue.snapshot import DERIVED, Catalogue, ThermalPower, grouped
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, compare, not_applicable, refer_excess, review
from configurator.sizing.configuration import ON_ITS_FEET
from configurator.sizing.coverage import UNANSWERED
from configurator.sizing.mechanics import power_kw
from configurator.sizing.memo import per_catalogue
from configurator.sizing.procedures.general.gearing import gearing_of
from configurator.sizing.procedures.general.lookups import case_of
from configurator.sizing.procedures.general.method import Method
from configurator.sizing.results import Candidate
from configurator.sizing.units import Unit

FOUR_POLE_RPM = 1500
"""Ours: a thermal power that names no speed holds up to this one, unless the revision gives another."""
USUAL_AIR = "indoors"

_FORMULA = Wording(
    "P₁ = P₂/η = {output:(kW)} / {efficiency} = {demand:kW} {sign} Pt·ft = {thermal:(kW)} × {factor} = {limit:kW}"
)
_NO_POWER = Message("Our copy of the catalogue has no thermal power for this size: ask the maker.")
_EXEMPT = Message("The maker exempts this unit from the thermal check.")
_RATIO_BEYOND = Message("The thermal powers do not reach this ratio: ask the maker.")
_SPEED_BEYOND = Wording("The thermal power holds up to {speed:g} rpm input: ask the maker.")
_SCALED = Wording("The thermal power at {speed:g} rpm input, lowered in proportion to the speed (our rule).")
_SLOW = Wording("No thermal power is printed below {speed:g} rpm input: ask the maker.")
_FACTOR_BEYOND = Wording("The table “{table}” does not reach this case: ask the maker.")
_TERM, _PRODUCT = Wording("{factor} ({reason})"), Wording("ft = {terms}.")
_REASONS = {
    "thermal_factor": Message("ambient"),
    "thermal_duty_factor": Message("time under load"),
    "thermal_altitude_factor": Message("altitude"),
    "thermal_air_factor": Message("air flow"),
    "thermal_mounting_factor": Message("mounting position"),
}
_AMBIENT_AND_DUTY, _OPTIONS = Message("ambient and time under load"), Message("options")


@dataclass(frozen=True, slots=True)
class SiteFactor:
    value: float
    working: str
    doubt: str


def site_factor(application: Application, method: Method, positions: Sequence[str], of_options: float) -> SiteFactor:
    """The thermal powers themselves are for B3 and ordinary indoor air, so a table need not list those."""
    case, terms = case_of(application), []
    stifled = application.air_flow == "still" and "thermal_air_factor" not in method.thermal
    doubt: str = UNANSWERED["air_flow"][1] if stifled else ""
    for name, lookup in method.thermal.items():
        keys = positions if name == "thermal_mounting_factor" else (application.air_flow,)
        readings = [reading for key in keys if (reading := lookup.read(case, key))]
        if readings:
            reason = _AMBIENT_AND_DUTY if len(lookup.axes) == 2 else _REASONS[name]
            terms.append((min(reading.value for reading in readings), reason))
        elif name == "thermal_air_factor" and application.air_flow != "still":
            # Without a factor of its own, faster air is worth what indoor air is.
            terms += [(usual.value, _REASONS[name])] if (usual := lookup.read(case, USUAL_AIR)) else []
        elif ON_ITS_FEET not in keys:
            doubt = _FACTOR_BEYOND(name)
        if any(reading.beyond for reading in readings):
            doubt = _FACTOR_BEYOND(name)
    if of_options != 1:
        terms.append((of_options, _OPTIONS))
    working = _PRODUCT(joined(" × ", *(_TERM(*term) for term in terms))) if terms else ""
    return SiteFactor(prod(value for value, _ in terms), working, doubt)


def thermal_check(candidate: Candidate, efficiency: float, site: SiteFactor) -> Check:
    """P₁ = P₂/η ≤ Pt·ft, without any service factor. Between two ratios or speeds, the lower power holds."""
    unit, point, speed = candidate.unit, candidate.point, candidate.point.input_speed
    output_kw = power_kw(point.torque, point.output_speed)
    curves, doubt = _curves(candidate.catalogue, unit)
    if not curves:
        return review("thermal", _NO_POWER, demand=output_kw / efficiency, unit="kW")
    row = min((row for curve in curves for row in _around(curve, speed)), key=lambda row: row.power_kw or inf)
    stated = row.speed_rpm is not None
    if stated:
        fastest = min(curve[-1].speed_rpm or inf for curve in curves)
        reach = fastest * SLIP if unit.motor else fastest
    else:
        reach = fastest = candidate.procedure.factors.unless_absent("thermal_max_rpm", "") or FOUR_POLE_RPM
    if speed > reach and (stated or row.power_kw):
        doubt = _SPEED_BEYOND(fastest)
    if not row.power_kw:
        return review("thermal", doubt, row.chapter) if doubt else not_applicable("thermal", _EXEMPT)

    slowest = max(curve[0].speed_rpm or 0 for curve in curves)
    slow = speed < slowest / SLIP
    # A worm sheds less as it slows, though never less than in proportion.
    nominal = row.power_kw * speed / slowest if slow else row.power_kw
    check = compare(
        "thermal",
        output_kw / efficiency,
        nominal * site.value,
        "kW",
        row.chapter,
        DERIVED if slow else row.basis,
        _FORMULA,
        (output_kw, efficiency, nominal, site.value),
        doubt or site.doubt,
        joined(" ", _SCALED(slowest), site.working) if slow else site.working,
    )
    return refer_excess(check, _SLOW(slowest)) if slow else check


def _around(curve: Sequence[ThermalPower], speed: float) -> list[ThermalPower]:
    """A row with no speed comes last, and holds above the others."""
    slower = [row for row in curve if row.speed_rpm and row.speed_rpm <= speed][-1:]
    return slower + [row for row in curve if (row.speed_rpm or inf) >= speed][:1]


@per_catalogue
def _curves(catalogue: Catalogue, unit: Unit) -> tuple[list[list[ThermalPower]], str]:
    """The rows by speed at the unit's ratio, or at the ratios on either side of it; and any doubt."""
    if any(row.size == unit.size for row in catalogue.withheld.get("thermal", ())):
        return [], ""
    rows = sorted(_by_size(catalogue).get(unit.size, ()), key=lambda row: row.speed_rpm or inf)
    by_ratio = grouped(rows, lambda row: row.ratio or inf)
    own = (unit.worm_ratio or unit.ratio, gearing_of(catalogue, unit).nominal_ratio)
    if same := [ratio for ratio in by_ratio if any(isclose(ratio, i, rel_tol=SAME_RATIO) for i in own)]:
        return [by_ratio[ratio] for ratio in same], ""
    lower = sorted(ratio for ratio in by_ratio if ratio < own[0])[-1:]
    higher = sorted(ratio for ratio in by_ratio if ratio > own[0])[:1]
    return [by_ratio[ratio] for ratio in lower + higher], "" if higher else _RATIO_BEYOND


@per_catalogue
def _by_size(catalogue: Catalogue) -> dict[str, list[ThermalPower]]:
    return grouped(catalogue.thermal, lambda row: row.size)
