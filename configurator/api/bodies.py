"""JSON request bodies, and the one shape of every error reply."""

import json
from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, JsonResponse

MAX_JSON_BYTES = 1_000_000


class Refused(Exception):
    """A request that gets `{"errors": {field: [message]}}`."""

    def __init__(self, errors: Mapping[str, list[str]], status: int = 422) -> None:
        super().__init__(errors)
        self.errors, self.status = errors, status

    def response(self) -> JsonResponse:
        return JsonResponse({"errors": self.errors}, status=self.status)


def json_body(request: HttpRequest) -> dict[str, Any]:
    return json_object(request.read(MAX_JSON_BYTES + 1))


def json_object(content: bytes) -> dict[str, Any]:
    if len(content) > MAX_JSON_BYTES:
        raise Refused({"body": ["The JSON is larger than 1 MB."]}, 413)
    try:
        body = json.loads(content, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError) as error:
        raise Refused({"body": [f"This is not valid JSON: {error}."]}) from None
    if not isinstance(body, dict):
        raise Refused({"body": ["Send one JSON object."]})
    return body


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """JSON parsers keep the last of two values, which could be the lighter load."""
    body: dict[str, Any] = {}
    for name, value in pairs:
        if name in body:
            raise Refused({name[:60]: ["This field is given twice."]})
        body[name] = value
    return body
