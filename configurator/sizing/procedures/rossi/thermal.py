"""Thermal power (ch. 4), from the tables of ch. 17."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from catalogue.messages import Message, Wording
from catalogue.snapshot import DERIVED, Catalogue, ThermalPower, grouped
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, compare, review
from configurator.sizing.factors import Factors, factors_of
from configurator.sizing.mechanics import blend, hole_at, share
from configurator.sizing.memo import per_catalogue
from configurator.sizing.procedures.rossi.ratings import LOW_SPEED_RPM, speed_factor, worm_speed
from configurator.sizing.units import Unit

DASH_NOTE = Message("The table sets no thermal limit here, so the rated input power stands in for PtN (our rule).")
SLOW_ATEX = Message("With ATEX, the maker must confirm a worm speed below 90 rpm.")

_THERMAL = Wording(
    "P₁ = P₂/η = {power:(kW)} / {efficiency} = {demand:kW} {sign} PtN·ft = {nominal:(kW)} × {factor} = {limit:kW}"
)
_INTERPOLATED = Wording("PtN interpolated between worm speeds of {slower:g} and {faster:g} rpm.")
_TABLE_ENDS = Wording("The thermal table ends at a worm speed of {speed:g} rpm.")
_NO_POWER = Message("Our copy has no thermal power for this size and ratio.")


@dataclass(frozen=True, slots=True)
class NominalPower:
    """PtN in kW: what the unit sheds in continuous duty at 40 °C."""

    power_kw: float
    chapter: str
    basis: str
    note: str = ""
    doubt: str = ""
    too_slow: bool = False
    """The worm turns slower than the table's last row."""


@dataclass(frozen=True, slots=True)
class ThermalFactor:
    value: float
    doubt: str
    atex: bool = False


def thermal_factor(application: Application, factors: Factors) -> ThermalFactor:
    reading = factors.band("thermal_factor", application.ambient_c, y=application.thermal_duty_pct)
    atex = factors.constant("atex_thermal_factor", application.atex) if application.atex else 1
    doubt = (
        Message("The thermal factors do not reach this ambient temperature: ask the maker.") if reading.beyond else ""
    )
    return ThermalFactor(reading.value * atex, doubt, bool(application.atex))


def nominal_power(catalogue: Catalogue, unit: Unit, output_speed: float, rated_input_kw: float) -> NominalPower | None:
    rows = _tables(catalogue).get((unit.size, unit.worm_ratio))
    if not rows:
        return None
    speed = worm_speed(unit, output_speed, (row.speed_rpm for row in rows))
    if hole_at(speed, (row.speed_rpm for row in rows), _holes(catalogue).get((unit.size, unit.worm_ratio), ())):
        return _across_hole(rows, speed, rated_input_kw)
    if speed > rows[-1].speed_rpm:
        # A dash vouches for the rated power at the table's own speed only.
        rated_input_kw *= rows[-1].speed_rpm / speed / speed_factor(factors_of(catalogue), speed)[0]
    for low, high in pairwise(rows):
        if low.speed_rpm < speed < high.speed_rpm and (low.power_kw or high.power_kw):
            upper = high.power_kw or rated_input_kw
            lower = low.power_kw or min(upper, rated_input_kw * low.speed_rpm / speed)
            power = blend(lower, upper, share(speed, low.speed_rpm, high.speed_rpm))
            note = _INTERPOLATED(low.speed_rpm, high.speed_rpm)
            return NominalPower(power, high.chapter, DERIVED, note)
    row = next((row for row in rows if row.speed_rpm >= speed), rows[-1])
    if not row.power_kw:
        return NominalPower(rated_input_kw, row.chapter, DERIVED, DASH_NOTE, too_slow=speed < LOW_SPEED_RPM)
    doubt = _TABLE_ENDS(row.speed_rpm) if speed < row.speed_rpm else ""
    return NominalPower(row.power_kw, row.chapter, row.basis, row.note, doubt, speed < LOW_SPEED_RPM)


def _across_hole(rows: list[ThermalPower], speed: float, rated_input_kw: float) -> NominalPower | None:
    """The lower neighbour. Thermal power rises with speed, so only a printed figure on the slower side bounds it."""
    slower = next((row for row in reversed(rows) if row.speed_rpm < speed), None)
    faster = next((row for row in rows if row.speed_rpm > speed), None)
    if not (slower and slower.power_kw and faster):
        return None
    note = Message("The thermal power at this speed is withheld, so the lower of its neighbours is used.")
    return NominalPower(min(slower.power_kw, faster.power_kw or rated_input_kw), slower.chapter, DERIVED, note)


@per_catalogue
def gearmotor_nominal_power(catalogue: Catalogue, unit: Unit, supply_speed: float) -> NominalPower | None:
    row = unit.gearmotor
    assert row
    return _shared(
        nominal_power(catalogue, unit, row.output_speed_rpm * supply_speed, row.power_kw * row.service_factor)
    )


@lru_cache(maxsize=4096)
def _shared(power: NominalPower | None) -> NominalPower | None:
    """The first of equal ones: every motor on a worm pair has the same."""
    return power


def thermal_check(
    output_kw: float, efficiency: float, nominal: NominalPower | None, factor: ThermalFactor, mounting_factor: float
) -> Check:
    """P₁ = P₂/η ≤ PtN·ft, on the power absorbed, without any service factor."""
    absorbed = output_kw / efficiency
    if nominal is None:
        return review("thermal", _NO_POWER, "", absorbed, "kW")
    total = factor.value * mounting_factor
    return compare(
        "thermal",
        absorbed,
        nominal.power_kw * total,
        "kW",
        nominal.chapter,
        nominal.basis,
        _THERMAL,
        (output_kw, efficiency, nominal.power_kw, total),
        nominal.doubt or factor.doubt or (SLOW_ATEX if factor.atex and nominal.too_slow else ""),
        nominal.note,
    )


@per_catalogue
def _tables(catalogue: Catalogue) -> dict[tuple[str, float | None], list[ThermalPower]]:
    stated = (row for row in catalogue.thermal if row.power_kw or row.not_limiting)
    return grouped(sorted(stated, key=lambda row: row.speed_rpm), lambda row: (row.size, row.ratio))


@per_catalogue
def _holes(catalogue: Catalogue) -> dict[tuple[str, float | None], list[float | None]]:
    rows = grouped(catalogue.withheld.get("thermal", ()), lambda row: (row.size, row.ratio))
    return {pair: [row.speed_rpm for row in withheld] for pair, withheld in rows.items()}
