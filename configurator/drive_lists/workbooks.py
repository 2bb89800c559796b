"""The template to fill in, and the results to take away."""

from collections.abc import Iterable

from django.utils.translation import gettext as _

from catalogue.sheets import Table, write_xlsx
from catalogue.sheets.writer import Value
from catalogue.translation import gettext_lazy
from configurator.drive_lists.answers import OUTCOMES, Answer
from configurator.drive_lists.columns import COLUMN_FIELDS, TAG, header_in
from configurator.drive_lists.reading import Entry
from configurator.inputs import quantities as q
from configurator.inputs.field_types import Number
from configurator.presentation.wording import paragraph, worded

TEMPLATE: dict[str, tuple[Value, Value, Value]] = {
    "tag": ("Example conveyor", "Example hoist", "Example line shaft"),
    "quantity": (2, 1, 4),
    "drive": ("gearmotor", "gearmotor", "reducer"),
    "output_torque_nm": (290, 600, None),
    "output_power_kw": (None, None, 2.2),
    "output_speed_rpm": (56, 18, 70),
    "input_speed_rpm": (None, None, 1400),
    "load_class": ("moderate", "moderate", "uniform"),
    "hours_per_day": (8, 4, 16),
    "starts_per_hour": (16, 30, 1),
    "ambient_c": (30, 30, 40),
    "output_element": ("chain", None, None),
    "output_pitch_mm": (200, None, None),
    "hoist": (None, True, None),
    "reversing": (None, True, None),
    "brake_motor": (None, True, None),
}
CREDIT = gettext_lazy("Ratings are their makers', who have not checked our copy of them.")


def template_table(system: str) -> Table:
    """The API's names are metric, so the US template has labels with their units."""
    headers, columns = [], []
    for name, values in TEMPLATE.items():
        field = COLUMN_FIELDS[name]
        headers.append(name if system == q.METRIC else header_in(field, system))
        quantity = field.quantity if isinstance(field, Number) else None
        columns.append(
            [_shown(v, quantity, system, 3) if quantity and isinstance(v, int | float) else v for v in values]
        )
    return Table(_("Drive list"), headers, list(zip(*columns, strict=True)), text_headers=(TAG.name, TAG.label))


def results_workbook(rows: Iterable[tuple[Entry, Answer]], notes: Iterable[str], system: str, site: str = "") -> bytes:
    """`site` is the address that links start with; without one there are none."""
    headers = [
        *(_("Row"), _("Tag"), _("Quantity"), _("Result"), _("Designation"), _("Remarks")),
        _("Torque asked ({unit})").format(unit=q.TORQUE.symbol(system)),
        *(
            _("Speed asked (rpm)"),
            _("Unit's speed (rpm)"),
            _("Ratio"),
            _("Motor ({unit})").format(unit=q.POWER.symbol(system)),
            _("Efficiency (%)"),
        ),
        *(_("Tightest check"), _("Limit used (%)"), _("Catalogue"), _("Assumed"), _("Link")),
    ][: None if site else -1]
    cells = [_result(entry, answer, system, site)[: len(headers)] for entry, answer in rows]
    return write_xlsx(
        [Table(_("Results"), headers, cells), Table(_("Notes"), [_("Notes")], [[n] for n in (*notes, str(CREDIT))])]
    )


def _result(entry: Entry, answer: Answer, system: str, site: str) -> list[Value]:
    unit = answer if answer.recommends else Answer(answer.outcome)
    return [
        int(entry.place) if entry.place.isdecimal() else entry.place,
        entry.tag,
        entry.quantity,
        str(OUTCOMES[answer.outcome]),
        unit.designation,
        " ".join(answer.remarks(system)),
        _shown(answer.torque_nm, q.TORQUE, system, 5),
        answer.speed_rpm,
        _shown(unit.output_speed_rpm, q.SPEED, system, 3),
        unit.ratio,
        _shown(unit.motor_kw, q.POWER, system, 3),
        round(unit.efficiency * 100) if unit.efficiency else None,
        worded(unit.check),
        unit.percent,
        unit.source,
        paragraph(answer.assumptions, system),
        site + link if (link := answer.link(system)) else None,
    ]


def _shown(value: float | None, quantity: q.Quantity, system: str, digits: int) -> float | None:
    return None if value is None else q.significant(quantity.shown(value, system), digits)
