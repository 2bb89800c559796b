import hashlib
import secrets

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models

from catalogue.translation import gettext_lazy as _

SHOWN_CHARACTERS = 9


class ApiToken(models.Model):
    """Only a digest is kept. A token has 256 random bits, so a fast hash is enough."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    digest = models.CharField(max_length=64, unique=True)
    start = models.CharField(_("starts with"), max_length=SHOWN_CHARACTERS)
    created_at = models.DateTimeField("created", auto_now_add=True)

    class Meta:
        verbose_name = "API token"
        default_permissions = ("view", "delete")

    def __str__(self) -> str:
        return f"{self.start}…"

    @classmethod
    def make(cls, user: User) -> str:
        token = f"gw_{secrets.token_urlsafe(32)}"
        cls.objects.create(user=user, digest=digest(token), start=token[:SHOWN_CHARACTERS])
        return token

    @classmethod
    def user_of(cls, token: str) -> User | None:
        found = cls.objects.filter(digest=digest(token), user__is_active=True).select_related("user").first()
        return found.user if found else None


def digest(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()
