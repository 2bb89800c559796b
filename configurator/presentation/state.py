"""The visitor's state, which lives wholly in the query string."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from functools import cached_property
from itertools import zip_longest
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext as _

from catalogue.live import catalogues_for
from catalogue.snapshot import Catalogue
from catalogue.translation import gettext_lazy
from configurator.inputs import InvalidApplication, as_query, read_application
from configurator.inputs.cycle import NAMES as PHASE_COLUMNS
from configurator.inputs.field_types import Number, Style
from configurator.inputs.fields import FIELDS
from configurator.inputs.quantities import METRIC, NUMBER, SYSTEMS
from configurator.inputs.writing import given_values
from configurator.sizing.application import GEARMOTOR, Application
from configurator.sizing.ownership import Tariff

TARIFF_FIELDS = (
    Number("price_per_kwh", gettext_lazy("Electricity per kWh"), NUMBER, 1e6, 0),
    Number("years", gettext_lazy("Years in service"), NUMBER, 100),
    Number("days_per_year", gettext_lazy("Days a year"), NUMBER, 366),
)
CARRIED = ("designation", "sort", *(field.name for field in TARIFF_FIELDS))
"""What a page keeps besides the application."""
_PAGE_KEYS = {"units", "typed", "step", "go", "option", "unit", "add_phase", "remove_phase", *CARRIED}
_PHASE_KEYS = tuple(f"cycle_{name}" for name in PHASE_COLUMNS)


def unit_system(query: QueryDict, key: str = "units") -> str:
    system = query.get(key, METRIC)
    return system if system in SYSTEMS else METRIC


def wants_fragment(request: HttpRequest) -> bool:
    """A history restore comes from HTMX too, but needs the whole page."""
    return "HX-Request" in request.headers and "HX-History-Restore-Request" not in request.headers


class State:
    """`typed` marks a submitted form and names the units of its bare numbers. Links are always metric."""

    def __init__(self, request: HttpRequest, query: QueryDict | None = None) -> None:
        self.query = request.GET if query is None else query
        self.catalogues: Sequence[Catalogue] = catalogues_for(request)
        self.submitted = "typed" in self.query
        self.style = Style(unit_system(self.query, "typed"))
        self.system = unit_system(self.query) if "units" in self.query else self.style.system
        self.application: Application | None = None
        self.errors: dict[str, list[str]] = {}
        self.values: Mapping[str, Any]
        try:
            self.application = read_application(self._for_this_drive(), self.catalogues, self.style)
            self.values = given_values(self.application)
        except InvalidApplication as fault:
            self.errors, self.values = fault.errors, fault.values
        if repeated := self._repeated():
            self.application = None
            self.errors = self.errors | {name: [_("This is given twice, with different values.")] for name in repeated}

    @cached_property
    def raw(self) -> dict[str, Any]:
        """The application's fields as typed, without the empty ones."""
        raw: dict[str, Any] = {name: self.query[name] for name in self.query if name in FIELDS and self.query[name]}
        if "families" in raw:
            raw["families"] = self.query.getlist("families")
        if phases := [dict(zip(PHASE_COLUMNS, row, strict=True)) for row in self.typed_phases if any(row)]:
            raw["cycle"] = phases
        return raw

    @cached_property
    def typed_phases(self) -> list[tuple[str, ...]]:
        columns = ([cell.strip() for cell in self.query.getlist(key)] for key in _PHASE_KEYS)
        return list(zip_longest(*columns, fillvalue=""))

    @property
    def ignored(self) -> list[str]:
        """Keys that mean nothing here. A mistyped load must not vanish unseen."""
        unknown = self.query.keys() - FIELDS.keys() - _PAGE_KEYS - set(_PHASE_KEYS)
        return sorted(key[:40] for key in unknown if not key.startswith("utm_"))[:10]

    @cached_property
    def tariff(self) -> tuple[Tariff, dict[str, str]]:
        """The tariff, and a message for each of its fields that could not be read."""
        values, errors = asdict(Tariff()), {}
        for field in TARIFF_FIELDS:
            if text := self.query.get(field.name, "").strip():
                try:
                    values[field.name] = field.read(text, self.style)
                except ValueError as error:
                    errors[field.name] = str(error)
        return Tariff(**values), errors

    def pairs(self, *without: str) -> list[tuple[str, str]]:
        """The state as hidden form fields."""
        return [
            (key, value) for key, values in QueryDict(self.link()).lists() if key not in without for value in values
        ]

    def kept_as_typed(self, *without: str) -> list[tuple[str, str]]:
        """The fields that could be read, as hidden fields of a form that is typed in the units shown."""
        return [
            (name, FIELDS[name].text(value, self.system)) for name, value in self.values.items() if name not in without
        ]

    def link(self, **extra: str | int) -> str:
        """The query string that gives this state back: tidy if it is valid, as typed if not."""
        pairs: Iterable[tuple[str, Any]] = [(key, self.query[key]) for key in CARRIED if self.query.get(key)]
        if self.application:
            start = as_query(self.application, self.system)
        else:
            kept = (*FIELDS, *_PHASE_KEYS, "typed", "units")
            cells = [(key, value) for key in kept for value in self.query.getlist(key) if value or key in _PHASE_KEYS]
            start = urlencode([(key, value) for key, value in cells if "cycle" in self.raw or key not in _PHASE_KEYS])
        rest = urlencode({key: value for key, value in {**dict(pairs), **extra}.items() if value != ""})
        return "&".join(filter(None, (start, rest)))

    def _for_this_drive(self) -> dict[str, Any]:
        """A form also holds the hidden fields of the other drives, which are kept on screen but not used."""
        if not self.submitted:
            return self.raw
        drive = self.raw.get("drive", GEARMOTOR)
        return {name: value for name, value in self.raw.items() if drive in (FIELDS[name].drives or (drive,))}

    def _repeated(self) -> list[str]:
        listed = ((name, values) for name, values in self.query.lists() if name in FIELDS and name != "families")
        return [name for name, values in listed if len(set(values)) > 1]
