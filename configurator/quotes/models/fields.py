"""Text that is printed. It is kept as typed, and bounded so that no table row can outgrow a page."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxLengthValidator, MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.deconstruct import deconstructible
from django.utils.translation import ngettext

from configurator.inputs.field_types import printable

PERCENT = [MinValueValidator(0), MaxValueValidator(100)]


@deconstructible
class Printable:
    def __init__(self, most_lines: int = 1) -> None:
        self.most_lines = most_lines

    def __call__(self, text: str) -> None:
        try:
            printable(text)
        except ValueError as error:
            raise ValidationError(str(error)) from None
        if len(text.splitlines()) > self.most_lines:
            raise ValidationError(
                ngettext("Use one line.", "Use at most {count} lines.", self.most_lines).format(count=self.most_lines)
            )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Printable) and other.most_lines == self.most_lines


class Paragraph(models.TextField):
    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        return "\n".join(text.splitlines()) if text else text


def words(length: int, label: str | None = None, *, blank: bool = True, **options: Any) -> "models.CharField[str, str]":
    return models.CharField(label, max_length=length, blank=blank, validators=[Printable()], **options)


def paragraph(length: int, lines: int, label: str | None = None, **options: Any) -> "models.TextField[str, str]":
    limits = [MaxLengthValidator(length), Printable(lines)]
    return Paragraph(label, blank=True, validators=limits, **options)  # type: ignore[arg-type]
