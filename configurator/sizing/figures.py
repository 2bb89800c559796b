"""Numbers and names as text."""

import re
from collections.abc import Sequence

from catalogue.figures import figure as figure
from catalogue.messages import Wording


def formula_of(template: str, figures: Sequence[float | str], outcome: dict[str, float | str]) -> str:
    """A plain template has {} for each figure, and can be neither translated nor converted."""
    if isinstance(template, Wording):
        return template.filled(figures, outcome)
    return template.format(*map(_shown, figures), **{name: _shown(part) for name, part in outcome.items()})


def _shown(part: float | str) -> str:
    return part if isinstance(part, str) else figure(part)


def folded(designation: str) -> str:
    """A designation without its spacing and letter case, with points for decimal commas."""
    text = re.sub(r"(?<=\d),(?=\d)", ".", designation.upper().replace("–", "-"))
    return re.sub(r"[\s,;]", "", text)
