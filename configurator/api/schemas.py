"""The shapes that the OpenAPI page shows."""

from dataclasses import fields
from typing import Any, Literal

from ninja import Field, Schema

from configurator.inputs import field_types
from configurator.inputs.cycle import COLUMNS, MAX_PHASES
from configurator.inputs.fields import FIELDS
from configurator.sizing.application import Application


class Check(Schema):
    status: Literal["pass", "fail", "review", "not_applicable"]
    demand: float | None
    limit: float | None
    unit: str
    basis: Literal["printed", "derived"] | None
    source: str
    formula: str
    note: str


class Motor(Schema):
    frame: str
    poles: int
    power_kw: float


class ServiceFactor(Schema):
    required: float | None
    available: float | None


class Candidate(Schema):
    family: str
    key: str = Field(description="Names the unit within its family, from one revision to the next.")
    series: str
    size: str
    ratio: float = Field(description="The real overall ratio.")
    worm_ratio: float | None
    motor: Motor | None
    designation: str
    options: list[str]
    output_speed_rpm: float
    efficiency: float | None
    verdict: Literal["pass", "review", "fail"]
    service_factor: ServiceFactor
    checks: dict[str, Check]
    warnings: list[str]
    price: str | None = Field(None, description="With a price list: a decimal, or null if on request or failed.")
    url: str = Field(description="The path of the unit's page.")


class Requirement(Schema):
    label: str
    value: float
    unit: str


class Referral(Schema):
    family: str
    reason: str
    requirement: list[Requirement]
    checks: dict[str, Check]


class PriceList(Schema):
    name: str
    currency: str
    example: bool = Field(description="The prices are made by a formula, and are not an offer.")


class ListedMachine(Schema):
    label: str = Field(description="Send it as `application_type` to mean just this entry.")
    load_class: str = Field(description="`uniform`, `moderate`, `heavy`, or `consult` if it is referred to the maker.")


class DrivenMachine(Schema):
    taken_for: ListedMachine | None = Field(description="The harshest match in the lists of driven machines.")
    others: list[ListedMachine]
    unread: list[str] = Field(description="Words that no match explains.")
    unknown: bool = Field(description="Only units that hold a heavy load pass, until `load_class` is stated.")
    suggestion: str | None = Field(description="The name with a likely slip mended. It is not used.")


class Selection(Schema):
    revisions: dict[str, str]
    assumptions: list[str]
    machine: DrivenMachine | None = Field(None, description="How `application_type` was read. Null if none is given.")
    recorded: list[str] = Field(description="The fields given that change no check of any candidate.")
    price_list: PriceList | None = Field(None, description="Absent if none is in force, or prices are hidden.")
    candidates: list[Candidate] = Field(description="Every unit within the speed tolerance, ranked, failed ones last.")
    candidate_count: int = Field(0, description="How many there are in all, whatever the `limit`.")
    referrals: list[Referral]


class Errors(Schema):
    errors: dict[str, list[str]]


def application_schema() -> dict[str, Any]:
    """JSON Schema for an application, from the same fields that validate it."""
    defaults = {field.name: field.default for field in fields(Application) if field.default not in (None, "", ())}
    properties = {name: _property(field) for name, field in FIELDS.items()}
    for name in properties.keys() & defaults.keys():
        properties[name]["default"] = defaults[name]
    example = {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70, "hours_per_day": 16}
    return {"type": "object", "properties": properties, "additionalProperties": False, "example": example}


def selection_request_schema() -> dict[str, Any]:
    schema = application_schema()
    description = "Give only the first so many candidates of the full reply, which is many times quicker."
    schema["properties"]["limit"] = {"type": "integer", "minimum": 1, "description": description}
    return schema


def _property(field: field_types.Field) -> dict[str, Any]:
    unit = field.quantity.metric if isinstance(field, field_types.Number) else ""
    described = {"description": f"{field.label}{f', {unit}' if unit else ''}. {field.help}".strip()}
    match field:
        case field_types.Number():
            return {"type": "number", "minimum": field.lowest, "maximum": field.highest, **described}
        case field_types.Choice():
            return {"enum": [value for value, _ in field.choices], **described}
        case field_types.Flag():
            return {"type": "boolean", **described}
        case field_types.Text():
            return {"type": "string", "maxLength": field.max_length, **described}
        case field_types.Slugs():
            return {"type": "array", "items": {"type": "string"}, **described}
    phase = {
        "type": "object",
        "properties": {c.name: _property(c) for c in COLUMNS},
        "required": [c.name for c in COLUMNS],
    }
    return {"type": "array", "items": phase, "maxItems": MAX_PHASES, **described}
