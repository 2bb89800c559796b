"""Where a printed table can go: the revision's tables, and the factor tables of the family's procedure."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from catalogue.importing.columns import Column, columns_of
from catalogue.layouts.decisions import GROUP_MARK, SKIP, Options
from catalogue.layouts.meanings import BAND, CHOICE, CONTEXTS, DIMENSION, LABELS, NUMBER, TEXT, Meaning
from catalogue.layouts.vocabulary import heading
from catalogue.models.fields import Force, Torque
from catalogue.procedures import ELEMENTS, GENERAL, LOAD_CLASSES, PRIME_MOVERS, PROCEDURES, FactorTable
from catalogue.tables import TABLES

_QUANTITIES = {"kw": "power", "rpm": "speed", "mm": "length", "kg": "mass", "litres": "volume", "efficiency": "share"}
BY_SHAFT = ("shafts", "shaft_loads")
DESCRIPTIVE = ("dimensions", "masses", "oil")
"""No check reads these."""
OUTCOMES = ("no_objection", "refer", "not_advised")
_FACTORS = ("factor", "service_factor", "thermal_factor", "efficiency")
_SIDE_TABLES = (
    "ratings",
    "gearmotors",
    "thermal",
    *BY_SHAFT,
    "dimensions",
    "masses",
    "oil",
    "efficiency",
    "max_input_rpm",
    "output_thrust_n",
)
"""Those that a sheet of another table may feed too."""
_BOOKKEEPING = ("chapter", "basis", "note", "peak_basis")


@dataclass(frozen=True)
class Destination:
    key: str
    label: str
    table: str
    context: Mapping[str, str]
    """The column that takes each thing that figures belong to."""
    needs: tuple[str, ...] = ()
    """Those of them that staff are asked for, where the sheet does not state them."""
    main: str = ""
    """The column that makes a row. A sheet without it supplies columns to the rows that there are."""
    guesses: Mapping[str, str] = field(default_factory=dict)
    """The meaning that a heading's concept most likely has here."""
    scope: tuple[str, ...] = ()
    """A new edition speaks for the rows that agree with it in these columns."""
    fixed: Mapping[str, str] = field(default_factory=dict)
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    figures: tuple[str, ...] | None = None
    """The columns that a heading may mean; None for all that `context` leaves."""
    trend: int = 0
    """1 or -1 where a factor must rise or fall with x."""

    @property
    def has_series(self) -> bool:
        return "series" in columns_of(TABLES[self.table])


