"""The application sheet: every field of Bonfiglioli's table A5, filled or blank, and what we could work out."""

from collections.abc import Iterable
from dataclasses import asdict

from django.utils import timezone

from configurator.inputs.field_types import Number
from configurator.inputs.fields import FIELDS
from configurator.inputs.writing import described
from configurator.presentation.report import check_line, measure
from configurator.quotes.documents.datasheet import DRAFT_CATALOGUE
from configurator.quotes.documents.parts import Data, checks_part, document, long_date, part, sheet
from configurator.sizing.application import Application
from configurator.sizing.assumptions import assumptions
from configurator.sizing.checks import PASS, Check
from configurator.sizing.results import Candidate, Referral

TITLE = "Application sheet"
A5 = {
    "Drive": (
        ("application_type", "", "Type of application"),
        ("output_power_kw", "Pr₂", "Output power at n₂"),
        ("output_power_min_kw", "Pr₂′", "Output power at n₂′"),
        ("output_torque_nm", "Mr₂", "Output torque at n₂"),
        ("output_speed_rpm", "n₂", "Highest output speed"),
        ("output_speed_min_rpm", "n₂′", "Lowest output speed"),
        ("input_speed_rpm", "n₁", "Highest input speed"),
        ("input_speed_min_rpm", "n₁′", "Lowest input speed"),
    ),
    "Duty and site": (
        ("load_inertia_kgm2", "Jc", "Load inertia"),
        ("ambient_c", "ta", "Ambient temperature"),
        ("altitude_m", "", "Altitude"),
        ("duty_type", "", "Duty type (IEC)"),
        ("duty_pct", "", "Time under load"),
        ("starts_per_hour", "Z", "Starts an hour"),
    ),
    "Shaft loads": tuple(
        (f"{shaft}_{name}", symbol and symbol + index, f"{shaft.title()} {label}")
        for shaft, index in (("output", "₂"), ("input", "₁"))
        for name, symbol, label in (
            ("radial_n", "Rc", "radial load"),
            ("offset_mm", "x", "load offset"),
            ("angle_deg", "", "load angle"),
            ("rotation", "", "rotation"),
            ("thrust_n", "Ac", "thrust"),
        )
    ),
    "Motor": (
        ("motor_voltage_v", "", "Motor voltage"),
        ("brake_voltage_v", "", "Brake voltage"),
        ("frequency_hz", "", "Supply frequency"),
        ("brake_torque_nm", "Mb", "Brake torque"),
        ("protection_ip", "IP", "Motor protection"),
        ("insulation_class", "", "Insulation class"),
    ),
}
"""By group: the field, its symbol in the table, and its label."""
SENDER = {"name": "Name", "company": "Company", "email": "Email", "phone": "Phone"}
CLOSING = (
    "The fields are those of table A5 in Bonfiglioli's A 120 catalogue. An offset x runs from the shaft shoulder to "
    "the load; blank means mid-shaft. Positive thrust pushes and negative pulls."
)


def application_sheet(
    application: Application,
    system: str,
    referrals: Iterable[Referral] = (),
    candidate: Candidate | None = None,
    sender: object = None,
) -> Data:
    """`sender` has the attributes of `SENDER`. Without one those fields are left for a pen."""
    inputs = described(application, system)
    values = {name: value for name, _, value in inputs}
    drive, duty, shafts, motor = (
        part("form", title, [_entry(name, symbol, label, values, system) for name, symbol, label in fields])
        for title, fields in A5.items()
    )
    in_table = {"families", *(name for fields in A5.values() for name, _, _ in fields)}
    further = [(label, value) for name, label, value in inputs if name not in in_table]
    contact = [("", label, getattr(sender, name, ""), "") for name, label in SENDER.items()]
    worked = [row for referral in referrals for row in _referral(referral, system)]
    if candidate:
        doubts = [check for check in candidate.checks.values() if check.status != PASS]
        title = f"Unit to review: {candidate.designation}"
        shown = _checks(title, doubts, candidate, system)
        worked.append([[shown or part("list", title, ["It passes every check."])]])
    given = [[drive, duty, part("form", "From", contact)], [shafts, motor, part("lines", "Further details", further)]]
    assumed = " ".join(assumptions(application, [candidate.procedure] if candidate else [])) if worked else ""
    closing = f"Assumed in our figures: {assumed}\n{CLOSING}" if assumed else CLOSING
    return sheet(f"Table A5 · {long_date(timezone.localdate())}", TITLE, [given, *worked], closing=closing)


def sheet_document(content: Data, letterhead: Data, paper: str, *, draft: bool = False) -> Data:
    return document(TITLE, letterhead, paper, sheets=[content], watermark=DRAFT_CATALOGUE if draft else "")


def _entry(name: str, symbol: str, label: str, values: dict[str, str], system: str) -> tuple[str, str, str, str]:
    field = FIELDS[name]
    unit = field.quantity.symbol(system) if isinstance(field, Number) else "Hz" if name == "frequency_hz" else ""
    return symbol, label, values.get(name, ""), "" if name in values else unit


def _referral(referral: Referral, system: str) -> list[list[list[Data | None]]]:
    figures = [(label, measure(value, unit, system)) for label, value, unit in referral.requirement]
    title, half = f"Requirement for {referral.catalogue.name}", (len(figures) + 1) // 2
    return [
        [[part("lines", title, figures[:half])], [part("lines", "", figures[half:])]],
        [[_checks("Checks that we could make", referral.checks, referral, system)]],
    ]


def _checks(title: str, checks: Iterable[Check], subject: Candidate | Referral, system: str) -> Data | None:
    catalogue = subject.catalogue
    return checks_part(title, (asdict(check_line(c, catalogue.source, system)) for c in checks), catalogue.revision)
