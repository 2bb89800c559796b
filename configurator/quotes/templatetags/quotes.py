from django import template
from django.forms import BoundField

register = template.Library()


@register.simple_tag
def labelled(field: BoundField, *label: object, placeholder: str = "") -> str:
    """A field of a table row, whose column heading is no label to a screen reader."""
    return field.as_widget(attrs={"aria-label": " ".join(map(str, label)), "placeholder": placeholder or False})