def _tables(general: bool) -> Iterator[Destination]:
    unit = {"series": "series", "size": "size", "ratio": "ratio"}
    yield Destination(
        "ratings",
        _("Ratings"),
        "ratings",
        unit | {"input_speed": "input_speed_rpm"},
        ("series", "size", "ratio", "input_speed"),
        "rated_torque",
        {name: f"ratings.{name}" for name in ("rated_torque", "peak_torque", "acceleration_torque", "efficiency")}
        | {name: f"ratings.{name}" for name in ("input_radial", "output_radial", "nominal_ratio")}
        | {"torque": "ratings.rated_torque", "radial": "ratings.output_radial", "thermal_power": "thermal.power_kw"}
        | {"power": "ratings.input_power_kw", "motor_power": "ratings.input_power_kw"}
        | {"output_power": "ratings.output_power_kw", "speed": "output_speed", "output_speed": "output_speed"},
        scope=("input_speed_rpm",),
    )
    yield Destination(
        "gearmotors",
        _("Gearmotors"),
        "gearmotors",
        unit | {"frame": "frame", "poles": "poles", "motor_power": "power_kw", "output_speed": "output_speed_rpm"},
        ("series", "size", "ratio", "motor_power", "poles"),
        "torque",
        {name: f"gearmotors.{name}" for name in ("torque", "service_factor", "output_radial")}
        | {"rated_torque": "gearmotors.torque", "radial": "gearmotors.output_radial", "power": "motor_power"}
        | {"output_power": "gearmotors.output_power_kw", "speed": "output_speed", "input_speed": "input_speed"}
        | {"factor": "gearmotors.service_factor"},
    )
    yield Destination(
        "thermal",
        _("Thermal powers"),
        "thermal",
        {"size": "size", "ratio": "ratio", "input_speed": "speed_rpm"},
        ("size",) if general else ("size", "input_speed"),
        "power_kw",
        {"thermal_power": "thermal.power_kw", "power": "thermal.power_kw", "speed": "input_speed"},
        figures=("power_kw",),
    )
    yield Destination(
        "shafts",
        _("Shaft ends and their constants"),
        "shafts",
        {"size": "sizes", "shaft": "shaft"},
        ("size", "shaft"),
        guesses=dict.fromkeys(("radial", "input_radial", "output_radial"), "shaft_loads.radial")
        | dict.fromkeys(("thrust", "input_thrust"), "shaft_loads.thrust")
        | {"diameter": "shafts.diameter_mm", "length": "shafts.length_mm"},
        figures=("diameter_mm", "length_mm", "a_mm", "b_mm", "c_mm", *["max_radial"] * general),
    )
    yield Destination(
        "shaft_loads",
        _("Shaft loads"),
        "shaft_loads",
        {"size": "size", "shaft": "shaft", "input_speed": "speed_rpm", "output_speed": "speed_rpm"},
        ("size", "shaft"),
        "radial",
        dict.fromkeys(("radial", "input_radial", "output_radial"), "shaft_loads.radial")
        | dict.fromkeys(("thrust", "input_thrust"), "shaft_loads.thrust"),
        figures=("radial", "thrust", "combined_thrust"),
    )
    yield Destination(
        "motors",
        _("Motors"),
        "motors",
        {"frame": "frame", "poles": "poles", "motor_power": "power_kw"},
        ("poles",),
        "speed_rpm",
        {"power": "motor_power", "size": "frame"} | dict.fromkeys(("speed", "input_speed"), "motors.speed_rpm"),
    )
    scoped = {"size": "sizes", "frame": "frames"}
    yield Destination("dimensions", _("Dimensions"), "dimensions", scoped, ("size",), "value_mm", figures=("value_mm",))
    masses = ("mass_kg", "brake_mass_kg")
    yield Destination(
        "masses", _("Masses"), "masses", scoped, ("size",), "mass_kg", {"mass": "masses.mass_kg"}, figures=masses
    )
    mounted = {"size": "sizes", "mounting": "mountings"}
    yield Destination(
        "oil", _("Oil quantities"), "oil", mounted, ("size",), "litres", {"oil": "oil.litres"}, figures=("litres",)
    )


def _general_tables() -> Iterator[Destination]:
    yield Destination(
        "referrals",
        _("Cases referred to the maker"),
        "referrals",
        {"size": "sizes"},
        main="outcome",
        choices={"referrals.outcome": OUTCOMES},
        figures=("outcome",),
    )
    yield Destination(
        "motor_fits",
        _("Motor frames that fit"),
        "motor_fits",
        {"size": "sizes", "ratio": "max_ratio", "frame": "frames"},
        ("size",),
        figures=("frames", "flange"),
    )
    axes = {name: name for name in ("load_class", "prime_mover", "hours", "starts")}
    yield Destination(
        "service_lookups",
        _("Another look-up of the service factor"),
        "service_lookups",
        axes | {"ambient": "ambient_c", "duty": "duty_pct"},
        main="value",
        guesses=dict.fromkeys(_FACTORS, "service_lookups.value"),
        scope=("lookup",),
        choices={"prime_mover": PRIME_MOVERS},
        figures=("value",),
    )


def _factor_destination(name: str, table: FactorTable, general: bool) -> Destination:
    context = {}
    if key := _key_concept(name, table):
        context[key] = "key"
    for column, words in (("x", table.x), ("y", table.y)):
        if words:
            concept = heading(words).concept
            context[concept if concept in CONTEXTS and concept not in ("frame", *context) else column] = column
    place = name if name not in TABLES else f"{name} factor"
    # The general procedure takes an empty x or y for any.
    needed = ("key",) * bool(table.keys) if general else ("key", "x")
    choices = table.allowed_keys or table.keys or (ELEMENTS if key == "element" else ())
    own = {"inertia_class": "inertia", "max_input_rpm": "input_speed", "output_thrust_n": "thrust"}.get(name, name)
    return Destination(
        place,
        f"{table.meaning} ({name})",
        "factors",
        context,
        tuple(concept for concept, column in context.items() if column in needed),
        "value",
        dict.fromkeys((*_FACTORS, own), f"{place}.value"),
        scope=("table",),
        fixed={"table": name},
        choices={key: choices} if choices else {},
        figures=("value",),
        trend=table.along_x,
    )


