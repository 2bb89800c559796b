"""Built in, since any template may meet a message: `{{ field.label|worded }}`, `{{ warning|worded:units }}`."""

from django import template

from configurator.presentation.wording import worded

register = template.Library()
register.filter(worded)
