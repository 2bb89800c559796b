"""What a catalogue says, or fails to say, beside its units."""

from django.db import models

from catalogue.models.rows import Row, constrained
from catalogue.translation import gettext_lazy as _


@constrained
class Machine(Row):
    """A driven machine and its load class."""

    KEY = ("industry", "name")

    industry = models.CharField(max_length=80, blank=True)
    name = models.CharField(max_length=120)
    load_class = models.CharField(
        max_length=10,
        choices=[
            ("uniform", _("Uniform")),
            ("moderate", _("Moderate")),
            ("heavy", _("Heavy")),
            ("consult", _("Consult")),
        ],
    )


@constrained
class Gap(Row):
    """Something our copy of the catalogue lacks; the note says what to ask the maker for."""

    KEY = ("subject",)

    subject = models.CharField(max_length=120)
