"""Cells that hold no figure: a case such as `n1 > 3000`, a tick, a flange or a list of motor frames."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

from catalogue.layouts.roles import MOUNTING
from catalogue.layouts.vocabulary import heading

HEIGHTS = (56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315, 355)
"""Of IEC motor frames."""
_FIGURE = r"[-+−]?\d+(?:[.,]\d+)?"
_COMPARISON = re.compile(
    rf"(?:(?P<lower>{_FIGURE}) ?(?P<from>[<≤]) ?)?(?P<name>[^\W\d][^<>≤≥:;,]*?)? ?"
    rf"(?P<sign>[<>≤≥]) ?(?P<limit>{_FIGURE})"
    r"(?P<unit> ?(?:°C|rpm|min-1|1/min))?"
)
_LIMITS = {"input_speed": "input_rpm", "speed": "input_rpm", "ambient": "ambient_c", "inertia": "inertia_ratio"}
_FRAME = re.compile(r"(?<![\d.,B])(\d{2,3})((?:[SML][A-Z]?|[AC])\b)?(?![\d.])")
_FLANGE = re.compile(r"B ?(?:5|14)\w?(?:[ /,-]+B ?(?:5|14)\w?)*")
_JUST_SHORT = Decimal("0.01")
Condition = tuple[tuple[str, Decimal | str], ...]


def is_tick(text: str) -> bool:
    return text.casefold().strip("\ufe0f") in ("✔", "✓", "√", "☑", "ok", "yes", "sì", "ja", "oui")


def is_flange(text: str) -> bool:
    return bool(_FLANGE.fullmatch(text))


def frames_in(text: str) -> list[str]:
    """`63 71 80`, `IEC 90L` or the range `63–90`. Empty if any figure is no frame."""
    found = _FRAME.findall(re.sub(r"(?<=\d),(?=\d\d)", " ", text))
    if not all(int(height) in HEIGHTS for height, _length in found) or re.search(r"[a-z]{3}", text):
        return []
    if len(found) == 2 and re.search(r"[-–÷…]|\.\.", text) and not is_flange(text.split()[-1]):
        return [str(height) for height in HEIGHTS if int(found[0][0]) <= height <= int(found[1][0])]
    return [height + length for height, length in found]


@lru_cache(maxsize=1024)
def condition_in(printed: str) -> Condition:
    """The columns of a referral. Empty unless every figure in the text is understood.

    The upper end of a band is dropped, since what is critical at 3000 rpm is no safer above it.
    """
    text = unicodedata.normalize("NFKC", printed[:200]).replace("−", "-").replace("<=", "≤").replace(">=", "≥")
    columns: dict[str, Decimal | str] = {}
    if mountings := MOUNTING.findall(text):
        columns["mountings"] = "|".join(dict.fromkeys(mountings))
    text = MOUNTING.sub(" ", text)
    for found in _COMPARISON.finditer(text):
        subject = _LIMITS.get(heading(f"{found['name'] or ''} {found['unit'] or ''}".strip()).concept)
        above = bool(found["lower"]) or found["sign"] in ">≥"
        if not subject or (subject == "inertia_ratio" and not above):
            return ()
        limit = Decimal(re.sub(r"[.,](?=\d{3}$)", "", found["lower"] or found["limit"]).replace(",", "."))
        if (found["from"] or found["sign"]) in "≤≥":
            limit += -_JUST_SHORT if above else _JUST_SHORT
        columns[f"{'above' if above else 'below'}_{subject}"] = limit
    return () if re.search(r"\d", _COMPARISON.sub("", text)) else tuple(columns.items())
