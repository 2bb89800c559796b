"""How a maker's printed tables were read, kept for their next edition."""

from django.db import models

from catalogue.models.families import Family


class Layout(models.Model):
    name = models.CharField(max_length=100, unique=True)
    family = models.ForeignKey(Family, null=True, on_delete=models.SET_NULL, related_name="layouts")
    # For each sheet: its name, its headings and the decisions on them. See `catalogue.layouts.saved`.
    sheets = models.JSONField(default=list)
    saved_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["name"]
        default_permissions = ()  # Whoever may import may save one.

    def __str__(self) -> str:
        return self.name
