"""Thermal power (ch. 4), from the tables of ch. 17."""

from dataclasses import dataclass
from itertools import pairwise

from catalogue.snapshot import DERIVED, Catalogue, ThermalPower, grouped
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, compare, review
from configurator.sizing.factors import Factors, factors_of
from configurator.sizing.mechanics import blend, share
from configurator.sizing.memo import per_catalogue
from configurator.sizing.procedures.rossi.ratings import speed_factor, worm_speed
from configurator.sizing.units import Unit

DASH_NOTE = "The table sets no thermal limit here, so the rated input power stands in for PtN (our rule)."


@dataclass(frozen=True, slots=True)
class NominalPower:
    """PtN in kW: what the unit sheds in continuous duty at 40 °C."""

    power_kw: float
    chapter: str
    basis: str
    note: str = ""
    doubt: str = ""


@dataclass(frozen=True, slots=True)
class ThermalFactor:
    value: float
    doubt: str


def thermal_factor(application: Application, factors: Factors) -> ThermalFactor:
    duty_pct = 100 if application.duty_type == "S1" else application.duty_pct
    duty_pct = max(duty_pct, min(100, (application.run_time_min or 0) / 60 * 100))
    reading = factors.band("thermal_factor", application.ambient_c, y=duty_pct)
    atex = factors.constant("atex_thermal_factor", application.atex) if application.atex else 1
    doubt = "The thermal factors do not reach this ambient temperature: ask the maker." if reading.beyond else ""
    return ThermalFactor(reading.value * atex, doubt)


def nominal_power(catalogue: Catalogue, unit: Unit, output_speed: float, rated_input_kw: float) -> NominalPower | None:
    rows = _tables(catalogue).get((unit.size, unit.worm_ratio))
    if not rows:
        return None
    speed = worm_speed(unit, output_speed, (row.speed_rpm for row in rows))
    if speed > rows[-1].speed_rpm:
        # A dash vouches for the rated power at the table's own speed only.
        rated_input_kw *= rows[-1].speed_rpm / speed / speed_factor(factors_of(catalogue), speed)[0]
    for low, high in pairwise(rows):
        if low.speed_rpm < speed < high.speed_rpm and (low.power_kw or high.power_kw):
            upper = high.power_kw or rated_input_kw
            lower = low.power_kw or min(upper, rated_input_kw * low.speed_rpm / speed)
            power = blend(lower, upper, share(speed, low.speed_rpm, high.speed_rpm))
            note = f"PtN interpolated between worm speeds of {low.speed_rpm:g} and {high.speed_rpm:g} rpm."
            return NominalPower(power, high.chapter, DERIVED, note)
    row = next((row for row in rows if row.speed_rpm >= speed), rows[-1])
    if not row.power_kw:
        return NominalPower(rated_input_kw, row.chapter, DERIVED, DASH_NOTE)
    doubt = f"The thermal table ends at a worm speed of {row.speed_rpm:g} rpm." if speed < row.speed_rpm else ""
    return NominalPower(row.power_kw, row.chapter, row.basis, row.note, doubt)


@per_catalogue
def gearmotor_nominal_power(catalogue: Catalogue, unit: Unit, supply_speed: float) -> NominalPower | None:
    row = unit.gearmotor
    assert row
    return nominal_power(catalogue, unit, row.output_speed_rpm * supply_speed, row.power_kw * row.service_factor)


def thermal_check(
    output_kw: float, efficiency: float, nominal: NominalPower | None, factor: ThermalFactor, mounting_factor: float
) -> Check:
    """P₁ = P₂/η ≤ PtN·ft, on the power absorbed, without any service factor."""
    absorbed = output_kw / efficiency
    if nominal is None:
        return review("thermal", "Our copy has no thermal power for this size and ratio.", "", absorbed, "kW")
    total = factor.value * mounting_factor
    return compare(
        "thermal",
        absorbed,
        nominal.power_kw * total,
        "kW",
        nominal.chapter,
        nominal.basis,
        "P₁ = P₂/η = {} / {} = {demand} kW {sign} PtN·ft = {} × {} = {limit} kW",
        (output_kw, efficiency, nominal.power_kw, total),
        nominal.doubt or factor.doubt,
        nominal.note,
    )


@per_catalogue
def _tables(catalogue: Catalogue) -> dict[tuple[str, float | None], list[ThermalPower]]:
    stated = (row for row in catalogue.thermal if row.power_kw or row.not_limiting)
    return grouped(sorted(stated, key=lambda row: row.speed_rpm), lambda row: (row.size, row.ratio))
