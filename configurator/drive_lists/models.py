from uuid import uuid4

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext as _

from configurator.drive_lists.answers import Answer
from configurator.drive_lists.reading import Entry
from configurator.drive_lists.stored import from_stored


class DriveList(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    owner = models.UUIDField(db_index=True, help_text="Kept in the session of the visitor who uploaded it.")
    name = models.CharField(max_length=100)
    notices = models.JSONField(default=list)
    uploaded_at = models.DateTimeField(auto_now_add=True, db_index=True)
    additions = models.PositiveIntegerField(default=0, help_text="Times added to a project; stops a double click.")

    class Meta:
        ordering = ["-uploaded_at"]
        default_permissions = ()

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("drive_list", args=[self.pk])


class Row(models.Model):
    drive_list = models.ForeignKey(DriveList, on_delete=models.CASCADE, related_name="rows")
    read = models.JSONField(help_text="An Entry.")
    result = models.JSONField(default=dict, help_text="An Answer.")
    outcome = models.CharField(max_length=10, blank=True)
    sized_against = models.CharField(max_length=64, blank=True, help_text="A digest of the revisions that were live.")

    class Meta:
        ordering = ["id"]
        default_permissions = ()

    def __str__(self) -> str:
        return _("Row {place}").format(place=self.entry.place)

    @property
    def entry(self) -> Entry:
        return Entry(**from_stored(self.read))

    @property
    def answer(self) -> Answer:
        return Answer(**from_stored(self.result))
