"""The layouts that are stored."""

from collections.abc import Sequence

from django.db import transaction
from django.utils.translation import gettext as _

from catalogue import log
from catalogue.layouts import saved
from catalogue.layouts.reading import Reading
from catalogue.layouts.sheets import Layouts
from catalogue.models import Family, Layout, RefusedError

NO_LAYOUT = "-"


def layouts_for(family: Family, name: str = "") -> Layouts:
    """The layout of that name; with none, the family's own, the latest first."""
    found = Layout.objects.filter(name=name) if name else family.layouts.order_by("-saved_at")
    return dict(found.values_list("name", "sheets"))


@transaction.atomic
def save_layout(name: str, family: Family, readings: Sequence[Reading], who: str) -> None:
    name = " ".join(name.split())
    if name == NO_LAYOUT or len(name) > (Layout._meta.get_field("name").max_length or 0) or not name.isprintable():
        raise RefusedError(_("Give the layout a name of up to 100 letters and figures."))
    layout, _created = Layout.objects.select_for_update().get_or_create(name=name, defaults={"family": family})
    if layout.family not in (None, family):
        message = _("The layout “%(name)s” belongs to %(family)s. Choose another name.")
        raise RefusedError(message % {"name": name, "family": layout.family})
    layout.family, layout.sheets = family, saved.with_sheets(layout.sheets, readings)
    layout.save()
    log.record(who, family, "saved a layout", name)
