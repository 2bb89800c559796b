"""What output speed × ratio tells: the input speed, and with it a motor's poles."""

from collections import Counter, defaultdict
from decimal import Decimal
from statistics import median

from django.utils.translation import gettext as _

from catalogue.layouts.entries import Context, Entry, Found, states, text_in
from catalogue.layouts.reading import Given, Place, Reading, Record
from catalogue.layouts.values import Value

_INPUT_SPEEDS = (500, 700, 750, 900, 1000, 1140, 1400, 1450, 1500, 1750, 2800, 2900, 3000)
_POLES = {2: (2600, 3020), 4: (1280, 1510), 6: (840, 1005), 8: (630, 755)}
"""The speeds of motors at 50 Hz."""
_SPEED_TOLERANCE = Decimal("0.1")
_SIXTY_HZ = Decimal("1.05")


def implied_speed(context: Context) -> Decimal | None:
    speed, ratio = (context[key].read.value if key in context else "" for key in ("output_speed", "ratio"))
    return speed * ratio if isinstance(speed, Decimal) and isinstance(ratio, Decimal) else None


def likely_speed(entries: list[Entry]) -> tuple[str, str]:
    """The usual input speed that the rows agree with, if any, and a sentence on what they suggest."""
    speeds = [speed for entry in entries if (speed := implied_speed(entry.context))]
    if not speeds:
        return "", ""
    middle = median(speeds)
    usual = next((str(speed) for speed in _INPUT_SPEEDS if abs(middle / speed - 1) < 0.005), "")
    return usual, _("The output speeds and ratios suggest about %(speed)s rpm.") % {"speed": int(round(middle, -1))}


def add_poles(context: Context) -> None:
    if "poles" not in context and "motor_power" in context:
        speed = context["input_speed"].read.value if "input_speed" in context else implied_speed(context)
        for count, (lowest, highest) in _POLES.items():
            if isinstance(speed, Decimal) and lowest <= speed <= highest:
                context["poles"] = Found(Value(Decimal(count)), None)


def check_supply(reading: Reading, gearmotors: list[Record]) -> None:
    """Gearmotors are stored at 50 Hz. A table for 60 Hz would promise speeds that the motor does not reach."""
    fast = []
    for record in gearmotors:
        speed, ratio, poles = (
            record.columns.get(name, Given("")).value for name in ("output_speed_rpm", "ratio", "poles")
        )
        if isinstance(speed, Decimal) and isinstance(ratio, Decimal) and isinstance(poles, Decimal) and poles in _POLES:
            fast += [record] * (speed * ratio > _POLES[int(poles)][1] * _SIXTY_HZ + ratio / 2)
    if 2 * len(fast) > len(gearmotors):
        reading.errors[fast[0].columns["output_speed_rpm"].place or (fast[0].line, -1)] = _(
            "These gearmotors run faster than their motors can at 50 Hz. For a table at 60 Hz, choose “Nothing to"
            " import”: gearmotors are then composed from the reducers' ratings."
        )


def check_speeds(reading: Reading, entries: list[Entry], givens: Context) -> None:
    """Output speed × ratio is the input speed, which proves that a title or a group was read rightly."""
    wrong: dict[tuple[Decimal, Place | None, str], list[tuple[Entry, Decimal]]] = defaultdict(list)
    totals: Counter[object] = Counter()
    for entry in entries:
        stated = entry.context["input_speed"] if states(entry, "input_speed") else givens.get("input_speed")
        if stated and isinstance(speed := stated.read.value, Decimal) and (implied := implied_speed(entry.context)):
            block = (speed, stated.place, text_in(entry.context, "size"))
            totals[block] += 1
            rounding = Decimal(entry.context["ratio"].read.value) / 2
            if abs(implied - speed) > speed * _SPEED_TOLERANCE + rounding:
                wrong[block].append((entry, speed))
    message = _("Output speed × ratio is %(implied)s rpm, but the input speed was read as %(speed)s rpm.")
    for block, found in wrong.items():
        for entry, speed in found[:1] if 2 * len(found) > totals[block] else found[:5]:
            text = message % {"implied": round(implied_speed(entry.context) or 0), "speed": f"{speed:f}"}
            if 2 * len(found) > totals[block]:
                reading.errors[entry.context["output_speed"].place or (entry.line, 0)] = text
            else:
                reading.notice(_("Row %(row)s: %(message)s") % {"row": entry.line, "message": text})
