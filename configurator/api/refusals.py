"""The refusals that any call may meet before or around its view. Each is JSON, and the schema lists each."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseNotAllowed
from django.urls import URLPattern
from ninja import NinjaAPI
from ninja.openapi.schema import OpenAPISchema

from configurator.api.schemas import Errors
from configurator.operations.problems import problem

RETRY_AFTER = {"Retry-After": {"description": "Seconds to wait.", "schema": {"type": "integer"}}}
ALLOW = {"Allow": {"description": "The methods that it takes.", "schema": {"type": "string"}}}
REFUSALS: dict[int, tuple[str, dict[str, Any]]] = {
    400: ("The request cannot be read, or names an unknown host.", {}),
    405: ("The address does not take this method.", ALLOW),
    411: ("The body came in chunks, without a Content-Length.", {}),
    413: ("The body is too large.", {}),
    414: ("The address is too long.", {}),
    429: ("Too many requests came from this address.", RETRY_AFTER),
    500: ("Something went wrong in the server.", {}),
    503: ("The database is not answering.", RETRY_AFTER),
}


class ApiWithRefusals(NinjaAPI):
    def get_openapi_schema(self, **options: Any) -> OpenAPISchema:
        schema = super().get_openapi_schema(**options)
        schema["components"]["schemas"].setdefault("Errors", Errors.model_json_schema())
        content = {"application/json": {"schema": {"$ref": "#/components/schemas/Errors"}}}
        for operation in (operation for path in schema["paths"].values() for operation in path.values()):
            general = {
                status: {"description": description, "content": content} | ({"headers": headers} if headers else {})
                for status, (description, headers) in REFUSALS.items()
            }
            operation["responses"] = dict(sorted((general | operation["responses"]).items(), key=lambda i: str(i[0])))
        return schema

    @property
    def urls(self) -> tuple[list[Any], str, str]:
        patterns, application, namespace = super().urls
        for pattern in patterns:
            if isinstance(pattern, URLPattern):
                pattern.callback = _wrong_method_as_json(pattern.callback)
        return patterns, application, namespace


def _wrong_method_as_json(view: Callable[..., Any]) -> Callable[..., HttpResponse]:
    """Ninja answers a wrong method in plain text, before any of its handlers or decorators run."""

    @wraps(view)
    def answer(request: HttpRequest, **arguments: Any) -> HttpResponse:
        response = view(request, **arguments)
        if isinstance(response, HttpResponseNotAllowed):
            allowed = ", ".join(sorted(response["Allow"].split(", ")))
            response = problem(request, 405, f"This address does not take {request.method}", f"Use {allowed}.")
            response["Allow"] = allowed
        return response

    return answer