def _key_concept(name: str, table: FactorTable) -> str:
    keys = set(table.allowed_keys or table.keys)
    if table.by_size or "key is the size" in table.meaning:
        return "size"
    if keys and keys <= set(LOAD_CLASSES):
        return "load_class"
    if keys & set(PRIME_MOVERS):
        return "prime_mover"
    return next((concept for concept in ("element", "air", "mounting") if concept in name), "key" if keys else "")


def _figure(destination: Destination, column: Column) -> Meaning:
    suffix = column.name.rpartition("_")[2]
    quantity = "torque" if isinstance(column.field, Torque) else "force" if isinstance(column.field, Force) else ""
    words = column.name.removesuffix(f"_{suffix}") if suffix in _QUANTITIES else column.name
    label = words.replace("_", " ") if len(words) == 1 else capfirst(words.replace("_", " "))
    form = DIMENSION if suffix == "mm" else NUMBER if column.is_figure else TEXT
    factor = destination.fixed.get("table", "")
    for word, measured in (("efficiency", "share"), ("_rpm", "speed"), ("thrust_n", "force")):
        quantity = measured if factor.endswith(word) else quantity
    form = BAND if factor == "inertia_class" else CHOICE if column.name == "outcome" else form
    labels = {
        "value_mm": _("Dimension"),
        "max_radial": _("Cap on the radial load"),
        "radial": _("Radial load at mid-shaft"),
        "output_radial_hollow": _("Output radial, hollow shaft"),
        "frames": _("List of frames"),
        "flange": _("Mark or flange that fits"),
        "outcome": _("Verdict on a case"),
    }
    return Meaning(
        f"{destination.key}.{column.name}",
        _("Thermal power") if destination.key == "thermal" else labels.get(column.name, str(label)),
        form,
        quantity or _QUANTITIES.get(suffix, ""),
        destination=destination.key,
        column=column.name,
    )


class Destinations:
    """All that a family on this procedure has."""

    def __init__(self, procedure: str) -> None:
        general = procedure == GENERAL
        factors = (_factor_destination(name, table, general) for name, table in PROCEDURES[procedure].factors.items())
        self.all = {each.key: each for each in (*_tables(general), *(_general_tables() if general else ()), *factors)}
        self.meanings = dict(CONTEXTS)
        for destination in self.all.values():
            taken = (*destination.context.values(), *_BOOKKEEPING)
            for name, column in columns_of(TABLES[destination.table]).items():
                if name in destination.figures if destination.figures else name not in taken:
                    meaning = _figure(destination, column)
                    self.meanings[meaning.key] = meaning
                    if general and name in ("max_radial", "radial"):
                        label = _("%(figure)s, hollow shaft") % {"figure": meaning.label}
                        hollow = replace(meaning, key=f"{meaning.key}_hollow", label=label, shaft="hollow")
                        self.meanings[hollow.key] = hollow

    def for_hollow_shaft(self, meaning: str) -> str:
        return f"{meaning}_hollow" if f"{meaning}_hollow" in self.meanings else SKIP

    def options(self) -> Options:
        factors = _("Factor tables")
        tables = [
            (key, f"{factors}{GROUP_MARK}{each.label}" if each.table == "factors" else each.label)
            for key, each in self.all.items()
        ]
        return [*tables, (SKIP, _("Nothing to import"))]

    def context_options(self, chosen: Destination) -> Options:
        """What the figures of this destination can belong to."""
        own = [key for key in CONTEXTS if key in chosen.context or key in chosen.guesses.values()]
        return [*((key, str(CONTEXTS[key].label)) for key in own), (SKIP, _("Left out"))]

    def meaning_options(self, chosen: Destination) -> Options:
        *contexts, left_out = self.context_options(chosen)
        own, others = [], []
        for meaning in self.meanings.values():
            if meaning.destination == chosen.key:
                own.append((meaning.key, str(meaning.label)))
            elif meaning.destination in _SIDE_TABLES and "size" in chosen.context:
                others.append((meaning.key, f"{self.all[meaning.destination].label}{GROUP_MARK}{meaning.label}"))
        return [*contexts, *own, (LABELS, _("Names of the rows' figures")), left_out, *others]
