"""A calculator's state, which lives in the query string by the wizard's rules."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any
from urllib.parse import urlencode

from django.http import QueryDict
from django.utils.translation import gettext as _

from catalogue.snapshot import Catalogue
from catalogue.translation import gettext_lazy
from configurator.inputs import InvalidApplication, read_application
from configurator.inputs.field_types import Style
from configurator.inputs.fields import FIELDS
from configurator.inputs.quantities import METRIC
from configurator.machines.calculators import Calculator
from configurator.machines.inputs import STAGE_ELEMENT, Ask
from configurator.machines.outcome import Outcome, outcome_of
from configurator.presentation.form import Input, field_input
from configurator.presentation.state import unit_system
from configurator.presentation.wording import paragraph, worded
from configurator.sizing.application import Application
from configurator.sizing.machines.shaft import ImpossibleMachine

_PAGE_KEYS = {"units", "typed", "go"}
_STAGE_NEEDS = {
    STAGE_ELEMENT.name: gettext_lazy("Choose the drive element that has these diameters."),
    "unit_pitch_mm": gettext_lazy("Enter the pitch diameter on the unit."),
    "machine_pitch_mm": gettext_lazy("Enter the pitch diameter on the machine."),
}


class MachineState:
    def __init__(self, calculator: Calculator, query: QueryDict, catalogues: Sequence[Catalogue]) -> None:
        self.calculator, self.query = calculator, query
        self.fields = {ask.field.name: ask.field for ask in calculator.asks}
        self.raw = {name: text for name in self.fields if (text := query.get(name, "").strip())}
        self.style = Style(unit_system(query, "typed"))
        self.system = unit_system(query) if "units" in query else self.style.system
        self.errors: dict[str, str] = {}
        self.beyond_range: list[str] = []
        """Results that no application can hold, such as a speed of a million rpm."""
        self.outcome: Outcome | None = None
        self.application: Application | None = None
        self.values = {ask.field.name: self._read(ask) for ask in calculator.asks}
        if self.raw.keys() & _STAGE_NEEDS:
            self.errors |= {name: message for name, message in _STAGE_NEEDS.items() if name not in self.raw}
        if not self.errors:
            self._calculate(catalogues)

    @property
    def ignored(self) -> list[str]:
        unknown = self.query.keys() - self.fields.keys() - _PAGE_KEYS
        return sorted(key[:40] for key in unknown if not key.startswith("utm_"))[:10]

    def link(self) -> str:
        """Metric if it is valid, and as typed if not."""
        if self.errors:
            return urlencode({**self.raw, "typed": self.style.system, "units": self.system})
        pairs = {name: self.fields[name].text(self.values[name]) for name in self.raw}
        return urlencode(pairs | ({} if self.system == METRIC else {"units": self.system}))

    def inputs(self, asks: Iterable[Ask], insist: bool) -> list[Input]:
        """An empty field that is needed is marked only once the visitor has asked to go on."""
        inputs = []
        for ask in asks:
            name = ask.field.name
            error = self.errors.get(name, "") if insist or name in self.raw else ""
            one = field_input(ask.field, self.raw.get(name, ""), self.style, self.system, error, ask.default)
            inputs.append(replace(one, placeholder=_("None: a coupling")) if ask.field is STAGE_ELEMENT else one)
        return inputs

    def _read(self, ask: Ask) -> Any:
        name = ask.field.name
        if len(set(self.query.getlist(name))) > 1:
            self.errors[name] = _("This is given twice, with different values.")
        elif name in self.raw:
            try:
                return ask.field.read(self.raw[name], self.style)
            except ValueError as error:
                self.errors[name] = worded(str(error))
        elif ask.required:
            self.errors[name] = _("Enter the {label}.").format(label=worded(ask.field.label).lower())
        return ask.default

    def _calculate(self, catalogues: Sequence[Catalogue]) -> None:
        try:
            self.outcome = outcome_of(self.calculator, self.values)
            self.application = read_application(self.outcome.fields, catalogues)
        except ImpossibleMachine as fault:
            self.errors[fault.name] = worded(str(fault))
        except InvalidApplication as fault:
            self.beyond_range = [
                f"{worded(FIELDS[name].label)}: {paragraph(texts)}" for name, texts in fault.errors.items()
            ]
