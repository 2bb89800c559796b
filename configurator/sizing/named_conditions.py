"""A site condition that is typed into the machine's name, and not into its own field, must not be lost."""

import re

from catalogue.messages import Message
from configurator.sizing.application import Application
from configurator.sizing.checks import Check, review

_EXPLOSIVE = re.compile(
    r"atex|iecex|explosi|flame.?proof|hazardous|\bzone\W{0,2}2?[012]\b|\bex\W{0,2}(?:ii|[de]\b|proof|zone|area)"
    r"|\bii\W?[23]\W?(?:gd|g|d)\b|\bclass\W?(?:ii?|[12])\W{1,3}div",
    re.IGNORECASE,
)
_TEMPERATURE = re.compile(
    r"\d ?(?:[°º]|deg\w{0,4}) ?[cf]\b|\d ?[℃℉]|(?<!\w)[-−+]\d{1,3} ?[cf]\b|freez|cold.?(?:stor|room)|arctic",
    re.IGNORECASE,
)
DUST_OR_DAMP = re.compile(r"dusty|humid|moist|\bdamp\b", re.IGNORECASE)

_NAMES_ATEX = Message("The machine's name suggests an explosive atmosphere: choose its category, or reword the name.")
_NAMES_TEMPERATURE = Message("The machine's name suggests an unusual temperature: enter the ambient temperature.")


def named_conditions(application: Application) -> list[Check]:
    if not (name := application.application_type):
        return []
    checks = []
    if not application.atex and _EXPLOSIVE.search(name):
        checks.append(review("atex", _NAMES_ATEX))
    if "ambient_c" not in application.given | application.stated and _TEMPERATURE.search(name):
        checks.append(review("ambient", _NAMES_TEMPERATURE))
    return checks
