"""The application sheet: every field of Bonfiglioli's table A5, filled or blank, and what we could work out."""

from collections.abc import Iterable
from dataclasses import asdict

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from configurator.inputs.field_types import Number
from configurator.inputs.fields import FIELDS
from configurator.presentation.report import check_line, measure
from configurator.presentation.wording import paragraph, worded, worded_inputs
from configurator.quotes.documents.datasheet import DRAFT_CATALOGUE
from configurator.quotes.documents.parts import Data, checks_part, document, long_date, part, sheet
from configurator.sizing.application import Application
from configurator.sizing.assumptions import assumptions
from configurator.sizing.checks import PASS, Check
from configurator.sizing.results import Candidate, Referral

TITLE = gettext_noop("Application sheet")
A5 = {
    gettext_noop("Drive"): (
        ("application_type", "", gettext_noop("Type of application")),
        ("output_power_kw", "Pr₂", gettext_noop("Output power at n₂")),
        ("output_power_min_kw", "Pr₂′", gettext_noop("Output power at n₂′")),
        ("output_torque_nm", "Mr₂", gettext_noop("Output torque at n₂")),
        ("output_speed_rpm", "n₂", gettext_noop("Highest output speed")),
        ("output_speed_min_rpm", "n₂′", gettext_noop("Lowest output speed")),
        ("input_speed_rpm", "n₁", gettext_noop("Highest input speed")),
        ("input_speed_min_rpm", "n₁′", gettext_noop("Lowest input speed")),
    ),
    gettext_noop("Duty and site"): (
        ("load_inertia_kgm2", "Jc", gettext_noop("Load inertia")),
        ("ambient_c", "ta", gettext_noop("Ambient temperature")),
        ("altitude_m", "", gettext_noop("Altitude")),
        ("duty_type", "", gettext_noop("Duty type (IEC)")),
        ("duty_pct", "", gettext_noop("Time under load")),
        ("starts_per_hour", "Z", gettext_noop("Starts an hour")),
    ),
    gettext_noop("Shaft loads"): (
        ("output_radial_n", "Rc₂", gettext_noop("Output radial load")),
        ("output_offset_mm", "x₂", gettext_noop("Output load offset")),
        ("output_angle_deg", "", gettext_noop("Output load angle")),
        ("output_rotation", "", gettext_noop("Output rotation")),
        ("output_thrust_n", "Ac₂", gettext_noop("Output thrust")),
        ("input_radial_n", "Rc₁", gettext_noop("Input radial load")),
        ("input_offset_mm", "x₁", gettext_noop("Input load offset")),
        ("input_angle_deg", "", gettext_noop("Input load angle")),
        ("input_rotation", "", gettext_noop("Input rotation")),
        ("input_thrust_n", "Ac₁", gettext_noop("Input thrust")),
    ),
    gettext_noop("Motor"): (
        ("motor_voltage_v", "", gettext_noop("Motor voltage")),
        ("brake_voltage_v", "", gettext_noop("Brake voltage")),
        ("frequency_hz", "", gettext_noop("Supply frequency")),
        ("brake_torque_nm", "Mb", gettext_noop("Brake torque")),
        ("protection_ip", "IP", gettext_noop("Motor protection")),
        ("insulation_class", "", gettext_noop("Insulation class")),
    ),
}
"""By group: the field, its symbol in the table, and its label."""
SENDER = {
    "name": gettext_noop("Name"),
    "company": gettext_noop("Company"),
    "email": gettext_noop("Email"),
    "phone": gettext_noop("Phone"),
}
CLOSING = gettext_noop(
    "The fields are those of table A5 in Bonfiglioli's A 120 catalogue. An offset x runs from the"
    " shaft shoulder to the load; blank means mid-shaft. Positive thrust pushes and negative "
    "pulls."
)


def application_sheet(
    application: Application,
    system: str,
    referrals: Iterable[Referral] = (),
    candidate: Candidate | None = None,
    sender: object = None,
) -> Data:
    """`sender` has the attributes of `SENDER`. Without one those fields are left for a pen."""
    inputs = worded_inputs(application, system)
    values = {name: value for name, _label, value in inputs}
    drive, duty, shafts, motor = (
        part("form", _(title), [_entry(name, symbol, _(label), values, system) for name, symbol, label in fields])
        for title, fields in A5.items()
    )
    in_table = {"families", *(name for fields in A5.values() for name, *_shown in fields)}
    further = [(label, value) for name, label, value in inputs if name not in in_table]
    contact = [("", _(label), getattr(sender, name, ""), "") for name, label in SENDER.items()]
    worked = [row for referral in referrals for row in _referral(referral, system)]
    if candidate:
        doubts = [check for check in candidate.checks.values() if check.status != PASS]
        title = _("Unit to review: {designation}").format(designation=candidate.designation)
        shown = _checks(title, doubts, candidate, system)
        worked.append([[shown or part("list", title, [_("It passes every check.")])]])
    given = [
        [drive, duty, part("form", _("From"), contact)],
        [shafts, motor, part("lines", _("Further details"), further)],
    ]
    assumed = paragraph(assumptions(application, [candidate.procedure] if candidate else []), system) if worked else ""
    closing = _("Assumed in our figures: {assumed}").format(assumed=assumed) + "\n" if assumed else ""
    return sheet(
        _("Table A5 · {date}").format(date=long_date(timezone.localdate())),
        _(TITLE),
        [given, *worked],
        closing=closing + _(CLOSING),
    )


def sheet_document(content: Data, letterhead: Data, paper: str, *, draft: bool = False) -> Data:
    return document(_(TITLE), letterhead, paper, sheets=[content], watermark=_(DRAFT_CATALOGUE) if draft else "")


def _entry(name: str, symbol: str, label: str, values: dict[str, str], system: str) -> tuple[str, str, str, str]:
    field = FIELDS[name]
    unit = field.quantity.symbol(system) if isinstance(field, Number) else "Hz" if name == "frequency_hz" else ""
    return symbol, label, values.get(name, ""), "" if name in values else unit


def _referral(referral: Referral, system: str) -> list[list[list[Data | None]]]:
    figures = [(worded(label), measure(value, unit, system)) for label, value, unit in referral.requirement]
    title, half = _("Requirement for {name}").format(name=referral.catalogue.name), (len(figures) + 1) // 2
    return [
        [[part("lines", title, figures[:half])], [part("lines", "", figures[half:])]],
        [[_checks(_("Checks that we could make"), referral.checks, referral, system)]],
    ]


def _checks(title: str, checks: Iterable[Check], subject: Candidate | Referral, system: str) -> Data | None:
    catalogue = subject.catalogue
    return checks_part(title, (asdict(check_line(c, catalogue.source, system)) for c in checks), catalogue.revision)
