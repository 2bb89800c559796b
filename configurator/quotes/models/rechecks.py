from django.db import models

from configurator.quotes.models.quotes import Quote


class Recheck(models.Model):
    """An open quote as today's rules and catalogues judge it. It is no part of the quote."""

    quote = models.OneToOneField(Quote, on_delete=models.CASCADE, primary_key=True, related_name="recheck")
    against = models.CharField(max_length=64)
    """A digest of the rules and the live revisions."""
    stamp = models.UUIDField()
    status = models.CharField(max_length=8)
    """The quote's stamp and status when it was checked."""
    findings = models.CharField(max_length=64, blank=True)
    """A digest of the lines that are judged more harshly; empty if there are none."""
    dealt_with = models.CharField(max_length=64, blank=True)
    """The findings that staff have marked as dealt with."""

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.quote)
