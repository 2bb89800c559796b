"""Staff choose what they sell. A hidden family stays live, so its figures still stand in for other makers'."""

from django.db import transaction

from catalogue import log
from catalogue.models import Family


@transaction.atomic
def set_hidden(family: Family, hidden: bool, who: str) -> None:
    if Family.objects.filter(pk=family.pk, hidden=not hidden).update(hidden=hidden):
        log.record(who, family, "hidden" if hidden else "shown")
    family.hidden = hidden
