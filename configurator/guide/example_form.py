"""The form of a worked example: the application, the maker's unit, and the printed results."""

from contextlib import suppress
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from catalogue.models import WorkedExample
from catalogue.snapshot import Catalogue
from configurator.guide.examples import RESULTS
from configurator.inputs import InvalidApplication, as_json, read_application
from configurator.inputs import quantities as q
from configurator.inputs.field_types import Choice, Field, Flag, Number, Style
from configurator.inputs.fields import FIELDS
from configurator.presentation.wording import worded
from configurator.sizing.application import GEARMOTOR, REDUCER, Application
from configurator.sizing.checks import FAIL, PASS, REVIEW
from configurator.sizing.procedures import PROCEDURES

FIRST = (
    *("drive", "output_torque_nm", "output_speed_rpm", "input_speed_rpm"),
    *("load_class", "hours_per_day", "starts_per_hour", "ambient_c"),
)
LEFT_OUT = ("families", "application_type")
"""A machine's name is read from other families' lists, whose changes must not break this family's example."""
UNIT_FIELDS = ("unit", "unit_ratio", "unit_motor_kw", "unit_options")


class NumberField(forms.CharField):
    def __init__(self, label: str, quantity: q.Quantity, **kwargs: Any) -> None:
        super().__init__(label=_with_unit(label, quantity), **{"required": False, **kwargs})
        self.number = Number("", label, quantity)

    def clean(self, value: Any) -> float | None:
        try:
            return self.number.read(text, Style()) if (text := super().clean(value)) else None
        except ValueError as error:
            raise ValidationError(worded(str(error))) from None


def _with_unit(label: str, quantity: q.Quantity) -> str:
    return f"{worded(label)} ({quantity.metric})" if quantity.metric else worded(label)


def _form_field(field: Field) -> forms.Field:
    label, default = worded(field.label), getattr(Application, field.name, None)
    if isinstance(field, Flag):
        return forms.BooleanField(label=label, required=False)
    if isinstance(field, Choice):
        usual = worded(dict(field.choices).get(default, ""))
        empty = _("Not stated: {default}").format(default=usual) if usual else ""
        choices = [("", empty), *((field.text(value), worded(text)) for value, text in field.choices)]
        return forms.ChoiceField(label=label, choices=choices, required=False)
    if isinstance(field, Number):
        widget = forms.TextInput({} if default is None else {"placeholder": field.text(default)})
        return forms.CharField(label=_with_unit(field.label, field.quantity), required=False, widget=widget)
    return forms.CharField(label=label, required=False)


class ExampleForm(forms.Form):
    def __init__(self, example: WorkedExample, catalogue: Catalogue, data: Any = None) -> None:
        super().__init__(data, label_suffix="")
        self.example, self.catalogue = example, catalogue
        drives = PROCEDURES[catalogue.procedure].DRIVES
        asked = [f for f in FIELDS.values() if f.name not in LEFT_OUT and set(f.drives or drives) & set(drives)]
        self.application_names = [field.name for field in asked]
        self.fields.update({field.name: _form_field(field) for field in asked})
        labels = [(drive, worded(FIELDS["drive"].display(drive))) for drive in drives]
        usual = REDUCER if REDUCER in drives and catalogue.ratings else drives[0]
        self.fields["drive"] = forms.ChoiceField(label=worded(FIELDS["drive"].label), choices=labels, initial=usual)

        units = [(row.series, row.size) for rows in (catalogue.ratings, catalogue.gearmotors) for row in rows]
        own = [(example.series, example.size)] if example.pk else []
        self.units = {f"{series} {size}".strip(): (series, size) for series, size in (*units, *own)}
        self.fields.update(self._unit_and_results())
        if example.pk:
            self.initial = self._texts_of(example)

    def _unit_and_results(self) -> dict[str, forms.Field]:
        verdicts = [(PASS, _("Pass")), (FAIL, _("Fail")), (REVIEW, _("Review"))]
        return {
            "title": forms.CharField(
                label=_("Where it is printed"),
                max_length=100,
                required=False,
                help_text=_("Such as page 12. Optional."),
            ),
            "unit": forms.ChoiceField(label=_("Unit"), choices=[("", ""), *((name, name) for name in self.units)]),
            "unit_ratio": NumberField(_("Ratio"), q.NUMBER, required=True),
            "unit_motor_kw": NumberField(_("Motor"), q.POWER, help_text=_("Of a gearmotor.")),
            "unit_options": forms.CharField(
                label=_("Options"), max_length=200, required=False, help_text=_("Their codes, if any, with commas.")
            ),
            "verdict": forms.ChoiceField(label=_("Verdict"), choices=verdicts),
            **{name: NumberField(result.label, result.quantity) for name, result in RESULTS.items()},
        }

    def _texts_of(self, example: WorkedExample) -> dict[str, Any]:
        stated = {}
        for name, value in example.application.items():
            with suppress(KeyError, ValueError):  # One from a family's file may hold anything, and must still open.
                stated[name] = FIELDS[name].read(value, Style())
        figures = {**example.figures, "unit_ratio": example.ratio, "unit_motor_kw": example.motor_power_kw}
        return {
            **{name: FIELDS[name].text(value) for name, value in stated.items()},
            **{name: q.plain(value) for name, value in figures.items() if value is not None},
            "title": example.title,
            "unit": f"{example.series} {example.size}".strip(),
            "unit_options": ", ".join(example.options),
            "verdict": example.verdict,
        }

    def groups(self) -> dict[str, list[forms.BoundField]]:
        names = {
            "first": [name for name in FIRST if name in self.fields],
            "further": sorted(
                (name for name in self.application_names if name not in FIRST),
                key=lambda name: isinstance(FIELDS[name], Flag),
            ),
            "unit": UNIT_FIELDS,
            "results": ("verdict", *RESULTS, "title"),
        }
        return {group: [self[name] for name in members] for group, members in names.items()}

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        try:
            raw = {name: values[name] for name in self.application_names if values.get(name)}
            values["application"] = as_json(read_application(raw, [self.catalogue]))
        except InvalidApplication as error:
            for name, faults in error.errors.items():
                self.add_error(name if name in self.fields else None, ValidationError(list(map(worded, faults))))
        if values.get("unit_motor_kw") and values.get("drive") != GEARMOTOR:
            self.add_error("unit_motor_kw", _("Only a gearmotor has a motor. Change the drive, or leave this empty."))
        return values

    def filled(self) -> WorkedExample:
        """Not saved."""
        example, values = self.example, self.cleaned_data
        example.series, example.size = self.units[values["unit"]]
        example.title = values["title"] or values["unit"]
        example.application, example.verdict = values["application"], values["verdict"]
        example.ratio, example.motor_power_kw = values["unit_ratio"], values["unit_motor_kw"]
        example.options = [code.strip() for code in values["unit_options"].split(",") if code.strip()]
        example.figures = {name: values[name] for name in RESULTS if values[name] is not None}
        return example
