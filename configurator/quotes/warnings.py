"""What staff should know before they issue a quote, though it does not stop them."""

from catalogue.models import Family
from catalogue.translation import gettext_lazy as _
from configurator.quotes.copies import Copy
from configurator.quotes.documents.fonts import glyph_warning

EXAMPLE_PRICES = _("It uses example prices, so every page is watermarked. Type prices, or publish a price list.")
NO_LETTERHEAD = _("The letterhead has no company name yet.")
HIDDEN = _("It has units of a family that is hidden from visitors: {names}.")


def warnings_for(copy: Copy) -> list[str]:
    found = [
        glyph_warning(copy),
        EXAMPLE_PRICES if copy["example_prices"] else "",
        "" if copy["letterhead"]["name"] else NO_LETTERHEAD,
        _hidden_warning(copy),
    ]
    return [warning for warning in found if warning]


def _hidden_warning(copy: Copy) -> str:
    hidden = Family.objects.filter(hidden=True, slug__in={annex["family"] for annex in copy["annexes"]})
    return HIDDEN.format(names=", ".join(map(str, hidden))) if hidden else ""
