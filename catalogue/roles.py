"""Gives the staff roles their permissions, from a migration of any app."""

from collections.abc import Iterable
from typing import Any

from django.contrib.auth.management import create_permissions


def grant(apps: Any, role: str, app_label: str, codenames: Iterable[str]) -> None:
    """`apps` is the registry that `RunPython` passes."""
    # Django creates permissions only after the last migration, and skips an app that seems to have no models.
    config = apps.get_app_config(app_label)
    config.models_module = getattr(config, "models_module", None) or True
    create_permissions(config, apps=apps, verbosity=0)
    permissions = apps.get_model("auth", "Permission").objects.filter(content_type__app_label=app_label)
    group, _ = apps.get_model("auth", "Group").objects.get_or_create(name=role)
    group.permissions.add(*(permissions.get(codename=codename) for codename in codenames))
