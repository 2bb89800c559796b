from django.core.management.base import CommandError

from catalogue.models import Family


def family_named(slug: str) -> Family:
    family = Family.objects.filter(slug__iexact=slug).first()
    if family is None:
        slugs = ", ".join(Family.objects.values_list("slug", flat=True)) or "none; run catalogue_load"
        raise CommandError(f"No family has the slug “{slug}”. The families are: {slugs}.")
    return family
