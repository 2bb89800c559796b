"""A unit's order code, from its family's template."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from catalogue.general.pairing import frame_height
from catalogue.general.templates import OPTION_GROUPS, Field, Stretch, parse
from catalogue.snapshot import Catalogue, Motor, Option, OrderCode


@dataclass(frozen=True, slots=True)
class Coded:
    """What a code says of a unit, apart from its options."""

    series: str
    size: str
    ratio: float
    motor: Motor | None = None
    flange: str = ""

    @property
    def values(self) -> dict[str, str | float]:
        values: dict[str, str | float] = {"series": self.series, "size": self.size, "ratio": self.ratio}
        if motor := self.motor:
            values |= {"frame": motor.frame, "frame_height": frame_height(motor.frame), "flange": self.flange}
            values |= {"poles": str(motor.poles), "power": motor.power_kw}
        return values

    @property
    def motor_name(self) -> str:
        motor = self.motor
        return " ".join(f"motor {motor.frame} {motor.poles}-pole {motor.power_kw:g} kW".split()) if motor else ""


def template_row(catalogue: Catalogue, series: str, size: str, ratio: float, has_motor: bool) -> OrderCode | None:
    """The narrowest row that holds for the unit: by drive, then by size, series and ratio."""
    drives = ("", "gearmotor" if has_motor else "reducer")
    rows = (row for row in catalogue.order_codes if row.drive in drives and row.covers(series, size, ratio))
    return min(
        rows,
        key=lambda row: (not row.drive, len(row.sizes) or 1e9, not row.series, not (row.min_ratio or row.max_ratio)),
        default=None,
    )


def names_motor(names: set[str]) -> bool:
    """Whether these fields tell one motor from every other."""
    return "poles" in names and not names.isdisjoint({"frame", "power"})


def write_code(template: str, unit: Coded, options: Sequence[Option], mounting: str) -> str:
    """A motor or an option that the template has no place for follows the code, so that the order loses nothing."""
    chosen = {name: _wording(options, group) for name, group in OPTION_GROUPS.items()}
    values = unit.values | chosen | {"mounting": chosen["mounting"] or mounting}
    written = [stretch for stretch in parse(template) if not stretch.optional or _is_filled(stretch, values)]
    code = " ".join("".join(_text(part, values) for stretch in written for part in stretch.parts).split())
    placed = {name for stretch in written for name in stretch.names if values.get(name)}
    unusual = [option for option in options if not option.standard]
    rest = [_wording(unusual, group) for name, group in OPTION_GROUPS.items() if name not in placed]
    return ", ".join(filter(None, (code, "" if names_motor(placed) else unit.motor_name, *rest)))


def option_text(option: Option) -> str:
    return option.designation or (option.code if option.group == "mounting" else "")


def _wording(options: Sequence[Option], group: str) -> str:
    return " ".join(filter(None, (option_text(option) for option in options if option.group == group)))


def _is_filled(stretch: Stretch, values: Mapping[str, str | float]) -> bool:
    return all(values.get(name) for name in stretch.names)


def _text(part: str | Field, values: Mapping[str, str | float]) -> str:
    return part if isinstance(part, str) else part.written(values.get(part.name, ""))
