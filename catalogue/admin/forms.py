"""Forms that notice when someone else has changed the same thing."""

import json
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext as _

from catalogue.admin.labels import column_label
from catalogue.importing.columns import Column, columns_of, needed_columns, row_faults
from catalogue.importing.spelling import VOCABULARY_OF
from catalogue.importing.target import force_unit_of, target_of
from catalogue.models import Line, Publishable, RefusedError
from catalogue.numbers import NumberError, read_typed
from catalogue.sheets import CellError
from catalogue.sheets.cells import tidy
from catalogue.storage import lines_of
from catalogue.translation import gettext_lazy


class CarefulForm(forms.ModelForm):
    """Carries the values that it opened with, and refuses to save over any that have changed since."""

    opened_with = forms.CharField(label=gettext_lazy("Opened with"), widget=forms.HiddenInput, required=False)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""
        self.before = self.texts_of(self.instance) if self.instance.pk else {}
        self.initial["opened_with"] = json.dumps(self.before)

    def texts_of(self, instance: models.Model) -> dict[str, str]:
        values = ((name, getattr(instance, name)) for name in self.fields if name != "opened_with")
        return {name: "" if value is None else str(value) for name, value in values}

    def clean(self) -> dict[str, Any] | None:
        if self.instance.pk:
            stored = type(self.instance)._base_manager.select_for_update().filter(pk=self.instance.pk).first()
            if stored is None:
                raise RefusedError(_("Your change was not saved: someone has just removed or re-imported this row."))
            now = self.texts_of(stored)
            if self.cleaned_data.get("opened_with") != json.dumps(now):
                raise ValidationError(
                    _(
                        "Not saved: someone else changed this after you opened it. {now} Open it again and repeat "
                        "your change."
                    ).format(now=self._news(now))
                )
        return super().clean()

    def _news(self, now: dict[str, str]) -> str:
        opened_with = self.cleaned_data.get("opened_with", "")
        changed = (name for name in now if json.dumps({name: now[name]})[1:-1] not in opened_with)
        return " ".join(
            _("{label} is now “{value}”.").format(
                label=str(self.fields[name].label).removesuffix(" *"), value=now[name]
            )
            for name in changed
        )

    def describe_changes(self) -> str:
        after = self.texts_of(self.instance)
        if not self.before:
            return "; ".join(f"{name}: {text}" for name, text in after.items() if text not in ("", "False"))
        changed = (name for name in after if after[name] != self.before[name])
        return "; ".join(f"{name}: {self.before[name] or 'empty'} → {after[name] or 'empty'}" for name in changed)


class CellField(forms.CharField):
    """Reads what is typed as the importer reads a cell."""

    def __init__(self, column: Column, **kwargs: Any) -> None:
        self.column = column
        long = (column.field.max_length or 0) > 60
        attributes = {"class": "figure" if column.is_figure else "vLargeTextField" if long else "vTextField"}
        super().__init__(required=False, widget=forms.TextInput(attributes), **kwargs)

    def prepare_value(self, value: Any) -> Any:
        return self.column.show(value)

    def to_python(self, value: Any) -> Any:
        text = tidy(value or "")
        try:
            if self.column.is_figure and text and not text.endswith("%"):
                return self.column.read(float(read_typed(text)))
            return self.column.read(text)
        except (CellError, NumberError) as error:
            raise ValidationError(str(error)) from None


def row_field(column: Column, force_unit: str, *, needed: bool) -> forms.Field | None:
    label = column_label(column, force_unit) + " *" * needed
    if column.choices or isinstance(column.field, models.BooleanField):
        return column.field.formfield(label=label)
    return CellField(column, label=label, help_text=column.field.help_text)


class RowForm(CarefulForm):
    """One row, under the importer's rules."""

    owner: ClassVar[Publishable]
    instance: Line

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        setattr(self.instance, self.instance.OWNER, self.owner)

    @classmethod
    def of(cls, model: type[Line], owner: Publishable) -> type["RowForm"]:
        unit, needed = force_unit_of(owner), needed_columns(model)
        fields = {name: row_field(column, unit, needed=column in needed) for name, column in columns_of(model).items()}
        return type(cls.__name__, (cls,), {"owner": owner, **fields})

    def texts_of(self, instance: models.Model) -> dict[str, str]:
        return {name: column.show(getattr(instance, name)) for name, column in columns_of(type(self.instance)).items()}

    def clean(self) -> dict[str, Any] | None:
        self.owner.lock()
        super().clean()
        if self.errors:
            return None
        model, values, target = type(self.instance), self.cleaned_data, target_of(self.owner)
        faults = []
        for name in VOCABULARY_OF.keys() & values.keys():
            try:
                values[name] = target.spellings(values.get("family", "")).repair(name, values[name])
            except CellError as error:
                faults.append((name, str(error)))
        if faults := faults or [*row_faults(model, values), *target.faults(values)]:
            raise ValidationError(dict(faults))
        others = lines_of(model, self.owner.pk).exclude(pk=self.instance.pk)
        twins = others.filter(**{name: values[name] for name in model.KEY}).values()
        if model.is_usable(values) and any(map(model.is_usable, twins)):
            raise ValidationError(_("Another row has the same {key}.").format(key=", ".join(model.KEY)))
        return None
