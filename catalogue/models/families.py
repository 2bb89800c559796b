from typing import Any

from django.db import models
from django.utils.translation import gettext as _

from catalogue.models.drafts import Publishable, RefusedError
from catalogue.procedures import PROCEDURES
from catalogue.translation import gettext_lazy


def procedure_choices() -> list[tuple[str, str]]:
    return [(name, procedure.label) for name, procedure in PROCEDURES.items()]


class Maker(models.Model):
    name = models.CharField(max_length=100, unique=True)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class Family(models.Model):
    FIXED = ("slug", "procedure", "force_unit")
    """They say what the rows mean, and links and prices name the slug, so none changes once there is a revision."""

    class ForceUnit(models.TextChoices):
        NEWTON = "N", "N and N·m"
        DECANEWTON = "daN", "daN and daN·m"

    slug = models.SlugField(unique=True, help_text=gettext_lazy("The family's name in links and the API."))
    name = models.CharField(max_length=100)
    maker = models.ForeignKey(Maker, on_delete=models.PROTECT, related_name="families")
    kind = models.CharField(max_length=50, help_text=gettext_lazy("The type of gearing, such as Worm or Bevel."))
    source = models.CharField(
        max_length=100, help_text=gettext_lazy("How checks cite the catalogue, such as Rossi A04.")
    )
    procedure = models.CharField(
        max_length=30,
        choices=procedure_choices,
        help_text=gettext_lazy("The maker's method of selection that the family follows."),
    )
    force_unit = models.CharField(
        "units",
        max_length=3,
        choices=ForceUnit,
        default=ForceUnit.NEWTON,
        help_text=gettext_lazy("The units that the catalogue prints."),
    )
    hidden = models.BooleanField(default=False, editable=False)
    live = models.OneToOneField(
        "Revision", null=True, blank=True, editable=False, on_delete=models.PROTECT, related_name="live_for"
    )

    class Meta:
        ordering = ["name"]
        verbose_name_plural = "families"

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        fixed = {name: getattr(self, name) for name in self.FIXED}
        if Family.objects.filter(pk=self.pk, revisions__isnull=False).exclude(**fixed).exists():
            raise RefusedError(
                _("{subject} has revisions, so its slug, procedure and units cannot change.").format(subject=self)
            )
        super().save(*args, **kwargs)


class Revision(Publishable):
    family = models.ForeignKey(Family, on_delete=models.PROTECT, related_name="revisions")
    label = models.CharField(max_length=50, help_text=gettext_lazy("Shown with every check, such as 2011-12."))
    notice = models.CharField(
        max_length=300, blank=True, help_text=gettext_lazy("Shown to visitors beside this family's units.")
    )
    # What was live when the draft was started, and from publication on, what it replaced.
    previous = models.ForeignKey(
        "self", null=True, blank=True, editable=False, on_delete=models.PROTECT, related_name="+"
    )

    class Meta:
        ordering = ["-id"]
        permissions = [("publish_revision", "Can publish and roll back revisions")]
        constraints = [
            models.UniqueConstraint(fields=["family", "label"], name="revision_label_unique"),
            # A shipped edition is a draft only inside the transaction that loads it, perhaps beside staff's own.
            models.UniqueConstraint(
                fields=["family"], condition=models.Q(published_at=None, shipped_digest=""), name="one_draft"
            ),
        ]

    def __str__(self) -> str:
        return _("{family} rev. {label}").format(family=self.family, label=self.label)

    @property
    def is_live(self) -> bool:
        return self.family.live_id == self.pk

    @property
    def state(self) -> str:
        return "draft" if self.is_draft else "live" if self.is_live else "not live"
