"""What visitors store: a project while they collect units, then a request."""

from uuid import uuid4

from django.db import models
from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.inputs.quantities import METRIC
from configurator.quotes.models.fields import paragraph, words
from configurator.quotes.models.lines import Line


class Project(models.Model):
    """Reached only through the session that holds its id."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    changed_at = models.DateTimeField(auto_now=True, db_index=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return _("Project")


class ProjectLine(Line):
    project = models.ForeignKey(Project, on_delete=models.CASCADE, related_name="lines")


class Request(models.Model):
    class Kind(models.TextChoices):
        QUOTE = "quote", gettext_lazy("For a quote")
        ENGINEERING = "engineering", gettext_lazy("To engineering")

    class Status(models.TextChoices):
        NEW = "new", gettext_lazy("New")
        QUOTED = "quoted", gettext_lazy("Quoted")
        CLOSED = "closed", gettext_lazy("Closed")

    class Notice(models.TextChoices):
        NONE = "none", gettext_lazy("No email notice was sent")
        SENT = "sent", gettext_lazy("An email notice was sent")
        FAILED = "failed", gettext_lazy("The email notice failed")

    kind = models.CharField(max_length=11, choices=Kind)
    status = models.CharField(max_length=6, choices=Status, default=Status.NEW, db_index=True)
    name = words(100, gettext_lazy("your name"), blank=False)
    company = words(150)
    email = models.EmailField()
    phone = words(40)
    address = paragraph(300, 6)
    message = paragraph(4000, 100)
    units = models.CharField(max_length=6, default=METRIC)
    query = models.TextField(blank=True)
    sheet = models.JSONField(null=True, blank=True)
    """A request to engineering keeps its application as a query string, and its A5 sheet as it was sent."""
    notice = models.CharField(max_length=6, choices=Notice, default=Notice.NONE)
    submission = models.CharField(max_length=64, unique=True)
    """A digest of the form as sent, so that a second click makes no second request."""
    created_at = models.DateTimeField("received", auto_now_add=True)

    class Meta:
        ordering = ["-id"]
        default_permissions = ("view", "change", "delete")

    def __str__(self) -> str:
        return f"R-{self.pk}"

    @property
    def sender(self) -> str:
        return self.company or self.name


class RequestLine(Line):
    request = models.ForeignKey(Request, on_delete=models.CASCADE, related_name="lines")
