"""What staff have done, and what they are about to do."""

from uuid import uuid4

from django.db import models

from catalogue.models.families import Revision
from catalogue.models.prices import PriceList
from catalogue.translation import gettext_lazy as _


class Change(models.Model):
    """An entry of the change log. It holds names as text, so that it outlives what it names."""

    at = models.DateTimeField("when", auto_now_add=True)
    who = models.CharField(max_length=150)
    subject = models.CharField(max_length=200)
    action = models.CharField(max_length=30)
    details = models.TextField(blank=True)
    revision = models.ForeignKey(Revision, null=True, on_delete=models.SET_NULL, related_name="changes")
    price_list = models.ForeignKey(PriceList, null=True, on_delete=models.SET_NULL, related_name="changes")

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = _("change log")
        default_permissions = ["view"]

    def __str__(self) -> str:
        return f"{self.subject}: {self.action}"


class Upload(models.Model):
    """Files that have been previewed and await confirmation, which may reach another worker."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    created_at = models.DateTimeField(auto_now_add=True)
    draft = models.CharField(max_length=50, help_text="The model and id of the draft that the files are for.")
    merge = models.BooleanField()
    layout = models.CharField(max_length=100, blank=True, help_text=_("The saved layout that staff asked for."))
    answers = models.JSONField(default=dict, help_text=_("Staff's decisions on each printed sheet, by its place."))

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"Upload for {self.draft}"

    @staticmethod
    def address_of(draft: models.Model) -> str:
        return f"{draft._meta.model_name} {draft.pk}"


class UploadedFile(models.Model):
    upload = models.ForeignKey(Upload, on_delete=models.CASCADE, related_name="files")
    name = models.CharField(max_length=255)
    content = models.BinaryField()

    class Meta:
        ordering = ["id"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.name
