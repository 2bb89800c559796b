"""The wizard's fields, filled with what the visitor typed."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _

from catalogue.translation import gettext_lazy
from configurator.inputs.cycle import COLUMNS, MAX_PHASES, rows_of
from configurator.inputs.field_types import Choice, Field, Flag, Number, Slugs, Style
from configurator.inputs.fields import FIELDS
from configurator.inputs.quantities import METRIC
from configurator.presentation.state import State
from configurator.presentation.steps import STEPS, Group
from configurator.presentation.wording import paragraph, worded
from configurator.sizing.application import GEARMOTOR, Application

DEFAULTS = Application()
HINTS = {
    "protection_ip": "IP55",
    "insulation_class": "F",
    "application_type": gettext_lazy("Type to search: conveyor, hoist, mixer…"),
}


@dataclass(frozen=True)
class Input:
    """One field on a page. `wizard/field.html` draws it."""

    field: Field
    text: str
    system: str = METRIC
    error: str = ""
    placeholder: str = ""
    choices: Sequence[tuple[str, str, bool]] = ()
    """Value, label, and whether it is chosen."""

    @property
    def unit(self) -> str:
        return self.field.quantity.symbol(self.system) if isinstance(self.field, Number) else ""

    @property
    def drives(self) -> str:
        return " ".join(self.field.drives)

    @property
    def described_by(self) -> str:
        """The ids of the texts that a screen reader says after the label."""
        parts = {"unit": self.unit, "error": True, "help": self.field.help}
        return " ".join(f"{part}_{self.field.name}" for part, shown in parts.items() if shown)


@dataclass(frozen=True)
class GroupInputs:
    group: Group
    inputs: list[Input]

    @property
    def drives(self) -> str:
        """The drives that any of its fields is shown for; empty for all."""
        shown = [one.field.drives for one in self.inputs]
        return " ".join(sorted(set().union(*shown))) if all(shown) else ""

    @property
    def open(self) -> bool:
        return any(one.text or one.error for one in self.inputs)


def retyped(field: Field, text: Any, style: Style, system: str) -> str:
    """The text for a field: as typed, unless the page shows other units than it was typed in."""
    if isinstance(field, Number) and style.system == system:
        return str(text)
    with suppress(ValueError):
        return field.text(field.read(text, style), system) if text else ""
    return str(text)


def field_input(field: Field, text: Any, style: Style, system: str, error: str = "", default: Any = None) -> Input:
    shown, error = retyped(field, text, style, system), worded(error, system)
    if isinstance(field, Choice):
        choices = [(field.text(value), worded(label), field.text(value) == shown) for value, label in field.choices]
        if shown and not any(chosen for *_rest, chosen in choices):
            choices.append((shown, shown, True))
        usual = worded(field.display(default)) if default else ""
        blank = _("{choice} (default)").format(choice=usual) if usual else _("Not specified")
        return Input(field, shown, system, error, blank, choices)
    placeholder = field.text(default, system) if isinstance(field, Number) and default is not None else ""
    return Input(field, shown, system, error, HINTS.get(field.name, placeholder))


def wizard_input(state: State, name: str, errors: dict[str, list[str]]) -> Input:
    field, error = FIELDS[name], paragraph(errors.get(name, []), state.system)
    raw = state.raw.get(name, GEARMOTOR if name == "drive" else "")
    if isinstance(field, Slugs):
        text = retyped(field, raw, state.style, state.system)
        offered = (catalogue for catalogue in state.catalogues if catalogue.reachable)
        choices = [(c.slug, f"{c.name} ({c.kind.lower()})", c.slug in text.split(",")) for c in offered]
        return Input(field, text, state.system, error, choices=choices)
    if field.kind == "cycle":
        return Input(field, "", state.system, error)
    default = None if isinstance(field, Flag) else getattr(DEFAULTS, name)
    return field_input(field, raw, state.style, state.system, error, default)


def step_inputs(state: State, errors: dict[str, list[str]]) -> list[list[GroupInputs]]:
    return [
        [GroupInputs(group, [wizard_input(state, name, errors) for name in group.fields]) for group in step.groups]
        for step in STEPS
    ]


def phase_rows(state: State) -> list[list[Input]]:
    """The cycle editor's rows, after adding or removing the one asked for."""
    rows: list[Sequence[Any]] = list(state.typed_phases)
    with suppress(ValueError):
        linked = rows_of(state.query.get("cycle", ""))
        rows = rows or [[row.get(column.name, "") for column in COLUMNS] for row in linked if isinstance(row, dict)]
    rows = [row for number, row in enumerate(rows, 1) if str(number) != state.query.get("remove_phase")]
    if not rows or ("add_phase" in state.query and len(rows) < MAX_PHASES):
        rows.append([""] * len(COLUMNS))
    return [
        [field_input(column, str(cell), state.style, state.system) for column, cell in zip(COLUMNS, row, strict=True)]
        for row in rows[: MAX_PHASES + 1]
    ]
