"""Numbers and names as text."""

import re

from catalogue.figures import figure as figure


def folded(designation: str) -> str:
    """A designation without its spacing and letter case, with points for decimal commas."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", designation.upper().replace("–", "-"))
    return re.sub(r"[\s,;]", "", text)
