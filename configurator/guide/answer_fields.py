"""The fields in which steps are answered. Each carries the value that the page opened with."""

import re
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from catalogue.importing.prices.offer import likeness
from catalogue.models.fields import LIST_SEPARATOR
from catalogue.numbers import NumberError
from configurator.guide.figures import Figure
from configurator.inputs.quantities import plain
from configurator.presentation.wording import worded

_FRAME = re.compile(r"\d{2,3}[A-Za-z]{0,3}", re.ASCII)


class FigureField(forms.CharField):
    def __init__(self, figure: Figure, value: float | None) -> None:
        initial = "" if value is None else plain(value)
        super().__init__(label=worded(figure.label), required=False, initial=initial, show_hidden_initial=True)
        self.figure = figure

    def clean(self, value: Any) -> float | None:
        try:
            return self.figure.read(text) if (text := super().clean(value)) else None
        except NumberError as error:
            raise ValidationError(worded(str(error))) from None


class FramesField(forms.CharField):
    def __init__(self, size: str, frames: tuple[str, ...]) -> None:
        label, initial = _("Size {size}").format(size=size), " ".join(frames)
        super().__init__(label=label, max_length=200, required=False, initial=initial, show_hidden_initial=True)
        self.size = size

    def clean(self, value: Any) -> str:
        frames = list(dict.fromkeys(filter(None, re.split(r"[\s,;|/]+", super().clean(value).upper()))))
        if not all(map(_FRAME.fullmatch, frames)):
            raise ValidationError(_("List each frame, such as 63 71 80 or 90S 90L."))
        return LIST_SEPARATOR.join(frames)


class ExemptField(forms.CharField):
    def __init__(self, lacking: list[str], exempt: list[str]) -> None:
        super().__init__(
            label=_("Sizes that the maker exempts"),
            help_text=_("These have no thermal power: {sizes}.").format(sizes=", ".join(lacking)),
            required=False,
            initial=", ".join(exempt),
            show_hidden_initial=True,
        )
        self.sizes = {likeness(size): size for size in lacking}

    def clean(self, value: Any) -> set[str]:
        items = [item.strip() for item in re.split("[,;]", super().clean(value))]
        names = [name for item in items for name in ([item] if likeness(item) in self.sizes else item.split())]
        if unknown := [name for name in names if likeness(name) not in self.sizes]:
            raise ValidationError(_("“{size}” is not one of these sizes.").format(size=unknown[0][:20]))
        return {self.sizes[likeness(name)] for name in names}


def tick(label: str, help_text: str = "", *, ticked: bool) -> forms.BooleanField:
    return forms.BooleanField(
        label=label, help_text=help_text, required=False, initial=ticked, show_hidden_initial=True
    )
