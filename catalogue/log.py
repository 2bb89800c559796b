"""The change log. Each change writes its entry in the same transaction."""

from django.db.models import Model

from catalogue.models import Change, PriceList, Revision

COMMAND_LINE = "command line"
INSTALLER = "Gearwright"


def record(who: str, subject: Model, action: str, details: str = "") -> None:
    Change.objects.create(
        who=who,
        subject=str(subject)[:200],
        action=action,
        details=details,
        revision=subject if isinstance(subject, Revision) else None,
        price_list=subject if isinstance(subject, PriceList) else None,
    )
