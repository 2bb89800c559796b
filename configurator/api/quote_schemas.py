"""The shapes of a quote that the OpenAPI page shows."""

from datetime import date
from typing import Any

from django import forms
from ninja import Field, Schema

from configurator.quotes.forms import CustomerForm, QuoteLineForm, TermsForm
from configurator.quotes.models import MAX_LINES


class IssuedLine(Schema):
    designation: str
    description: str
    tag: str
    verdict: str = Field(description="`pass` or `review`; empty on a free line.")
    quantity: str
    unit_price: str
    discount_pct: str
    net: str


class IssuedQuote(Schema):
    id: int
    number: str
    version: int
    issued_on: date
    valid_until: date
    currency: str
    net: str
    tax: str
    total: str
    example_prices: bool
    lines: list[IssuedLine]
    pdf_url: str = Field(description="Takes the same token.")
    customer_url: str | None = Field(description="Needs no login. Null once it is revoked.")
    warnings: list[str]


def _object(form: type[forms.ModelForm], required: list[str], **more: Any) -> dict[str, Any]:
    properties = {name: _property(field) for name, field in form.base_fields.items()}
    return {"type": "object", "properties": properties | more, "required": required, "additionalProperties": False}


def _property(field: forms.Field) -> dict[str, Any]:
    if isinstance(field, forms.ChoiceField):
        return {"enum": [value for value, _ in field.choices]}  # type: ignore[misc, union-attr]
    return {"type": ["string", "number"] if isinstance(field, forms.IntegerField) else "string"}


_LINE = _object(
    QuoteLineForm,
    [],
    designation={"type": "string", "description": "Makes it a unit line, on which `unit_price` is optional."},
    application={"type": "object", "description": "As for a selection. A unit line needs it."},
)
_BODY = _object(
    TermsForm,
    ["customer", "lines"],
    customer=_object(CustomerForm, ["name"]),
    lines={"type": "array", "items": _LINE, "minItems": 1, "maxItems": MAX_LINES},
)
EXAMPLE = {
    "customer": {"name": "Example Ltd"},
    "currency": "EUR",
    "tax_pct": "22",
    "lines": [
        {"description": "Commissioning", "quantity": 16, "unit_price": "348.35", "discount_pct": "4"},
        {
            "designation": "R V 100 UO2A/20",
            "quantity": 1,
            "application": {"drive": "reducer", "output_torque_nm": 300, "output_speed_rpm": 70},
        },
    ],
}
REQUEST = {
    "parameters": [
        {
            "in": "header",
            "name": "Idempotency-Key",
            "schema": {"type": "string"},
            "description": "A repeat with the same key returns the first quote.",
        }
    ],
    "requestBody": {"required": True, "content": {"application/json": {"schema": _BODY | {"example": EXAMPLE}}}},
}
PDF = {"responses": {200: {"description": "OK", "content": {"application/pdf": {}}}}}
