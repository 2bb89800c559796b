"""What staff should know before they issue a quote, though it does not stop them."""

from catalogue.translation import gettext_lazy as _
from configurator.quotes.copies import Copy
from configurator.quotes.documents.fonts import glyph_warning

EXAMPLE_PRICES = _("It uses example prices, so every page is watermarked. Type prices, or publish a price list.")
NO_LETTERHEAD = _("The letterhead has no company name yet.")


def warnings_for(copy: Copy) -> list[str]:
    found = [
        glyph_warning(copy),
        EXAMPLE_PRICES if copy["example_prices"] else "",
        "" if copy["letterhead"]["name"] else NO_LETTERHEAD,
    ]
    return [warning for warning in found if warning]
