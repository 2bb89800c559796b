"""What a revision makes of the general procedure's steps, worked out once."""

from dataclasses import dataclass

from catalogue.general.steps import NONE, TABLE, step_states
from catalogue.snapshot import Catalogue
from configurator.sizing.memo import per_catalogue
from configurator.sizing.procedures.general.lookups import Lookup, factor_lookup, named_lookups

_SERVICE_AXES = {
    "service_factor": ("hours", "starts"),
    "starts_factor": ("starts", "hours"),
    "ambient_factor": ("ambient", "duty"),
    "duty_factor": ("duty",),
    "engine_factor": ("hours",),
}
_THERMAL_AXES = {
    "thermal_factor": ("ambient", "duty"),
    "thermal_duty_factor": ("duty",),
    "thermal_altitude_factor": ("altitude",),
    "thermal_air_factor": (),
    "thermal_mounting_factor": (),
}
"""What x and y are in each factor table."""


@dataclass(frozen=True)
class Method:
    tabled: frozenset[str]
    """The steps that have a table."""
    none: frozenset[str]
    """The steps that the maker does not have."""
    service: tuple[Lookup, ...]
    thermal: dict[str, Lookup]
    axes: frozenset[str]
    """Those that any look-up depends on."""

    def unanswered(self, step: str) -> bool:
        return step not in self.tabled and step not in self.none


@per_catalogue
def method_of(catalogue: Catalogue) -> Method:
    states = step_states(catalogue)
    smooth = {row.step: row.interpolated for row in catalogue.steps}

    def lookups(step: str, tables: dict[str, tuple[str, ...]]) -> list[Lookup]:
        found = (factor_lookup(catalogue, name, axes, smooth.get(step, ())) for name, axes in tables.items())
        return [lookup for lookup in found if lookup]

    service = (*lookups("service_factor", _SERVICE_AXES), *named_lookups(catalogue, smooth.get("service_factor", ())))
    thermal = lookups("thermal", _THERMAL_AXES)
    return Method(
        frozenset(state.step.key for state in states if state.state == TABLE),
        frozenset(state.step.key for state in states if state.state == NONE),
        service,
        {lookup.name: lookup for lookup in thermal},
        frozenset(axis for lookup in (*service, *thermal) for axis in lookup.axes),
    )
