"""The makers' own worked examples, which guard every later revision of their family."""

from typing import Any

from django.db import models

from catalogue.models.families import Family


class WorkedExample(models.Model):
    """It names its unit in words and belongs to the family, so that it outlives any one revision's rows."""

    COLUMNS = ("title", "application", "series", "size", "ratio", "motor_power_kw", "options", "verdict", "figures")

    family = models.ForeignKey(Family, on_delete=models.CASCADE, related_name="examples")
    title = models.CharField(max_length=100)
    application = models.JSONField(help_text="As the API takes it.")
    series = models.CharField(max_length=20)
    size = models.CharField(max_length=20)
    ratio = models.FloatField()
    motor_power_kw = models.FloatField(null=True, blank=True)
    options = models.JSONField(default=list, blank=True, help_text="Option codes.")
    verdict = models.CharField(max_length=6, choices=[(name, name) for name in ("pass", "review", "fail")])
    figures = models.JSONField(default=dict, blank=True, help_text="The printed results, in metric units, by name.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        default_permissions = ()  # Those of the family's revisions apply.

    def __str__(self) -> str:
        return self.title

    def as_values(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.COLUMNS}
